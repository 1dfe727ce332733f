//! A pane of text that scrolls. A worker writes and wraps it, however long it is.

use ratatui::layout::Rect;

use super::cursor::moved;
use crate::report::Style;
use crate::tui::content::{PaneText, Topic};
use crate::tui::keys::Movement;
use crate::tui::theme::Tone;
use crate::tui::work::{Waker, Worker};

pub(in crate::tui) struct Pager {
    worker: Worker<PaneText>,
    /// What is to be written, in which style, and for which width.
    wanted: Option<(Topic, Style, usize)>,
    shown: Option<PaneText>,
    /// The essential rows of the last text that had any. They keep the layout still while the next
    /// text is written.
    essential_rows: usize,
    offset: usize,
    height: usize,
}

impl Pager {
    pub(super) fn new(name: &'static str, waker: &Waker) -> Self {
        let worker = Worker::new(name, waker);
        Self { worker, wanted: None, shown: None, essential_rows: 0, offset: 0, height: 0 }
    }

    pub(super) fn want(&mut self, topic: Option<Topic>, style: Style, area: Rect) {
        self.height = area.height.into();
        let width = usize::from(area.width);
        let wanted = topic.filter(|_| width > 0).map(|topic| (topic, style, width));
        if wanted != self.wanted {
            self.restart(wanted);
        }
        while let Some(news) = self.worker.poll() {
            // What was shown before a worker broke off stays true.
            let text = news.unwrap_or_else(|error| {
                let mut text = self.shown.take().unwrap_or_else(|| PaneText::new(style, width));
                text.say(Tone::Bad, error);
                text
            });
            if text.essential_rows > 0 {
                self.essential_rows = text.essential_rows;
            }
            self.shown = Some(text);
        }
    }

    /// In another style or width, the old text stays on screen until the new one has come.
    fn restart(&mut self, wanted: Option<(Topic, Style, usize)>) {
        let old = std::mem::replace(&mut self.wanted, wanted.clone());
        if old.as_ref().map(|old| &old.0) != wanted.as_ref().map(|new| &new.0) {
            (self.shown, self.offset) = (None, 0);
        }
        let Some((topic, style, width)) = wanted else { return self.worker.stop() };
        self.worker.start(move |send| {
            let mut text = PaneText::new(style, width);
            topic.write(&mut text, &|ready| send(ready.clone()));
            send(text);
        });
    }

    fn last_offset(&self) -> usize {
        self.text().map_or(0, |text| text.len().saturating_sub(self.height))
    }

    pub(super) fn scroll(&mut self, movement: Movement) {
        self.offset = moved(self.offset(), movement, self.last_offset(), self.height);
    }

    pub(in crate::tui) fn text(&self) -> Option<&PaneText> {
        self.shown.as_ref()
    }

    pub(super) fn essential_rows(&self) -> usize {
        self.essential_rows
    }

    /// The first row in sight.
    pub(in crate::tui) fn offset(&self) -> usize {
        self.offset.min(self.last_offset())
    }

    pub(in crate::tui) fn is_busy(&self) -> bool {
        self.worker.is_busy()
    }
}
