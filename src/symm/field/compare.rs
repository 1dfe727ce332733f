//! The maps between two curves of which at least one needs the constants.

use std::sync::Arc;

use super::expansion::Expansion;
use super::matrices::{Matrices, written};
use super::phi::{phi, phis};
use super::kept_pair::PairUse;
use super::span::SpannedCurve;
use super::turns::FieldTurns;
use crate::group::Geometry;
use crate::symm::analysis::Engine;
use crate::symm::compare::{Alike, Equivalent};
use crate::symm::{Analysis, Collineation, Map};

/// The proved maps between two curves, before they are written out in numbers.
struct Matches {
    curves: [Arc<SpannedCurve>; 2],
    found: Vec<FieldTurns>,
}

impl Matches {
    fn search(analyses: [&Analysis; 2], geometry: Geometry) -> Option<Self> {
        let curves = analyses.map(|analysis| match &analysis.engine {
            Engine::Field(found) => Arc::clone(&found.curve),
            Engine::Rational(_) => Arc::new(SpannedCurve::new(analysis.curve().over_field())),
        });
        let [source, target] = curves.each_ref().map(|curve| frames(curve, geometry));
        let sizes = curves.each_ref().map(|curve| (curve.degree(), curve.dimension()));
        let source = source.take(usize::from(sizes[0] == sizes[1])).next()?;
        let mut found: Vec<_> =
            target.flat_map(|target| FieldTurns::both(&source, &target, geometry)).flatten().collect();
        if found.first()?.equation.exponent == 0 {
            found.truncate(1);
        }
        Some(Self { curves, found })
    }

    fn are_infinitely_many(&self) -> bool {
        self.found[0].equation.exponent == 0
    }

    fn curves(&self) -> [&SpannedCurve; 2] {
        self.curves.each_ref().map(|curve| &**curve)
    }

    fn similarities(&self) -> Vec<Map> {
        let mut phis = phis(&self.found, self.curves(), None).into_iter();
        let mut maps = Vec::new();
        for turns in &self.found {
            let matrices = Matrices::of(turns, self.curves());
            let scale = matrices.scale(&turns.factor(0));
            for (index, phi) in (0..turns.count).zip(&mut phis) {
                let all = matrices.similarities(&turns.factor(index), &scale);
                maps.extend(
                    all.iter()
                        .map(|own| Map { phi: phi.clone(), similarity: written(own, &scale) }),
                );
            }
        }
        maps
    }

    /// One direct map between two points, two lines or two circles.
    fn one_similarity(&self) -> Vec<Map> {
        let mut maps = if self.curves[0].dimension() == 1 {
            self.motions_of_lines()
        } else {
            self.similarities()
        };
        maps.retain(|map| map.similarity.det > 0);
        maps
    }

    /// Any two lines are congruent, with the factor that undoes the scale of c = 1.
    fn motions_of_lines(&self) -> Vec<Map> {
        let turns = &self.found[0];
        let matrices = Matrices::of(turns, self.curves());
        let exponent: i64 =
            turns.source.directions().map(|power| turns.source.exponent(power)).sum();
        let factor = matrices.scale(&turns.factor(0)).pow(-exponent);
        let (mobius, scale) = (turns.mobius(&factor), matrices.scale(&factor));
        let t0 = if (&mobius[2].scale(2, 1) + &mobius[3]).is_zero() { 3 } else { 2 };
        let all = matrices.similarities(&factor, &scale);
        all.iter()
            .map(|own| Map { phi: phi(&mobius, t0), similarity: written(own, &scale) })
            .collect()
    }

    fn collineations(&self) -> Vec<Collineation> {
        let matrices = self.found.iter().flat_map(|turns| {
            let matrices = Matrices::of(turns, self.curves());
            (0..turns.count).map(move |index| matrices.collineation(&turns.factor(index)))
        });
        let all = phis(&self.found, self.curves(), None).into_iter().zip(matrices);
        all.map(|(phi, matrix)| Collineation { phi, matrix, order: None, isometry: None }).collect()
    }
}

/// The frames of a curve. A map takes the first of one curve to one of those of the other.
fn frames(curve: &SpannedCurve, geometry: Geometry) -> impl Iterator<Item = Arc<Expansion>> {
    let own = curve.own_frame(geometry);
    let pairs = own
        .is_none()
        .then_some(())
        .into_iter()
        .flat_map(move |()| curve.pairs(geometry, PairUse::TwoCurves));
    own.into_iter()
        .chain(pairs.map(|pair| Expansion::of(pair, curve.real_forms(), &curve.rows)))
        .map(Arc::new)
}

/// The similarities between two curves of one shape, if there are any.
pub(in crate::symm) fn similarities(curves: [&Analysis; 2]) -> Option<Alike> {
    let found = Matches::search(curves, Geometry::Euclidean)?;
    Some(match found.are_infinitely_many() {
        true => Alike::new(curves, true, move || found.one_similarity()),
        false => Alike::new(curves, false, move || found.similarities()),
    })
}

/// The affine or projective maps between two curves, if there are any.
pub(in crate::symm) fn equivalences(
    curves: [&Analysis; 2],
    geometry: Geometry,
) -> Option<Equivalent> {
    let found = Matches::search(curves, geometry)?;
    Some(Equivalent::new(curves, found.are_infinitely_many(), move || found.collineations()))
}
