//! The record of one curve.

use std::collections::BTreeMap;

use super::map::map_fields;
use super::steps::steps_field;
use super::writer::{JsonWriter, finite};
use crate::algebra::{Expr, Number};
use crate::answer::{Answer, Geometry};
use crate::group::{Class, ProjectiveGroup};
use crate::measure::Measurement;
use crate::report::words::substitution;
use crate::report::{Report, group_name, status};
use crate::symm::{Analysis, Shape};

pub(crate) fn report(&Report { answer, steps, .. }: &Report<'_>) -> String {
    let (mut out, headline) = (JsonWriter::new(), answer.headline());
    out.field("name", answer.entry().name());
    out.optional("geometry", geometry_name(answer));
    out.field("status", status(headline));
    if let Some(measurement) = answer.measurement() {
        out.is_measured = true;
        measurement_fields(&mut out, measurement);
    }
    let analysis = answer.analysis();
    out.optional("degree", analysis.map(Analysis::degree));
    out.field("planar", headline.is_planar);
    out.optional("tracing_index", analysis.map(Analysis::tracing_index));
    out.optional("traces_whole_curve", analysis.map(Analysis::traces_whole_curve));
    out.field("input", input(answer));
    if let Some(analysis) = analysis {
        parameter_fields(&mut out, analysis);
    }
    if let Some(plane) = answer.plane() {
        out.object("plane", &|out| {
            out.vector("point", &plane.point);
            out.vector("normal", &plane.normal);
        });
    }
    out.optional("group", group_name(headline));
    group_fields(&mut out, answer);
    out.optional("algebraic_degree", headline.degree);
    out.optional("plane_group", headline.plane_group().map(|group| group.to_string()));
    if let Some(piece) = answer.piece() {
        let in_plane = Class::Group(piece.group).in_plane().filter(|_| headline.is_planar);
        out.object("arc", &|out| {
            out.field("group", piece.group.to_string());
            out.field("order", piece.group.order());
            out.optional("plane_group", in_plane.map(|group| group.to_string()));
        });
    }
    if let Some(values) = stated_values(&[answer]) {
        out.field("free", Vec::from_iter(answer.free_values().into_iter().map(|(name, _)| name)));
        out.field("at", values);
    }
    if let Some(steps) = steps {
        steps_field(&mut out, steps);
    }
    out.into_line()
}

fn measurement_fields(out: &mut JsonWriter, measurement: &Measurement) {
    out.field("tolerance", measurement.tolerance());
    out.field("diameter", finite(measurement.diameter()));
    out.field("closed", measurement.is_closed());
    out.field("deviation", measurement.rung().deviation);
    out.objects("ladder", measurement.ladder(), &|out, rung| {
        out.field("group", rung.name());
        out.field("deviation", rung.deviation);
    });
}

/// How the t of the maps stands to the parameter of the input. There is no field if the two are
/// the same.
pub(super) fn parameter_fields(out: &mut JsonWriter, analysis: &Analysis) {
    let text = |formula: Expr| formula.to_string();
    if analysis.is_reparametrized() {
        out.field("parametrization", analysis.curve().to_exprs().map(text));
    }
    out.optional("substitution", substitution(analysis).map(text));
    out.optional("inner", analysis.inner().map(text));
}

/// The maps of a finite group, or else the curve that has an infinite one.
fn group_fields(out: &mut JsonWriter, answer: &Answer) {
    match (answer.projective_group(), answer.shape()) {
        (Some(ProjectiveGroup::Continuous(monomial)), _) => {
            out.field("dimension", monomial.dimension);
            out.field("monomial_form", Vec::from_iter(monomial.form.iter().map(Expr::to_string)));
        }
        (None, Shape::Point { at }) => out.vector("point", &at),
        (None, Shape::Line { point, direction }) => {
            out.vector("point", &point);
            out.vector("direction", &direction);
        }
        (None, Shape::Circle { centre, radius, axis }) => {
            out.vector("centre", &centre);
            out.number("radius", &radius);
            out.vector("axis", &axis);
        }
        _ => {
            out.optional("order", answer.headline().class.order());
            out.objects("symmetries", answer.maps(), &|out, map| map_fields(out, map, [answer; 2]));
        }
    }
}

/// The values that the free constants of the curves have in every `approx`, if they have any.
pub(super) fn stated_values(curves: &[&Answer]) -> Option<BTreeMap<String, f64>> {
    let values = curves.iter().flat_map(|curve| curve.free_values());
    let values: BTreeMap<_, _> =
        values.map(|(name, value)| (name, Number::from(value).approx())).collect();
    (!values.is_empty()).then_some(values)
}

/// The geometry, unless it is the Euclidean one.
pub(super) fn geometry_name(answer: &Answer) -> Option<&'static str> {
    (answer.geometry() != Geometry::Euclidean).then(|| answer.geometry().name())
}

/// The equations, or else what the points of a spline or a drawing stand for.
fn input(answer: &Answer) -> Vec<String> {
    let input = answer.input();
    let mut lines: Vec<_> = input
        .formulas()
        .map(|(name, value)| format!("{name} = {}", with_long_names(value)))
        .collect();
    if let Some(measurement) = answer.measurement().filter(|_| input.coordinates.is_empty()) {
        lines.push(measurement.path().description().to_owned());
    }
    lines
}

/// The field `input` names the inverse functions in full, as `arctan`, where `exact` has `atan`.
fn with_long_names(formula: &Expr) -> String {
    let text = formula.to_string();
    let words = text.split_inclusive(|letter: char| !letter.is_alphanumeric() && letter != '_');
    let long = words.flat_map(|word| match word {
        "asin(" | "acos(" | "atan(" => ["arc", &word[1..]],
        _ => ["", word],
    });
    long.collect()
}
