//! Curves that are given by points: Bézier curves, splines and samples.

use super::interpreter::Interpreter;
use super::object::Object;
use super::program::{Unused, refuse_any};
use crate::diagnostic::{Fault, Span, quoted};
use crate::formula::limits::DEGREE;
use crate::formula::recipe::{PointKeys, PolygonKind};
use crate::formula::syntax::{Node, Syntax};
use crate::formula::term::{Op, Polygon, Term, WrittenPolygon};
use crate::formula::vocabulary::Callee;

const EXAMPLE: &str = "write the points as in `[[0, 0], [1, 2], [2, 0]]`";
/// Mathematica's `BezierCurve` starts a new piece after this many points.
const PIECE_POINTS: usize = 4;

/// What a definition beside control points gives. Its name and its shape tell.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
    Points,
    Weights,
    /// One weight, with a name like `w1`.
    Weight,
    Knots,
    Degree,
}

fn purpose(definition: &Unused) -> Option<Purpose> {
    let (name, object) = (definition.name.to_lowercase(), &definition.object);
    let is_any = |names: &[&str], start| names.contains(&&*name) || name.starts_with(start);
    let is_numbered = name.strip_prefix('w').is_some_and(|index| index.parse::<usize>().is_ok());
    match object.items().len() {
        1 if is_numbered => Some(Purpose::Weight),
        1 => is_any(&["p", "k", "d"], "deg").then_some(Purpose::Degree),
        _ if is_any(&["w", "ws", "wt", "wts"], "weight") => Some(Purpose::Weights),
        _ if is_any(&["kv"], "knot") => Some(Purpose::Knots),
        4.. if !object.is_table() && matches!(&*name, "t" | "u") => Some(Purpose::Knots),
        // geomdl's `ctrlptsw` holds points that are multiplied by their weights.
        _ => (!name.ends_with("ptsw")).then_some(Purpose::Points),
    }
}

impl Interpreter<'_> {
    /// `bezier(points)`, `bezier(points, weights)` or `bezier(p0, p1, …)`.
    pub(super) fn bezier_call(
        &mut self,
        callee: Callee,
        arguments: &[Node],
        span: Span,
    ) -> Result<Object, Fault> {
        let values = arguments.iter().map(|argument| self.value(without_keyword(argument)?));
        let (points, weights) = match &values.collect::<Result<Vec<_>, _>>()?[..] {
            [points, weights] if points.is_table() => (points.clone(), Some(weights.clone())),
            points => (Object::list(points.to_vec(), span), None),
        };
        if callee == Callee::BezierPieces && points.items().len() > PIECE_POINTS {
            let help = "give four points at a time, or use `BezierFunction` for one curve of higher degree";
            return Err(Fault::new(span, "`BezierCurve` joins several cubic pieces here", help));
        }
        self.of_points(&PointKeys { weights, ..PointKeys::new(PolygonKind::Bezier, points) })
    }

    /// What definitions of numbers stand for: one point, a Bézier curve, or with knots a spline.
    /// The points are one list, or have names in order, as `P0` and `P1` have.
    pub(super) fn control_points(
        &mut self,
        unused: &[Unused],
        span: Span,
    ) -> Result<Object, Fault> {
        refuse_any(unused.iter().find(|def| purpose(def).is_none()))?;
        let all = |wanted| Vec::from_iter(unused.iter().filter(|def| purpose(def) == Some(wanted)));
        let [points, weights, mut single, knots, degree] =
            [Purpose::Points, Purpose::Weights, Purpose::Weight, Purpose::Knots, Purpose::Degree]
                .map(all);
        // `P9` comes before `P10`.
        let rank = |def: &Unused| (def.name.len(), def.name.clone());
        single.sort_by_key(|def| rank(def));
        let fits = |pair: &&[&Unused]| {
            !pair.iter().any(|def| def.object.is_table()) && rank(pair[0]) < rank(pair[1])
        };
        let misfit = points.windows(2).find(|pair| !fits(pair)).map(|pair| &pair[1]);
        let second_weights = weights.iter().chain(single.first()).nth(1);
        if let Some(second) = misfit.or(second_weights).or(knots.get(1)).or(degree.get(1)) {
            let message = format!(
                "this is ambiguous: {} may be a control point or not",
                quoted(&second.name)
            );
            let help = "write `bezier(points, weights)`, or the points in one list";
            return Err(Fault::new(second.span, message, help));
        }
        let joined = |parts: &[&Unused]| {
            let objects = parts.iter().map(|def| def.object.clone());
            Some(Object::list(objects.collect(), parts.first()?.span))
        };
        let points = joined(&points).unwrap_or_else(|| Object::list(Vec::new(), span));
        let (weights, degree) = (joined(&weights).or(joined(&single)), joined(&degree));
        let knots = joined(&knots);
        let kind = match (&degree, &knots) {
            (Some(_), Some(_)) => PolygonKind::Spline,
            (None, Some(knots)) => {
                let message = "a spline needs its degree beside its knots";
                return Err(Fault::new(knots.span(), message, "add `degree = ...`"));
            }
            (Some(degree), None)
                if self.degree(degree)?.0.saturating_add(1) != points.items().len() =>
            {
                let message = "with this degree the points are a spline, whose knots are missing";
                let help = "add `knots = [...]`; a Bézier curve has one point more than its degree";
                return Err(Fault::new(degree.span(), message, help));
            }
            (None, None) if weights.is_none() => return Ok(points),
            _ => PolygonKind::Bezier,
        };
        self.of_points(&PointKeys { kind, degree, points, weights, knots })
    }

    /// The coordinates of the curve that points give. A spline and samples have none.
    pub(super) fn of_points(&mut self, keys: &PointKeys<Object>) -> Result<Object, Fault> {
        let degree = keys.degree.as_ref().map(|degree| self.degree(degree)).transpose()?;
        let (points, span) = (rows(&keys.points)?, keys.points.span());
        let [weights, knots] = [&keys.weights, &keys.knots].map(|list| list.as_ref().map(numbers));
        let (weights, knots) = (weights.transpose()?, knots.transpose()?);
        let polygon = Polygon { kind: keys.kind, degree, points: (points, span), weights, knots };
        let mut coordinates = Vec::new();
        if keys.kind == PolygonKind::Bezier {
            coordinates = bezier_coordinates(&polygon)?;
            self.range.get_or_insert_with(|| ["0", "1"].map(|end| Term::number(end, span)));
        }
        let curve = Object::list(coordinates.iter().cloned().map(Object::Scalar).collect(), span);
        self.polygon = Some((polygon, coordinates));
        Ok(curve)
    }

    fn degree(&self, degree: &Object) -> Result<(usize, Span), Fault> {
        let written = degree.clone().into_scalar()?;
        let mut term = &written;
        while let Op::Helper(index) = term.op {
            term = &self.helpers[index].1;
        }
        let whole = if let Op::Number(digits) = &term.op { digits.parse().ok() } else { None };
        let refusal =
            || Fault::new(term.span, "a degree must be a whole number", "a cubic has degree 3");
        Ok((whole.ok_or_else(refusal)?, written.span))
    }
}

