//! Bézier curves from their control points and weights.

use super::object::Object;
use super::scope::Scope;
use crate::diagnostic::{Fault, Span};
use crate::formula::limits;
use crate::formula::syntax::{Node, Syntax};
use crate::formula::term::{Form, Term};
use crate::formula::vocabulary::Callee;

const EXAMPLE: &str = "write the points as in `[[0, 0], [1, 2], [2, 0]]`";
/// Mathematica's `BezierCurve` starts a new piece after this many points.
const PIECE_POINTS: usize = 4;

impl Scope<'_> {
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
        self.bezier(&points, weights.as_ref())
    }

    pub(super) fn bezier(
        &mut self,
        points: &Object,
        weights: Option<&Object>,
    ) -> Result<Object, Fault> {
        self.has_bezier = true;
        let span = points.span();
        let rows = control_points(points)?;
        limits::check_degree(rows.len() - 1, span)?;
        let weights = weights.map(|weights| constants(weights, rows.len())).transpose()?;
        self.parameter.default_range([Term::number("0", span), Term::number("1", span)]);
        let coordinate = |axis: usize| {
            let column = rows.iter().map(|row| row[axis].clone());
            let Some(weights) = &weights else {
                return Object::of(Form::Bernstein(column.collect()), span);
            };
            let weighted = column.zip(weights).map(|(value, weight)| {
                match value.is_literal("0") || weight.is_literal("1") {
                    true => value,
                    false if value.is_literal("1") => weight.clone(),
                    false => Term::new(
                        Form::Product(vec![(false, weight.clone()), (false, value)]),
                        weight.span,
                    ),
                }
            });
            let [top, bottom] = [weighted.collect(), weights.clone()]
                .map(|terms| Term::new(Form::Bernstein(terms), weights[0].span));
            Object::of(Form::Product(vec![(false, top), (true, bottom)]), span)
        };
        Ok(Object::list((0..rows[0].len()).map(coordinate).collect(), span))
    }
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

fn control_points(points: &Object) -> Result<Vec<Vec<Term>>, Fault> {
    let first = points.items().first().filter(|first| first.is_list());
    let first = first.ok_or_else(|| {
        Fault::new(points.span(), "a Bézier curve needs at least two control points", EXAMPLE)
    })?;
    let length = first.items().len();
    let row = |point: &Object| {
        let (found, span) =
            (point.items().len(), point.items().first().map_or(point.span(), Object::span));
        if !(2..=3).contains(&found) {
            return Err(Fault::new(
                span,
                format!("a control point needs two or three coordinates, not {found}"),
                EXAMPLE,
            ));
        }
        if found != length {
            let message = format!("this point has {found} coordinates but the first has {length}");
            return Err(Fault::new(span, message, "give all points the same number"));
        }
        fixed(point.scalars()?)
    };
    points.items().iter().map(row).collect()
}

fn constants(weights: &Object, points: usize) -> Result<Vec<Term>, Fault> {
    match weights.items().len() {
        count if count == points => fixed(weights.scalars()?),
        count => Err(Fault::new(
            weights.span(),
            format!("{points} points but {count} weight{}", if count == 1 { "" } else { "s" }),
            "give each point one weight, or leave the weights out",
        )),
    }
}

fn fixed(terms: Vec<Term>) -> Result<Vec<Term>, Fault> {
    match terms.iter().find(|term| term.varies) {
        Some(term) => Err(Fault::new(
            term.span,
            "control points and weights must be numbers",
            "define any name in them under `let`",
        )),
        None => Ok(terms),
    }
}
