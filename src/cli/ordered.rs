//! Numbered jobs on several threads, with their results taken in order and in bounded memory.

use std::collections::VecDeque;
use std::io;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

use crate::algebra::STACK_BYTES;

/// Workers pause once this many results, or results of this many bytes, wait behind a slow one.
const MOST_WAITING: usize = 1 << 14;
const MOST_WAITING_BYTES: usize = 32 << 20;

/// Results are collected this often. Waking the collector for each would cost more than a small
/// curve does.
const COLLECTION_PERIOD: Duration = Duration::from_millis(10);

/// Jobs `0..total`, between the workers that [`serve`](Self::serve) them and one collector.
pub(super) struct Queue<T> {
    total: usize,
    state: Mutex<State<T>>,
    has_room: Condvar,
    needs_collector: Condvar,
}

struct State<T> {
    /// The number of the first job in `slots`.
    first: usize,
    /// One for each job that was started and not yet collected: its result and the result's size.
    slots: VecDeque<Option<(T, usize)>>,
    bytes: usize,
    is_closed: bool,
}

impl<T> State<T> {
    /// The number of the first job that has not been started.
    fn next_job(&self) -> usize {
        self.first + self.slots.len()
    }

    fn is_full(&self) -> bool {
        self.slots.len() >= MOST_WAITING || self.bytes >= MOST_WAITING_BYTES
    }

    fn is_first_ready(&self) -> bool {
        matches!(self.slots.front(), Some(Some(_)))
    }
}

impl<T: Send> Queue<T> {
    pub(super) fn new(total: usize) -> Self {
        let state = State { first: 0, slots: VecDeque::new(), bytes: 0, is_closed: false };
        let (has_room, needs_collector) = (Condvar::new(), Condvar::new());
        Self { total, state: Mutex::new(state), has_room, needs_collector }
    }

    /// Runs `collect` while `threads` workers do the jobs. A job returns its result and the size
    /// of that in bytes, and must not panic. Fails only if no thread could be started.
    pub(super) fn serve<R>(
        &self,
        threads: usize,
        job: impl Fn(usize) -> (T, usize) + Sync,
        collect: impl FnOnce() -> R,
    ) -> io::Result<R> {
        thread::scope(|scope| {
            let _closing = Closing(self);
            // A single job holds back no other result, so it needs no thread.
            if self.total == 1 {
                self.work(&job);
                return Ok(collect());
            }
            let builder = || thread::Builder::new().stack_size(STACK_BYTES);
            let start = || builder().spawn_scoped(scope, || self.work(&job));
            start()?;
            // Fewer threads than were asked for still finish the work.
            let _ = (1..threads).try_for_each(|_| start().map(drop));
            Ok(collect())
        })
    }

    /// The next results in order, at least one; `None` after the last.
    pub(super) fn collect(&self) -> Option<Vec<T>> {
        let mut state = self.lock();
        if state.first == self.total {
            return None;
        }
        loop {
            if !(state.is_first_ready() && self.is_idle(&state)) {
                let waited = self.needs_collector.wait_timeout(state, COLLECTION_PERIOD);
                state = waited.unwrap_or_else(PoisonError::into_inner).0;
            }
            if state.is_first_ready() {
                break;
            }
        }
        let mut ready = Vec::new();
        while let Some(Some((result, bytes))) = state.slots.pop_front_if(|slot| slot.is_some()) {
            state.first += 1;
            state.bytes -= bytes;
            ready.push(result);
        }
        self.has_room.notify_all();
        Some(ready)
    }

    fn work(&self, job: &impl Fn(usize) -> (T, usize)) {
        let mut state = self.lock();
        loop {
            // After the last job a worker must not wait for room: a single job's worker is also its
            // collector.
            let waited = self.has_room.wait_while(state, |state| {
                state.is_full() && !state.is_closed && state.next_job() < self.total
            });
            state = waited.unwrap_or_else(PoisonError::into_inner);
            let number = state.next_job();
            if state.is_closed || number == self.total {
                return;
            }
            state.slots.push_back(None);
            drop(state);
            let (result, bytes) = job(number);
            state = self.lock();
            let place = number - state.first;
            state.slots[place] = Some((result, bytes));
            state.bytes += bytes;
            if self.is_idle(&state) {
                self.needs_collector.notify_one();
            }
        }
    }

    /// Whether a free worker would find no job to start.
    fn is_idle(&self, state: &State<T>) -> bool {
        state.is_full() || state.next_job() == self.total
    }

    fn lock(&self) -> MutexGuard<'_, State<T>> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Stops the workers when the collector returns or panics.
struct Closing<'a, T: Send>(&'a Queue<T>);

impl<T: Send> Drop for Closing<'_, T> {
    fn drop(&mut self) {
        self.0.lock().is_closed = true;
        self.0.has_room.notify_all();
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicUsize, Ordering};

    use super::*;

    #[test]
    fn results_come_in_order() {
        let total = 3 * MOST_WAITING;
        let queue = Queue::new(total);
        let all = || std::iter::from_fn(|| queue.collect()).flatten().collect::<Vec<_>>();
        assert_eq!(queue.serve(4, |number| (number, 0), all).unwrap(), Vec::from_iter(0..total));
    }

    #[test]
    fn results_past_the_memory_bound_arrive_from_any_number_of_jobs() {
        for (total, threads) in [(1, 1), (1, 2), (2, 1), (5, 2)] {
            let queue = Queue::new(total);
            let all = || std::iter::from_fn(|| queue.collect()).flatten().collect::<Vec<_>>();
            let results = queue.serve(threads, |number| (number, MOST_WAITING_BYTES), all);
            assert_eq!(results.unwrap(), Vec::from_iter(0..total));
        }
    }

    #[test]
    fn workers_stop_at_the_memory_bound_and_leave_with_the_collector() {
        let (queue, started) = (Queue::new(1000), AtomicUsize::new(0));
        let job = |_| (started.fetch_add(1, Ordering::Relaxed), MOST_WAITING_BYTES / 4);
        let first = queue.serve(1, job, || queue.collect()).unwrap().unwrap();
        assert_eq!(first[0], 0);
        assert!(started.into_inner() <= 8);
    }
}
