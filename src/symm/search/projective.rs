//! The affine or projective symmetries of a curve, and their group.

use super::symmetries::{SymmetrySearch, Unlisted};
use super::{Found, Isometries};
use crate::algebra::ZPoly;
use crate::group::{Geometry, ProjectiveGroup};
use crate::symm::PreparedCurve;
use crate::symm::marks::Form;

/// The group of a curve and, if that is finite, its proved maps. It is `None` for a point, and
/// where the maps need radicals. The `isometries`, if they are finitely many, may show the way.
pub(in crate::symm) fn projective_symmetries(
    curve: &PreparedCurve,
    geometry: Geometry,
    isometries: Option<&Isometries>,
    t0: Option<i64>,
) -> Option<(ProjectiveGroup, Option<Found>)> {
    if curve.dimension == 0 {
        return None;
    }
    let degree = curve.degree_of_marks(geometry);
    if degree < 3 {
        // Lines, conics and twisted cubics have a constant Wronskian.
        let poles = if degree == 0 { ZPoly::one() } else { curve.forms().denominator.clone() };
        let marks = Form { poly: poles, degree }.squarefree_part();
        return Some((ProjectiveGroup::Continuous(curve.monomial(&marks, geometry)), None));
    }
    let search = SymmetrySearch { curve, geometry, t0 };
    let by_rotation = isometries.and_then(|own| search.by_turns(own.maps.fourier()?.clone()));
    match by_rotation.map_or_else(|| search.run(), Ok) {
        Ok(found) => {
            let flips = found.solutions.count_flips();
            Some((ProjectiveGroup::finite(found.solutions.count() - flips, flips > 0), Some(found)))
        }
        Err(Unlisted::Continuous(monomial)) => Some((ProjectiveGroup::Continuous(monomial), None)),
        Err(Unlisted::NeedsRadicals) => None,
    }
}
