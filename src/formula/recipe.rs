//! The formulas of one curve, as places in a text.

use crate::diagnostic::{Fault, Span};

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

impl Assignment {
    /// The name in its plain spelling: `theta` for `θ`, and `a1` for `a_1`.
    pub(crate) fn name(&self) -> &str {
        &self.name
    }

    pub(crate) fn value(&self) -> &str {
        &self.value
    }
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
    Points(Box<PointKeys<T>>),
}

/// The keys of a curve that is given by points. Only a spline has a degree and knots.
#[derive(Clone, Debug)]
pub(crate) struct PointKeys<T = Input> {
    pub(crate) kind: PolygonKind,
    pub(crate) degree: Option<T>,
    pub(crate) points: T,
    pub(crate) weights: Option<T>,
    pub(crate) knots: Option<T>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PolygonKind {
    Bezier,
    Spline,
    ClosedSpline,
    /// Points along the curve.
    Samples,
}

impl<T> PointKeys<T> {
    pub(crate) fn new(kind: PolygonKind, points: T) -> Self {
        Self { kind, degree: None, points, weights: None, knots: None }
    }

    pub(super) fn try_map<U>(
        &self,
        mut map: impl FnMut(&T) -> Result<U, Fault>,
    ) -> Result<PointKeys<U>, Fault> {
        Ok(PointKeys {
            kind: self.kind,
            degree: self.degree.as_ref().map(&mut map).transpose()?,
            points: map(&self.points)?,
            weights: self.weights.as_ref().map(&mut map).transpose()?,
            knots: self.knots.as_ref().map(map).transpose()?,
        })
    }
}

impl Body {
    pub(super) fn polygon_kind(&self) -> Option<PolygonKind> {
        if let Self::Points(keys) = self { Some(keys.kind) } else { None }
    }

    fn parts(&self) -> Vec<&Input> {
        match self {
            Self::Axes(axes) => axes.iter().collect(),
            Self::Curve(curve) => vec![curve],
            Self::Points(keys) => {
                let PointKeys { degree, points, weights, knots, .. } = &**keys;
                degree.iter().chain([points]).chain(weights).chain(knots).collect()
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
        let is_bezier = self.body.polygon_kind() == Some(PolygonKind::Bezier);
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
