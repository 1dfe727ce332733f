//! The search for the maps from one curve to another, over the constants.

use std::sync::Arc;

use super::expansion::Expansion;
use super::kept_pair::PairUse;
use super::matrices::Matrices;
use super::numbers::{collineations, similarities, similarity};
use super::phi::phi;
use super::span::SpannedCurve;
use super::turns::FieldTurns;
use crate::group::Geometry;
use crate::symm::{Collineation, Map};

/// The proved maps between two curves, before they are written out in numbers.
#[derive(Debug)]
pub(in crate::symm) struct FieldMaps {
    curves: [Arc<SpannedCurve>; 2],
    /// There is at least one.
    turns: Vec<FieldTurns>,
}

impl FieldMaps {
    /// The maps between two curves of one degree and dimension, if there are any.
    pub(in crate::symm) fn between(
        curves: [Arc<SpannedCurve>; 2],
        geometry: Geometry,
    ) -> Option<Self> {
        let source = expansions(&curves[0], geometry).next()?;
        let mut turns: Vec<_> = expansions(&curves[1], geometry)
            .flat_map(|target| FieldTurns::both(&source, &target, geometry))
            .collect();
        if turns.first()?.equation.exponent == 0 {
            turns.truncate(1);
        }
        Some(Self { curves, turns })
    }

    pub(in crate::symm) fn are_infinitely_many(&self) -> bool {
        self.turns[0].equation.exponent == 0
    }

    fn curves(&self) -> [&SpannedCurve; 2] {
        self.curves.each_ref().map(|curve| &**curve)
    }

    /// Every similarity, or a direct one between two points, two lines or two circles.
    pub(in crate::symm) fn similarities(&self) -> Vec<Map> {
        let mut maps = match self.curves[0].dimension() {
            1 => self.motions_of_lines(),
            _ => similarities(&self.turns, self.curves(), None)
                .into_iter()
                .map(|(map, _)| map)
                .collect(),
        };
        maps.retain(|map| map.similarity.det > 0 || !self.are_infinitely_many());
        maps
    }

    /// Any two lines are congruent, by the c that undoes the scale which c = 1 has.
    fn motions_of_lines(&self) -> Vec<Map> {
        let turns = &self.turns[0];
        let matrices = Matrices::of(turns, self.curves());
        let factor = matrices.scale(&turns.factor(0)).pow(-turns.source.exponents().sum::<i64>());
        let (mobius, scale) = (turns.mobius(&factor), matrices.scale(&factor));
        let t0 = if (&mobius[2].scale(2, 1) + &mobius[3]).is_zero() { 3 } else { 2 };
        let (phi, all) = (phi(&mobius, t0), matrices.similarities(&factor, &scale));
        all.iter().map(|matrix| similarity(&phi, matrix, &scale)).collect()
    }

    pub(in crate::symm) fn collineations(&self) -> Vec<Collineation> {
        collineations(&self.turns, self.curves(), None)
    }
}

/// A map takes the first expansion of one curve to one of the expansions of the other.
fn expansions(curve: &SpannedCurve, geometry: Geometry) -> impl Iterator<Item = Arc<Expansion>> {
    let at_poles = Expansion::of_trigonometric(curve, geometry);
    let at_pairs =
        at_poles.is_none().then(|| Expansion::at_kept_pairs(curve, geometry, PairUse::TwoCurves));
    at_poles.into_iter().chain(at_pairs.into_iter().flatten()).map(Arc::new)
}
