//! What the user changes about the selected curve: the values of its free constants, and the
//! tolerance within which it is measured.

use crate::answer::{Answer, Options};
use crate::diagnostic::Diagnostic;
use crate::library::Entry;
use crate::tui::work::{AnalysedCurve, Shared};

/// Settings that take the place of an entry's own.
#[derive(Clone, Default, PartialEq)]
pub(in crate::tui) struct Overrides {
    /// A name without a value is free.
    pub(super) values: Vec<(String, Option<String>)>,
    pub(super) tolerance: Option<f64>,
    /// An entry and its answer at another rung of the ladder, which spares measuring it again.
    pub(super) other_rung: Option<(Shared<Entry>, Shared<AnalysedCurve>)>,
}

impl Overrides {
    pub(super) fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    pub(super) fn apply(&self, entry: &Entry) -> Entry {
        let assign = |entry: Entry, (name, value): &(String, Option<String>)| {
            entry.with_value(name, value.as_deref())
        };
        let entry = self.values.iter().fold(entry.clone(), assign);
        if self.tolerance.is_some() { entry.with_tolerance(self.tolerance) } else { entry }
    }

    pub(super) fn analyse(
        &self,
        entry: &Shared<Entry>,
        options: Options,
    ) -> Result<AnalysedCurve, Diagnostic> {
        match (&self.other_rung, self.tolerance) {
            (Some((same, curve)), Some(tolerance))
                if same == entry && curve.answer.options() == options =>
            {
                Ok(curve.answer.with_tolerance(tolerance).into())
            }
            _ => AnalysedCurve::of(&self.apply(entry), options),
        }
    }
}

#[derive(Default)]
pub(super) struct Adjustments {
    pub(super) overrides: Overrides,
    /// Which of the free constants is selected.
    pub(super) constant: usize,
    /// A tolerance for each rung. It is kept while the next answer is on its way, for a held key.
    pub(super) ladder: Vec<f64>,
    pub(super) rung: usize,
}

impl Adjustments {
    pub(super) fn note_ladder_of(&mut self, answer: &Answer) {
        self.ladder = answer.ladder().iter().map(|rung| rung.tolerance()).collect();
        self.rung = answer.measurement().map_or(0, |measurement| measurement.rung_index());
    }

    pub(super) fn has_ladder(&self) -> bool {
        !self.ladder.is_empty()
    }

    /// The rung that lies `by` rungs above the present one, if the ladder reaches there.
    pub(super) fn rung_at(&self, by: isize) -> Option<usize> {
        self.rung.checked_add_signed(by).filter(|&rung| rung < self.ladder.len())
    }
}
