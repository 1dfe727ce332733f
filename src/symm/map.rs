//! The maps between two curves, or of one curve to itself, in exact numbers.

use num_bigint::Sign;

use crate::algebra::linear::{Matrix, Vector};
use crate::algebra::{Expr, Number, Root, Surd, with_enough_bits};

/// What a map does to the parameter: the Möbius map φ(t) = (at + b)/(ct + d) of the paper's (3).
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

    /// The polynomial of ξ, and an interval in which that has no other root.
    pub(crate) fn xi_definition(&self) -> (String, [Number; 2]) {
        let (low, high) = self.xi.interval();
        (self.xi.polynomial().to_string(), [low, high].map(|end| end.clone().into()))
    }
}

/// The similarity y ↦ scale·Q·y + b of space. With the scale 1 it is the paper's (2).
#[derive(Clone, Debug)]
pub(crate) struct Similarity {
    pub(crate) scale: Number,
    /// det Q.
    pub(crate) det: i8,
    pub(crate) q: Matrix<Number>,
    pub(crate) b: Vector<Number>,
}

impl Similarity {
    pub(super) fn new(scale: Number, q: Matrix<Number>, b: Vector<Number>) -> Self {
        Self { scale, det: det(&q), q, b }
    }
}

/// The determinant of an orthogonal matrix, by interval arithmetic.
fn det(q: &Matrix<Number>) -> i8 {
    let sign = with_enough_bits(|bits| {
        let balls = q.each_ref().map(|row| row.each_ref().map(|entry| entry.ball(bits)));
        let [first, second, third] = &balls;
        let term = |i: usize| {
            let (j, k) = ((i + 1) % 3, (i + 2) % 3);
            first[i].times(&second[j].times(&third[k]).minus(&second[k].times(&third[j])))
        };
        term(0).plus(&term(1)).plus(&term(2)).sign()
    });
    if sign == Sign::Plus { 1 } else { -1 }
}

/// A map from one curve to another, with scale·Q·first(t) + b = second(φ(t)): the paper's (21).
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
    /// The order of a symmetry. A map between two curves has none.
    pub(crate) order: Option<usize>,
    /// For a symmetry that is an isometry, its place in [`Analysis::symmetries`]. Of the two that
    /// a plane curve has there, it is the direct one.
    ///
    /// [`Analysis::symmetries`]: super::Analysis::symmetries
    pub(crate) isometry: Option<usize>,
}

impl Collineation {
    pub(super) fn new(phi: Phi, matrix: [[Number; 4]; 4]) -> Self {
        Self { phi, matrix, order: None, isometry: None }
    }
}

/// The factor that makes the last of the `entries` other than 0 equal to 1. It is 1 itself where
/// that takes more than a square root.
pub(super) fn normalising_factor(entries: &[Number]) -> Surd {
    let last = entries.iter().rfind(|entry| !entry.is_zero()).and_then(Number::as_surd);
    last.and_then(Surd::recip).unwrap_or_else(|| Surd::integer(1))
}
