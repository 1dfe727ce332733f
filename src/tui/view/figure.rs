//! Puts a figure's characters on the screen, in the theme's colours.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::painter::Painter;
use crate::figure::{Grid, GridLegendEntry, Screen};
use crate::tui::layout::{Pane, rows};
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

/// Draws this tab's curve in space. `error` says why its model will never come.
pub(super) fn in_space(painter: &mut Painter, area: Rect, error: Option<&str>) -> Option<Grid> {
    let app = painter.app;
    let Some(model) = app.model() else {
        painter.waiting(area, "drawing", error);
        return None;
    };
    let camera = app.camera().unwrap_or_else(|| model.home());
    let grid = screen(painter, area).curve(model, &camera, app.scene());
    paint(painter, area, &grid);
    let note = painter.theme.spell(&model.note(app.scene().elements).unwrap_or_default());
    let outer = painter.layout.outer(Pane::Figure);
    // Half a note would only puzzle.
    if note.width() + 4 <= outer.width.into() {
        painter.footnote(outer, &note);
    }
    Some(grid)
}

/// The grid's legend in centred lines of `width`, with the words that `meaning` gives to each
/// entry. An entry without words is left out.
pub(super) fn legend(
    painter: &Painter,
    width: u16,
    grid: &Grid,
    meaning: &dyn Fn(&GridLegendEntry) -> Option<String>,
) -> Vec<Line<'static>> {
    let mut lines: Vec<Line> = Vec::new();
    for entry in grid.legend() {
        let Some(words) = meaning(entry) else { continue };
        let sample =
            Span::styled(format!(" {} ", entry.sample), painter.theme.figure(entry.role, 0.0));
        let entry = Line::from(vec![sample, painter.span(words, Tone::Plain), " ".into()]);
        match lines.last_mut() {
            Some(line) if line.width() + entry.width() <= width.into() => line.extend(entry),
            _ => lines.push(entry.centered()),
        }
    }
    lines
}

/// Draws a chart above its legend. A legend of several lines is known only once the chart is
/// drawn, which is then drawn again, smaller.
pub(super) fn chart(painter: &mut Painter, area: Rect, draw: &dyn Fn(Screen) -> Grid) -> Grid {
    let with_legend_of = |height: usize| {
        let (above, below) = rows(area, area.height.saturating_sub(height as u16));
        let grid = draw(screen(painter, above));
        let lines = legend(painter, area.width, &grid, &|entry| Some(entry.meaning.clone()));
        (above, below, grid, lines)
    };
    let (above, below, grid, lines) = match with_legend_of(1) {
        (.., lines) if lines.len() > 1 => with_legend_of(lines.len()),
        fitting => fitting,
    };
    paint(painter, above, &grid);
    painter.lines(below, lines);
    grid
}
