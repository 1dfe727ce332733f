//! Values that are computed when they are first read.

use std::fmt;
use std::sync::{Arc, OnceLock};

/// A value that is computed once, by its first reader. Clones share it. A reader that is cancelled
/// leaves the work to the next.
pub(crate) struct Lazy<T>(Arc<Shared<T>>);

struct Shared<T> {
    value: OnceLock<T>,
    compute: Box<dyn Fn() -> T + Send + Sync>,
}

impl<T> Lazy<T> {
    pub(super) fn new(compute: impl Fn() -> T + Send + Sync + 'static) -> Self {
        Self(Arc::new(Shared { value: OnceLock::new(), compute: Box::new(compute) }))
    }

    pub(super) fn ready(value: T) -> Self {
        let compute = Box::new(|| unreachable!("the value is there"));
        Self(Arc::new(Shared { value: value.into(), compute }))
    }

    pub(crate) fn get(&self) -> &T {
        self.0.value.get_or_init(&self.0.compute)
    }

    /// The value, if reading it costs nothing.
    pub(super) fn known(&self) -> Option<&T> {
        self.0.value.get()
    }
}

impl<T> Clone for Lazy<T> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<T: fmt::Debug> fmt::Debug for Lazy<T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.value.fmt(out)
    }
}
