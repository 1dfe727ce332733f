//! Copying and writing, in the background. Unlike other jobs, a write is never replaced.

use crate::report::Style;
use crate::tui::content::Topic;
use crate::tui::output::{self, Outcome};
use crate::tui::work::{Waker, Worker};

pub(in crate::tui) struct OutputJobs {
    waker: Waker,
    copy: Worker<Outcome>,
    writes: Vec<Worker<Outcome>>,
}

impl OutputJobs {
    pub(super) fn new(waker: &Waker) -> Self {
        Self { waker: waker.clone(), copy: Worker::new("copy", waker), writes: Vec::new() }
    }

    pub(super) fn copy(&mut self, topic: Topic, style: Style) {
        self.copy.start(move |send| send(output::copy(&topic, style)));
    }

    pub(super) fn write(&mut self, work: impl FnOnce() -> Outcome + Send + 'static) {
        let mut worker = Worker::new("write", &self.waker);
        worker.start(move |send| send(work()));
        self.writes.push(worker);
    }

    /// What came of a copy or a write, if one is over.
    pub(super) fn poll(&mut self) -> Option<Outcome> {
        if let Some(news) = self.copy.poll() {
            return Some(news.flatten());
        }
        let mut writes = self.writes.iter_mut().enumerate();
        let (index, news) = writes.find_map(|(index, write)| Some((index, write.poll()?)))?;
        self.writes.remove(index);
        Some(news.flatten())
    }

    /// Blocks until the next write is over.
    pub(super) fn wait(&mut self) -> Option<Outcome> {
        Some(self.writes.pop()?.wait()?.flatten())
    }

    pub(in crate::tui) fn is_writing(&self) -> bool {
        !self.writes.is_empty()
    }

    pub(in crate::tui) fn is_busy(&self) -> bool {
        self.is_writing() || self.copy.is_busy()
    }
}
