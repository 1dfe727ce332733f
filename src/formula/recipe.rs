//! The formulas of one curve, as places in a text.

use crate::diagnostic::Span;

#[derive(Clone, Debug)]
pub(crate) struct Recipe {
    pub(crate) definitions: Vec<Definition>,
    pub(crate) body: Body,
    pub(crate) range: Option<Input>,
    /// The names that are declared to be constants without a value.
    pub(crate) free: Vec<Span>,
    /// Values for names that the formulas leave open. The last one for a name counts.
    pub(crate) values: Vec<Assignment>,
}

/// A value for a free name, as `--let` gives it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Assignment {
    pub(super) name: String,
    pub(super) value: String,
}

#[derive(Clone, Debug)]
pub(crate) enum Definition {
    /// A name or a head such as `f(t)`, and its value.
    Named(Span, Input),
    /// A text of assignments.
    Statements(Span),
}

/// What defines the curve. Its parts are places in the text at first, and trees once parsed.
#[derive(Clone, Debug)]
pub(crate) enum Body<T = Input> {
    /// x, y and perhaps z.
    Axes(Vec<T>),
    Curve(T),
    Bezier {
        points: T,
        weights: Option<T>,
    },
    Spline {
        degree: T,
        points: T,
        weights: Option<T>,
        knots: Option<T>,
        closed: bool,
    },
    /// Points along the curve.
    Samples(T),
}

impl<T> Body<T> {
    pub(super) fn try_map<U, E>(
        &self,
        mut map: impl FnMut(&T) -> Result<U, E>,
    ) -> Result<Body<U>, E> {
        Ok(match self {
            Self::Axes(axes) => Body::Axes(axes.iter().map(map).collect::<Result<_, _>>()?),
            Self::Curve(curve) => Body::Curve(map(curve)?),
            Self::Bezier { points, weights } => Body::Bezier {
                points: map(points)?,
                weights: weights.as_ref().map(map).transpose()?,
            },
            Self::Spline { degree, points, weights, knots, closed } => Body::Spline {
                degree: map(degree)?,
                points: map(points)?,
                weights: weights.as_ref().map(&mut map).transpose()?,
                knots: knots.as_ref().map(map).transpose()?,
                closed: *closed,
            },
            Self::Samples(points) => Body::Samples(map(points)?),
        })
    }

    fn parts(&self) -> Vec<&T> {
        match self {
            Self::Axes(axes) => axes.iter().collect(),
            Self::Curve(only) | Self::Samples(only) => vec![only],
            Self::Bezier { points, weights } => [points].into_iter().chain(weights).collect(),
            Self::Spline { degree, points, weights, knots, .. } => {
                [degree, points].into_iter().chain(weights).chain(knots).collect()
            }
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Input {
    Formula(Span),
    /// A YAML list, and the place of its key.
    List(Vec<Input>, Span),
}

impl Recipe {
    pub(crate) fn of(body: Body) -> Self {
        Self { definitions: Vec::new(), body, range: None, free: Vec::new(), values: Vec::new() }
    }

    pub(crate) fn of_text(text: &str) -> Self {
        Self::of(Body::Curve(Input::Formula(Span::new(0, text.len()))))
    }

    /// All the formulas on one line, with `joint` where a line ended.
    pub(super) fn joined(&self, buffer: &str, joint: &str) -> String {
        let line = |input: &Input| input.joined(buffer, joint);
        let definitions = self.definitions.iter().map(|definition| match definition {
            Definition::Named(name, value) => {
                format!("{} = {}", line(&Input::Formula(*name)), line(value))
            }
            Definition::Statements(span) => line(&Input::Formula(*span)),
        });
        let body = Vec::from_iter(self.body.parts().into_iter().map(line)).join(", ");
        let is_bezier = matches!(self.body, Body::Bezier { .. });
        let body = if is_bezier { format!("bezier({body})") } else { body };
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
        self.body.parts().into_iter().chain(&self.range).for_each(|input| input.gather(&mut spans));
        spans
    }
}

impl Input {
    pub(super) fn span(&self) -> Span {
        let (Self::Formula(span) | Self::List(_, span)) = self;
        *span
    }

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
                    if !joined.is_empty() {
                        joined += if is_parted { " " } else { joint };
                    }
                    joined += &line.replace('\t', " ");
                }
                joined
            }
            Self::List(items, _) => {
                let items = Vec::from_iter(items.iter().map(|item| item.joined(buffer, joint)));
                format!("[{}]", items.join(", "))
            }
        }
    }
}
