//! The record of one curve.

use std::collections::BTreeMap;

use serde::Serialize;

use super::steps::StepsRecord;
use super::values::{MapRecord, Real, finite};
use crate::algebra::{Expr, Number};
use crate::answer::{Answer, Class, Geometry};
use crate::group::{PlaneGroup, ProjectiveGroup};
use crate::report::words::substitution;
use crate::report::{Report, status};
use crate::symm::{Analysis, Shape};

pub(crate) fn report(&Report { answer, steps, .. }: &Report<'_>) -> String {
    let (analysis, headline) = (answer.analysis(), answer.headline());
    let real = |vector: &[Number; 3]| Real::all(vector, headline.is_measured);
    let values = answer.free_values();
    let approx =
        |(name, value): &(String, _)| (name.clone(), Number::from(Clone::clone(value)).approx());
    super::line(Record {
        name: answer.entry().name(),
        geometry: geometry(answer),
        status: status(headline),
        measurement: answer.measurement().map(|found| MeasurementRecord {
            tolerance: found.tolerance(),
            diameter: finite(found.diameter()),
            closed: found.is_closed(),
            deviation: found.rung().deviation,
            ladder: Vec::from_iter(
                found
                    .ladder()
                    .iter()
                    .map(|rung| RungRecord { group: rung.name(), deviation: rung.deviation }),
            ),
        }),
        degree: analysis.map(Analysis::degree),
        planar: headline.is_planar,
        tracing_index: analysis.map(Analysis::tracing_index),
        traces_whole_curve: analysis.map(Analysis::traces_whole_curve),
        input: input(answer),
        parameter: analysis.map(Parameter::of),
        plane: answer
            .plane()
            .map(|plane| PlaneRecord { point: real(&plane.point), normal: real(&plane.normal) }),
        nearly: (headline.is_measured && headline.order().is_none())
            .then(|| headline.class.to_string()),
        group: GroupRecord::of(answer),
        algebraic_degree: headline.degree,
        plane_group: headline.plane_group().as_ref().map(PlaneGroup::to_string),
        arc: answer.piece().map(|piece| ArcRecord {
            group: piece.group.to_string(),
            order: piece.group.order(),
            plane_group: Class::Group(piece.group)
                .in_plane()
                .filter(|_| headline.is_planar)
                .map(|group| group.to_string()),
        }),
        free: values.iter().map(|(name, _)| name.as_str()).collect(),
        at: values.iter().map(approx).collect(),
        steps: steps.and_then(StepsRecord::of),
    })
}

/// The geometry, unless it is the Euclidean one.
pub(super) fn geometry(answer: &Answer) -> Option<&'static str> {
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

#[derive(Serialize)]
struct Record<'a> {
    name: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    geometry: Option<&'static str>,
    status: &'static str,
    #[serde(flatten)]
    measurement: Option<MeasurementRecord>,
    #[serde(skip_serializing_if = "Option::is_none")]
    degree: Option<usize>,
    planar: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    tracing_index: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    traces_whole_curve: Option<bool>,
    input: Vec<String>,
    #[serde(flatten)]
    parameter: Option<Parameter>,
    #[serde(skip_serializing_if = "Option::is_none")]
    plane: Option<PlaneRecord>,
    /// The status of a measured line or circle does not say which it is.
    #[serde(rename = "group", skip_serializing_if = "Option::is_none")]
    nearly: Option<String>,
    #[serde(flatten)]
    group: GroupRecord,
    #[serde(skip_serializing_if = "Option::is_none")]
    algebraic_degree: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    plane_group: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    arc: Option<ArcRecord>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    free: Vec<&'a str>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    at: BTreeMap<String, f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<StepsRecord>,
}

/// How the t of the maps stands to the parameter of the input. It is empty if they are the same.
#[derive(Serialize)]
pub(super) struct Parameter {
    #[serde(skip_serializing_if = "Option::is_none")]
    parametrization: Option<[String; 3]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    substitution: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    inner: Option<String>,
}

impl Parameter {
    pub(super) fn of(analysis: &Analysis) -> Self {
        let text = |formula: Expr| formula.to_string();
        Self {
            parametrization: analysis
                .is_reparametrized()
                .then(|| analysis.curve().to_exprs().map(text)),
            substitution: substitution(analysis).map(text),
            inner: analysis.inner().map(text),
        }
    }
}

#[derive(Serialize)]
struct MeasurementRecord {
    tolerance: f64,
    diameter: f64,
    closed: bool,
    deviation: f64,
    ladder: Vec<RungRecord>,
}

#[derive(Serialize)]
struct RungRecord {
    group: String,
    deviation: f64,
}

#[derive(Serialize)]
struct PlaneRecord {
    point: Vec<Real>,
    normal: Vec<Real>,
}

#[derive(Serialize)]
struct ArcRecord {
    group: String,
    order: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    plane_group: Option<String>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum GroupRecord {
    Finite { group: String, order: usize, symmetries: Vec<MapRecord> },
    Continuous { dimension: usize, monomial_form: Vec<String> },
    Point { point: Vec<Real> },
    Line { point: Vec<Real>, direction: Vec<Real> },
    Circle { centre: Vec<Real>, radius: Real, axis: Vec<Real> },
}

impl GroupRecord {
    fn of(answer: &Answer) -> Self {
        let (class, is_measured) = (answer.headline().class, answer.measurement().is_some());
        let real = |vector: &[Number; 3]| Real::all(vector, is_measured);
        match (answer.projective_group(), answer.shape()) {
            (Some(ProjectiveGroup::Continuous(monomial)), _) => Self::Continuous {
                dimension: monomial.dimension,
                monomial_form: monomial.form.iter().map(Expr::to_string).collect(),
            },
            (None, Shape::Point { at }) => Self::Point { point: real(&at) },
            (None, Shape::Line { point, direction }) => {
                Self::Line { point: real(&point), direction: real(&direction) }
            }
            (None, Shape::Circle { centre, radius, axis }) => Self::Circle {
                centre: real(&centre),
                radius: Real::new(&radius, is_measured),
                axis: real(&axis),
            },
            _ => {
                let symmetries = answer
                    .maps()
                    .iter()
                    .map(|map| MapRecord::of_symmetry(map).for_inputs([answer; 2]))
                    .collect();
                Self::Finite {
                    group: class.to_string(),
                    order: class.order().unwrap_or(1),
                    symmetries,
                }
            }
        }
    }
}
