//! Real algebraic numbers: isolated, approximated with error bounds, and written exactly.

mod ball;
mod bracket;
mod closed_forms;
mod enclosure;
mod isolate;
mod number;
mod root;
mod surd;
mod value_basis;
mod xi;

pub(crate) use ball::{Ball, FIRST_BITS, with_enough_bits};
pub(crate) use number::Multiple;
pub use number::Number;
pub(crate) use root::RealRoot;
pub(crate) use surd::Surd;
pub(crate) use value_basis::{Combination, ValueBasis};
pub(crate) use xi::Root;
