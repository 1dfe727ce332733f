//! Brings the workers in step with the user's choices, and takes in what they have finished.

use std::time::Instant;

use super::adjustments::{Adjustments, Overrides};
use super::cursor::Cursor;
use super::playback::Playback;
use super::{App, Effect, Notice};
use crate::library::Entry;
use crate::tui::content::{NO_VALUE, Topic};
use crate::tui::layout::{Pane, Tab};
use crate::tui::output::{Outcome, Sequel};
use crate::tui::work::{Shared, Status};

impl App {
    /// Collects what the workers have finished, and sets them to what the screen now needs.
    pub(in crate::tui) fn update(&mut self) {
        self.waker.rearm();
        if let Some(notice) = self.collection.update() {
            self.notice = Some(notice);
        }
        while let Some(outcome) = self.output_jobs.poll() {
            self.notice = Some(self.take_in(outcome));
        }
        self.update_typed_curve();
        self.collection.catalog.refresh(self.height_of(Pane::Curves));
        self.follow_selection();
        self.update_results();
        self.note_answer();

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
            None => self.notice = Some(Notice::warning(NO_VALUE)),
        }
        self.pending_copy = None;
    }

    /// Does what a copy or a write has left to do, and returns what the user should hear of it.
    pub(super) fn take_in(&mut self, outcome: Outcome) -> Notice {
        match &outcome {
            Ok((_, Some(Sequel::Copy(text)))) => self.effects.push(Effect::Copy(text.clone())),
            Ok((_, Some(Sequel::Saved { entry, name, file }))) => {
                self.collection.catalog.note_saved(entry, name);
                if self.collection.reads(file) {
                    self.collection.reload();
                }
            }
            Ok((_, None)) | Err(_) => {}
        }
        outcome.map_or_else(Notice::error, |(done, _)| Notice::done(done))
    }

    /// Resets the view when another curve is selected, all but the chosen step. A curve that was
    /// only reloaded keeps its view.
    pub(super) fn follow_selection(&mut self) {
        let catalog = &self.collection.catalog;
        let selected = catalog.selected_item().map(|item| item.entry.clone());
        let before = std::mem::replace(&mut self.viewed, selected);
        // A namesake that is still among the items is another curve, and not an earlier reading.
        let is_reloaded = |(old, new): (&Shared<Entry>, &Shared<Entry>)| {
            old.name() == new.name() && catalog.items().iter().all(|item| item.entry != *old)
        };
        if before == self.viewed
            || before.as_ref().zip(self.viewed.as_ref()).is_some_and(is_reloaded)
        {
            return;
        }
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

    /// Collects what is computed about the selected curve, and asks for what the tab still lacks.
    fn update_results(&mut self) {
        let (tab, style, window) = (self.tab, self.style(), self.figures.window);
        let has_figure = !self.layout().outer(Pane::Figure).is_empty();
        let carried_by = self.figures.carried.then(|| self.choice().cursor.row);
        let (catalog, options) = (&self.collection.catalog, self.collection.options());
        let entry = |item: Option<usize>| item.map(|item| catalog.items()[item].entry.clone());
        let question = |item, changes: &Overrides| Some((entry(item)?, changes.clone(), options));

        let results = &mut self.results;
        results.selected.want(question(catalog.selected(), &self.adjustments.overrides));
        results.facts.want(entry(catalog.selected()));
        let curve = results.curve().cloned();
        let curve_on = |tabs: &[Tab]| curve.clone().filter(|_| tabs.contains(&tab));
        results.model.want(curve_on(&[Tab::Symmetries, Tab::Curve]));

        let on_steps = curve_on(&[Tab::Steps, Tab::ZeroSet]);
        if let Some(step) = results.step_run.want(curve.as_ref(), on_steps.is_some()) {
            let steps = &mut self.choices[Tab::Steps as usize];
            (steps.cursor.row, steps.value, self.expanded) = (step, 0, false);
        }
        let steps = results.step_run.settled_steps().cloned();
        let charted = on_steps.filter(|curve| steps.is_some() || !curve.answer.has_exact_steps());
        results.zero_set.want(charted.filter(|_| has_figure).map(|curve| (curve, steps)));
        let framed = results.zero_set().map(|set| (set.clone(), window.unwrap_or(set.home())));
        results.contours.want(framed);

        results.marked.want(question(catalog.marked, &self.marked_overrides));
        let first = results.marked.value().cloned();
        results.pair.want(first.zip(curve_on(&[Tab::Compare])).map(<[_; 2]>::from));
        results.pair_model.want(results.pair.value().map(|pair| (pair.clone(), carried_by)));
        results.table.want(results.map_owner(tab).map(|owner| (owner, style)));
    }

    /// Tells the list the group of the selected curve, and the adjustments its ladder.
    fn note_answer(&mut self) {
        let is_as_given = self.adjustments.overrides.is_empty() && !self.results.selected.is_busy();
        let answer = self.results.answer();
        if let Some(item) = self.catalog().selected().filter(|_| is_as_given) {
            self.collection.catalog.record(item, Status::of(answer));
        }
        if let Some(answer) = answer {
            self.adjustments.note_ladder_of(answer);
        }
    }
}
