//! The table of symmetries or of maps, and the rows of any table.

use ratatui::layout::Rect;
use ratatui::text::Span;
use unicode_width::UnicodeWidthStr;

use super::painter::{Painter, row_of, top_edge};
use crate::report::Table;
use crate::tui::content::wrap;
use crate::tui::layout::{Pane, columns, rows};
use crate::tui::theme::Tone;

/// No column is cut to less than this width. The table takes its terse form instead.
const NARROWEST_COLUMN: usize = 16;
/// The first column is wide enough for the pane's title. Headings longer than this may be cut.
const TITLE_WIDTH: usize = "Symmetries".len();
const POINTER_WIDTH: u16 = 2;
const GAP: &str = "  ";

pub(super) fn maps(painter: &mut Painter, title: &str) {
    let results = &painter.app.results;
    let Some(area) = painter.pane(Pane::Table, title) else { return };
    let Some(table) = results.table.get() else {
        let doing = if results.curve().is_none() { "analysing" } else { "finding the maps" };
        return painter.waiting(area, doing, results.table.error());
    };
    let room = usize::from(area.width.saturating_sub(POINTER_WIDTH));
    let widths = column_widths(table, room);
    if let Some(widths) = &widths {
        headings(painter, table, widths);
    }
    let first = painter.app.choice().cursor.offset;
    for (index, entry) in table.rows.iter().enumerate().skip(first).take(area.height.into()) {
        let cell = |(column, (text, &width)): (usize, (&String, &usize))| {
            let tone = if column < 2 { Tone::Plain } else { Tone::Muted };
            [painter.column(text, width, tone), GAP.into()]
        };
        let spans = match &widths {
            Some(widths) => entry.cells.iter().zip(widths).enumerate().flat_map(cell).collect(),
            None => vec![painter.column(&entry.terse, room, Tone::Plain)],
        };
        row(painter, area, index, spans);
    }
    if widths.is_none() {
        omitted_cells(painter, area, table);
    }
    finish(painter, table.rows.len());
}

/// Shows what the terse form leaves out of the selected row, if there is room under the rows.
fn omitted_cells(painter: &mut Painter, area: Rect, table: &Table) {
    let Some(selected) = table.rows.get(painter.app.choice().cursor.row) else { return };
    let inside = columns(area, POINTER_WIDTH).1;
    let mut lines = Vec::new();
    for (heading, cell) in table.headings.iter().zip(&selected.cells).skip(2) {
        lines.push(painter.span(heading, Tone::Muted));
        lines.extend(wrap(cell, inside.width.into()).map(|row| painter.span(row, Tone::Plain)));
    }
    let first = usize::from(area.height).saturating_sub(lines.len());
    if first > table.rows.len() {
        painter.lines(rows(inside, first as u16).1, lines.into_iter().map(Into::into));
    }
}

/// Sets the headings into the top edge, but for the first, where the pane's title stands.
fn headings(painter: &mut Painter, table: &Table, widths: &[usize]) {
    let mut rest = columns(top_edge(painter.layout.outer(Pane::Table)), POINTER_WIDTH - 1).1;
    for (column, (heading, &width)) in table.headings.iter().zip(widths).enumerate() {
        if column > 0 {
            let is_last = column + 1 == widths.len();
            let width = if is_last { rest.width.saturating_sub(2).into() } else { width };
            painter.line(rest, painter.edge_text(heading, width, Tone::Muted));
        }
        rest = columns(rest, (width + GAP.len()) as u16).1;
    }
}

/// The widths of the columns, of which the widest are cut to fit. `None` if that leaves too little.
fn column_widths(table: &Table, room: usize) -> Option<Vec<usize>> {
    let widest = |(column, heading): (usize, &String)| {
        let least = if column == 0 { TITLE_WIDTH } else { heading.width().min(TITLE_WIDTH) };
        table.rows.iter().map(|row| row.cells[column].width()).fold(least, usize::max)
    };
    let wanted: Vec<usize> = table.headings.iter().enumerate().map(widest).collect();
    let cut_to = |most: usize| wanted.iter().map(|&width| width.min(most)).collect::<Vec<_>>();
    let fits = |widths: &Vec<usize>| {
        widths.iter().map(|width| width + GAP.len()).sum::<usize>() <= room + GAP.len()
    };
    (NARROWEST_COLUMN..=room).rev().map(cut_to).find(fits)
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
        painter.highlight(area, Pane::Table);
    }
}

/// The scroll bar, and the selected row's number.
pub(super) fn finish(painter: &mut Painter, rows: usize) {
    let (outer, cursor) = (painter.layout.outer(Pane::Table), painter.app.choice().cursor);
    painter.scroll_bar(outer, cursor.offset, rows);
    painter.footnote(outer, &format!("{} of {rows}", cursor.row + 1));
}
