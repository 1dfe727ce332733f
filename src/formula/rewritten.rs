//! A text that was made from another, with the way back to the places of the original.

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
    pub(super) fn origin(&self, at: usize) -> usize {
        let last = self.pieces.last().filter(|last| last.start as usize <= at);
        let search =
            || self.pieces[..self.pieces.partition_point(|own| own.start as usize <= at)].last();
        last.or_else(search).map_or(at, |piece| {
            piece.origin as usize + if piece.is_copy { at - piece.start as usize } else { 0 }
        })
    }
}
