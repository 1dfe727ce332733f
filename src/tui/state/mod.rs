//! What the explorer knows and what the user has chosen. Nothing here draws or computes: input
//! changes the choices, and [`App::update`] tells the workers and collects their results.

mod actions;
mod adjustments;
mod catalog;
mod collection;
mod cursor;
mod dialogs;
mod figures;
mod gesture;
mod item;
mod mouse;
mod output_jobs;
mod pager;
mod panes;
mod paths;
mod playback;
mod prompt;
mod refusals;
mod results;
mod step_run;

use std::time::Instant;

use ratatui::layout::{Rect, Size};

use self::adjustments::{Adjustments, Overrides};
pub(super) use self::catalog::{Catalog, Row, Sort};
pub(super) use self::collection::Collection;
use self::cursor::{Choice, Cursor};
use self::dialogs::PromptHistory;
pub(super) use self::figures::CurveView;
use self::figures::FigureSettings;
pub(super) use self::item::{Item, Origin};
use self::mouse::Drag;
use self::output_jobs::{Finished, OutputJobs};
pub(super) use self::pager::Pager;
use self::playback::Playback;
pub(super) use self::prompt::{Prompt, Purpose, TypedCurve};
use self::results::{Requests, SelectionResults};
pub(super) use self::step_run::{Stage, StepRow};
use super::content::Topic;
use super::keys::Action;
use super::layout::{Pane, Tab};
use super::theme::{Theme, Tone};
use super::work::{Finding, Waker};
use crate::diagnostic::Location;
use crate::report::{Style, printable};

/// Something that only the terminal can do.
pub(super) enum Effect {
    Quit,
    Suspend,
    Redraw,
    Copy(String),
    OpenEditor(Location),
}

/// A message in place of the footer, until the next key.
pub(super) struct Notice {
    pub(super) tone: Tone,
    pub(super) text: String,
}

impl Notice {
    fn new(tone: Tone, text: impl AsRef<str>) -> Self {
        Self { tone, text: printable(text.as_ref()).into_owned() }
    }

    fn done(text: impl AsRef<str>) -> Self {
        Self::new(Tone::Good, text)
    }

    fn warning(text: impl AsRef<str>) -> Self {
        Self::new(Tone::Warning, text)
    }

    fn error(text: impl AsRef<str>) -> Self {
        Self::new(Tone::Bad, text)
    }
}

/// What the last frame tells the state about itself.
#[derive(Default)]
pub(super) struct FrameFeedback {
    /// Where a click does what a key would.
    pub(super) buttons: Vec<(Rect, Action)>,
    /// How far the help can scroll.
    pub(super) help_overflow: usize,
}

pub(super) struct App {
    pub(super) theme: Theme,
    pub(super) mouse: bool,
    pub(super) size: Size,
    pub(super) drawn: FrameFeedback,
    pub(super) opened: Instant,
    pub(super) tab: Tab,
    /// The pane that the user chose; [`App::focus`] is the one that has the keys.
    chosen_pane: Pane,
    enlarged: bool,
    pub(super) decimal: bool,
    expanded: bool,
    /// One for each tab.
    choices: [Choice; Tab::ALL.len()],
    /// The name of the curve to which the choices, the adjustments and the cameras belong.
    viewed: Option<String>,
    adjustments: Adjustments,
    pub(super) figures: FigureSettings,
    pub(super) collection: Collection,
    pub(super) results: SelectionResults,
    pub(super) summary: Pager,
    pub(super) value: Pager,
    pub(super) output_jobs: OutputJobs,
    pub(super) prompt: Option<Prompt>,
    pub(super) typed_curve: TypedCurve,
    /// How far the help is scrolled, while it is open.
    pub(super) help: Option<usize>,
    pub(super) notice: Option<Notice>,
    /// A copy that waits for the selected value to be computed.
    pending_copy: Option<Style>,
    history: PromptHistory,
    drag: Option<Drag>,
    effects: Vec<Effect>,
    waker: Waker,
}

impl App {
    pub(super) fn new(collection: Collection, theme: Theme, waker: Waker) -> Self {
        Self {
            theme,
            mouse: true,
            size: Size::ZERO,
            drawn: FrameFeedback::default(),
            opened: Instant::now(),
            tab: Tab::Symmetries,
            chosen_pane: Pane::Curves,
            enlarged: false,
            decimal: false,
            expanded: false,
            choices: Default::default(),
            viewed: None,
            adjustments: Adjustments::default(),
            figures: FigureSettings::new(),
            collection,
            results: SelectionResults::new(&waker),
            summary: Pager::new("summary", &waker),
            value: Pager::new("value", &waker),
            output_jobs: OutputJobs::new(&waker),
            prompt: None,
            typed_curve: prompt::typed_curve(&waker),
            help: None,
            notice: None,
            pending_copy: None,
            history: PromptHistory::default(),
            drag: None,
            effects: Vec::new(),
            waker,
        }
    }

    /// Collects what the workers have finished, and sets them to what the screen now needs.
    pub(super) fn update(&mut self) {
        self.waker.rearm();
        if let Some(notice) = self.collection.update() {
            self.notice = Some(notice);
        }
        while let Some(finished) = self.output_jobs.poll() {
            self.notice = Some(self.take_in(finished));
        }
        self.update_typed_curve();
        self.collection.catalog.refresh(self.height_of(Pane::Curves));
        self.follow_selection();
        self.update_results();

        let (rows, height) = (self.table_length(), self.height_of(Pane::Table));
        if let Some(rows) = rows {
            self.choice_mut().cursor.reveal(rows, height);
        }
        self.update_playback();
        // The summary's length decides the layout, so the value pane is placed after it.
        self.summary.want(self.summary_topic(), self.style(), self.layout().inner(Pane::Summary));
        self.value.want(self.value_topic(), self.style(), self.layout().inner(Pane::Value));
        self.copy_if_ready();
    }