fn bezier_coordinates(polygon: &WrittenPolygon) -> Result<Vec<Term>, Fault> {
    let (rows, span) = (&polygon.points.0, polygon.points.1);
    if rows.len() > DEGREE + 1 {
        let message = "as control points, these go past the degree limit of 2,000";
        return Err(Fault::new(span, message, "if they lie along the curve, add `--samples`"));
    }
    if let Some((weights, span)) =
        polygon.weights.as_ref().filter(|(list, _)| list.len() != rows.len())
    {
        let (count, plural) = (weights.len(), if weights.len() == 1 { "" } else { "s" });
        let message = format!("{} points but {count} weight{plural}", rows.len());
        return Err(Fault::new(
            *span,
            message,
            "give each point one weight, or leave the weights out",
        ));
    }
    let coordinate = |axis: usize| {
        let column = rows.iter().map(|row| row[axis].clone());
        let Some((weights, _)) = &polygon.weights else {
            return Term::new(Op::Bernstein(column.collect()), span);
        };
        let weighted = column.zip(weights).map(|(value, weight)| match value {
            _ if value.is_literal("0") || weight.is_literal("1") => value,
            _ if value.is_literal("1") => weight.clone(),
            _ => Term::product(weight.clone(), value, weight.span),
        });
        let [top, bottom] = [weighted.collect(), weights.clone()]
            .map(|terms| Term::new(Op::Bernstein(terms), weights[0].span));
        Term::new(Op::Product(vec![(false, top), (true, bottom)]), span)
    };
    Ok((0..rows[0].len()).map(coordinate).collect())
}

/// The value of `weights = …` or `SplineWeights -> …`. Any other option would change the curve.
fn without_keyword(argument: &Node) -> Result<&Node, Fault> {
    let (name, value) = match &argument.syntax {
        Syntax::Assign(targets, value) => (targets.first().map(|target| &target.name), &**value),
        Syntax::Lambda(rule) => (rule.parameters.first(), &rule.body),
        _ => return Ok(argument),
    };
    match name.map(|name| name.to_lowercase()) {
        Some(name) if name.ends_with("weights") || name == "points" => Ok(value),
        _ => Err(Fault::new(
            argument.span,
            "this option is not read",
            "give only the points and their weights",
        )),
    }
}

/// The coordinates of each point.
fn rows(points: &Object) -> Result<Vec<Vec<Term>>, Fault> {
    let Some(first) = points.items().first().filter(|first| first.is_list()) else {
        return Err(Fault::new(points.span(), "a curve needs at least two points", EXAMPLE));
    };
    let row = |point: &Object| {
        let span = point.items().first().map_or(point.span(), Object::span);
        check_point(point.items().len(), first.items().len(), span)?;
        numbers(point).map(|(coordinates, _)| coordinates)
    };
    points.items().iter().map(row).collect()
}

/// Checks a point's number of coordinates, given that of the first point.
pub(in crate::formula) fn check_point(found: usize, first: usize, span: Span) -> Result<(), Fault> {
    if !(2..=3).contains(&found) {
        let message = format!("a point needs two or three coordinates, not {found}");
        return Err(Fault::new(span, message, EXAMPLE));
    }
    if found != first {
        let message = format!("this point has {found} coordinates but the first has {first}");
        return Err(Fault::new(span, message, "give all points the same number"));
    }
    Ok(())
}

fn numbers(list: &Object) -> Result<(Vec<Term>, Span), Fault> {
    let terms = list.scalars()?;
    if let Some(term) = terms.iter().find(|term| term.varies) {
        let help = "define any name in them under `let`";
        return Err(Fault::new(term.span, "points, weights and knots must be numbers", help));
    }
    Ok((terms, list.span()))
}
