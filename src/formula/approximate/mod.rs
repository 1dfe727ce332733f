//! Formulas in floating point: the ends of a range, and the curves that can only be measured.

mod speed;
mod values;

use std::collections::BTreeMap;

use glam::DVec3;

use super::limits;
use super::recipe::PolygonKind;
use super::term::{Model, Polygon, Term, WrittenPolygon};
use super::token::Name;
use crate::curve::path::{Part, Path, PathError, PointFunction, Spline};
use crate::diagnostic::{Fault, Span};
use speed::SpeedBounds;
use values::FloatValues;

/// A formula is evaluated some ten thousand times, so it may have only this many operations.
const OPERATIONS: usize = 20_000;

pub(super) type Points = Polygon<f64, DVec3>;

/// The ends of the range as they are written, with the `stated` values for free names.
pub(super) fn ends(model: &Model, stated: BTreeMap<Name, f64>) -> Result<Option<[f64; 2]>, Fault> {
    let Some(ends) = &model.range else { return Ok(None) };
    let values = FloatValues::at(f64::NAN, model, stated, &model.needed(ends));
    let [a, b] = ends.each_ref().map(|end| values.real(end));
    let is_sound = if model.has_bounded_range() { (a - b).is_finite() } else { !(a - b).is_nan() };
    if a == b || !is_sound {
        let message = "a range needs two different finite numbers";
        let span = ends[usize::from(a.is_finite())].span;
        return Err(Fault::new(span, message, "correct it, or leave it out"));
    }
    Ok(Some([a, b]))
}

/// The path that the formulas trace over their range, which is bounded.
pub(super) fn formula(model: &Model) -> Result<Path, Fault> {
    require_values(model)?;
    let helpers = model.needed(&model.coordinates);
    let terms = helpers.iter().map(|&(_, term)| term).chain(&model.coordinates);
    let place = |terms: &[Term]| terms[0].span.to(terms[terms.len() - 1].span);
    if terms.map(|term| term.size).sum::<usize>() > OPERATIONS {
        let message = "this goes past the limit of 20,000 operations in a formula to be measured";
        return Err(Fault::new(place(&model.coordinates), message, "give `samples` of the curve"));
    }
    let (range, written) =
        ends(model, BTreeMap::new())?.zip(model.range.as_ref()).expect("a range");
    Path::of_formula(&Coordinates { model, helpers }, range)
        .map_err(|error| path_fault(error, place(written)))
}

struct Coordinates<'a> {
    model: &'a Model,
    helpers: Vec<(usize, &'a Term)>,
}

impl PointFunction for Coordinates<'_> {
    fn point(&self, t: f64) -> DVec3 {
        let values = FloatValues::at(t, self.model, BTreeMap::new(), &self.helpers);
        match &self.model.coordinates[..] {
            [complex] => {
                let z = values.value(complex);
                DVec3::new(z.re, z.im, 0.0)
            }
            real => values.point(real),
        }
    }

    fn speed_limit(&self, [from, to]: [f64; 2]) -> f64 {
        let values = FloatValues::at(from.midpoint(to), self.model, BTreeMap::new(), &self.helpers);
        let speeds = SpeedBounds::new(values, (to - from) / 2.0, &self.helpers);
        self.model.coordinates.iter().map(|term| speeds.limit(term)).fold(0.0, f64::max)
    }
}

/// The numbers of a spline or of samples.
pub(super) fn polygon(polygon: &WrittenPolygon, model: &Model) -> Result<Points, Fault> {
    require_values(model)?;
    let formulas = model.formulas();
    let values = FloatValues::at(f64::NAN, model, BTreeMap::new(), &model.needed(&formulas));
    if let Some(term) = formulas.iter().find(|term| !values.real(term).is_finite()) {
        return Err(not_finite(term.span));
    }
    let numbers = |(terms, span): &(Vec<Term>, Span)| {
        (terms.iter().map(|term| values.real(term)).collect(), *span)
    };
    let (points, span) = &polygon.points;
    Ok(Polygon {
        kind: polygon.kind,
        degree: polygon.degree,
        points: (points.iter().map(|point| values.point(point)).collect(), *span),
        weights: polygon.weights.as_ref().map(numbers),
        knots: polygon.knots.as_ref().map(numbers),
    })
}

impl Points {
    pub(super) fn path(self) -> Result<Path, Fault> {
        let (points, place) = self.points;
        let Some((degree, degree_place)) = self.degree else {
            return Path::polyline(&points).map_err(|error| path_fault(error, place));
        };
        let ((weights, weights_place), (knots, knots_place)) =
            (self.weights.unzip(), self.knots.unzip());
        let closed = self.kind == PolygonKind::ClosedSpline;
        Path::spline(&Spline { degree, points, weights, knots, closed }).map_err(|error| {
            let part_place = match error.part {
                Part::Degree => Some(degree_place),
                Part::Weights => weights_place,
                Part::Knots => knots_place,
                _ => None,
            };
            path_fault(error, part_place.unwrap_or(place))
        })
    }
}

pub(crate) fn path_fault(error: PathError, span: Span) -> Fault {
    Fault::new(span, error.message, error.help)
}

pub(super) fn not_finite(span: Span) -> Fault {
    Fault::new(span, "this is not a finite real number", "correct it; a size must be below 1e300")
}

fn require_values(model: &Model) -> Result<(), Fault> {
    let refusal = |(name, span): (&Name, _)| limits::needs_value("a measured curve", name, span);
    model.free_names().next().map(refusal).map_or(Ok(()), Err)
}
