//! Results as text, JSON, CSV and LaTeX, and the wording that the explorer and the figures share.
//!
//! Everything here returns strings; nothing prints. A [`Style`] turns one value into a formula or
//! a sentence. [`words`] builds blocks of those for an answer, and [`text`] or [`latex`] sets them.

mod block;
mod classes;
pub(crate) mod csv;
mod escape;
pub(crate) mod json;
pub(crate) mod latex;
mod linear;
mod listing;
mod matrix;
mod number;
mod page;
mod quantity;
mod refusal;
mod roots;
mod steps;
mod style;
mod table;
pub(crate) mod text;
mod words;

pub(crate) use crate::algebra::expr::Notation;
use crate::algebra::expr::glyphs;
use crate::answer::{Answer, Headline};
pub(crate) use crate::diagnostic::printable;
use crate::group::Class;
use crate::symm::Steps;
pub(crate) use block::Block;
pub(crate) use classes::Classes;
pub(crate) use listing::library_text;
pub(crate) use page::TextPage;
pub(crate) use quantity::{byte_size, count, listed};
pub(crate) use refusal::Refusal;
pub(crate) use steps::{Detail, MISMATCH_PAGE, StepPage, factors_text};
pub(crate) use style::{Digits, Style};
pub(crate) use table::{Table, TableRow};
pub(crate) use words::{ComparisonWords, CurveWords, MapWords};

/// All that a report on one curve draws on.
#[derive(Clone, Copy)]
pub(crate) struct Report<'a> {
    pub(crate) answer: &'a Answer,
    pub(crate) steps: Option<&'a Steps>,
    /// Whether text and LaTeX give every symmetry in space with its matrices.
    pub(crate) shows_all: bool,
}

/// A number as a subscript.
pub(crate) fn subscript(number: impl ToString) -> String {
    glyphs::lowered(&number.to_string())
}

/// A number as a superscript.
pub(crate) fn superscript(number: impl ToString) -> String {
    glyphs::raised(&number.to_string())
}

/// The `group` of JSON and CSV. It also names a measured line or circle, whose status does not say
/// which of the two it is.
fn group_name(Headline { class, is_measured, .. }: Headline) -> Option<String> {
    (class.order().is_some() || is_measured).then(|| class.to_string())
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
