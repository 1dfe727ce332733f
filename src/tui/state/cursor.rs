//! A selected row in a list that scrolls.

use crate::tui::keys::Movement;

/// Rows kept in sight beyond the selected one, where the pane has room.
const CONTEXT_ROWS: usize = 2;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::tui) struct Cursor {
    pub(in crate::tui) row: usize,
    /// The first row in sight.
    pub(in crate::tui) offset: usize,
}

impl Cursor {
    /// Scrolls as little as possible to show the selected one of `length` rows.
    pub(super) fn reveal(&mut self, length: usize, height: usize) {
        self.row = self.row.min(length.saturating_sub(1));
        let context = CONTEXT_ROWS.min(height.saturating_sub(1) / 3);
        let lowest = (self.row + context + 1).saturating_sub(height.max(1));
        let offset = self.offset.min(self.row.saturating_sub(context)).max(lowest);
        self.offset = offset.min(length.saturating_sub(height));
    }
}

/// Where `movement` leads from `position`, among the positions up to `last`.
pub(super) fn moved(position: usize, movement: Movement, last: usize, page: usize) -> usize {
    let stride = page.saturating_sub(1).max(1) as isize;
    match movement {
        Movement::Rows(rows) => position.saturating_add_signed(rows),
        Movement::Pages(pages) => position.saturating_add_signed(pages * stride),
        Movement::First => 0,
        Movement::Last => last,
    }
    .min(last)
}

/// The position `by` steps on from `position` in a ring of `length`.
pub(super) fn cycled(position: usize, by: isize, length: usize) -> usize {
    (position as isize + by).rem_euclid(length.max(1) as isize) as usize
}

/// The choice `by` steps on from `current` in a ring of choices.
pub(super) fn cycled_among<T: Copy + PartialEq>(choices: &[T], current: T, by: isize) -> T {
    let position = choices.iter().position(|choice| *choice == current).unwrap_or_default();
    choices[cycled(position, by, choices.len())]
}

/// A table's selected row, and which of that row's values is shown.
#[derive(Clone, Copy, Default)]
pub(in crate::tui) struct Choice {
    pub(in crate::tui) cursor: Cursor,
    /// The index of the value, modulo the number of values.
    pub(in crate::tui) value: isize,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_selected_row_is_in_sight_from_any_offset() {
        for (height, row, offset) in
            (1..9).flat_map(|h| (0..20).flat_map(move |r| (0..25).map(move |o| (h, r, o))))
        {
            let mut cursor = Cursor { row, offset };
            cursor.reveal(20, height);
            assert!((cursor.offset..cursor.offset + height).contains(&row), "{cursor:?} {height}");
            assert!(cursor.offset + height <= 20);
        }
    }
}
