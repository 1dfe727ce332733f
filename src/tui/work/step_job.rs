//! The job that runs the steps of an answer, and holds between them in step mode.

use std::sync::mpsc::{Receiver, TryRecvError};
use std::time::{Duration, Instant};

use crate::algebra::checkpoint;
use crate::answer::{Answer, Options};
use crate::report::{CurveWords, Detail, StepPage, Style};
use crate::symm::{Progress, Step, Steps};

/// How far one step has come.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::tui) enum Stage {
    Waiting,
    /// The worker stands before this step until the user lets it go on.
    Held,
    Running {
        since: Instant,
        progress: Option<(usize, usize)>,
    },
    /// With its time, unless it came with the answer.
    Done(Option<Duration>),
    Failed,
}

/// What the job sends. It names a step by its position in [`Step::ALL`].
pub(in crate::tui) enum StepReport {
    /// Every step's title, and the outcomes so far. It comes first, and again after each step.
    Outline(Vec<StepPage>),
    /// The values that free constants have in the steps, such as "a = 1.7".
    Values(Option<String>),
    Reached(usize, Stage),
    /// A step has taken this time, and these are all values so far.
    Finished(usize, Duration, Steps),
    /// The t₀ that the user set cannot be used, for this reason.
    Refused(String),
}

pub(in crate::tui) fn position_of(step: Step) -> usize {
    Step::ALL.iter().position(|other| *other == step).unwrap_or_default()
}

/// Each step takes one permit, and waits if there is none. Once their sender is dropped, the steps
/// run freely; that also frees a cancelled job.
pub(in crate::tui) fn run_steps(
    answer: &Answer,
    t0: Option<i64>,
    permits: &Receiver<()>,
    send: &dyn Fn(StepReport),
) {
    let words = CurveWords::new(answer, Style::UNICODE);
    let outline = |steps: &Steps| StepReport::Outline(words.step_pages(steps, Detail::Outline, 0));
    send(StepReport::Values(words.values()));
    send(outline(&Steps::default()));
    let at_t0 = |_| Answer::of(answer.entry(), Options { t0, ..answer.options() });
    let answer = match t0.map_or_else(|| Ok(answer.clone()), at_t0) {
        Ok(answer) => answer,
        Err(error) => return send(StepReport::Refused(error.to_string())),
    };
    let reach = |step, stage| send(StepReport::Reached(position_of(step), stage));
    let mut since = Instant::now();
    let outcome = answer.trace(&mut |progress| match progress {
        Progress::Started(step) => {
            if permits.try_recv() == Err(TryRecvError::Empty) {
                reach(step, Stage::Held);
                let _ = permits.recv();
                checkpoint();
            }
            since = Instant::now();
            reach(step, Stage::Running { since, progress: None });
        }
        Progress::Advanced { step, done, total } => {
            reach(step, Stage::Running { since, progress: Some((done, total)) });
        }
        Progress::Finished(step, steps) => {
            send(StepReport::Finished(position_of(step), since.elapsed(), steps.clone()));
            send(outline(steps));
        }
    });
    if let Err(unusable) = outcome {
        send(StepReport::Refused(unusable.to_string()));
    }
}
