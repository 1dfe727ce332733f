//! Everything computed about the selected curve. Only what the tab on screen needs is asked for.

use std::sync::Arc;

use super::adjustments::Overrides;
use super::step_run::StepRun;
use crate::answer::{Answer, Options};
use crate::diagnostic::Diagnostic;
use crate::figure::{Contours, CurveModel, Window, ZeroSet};
use crate::library::Entry;
use crate::report::{Style, Table};
use crate::symm::Steps;
use crate::tui::content::MapOwner;
use crate::tui::layout::Tab;
use crate::tui::work::{AnalysedCurve, ComparedPair, Derived, Shared, Waker};

/// Samples across the window for the branches of a zero set that are not Möbius maps: about one
/// for each Braille dot of a large pane.
const CONTOUR_RESOLUTION: usize = 300;

/// A value that the input may not admit.
pub(in crate::tui) type Fallible<K, V> = Derived<K, Result<Shared<V>, Shared<Diagnostic>>>;

/// All that an answer depends on.
pub(in crate::tui) type Question = (Shared<Entry>, Overrides, Options);

/// What the text of an entry tells, even if it gets no answer.
pub(super) struct EntryFacts {
    pub(super) free_names: Vec<String>,
    pub(super) has_text: bool,
}

/// What the user's choices ask of the workers.
pub(super) struct Requests {
    pub(super) selected: Option<Question>,
    pub(super) marked: Option<Question>,
    pub(super) tab: Tab,
    pub(super) style: Style,
    /// Whether there is room for a figure.
    pub(super) has_figure: bool,
    pub(super) window: Option<Window>,
    /// The map that carries the marked curve onto the selected one in the figure.
    pub(super) carried_by: Option<usize>,
}

/// A curve, and its steps so far if its zero set comes from them.
type ZeroSetSource = (Shared<AnalysedCurve>, Option<Shared<Steps>>);

pub(in crate::tui) struct SelectionResults {
    pub(in crate::tui) selected: Fallible<Question, AnalysedCurve>,
    pub(super) facts: Derived<Shared<Entry>, EntryFacts>,
    /// The symmetries, or on the Compare tab the maps.
    pub(in crate::tui) table: Derived<(MapOwner, Style), Table>,
    pub(in crate::tui) model: Derived<Shared<AnalysedCurve>, Arc<CurveModel>>,
    pub(in crate::tui) step_run: StepRun,
    pub(in crate::tui) zero_set: Derived<ZeroSetSource, Option<Shared<ZeroSet>>>,
    pub(in crate::tui) contours: Derived<(Shared<ZeroSet>, Window), Contours>,
    pub(in crate::tui) marked: Fallible<Question, AnalysedCurve>,
    pub(in crate::tui) pair: Fallible<[Shared<AnalysedCurve>; 2], ComparedPair>,
    pub(in crate::tui) pair_model: Derived<(Shared<ComparedPair>, Option<usize>), Arc<CurveModel>>,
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
                let steps = steps.as_deref().cloned().unwrap_or_default();
                ZeroSet::of(&curve.answer, &steps).map(Shared::new)
            }),
            contours: Derived::new("contours", waker, |(set, window)| {
                set.trace(window, CONTOUR_RESOLUTION)
            }),
            marked: Derived::new("marked", waker, analyse),
            pair: Derived::new("comparison", waker, |curves| {
                ComparedPair::of(curves.clone()).map(Shared::new).map_err(Shared::new)
            }),
            pair_model: Derived::new("pair", waker, |(pair, map)| Arc::new(pair.model(*map))),
        }
    }

    /// Collects results and starts what is missing. Returns a step that the cursor should go to.
    pub(super) fn update(&mut self, requests: Requests) -> Option<usize> {
        let Requests { selected, marked, tab, style, has_figure, window, carried_by } = requests;
        let entry = selected.as_ref().map(|(entry, ..)| entry.clone());
        self.selected.want(selected);
        self.facts.want(entry);
        let curve = self.curve().cloned();
        let curve_on = |tabs: &[Tab]| curve.clone().filter(|_| tabs.contains(&tab));
        self.model.want(curve_on(&[Tab::Symmetries, Tab::Curve]));

        let on_steps = curve_on(&[Tab::Steps, Tab::ZeroSet]);
        let step_to_show = self.step_run.want(curve.as_ref(), on_steps.is_some());
        let with_steps = |curve: Shared<AnalysedCurve>| {
            let steps = self.step_run.at_rest().cloned();
            (steps.is_some() || !curve.answer.has_exact_steps()).then_some((curve, steps))
        };
        let source = on_steps.filter(|_| has_figure).and_then(with_steps);
        self.zero_set.want(source);
        let framed = |set: &Shared<ZeroSet>| (set.clone(), window.unwrap_or_else(|| set.home()));
        self.contours.want(self.zero_set().map(framed));

        self.marked.want(marked);
        let first = self.marked.value().cloned();
        self.pair.want(first.zip(curve_on(&[Tab::Compare])).map(<[_; 2]>::from));
        self.pair_model.want(self.pair.value().map(|pair| (pair.clone(), carried_by)));
        self.table.want(self.map_owner(tab).map(|owner| (owner, style)));
        step_to_show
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
}
