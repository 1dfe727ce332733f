//! Sorting answers of any kind into classes of one shape.

use std::sync::Arc;

use super::engines::proved;
use super::{Answer, Comparison, Finding};
use crate::diagnostic::Diagnostic;
use crate::symm;

/// Takes curves one by one, and tells for each whether an earlier one has its shape.
#[derive(Debug, Default)]
pub(crate) struct Classifier {
    added: usize,
    /// Sorts the proved answers without trying every pair.
    exact: Option<symm::Classifier>,
    /// For each curve that `exact` took, its number and, if it leads a class, its answer.
    proved: Vec<(usize, Option<Answer>)>,
    /// The measured curves that lead a class. No exact invariant holds for them.
    measured: Vec<(usize, Answer)>,
}

impl Classifier {
    /// The first curve of this one's class, counted from 0 among those that were added without an
    /// error, and the comparison with it. Measured curves are compared only with each other.
    pub(crate) fn add(
        &mut self,
        curve: &Answer,
    ) -> Result<Option<(usize, Comparison)>, Diagnostic> {
        let found = match &curve.0.finding {
            Finding::Proved(_, analysis) => {
                let exact =
                    self.exact.get_or_insert_with(|| symm::Classifier::new(curve.geometry()));
                let found = proved(|| exact.add(Arc::clone(analysis)))?;
                self.proved.push((self.added, found.is_none().then(|| curve.clone())));
                found.map(|(index, comparison)| {
                    let (number, first) = &self.proved[index];
                    let first = first.as_ref().expect("a class is known by its first curve");
                    (*number, Comparison::proved([first, curve], comparison))
                })
            }
            Finding::Measured(_) => {
                let compare = |(number, first): &(usize, Answer)| {
                    Some((*number, Comparison::of(first, curve).ok().filter(Comparison::is_alike)?))
                };
                let found = self.measured.iter().find_map(compare);
                self.measured.extend(found.is_none().then(|| (self.added, curve.clone())));
                found
            }
        };
        self.added += 1;
        Ok(found)
    }
}
