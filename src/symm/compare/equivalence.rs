//! Whether an affine or a projective map takes one curve to another.

use super::{Comparison, Difference, Equivalent};
use crate::group::{Geometry, ProjectiveGroup};
use crate::symm::analysis::ProjectiveMaps;
use crate::symm::pair::CurvePair;
use crate::symm::search::{MapsBetween, Found, maps_between};
use crate::symm::{Analysis, field};

/// Compares two curves by invariants of rising cost, and proves every map between them.
pub(super) fn equivalence(curves: [&Analysis; 2], geometry: Geometry) -> Comparison {
    if let Some(difference) = first_difference(curves, geometry) {
        return Comparison::Different(difference);
    }
    let found = match curves.map(|curve| proved_over_q(curve, geometry)) {
        [Some(first), Some(second)] => over_q(curves, [first, second], geometry),
        _ => field::equivalences(curves, geometry),
    };
    found.map_or(Comparison::Different(Difference::Marks(geometry)), Comparison::Equivalent)
}

fn first_difference(curves: [&Analysis; 2], geometry: Geometry) -> Option<Difference> {
    let (spans, degrees) =
        (curves.map(Analysis::dimension), curves.map(Analysis::algebraic_degree));
    if spans[0] != spans[1] {
        return Some(Difference::Span(spans));
    }
    if degrees[0] != degrees[1] {
        return Some(Difference::Degree(degrees));
    }
    match curves.map(|curve| curve.projective_group(geometry)) {
        [first, second] if first == second => None,
        [ProjectiveGroup::Continuous(first), ProjectiveGroup::Continuous(second)] => {
            Some(Difference::Monomial([first, second].map(ToString::to_string)))
        }
        groups => Some(Difference::ProjectiveGroup(geometry, groups.map(ToString::to_string))),
    }
}

/// The finitely many symmetries of a curve, if the search over Q proved them.
pub(super) fn proved_over_q(curve: &Analysis, geometry: Geometry) -> Option<&Found> {
    match &curve.over_q()?.projective(curve, geometry).1 {
        ProjectiveMaps::Proved(found) => Some(found),
        ProjectiveMaps::Written(_) => None,
    }
}

fn over_q(curves: [&Analysis; 2], found: [&Found; 2], geometry: Geometry) -> Option<Equivalent> {
    let (source, target) = (curves[0].over_q()?.curve.clone(), curves[1].over_q()?.curve.clone());
    match maps_between(CurvePair::of(&source, &target).in_geometry(geometry), found) {
        MapsBetween::Different => None,
        MapsBetween::NeedsRadicals => field::equivalences(curves, geometry),
        MapsBetween::Proved(solutions) => Some(Equivalent::new(curves, false, move || {
            solutions.collineations(CurvePair::of(&source, &target), None)
        })),
    }
}
