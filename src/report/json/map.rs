//! The fields of a symmetry, or of a map between two curves.

use super::writer::{JsonWriter, finite};
use crate::algebra::checkpoint;
use crate::answer::{Answer, Map};
use crate::group::Kind;
use crate::symm::Phi;

/// The fields that apply to a map between the `curves`. Only a symmetry has an order.
pub(super) fn map_fields(out: &mut JsonWriter, map: &Map, curves: [&Answer; 2]) {
    checkpoint();
    // An affine or projective map is given by its matrix alone, even if it is an isometry.
    let similarity = map.similarity().filter(|_| map.matrix().is_none());
    let element = map.element().filter(|_| map.matrix().is_none());
    out.optional("kind", element.map(|element| kind_name(element.kind)));
    if let Some(similarity) = similarity.filter(|_| map.order().is_none()) {
        out.number("scale", &similarity.scale);
    }
    out.optional("det", similarity.map(|similarity| similarity.det));
    out.optional("order", map.order());
    out.optional("turn", element.map(|element| element.turn.to_string()));
    if let Some(phi) = map.phi() {
        phi_fields(out, phi);
    }
    if let Some(similarity) = similarity {
        out.matrix("Q", &similarity.q);
        out.vector("b", &similarity.b);
    }
    if let Some(point) = element.and_then(|element| element.point.as_ref()) {
        out.vector("point", point);
    }
    if let Some(direction) = element.and_then(|element| element.direction.as_ref()) {
        out.vector("direction", direction);
    }
    if let Some(matrix) = map.matrix() {
        out.matrix("matrix", matrix);
        out.optional("isometry", map.order().map(|_| map.element().is_some()));
    }
    // A parameter that passes each point more than once has no one image.
    let is_proper = |curve: &Answer| curve.analysis().is_some_and(|own| own.tracing_index() == 1);
    let image = map.phi().and_then(|phi| phi.input_map.as_ref());
    let image = image.filter(|_| curves.into_iter().all(is_proper));
    out.optional("input_map", image.map(ToString::to_string));
    out.optional("deviation", map.deviation());
}

/// ξ = φ(t₀), and the coefficients of φ.
pub(super) fn phi_fields(out: &mut JsonWriter, Phi { t0, xi, mobius, .. }: &Phi) {
    out.object("xi", &|out| {
        let (low, high) = xi.interval();
        out.field("polynomial", xi.polynomial().to_string());
        out.field("interval", [low, high].map(ToString::to_string));
        out.field("approx", finite(xi.approx()));
        out.field("t0", *t0);
    });
    out.vector("mobius", mobius);
}

fn kind_name(kind: Kind) -> &'static str {
    match kind {
        Kind::Identity => "identity",
        Kind::HalfTurn => "half-turn",
        Kind::Rotation => "rotation",
        Kind::Reflection => "reflection",
        Kind::Inversion => "inversion",
        Kind::RotatoryReflection => "rotatory-reflection",
    }
}
