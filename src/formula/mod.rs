//! Formulas as people write them.
//!
//! A text goes through four stages: `lexer` gives tokens, `parser` a tree, `meaning` one [`term`]
//! for each coordinate, and `evaluate` the exact curve. Only the last does arithmetic.

mod digits;
mod echo;
mod evaluate;
mod lexer;
pub(crate) mod limits;
mod meaning;
mod parser;
mod plain;
mod recipe;
mod syntax;
mod term;
mod token;
mod vocabulary;

use crate::algebra::BiPoly;
use crate::curve::{Curve, Understood};
use crate::diagnostic::text::Text;
use crate::diagnostic::{Diagnostic, Fault, Span};
pub(crate) use recipe::{Body, Definition, Input, Recipe};

/// A curve, with what its text says about drawing it.
#[derive(Clone, Debug)]
pub(crate) struct Reading {
    pub(crate) curve: Curve,
    /// The first and last value of `parameter`, for pictures.
    pub(crate) range: Option<[f64; 2]>,
    /// The user's name for the parameter, times any irrational factor that all frequencies share.
    pub(crate) parameter: String,
}

/// Reads a curve in any notation. It can be cancelled.
pub(crate) fn read_curve(text: &str) -> Result<Reading, Diagnostic> {
    Recipe::of_text(text).read(text).map_err(|fault| diagnose(text, &fault))
}

/// Checks the syntax and the names of a curve, in linear time and without arithmetic.
pub(crate) fn understand(text: &str) -> Result<Understood, Diagnostic> {
    Recipe::of_text(text).understand(text).map_err(|fault| diagnose(text, &fault))
}

/// One line that means the same as a pasted block.
pub(crate) fn one_line(pasted: &str) -> String {
    Recipe::of_text(pasted).to_line(pasted)
}

/// Reads a polynomial in t and s, and clears its denominators.
pub(crate) fn read_bivariate(text: &str) -> Result<BiPoly, Diagnostic> {
    let model = meaning::of_polynomial(text, Span::new(0, text.len()));
    model.and_then(|model| evaluate::bivariate(&model)).map_err(|fault| diagnose(text, &fault))
}

fn diagnose(text: &str, fault: &Fault) -> Diagnostic {
    Text::of_formula(text).diagnose(fault)
}
