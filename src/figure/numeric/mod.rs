//! Floating-point values of exact polynomials, safe from overflow and cancellation.

mod evaluator;
mod refine;
mod wide;

pub(super) use evaluator::{Evaluator, Precise};
pub(super) use refine::refine;
pub(super) use wide::Wide;
