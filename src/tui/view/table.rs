//! The table of symmetries or of maps.

use ratatui::layout::Rect;
use ratatui::text::Span;
use unicode_width::UnicodeWidthStr;

use super::painter::{Painter, row_of};
use crate::tui::content::TableRow;
use crate::tui::layout::Pane;
use crate::tui::theme::Tone;

/// Of a column that does not fit, less than this would say nothing.
const NARROWEST_COLUMN: usize = 6;

pub(super) fn draw(painter: &mut Painter, area: Rect, rows: &[TableRow]) {
    let cursor = painter.app.choice().cursor;
    let mut room = usize::from(area.width.saturating_sub(2));
    let widths = [0, 1, 2].map(|column| {
        let wanted = rows.iter().map(|row| row[column].width()).max().unwrap_or(0);
        let width = if room < wanted.min(NARROWEST_COLUMN) { 0 } else { wanted.min(room) };
        room = room.saturating_sub(width + 2);
        width
    });
    for (index, row) in rows.iter().enumerate().skip(cursor.offset).take(area.height.into()) {
        let tones = [Tone::Plain, Tone::Plain, Tone::Muted];
        let cell = |column: usize| {
            [painter.column(&row[column], widths[column], tones[column]), "  ".into()]
        };
        self::row(painter, area, index, (0..3).flat_map(cell).collect());
    }
    finish(painter, rows.len());
}

/// Draws the row of this index, behind a pointer if it is the selected one.
pub(super) fn row(painter: &mut Painter, area: Rect, index: usize, mut spans: Vec<Span<'static>>) {
    let cursor = painter.app.choice().cursor;
    let Some(below_top) = index.checked_sub(cursor.offset) else { return };
    let (area, selected) = (row_of(area, below_top), index == cursor.row);
    let pointer = if selected { painter.theme.pick("▸ ", "> ") } else { "  " };
    spans.insert(0, painter.span(pointer, Tone::Accent));
    painter.line(area, spans);
    if selected {
        painter.restyle(area, painter.theme.selection(painter.has_focus(Pane::Table)));
    }
}

/// The scroll bar, and the selected row's number.
pub(super) fn finish(painter: &mut Painter, rows: usize) {
    let (outer, cursor) = (painter.layout.outer(Pane::Table), painter.app.choice().cursor);
    painter.scroll_bar(outer, cursor.offset, rows);
    painter.footnote(outer, &format!("{} of {rows}", cursor.row + 1), Tone::Muted);
}
