//! A text that was made from another, with the way back to the places of the original.

use crate::diagnostic::Span;

/// A stretch of the new text.
struct Piece {
    start: u32,
    origin: u32,
    /// Whether it is a copy. Every byte of a replacement comes from the start of what it replaces.
    is_copy: bool,
}

#[derive(Default)]
pub(super) struct Rewritten {
    pub(super) text: String,
    pieces: Vec<Piece>,
}

impl Rewritten {
    /// Appends text that stands at `origin` in the original.
    pub(super) fn copy(&mut self, text: &str, origin: usize) {
        let continues = self.pieces.last().is_some_and(|last| last.is_copy);
        if !continues || self.origin(self.text.len()) != origin {
            self.start_piece(origin, true);
        }
        self.text.push_str(text);
    }

    /// Appends text that stands for whatever starts at `origin`.
    pub(super) fn replace(&mut self, text: &str, origin: usize) {
        self.start_piece(origin, false);
        self.text.push_str(text);
    }

    fn start_piece(&mut self, origin: usize, is_copy: bool) {
        let [start, origin] = [self.text.len(), origin].map(|at| at.try_into().unwrap_or(u32::MAX));
        self.pieces.push(Piece { start, origin, is_copy });
    }

    /// The place in the original of a byte, or of the end.
    fn origin(&self, at: usize) -> usize {
        self.piece_at(at).map_or(at, |piece| piece.origin_of(at))
    }

    /// The part of the original that a span comes from, without what was dropped right after it.
    pub(super) fn original(&self, span: Span) -> Span {
        let last = self.piece_at(span.end.saturating_sub(1)).filter(|piece| piece.is_copy);
        let start = self.origin(span.start);
        let end = last.map_or_else(|| self.origin(span.end), |piece| piece.origin_of(span.end));
        Span::new(start, end.max(start))
    }

    fn piece_at(&self, at: usize) -> Option<&Piece> {
        let has_started = |piece: &Piece| piece.start as usize <= at;
        let search = || self.pieces[..self.pieces.partition_point(has_started)].last();
        self.pieces.last().filter(|last| has_started(last)).or_else(search)
    }
}

impl Piece {
    fn origin_of(&self, at: usize) -> usize {
        self.origin as usize + if self.is_copy { at - self.start as usize } else { 0 }
    }
}
