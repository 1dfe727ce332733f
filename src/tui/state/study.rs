//! Everything computed about the selected curve. Only what the tab on screen needs is asked for.

use std::sync::Arc;

use super::trace::Trace;
use crate::figure::{Contours, CurveModel, Window, ZeroSet};
use crate::library::{Diagnostic, Entry};
use crate::symm::Steps;
use crate::tui::content::{TableRow, Wording, map_rows, symmetry_rows};
use crate::tui::layout::Tab;
use crate::tui::work::{Derived, Pair, Shared, Subject, Waker};

/// Samples across the window for the branches of a zero set that are not Möbius maps: about one
/// for each Braille dot of a large pane.
const CONTOUR_RESOLUTION: usize = 300;

pub(in crate::tui) type Analysed =
    Derived<Shared<Entry>, Result<Shared<Subject>, Shared<Diagnostic>>>;

/// What the user's choices ask of the workers.
pub(super) struct Wishes {
    pub(super) selected: Option<Shared<Entry>>,
    pub(super) marked: Option<Shared<Entry>>,
    pub(super) tab: Tab,
    pub(super) wording: Wording,
    /// Whether there is room for a figure.
    pub(super) has_figure: bool,
    pub(super) window: Option<Window>,
    /// The map that carries the marked curve onto the selected one in the figure.
    pub(super) carried_by: Option<usize>,
}

pub(in crate::tui) struct Study {
    pub(in crate::tui) selected: Analysed,
    pub(in crate::tui) symmetries: Derived<(Shared<Subject>, Wording), Vec<TableRow>>,
    pub(in crate::tui) model: Derived<Shared<Subject>, Arc<CurveModel>>,
    pub(in crate::tui) trace: Trace,
    pub(in crate::tui) zero_set: Derived<(Shared<Subject>, Shared<Steps>), Shared<ZeroSet>>,
    pub(in crate::tui) contours: Derived<(Shared<ZeroSet>, Window), Contours>,
    pub(in crate::tui) marked: Analysed,
    pub(in crate::tui) pair: Derived<[Shared<Subject>; 2], Shared<Pair>>,
    pub(in crate::tui) maps: Derived<(Shared<Pair>, Wording), Vec<TableRow>>,
    pub(in crate::tui) together: Derived<(Shared<Pair>, Option<usize>), Arc<CurveModel>>,
}

impl Study {
    pub(super) fn new(waker: &Waker) -> Self {
        let analyse =
            |entry: &Shared<Entry>| Subject::analyze(entry).map(Shared::new).map_err(Shared::new);
        Self {
            selected: Derived::new("analysis", waker, analyse),
            symmetries: Derived::new("symmetries", waker, |(subject, wording)| {
                symmetry_rows(subject, *wording)
            }),
            model: Derived::new("samples", waker, |subject| subject.model()),
            trace: Trace::new(waker),
            zero_set: Derived::new("zero set", waker, |(subject, steps)| {
                Shared::new(ZeroSet::of(&subject.answer, steps).expect("the curve has a finite group"))
            }),
            contours: Derived::new("contours", waker, |(set, window)| {
                set.trace(window, CONTOUR_RESOLUTION)
            }),
            marked: Derived::new("marked", waker, analyse),
            pair: Derived::new("comparison", waker, |[first, second]| {
                Shared::new(Pair::compare(first.clone(), second.clone()))
            }),
            maps: Derived::new("maps", waker, |(pair, wording)| map_rows(pair, *wording)),
            together: Derived::new("together", waker, |(pair, map)| {
                let both = crate::answer::Comparison::of(&pair.first.answer, &pair.second.answer);
                let map = map.and_then(|map| both.as_ref().ok()?.maps().get(map));
                Arc::new(CurveModel::pair(&pair.first.model(), &pair.second.model(), map))
            }),
        }
    }

    /// Collects results and starts what is missing. Returns a step that the cursor should go to.
    pub(super) fn update(&mut self, wishes: Wishes) -> Option<usize> {
        let Wishes { selected, marked, tab, wording, has_figure, window, carried_by } = wishes;
        let on = |tabs: &[Tab]| tabs.contains(&tab);
        self.selected.want(selected);
        let subject = self.subject().cloned();
        let subject_on = |tabs| subject.clone().filter(|_| on(tabs));
        self.symmetries.want(subject_on(&[Tab::Symmetries]).map(|subject| (subject, wording)));
        self.model.want(subject_on(&[Tab::Symmetries, Tab::Curve]));

        let general = subject.as_ref().filter(|subject| subject.analysis.group().is_some());
        let on_steps = on(&[Tab::Steps, Tab::ZeroSet]);
        let noteworthy = self.trace.want(general, on_steps);
        let steps = self.trace.at_rest().filter(|_| on_steps && has_figure);
        self.zero_set.want(general.cloned().zip(steps.cloned()));
        let framed = |set: &Shared<ZeroSet>| (set.clone(), window.unwrap_or_else(|| set.home()));
        self.contours.want(self.zero_set.get().map(framed));

        self.marked.want(marked);
        let first = self.marked.get().and_then(|first| first.as_ref().ok()).cloned();
        self.pair.want(first.zip(subject_on(&[Tab::Compare])).map(<[_; 2]>::from));
        let pair = self.pair.get().cloned();
        self.maps.want(pair.clone().map(|pair| (pair, wording)));
        self.together.want(pair.map(|pair| (pair, carried_by)));
        noteworthy
    }

    pub(in crate::tui) fn subject(&self) -> Option<&Shared<Subject>> {
        self.selected.get()?.as_ref().ok()
    }

    pub(super) fn is_busy(&self) -> bool {
        self.selected.is_busy()
            || self.symmetries.is_busy()
            || self.model.is_busy()
            || self.trace.is_busy()
            || self.zero_set.is_busy()
            || self.contours.is_busy()
            || self.marked.is_busy()
            || self.pair.is_busy()
            || self.maps.is_busy()
            || self.together.is_busy()
    }
}
