//! Jobs that go through a whole collection.

use std::time::Duration;

use super::{Shared, Status, catch_panic};
use crate::algebra::{Cancel, checkpoint};
use crate::answer::{Answer, Comparison, Options};
use crate::library::Entry;

/// A curve that takes longer than this waits until all quicker ones are done.
const FIRST_TRY: Duration = Duration::from_millis(100);

/// Entries, each with its place in the catalog.
pub(in crate::tui) type Entries = Vec<(usize, Shared<Entry>)>;

pub(in crate::tui) fn find_groups(
    entries: Entries,
    options: Options,
    send: &dyn Fn((usize, Status)),
) {
    let find = |item, entry: &Entry| {
        send((item, Status::of(Answer::of(entry, options).as_ref().ok())));
    };
    quick_ones_first(entries, &find, &|item| send((item, Status::Refused)));
}

/// Sends the place of each curve that has the shape of `pattern`.
pub(in crate::tui) fn find_shape(
    pattern: &Entry,
    entries: Entries,
    options: Options,
    send: &dyn Fn(usize),
) {
    let Ok(pattern) = Answer::of(pattern, options) else { return };
    let compare = |item, entry: &Entry| {
        let found = Answer::of(entry, options).and_then(|other| Comparison::of(&pattern, &other));
        if found.is_ok_and(|found| found.is_alike()) {
            send(item);
        }
    };
    quick_ones_first(entries, &compare, &|_| {});
}

/// Runs `work` to its end for every entry, or calls `on_panic` for it.
fn quick_ones_first(mut entries: Entries, work: &dyn Fn(usize, &Entry), on_panic: &dyn Fn(usize)) {
    for limit in [FIRST_TRY, Duration::MAX] {
        entries.retain(|(item, entry)| {
            let outcome = catch_panic(|| Cancel::after(limit).run(|| work(*item, entry)));
            // `catch_panic` also catches the cancellation of the whole job; this raises it again.
            checkpoint();
            outcome.inspect_err(|_| on_panic(*item)).is_ok_and(|in_time| in_time.is_err())
        });
    }
}
