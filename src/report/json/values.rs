//! Numbers, roots and maps in JSON.

use serde::Serialize;

use crate::algebra::{self, Number, checkpoint};
use crate::answer::{Answer, Map};
use crate::group::Kind;

#[derive(Serialize)]
pub(super) struct Real {
    /// A measured number has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    exact: Option<String>,
    approx: f64,
}

impl Real {
    pub(super) fn of(number: &Number) -> Self {
        Self::new(number, false)
    }

    pub(super) fn new(number: &Number, is_measured: bool) -> Self {
        Self { exact: (!is_measured).then(|| number.to_string()), approx: finite(number.approx()) }
    }

    pub(super) fn all(numbers: &[Number], is_measured: bool) -> Vec<Self> {
        numbers.iter().map(|number| Self::new(number, is_measured)).collect()
    }

    pub(super) fn each<const N: usize>(numbers: &[Number; N]) -> [Self; N] {
        numbers.each_ref().map(Self::of)
    }
}

/// JSON has no infinity, so the largest `f64` stands for all that lie beyond it.
pub(super) fn finite(value: f64) -> f64 {
    value.clamp(f64::MIN, f64::MAX)
}

/// ξ = φ(t₀).
#[derive(Serialize)]
pub(super) struct Root {
    polynomial: String,
    interval: [String; 2],
    approx: f64,
    t0: i64,
}

impl Root {
    pub(super) fn new(t0: i64, root: &algebra::Root) -> Self {
        let (low, high) = root.interval();
        Self {
            polynomial: root.polynomial().to_string(),
            interval: [low, high].map(ToString::to_string),
            approx: finite(root.approx()),
            t0,
        }
    }
}

/// A symmetry or a map between two curves, with the fields that apply to it.
#[derive(Default, Serialize)]
pub(super) struct MapRecord {
    #[serde(skip_serializing_if = "Option::is_none")]
    kind: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    scale: Option<Real>,
    #[serde(skip_serializing_if = "Option::is_none")]
    det: Option<i8>,
    #[serde(skip_serializing_if = "Option::is_none")]
    order: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    turn: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    xi: Option<Root>,
    #[serde(skip_serializing_if = "Option::is_none")]
    mobius: Option<[Real; 4]>,
    #[serde(rename = "Q", skip_serializing_if = "Option::is_none")]
    q: Option<Vec<Vec<Real>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    b: Option<Vec<Real>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    matrix: Option<Vec<Vec<Real>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    point: Option<Vec<Real>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    direction: Option<Vec<Real>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    isometry: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    input_map: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    deviation: Option<f64>,
}

impl MapRecord {
    fn of(map: &Map) -> Self {
        checkpoint();
        let real = |row: &[Number]| Real::all(row, map.deviation().is_some());
        let similarity = map.similarity().filter(|_| map.matrix().is_none());
        Self {
            det: similarity.map(|similarity| similarity.det),
            order: map.order(),
            xi: map.phi().map(|phi| Root::new(phi.t0, &phi.xi)),
            mobius: map.mobius().map(Real::each),
            q: similarity.map(|similarity| similarity.q.iter().map(|row| real(row)).collect()),
            b: similarity.map(|similarity| real(&similarity.b)),
            matrix: map.matrix().map(|matrix| matrix.iter().map(|row| real(row)).collect()),
            input_map: map.phi().and_then(|phi| phi.input_map.as_ref()).map(ToString::to_string),
            deviation: map.deviation(),
            ..Self::default()
        }
    }

    pub(super) fn of_symmetry(map: &Map) -> Self {
        let Some(element) = map.element().filter(|_| map.matrix().is_none()) else {
            return Self { isometry: Some(map.element().is_some()), ..Self::of(map) };
        };
        let real = |vector: &[Number; 3]| Real::all(vector, map.deviation().is_some());
        Self {
            kind: Some(match element.kind {
                Kind::Identity => "identity",
                Kind::HalfTurn => "half-turn",
                Kind::Rotation => "rotation",
                Kind::Reflection => "reflection",
                Kind::Inversion => "inversion",
                Kind::RotatoryReflection => "rotatory-reflection",
            }),
            turn: Some(element.turn.to_string()),
            point: element.point.as_ref().map(real),
            direction: element.direction.as_ref().map(real),
            ..Self::of(map)
        }
    }

    /// A parameter that passes each point more than once has no one image.
    pub(super) fn for_inputs(self, curves: [&Answer; 2]) -> Self {
        let is_proper =
            |curve: &Answer| curve.analysis().is_some_and(|found| found.tracing_index() == 1);
        Self { input_map: self.input_map.filter(|_| curves.into_iter().all(is_proper)), ..self }
    }

    pub(super) fn between_curves(map: &Map) -> Self {
        let scale = map
            .similarity()
            .map(|similarity| Real::new(&similarity.scale, map.deviation().is_some()));
        Self { scale, ..Self::of(map) }
    }
}
