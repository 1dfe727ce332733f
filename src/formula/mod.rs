//! Formulas as people write them. Nothing here knows a file.
//!
//! A text goes through five stages. `script` strips what only sets up a program, `lexer` gives
//! tokens, `parser` a tree, and `meaning` one [`term`] for each coordinate. Only the last does
//! arithmetic: `evaluate` gives the exact curve, or else `approximate` a path to be measured.

mod approximate;
mod digits;
mod echo;
mod evaluate;
mod lexer;
pub(crate) mod limits;
mod meaning;
mod parser;
mod plain;
mod plain_points;
mod reading;
mod recipe;
mod rewritten;
mod script;
mod syntax;
mod term;
#[cfg(test)]
pub(crate) mod tests;
mod token;
mod unicode;
mod vocabulary;

use crate::algebra::BiPoly;
use crate::curve::Understood;
use crate::diagnostic::text::Text;
use crate::diagnostic::{Diagnostic, Fault, Span};
pub(crate) use approximate::path_fault;
use evaluate::Failure;
pub(crate) use reading::{AnyCurve, Reading};
pub(crate) use recipe::{Assignment, Body, Definition, Input, PointKeys, PolygonKind, Recipe};

impl Recipe {
    /// The exact curve, or else a path to be measured. It can be cancelled.
    pub(crate) fn read_any(&self, buffer: &str) -> Result<AnyCurve, Fault> {
        if let Some(reading) = plain::read(self, buffer) {
            return Ok(AnyCurve::Exact(reading));
        }
        if let Some(points) = plain_points::read(self, buffer) {
            return points?.path().map(AnyCurve::Inexact);
        }
        let model = meaning::of_recipe(self, buffer)?;
        if let Some(polygon) = model.inexact_polygon() {
            return approximate::polygon(polygon, &model)?.path().map(AnyCurve::Inexact);
        }
        match evaluate::curve(&model) {
            Err(Failure::NotRational(_)) if model.has_bounded_range() => {
                approximate::formula(&model).map(AnyCurve::Inexact)
            }
            outcome => Ok(AnyCurve::Exact(outcome?)),
        }
    }

    /// The exact curve. What can only be measured is refused.
    pub(crate) fn read(&self, buffer: &str) -> Result<Reading, Fault> {
        match self.read_any(buffer)? {
            AnyCurve::Exact(reading) => Ok(reading),
            AnyCurve::Inexact(_) => Err(Fault::new(
                self.spans().into_iter().reduce(Span::to).unwrap_or_default(),
                "this curve has no exact form, so it can only be measured",
                "give rational functions of the parameter, or of its sines and cosines",
            )),
        }
    }

    /// Checks the syntax and the names, in linear time and without arithmetic.
    pub(crate) fn understand(&self, buffer: &str) -> Result<Understood, Fault> {
        match plain_points::read(self, buffer).transpose()? {
            Some(points) if points.points.0.len() > echo::LISTED_POINTS => {
                Ok(echo::counted(&points))
            }
            _ => meaning::of_recipe(self, buffer).map(|model| echo::understood(&model)),
        }
    }

    /// One line with the same meaning: the user's own words if joining their lines keeps that, and
    /// else the echo. It is empty for the keys that no line stands for.
    pub(crate) fn to_line(&self, buffer: &str) -> String {
        if self.body.polygon_kind().is_some_and(|kind| kind != PolygonKind::Bezier) {
            return String::new();
        }
        let [statements, formula] = ["; ", " "].map(|joint| self.joined(buffer, joint));
        let Ok(meant) = self.understand(buffer).map(|meant| meant.to_string()) else {
            return statements;
        };
        let means_it = |line: &String| understand(line).is_ok_and(|read| read.to_string() == meant);
        [statements, formula].into_iter().find(means_it).unwrap_or(meant)
    }
}

impl Assignment {
    /// Checks that `name` is a name, and that `value` is a formula for a real number.
    pub(crate) fn new(name: &str, value: &str) -> Result<Self, Diagnostic> {
        let plain_name = meaning::name_at(name, Span::new(0, name.len()));
        let plain_name = plain_name.map_err(|fault| diagnose(name, &fault))?;
        meaning::of_number(value)
            .and_then(|model| evaluate::check_number(&model))
            .map_err(|fault| diagnose(value, &fault))?;
        Ok(Self { name: plain_name.to_string(), value: value.into() })
    }
}

/// Reads an exact curve in any notation. It can be cancelled.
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
    let model = meaning::of_polynomial(text);
    model.and_then(|model| evaluate::bivariate(&model)).map_err(|fault| diagnose(text, &fault))
}

pub(crate) fn diagnose(text: &str, fault: &Fault) -> Diagnostic {
    Text::of_formula(text).diagnose(fault)
}
