//! What the keys for free constants and for the tolerance do.

use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::App;
use super::cursor::cycled;
use crate::library::Entry;

/// A constant steps through the multiples of one over this.
const STEPS_IN_ONE: i64 = 2;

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
