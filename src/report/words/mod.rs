//! An answer in words. Text, LaTeX, figures and the explorer all take their sentences from here.
//!
//! A sentence is written once, with its formulas between dollar signs, and
//! [`Style::prose`](super::Style::prose) puts it into the notation that is asked for.

mod curve;
mod details;
mod groups;
mod input;
mod layout;
mod maps;
mod measured;
mod pair;
mod parameter;
mod parts;
mod places;
mod projective;

pub(crate) use curve::CurveWords;
pub(super) use layout::Layout;
pub(crate) use maps::MapWords;
pub(crate) use pair::PairWords;
pub(super) use parameter::substitution;
