//! The scales round a chart, in characters.

use glam::DVec2;

use super::canvas::{Canvas, cell_of, size_in_dots};
use super::{Grid, Screen};
use crate::figure::draw::{Chart, Role, Ruler};

/// A chart needs this many columns and rows before it can spare some for its scales.
const LEAST_RULED: [usize; 2] = [20, 9];
/// The scale on the left takes this many columns.
const LEFT: usize = Ruler::LONGEST_TEXT + 1;
/// The title above, the scale below and its numbers take a row each.
const SPARE_ROWS: usize = 3;

impl Screen {
    /// The size in dots of the picture within a chart's scales.
    pub(super) fn chart_size(self) -> DVec2 {
        size_in_dots(self.chart_cells())
    }

    fn chart_cells(self) -> [usize; 2] {
        let [columns, rows] = self.cells();
        let is_ruled = columns >= LEAST_RULED[0] && rows >= LEAST_RULED[1];
        if is_ruled { [columns - LEFT, rows - SPARE_ROWS] } else { [columns, rows] }
    }

    /// Paints a chart of [`Screen::chart_size`].
    pub(super) fn chart(self, chart: &Chart) -> Grid {
        let inner = self.chart_cells();
        let picture = Canvas::paint(inner, self.charset, &chart.drawing);
        if inner == self.cells() {
            return picture;
        }
        let mut grid = Grid { legend: picture.legend, ..Grid::blank(self.cells()) };
        for (row, cells) in grid.rows[1..].iter_mut().zip(picture.rows) {
            row[LEFT..].copy_from_slice(&cells);
        }
        self.rule(&mut grid, chart, inner);
        grid
    }

    /// Draws the scales beside a picture of `inner` cells.
    fn rule(self, grid: &mut Grid, chart: &Chart, inner: [usize; 2]) {
        let [upright, level, corner, side_tick, foot_tick] =
            self.charset.pick(["│", "─", "└", "┤", "┬"], ["|", "-", "+", "+", "+"]);
        let (edge, foot, end) = (LEFT - 1, inner[1] + 1, LEFT + inner[0]);
        (1..foot).for_each(|row| grid.write(edge, row, upright, Role::Scale));
        grid.write(edge, foot, &format!("{corner}{}", level.repeat(inner[0])), Role::Scale);
        // A tick lies in the same cell as a mark at its value.
        let size = chart.drawing.size;
        let cell = |position: f64| cell_of(size * DVec2::new(position, 1.0 - position), size);
        let spelled = |text: &str| {
            let text = self.charset.spell(text);
            (text.chars().count(), text)
        };
        for tick in &chart.vertical.ticks {
            let (row, (width, text)) = (1 + cell(tick.position).1, spelled(&tick.text));
            grid.write(edge.saturating_sub(width), row, &text, Role::Label);
            grid.write(edge, row, side_tick, Role::Scale);
        }
        for tick in &chart.horizontal.ticks {
            let (column, (width, text)) = (LEFT + cell(tick.position).0, spelled(&tick.text));
            grid.write(column, foot, foot_tick, Role::Scale);
            grid.write_if_clear(
                (column - width / 2).min(end - width),
                foot + 1,
                &text,
                Role::Label,
            );
        }
        let (width, title) = spelled(&chart.vertical.title);
        grid.write(edge.saturating_sub(width / 2), 0, &title, Role::Label);
        // A long title would cover ticks, so it goes to the top row instead of the end of its axis.
        if let (1, title) = spelled(&chart.horizontal.title) {
            return grid.write(end - 1, foot, &title, Role::Label);
        }
        let (width, title) = spelled(&format!("→ {}", chart.horizontal.title));
        grid.write_if_clear(end.saturating_sub(width), 0, &title, Role::Label);
    }
}
