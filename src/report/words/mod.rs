//! An answer in words. Text, LaTeX, figures and the explorer all take their sentences from here.
//!
//! A sentence is written once, with its formulas between dollar signs, and
//! [`Style::prose`](super::Style::prose) puts it into the notation that is asked for.

mod comparison;
mod curve;
mod details;
mod groups;
mod input;
mod maps;
mod measured;
mod parameter;
mod places;
mod projective;
mod sections;
mod values;

pub(crate) use comparison::ComparisonWords;
pub(crate) use curve::CurveWords;
pub(crate) use maps::MapWords;
pub(super) use parameter::substitution;
pub(super) use sections::Sections;
