//! Brings the workers in step with the user's choices, and takes in what they have finished.

use std::time::Instant;

use super::adjustments::Adjustments;
use super::cursor::Cursor;
use super::output_jobs::Finished;
use super::playback::Playback;
use super::results::Requests;
use super::{App, Notice};
use crate::tui::content::Topic;
use crate::tui::layout::{Pane, Tab};
use crate::tui::work::Finding;

impl App {
    /// Collects what the workers have finished, and sets them to what the screen now needs.
    pub(in crate::tui) fn update(&mut self) {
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

    pub(super) fn take_in(&mut self, finished: Finished) -> Notice {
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
    pub(super) fn follow_selection(&mut self) {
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
    pub(super) fn select_first_symmetry(&mut self) {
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
            marked: entry(catalog.marked)
                .map(|entry| (entry, self.marked_overrides.clone(), options)),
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
}
