//! Jobs that go through a whole collection.

use std::time::Duration;

use super::{Finding, Outbox, Shared, catch_panic};
use crate::algebra::{Cancel, checkpoint};
use crate::answer::{Answer, Comparison, Options};
use crate::library::Entry;

/// A curve that takes longer than this waits until all quicker ones are done.
const FIRST_TRY: Duration = Duration::from_millis(100);

/// Entries, each with its place in the catalog.
pub(in crate::tui) type Batch = Vec<(usize, Shared<Entry>)>;

pub(in crate::tui) fn find_groups(
    batch: Batch,
    options: Options,
    outbox: &Outbox<(usize, Finding)>,
) {
    let find = |entry: &Entry| Answer::of(entry, options).ok().map(|answer| answer.headline());
    quick_ones_first(batch, find, |item, headline| {
        outbox.send((item, headline.map_or(Finding::Refused, Finding::Known)));
    });
}

/// Sends the place of each curve that has the shape of `pattern`.
pub(in crate::tui) fn find_shape(
    pattern: &Entry,
    batch: Batch,
    options: Options,
    outbox: &Outbox<usize>,
) {
    let Ok(pattern) = Answer::of(pattern, options) else { return };
    let alike = |entry: &Entry| {
        let other = Answer::of(entry, options).ok()?;
        Comparison::of(&pattern, &other).ok()?.is_alike().then_some(())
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
            let outcome = catch_panic(|| Cancel::after(limit).run(|| work(entry)));
            // `catch_panic` also catches the cancellation of the whole job; this raises it again.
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
