//! Copying and writing, in the background. Unlike other jobs, a write is never replaced.

use std::path::PathBuf;

use super::{Effect, Notice};
use crate::report::{Notation, Style, byte_size};
use crate::tui::content::{TakenValue, Topic};
use crate::tui::work::file_jobs::Outcome;
use crate::tui::work::{News, Waker, Worker};

/// Terminals drop a longer OSC 52 sequence in silence. This much fills 100 kB once encoded.
const CLIPBOARD_BYTES: usize = 74_000;

/// A typed curve that is being appended to a file.
pub(super) struct SavedCurve {
    pub(super) typed_name: String,
    pub(super) name: String,
    pub(super) file: PathBuf,
}

struct Write {
    worker: Worker<Outcome>,
    saving: Option<SavedCurve>,
}

pub(in crate::tui) struct OutputJobs {
    waker: Waker,
    copy: Worker<Result<(String, String), String>>,
    writes: Vec<Write>,
}

/// What came of a copy or a write.
pub(super) struct Finished {
    pub(super) notice: Notice,
    pub(super) effect: Option<Effect>,
    pub(super) saved: Option<SavedCurve>,
}

impl Finished {
    fn write(news: News<Outcome>, saving: Option<SavedCurve>) -> Self {
        match news.flatten() {
            Ok(done) => Self { notice: Notice::done(done), effect: None, saved: saving },
            Err(error) => Self { notice: Notice::error(error), effect: None, saved: None },
        }
    }
}

impl OutputJobs {
    pub(super) fn new(waker: &Waker) -> Self {
        Self { waker: waker.clone(), copy: Worker::new("copy", waker), writes: Vec::new() }
    }

    pub(super) fn copy(&mut self, topic: Topic, style: Style) {
        let form = if style.notation == Notation::Latex { "LaTeX" } else { "plain text" };
        self.copy.start(move |send| {
            send(topic.take(style).and_then(|TakenValue { name, text }| {
                let size = byte_size(text.len());
                if text.len() > CLIPBOARD_BYTES {
                    return Err(format!(
                        "{name} is {size}, too much to copy: W writes it to a file"
                    ));
                }
                Ok((text, format!("Copied {name} as {form} ({size})")))
            }));
        });
    }

    pub(super) fn write(
        &mut self,
        saving: Option<SavedCurve>,
        work: impl FnOnce() -> Outcome + Send + 'static,
    ) {
        let mut worker = Worker::new("write", &self.waker);
        worker.start(move |send| send(work()));
        self.writes.push(Write { worker, saving });
    }

    pub(super) fn poll(&mut self) -> Option<Finished> {
        if let Some(news) = self.copy.poll() {
            let (notice, effect) = match news.flatten() {
                Ok((text, done)) => (Notice::done(done), Some(Effect::Copy(text))),
                Err(error) => (Notice::error(error), None),
            };
            return Some(Finished { notice, effect, saved: None });
        }
        let mut writes = self.writes.iter_mut().enumerate();
        let (index, news) =
            writes.find_map(|(index, write)| Some((index, write.worker.poll()?)))?;
        Some(Finished::write(news, self.writes.remove(index).saving))
    }

    /// Blocks until the next write is over.
    pub(super) fn wait(&mut self) -> Option<Finished> {
        let mut write = self.writes.pop()?;
        Some(Finished::write(write.worker.wait()?, write.saving))
    }

    pub(in crate::tui) fn is_writing(&self) -> bool {
        !self.writes.is_empty()
    }

    pub(in crate::tui) fn is_busy(&self) -> bool {
        self.is_writing() || self.copy.is_busy()
    }
}
