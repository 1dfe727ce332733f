//! The part of a curve between two values of its parameter.

use crate::algebra::Constant;

/// A range of the parameter θ that a [`Substitution`](super::Substitution) speaks of.
#[derive(Clone, Debug)]
pub(crate) struct Piece {
    /// The lower and the upper end. An infinite one is `None`.
    pub(crate) ends: [Option<Constant>; 2],
}
