//! Puts a figure's characters on the screen, in the theme's colours.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::painter::{Painter, row_of};
use crate::figure::{Grid, LegendEntry, Screen};
use crate::tui::layout::Pane;
use crate::tui::theme::Tone;

pub(super) fn screen(painter: &Painter, area: Rect) -> Screen {
    Screen { columns: area.width, rows: area.height, charset: painter.theme.charset() }
}

pub(super) fn paint(painter: &mut Painter, area: Rect, grid: &Grid) {
    for (y, row) in (area.top()..area.bottom()).zip(grid.rows()) {
        for (x, cell) in (area.left()..area.right()).zip(row) {
            if let Some((role, target)) = cell.role.zip(painter.buffer.cell_mut((x, y))) {
                target.set_char(cell.glyph).set_style(painter.theme.figure(role, cell.depth));
            }
        }
    }
}

/// Draws this tab's curve in space. `error` is why there will be none.
pub(super) fn in_space(painter: &mut Painter, area: Rect, error: Option<&str>) -> Option<Grid> {
    let app = painter.app;
    let Some(model) = app.model() else {
        painter.waiting(area, "drawing", error);
        return None;
    };
    let camera = app.camera().unwrap_or_else(|| model.home());
    let grid = screen(painter, area).curve(model, &camera, app.elements());
    paint(painter, area, &grid);
    let note = model.note(app.elements()).unwrap_or_default();
    let outer = painter.layout.outer(Pane::Figure);
    // Half a note would only puzzle.
    if note.len() + 4 <= outer.width.into() {
        painter.footnote(outer, &note, Tone::Muted);
    }
    Some(grid)
}

/// The grid's legend in lines of `width`, with the words that `meaning` gives to each entry.
pub(super) fn legend(
    painter: &Painter,
    width: u16,
    grid: &Grid,
    meaning: impl Fn(&LegendEntry) -> String,
) -> Vec<Line<'static>> {
    let mut lines: Vec<Line> = Vec::new();
    for entry in grid.legend() {
        let sample =
            Span::styled(format!(" {} ", entry.sample), painter.theme.figure(entry.role, 0.0));
        let entry = Line::from(vec![sample, painter.span(meaning(entry), Tone::Plain), " ".into()]);
        match lines.last_mut() {
            Some(line) if line.width() + entry.width() <= width.into() => line.extend(entry),
            _ => lines.push(entry),
        }
    }
    lines
}

pub(super) fn paint_legend(painter: &mut Painter, area: Rect, lines: Vec<Line>) {
    for (index, line) in lines.into_iter().enumerate() {
        painter.line(row_of(area, index), line.centered());
    }
}
