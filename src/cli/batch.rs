//! Running one piece of work on every curve: threads, time-outs, panics and streaming.

use std::any::Any;
use std::io;
use std::num::NonZero;
use std::panic::{self, AssertUnwindSafe};
use std::time::{Duration, Instant};

use super::console::Console;
use super::ordered::Queue;
use crate::algebra::{Cancel, Cancelled};
use crate::library::Entry;
use crate::report::printable;

/// The result of a curve that took longer than this is written at once: beside such a curve, a
/// write of a few microseconds is lost in the noise.
const QUICK: Duration = Duration::from_micros(500);

/// How long the results of quick curves may wait for the next write.
const PATIENCE: Duration = Duration::from_millis(10);

/// The options of every command that works through a list of curves.
#[derive(clap::Args, Debug)]
pub(super) struct Batch {
    /// Work on N curves at a time [default: one for each core]
    #[arg(short, long, value_name = "N", value_parser = parse_jobs, allow_negative_numbers = true)]
    jobs: Option<NonZero<usize>>,

    /// Give up on a curve after this long, and go on with the next
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds, allow_negative_numbers = true)]
    timeout: Option<Duration>,
}

fn parse_jobs(text: &str) -> Result<NonZero<usize>, &'static str> {
    text.parse().map_err(|_| "give a whole number, 1 or more")
}

pub(super) fn parse_seconds(text: &str) -> Result<Duration, &'static str> {
    match text.parse::<f64>() {
        Ok(seconds) if seconds > 0.0 => {
            Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
        }
        _ => Err("give a number of seconds above 0, such as 30 or 0.5"),
    }
}

/// Why the work on a curve ended without a result.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(super) enum Stopped {
    #[error("no answer within the time limit of {} s; raise --timeout", .0.as_secs_f64())]
    TimedOut(Duration),
    #[error("a fault in curvesym, not in the curve: {}", printable(.0))]
    Panicked(String),
}

impl Batch {
    /// Does `work` on every entry, and hands the results to `take` in input order as they come.
    /// Work may be cancelled and begun again.
    pub(super) fn run<'a, T: Send>(
        &self,
        entries: &'a [Entry],
        work: impl Fn(usize, &Entry) -> T + Sync,
        take: impl FnMut(&'a Entry, Result<T, Stopped>, &mut Console) -> io::Result<()>,
    ) -> io::Result<()> {
        self.run_bounded(entries, work, |_| 0, take)
    }

    /// [`run`](Self::run) for results that may be large: `bytes` bounds how many wait their turn.
    pub(super) fn run_bounded<'a, T: Send>(
        &self,
        entries: &'a [Entry],
        work: impl Fn(usize, &Entry) -> T + Sync,
        bytes: impl Fn(&T) -> usize + Sync,
        mut take: impl FnMut(&'a Entry, Result<T, Stopped>, &mut Console) -> io::Result<()>,
    ) -> io::Result<()> {
        let mut console = Console::new(entries.len());
        let attempt = |index: usize| self.guard(|| work(index, &entries[index]));
        let mut take = |entry: &'a Entry, result, console: &mut Console| {
            console.advance();
            take(entry, result, console)
        };
        let threads = self.threads(entries.len());
        if threads <= 1 {
            return in_turn(entries, attempt, take, &mut console);
        }
        let (queue, abandon) = (Queue::new(entries.len()), Cancel::new());
        let job = |index| {
            let result = abandon.run(|| attempt(index)).ok();
            let size = result.iter().flatten().map(&bytes).sum();
            (result, size)
        };
        let mut take_all = || {
            let mut entries = entries.iter();
            while let Some(results) = queue.collect() {
                for (result, entry) in results.into_iter().flatten().zip(&mut entries) {
                    take(entry, result, &mut console)?;
                }
                console.flush()?;
            }
            Ok(())
        };
        queue.serve(threads, job, || take_all().inspect_err(|_| abandon.cancel()))?
    }

    /// [`guard`] with this batch's time limit.
    pub(super) fn guard<T>(&self, work: impl FnOnce() -> T) -> Result<T, Stopped> {
        guard(self.timeout, work)
    }

    fn threads(&self, curves: usize) -> usize {
        let cores = || std::thread::available_parallelism().ok();
        self.jobs.or_else(cores).map_or(1, NonZero::get).min(curves)
    }
}

/// Does `work` on this thread, under the time limit and with a panic caught.
pub(super) fn guard<T>(timeout: Option<Duration>, work: impl FnOnce() -> T) -> Result<T, Stopped> {
    let timed = || match timeout {
        Some(limit) => Cancel::after(limit).run(work).map_err(|_| Stopped::TimedOut(limit)),
        None => Ok(work()),
    };
    panic::catch_unwind(AssertUnwindSafe(timed)).unwrap_or_else(|payload| {
        if payload.is::<Cancelled>() {
            panic::resume_unwind(payload);
        }
        Err(Stopped::Panicked(panic_message(&*payload).to_owned()))
    })
}

fn panic_message(payload: &(dyn Any + Send)) -> &str {
    let formatted = payload.downcast_ref::<String>().map(String::as_str);
    formatted.or_else(|| payload.downcast_ref::<&str>().copied()).unwrap_or("a panic")
}

/// Works through the entries without another thread. Quick results share a write; so that they
/// never wait behind a slow curve, such a curve is interrupted for the write and begun again.
fn in_turn<'a, T>(
    entries: &'a [Entry],
    attempt: impl Fn(usize) -> T,
    mut take: impl FnMut(&'a Entry, T, &mut Console) -> io::Result<()>,
    console: &mut Console,
) -> io::Result<()> {
    let mut write_due = Cancel::after(PATIENCE);
    let mut started = Instant::now();
    for (index, entry) in entries.iter().enumerate() {
        let quick_result = console.holds_output().then(|| write_due.run(|| attempt(index)));
        let result = match quick_result {
            Some(Ok(result)) => result,
            _ => {
                console.flush()?;
                let result = attempt(index);
                write_due = Cancel::after(PATIENCE);
                result
            }
        };
        take(entry, result, console)?;
        let finished = Instant::now();
        if finished - std::mem::replace(&mut started, finished) > QUICK {
            console.flush()?;
        }
    }
    console.flush()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::checkpoint;

    #[test]
    fn a_panic_or_a_time_out_stops_only_its_own_curve() {
        let limit = Duration::from_millis(200);
        let work = |index, _: &Entry| match index {
            0 => panic!("broken"),
            1 => loop {
                checkpoint();
                std::thread::sleep(Duration::from_millis(1));
            },
            _ => index,
        };
        for jobs in [1, 3] {
            let batch = Batch { jobs: NonZero::new(jobs), timeout: Some(limit) };
            let mut results = Vec::new();
            let entries = vec![Entry::from_formula("t, t"); 3];
            let keep = |_: &Entry, result, _: &mut Console| {
                results.push(result);
                Ok(())
            };
            batch.run(&entries, work, keep).unwrap();
            let expected =
                [Err(Stopped::Panicked("broken".into())), Err(Stopped::TimedOut(limit)), Ok(2)];
            assert_eq!(results, expected);
        }
    }
}
