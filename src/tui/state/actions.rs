//! What each key does.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use super::cursor::{cycled, moved};
use super::viewpoint::{Gesture, ZOOM_FACTOR};
use super::{App, Effect, Notice};
use crate::report::Style;
use crate::tui::keys::{self, Action, Key, Motion};
use crate::tui::layout::{Pane, Tab};

impl App {
    /// Returns whether the screen may have changed.
    pub(in crate::tui) fn handle(&mut self, event: Event) -> bool {
        match event {
            Event::Key(key) if key.kind != KeyEventKind::Release => self.press(key),
            Event::Paste(text) => self.paste(&text),
            Event::Mouse(event) if self.mouse => return self.point(event),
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
        // What is taken along must be what the keys so far have chosen, even if they came at once.
        if self.wish_to_copy.is_some() || matches!(action, Action::Write | Action::Export) {
            self.update();
            self.wish_to_copy = None;
        }
        match action {
            Action::Quit => self.effects.push(Effect::Quit),
            Action::Suspend => self.effects.push(Effect::Suspend),
            Action::Redraw => self.effects.push(Effect::Redraw),
            Action::Help => self.help = self.help.xor(Some(0)),
            Action::Back => self.go_back(),
            Action::Accept => self.accept(),
            Action::Show(tab) => self.show(tab),
            Action::Focus(by) => self.move_focus(by),
            Action::Enlarge => self.enlarged ^= true,
            Action::Ascii => self.theme.ascii ^= true,
            Action::Mouse => self.toggle_mouse(),
            Action::Move(motion) => self.move_in(self.focus(), motion),
            Action::NextCurve(by) if self.may_change_curve() => {
                self.move_in(Pane::Curves, Motion::Rows(by))
            }
            Action::NextCurve(..0) => self.recall(),
            Action::NextCurve(_) => {}
            Action::NextLibrary(by) => self.collection.catalog.move_to_library(by > 0),
            Action::NextValue(by) => {
                self.choose_value(cycled(self.choice().value, by, self.value_names().len()));
            }
            Action::ChooseValue(value) => self.choose_value(value),
            Action::Filter => self.ask_filter(),
            Action::Sort => self.collection.catalog.next_sort(),
            Action::Reload => self.collection.reload(true),
            Action::Mark => self.toggle_mark(),
            Action::SameShape => self.collection.toggle_shape_filter(),
            Action::New => self.ask_new_curve(),
            Action::Edit => self.ask_changed_curve(),
            Action::Save => self.ask_name(),
            Action::Discard => self.discard(),
            Action::StepMode => self.study.trace.toggle_step_mode(),
            Action::NextStep => self.study.trace.advance(),
            Action::Abscissa => self.ask_abscissa(),
            Action::Expand => self.expanded ^= true,
            Action::Decimals => self.decimal ^= true,
            Action::Copy => self.wish_to_copy = Some(Style::ASCII),
            Action::CopyLatex => self.wish_to_copy = Some(Style::LATEX),
            Action::Write => self.ask_value_file(),
            Action::Export => self.ask_picture_file(),
            Action::Steer(direction) => self.gesture(Gesture::Steer(direction)),
            Action::Pan(direction) => self.gesture(Gesture::Pan(direction)),
            Action::ZoomIn => self.gesture(Gesture::Zoom(ZOOM_FACTOR)),
            Action::ZoomOut => self.gesture(Gesture::Zoom(ZOOM_FACTOR.recip())),
            Action::Home => self.viewpoint.go_home(),
            Action::Variant => self.viewpoint.next_variant(self.tab),
            Action::Projective => self.viewpoint.toggle_projective(),
        }
        // At once, so that keys typed ahead act on the new curve's view.
        self.follow_selection();
    }

    /// Undoes the innermost thing that is open.
    fn go_back(&mut self) {
        if self.prompt.is_some() {
            self.cancel_prompt();
        } else if self.enlarged {
            self.enlarged = false;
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
        self.tab = tab;
        if list_alone {
            self.chosen_pane = Pane::Table;
        }
    }

    fn move_focus(&mut self, by: isize) {
        let (panes, focus) = (self.arrangement().panes(), self.focus());
        let position = panes.iter().position(|pane| *pane == focus).unwrap_or_default();
        self.chosen_pane = panes[cycled(position, by, panes.len())];
    }

    pub(super) fn move_in(&mut self, pane: Pane, motion: Motion) {
        if let Some(offset) = &mut self.help {
            let page = self.size.height.saturating_sub(4).into();
            *offset = moved(*offset, motion, self.drawn.help_overflow, page);
            return;
        }
        let page = self.height_of(pane);
        match pane {
            Pane::Curves => self.collection.catalog.move_selection(motion, page),
            Pane::Summary => self.summary.scroll(motion),
            Pane::Value => self.value.scroll(motion),
            Pane::Table => {
                // Rows that have not come yet may be chosen; the update brings the cursor back.
                let last =
                    self.table_length().map_or(isize::MAX as usize, |rows| rows.saturating_sub(1));
                self.choose_row(moved(self.choice().cursor.row, motion, last, page));
            }
            Pane::Figure => {}
        }
    }

    pub(super) fn choose_row(&mut self, row: usize) {
        if std::mem::replace(&mut self.choice_mut().cursor.row, row) != row
            && self.tab == Tab::Steps
        {
            self.choose_value(0);
        }
    }

    fn choose_value(&mut self, value: usize) {
        if value < self.value_names().len() {
            (self.choice_mut().value, self.expanded) = (value, false);
        }
    }

    fn discard(&mut self) {
        self.notice = Some(match self.collection.catalog.discard_typed() {
            Some(text) => {
                self.habits.abandoned = text;
                Notice::done("Removed. n and then Up brings it back.")
            }
            None => Notice::warning("Only a curve that was typed here can be removed"),
        });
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
            (self.tab, self.chosen_pane) = (Tab::Compare, Pane::Curves);
            self.notice = Some(Notice::done("Marked. Select another curve to compare it with."));
        }
    }

    pub(super) fn gesture(&mut self, gesture: Gesture) {
        if self.tab == Tab::ZeroSet {
            let window = self.viewpoint.window.or_else(|| Some(self.study.zero_set.get()?.home()));
            self.viewpoint.window = window.map(|window| gesture.move_window(window));
            return;
        }
        let camera = self.camera().or_else(|| Some(self.model()?.home()));
        let camera = camera.map(|camera| gesture.move_camera(camera));
        match self.tab {
            Tab::Compare => self.viewpoint.pair_camera = camera,
            _ => self.viewpoint.camera = camera,
        }
    }
}
