//! What the formulas of a curve give.

use crate::algebra::Constant;
use crate::curve::path::Path;
use crate::curve::{Curve, Piece};

#[derive(Clone, Debug)]
pub(crate) enum AnyCurve {
    Exact(Reading),
    /// A spline, samples, or a formula with no exact form over its range.
    Inexact(Path),
}

/// An exact curve, with what its text says about its parameter.
///
/// The θ of the curve's substitution is `scale` times the user's parameter, whose letter is
/// in [`Understood`](crate::curve::Understood).
#[derive(Clone, Debug)]
pub(crate) struct Reading {
    pub(crate) curve: Curve,
    /// The first and last value of θ, if both are finite.
    pub(crate) range: Option<[f64; 2]>,
    /// The same range, if its ends are exact. For a Bézier curve it is [0, 1].
    pub(crate) piece: Option<Box<Piece>>,
    /// The positive irrational factor that all frequencies share, as π in `cos(2πu)`.
    pub(crate) scale: Option<Constant>,
    /// Whether a coefficient was written with decimals, and so may have been rounded.
    pub(crate) has_decimals: bool,
}

impl From<Curve> for Reading {
    fn from(curve: Curve) -> Self {
        Self { curve, range: None, piece: None, scale: None, has_decimals: false }
    }
}
