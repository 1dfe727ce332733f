//! Sorting many curves into classes of one shape without trying every pair.

use std::collections::HashMap;
use std::sync::Arc;

use super::equivalence::proved_over_q;
use super::{Comparison, Relation, compare_in};
use crate::algebra::modular::Primes;
use crate::group::Geometry;
use crate::symm::Analysis;

/// Dimension, degree and the name of the group, which the curves of a class share exactly.
type Outline = (usize, usize, Option<String>);

/// The first curve of each class, with its number, by fingerprint.
///
/// Similar curves that both have a fingerprint have the same. One without may be like any other.
type Firsts = HashMap<Option<u32>, Vec<(usize, Arc<Analysis>)>>;

#[derive(Debug, Default)]
pub(crate) struct Classifier {
    geometry: Geometry,
    added: usize,
    classes: HashMap<Outline, Firsts>,
}

impl Classifier {
    pub(crate) fn new(geometry: Geometry) -> Self {
        Self { geometry, ..Self::default() }
    }

    /// Takes the next curve. If an earlier one has its shape, returns the earliest, counted from 0
    /// in the order of adding, and the comparison with that one first.
    pub(crate) fn add(&mut self, curve: Arc<Analysis>) -> Option<(usize, Comparison)> {
        let (geometry, number) = (self.geometry, self.added);
        let (group, fingerprint) = match geometry {
            Geometry::Euclidean => (
                curve.group().map(|group| group.to_string()),
                curve.over_q().and_then(|own| own.found.as_ref()?.fingerprint(&own.curve)),
            ),
            _ => {
                let own = proved_over_q(&curve, geometry).and(curve.over_q());
                let covariants = own.map(|own| own.curve.covariants(geometry, Primes::first()));
                let group = curve.projective_group(geometry).to_string();
                (Some(group), covariants.and_then(|own| own.fingerprint()))
            }
        };
        let outline = (curve.dimension(), curve.algebraic_degree(), group);
        let firsts = self.classes.entry(outline).or_default();
        let rivals: Vec<_> = match fingerprint {
            Some(_) => [fingerprint, None].iter().filter_map(|key| firsts.get(key)).collect(),
            None => firsts.values().collect(),
        };
        let mut comparisons = rivals
            .into_iter()
            .flatten()
            .map(|(number, first)| (*number, compare_in(first, &curve, geometry)));
        let found =
            comparisons.find(|(_, comparison)| comparison.relation() != Relation::Different);
        if found.is_none() {
            firsts.entry(fingerprint).or_default().push((number, curve));
        }
        self.added += 1;
        found
    }
}
