//! Real algebraic numbers: isolated, approximated with error bounds, and written exactly.

mod ball;
mod bracket;
mod closed_forms;
mod enclosure;
mod isolate;
mod number;
mod root;
mod shown;
mod surd;
mod value_basis;

pub(crate) use ball::{Ball, FIRST_BITS, with_enough_bits};
pub(crate) use number::Multiple;
pub use number::Number;
pub(crate) use root::RealRoot;
pub(crate) use shown::Root;
pub(crate) use surd::Surd;
pub(crate) use value_basis::{Combination, ValueBasis};
