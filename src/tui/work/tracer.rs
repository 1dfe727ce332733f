//! The job that runs the paper's steps, and holds between them in step mode.

use std::sync::mpsc::{Receiver, TryRecvError};
use std::time::{Duration, Instant};

use super::{Outbox, Subject};
use crate::algebra::checkpoint;
use crate::symm::{self, Progress, Step, Steps};

pub(in crate::tui) enum Report {
    Held(Step),
    Started(Step),
    Advanced {
        step: Step,
        done: usize,
        total: usize,
    },
    Finished {
        step: Step,
        took: Duration,
        steps: Steps,
    },
    /// The t0 that the user set cannot be used, for this reason.
    Refused(String),
}

/// Each step takes one permit, and waits if there is none. Once their sender is dropped, the steps
/// run freely; that also frees a cancelled job.
pub(in crate::tui) fn trace(
    subject: &Subject,
    t0: Option<i64>,
    permits: &Receiver<()>,
    outbox: &Outbox<Report>,
) {
    let mut started = Instant::now();
    let outcome = symm::trace(&subject.analysis, t0, &mut |progress| match progress {
        Progress::Started(step) => {
            if permits.try_recv() == Err(TryRecvError::Empty) {
                outbox.send(Report::Held(step));
                let _ = permits.recv();
                checkpoint();
            }
            outbox.send(Report::Started(step));
            started = Instant::now();
        }
        Progress::Advanced { step, done, total } => {
            outbox.send(Report::Advanced { step, done, total });
        }
        Progress::Finished(step, steps) => {
            outbox.send(Report::Finished { step, took: started.elapsed(), steps: steps.clone() });
        }
    });
    if let Err(unusable) = outcome {
        outbox.send(Report::Refused(unusable.to_string()));
    }
}
