//! The searches for the symmetries of a curve over Q, in each geometry.

use std::sync::{Arc, OnceLock};

use super::field::{FieldMaps, SpannedCurve};
use super::pair::CurvePair;
use super::search::{Isometries, Solutions, SymmetrySearch, Unlisted};
use super::{Collineation, PreparedCurve, Shape, Symmetry};
use crate::algebra::modular::Primes;
use crate::curve::{Proper, RationalCurve};
use crate::group::{Geometry, ProjectiveGroup};

/// A curve over Q, and its proved symmetries before they are written out in numbers.
#[derive(Debug)]
pub(super) struct SearchOverQ {
    pub(super) proper: Proper,
    pub(super) curve: PreparedCurve,
    /// There are none for a point, a line or a circle.
    pub(super) isometries: Option<Isometries>,
    t0: Option<i64>,
    traces_whole_curve: OnceLock<bool>,
    /// The affine symmetries, and the projective ones.
    projective: [OnceLock<(ProjectiveGroup, ProjectiveMaps)>; 2],
}

#[derive(Debug)]
enum ProjectiveMaps {
    OverQ(Solutions),
    /// The maps that the search over the constants found, or none for a continuous group.
    Listed(Vec<Collineation>),
}

impl SearchOverQ {
    pub(super) fn run(input: &RationalCurve, t0: Option<i64>) -> (Self, Shape) {
        let proper = input.proper();
        let curve = PreparedCurve::new(proper.curve.clone());
        let (shape, isometries) = match curve.degenerate_shape() {
            Some(shape) => (shape, None),
            None => {
                let isometries = Isometries::of(&curve, t0);
                (Shape::General(isometries.group), Some(isometries))
            }
        };
        let (traces_whole_curve, projective) = Default::default();
        (Self { proper, curve, isometries, t0, traces_whole_curve, projective }, shape)
    }

    pub(super) fn traces_whole_curve(&self) -> bool {
        *self.traces_whole_curve.get_or_init(|| self.proper.traces_whole_curve())
    }

    /// The curve as the search over the constants takes it.
    pub(super) fn over_field(&self) -> Arc<SpannedCurve> {
        Arc::new(SpannedCurve::new((&self.curve.rational).into()))
    }

    pub(super) fn symmetries(&self) -> Vec<Symmetry> {
        let Some(isometries) = &self.isometries else { return Vec::new() };
        let (order, axis) = (isometries.group.order(), isometries.main_axis(&self.curve));
        let maps = isometries.solutions.maps(CurvePair::twice(&self.curve), self.t0);
        maps.into_iter().map(|map| Symmetry::classify(map, None, order, axis.as_ref())).collect()
    }

    /// The symmetries in a geometry, if they are finitely many and were proved over Q.
    pub(super) fn solutions(&self, geometry: Geometry) -> Option<&Solutions> {
        if geometry == Geometry::Euclidean {
            return Some(&self.isometries.as_ref()?.solutions);
        }
        match &self.projective(geometry).1 {
            ProjectiveMaps::OverQ(solutions) => Some(solutions),
            ProjectiveMaps::Listed(_) => None,
        }
    }

    /// The residue of a number that all curves of one shape share, if the first prime shows it.
    pub(super) fn fingerprint(&self, geometry: Geometry) -> Option<u32> {
        match self.solutions(geometry)?.fourier() {
            Some(fourier) if geometry == Geometry::Euclidean => fourier.fingerprint(),
            _ => self.curve.covariants(geometry, Primes::first()).fingerprint(),
        }
    }

    pub(super) fn projective_group(&self, geometry: Geometry) -> &ProjectiveGroup {
        &self.projective(geometry).0
    }

    pub(super) fn collineations(&self, geometry: Geometry) -> Vec<Collineation> {
        match &self.projective(geometry).1 {
            ProjectiveMaps::OverQ(all) => all.collineations(CurvePair::twice(&self.curve), self.t0),
            ProjectiveMaps::Listed(maps) => maps.clone(),
        }
    }

    fn projective(&self, geometry: Geometry) -> &(ProjectiveGroup, ProjectiveMaps) {
        let finite = |count: usize, flips: usize| ProjectiveGroup::finite(count - flips, flips > 0);
        self.projective[usize::from(geometry == Geometry::Projective)].get_or_init(|| {
            let search = SymmetrySearch { curve: &self.curve, geometry, t0: self.t0 };
            match search.projective(self.solutions(Geometry::Euclidean)) {
                Ok(all) => (finite(all.count(), all.count_flips()), ProjectiveMaps::OverQ(all)),
                Err(Unlisted::Continuous(monomial)) => {
                    (ProjectiveGroup::Continuous(monomial), ProjectiveMaps::Listed(Vec::new()))
                }
                Err(Unlisted::NeedsRadicals) => {
                    let curve = self.over_field();
                    let all = FieldMaps::between([Arc::clone(&curve), curve], geometry);
                    let maps = all.expect("the identity is a symmetry").collineations();
                    let flips = maps.iter().filter(|map| map.phi.is_flip()).count();
                    (finite(maps.len(), flips), ProjectiveMaps::Listed(maps))
                }
            }
        })
    }
}
