//! What the explorer knows and what the user has chosen. Nothing here draws or computes: input
//! changes the choices, and [`App::update`] tells the workers and collects their results.

mod actions;
mod catalog;
mod collection;
mod cursor;
mod dialogs;
mod errands;
mod item;
mod mouse;
mod pager;
mod prompt;
mod showing;
mod study;
mod trace;
mod viewpoint;

use std::time::Instant;

use ratatui::layout::{Rect, Size};

pub(super) use self::catalog::{Catalog, Row, Sort};
use self::collection::Collection;
pub(super) use self::collection::Shelf;
use self::cursor::Choice;
pub(super) use self::cursor::Cursor;
use self::dialogs::Habits;
use self::errands::{Errands, Finished};
pub(super) use self::item::{Item, Origin};
use self::mouse::Drag;
pub(super) use self::pager::Pager;
pub(super) use self::prompt::{Draft, Prompt, Purpose};
use self::study::{Study, Wishes};
pub(super) use self::trace::Stage;
pub(super) use self::viewpoint::Aspect;
use self::viewpoint::Viewpoint;
use super::Request;
use super::content::{Topic, Wording};
use super::keys::Action;
use super::layout::{Pane, Tab};
use super::theme::{Theme, Tone};
use super::work::{Finding, Waker};
use crate::report::{Style, printable};

/// Something that only the terminal can do.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Effect {
    Quit,
    Suspend,
    Redraw,
    Copy(String),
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
pub(super) struct Drawn {
    /// Where a click does what a key would.
    pub(super) buttons: Vec<(Rect, Action)>,
    /// How far the help can scroll.
    pub(super) help_overflow: usize,
}

pub(super) struct App {
    pub(super) theme: Theme,
    pub(super) mouse: bool,
    pub(super) size: Size,
    pub(super) drawn: Drawn,
    pub(super) opened: Instant,
    pub(super) tab: Tab,
    /// The pane that the user chose; [`App::focus`] is the one that has the keys.
    chosen_pane: Pane,
    enlarged: bool,
    pub(super) decimal: bool,
    expanded: bool,
    /// One for each tab.
    choices: [Choice; Tab::ALL.len()],
    /// The name of the curve to which the choices and the viewpoint belong.
    viewed: Option<String>,
    pub(super) viewpoint: Viewpoint,
    pub(super) collection: Collection,
    pub(super) study: Study,
    pub(super) summary: Pager,
    pub(super) value: Pager,
    pub(super) errands: Errands,
    pub(super) prompt: Option<Prompt>,
    pub(super) draft: Draft,
    /// How far the help is scrolled, while it is open.
    pub(super) help: Option<usize>,
    pub(super) notice: Option<Notice>,
    /// A copy that waits for the selected value to be computed.
    wish_to_copy: Option<Style>,
    habits: Habits,
    drag: Option<Drag>,
    effects: Vec<Effect>,
    waker: Waker,
}

impl App {
    pub(super) fn new(request: Request, shelf: Shelf, theme: Theme, waker: Waker) -> Self {
        let (collection, notice) = Collection::new(request, shelf, &waker);
        Self {
            theme,
            mouse: true,
            size: Size::ZERO,
            drawn: Drawn::default(),
            opened: Instant::now(),
            tab: Tab::Symmetries,
            chosen_pane: Pane::Curves,
            enlarged: false,
            decimal: false,
            expanded: false,
            choices: Default::default(),
            viewed: None,
            viewpoint: Viewpoint::new(),
            collection,
            study: Study::new(&waker),
            summary: Pager::new("summary", &waker),
            value: Pager::new("value", &waker),
            errands: Errands::new(&waker),
            prompt: None,
            draft: prompt::draft(&waker),
            help: None,
            notice,
            wish_to_copy: None,
            habits: Habits::default(),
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
        while let Some(finished) = self.errands.poll() {
            self.notice = Some(self.take_in(finished));
        }
        self.update_draft();
        self.collection.catalog.refresh(self.height_of(Pane::Curves));
        self.follow_selection();
        self.update_study();

        let (rows, height) = (self.table_length(), self.height_of(Pane::Table));
        if let Some(rows) = rows {
            self.choice_mut().cursor.reveal(rows, height);
        }
        let (layout, wording) = (self.layout(), self.wording());
        self.summary.want(self.summary_topic(), wording, layout.inner(Pane::Summary));
        self.value.want(self.value_topic(), wording, layout.inner(Pane::Value));
        self.copy_if_ready();
    }

    fn copy_if_ready(&mut self) {
        let Some(style) = self.wish_to_copy else { return };
        let topic = self.selected_topic();
        let is_to_come =
            matches!(topic, None | Some(Topic::Unfinished(..) | Topic::Curve(_, None)));
        match topic {
            _ if is_to_come && self.study.is_busy() => return,
            Some(topic) => {
                self.errands.copy(topic, if self.decimal { style.decimal() } else { style })
            }
            None => self.notice = Some(Notice::warning("No value is shown here")),
        }
        self.wish_to_copy = None;
    }

    fn take_in(&mut self, finished: Finished) -> Notice {
        self.effects.extend(finished.effect);
        if let Some(saved) = finished.saved {
            self.collection.catalog.note_saved(&saved.typed_name, &saved.name);
            if saved.is_open {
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
        self.viewpoint.go_home();
        self.study.trace.set_t0(None);
        self.expanded = false;
        self.choices[Tab::Compare as usize].cursor = Cursor::default();
        // The first symmetry is the identity, which has nothing to show.
        self.choices[Tab::Symmetries as usize].cursor = Cursor { row: 1, offset: 0 };
    }

    fn update_study(&mut self) {
        let catalog = &self.collection.catalog;
        let entry = |item: Option<usize>| item.map(|item| catalog.items()[item].entry.clone());
        let wishes = Wishes {
            selected: entry(catalog.selected()),
            marked: entry(catalog.marked),
            tab: self.tab,
            wording: self.wording(),
            has_figure: !self.layout().outer(Pane::Figure).is_empty(),
            window: self.viewpoint.window,
            carried_by: self.viewpoint.carried.then(|| self.choice().cursor.row),
        };
        if let Some(step) = self.study.update(wishes) {
            let steps = &mut self.choices[Tab::Steps as usize];
            (steps.cursor.row, steps.value) = (step, 0);
        }
        if let Some(item) = catalog.selected().filter(|_| !self.study.selected.is_busy()) {
            let finding = self.study.subject().map_or(Finding::Broken, |subject| subject.finding);
            self.collection.catalog.record(item, finding);
        }
    }

    /// Whether something on screen still waits for a worker.
    pub(super) fn is_answering(&self) -> bool {
        self.study.is_busy()
            || self.summary.is_busy()
            || self.value.is_busy()
            || self.draft.is_busy()
    }

    pub(super) fn is_busy(&self) -> bool {
        self.is_answering() || self.collection.is_busy() || self.errands.is_busy()
    }

    pub(super) fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    /// Waits for files that are being written. Returns what the user must still be told: how those
    /// ended, and the typed curves that are in no file.
    pub(super) fn close(mut self) -> Vec<String> {
        let mut lines = Vec::new();
        while let Some(finished) = self.errands.wait() {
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

    fn wording(&self) -> Wording {
        Wording { theme: self.theme, decimal: self.decimal }
    }
}
