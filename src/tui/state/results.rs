//! Everything computed about the selected curve. Only what the tab on screen needs is asked for.

use super::adjustments::Overrides;
use super::step_run::StepRun;
use crate::answer::{Answer, Options};
use crate::diagnostic::Diagnostic;
use crate::figure::{Contours, CurveModel, Window, ZeroSet};
use crate::library::Entry;
use crate::report::{Style, Table};
use crate::symm::Steps;
use crate::tui::content::{MapOwner, Topic};
use crate::tui::layout::Tab;
use crate::tui::work::{AnalysedCurve, ComparedPair, Derived, Shared, Waker};

/// Samples across the window for the branches of a zero set that are not Möbius maps: about one
/// for each Braille dot of a large pane.
const CONTOUR_RESOLUTION: usize = 300;

/// A value that the input may not admit.
type Fallible<K, V> = Derived<K, Result<Shared<V>, Shared<Diagnostic>>>;

/// All that an answer depends on.
pub(in crate::tui) type Question = (Shared<Entry>, Overrides, Options);

/// What the text of an entry tells, even if it gets no answer.
pub(super) struct EntryFacts {
    pub(super) free_names: Vec<String>,
    pub(super) has_text: bool,
}

/// A curve, and its steps so far if its zero set comes from them.
type ZeroSetSource = (Shared<AnalysedCurve>, Option<Shared<Steps>>);

pub(in crate::tui) struct SelectionResults {
    pub(in crate::tui) selected: Fallible<Question, AnalysedCurve>,
    pub(super) facts: Derived<Shared<Entry>, EntryFacts>,
    /// The symmetries, or on the Compare tab the maps.
    pub(in crate::tui) table: Derived<(MapOwner, Style), Table>,
    pub(in crate::tui) model: Derived<Shared<AnalysedCurve>, Shared<CurveModel>>,
    pub(in crate::tui) step_run: StepRun,
    pub(in crate::tui) zero_set: Derived<ZeroSetSource, Option<Shared<ZeroSet>>>,
    pub(in crate::tui) contours: Derived<(Shared<ZeroSet>, Window), Contours>,
    pub(in crate::tui) marked: Fallible<Question, AnalysedCurve>,
    pub(in crate::tui) pair: Fallible<[Shared<AnalysedCurve>; 2], ComparedPair>,
    pub(in crate::tui) pair_model:
        Derived<(Shared<ComparedPair>, Option<usize>), Shared<CurveModel>>,
}

impl SelectionResults {
    pub(super) fn new(waker: &Waker) -> Self {
        let analyse = |(entry, overrides, options): &Question| {
            overrides.analyse(entry, *options).map(Shared::new).map_err(Shared::new)
        };
        Self {
            selected: Derived::new("analysis", waker, analyse),
            facts: Derived::new("entry", waker, |entry| EntryFacts {
                free_names: entry.understood().map(|input| input.free).unwrap_or_default(),
                has_text: !entry.text().is_empty(),
            }),
            table: Derived::new("table", waker, |(owner, style)| owner.table(*style)),
            model: Derived::new("samples", waker, |curve| curve.model()),
            step_run: StepRun::new(waker),
            zero_set: Derived::new("zero set", waker, |(curve, steps)| {
                ZeroSet::of(&curve.answer, steps.as_deref().unwrap_or(&Steps::default()))
                    .map(Shared::new)
            }),
            contours: Derived::new("contours", waker, |(set, window)| {
                set.trace(window, CONTOUR_RESOLUTION)
            }),
            marked: Derived::new("marked", waker, analyse),
            pair: Derived::new("comparison", waker, |curves| {
                ComparedPair::of(curves.clone()).map(Shared::new).map_err(Shared::new)
            }),
            pair_model: Derived::new("pair", waker, |(pair, map)| Shared::new(pair.model(*map))),
        }
    }

    pub(in crate::tui) fn curve(&self) -> Option<&Shared<AnalysedCurve>> {
        self.selected.value()
    }

    pub(in crate::tui) fn answer(&self) -> Option<&Answer> {
        Some(&self.curve()?.answer)
    }

    pub(in crate::tui) fn zero_set(&self) -> Option<&Shared<ZeroSet>> {
        self.zero_set.get()?.as_ref()
    }

    pub(super) fn map_owner(&self, tab: Tab) -> Option<MapOwner> {
        match tab {
            Tab::Symmetries => self.curve().cloned().map(MapOwner::Curve),
            Tab::Compare => self.pair.value().cloned().map(MapOwner::Pair),
            Tab::Steps | Tab::ZeroSet | Tab::Curve => None,
        }
    }

    pub(super) fn is_busy(&self) -> bool {
        self.selected.is_busy()
            || self.facts.is_busy()
            || self.table.is_busy()
            || self.model.is_busy()
            || self.step_run.is_busy()
            || self.zero_set.is_busy()
            || self.contours.is_busy()
            || self.marked.is_busy()
            || self.pair.is_busy()
            || self.pair_model.is_busy()
    }
}

impl<K: Clone + PartialEq + Send + 'static, V: Send + Sync + 'static> Fallible<K, V> {
    pub(in crate::tui) fn value(&self) -> Option<&Shared<V>> {
        self.get()?.as_ref().ok()
    }

    /// What to show in place of a value that was refused, or whose worker broke off.
    pub(super) fn failure(&self, advice: &dyn Fn() -> Vec<&'static str>) -> Option<Topic> {
        match self.get() {
            Some(outcome) => Some(Topic::Refusal(outcome.as_ref().err()?.clone(), advice())),
            None => Some(Topic::Failure(self.error()?.to_owned())),
        }
    }
}
