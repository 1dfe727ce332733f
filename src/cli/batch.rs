//! Analysing every curve of a list: threads, time limits, panics, `expect` and the exit code.

use std::num::NonZero;
use std::panic::{self, AssertUnwindSafe};
use std::time::Duration;

use super::console::{self, Console};
use super::ordered::Queue;
use super::{CurveError, Failure};
use crate::algebra::{Cancel, Cancelled, decided, panic_message};
use crate::answer::{Answer, Options};
use crate::library::Entry;
use crate::report::printable;

/// The options of every command that works through a list of curves.
#[derive(clap::Args)]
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

/// What a command has made of a curve's answer, and the message if that contradicts its `expect`.
type Done<T> = Result<(T, Option<String>), CurveError>;

/// Takes the result for one curve, and may print it.
pub(super) type Take<'f, 'a, T> = dyn FnMut(&'a Entry, T, &mut Console) -> Result<(), Failure> + 'f;

impl Batch {
    /// Finds the answer for every entry and does `work` on it, and hands the results to `take` in
    /// input order as they come. `bytes` gives the size of a result, which bounds how many wait
    /// behind a slow curve. If `take` fails with [`Failure::Curve`] or [`Failure::Reported`], the
    /// batch goes on.
    pub(super) fn run<'a, T: Send>(
        &self,
        entries: &'a [Entry],
        options: Options,
        work: &(dyn Fn(&Answer) -> Result<T, CurveError> + Sync),
        bytes: fn(&T) -> usize,
        take: &mut Take<'_, 'a, Result<T, CurveError>>,
    ) -> Result<Tally, Failure> {
        let mut console = Console::new(entries.len());
        let mut tally = Tally { total: entries.len(), unanswered: 0, contradicted: 0 };
        let (queue, abandon) = (Queue::<Option<Done<T>>>::new(entries.len()), Cancel::new());
        let analyze = |entry| {
            let answer = Answer::of(entry, options)?;
            Ok((work(&answer)?, answer.contradiction()))
        };
        let job = |index: usize| {
            let done = abandon.run(|| self.guard(|| analyze(&entries[index])).flatten()).ok();
            let size = done.iter().flatten().map(|(result, _)| bytes(result)).sum();
            (done, size)
        };
        let mut take_all = || {
            let mut entries = entries.iter();
            while let Some(finished) = queue.collect() {
                for (mut done, entry) in finished.into_iter().flatten().zip(&mut entries) {
                    console.advance();
                    let contradiction = done.iter_mut().find_map(|(_, message)| message.take());
                    let taken = take(entry, done.map(|(result, _)| result), &mut console);
                    tally.count(entry, taken, contradiction, &mut console)?;
                }
                console.flush()?;
            }
            Ok::<_, Failure>(())
        };
        let threads = self.threads(entries.len());
        queue.serve(threads, job, || take_all().inspect_err(|_| abandon.cancel()))??;
        Ok(tally)
    }

    /// [`guard`] with this batch's time limit.
    pub(super) fn guard<T>(&self, work: impl FnOnce() -> T) -> Result<T, CurveError> {
        guard(self.timeout, work)
    }

    fn threads(&self, curves: usize) -> usize {
        let cores = || std::thread::available_parallelism().ok();
        self.jobs.or_else(cores).map_or(1, NonZero::get).min(curves)
    }
}

/// Does `work` on this thread, under the time limit and with a panic caught.
pub(super) fn guard<T>(
    timeout: Option<Duration>,
    work: impl FnOnce() -> T,
) -> Result<T, CurveError> {
    let work = || decided(work).map_err(CurveError::Undecided);
    let timed = || match timeout {
        Some(limit) => Cancel::after(limit).run(work).map_err(|_| CurveError::TimedOut(limit))?,
        None => work(),
    };
    panic::catch_unwind(AssertUnwindSafe(timed)).unwrap_or_else(|payload| {
        if payload.is::<Cancelled>() {
            panic::resume_unwind(payload);
        }
        Err(CurveError::Panicked(panic_message(&*payload).to_owned()))
    })
}

/// Counts the curves that failed, for the exit code.
#[must_use]
pub(super) struct Tally {
    total: usize,
    unanswered: usize,
    contradicted: usize,
}

impl Tally {
    /// Reports what went wrong with a curve. A failure of the whole command is passed on.
    fn count(
        &mut self,
        entry: &Entry,
        taken: Result<(), Failure>,
        contradiction: Option<String>,
        console: &mut Console,
    ) -> Result<(), Failure> {
        self.unanswered += usize::from(taken.is_err());
        match taken {
            Ok(()) | Err(Failure::Reported) => {}
            Err(Failure::Curve(error)) => console.complain(&error.render(entry)),
            Err(fatal) => return Err(fatal),
        }
        if let Some(message) = contradiction {
            self.contradicted += 1;
            let place = entry.place().map(|place| format!("\n --> {}", printable(&place)));
            let (name, place) = (printable(entry.name()), place.unwrap_or_default());
            console.complain(&format!("error: {name}: {message}{place}"));
        }
        Ok(())
    }

    /// Sums up, since the single errors may have scrolled away.
    pub(super) fn finish(self) -> Result<(), Failure> {
        let Self { total, unanswered, contradicted } = self;
        let counts = [(unanswered, "got no answer"), (contradicted, "did not match `expect`")];
        for (number, what) in counts.into_iter().filter(|&(number, _)| number > 0 && total > 1) {
            console::complain(&format!("{number} of {total} curves {what}"));
        }
        if unanswered + contradicted == 0 { Ok(()) } else { Err(Failure::Reported) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::checkpoint;

    #[test]
    fn a_panic_or_a_time_out_stops_only_its_own_curve() {
        let limit = Duration::from_millis(200);
        let work = |answer: &Answer| match answer.entry().name() {
            "1, 1" => panic!("broken"),
            "2, 2" => loop {
                checkpoint();
                std::thread::sleep(Duration::from_millis(1));
            },
            _ => Ok(2),
        };
        let entries = ["1, 1", "2, 2", "3, 3"].map(Entry::from_formula);
        for jobs in [1, 3] {
            let batch = Batch { jobs: NonZero::new(jobs), timeout: Some(limit) };
            let mut results = Vec::new();
            let mut keep = |_: &Entry, result, _: &mut Console| {
                results.push(format!("{result:?}"));
                Ok(())
            };
            batch
                .run(&entries, Options::default(), &work, |_| 0, &mut keep)
                .unwrap()
                .finish()
                .unwrap();
            assert_eq!(results, ["Err(Panicked(\"broken\"))", "Err(TimedOut(200ms))", "Ok(2)"]);
        }
    }
}
