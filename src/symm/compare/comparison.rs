//! The verdict on two curves.

use super::difference::Difference;
use super::matches::{Matches, ProvedMaps};
use crate::group::{Geometry, Relation};
use crate::symm::{Analysis, Collineation, Map};

#[derive(Debug)]
pub(crate) enum Comparison {
    Alike(Matches<Map>),
    Equivalent(Matches<Collineation>),
    Different(Difference),
}

impl Comparison {
    pub(crate) fn relation(&self) -> Relation {
        match self {
            Self::Alike(alike) => alike.relation(),
            Self::Equivalent(_) => Relation::Equivalent,
            Self::Different(_) => Relation::Different,
        }
    }
}

/// Compares two curves by invariants of rising cost, and proves every map between them. Free
/// constants take their stated values.
pub(crate) fn compare_in(first: &Analysis, second: &Analysis, geometry: Geometry) -> Comparison {
    let stated = [first, second].map(Analysis::at_stated_values);
    let curves = [stated[0].as_ref().unwrap_or(first), stated[1].as_ref().unwrap_or(second)];
    if let Some(difference) = Difference::first(curves, geometry) {
        return Comparison::Different(difference);
    }
    match (ProvedMaps::between(curves, geometry), geometry) {
        (Some(maps), Geometry::Euclidean) => Comparison::Alike(Matches::new(curves, maps)),
        (Some(maps), _) => Comparison::Equivalent(Matches::new(curves, maps)),
        (None, Geometry::Euclidean) => {
            Comparison::Different(Difference::Signature { planar: curves[0].is_planar() })
        }
        (None, _) => Comparison::Different(Difference::Marks(geometry)),
    }
}

/// Compares two curves in the Euclidean geometry.
pub(crate) fn compare(first: &Analysis, second: &Analysis) -> Comparison {
    compare_in(first, second, Geometry::Euclidean)
}
