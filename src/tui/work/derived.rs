//! Values that workers keep in step with the state.

use std::ops::Deref;
use std::sync::Arc;

use super::{News, Waker, Worker};

/// A shared value that equals only its own clones, so that a large one makes a cheap key.
pub(in crate::tui) struct Shared<T>(Arc<T>);

impl<T> Shared<T> {
    pub(in crate::tui) fn new(value: T) -> Self {
        Self(Arc::new(value))
    }
}

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

/// A function of a key, computed on a thread of its own. The state names the key that it wants on
/// every update; work starts only when the key changes, and cancels the work for the old one.
pub(in crate::tui) struct Derived<K, V> {
    compute: fn(&K) -> V,
    worker: Worker<V>,
    wanted: Option<K>,
    latest: Option<(K, News<V>)>,
}

impl<K: Clone + PartialEq + Send + 'static, V: Send + 'static> Derived<K, V> {
    pub(in crate::tui) fn new(name: &'static str, waker: &Waker, compute: fn(&K) -> V) -> Self {
        Self { compute, worker: Worker::new(name, waker), wanted: None, latest: None }
    }

    /// Collects a finished value, and asks for that of `key`. `None` cancels and forgets.
    pub(in crate::tui) fn want(&mut self, key: Option<K>) {
        while let Some(news) = self.worker.poll() {
            self.latest = self.wanted.clone().map(|key| (key, news));
        }
        if self.wanted == key {
            return;
        }
        self.wanted = key.clone();
        let compute = self.compute;
        match key {
            Some(_) if self.outcome().is_some() => self.worker.stop(),
            Some(key) => self.worker.start(move |send| send(compute(&key))),
            None => {
                self.worker.stop();
                self.latest = None;
            }
        }
    }

    fn outcome(&self) -> Option<&News<V>> {
        let (key, news) = self.latest.as_ref()?;
        (self.wanted.as_ref() == Some(key)).then_some(news)
    }

    /// The value for the wanted key.
    pub(in crate::tui) fn get(&self) -> Option<&V> {
        self.outcome()?.as_ref().ok()
    }

    /// Why the work for the wanted key broke off.
    pub(in crate::tui) fn error(&self) -> Option<&str> {
        self.outcome()?.as_ref().err().map(String::as_str)
    }

    /// The last value that arrived and its key, which may be out of date.
    pub(in crate::tui) fn latest(&self) -> Option<(&K, &V)> {
        let (key, news) = self.latest.as_ref()?;
        Some((key, news.as_ref().ok()?))
    }

    pub(in crate::tui) fn is_busy(&self) -> bool {
        self.wanted.is_some() && self.outcome().is_none()
    }
}
