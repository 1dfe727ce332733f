//! What the user changes about the selected curve: the values of its free constants, and the
//! tolerance within which it is measured.

use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::App;
use super::cursor::cycled;
use crate::answer::{Answer, Options};
use crate::diagnostic::Diagnostic;
use crate::library::Entry;
use crate::tui::work::{AnalysedCurve, Shared};

/// A constant steps through the multiples of one over this.
const STEPS_IN_ONE: i64 = 2;

/// Settings that take the place of an entry's own.
#[derive(Clone, Default, PartialEq)]
pub(in crate::tui) struct Overrides {
    /// A name without a value is free.
    values: Vec<(String, Option<String>)>,
    tolerance: Option<f64>,
    /// An entry and its answer at another rung of the ladder, which spares measuring it again.
    other_rung: Option<(Shared<Entry>, Shared<AnalysedCurve>)>,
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
    constant: usize,
    /// A tolerance for each rung. It is kept while the next answer is on its way, for a held key.
    ladder: Vec<f64>,
    rung: usize,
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

impl App {
    pub(super) fn free_names(&self) -> &[String] {
        self.results.facts.get().map_or(&[], |facts| &facts.free_names)
    }

    /// The selected curve as it is shown.
    pub(super) fn adjusted_entry(&self) -> Option<Entry> {
        Some(self.adjustments.overrides.apply(&self.catalog().selected_item()?.entry))
    }

    pub(super) fn leaves_a_constant_free(&self) -> bool {
        let is_free =
            |entry: Entry| self.free_names().iter().any(|name| entry.value(name).is_none());
        self.adjusted_entry().is_some_and(is_free)
    }

    /// The name of the selected constant, and its value unless it is free.
    pub(in crate::tui) fn selected_constant(&self) -> Option<(&str, Option<String>)> {
        let names = self.free_names();
        let name = names.get(self.adjustments.constant).or(names.first())?;
        Some((name, self.adjusted_entry()?.value(name).map(str::to_owned)))
    }

    pub(super) fn select_next_constant(&mut self) {
        self.adjustments.constant = cycled(self.adjustments.constant, 1, self.free_names().len());
    }

    /// A free constant starts from the value that the picture uses for it.
    pub(super) fn step_constant(&mut self, by: isize) {
        let Some((name, value)) = self.selected_constant() else { return };
        let pictured = || {
            let values = self.results.answer()?.free_values();
            values.into_iter().find(|(free, _)| free == name)?.1.to_f64()
        };
        let start = value.map_or_else(pictured, |value| number_in(&value)).unwrap_or(1.5);
        let steps = start * STEPS_IN_ONE as f64;
        let next = (if by > 0 { steps.floor() } else { steps.ceil() } + by as f64) as i64;
        self.set_constant(Some(BigRational::new(next.into(), STEPS_IN_ONE.into()).to_string()));
    }

    pub(super) fn set_constant(&mut self, value: Option<String>) {
        let Some(name) = self.selected_constant().map(|(name, _)| name.to_owned()) else { return };
        let own = self.catalog().selected_item().and_then(|item| item.entry.value(&name));
        let is_own = own == value.as_deref();
        let values = &mut self.adjustments.overrides.values;
        values.retain(|(other, _)| *other != name);
        values.extend((!is_own).then_some((name, value)));
        self.adjustments.overrides.other_rung = None;
        self.select_first_symmetry();
    }

    pub(super) fn climb(&mut self, by: isize) {
        let Some(rung) = self.adjustments.rung_at(by) else { return };
        self.adjustments.rung = rung;
        let entry = self.catalog().selected_item().map(|item| item.entry.clone());
        let shown = entry.zip(self.results.curve().cloned());
        let overrides = &mut self.adjustments.overrides;
        overrides.other_rung = shown.or(overrides.other_rung.take());
        overrides.tolerance = Some(self.adjustments.ladder[rung]);
        self.select_first_symmetry();
    }

    pub(super) fn set_tolerance(&mut self, tolerance: Option<f64>) {
        let overrides = &mut self.adjustments.overrides;
        (overrides.tolerance, overrides.other_rung) = (tolerance, None);
        self.select_first_symmetry();
    }
}

/// The value of a fraction or a decimal.
fn number_in(text: &str) -> Option<f64> {
    text.parse::<BigRational>().map_or_else(|_| text.parse().ok(), |fraction| fraction.to_f64())
}
