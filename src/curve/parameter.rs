//! The parameter θ that a curve was written in, and ranges of it.

use num_rational::BigRational;

use crate::algebra::Constant;

/// How the parameter t of a curve depends on the parameter θ that its formulas were written in.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) enum Substitution {
    /// t = θ.
    #[default]
    None,
    /// t = tan(r·θ).
    Tangent(BigRational),
    /// t = exp(r·θ).
    Exponential(BigRational),
}

/// The part of a curve between two values of θ.
#[derive(Clone, Debug)]
pub(crate) struct Piece {
    /// The lower and the upper end. An infinite one is `None`.
    pub(crate) ends: [Option<Constant>; 2],
}
