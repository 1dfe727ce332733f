//! Leaving a computation over the constants that meets a question it cannot settle.

use std::panic::{self, AssertUnwindSafe};

/// A question about a curve with irrational coefficients that exact arithmetic could not settle.
/// It displays as one line with the cause.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct Undecided(String);

impl Undecided {
    /// Leaves the enclosing [`decided`].
    pub(crate) fn raise(cause: String) -> ! {
        panic::resume_unwind(Box::new(Self(cause)))
    }
}

/// Runs `work`, which unwinds from a question that it cannot settle, as it does when it is
/// cancelled. No curve over Q raises one.
///
/// # Errors
///
/// [`Undecided`] with that question.
pub fn decided<T>(work: impl FnOnce() -> T) -> Result<T, Undecided> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|payload| {
        payload.downcast().map_or_else(|other| panic::resume_unwind(other), |undecided| *undecided)
    })
}
