//! Sorting many curves into classes of one shape without trying every pair.

use std::collections::HashMap;
use std::sync::Arc;

use super::comparison::{Comparison, compare_in};
use crate::group::{Geometry, Relation};
use crate::symm::Analysis;

/// Dimension, degree and the name of the group, which the curves of a class share exactly.
type Outline = (usize, usize, Option<String>);

/// The first curve of each class, with its number, by fingerprint.
///
/// Similar curves that both have a fingerprint have the same. One without may be like any other.
type Representatives = HashMap<Option<u32>, Vec<(usize, Arc<Analysis>)>>;

#[derive(Debug, Default)]
pub(crate) struct Classifier {
    geometry: Geometry,
    added: usize,
    classes: HashMap<Outline, Representatives>,
}

impl Classifier {
    pub(crate) fn new(geometry: Geometry) -> Self {
        Self { geometry, ..Self::default() }
    }

    /// Takes the next curve. If an earlier one has its shape, returns the earliest, counted from 0
    /// in the order of adding, and the comparison with that one first.
    pub(crate) fn add(&mut self, curve: Arc<Analysis>) -> Option<(usize, Comparison)> {
        let (geometry, number) = (self.geometry, self.added);
        let fingerprint = curve.over_q().and_then(|search| search.fingerprint(geometry));
        let group = match geometry {
            Geometry::Euclidean => curve.group().map(|group| group.to_string()),
            _ => Some(curve.projective_group(geometry).to_string()),
        };
        let outline = (curve.dimension(), curve.algebraic_degree(), group);
        let representatives = self.classes.entry(outline).or_default();
        let candidates: Vec<_> = match fingerprint {
            Some(_) => {
                [fingerprint, None].iter().filter_map(|key| representatives.get(key)).collect()
            }
            None => representatives.values().collect(),
        };
        let mut comparisons = candidates
            .into_iter()
            .flatten()
            .map(|(number, first)| (*number, compare_in(first, &curve, geometry)));
        let earliest =
            comparisons.find(|(_, comparison)| comparison.relation() != Relation::Different);
        if earliest.is_none() {
            representatives.entry(fingerprint).or_default().push((number, curve));
        }
        self.added += 1;
        earliest
    }
}
