//! What each key does.

use std::time::Duration;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use super::cursor::{cycled, cycled_among, moved};
use super::gesture::{Gesture, ZOOM_FACTOR};
use super::playback::Playback;
use super::{App, Effect, Notice, Purpose};
use crate::algebra::Cancel;
use crate::answer::Answer;
use crate::report::Style;
use crate::tui::keys::{self, Action, Key, Movement};
use crate::tui::layout::{Pane, Tab};

/// The editor opens at a curve's fault if that is found within this time, and else at the curve.
const FAULT_SEARCH: Duration = Duration::from_millis(200);

impl App {
    /// Returns whether the screen may have changed.
    pub(in crate::tui) fn handle(&mut self, event: Event) -> bool {
        match event {
            Event::Key(key) if key.kind != KeyEventKind::Release => self.press(key),
            Event::Paste(text) => self.paste(&text),
            Event::Mouse(event) if self.mouse => return self.handle_mouse(event),
            Event::Resize(width, height) => self.size = (width, height).into(),
            _ => return false,
        }
        true
    }

    fn press(&mut self, mut key: KeyEvent) {
        self.notice = None;
        // Esc with a letter close behind it arrives as Alt with that letter.
        if key.modifiers - KeyModifiers::SHIFT == KeyModifiers::ALT {
            match key.code {
                // The line moves and deletes by words with these, and knows Alt as Meta.
                KeyCode::Char('b' | 'f' | 'd') if self.prompt.is_some() => {
                    key.modifiers = KeyModifiers::META
                }
                KeyCode::Char(_) => {
                    self.press(KeyCode::Esc.into());
                    key.modifiers -= KeyModifiers::ALT;
                }
                _ => {}
            }
        }
        match keys::action(Key::of(key), self.context()) {
            Some(action) => self.act(action),
            None => self.type_key(key),
        }
    }

    pub(super) fn act(&mut self, action: Action) {
        // A key must act on what the keys before it have chosen, even if they all came at once.
        if self.pending_copy.is_some() || !action.is_navigation() {
            self.update();
            self.pending_copy = None;
        }
        match self.refusal(action) {
            Some(reason) => self.notice = Some(Notice::warning(reason)),
            None => self.carry_out_action(action),
        }
        // At once, so that keys typed ahead act on the new curve's view.
        self.follow_selection();
    }

    fn carry_out_action(&mut self, action: Action) {
        match action {
            Action::Quit => self.effects.push(Effect::Quit),
            Action::Suspend => self.effects.push(Effect::Suspend),
            Action::Redraw => self.effects.push(Effect::Redraw),
            Action::Help => self.help = self.help.xor(Some(0)),
            Action::Back => self.go_back(),
            Action::Accept => self.accept(),
            Action::Complete => self.complete_path(),
            Action::Show(tab) => self.show(tab),
            Action::Focus(by) => {
                self.chosen_pane = cycled_among(self.arrangement().panes(), self.focus(), by)
            }
            Action::Enlarge => self.enlarged ^= true,
            Action::Ascii => self.theme.ascii ^= true,
            Action::Mouse => self.toggle_mouse(),
            Action::Move(movement) => self.move_in(self.focus(), movement),
            Action::NextCurve(by) if self.may_change_curve() => {
                self.move_in(Pane::Curves, Movement::Rows(by))
            }
            Action::NextCurve(by) => self.suggest(by),
            Action::NextLibrary(by) => self.collection.catalog.move_to_library(by),
            Action::NextSymmetry(by) => self.move_to_symmetry(by),
            Action::NextValue(by) => self.choose_value(self.choice().value + by),
            Action::ChooseValue(value) => self.choose_value(value as isize),
            Action::Filter => self.ask_filter(),
            Action::Sort => self.collection.catalog.next_sort(),
            Action::Reload => self.collection.reload_and_announce(),
            Action::Mark => self.toggle_mark(),
            Action::SameShape => self.collection.toggle_shape_filter(),
            Action::New => self.ask(Purpose::Curve, ""),
            Action::ChangeCopy => self.ask_changed_curve(),
            Action::OpenEditor => self.open_editor(),
            Action::Save => self.ask_name(),
            Action::Discard => self.discard(),
            Action::Play => self.figures.playback.play_or_pause(),
            Action::LookAlong => self.figures.toggle_looking_along(),
            Action::FundamentalPiece => self.figures.hides_fundamental_piece ^= true,
            Action::NextGeometry => {
                self.collection.next_geometry();
                self.select_first_symmetry();
            }
            Action::NextConstant => self.select_next_constant(),
            Action::StepConstant(by) => self.step_constant(by),
            Action::SetConstant => self.ask_constant(),
            Action::Climb(by) => self.climb(by),
            Action::SetTolerance => self.ask_tolerance(),
            Action::StepMode => self.toggle_step_mode(),
            Action::NextStep => self.results.step_run.advance(),
            Action::Abscissa => self.ask_abscissa(),
            Action::Expand => self.toggle_expansion(),
            Action::Decimals => self.decimal ^= true,
            Action::Copy => self.pending_copy = Some(Style::ASCII),
            Action::CopyLatex => self.pending_copy = Some(Style::LATEX),
            Action::Write => self.ask_value_file(),
            Action::Export => self.ask_picture_file(),
            Action::Steer(direction) => self.gesture(Gesture::Steer(direction)),
            Action::Pan(direction) => self.gesture(Gesture::pan(direction)),
            Action::Zoom(steps) => self.gesture(Gesture::Zoom(ZOOM_FACTOR.powi(steps))),
            Action::ResetView => self.figures.reset_view(),
            Action::NextView => self.next_view(),
            Action::WholePlane => self.figures.toggle_whole_plane(),
        }
    }

