//! Whether two curves have the same shape.

mod classifier;
mod comparison;
mod degenerate;
pub(super) mod difference;
mod matches;

pub(crate) use classifier::Classifier;
pub(crate) use comparison::{Comparison, compare, compare_in};
