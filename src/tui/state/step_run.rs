//! The steps for the selected curve, as the worker reports them.

use std::sync::mpsc::{self, Sender};
use std::time::Instant;

use crate::report::StepPage;
use crate::symm::Steps;
use crate::tui::work::step_job::{self, Stage, StepReport};
use crate::tui::work::{AnalysedCurve, Shared, Waker, Worker};

pub(in crate::tui) struct StepRow {
    /// The title and the outcome.
    pub(in crate::tui) outline: StepPage,
    pub(in crate::tui) stage: Stage,
    /// The values as they stood after this step, to be shown while later steps run.
    pub(in crate::tui) steps: Option<Shared<Steps>>,
}

pub(in crate::tui) struct StepRun {
    worker: Worker<StepReport>,
    curve: Option<Shared<AnalysedCurve>>,
    /// Present while the worker needs a permit for each step.
    permits: Option<Sender<()>>,
    /// Permits given before there was a worker to take them.
    early_permits: usize,
    step_mode: bool,
    t0: Option<i64>,
    rows: Vec<StepRow>,
    values: Option<String>,
    failure: Option<String>,
}

impl StepRun {
    pub(super) fn new(waker: &Waker) -> Self {
        Self {
            worker: Worker::new("steps", waker),
            curve: None,
            permits: None,
            early_permits: 0,
            step_mode: false,
            t0: None,
            rows: Vec::new(),
            values: None,
            failure: None,
        }
    }

    /// Drops the steps of any other curve, and starts those of `curve` if they are `needed`.
    /// Returns the position of a step that has just failed, or finished in step mode.
    pub(super) fn want(
        &mut self,
        curve: Option<&Shared<AnalysedCurve>>,
        needed: bool,
    ) -> Option<usize> {
        if self.curve.is_some() && self.curve.as_ref() != curve {
            self.reset();
        }
        if let Some(curve) = curve.filter(|_| needed && self.curve.is_none()) {
            self.start(curve.clone());
        }
        let mut step_to_show = None;
        while let Some(news) = self.worker.poll() {
            step_to_show = self.take_in(news.unwrap_or_else(StepReport::Refused)).or(step_to_show);
        }
        step_to_show
    }

    fn start(&mut self, curve: Shared<AnalysedCurve>) {
        let (sender, permits) = mpsc::channel();
        self.permits = self.step_mode.then_some(sender);
        self.curve = Some(curve.clone());
        for _ in 0..std::mem::take(&mut self.early_permits) {
            self.permit();
        }
        let t0 = self.t0;
        self.worker.start(move |send| step_job::run_steps(&curve.answer, t0, &permits, send));
    }

    fn reset(&mut self) {
        self.worker.stop();
        self.rows.clear();
        (self.curve, self.values, self.failure) = (None, None, None);
        (self.permits, self.early_permits) = (None, 0);
    }

    fn take_in(&mut self, report: StepReport) -> Option<usize> {
        match report {
            StepReport::Outline(pages) if self.rows.is_empty() => {
                self.rows = pages.into_iter().map(StepRow::before_the_run).collect();
            }
            StepReport::Outline(pages) => {
                self.rows.iter_mut().zip(pages).for_each(|(row, page)| row.outline = page);
            }
            StepReport::Values(values) => self.values = values,
            StepReport::Reached(position, stage) => self.rows.get_mut(position)?.stage = stage,
            StepReport::Finished(position, took, steps) => {
                let row = self.rows.get_mut(position)?;
                (row.stage, row.steps) = (Stage::Done(Some(took)), Some(Shared::new(steps)));
                return self.step_mode.then_some(position);
            }
            StepReport::Refused(reason) => {
                self.failure = Some(reason);
                let failed = self.rows.iter().position(|row| row.steps.is_none())?;
                self.rows[failed].stage = Stage::Failed;
                return Some(failed);
            }
        }
        None
    }

    /// Turning step mode on starts over; turning it off lets the worker run to the end.
    pub(super) fn toggle_step_mode(&mut self) {
        self.step_mode = !self.step_mode;
        self.permits = None;
        if self.step_mode { self.reset() } else { self.note_release() }
    }

    /// Lets one step run. Outside step mode, enters it first.
    pub(super) fn advance(&mut self) {
        if !self.step_mode {
            self.toggle_step_mode();
        }
        self.permit();
    }

    fn permit(&mut self) {
        let Some(permits) = &self.permits else { return self.early_permits += 1 };
        let _ = permits.send(());
        self.note_release();
    }

    fn note_release(&mut self) {
        if let Some(held) = self.rows.iter_mut().find(|row| row.stage == Stage::Held) {
            held.stage = Stage::Running { since: Instant::now(), progress: None };
        }
    }

    pub(super) fn set_t0(&mut self, t0: Option<i64>) {
        if std::mem::replace(&mut self.t0, t0) != t0 {
            self.reset();
        }
    }

    pub(in crate::tui) fn t0(&self) -> Option<i64> {
        self.t0
    }

    /// ", at a = 1.7" for a title, since the steps take a value for each free constant.
    pub(in crate::tui) fn title_suffix(&self) -> String {
        self.values.as_ref().map(|values| format!(", at {values}")).unwrap_or_default()
    }

    pub(in crate::tui) fn step_mode(&self) -> bool {
        self.step_mode
    }

    /// Empty until the worker has named the steps.
    pub(in crate::tui) fn rows(&self) -> &[StepRow] {
        &self.rows
    }

    /// All values so far, unless more are about to come.
    pub(super) fn settled_steps(&self) -> Option<&Shared<Steps>> {
        let latest = self.rows.iter().rev().find_map(|row| row.steps.as_ref());
        latest.filter(|_| self.step_mode || !self.is_busy())
    }

    pub(in crate::tui) fn failure(&self) -> Option<&str> {
        self.failure.as_deref()
    }

    /// The step before which the worker waits for the user.
    pub(in crate::tui) fn held(&self) -> Option<&StepRow> {
        self.rows.iter().find(|row| row.stage == Stage::Held)
    }

    pub(in crate::tui) fn is_busy(&self) -> bool {
        self.worker.is_busy() && self.held().is_none()
    }
}

impl StepRow {
    /// The steps of a measurement are done from the start, since they gave the answer.
    fn before_the_run(outline: StepPage) -> Self {
        let steps = outline.outcome.as_ref().map(|_| Shared::new(Steps::default()));
        let stage = if steps.is_some() { Stage::Done(None) } else { Stage::Waiting };
        Self { outline, stage, steps }
    }
}