    /// Undoes the innermost thing that is open.
    fn go_back(&mut self) {
        if self.prompt.is_some() {
            self.cancel_prompt();
        } else if self.figures.playback.phase().is_some() {
            self.figures.playback = Playback::Stopped;
        } else if self.enlarged {
            self.enlarged = false;
        } else if !self.adjustments.overrides.is_empty()
            && (self.focus() == Pane::Curves || self.placeholder().is_some())
        {
            self.adjustments = Default::default();
            self.select_first_symmetry();
        } else if self.focus() != Pane::Curves && self.catalog().selected().is_some() {
            self.chosen_pane = Pane::Curves;
        } else if !self.catalog().filter().is_empty() {
            self.collection.catalog.set_filter("");
        } else if self.catalog().shape_filter().is_some() {
            self.collection.toggle_shape_filter();
        } else {
            self.collection.catalog.marked = None;
        }
    }

    fn show(&mut self, tab: Tab) {
        // With only the list on screen, a tab would change nothing that the user can see.
        let list_alone = self.layout().outer(Pane::Curves) == self.layout().body;
        (self.tab, self.figures.playback) = (tab, Playback::Stopped);
        if list_alone {
            self.chosen_pane = Pane::Table;
        }
    }

    pub(super) fn move_in(&mut self, pane: Pane, movement: Movement) {
        if let Some(offset) = &mut self.help {
            let page = self.size.height.saturating_sub(4).into();
            *offset = moved(*offset, movement, self.feedback.help_overflow, page);
            return;
        }
        let page = self.height_of(pane);
        match pane {
            Pane::Curves => self.collection.catalog.move_selection(movement, page),
            Pane::Summary => self.summary.scroll(movement),
            Pane::Value => self.value.scroll(movement),
            Pane::Table => {
                // Rows that have not come yet may be chosen; the update brings the cursor back.
                let last =
                    self.table_length().map_or(isize::MAX as usize, |rows| rows.saturating_sub(1));
                self.choose_row(moved(self.choice().cursor.row, movement, last, page));
            }
            Pane::Figure => {}
        }
    }

    pub(super) fn choose_row(&mut self, row: usize) {
        if std::mem::replace(&mut self.choice_mut().cursor.row, row) == row {
            return;
        }
        match self.tab {
            Tab::Symmetries => self.figures.follow_symmetry(),
            Tab::Steps => self.choose_value(0),
            Tab::ZeroSet | Tab::Curve | Tab::Compare => {}
        }
    }

    fn move_to_symmetry(&mut self, by: isize) {
        let Some(order) = self.group_order() else { return };
        self.choices[Tab::Symmetries as usize].cursor.row =
            cycled(self.selected_symmetry(), by, order);
        self.figures.follow_symmetry();
    }

    fn choose_value(&mut self, value: isize) {
        (self.choice_mut().value, self.expanded) = (value, false);
    }

    /// Where all values are shown, the first that is cut short is chosen and written out.
    fn toggle_expansion(&mut self) {
        self.expanded ^= true;
        if let Some(value) =
            self.value.text().and_then(|text| text.expandable).filter(|_| self.expanded)
        {
            self.choice_mut().value = value as isize;
        }
    }

    fn toggle_step_mode(&mut self) {
        self.results.step_run.toggle_step_mode();
        if self.results.step_run.step_mode() {
            self.choices[Tab::Steps as usize] = Default::default();
        }
    }

    /// Opens the fault that keeps a file from loading, else that of the curve, else the curve.
    fn open_editor(&mut self) {
        let in_curve = || {
            let item = self.catalog().selected_item()?;
            let read = || Answer::of(&item.entry, Default::default()).err()?.location();
            let fault =
                item.status.headline().is_none().then(|| Cancel::after(FAULT_SEARCH).run(read));
            fault.and_then(Result::ok).flatten().or_else(|| item.entry.location())
        };
        let location = self.collection.load_error().and_then(|error| error.location());
        match location.or_else(in_curve) {
            Some(location) => self.effects.push(Effect::OpenEditor(location)),
            None => self.notice = Some(Notice::warning("There is no file to open")),
        }
    }

    /// The files are read again here too, since not every file system tells of a change.
    pub(in crate::tui) fn return_from_editor(&mut self, outcome: Result<(), String>) {
        self.notice = outcome.err().map(Notice::error);
        self.collection.reload();
    }

    fn discard(&mut self) {
        if let Some(text) = self.collection.catalog.discard_typed() {
            self.history.abandoned = text;
            self.notice = Some(Notice::done("Removed. n and then Up brings it back."));
        }
    }

    fn toggle_mouse(&mut self) {
        self.mouse ^= true;
        self.notice = Some(Notice::done(match self.mouse {
            true => "Mouse on",
            false => "Mouse off: the terminal selects text as usual",
        }));
    }

    fn toggle_mark(&mut self) {
        let catalog = &mut self.collection.catalog;
        catalog.marked = catalog.selected().filter(|item| catalog.marked != Some(*item));
        if catalog.marked.is_some() {
            self.marked_overrides = self.adjustments.overrides.clone();
            (self.tab, self.chosen_pane) = (Tab::Compare, Pane::Curves);
            self.notice = Some(Notice::done("Marked. Select another curve to compare it with."));
        }
    }
}
