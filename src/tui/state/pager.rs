//! A pane of text that scrolls. A worker writes and wraps it, however long it is.

use std::sync::Arc;

use ratatui::layout::Rect;

use super::cursor::moved;
use crate::tui::content::{Page, Topic, Wording, Wrapped};
use crate::tui::keys::Motion;
use crate::tui::work::{Lane, Waker};

/// A page, and whether it is the whole text rather than its preface.
type Draft = (Wrapped, bool);

pub(in crate::tui) struct Pager {
    lane: Lane<Draft>,
    wanted: Option<(Topic, Wording, u16)>,
    shown: Option<Draft>,
    /// Whether `shown` belongs to the wanted topic and wording; its width may be an old one.
    current: bool,
    offset: usize,
    height: usize,
}

impl Pager {
    pub(super) fn new(name: &'static str, waker: &Waker) -> Self {
        let lane = Lane::new(name, waker);
        Self { lane, wanted: None, shown: None, current: false, offset: 0, height: 0 }
    }

    pub(super) fn want(&mut self, topic: Option<Topic>, wording: Wording, area: Rect) {
        self.collect();
        self.height = area.height.into();
        let wanted = topic.filter(|_| area.width > 0).map(|topic| (topic, wording, area.width));
        if wanted != self.wanted {
            let old = std::mem::replace(&mut self.wanted, wanted);
            self.restart(old);
        }
        if self.shown.as_ref().is_some_and(|(_, whole)| *whole) {
            self.offset = self.offset.min(self.last_offset());
        }
    }

    fn collect(&mut self) {
        while let Some(news) = self.lane.poll() {
            self.current = true;
            self.shown = news.map_or_else(|error| self.apology(error), Some);
        }
    }

    fn apology(&self, error: String) -> Option<Draft> {
        let (_, wording, width) = self.wanted.as_ref()?;
        let page = Topic::Failure(error).preface(*wording);
        Some((Wrapped::new(Arc::new(page), usize::from(*width)), true))
    }

    fn restart(&mut self, old: Option<(Topic, Wording, u16)>) {
        let Some((topic, wording, width)) = self.wanted.clone() else {
            self.lane.stop();
            (self.shown, self.offset) = (None, 0);
            return;
        };
        let same_topic = old.as_ref().is_some_and(|old| old.0 == topic);
        if !same_topic {
            (self.shown, self.offset) = (None, 0);
        }
        self.current &= same_topic && old.is_some_and(|old| old.1 == wording);
        let written = self.shown.as_ref().filter(|(_, whole)| *whole && self.current);
        let written = written.map(|(text, _)| text.page.clone());
        self.lane.start(move |outbox| {
            let send =
                |page: Arc<Page>, whole| outbox.send((Wrapped::new(page, width.into()), whole));
            let page = written.unwrap_or_else(|| {
                let mut page = topic.preface(wording);
                send(Arc::new(page.clone()), false);
                topic.write(&mut page);
                Arc::new(page)
            });
            send(page, true);
        });
    }

    fn last_offset(&self) -> usize {
        self.text().map_or(0, |text| text.len().saturating_sub(self.height))
    }

    pub(super) fn scroll(&mut self, motion: Motion) {
        self.offset = moved(self.offset, motion, self.last_offset(), self.height);
    }

    pub(in crate::tui) fn text(&self) -> Option<&Wrapped> {
        self.shown.as_ref().map(|(text, _)| text)
    }

    /// The first row in sight.
    pub(in crate::tui) fn offset(&self) -> usize {
        self.offset.min(self.last_offset())
    }

    pub(in crate::tui) fn is_busy(&self) -> bool {
        self.lane.is_busy()
    }
}
