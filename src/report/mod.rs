//! Results as text, JSON, CSV and LaTeX, and the wording that the explorer and the figures share.
//!
//! Everything here returns strings; nothing prints.

mod escape;
mod formula;
mod glyphs;
mod group_words;
mod large;
mod linear;
mod matrix;
mod number;
mod quantity;
mod step_words;
mod style;
mod words;

pub(crate) use escape::printable;
pub(crate) use quantity::{byte_size, count};
pub(crate) use style::{Digits, Notation, Style};
