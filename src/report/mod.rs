//! Results as text, JSON, CSV and LaTeX, and the wording that the explorer and the figures share.
//!
//! Everything here returns strings; nothing prints. A [`Style`] turns one value into a formula or
//! a sentence. Reports for people are built of those as blocks, which [`Page`] or [`latex`] sets.

mod classes;
pub(crate) mod csv;
mod curve_words;
mod echo;
mod escape;
mod group_words;
mod input;
pub(crate) mod json;
mod large;
pub(crate) mod latex;
mod linear;
mod listing;
mod map_details;
mod map_words;
mod maps;
mod matrix;
mod number;
mod page;
mod pair_words;
mod parameter;
mod places;
mod quantity;
mod refusal;
mod step_words;
mod steps;
mod style;
mod text;
mod words;

pub(crate) use crate::algebra::expr::Notation;
use crate::algebra::expr::glyphs;
use crate::answer::{Class, Headline};
pub(crate) use classes::Classes;
pub(crate) use curve_words::CurveWords;
pub(crate) use escape::printable;
pub(crate) use map_details::Part;
pub(crate) use map_words::{MapWords, Table, TableRow};
pub(crate) use pair_words::PairWords;
pub(crate) use refusal::Refusal;
pub(crate) use text::{Report, comparison_text};
pub(crate) use words::degrees;

pub(crate) use listing::{Listed, library_text};
pub(crate) use page::{Block, Page};
pub(crate) use quantity::{byte_size, count, listed};
pub(crate) use steps::{Detail, StepPage, StepValue, factors_text};
pub(crate) use style::{Digits, Style};

/// A number as a subscript.
pub(crate) fn subscript(number: impl ToString) -> String {
    glyphs::lowered(&number.to_string())
}

/// A number as a superscript.
pub(crate) fn superscript(number: impl ToString) -> String {
    glyphs::raised(&number.to_string())
}

/// The word for the kind of answer in JSON and CSV.
fn status(headline: Headline) -> &'static str {
    match headline.class {
        _ if headline.is_measured => "approximate",
        Class::Point => "point",
        Class::Line => "line",
        Class::Circle => "circle",
        Class::Continuous => "continuous",
        Class::Group(_) | Class::Cyclic(_) | Class::Dihedral(_) => "ok",
    }
}