    fn update_playback(&mut self) {
        match self.model().map(|model| model.can_play(self.selected_symmetry())) {
            Some(true) if self.tab == Tab::Symmetries => self.figures.playback.tick(Instant::now()),
            None if self.results.is_busy() => {}
            _ => self.figures.playback = Playback::Stopped,
        }
    }

    fn copy_if_ready(&mut self) {
        let Some(style) = self.pending_copy else { return };
        match self.selected_topic() {
            topic if topic.as_ref().is_none_or(Topic::is_pending) && self.results.is_busy() => {
                return;
            }
            Some(topic) => {
                self.output_jobs.copy(topic, if self.decimal { style.decimal() } else { style })
            }
            None => self.notice = Some(Notice::warning("No value is shown here")),
        }
        self.pending_copy = None;
    }

    fn take_in(&mut self, finished: Finished) -> Notice {
        self.effects.extend(finished.effect);
        if let Some(saved) = finished.saved {
            self.collection.catalog.note_saved(&saved.typed_name, &saved.name);
            if self.collection.reads(&saved.file) {
                self.collection.reload(false);
            }
        }
        finished.notice
    }

    /// Another curve is seen afresh, but at the same step; a reloaded one is seen as it was.
    fn follow_selection(&mut self) {
        let name = self.catalog().selected_item().map(|item| &item.label);
        if self.viewed.as_ref() == name {
            return;
        }
        self.viewed = name.cloned();
        self.adjustments = Adjustments::default();
        self.figures.reset_view();
        self.results.step_run.set_t0(None);
        self.expanded = false;
        self.select_first_symmetry();
    }

    /// Call this when the tables get new rows. The identity is skipped, since it shows nothing.
    fn select_first_symmetry(&mut self) {
        self.choices[Tab::Compare as usize].cursor = Cursor::default();
        self.choices[Tab::Symmetries as usize].cursor = Cursor { row: 1, offset: 0 };
        self.figures.follow_symmetry();
    }

    fn update_results(&mut self) {
        let (catalog, options) = (&self.collection.catalog, self.collection.options());
        let entry = |item: Option<usize>| item.map(|item| catalog.items()[item].entry.clone());
        let overrides = &self.adjustments.overrides;
        let requests = Requests {
            selected: entry(catalog.selected()).map(|entry| (entry, overrides.clone(), options)),
            marked: entry(catalog.marked).map(|entry| (entry, Overrides::default(), options)),
            tab: self.tab,
            style: self.style(),
            has_figure: !self.layout().outer(Pane::Figure).is_empty(),
            window: self.figures.window,
            carried_by: self.figures.carried.then(|| self.choice().cursor.row),
        };
        if let Some(step) = self.results.update(requests) {
            let steps = &mut self.choices[Tab::Steps as usize];
            (steps.cursor.row, steps.value, self.expanded) = (step, 0, false);
        }
        let is_as_given = overrides.is_empty() && !self.results.selected.is_busy();
        let answer = self.results.answer();
        if let Some(item) = catalog.selected().filter(|_| is_as_given) {
            let finding =
                answer.map_or(Finding::Refused, |answer| Finding::Known(answer.headline()));
            self.collection.catalog.record(item, finding);
        }
        if let Some(answer) = answer {
            self.adjustments.note_ladder_of(answer);
        }
    }

    /// Whether something on screen still waits for a worker.
    pub(super) fn is_answering(&self) -> bool {
        self.results.is_busy()
            || self.summary.is_busy()
            || self.value.is_busy()
            || self.typed_curve.is_busy()
    }

    pub(super) fn is_busy(&self) -> bool {
        self.is_answering() || self.collection.is_busy() || self.output_jobs.is_busy()
    }

    pub(super) fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    /// Waits for files that are being written. Returns what the user must still be told: how those
    /// ended, and the typed curves that are in no file.
    pub(super) fn close(mut self) -> Vec<String> {
        let mut lines = Vec::new();
        while let Some(finished) = self.output_jobs.wait() {
            lines.push(self.take_in(finished).text);
        }
        let unsaved = self.catalog().items().iter().filter(|item| item.origin == Origin::Typed);
        lines.extend(unsaved.map(|item| format!("Not saved: {}", printable(&item.entry.text()))));
        lines.iter().map(|line| self.theme.notation().text(line)).collect()
    }

    pub(super) fn catalog(&self) -> &Catalog {
        &self.collection.catalog
    }

    /// The row and the value chosen in this tab's table.
    pub(super) fn choice(&self) -> Choice {
        self.choices[self.tab as usize]
    }

    fn choice_mut(&mut self) -> &mut Choice {
        &mut self.choices[self.tab as usize]
    }

    fn height_of(&self, pane: Pane) -> usize {
        self.layout().inner(pane).height.into()
    }

    /// The row of the Symmetries tab, which the zero set follows too.
    pub(super) fn selected_symmetry(&self) -> usize {
        let order = self.results.answer().and_then(|answer| answer.headline().order());
        let last = order.map_or(usize::MAX, |order| order - 1);
        self.choices[Tab::Symmetries as usize].cursor.row.min(last)
    }

    /// How values are written on screen.
    fn style(&self) -> Style {
        if self.decimal { self.theme.notation().decimal() } else { self.theme.notation() }
    }
}
