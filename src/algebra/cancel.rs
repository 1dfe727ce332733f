//! Cooperative cancellation.
//!
//! A cancelled computation unwinds from its next [`checkpoint`], so that arithmetic can stay plain
//! operators instead of returning a `Result` from every product.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::{Duration, Instant};

/// Work, in bits of the operands, between two readings of the clock. A reading at every checkpoint
/// costs 7% of the benchmark row `dense 4 4`. A request to cancel is seen at the next checkpoint.
const WORK_PER_READING: u64 = 1 << 16;
/// The least work that one checkpoint stands for.
const LEAST_WORK: u64 = WORK_PER_READING / 16;

/// The stack of a main thread. Every worker gets as much, so that it can read the same curves.
pub(crate) const STACK_BYTES: usize = 8 << 20;

thread_local! {
    /// The tokens of the nested [`Cancel::run`] calls on this thread.
    static ACTIVE: RefCell<Vec<Cancel>> = const { RefCell::new(Vec::new()) };
    /// The work since the clock was last read.
    static WORK: Cell<u64> = const { Cell::new(0) };
}

/// A handle that stops a computation, from any thread. Clones share their state.
#[derive(Clone, Debug, Default)]
pub struct Cancel {
    requested: Arc<AtomicBool>,
    deadline: Option<Instant>,
}

/// The computation was stopped before it had an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the computation was cancelled")]
pub struct Cancelled;

impl Cancel {
    /// A handle that stops nothing until [`cancel`](Self::cancel) is called.
    pub fn new() -> Self {
        Self::default()
    }

    /// A handle that also cancels itself once `limit` has passed.
    pub fn after(limit: Duration) -> Self {
        Self { deadline: Instant::now().checked_add(limit), ..Self::default() }
    }

    /// Asks every computation that runs under this handle to stop.
    pub fn cancel(&self) {
        self.requested.store(true, Ordering::Relaxed);
    }

    /// Whether the handle was cancelled or its time is up.
    pub fn is_cancelled(&self) -> bool {
        self.requested.load(Ordering::Relaxed)
            || self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }

    /// Runs `work` on this thread, and stops any of this crate's computations in it when the
    /// handle is cancelled. Stopping unwinds the stack, so it needs `panic = "unwind"`.
    ///
    /// # Errors
    ///
    /// [`Cancelled`] if the work was stopped.
    pub fn run<T>(&self, work: impl FnOnce() -> T) -> Result<T, Cancelled> {
        let (mut work, mut value) = (Some(work), None);
        self.run_dyn(&mut || value = work.take().map(|work| work()));
        value.ok_or(Cancelled)
    }

    /// The body of [`run`](Self::run), which is compiled once for all callers.
    fn run_dyn(&self, work: &mut dyn FnMut()) {
        ACTIVE.with_borrow_mut(|active| active.push(self.clone()));
        let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
            leave_if(Self::is_cancelled);
            work();
        }));
        ACTIVE.with_borrow_mut(Vec::pop);
        if let Err(payload) = outcome
            && !(payload.is::<Cancelled>() && self.is_cancelled())
        {
            panic::resume_unwind(payload);
        }
    }
}

/// Leaves the enclosing [`Cancel::run`] if it was cancelled. Long loops call this.
pub(crate) fn checkpoint() {
    checkpoint_after(0);
}

/// A [`checkpoint`] after a step whose operands had so many `bits` in all.
pub(crate) fn checkpoint_after(bits: u64) {
    let work = WORK.get().saturating_add(bits.max(LEAST_WORK));
    if work >= WORK_PER_READING {
        WORK.set(0);
        leave_if(Cancel::is_cancelled);
    } else {
        WORK.set(work);
        leave_if(|handle| handle.requested.load(Ordering::Relaxed));
    }
}

fn leave_if(must_stop: impl Fn(&Cancel) -> bool) {
    if ACTIVE.with_borrow(|active| active.iter().any(must_stop)) {
        panic::resume_unwind(Box::new(Cancelled));
    }
}

/// Does `work` on a thread with a stack of [`STACK_BYTES`], under this thread's [`Cancel`] handles.
/// If no thread can be started, the calling thread does the work.
pub(crate) fn with_large_stack<T: Send>(work: &(dyn Fn() -> T + Sync)) -> T {
    let handles = ACTIVE.with_borrow(Vec::clone);
    thread::scope(|scope| {
        let started = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, || {
            ACTIVE.set(handles);
            work()
        });
        match started {
            Ok(thread) => thread.join().unwrap_or_else(|payload| panic::resume_unwind(payload)),
            Err(_) => work(),
        }
    })
}

/// The message of a panic that was caught.
pub(crate) fn panic_message(payload: &(dyn Any + Send)) -> &str {
    let formatted = payload.downcast_ref::<String>().map(String::as_str);
    formatted.or_else(|| payload.downcast_ref::<&str>().copied()).unwrap_or("a panic")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_outer_cancellation_passes_through_an_inner_run() {
        let outer = Cancel::new();
        let mut inner_returned = false;
        let outcome = outer.run(|| {
            let _ = Cancel::new().run(|| {
                outer.cancel();
                checkpoint();
            });
            inner_returned = true;
        });
        assert_eq!((outcome, inner_returned), (Err(Cancelled), false));
        assert_eq!(Cancel::new().run(|| 7), Ok(7));
    }

    #[test]
    fn one_large_step_is_enough_to_see_a_passed_deadline() {
        let handle = Cancel::after(Duration::from_millis(1));
        let outcome = handle.run(|| {
            while !handle.is_cancelled() {
                std::thread::sleep(Duration::from_millis(1));
            }
            checkpoint_after(WORK_PER_READING);
        });
        assert_eq!(outcome, Err(Cancelled));
    }

    #[test]
    fn a_passed_deadline_cancels() {
        assert_eq!(Cancel::after(Duration::ZERO).run(|| 7), Err(Cancelled));
        assert_eq!(Cancel::after(Duration::MAX).run(|| 7), Ok(7));
    }
}
