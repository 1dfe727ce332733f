//! Jobs that go through a whole collection.

use std::time::Duration;

use super::{Finding, Outbox, Shared, Subject, contain};
use crate::algebra::{Cancel, checkpoint};
use crate::library::Entry;
use crate::symm::{self, Comparison};

/// A curve that takes longer than this waits until all quicker ones are done.
const FIRST_TRY: Duration = Duration::from_millis(100);

/// Entries, each with its place in the catalog.
pub(in crate::tui) type Batch = Vec<(usize, Shared<Entry>)>;

pub(in crate::tui) fn find_groups(batch: Batch, outbox: &Outbox<(usize, Finding)>) {
    let find = |entry: &Entry| Subject::analyze(entry).ok().map(|subject| subject.finding);
    quick_ones_first(batch, find, |item, finding| {
        outbox.send((item, finding.unwrap_or(Finding::Broken)));
    });
}

/// Sends the place of each curve that is congruent or similar to `pattern`.
pub(in crate::tui) fn find_shape(pattern: &Entry, batch: Batch, outbox: &Outbox<usize>) {
    let Ok(pattern) = Subject::analyze(pattern) else { return };
    let alike = |entry: &Entry| {
        let other = Subject::analyze(entry).ok()?;
        matches!(symm::compare(&pattern.analysis, &other.analysis), Comparison::Alike(_))
            .then_some(())
    };
    quick_ones_first(batch, alike, |item, found| {
        if found.is_some() {
            outbox.send(item);
        }
    });
}

/// Gives `take` the result for every entry; `None` where `work` panics.
fn quick_ones_first<T>(
    batch: Batch,
    work: impl Fn(&Entry) -> Option<T>,
    take: impl Fn(usize, Option<T>),
) {
    let mut waiting = batch;
    for limit in [FIRST_TRY, Duration::MAX] {
        waiting.retain(|(item, entry)| {
            let outcome = contain(|| Cancel::after(limit).run(|| work(entry)));
            // `contain` also catches the cancellation of the whole job; this raises it again.
            checkpoint();
            match outcome {
                Ok(Err(_late)) => return true,
                Ok(Ok(result)) => take(*item, result),
                Err(_panic) => take(*item, None),
            }
            false
        });
    }
}
