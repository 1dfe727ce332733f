//! The job that runs the steps of an answer, and holds between them in step mode.

use std::sync::mpsc::{Receiver, TryRecvError};
use std::time::{Duration, Instant};

use crate::algebra::checkpoint;
use crate::answer::{Answer, Options};
use crate::report::{CurveWords, Detail, StepPage, Style};
use crate::symm::{Progress, Step, Steps};

/// Steps are named by their position.
pub(in crate::tui) enum StepReport {
    /// Every step's title, and the outcomes so far. It comes first, and again after each step.
    Outline(Vec<StepPage>),
    /// The values that free constants have in the steps, such as "a = 1.7".
    Values(Option<String>),
    Held(usize),
    Started(usize),
    Advanced {
        position: usize,
        done: usize,
        total: usize,
    },
    Finished {
        position: usize,
        took: Duration,
        steps: Steps,
    },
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
    let mut started = Instant::now();
    let outcome = answer.trace(&mut |progress| match progress {
        Progress::Started(step) => {
            if permits.try_recv() == Err(TryRecvError::Empty) {
                send(StepReport::Held(position_of(step)));
                let _ = permits.recv();
                checkpoint();
            }
            send(StepReport::Started(position_of(step)));
            started = Instant::now();
        }
        Progress::Advanced { step, done, total } => {
            send(StepReport::Advanced { position: position_of(step), done, total });
        }
        Progress::Finished(step, steps) => {
            let (position, took) = (position_of(step), started.elapsed());
            send(StepReport::Finished { position, took, steps: steps.clone() });
            send(outline(steps));
        }
    });
    if let Err(unusable) = outcome {
        send(StepReport::Refused(unusable.to_string()));
    }
}
