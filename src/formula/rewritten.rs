//! A text that was made from another, with the way back to the places of the original.

use crate::diagnostic::Span;

/// A stretch of the new text.
struct Stretch {
    start: u32,
    origin: u32,
    /// Whether it is a copy. Every byte of a replacement comes from the start of what it replaces.
    is_copy: bool,
}

#[derive(Default)]
pub(super) struct Rewritten {
    pub(super) text: String,
    stretches: Vec<Stretch>,
}

impl Rewritten {
    /// Appends text that stands at `origin` in the original.
    pub(super) fn copy(&mut self, text: &str, origin: usize) {
        let continues = self.stretches.last().is_some_and(|last| last.is_copy);
        if !continues || self.origin(self.text.len()) != origin {
            self.start_stretch(origin, true);
        }
        self.text.push_str(text);
    }

    /// Appends text that stands for whatever starts at `origin`.
    pub(super) fn replace(&mut self, text: &str, origin: usize) {
        self.start_stretch(origin, false);
        self.text.push_str(text);
    }

    fn start_stretch(&mut self, origin: usize, is_copy: bool) {
        let [start, origin] = [self.text.len(), origin].map(|at| at.try_into().unwrap_or(u32::MAX));
        self.stretches.push(Stretch { start, origin, is_copy });
    }

    /// The place in the original of a byte, or of the end.
    fn origin(&self, at: usize) -> usize {
        self.stretch_at(at).map_or(at, |stretch| stretch.origin_of(at))
    }

    /// The part of the original that a span comes from, without what was dropped right after it.
    pub(super) fn original(&self, span: Span) -> Span {
        let last = self.stretch_at(span.end.saturating_sub(1)).filter(|stretch| stretch.is_copy);
        let start = self.origin(span.start);
        let end = last.map_or_else(|| self.origin(span.end), |stretch| stretch.origin_of(span.end));
        Span::new(start, end.max(start))
    }

    fn stretch_at(&self, at: usize) -> Option<&Stretch> {
        let has_started = |stretch: &Stretch| stretch.start as usize <= at;
        let search = || self.stretches[..self.stretches.partition_point(has_started)].last();
        self.stretches.last().filter(|last| has_started(last)).or_else(search)
    }
}

impl Stretch {
    fn origin_of(&self, at: usize) -> usize {
        self.origin as usize + if self.is_copy { at - self.start as usize } else { 0 }
    }
}
