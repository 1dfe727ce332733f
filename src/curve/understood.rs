//! A curve's formulas as they were read, kept so that a misreading can be seen.

use std::fmt;

use crate::algebra::Expr;

/// Formulas with every product, power and argument spelt out. It displays as a line that reads
/// back.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Understood {
    /// The names and values of the helpers that the formulas use.
    pub(crate) definitions: Vec<(String, Expr)>,
    /// Two or three formulas, or one complex z. A spline and a table of points have none.
    pub(crate) coordinates: Vec<Expr>,
    pub(crate) parameter: String,
    /// Whether the parameter is the angle of a polar curve. The last definition is then its radius.
    pub(crate) is_polar: bool,
    pub(crate) range: Option<[Expr; 2]>,
    /// The names that the text leaves open. One that was given a value is a definition too.
    pub(crate) free: Vec<String>,
    /// The points that the curve was given by. A reader is shown these, not the coordinates.
    pub(crate) points: Option<PointList>,
}

/// The control points of a Bézier curve or a spline. Samples are too many to list.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct PointList {
    /// Such as "the Bézier curve of degree 3 on these points".
    pub(crate) sentence: String,
    pub(crate) degree: usize,
    pub(crate) points: Vec<Vec<Expr>>,
    pub(crate) weights: Option<Vec<Expr>>,
    pub(crate) knots: Option<Vec<Expr>>,
}

impl Understood {
    /// A curve of which only a description is kept, such as that of a drawing's path.
    pub(crate) fn of_sentence(sentence: String) -> Self {
        Self { points: Some(PointList { sentence, ..PointList::default() }), ..Self::default() }
    }

    /// The helpers and then the coordinates, each with its name.
    pub(crate) fn formulas(&self) -> impl Iterator<Item = (&str, &Expr)> {
        let definitions = self.definitions.iter().map(|(name, value)| (&**name, value));
        let first = if self.coordinates.len() == 1 { 2 } else { 0 };
        let names = [("x", "X"), ("y", "Y"), ("z", "Z")].into_iter().skip(first);
        let names = names.zip(&self.coordinates);
        // A helper may have taken the name of a coordinate.
        let coordinates = names.filter_map(|((name, capital), value)| {
            match self.definitions.iter().any(|(helper, _)| helper == name) {
                true => (*value != Expr::name(name)).then_some((capital, value)),
                false => Some((name, value)),
            }
        });
        definitions.chain(coordinates)
    }

    /// Every name that the user took.
    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        let defined = self.definitions.iter().map(|(name, _)| name);
        defined.chain(&self.free).chain([&self.parameter]).map(String::as_str)
    }

    /// One line for a reader: what the points stand for, or else the formulas.
    pub(crate) fn summary(&self) -> String {
        self.points.as_ref().map_or_else(|| self.to_string(), |list| list.sentence.clone())
    }
}

fn listed(formulas: &[Expr]) -> String {
    Vec::from_iter(formulas.iter().map(Expr::to_string)).join(", ")
}

impl fmt::Display for Understood {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let definitions = self.definitions.iter().map(|(name, value)| format!("{name} = {value}"));
        let mut statements: Vec<_> = definitions.collect();
        if let Some(spline) = self.points.as_ref().filter(|_| self.coordinates.is_empty()) {
            let points = spline.points.iter().map(|point| format!("({})", listed(point)));
            statements.push(format!("degree = {}", spline.degree));
            statements.push(format!("points = [{}]", Vec::from_iter(points).join(", ")));
            for (name, list) in [("weights", &spline.weights), ("knots", &spline.knots)] {
                statements.extend(list.iter().map(|list| format!("{name} = [{}]", listed(list))));
            }
        } else if !self.is_polar {
            statements.push(format!("({})", listed(&self.coordinates)));
        }
        let range =
            self.range.iter().map(|[from, to]| format!("{} = {from} .. {to}", self.parameter));
        statements.extend(range);
        out.write_str(&statements.join("; "))
    }
}
