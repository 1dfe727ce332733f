//! Sorting many curves into classes of one shape without trying every pair.

use std::collections::HashMap;
use std::sync::Arc;

use super::{Comparison, compare};
use crate::symm::{Analysis, PointGroup};

/// Dimension, degree and group, which similar curves share exactly.
type Outline = (usize, usize, Option<PointGroup>);

/// The first curve of each class, with its number, by fingerprint.
///
/// Similar curves that both have a fingerprint have the same. One without may be like any other.
type Firsts = HashMap<Option<u32>, Vec<(usize, Arc<Analysis>)>>;

#[derive(Debug, Default)]
pub(crate) struct Classifier {
    added: usize,
    classes: HashMap<Outline, Firsts>,
}

impl Classifier {
    /// Takes the next curve. If an earlier one has its shape, returns the earliest, counted from 0
    /// in the order of adding, and the comparison with that one first.
    pub(crate) fn add(&mut self, curve: Arc<Analysis>) -> Option<(usize, Comparison)> {
        let (subject, number) = (&curve.subject, self.added);
        let fingerprint = curve.found.as_ref().and_then(|found| found.fingerprint(subject));
        let firsts =
            self.classes.entry((subject.dimension, subject.degree, curve.group())).or_default();
        let rivals: Vec<_> = match fingerprint {
            Some(_) => [fingerprint, None].iter().filter_map(|key| firsts.get(key)).collect(),
            None => firsts.values().collect(),
        };
        let mut comparisons =
            rivals.into_iter().flatten().map(|(number, first)| (*number, compare(first, &curve)));
        let found = comparisons.find(|(_, comparison)| matches!(comparison, Comparison::Alike(_)));
        if found.is_none() {
            firsts.entry(fingerprint).or_default().push((number, curve));
        }
        self.added += 1;
        found
    }
}
