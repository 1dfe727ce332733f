//! What the explorer knows and what the user has chosen. Nothing here draws or computes: input
//! changes the choices, and [`App::update`] tells the workers and collects their results.

mod actions;
mod adjusting;
mod adjustments;
mod catalog;
mod collection;
mod cursor;
mod dialogs;
mod figure_settings;
mod figures;
mod gesture;
mod item;
mod mouse;
mod notice;
mod output_jobs;
mod pager;
mod panes;
mod paths;
mod playback;
mod prompt;
mod refusals;
mod results;
mod step_run;
mod typing;
mod update;

use std::time::Instant;

use ratatui::layout::{Position, Rect, Size};

use self::adjustments::{Adjustments, Overrides};
pub(super) use self::catalog::{Catalog, ListRow, Sort};
pub(super) use self::collection::Collection;
use self::cursor::Choice;
pub(super) use self::figure_settings::CurveView;
use self::figure_settings::FigureSettings;
use self::gesture::Drag;
pub(super) use self::item::{Item, Origin};
pub(super) use self::notice::Notice;
use self::output_jobs::OutputJobs;
pub(super) use self::pager::Pager;
use self::prompt::PromptHistory;
pub(super) use self::prompt::{Prompt, Purpose, TypedCurve};
use self::results::SelectionResults;
pub(super) use self::step_run::StepRow;
use super::keys::Action;
use super::layout::{Pane, Tab};
use super::theme::Theme;
use super::work::{Shared, Waker};
use crate::diagnostic::Location;
use crate::library::Entry;
use crate::report::{Style, printable};

/// Something that only the terminal can do.
pub(super) enum Effect {
    Quit,
    Suspend,
    Redraw,
    Copy(String),
    OpenEditor(Location),
}

/// What only drawing finds out.
#[derive(Default)]
pub(super) struct FrameFeedback {
    /// Where a click does what a key would.
    pub(super) buttons: Vec<(Rect, Action)>,
    /// How far the help can scroll.
    pub(super) help_overflow: usize,
    /// Where the terminal's cursor belongs, while a line is typed.
    pub(super) cursor: Option<Position>,
}

pub(super) struct App {
    pub(super) theme: Theme,
    pub(super) mouse: bool,
    pub(super) size: Size,
    pub(super) feedback: FrameFeedback,
    pub(super) opened: Instant,
    pub(super) tab: Tab,
    /// The pane that the user chose; [`App::focus`] is the one that has the keys.
    chosen_pane: Pane,
    enlarged: bool,
    pub(super) decimal: bool,
    /// Whether the user asks for the chosen value in full.
    expanded: bool,
    /// The row and the value that are chosen in each tab's table.
    choices: [Choice; Tab::ALL.len()],
    /// The curve to which the choices, the adjustments and the cameras belong.
    viewed: Option<Shared<Entry>>,
    adjustments: Adjustments,
    /// The overrides that the marked curve had when it was marked.
    marked_overrides: Overrides,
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
            feedback: FrameFeedback::default(),
            opened: Instant::now(),
            tab: Tab::Symmetries,
            chosen_pane: Pane::Curves,
            enlarged: false,
            decimal: false,
            expanded: false,
            choices: Default::default(),
            viewed: None,
            adjustments: Adjustments::default(),
            marked_overrides: Overrides::default(),
            figures: FigureSettings::default(),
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
        while let Some(outcome) = self.output_jobs.wait() {
            lines.push(self.take_in(outcome).text);
        }
        let unsaved = self.catalog().items().iter().filter(|item| item.origin == Origin::Typed);
        lines.extend(unsaved.map(|item| format!("Not saved: {}", printable(&item.entry.text()))));
        lines.iter().map(|line| self.theme.spell(line)).collect()
    }

    pub(super) fn catalog(&self) -> &Catalog {
        &self.collection.catalog
    }

    /// The name of the selected curve, as a pane's title.
    pub(super) fn curve_name(&self) -> &str {
        self.catalog().selected_item().map_or("", |item| &item.label)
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

    /// The order of the selected curve's group, once that is known to be finite.
    fn group_order(&self) -> Option<usize> {
        self.results.answer()?.headline().order()
    }

    /// The row of the Symmetries tab, which the zero set follows too.
    pub(super) fn selected_symmetry(&self) -> usize {
        let last = self.group_order().map_or(usize::MAX, |order| order - 1);
        self.choices[Tab::Symmetries as usize].cursor.row.min(last)
    }

    /// How values are written on screen.
    fn style(&self) -> Style {
        if self.decimal { self.theme.notation().decimal() } else { self.theme.notation() }
    }
}
