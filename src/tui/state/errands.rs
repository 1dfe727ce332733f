//! Copying and writing, in the background. Unlike other jobs, a write is never replaced.

use super::{Effect, Notice};
use crate::report::{Notation, Style, byte_size};
use crate::tui::content::Topic;
use crate::tui::work::chores::Outcome;
use crate::tui::work::{Lane, News, Waker};

/// Terminals drop a longer OSC 52 sequence in silence. This much fills 100 kB once encoded.
const CLIPBOARD_BYTES: usize = 74_000;

/// A typed curve that is being appended to a file.
pub(super) struct Saving {
    pub(super) typed_name: String,
    pub(super) name: String,
    /// Whether the list shows that file.
    pub(super) is_open: bool,
}

struct Write {
    lane: Lane<Outcome>,
    saving: Option<Saving>,
}

pub(in crate::tui) struct Errands {
    waker: Waker,
    copy: Lane<Result<(String, String), String>>,
    writes: Vec<Write>,
}

/// What came of an errand.
pub(super) struct Finished {
    pub(super) notice: Notice,
    pub(super) effect: Option<Effect>,
    pub(super) saved: Option<Saving>,
}

impl Finished {
    fn write(news: News<Outcome>, saving: Option<Saving>) -> Self {
        match news.flatten() {
            Ok(done) => Self { notice: Notice::done(done), effect: None, saved: saving },
            Err(error) => Self { notice: Notice::error(error), effect: None, saved: None },
        }
    }
}

impl Errands {
    pub(super) fn new(waker: &Waker) -> Self {
        Self { waker: waker.clone(), copy: Lane::new("copy", waker), writes: Vec::new() }
    }

    pub(super) fn copy(&mut self, topic: Topic, style: Style) {
        let form = if style.notation == Notation::Latex { "LaTeX" } else { "plain text" };
        self.copy.start(move |outbox| {
            outbox.send(topic.value(style).and_then(|text| {
                let (name, size) = (topic.name(), byte_size(text.len()));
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
        saving: Option<Saving>,
        work: impl FnOnce() -> Outcome + Send + 'static,
    ) {
        let mut lane = Lane::new("write", &self.waker);
        lane.start(move |outbox| outbox.send(work()));
        self.writes.push(Write { lane, saving });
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
        let (index, news) = writes.find_map(|(index, write)| Some((index, write.lane.poll()?)))?;
        Some(Finished::write(news, self.writes.remove(index).saving))
    }

    /// Blocks until the next write is over.
    pub(super) fn wait(&mut self) -> Option<Finished> {
        let mut write = self.writes.pop()?;
        Some(Finished::write(write.lane.wait()?, write.saving))
    }

    pub(in crate::tui) fn is_writing(&self) -> bool {
        !self.writes.is_empty()
    }

    pub(in crate::tui) fn is_busy(&self) -> bool {
        self.is_writing() || self.copy.is_busy()
    }
}
