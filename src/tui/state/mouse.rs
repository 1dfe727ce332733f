//! What the mouse does: click to choose, wheel to scroll or zoom, drag to turn or pan.

use crossterm::event::{MouseButton, MouseEvent, MouseEventKind};
use glam::DVec2;
use ratatui::layout::Position;

use super::App;
use super::gesture::{Drag, Gesture, ZOOM_FACTOR};
use crate::tui::keys::Movement;
use crate::tui::layout::Pane;

/// Rows of a text for one notch of the wheel; a list moves by one.
const WHEEL_ROWS: isize = 3;

impl App {
    /// Returns whether the screen may have changed.
    pub(super) fn handle_mouse(&mut self, event: MouseEvent) -> bool {
        let at = Position::new(event.column, event.row);
        match event.kind {
            MouseEventKind::Down(button) => self.click(at, button),
            MouseEventKind::Drag(button) => self.drag_to(at, button),
            MouseEventKind::ScrollUp => self.wheel(at, -1),
            MouseEventKind::ScrollDown => self.wheel(at, 1),
            _ => return false,
        }
        self.follow_selection();
        true
    }

    fn pane_at(&self, at: Position) -> Option<Pane> {
        let layout = self.layout();
        let mut panes = self.arrangement().panes().iter().copied();
        panes.find(|pane| self.prompt.is_none() && layout.outer(*pane).contains(at))
    }

    fn click(&mut self, at: Position, button: MouseButton) {
        (self.notice, self.drag) = (None, None);
        if self.help.take().is_some() {
            return;
        }
        let pressed = self.feedback.buttons.iter().find(|(area, _)| area.contains(at));
        if let Some(&(_, action)) = pressed.filter(|_| button == MouseButton::Left) {
            return self.act(action);
        }
        let Some(pane) = self.pane_at(at) else { return };
        self.chosen_pane = pane;
        let inner = self.layout().inner(pane);
        if !inner.contains(at) {
            return;
        }
        let below_top = usize::from(at.y - inner.y);
        match pane {
            Pane::Curves => {
                let row = self.catalog().cursor().offset + below_top;
                if row < self.catalog().rows().len() {
                    self.collection.catalog.select_row(row);
                }
            }
            Pane::Table => {
                let row = self.choice().cursor.offset + below_top;
                if self.table_length().is_some_and(|rows| row < rows) {
                    self.choose_row(row);
                }
            }
            Pane::Figure => self.drag = Some(Drag { figure: inner, last: at }),
            Pane::Summary | Pane::Value => {}
        }
    }

    fn drag_to(&mut self, at: Position, button: MouseButton) {
        let Some(Drag { figure, last }) = self.drag else { return };
        self.drag = Some(Drag { figure, last: at });
        let [from, to] = [last, at].map(|cell| DVec2::new(cell.x.into(), -f64::from(cell.y)));
        let drag = (to - from) / DVec2::new(figure.width.into(), figure.height.into());
        self.gesture(if button == MouseButton::Left {
            Gesture::Turn(drag)
        } else {
            Gesture::Move(drag)
        });
    }

    fn wheel(&mut self, at: Position, notches: isize) {
        let text = Movement::Rows(notches * WHEEL_ROWS);
        match self.pane_at(at) {
            _ if self.help.is_some() => self.move_in(Pane::Value, text),
            Some(Pane::Figure) => self.gesture(Gesture::Zoom(ZOOM_FACTOR.powi(-notches as i32))),
            Some(pane @ (Pane::Summary | Pane::Value)) => self.move_in(pane, text),
            Some(pane) => self.move_in(pane, Movement::Rows(notches)),
            None => {}
        }
    }
}
