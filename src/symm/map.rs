//! The maps between two curves, or of one curve to itself, in exact numbers.

use crate::algebra::linear::{Matrix, Vector};
use crate::algebra::{Expr, Number, Root};

/// What a map does to the parameter: the Möbius map φ(t) = (at + b)/(ct + d) of the paper's §3.2.
#[derive(Clone, Debug)]
pub(crate) struct Phi {
    pub(crate) t0: i64,
    /// φ(t₀). All formulas of the map may name it.
    pub(crate) xi: Root,
    /// a, b, c and d, with d = 1, or else c = 1 and d = 0.
    pub(crate) mobius: [Number; 4],
    /// Where the parameter θ of a trigonometric or hyperbolic input goes, if that input is proper.
    pub(crate) input_map: Option<Expr>,
}

impl Phi {
    pub(crate) fn new(t0: i64, xi: impl Into<Root>, mobius: [Number; 4]) -> Self {
        Self { t0, xi: xi.into(), mobius, input_map: None }
    }
}

/// The similarity y ↦ scale·Q·y + b of space.
#[derive(Clone, Debug)]
pub(crate) struct Similarity {
    pub(crate) scale: Number,
    /// det Q.
    pub(crate) det: i8,
    pub(crate) q: Matrix<Number>,
    pub(crate) b: Vector<Number>,
}

/// A map from one curve to another, with scale·Q·first(t) + b = second(φ(t)): the paper's §4.
#[derive(Clone, Debug)]
pub(crate) struct Map {
    pub(crate) phi: Phi,
    pub(crate) similarity: Similarity,
}

/// An affine or projective map: matrix·(first(t), 1) is a multiple of (second(φ(t)), 1).
#[derive(Clone, Debug)]
pub(crate) struct Collineation {
    pub(crate) phi: Phi,
    /// By rows. An affine map has the last row (0, 0, 0, 1).
    pub(crate) matrix: [[Number; 4]; 4],
    /// How often a symmetry must be applied to give the identity. A map between two curves has none.
    pub(crate) order: Option<usize>,
    /// For a symmetry that is an isometry, its place in [`Analysis::symmetries`]. Of the two that
    /// a plane curve has there, it is the direct one.
    ///
    /// [`Analysis::symmetries`]: super::Analysis::symmetries
    pub(crate) isometry: Option<usize>,
}
