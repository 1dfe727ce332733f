//! The table of symmetries or of maps.

use ratatui::layout::Rect;
use ratatui::text::Span;
use unicode_width::UnicodeWidthStr;

use super::painter::{Painter, row_of};
use crate::tui::content::TableRow;
use crate::tui::layout::Pane;
use crate::tui::theme::Tone;

/// Of a map that does not fit, less than this would say nothing.
const NARROWEST_MAP: usize = 14;
const GAP: &str = "  ";

pub(super) fn draw(painter: &mut Painter, area: Rect, rows: &[TableRow]) {
    let (cursor, room) = (painter.app.choice().cursor, usize::from(area.width.saturating_sub(2)));
    let [kinds, places, maps] =
        [0, 1, 2].map(|column| rows.iter().map(|row| row.cells[column].width()).max().unwrap_or(0));
    let left = room.saturating_sub(kinds + places + 2 * GAP.len());
    let maps = if left < maps.min(NARROWEST_MAP) { 0 } else { maps.min(left) };
    for (index, row) in rows.iter().enumerate().skip(cursor.offset).take(area.height.into()) {
        let [kind, place, map] = &row.cells;
        let spans = if kinds + GAP.len() + places > room {
            vec![painter.column(&row.terse, room, Tone::Plain)]
        } else {
            let [kind, place] = [(kind, kinds), (place, places)]
                .map(|(text, width)| painter.column(text, width, Tone::Plain));
            vec![kind, GAP.into(), place, GAP.into(), painter.column(map, maps, Tone::Muted)]
        };
        self::row(painter, area, index, spans);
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
