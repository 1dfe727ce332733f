//! Exact symmetries of rational space curves.

mod algebra;
mod curve;

pub use algebra::{Cancel, Cancelled, Number};
pub use curve::Curve;
