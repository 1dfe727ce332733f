//! Real algebraic numbers: isolated, approximated with error bounds, and written exactly.

mod atoms;
mod ball;
mod bracket;
mod closed_forms;
mod isolate;
mod number;
mod root;
mod surd;

pub(crate) use atoms::{Atom, Atoms, Combination};
pub(crate) use ball::{Ball, with_enough_bits};
pub use number::Number;
pub(crate) use root::RealRoot;
pub(crate) use surd::Surd;
