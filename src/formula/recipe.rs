//! The formulas of one curve, as places in a text.

use super::{Reading, echo, evaluate, meaning, plain};
use crate::curve::Understood;
use crate::diagnostic::{Fault, Span};

#[derive(Clone, Debug)]
pub(crate) struct Recipe {
    pub(crate) definitions: Vec<Definition>,
    pub(crate) body: Body,
    pub(crate) range: Option<Input>,
}

#[derive(Clone, Debug)]
pub(crate) enum Definition {
    /// A name or a head such as `f(t)`, and its value.
    Named(Span, Input),
    /// A text of assignments.
    Statements(Span),
}

#[derive(Clone, Debug)]
pub(crate) enum Body {
    /// x, y and perhaps z.
    Axes(Vec<Input>),
    Curve(Input),
    Bezier {
        points: Input,
        weights: Option<Input>,
    },
}

#[derive(Clone, Debug)]
pub(crate) enum Input {
    Formula(Span),
    /// A YAML list, and the place of its key.
    List(Vec<Input>, Span),
}

impl Recipe {
    pub(crate) fn of(body: Body) -> Self {
        Self { definitions: Vec::new(), body, range: None }
    }

    pub(super) fn of_text(text: &str) -> Self {
        Self::of(Body::Curve(Input::Formula(Span::new(0, text.len()))))
    }

    pub(crate) fn read(&self, buffer: &str) -> Result<Reading, Fault> {
        match plain::read(self, buffer) {
            Some(reading) => Ok(reading),
            None => evaluate::curve(&meaning::of_recipe(self, buffer)?),
        }
    }

    pub(crate) fn understand(&self, buffer: &str) -> Result<Understood, Fault> {
        meaning::of_recipe(self, buffer).map(|model| echo::understood(&model))
    }

    /// One line with the same meaning: the user's own words if joining their lines keeps that, and
    /// else the echo.
    pub(crate) fn to_line(&self, buffer: &str) -> String {
        let [statements, formula] = ["; ", " "].map(|joint| self.joined(buffer, joint));
        let Ok(meant) = self.understand(buffer) else { return statements };
        let means_it =
            |line: &String| Self::of_text(line).understand(line).is_ok_and(|found| found == meant);
        [statements, formula].into_iter().find(means_it).unwrap_or_else(|| meant.to_string())
    }

    fn joined(&self, buffer: &str, joint: &str) -> String {
        let line = |input: &Input| input.joined(buffer, joint);
        let definitions = self.definitions.iter().map(|definition| match definition {
            Definition::Named(name, value) => {
                format!("{} = {}", line(&Input::Formula(*name)), line(value))
            }
            Definition::Statements(span) => line(&Input::Formula(*span)),
        });
        let body = match &self.body {
            Body::Axes(axes) => Vec::from_iter(axes.iter().map(line)).join(", "),
            Body::Curve(curve) => line(curve),
            Body::Bezier { points, weights: None } => format!("bezier({})", line(points)),
            Body::Bezier { points, weights: Some(weights) } => {
                format!("bezier({}, {})", line(points), line(weights))
            }
        };
        let range = self.range.iter().map(|range| match range {
            Input::List(ends, _) => Vec::from_iter(ends.iter().map(line)).join(" .. "),
            Input::Formula(_) => line(range),
        });
        Vec::from_iter(definitions.chain([body]).chain(range)).join("; ")
    }

    /// The place of every formula.
    pub(super) fn spans(&self) -> Vec<Span> {
        let mut spans = Vec::new();
        for definition in &self.definitions {
            match definition {
                Definition::Named(_, value) => value.gather(&mut spans),
                Definition::Statements(span) => spans.push(*span),
            }
        }
        let body: Vec<_> = match &self.body {
            Body::Axes(axes) => axes.iter().collect(),
            Body::Curve(curve) => vec![curve],
            Body::Bezier { points, weights } => [points].into_iter().chain(weights).collect(),
        };
        body.into_iter().chain(&self.range).for_each(|input| input.gather(&mut spans));
        spans
    }
}

impl Input {
    fn gather(&self, spans: &mut Vec<Span>) {
        match self {
            Self::Formula(span) => spans.push(*span),
            Self::List(items, _) => items.iter().for_each(|item| item.gather(spans)),
        }
    }

    fn joined(&self, buffer: &str, joint: &str) -> String {
        match self {
            Self::Formula(span) => {
                let mut joined = String::new();
                let lines = buffer[span.start..span.end].split(['\n', '\r']).map(str::trim);
                for line in lines.filter(|line| !line.is_empty()) {
                    let is_parted = joined.ends_with([';', ',', '\\', '(', '[', '{']);
                    joined += if joined.is_empty() {
                        ""
                    } else if is_parted {
                        " "
                    } else {
                        joint
                    };
                    joined += &line.replace('\t', " ");
                }
                joined
            }
            Self::List(items, _) => {
                format!(
                    "[{}]",
                    Vec::from_iter(items.iter().map(|item| item.joined(buffer, joint))).join(", ")
                )
            }
        }
    }
}
