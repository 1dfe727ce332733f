//! The paper's steps for the selected curve, as the worker reports them.

use std::sync::mpsc::{self, Sender};
use std::time::{Duration, Instant};

use crate::symm::{Step, Steps};
use crate::tui::work::tracer::{self, Report};
use crate::tui::work::{Lane, Shared, Subject, Waker};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::tui) enum Stage {
    Waiting,
    /// The worker stands before this step until the user lets it go on.
    Held,
    Running {
        since: Instant,
        progress: Option<(usize, usize)>,
    },
    Done(Duration),
    Failed,
}

pub(in crate::tui) struct Trace {
    lane: Lane<Report>,
    subject: Option<Shared<Subject>>,
    /// Present while the worker needs a permit for each step.
    permits: Option<Sender<()>>,
    /// Permits given before there was a worker to take them.
    promised: usize,
    step_mode: bool,
    t0: Option<i64>,
    stages: [Stage; Step::ALL.len()],
    /// The values as they stood after each step, so that a later step does not disturb a page.
    snapshots: [Option<Shared<Steps>>; Step::ALL.len()],
    failure: Option<String>,
}

fn position(step: Step) -> usize {
    Step::ALL.iter().position(|other| *other == step).unwrap_or_default()
}

impl Trace {
    pub(super) fn new(waker: &Waker) -> Self {
        Self {
            lane: Lane::new("steps", waker),
            subject: None,
            permits: None,
            promised: 0,
            step_mode: false,
            t0: None,
            stages: [Stage::Waiting; _],
            snapshots: Default::default(),
            failure: None,
        }
    }

    /// Follows `subject`, but starts no work unless `needed`. Returns the step that has just
    /// finished under the user's hand, or failed.
    pub(super) fn want(
        &mut self,
        subject: Option<&Shared<Subject>>,
        needed: bool,
    ) -> Option<usize> {
        if self.subject.is_some() && self.subject.as_ref() != subject {
            self.reset();
        }
        if let Some(subject) = subject.filter(|_| needed && self.subject.is_none()) {
            self.start(subject.clone());
        }
        let mut noteworthy = None;
        while let Some(news) = self.lane.poll() {
            noteworthy = self.take_in(news.unwrap_or_else(Report::Refused)).or(noteworthy);
        }
        noteworthy
    }

    fn start(&mut self, subject: Shared<Subject>) {
        let (sender, permits) = mpsc::channel();
        self.permits = self.step_mode.then_some(sender);
        self.subject = Some(subject.clone());
        for _ in 0..std::mem::take(&mut self.promised) {
            self.permit();
        }
        let t0 = self.t0;
        self.lane.start(move |outbox| tracer::trace(&subject, t0, &permits, outbox));
    }

    fn reset(&mut self) {
        self.lane.stop();
        (self.subject, self.permits, self.failure, self.promised) = (None, None, None, 0);
        (self.stages, self.snapshots) = ([Stage::Waiting; _], Default::default());
    }

    fn take_in(&mut self, report: Report) -> Option<usize> {
        let running = |progress| Stage::Running { since: Instant::now(), progress };
        match report {
            Report::Held(step) => self.stages[position(step)] = Stage::Held,
            Report::Started(step) => self.stages[position(step)] = running(None),
            Report::Advanced { step, done, total } => {
                if let Stage::Running { progress, .. } = &mut self.stages[position(step)] {
                    *progress = Some((done, total));
                }
            }
            Report::Finished { step, took, steps } => {
                self.stages[position(step)] = Stage::Done(took);
                self.snapshots[position(step)] = Some(Shared::new(steps));
                return self.step_mode.then(|| position(step));
            }
            Report::Refused(reason) => {
                self.failure = Some(reason);
                let failed =
                    self.stages.iter().position(|stage| !matches!(stage, Stage::Done(_)))?;
                self.stages[failed] = Stage::Failed;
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
        let Some(permits) = &self.permits else { return self.promised += 1 };
        let _ = permits.send(());
        self.note_release();
    }

    fn note_release(&mut self) {
        if let Some(held) = self.stages.iter_mut().find(|stage| **stage == Stage::Held) {
            *held = Stage::Running { since: Instant::now(), progress: None };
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

    pub(in crate::tui) fn step_mode(&self) -> bool {
        self.step_mode
    }

    /// In the order of `Step::ALL`.
    pub(in crate::tui) fn stages(&self) -> &[Stage] {
        &self.stages
    }

    /// The values once the step at this position is done.
    pub(in crate::tui) fn after(&self, position: usize) -> Option<&Shared<Steps>> {
        self.snapshots.get(position)?.as_ref()
    }

    pub(in crate::tui) fn after_step(&self, step: Step) -> Option<&Shared<Steps>> {
        self.after(position(step))
    }

    /// All values so far, unless more are about to come.
    pub(super) fn at_rest(&self) -> Option<&Shared<Steps>> {
        self.snapshots.iter().flatten().last().filter(|_| self.step_mode || !self.is_busy())
    }

    pub(in crate::tui) fn failure(&self) -> Option<&str> {
        self.failure.as_deref()
    }

    /// The step before which the worker waits for the user.
    pub(in crate::tui) fn held(&self) -> Option<Step> {
        self.stages.iter().position(|stage| *stage == Stage::Held).map(|held| Step::ALL[held])
    }

    pub(in crate::tui) fn is_busy(&self) -> bool {
        self.lane.is_busy() && self.held().is_none()
    }
}
