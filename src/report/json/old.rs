//! The record of one curve.

use serde::Serialize;

use super::steps::StepsRecord;
use super::values::{Isometry, Real};
use crate::report::answer::status;
use crate::report::{Answer, Style};
use crate::symm::{Analysis, Element, Kind, Phi, Shape, Similarity, Symmetry};

pub(crate) fn answer(answer: &Answer<'_>) -> String {
    let analysis = answer.analysis;
    let equations = answer.input.equations().map(|(name, value)| format!("{name} = {value}"));
    super::line(Record {
        name: answer.name,
        status: status(analysis),
        degree: analysis.degree(),
        planar: analysis.is_planar(),
        tracing_index: analysis.tracing_index(),
        traces_whole_curve: analysis.traces_whole_curve(),
        input: equations.collect(),
        parameter: Parameter::of(analysis),
        plane: analysis.plane().map(|plane| PlaneRecord {
            point: Real::each(&plane.point),
            normal: Real::each(&plane.normal),
        }),
        shape: ShapeRecord::of(analysis),
        steps: answer.steps.and_then(StepsRecord::of),
    })
}

#[derive(Serialize)]
struct Record<'a> {
    name: &'a str,
    status: &'static str,
    degree: usize,
    planar: bool,
    tracing_index: usize,
    traces_whole_curve: bool,
    input: Vec<String>,
    #[serde(flatten)]
    parameter: Parameter,
    #[serde(skip_serializing_if = "Option::is_none")]
    plane: Option<PlaneRecord>,
    #[serde(flatten)]
    shape: ShapeRecord,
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
        let (style, curve) = (Style::ASCII, analysis.curve());
        Self {
            parametrization: analysis.is_reparametrized().then(|| style.coordinates(curve)),
            substitution: style
                .substitution(curve.substitution())
                .map(|formula| style.text(&formula)),
            inner: analysis.inner().map(|inner| style.expr(&inner)),
        }
    }
}

#[derive(Serialize)]
struct PlaneRecord {
    point: [Real; 3],
    normal: [Real; 3],
}

#[derive(Serialize)]
#[serde(untagged)]
enum ShapeRecord {
    Point { point: [Real; 3] },
    Line { point: [Real; 3], direction: [Real; 3] },
    Circle { centre: [Real; 3], radius: Real, axis: [Real; 3] },
    General { group: String, order: usize, symmetries: Vec<SymmetryRecord> },
}

impl ShapeRecord {
    fn of(analysis: &Analysis) -> Self {
        match analysis.shape() {
            Shape::Point { at } => Self::Point { point: Real::each(at) },
            Shape::Line { point, direction } => {
                Self::Line { point: Real::each(point), direction: Real::each(direction) }
            }
            Shape::Circle { centre, radius, axis } => Self::Circle {
                centre: Real::each(centre),
                radius: Real::of(radius),
                axis: Real::each(axis),
            },
            Shape::General(group) => Self::General {
                group: group.to_string(),
                order: group.order(),
                symmetries: analysis.symmetries().iter().map(SymmetryRecord::of).collect(),
            },
        }
    }
}

#[derive(Serialize)]
struct SymmetryRecord {
    kind: &'static str,
    det: i8,
    order: usize,
    turn: String,
    #[serde(flatten)]
    isometry: Isometry,
    #[serde(skip_serializing_if = "Option::is_none")]
    point: Option<[Real; 3]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    direction: Option<[Real; 3]>,
}

impl SymmetryRecord {
    fn of(symmetry: &Symmetry) -> Self {
        let Element { kind, order, turn, point, direction } = &symmetry.element;
        let Phi { t0, xi, mobius, .. } = &symmetry.map.phi;
        let Similarity { det, q, b, .. } = &symmetry.map.similarity;
        Self {
            kind: match kind {
                Kind::Identity => "identity",
                Kind::HalfTurn => "half-turn",
                Kind::Rotation => "rotation",
                Kind::Reflection => "reflection",
                Kind::Inversion => "inversion",
                Kind::RotatoryReflection => "rotatory-reflection",
            },
            det: *det,
            order: *order,
            turn: turn.to_string(),
            isometry: Isometry::new(*t0, xi, mobius, q, b),
            point: point.as_ref().map(Real::each),
            direction: direction.as_ref().map(Real::each),
        }
    }
}
