//! Results as text, JSON, CSV and LaTeX, and the wording that the explorer and the figures share.
//!
//! Everything here returns strings; nothing prints. A [`Style`] turns one value into a formula or
//! a sentence. Reports for people are built of those as blocks, which [`Page`] or [`latex`] sets.

mod answer;
mod comparison;
pub(crate) mod csv;
mod escape;
mod formula;
mod glyphs;
mod group_words;
mod input;
pub(crate) mod json;
mod large;
pub(crate) mod latex;
mod linear;
mod listing;
mod maps;
mod matrix;
mod number;
mod page;
mod quantity;
mod step_words;
mod steps;
mod style;
mod words;

use answer::status;
pub(crate) use answer::{Answer, Refusal, degrees};
pub(crate) use comparison::{Classes, Pairing};
pub(crate) use escape::printable;

pub(crate) use listing::{Listed, library_text};
pub(crate) use page::{Block, Page};
pub(crate) use quantity::{byte_size, count};
pub(crate) use steps::factors_text;
pub(crate) use style::{Digits, Notation, Style};
