//! From an answer to its model: the curve is sampled, and the maps are rounded.

use glam::DVec3;

use super::elements::ElementSet;
use super::frame::FramingBall;
use super::rounded_map::{RoundedMap, nearest_fixed_point};
use super::sample::{Domain, SampledArcs, TOLERANCE};
use super::units::{ModelUnits, spread_parameter};
use super::{CurveModel, Strand, viewpoint};
use crate::answer::{Answer, CurveSource, Map};
use crate::curve::RationalCurve;
use crate::curve::path::Path;
use crate::report::{CurveWords, Style};
use crate::symm::Shape;

/// A noisy table of points is drawn more coarsely until it has at most this many.
const MOST_POINTS: usize = 20_000;
/// A point counts as an end of a piece if it is within this many radii of the frame from it.
const SAME_END: f64 = 1e-3;

impl CurveModel {
    /// Samples the curve of any kind of answer: all of it, or the part over its range.
    pub(crate) fn of(answer: &Answer) -> CurveModel {
        let mut model = match answer.source() {
            CurveSource::Path(path) => of_path(path, answer.maps()),
            CurveSource::Rational { input, proper, range } => {
                match range.and_then(|range| Domain::of_range(input.rounded(), range)) {
                    Some(part) => of_piece(input.rounded(), &part, answer),
                    None => of_whole(proper.rounded(), answer.maps()),
                }
            }
        };
        let measurement = answer.measurement();
        let plane = measurement.and_then(|found| found.plane()).or_else(|| model.common_plane());
        model.elements = match (answer.shape(), plane) {
            (Shape::Circle { .. }, Some(normal)) => {
                ElementSet::of_circle(model.centre_of_circle(), normal)
            }
            _ => {
                let fixed_point = nearest_fixed_point(&model.maps, model.frame.centre);
                ElementSet::new(&model.maps, fixed_point, plane.filter(|_| answer.is_planar()))
            }
        };
        model.home = viewpoint::choose(&model, plane);
        model.fundamental = model.find_fundamental_piece();
        let departure = measurement.and_then(|found| found.rung().departure);
        model.departure = departure.map(|ends| ends.map(|end| model.units.scaled(end)));
        model.assumption = CurveWords::new(answer, Style::UNICODE).assumption();
        model
    }

    /// The centre of the circle through three points of the curve.
    fn centre_of_circle(&self) -> DVec3 {
        let points: Vec<_> = self.points().collect();
        let point = |third: usize| points.get(third * points.len() / 3).copied();
        let [origin, second, third] = [0, 1, 2].map(|i| point(i).unwrap_or_default());
        let (a, b) = ((second - origin) / self.frame.radius, (third - origin) / self.frame.radius);
        let across = (a.length_squared() * b - b.length_squared() * a).cross(a.cross(b));
        let centre = origin + self.frame.radius * across / (2.0 * a.cross(b).length_squared());
        if centre.is_finite() { centre } else { self.frame.centre }
    }
}

fn of_whole(curve: &RationalCurve, maps: &[Map]) -> CurveModel {
    let mut model = of_rational(&spread_parameter(curve), &Domain::whole(), maps);
    model.maps.iter_mut().for_each(|map| map.keeps_piece = true);
    model
}

fn of_piece(curve: &RationalCurve, domain: &Domain, answer: &Answer) -> CurveModel {
    let mut model = of_rational(curve, domain, answer.maps());
    model.notes.insert(0, "only the given range is drawn".to_owned());
    model.may_retrace = answer.analysis().is_some_and(|found| found.tracing_index() > 1);
    // If the answer does not say which maps keep the piece, those that keep its two ends count.
    if answer.piece().is_none() && !model.circuit.is_empty() {
        let (ends, near) =
            ([0.0, 1.0].map(|end| model.circuit.at(end).0), SAME_END * model.frame.radius);
        let is_end = |point: DVec3| ends.iter().any(|end| end.distance(point) < near);
        for map in &mut model.maps {
            map.keeps_piece = ends.iter().all(|&end| is_end(map.apply(end)));
        }
    }
    model
}

fn of_rational(curve: &RationalCurve, domain: &Domain, maps: &[Map]) -> CurveModel {
    let mut units = ModelUnits::scaling(curve);
    let mut survey = SampledArcs::new(&units.apply(curve), domain);
    if let Some(shifting) = ModelUnits::shifting(curve, &survey.frame(&|centre| centre)) {
        (survey, units) = (SampledArcs::new(&shifting.apply(curve), domain), shifting);
    }
    let maps = rounded_maps(maps, &units);
    let frame = survey.frame(&|point| nearest_fixed_point(&maps, point)).with_least_radius();
    let is_bounded = survey.is_bounded;
    let notes = [
        (!is_bounded, "the curve runs on to infinity"),
        (units.is_shifted(), "the origin is moved to a point of the curve"),
    ];
    let strands = survey.into_strands(&frame).into_iter().map(Strand::new).collect();
    let model = CurveModel::new(strands, frame, is_bounded, units);
    CurveModel { maps, notes: super::notes(notes), ..model }
}

fn of_path(path: &Path, maps: &[Map]) -> CurveModel {
    let mut outlines = (0..).map(|step| path.outline(TOLERANCE * 3f64.powi(step)));
    let points = outlines.find(|points| points.len() <= MOST_POINTS).unwrap_or_default();
    let units = ModelUnits::scaling_points(&points);
    let points: Vec<_> = points.into_iter().map(|point| units.scaled(point)).collect();
    let frame = FramingBall::around(points.iter().copied()).with_least_radius();
    let maps = rounded_maps(maps, &units);
    let model = CurveModel::new(vec![Strand::new(points)], frame, true, units);
    CurveModel { maps, has_y_downward: path.has_y_downward(), ..model }
}

fn rounded_maps(maps: &[Map], units: &ModelUnits) -> Vec<RoundedMap> {
    let round = |map: &Map| RoundedMap {
        matrix: units.matrix_of(map),
        isometry: map.element().map(|element| (element.kind, element.turn)),
        keeps_piece: map.keeps_piece(),
        departure: map.departure().map(|ends| ends.map(|end| units.scaled(end))),
    };
    maps.iter().map(round).collect()
}
