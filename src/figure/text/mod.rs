//! Figures as grids of characters, in Braille or plain ASCII.

mod canvas;
mod pens;
#[cfg(test)]
mod tests;

use std::fmt;

use glam::DVec2;

use canvas::{Canvas, DOTS};
pub(crate) use pens::LegendEntry;

use super::draw::{Chart, RAISED, Role, Ruler};
use super::{Camera, Contours, CurveModel, Elements, Fit, Projection, Signs, Window, ZeroSet};

/// The least distance between ticks, in dots: room for the longest text, and two rows.
const TICK_SPACING: DVec2 = DVec2::new(11.0, 8.0);
/// A chart needs this many columns and rows before it can spare some for its scales.
const LEAST_RULED: [usize; 2] = [16, 7];
/// A view needs this many before it can spare a corner for the coordinate triad.
const LEAST_FOR_TRIAD: [usize; 2] = [36, 14];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Charset {
    Braille,
    Ascii,
}

/// A rectangle of a terminal, with cells about twice as tall as wide.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Screen {
    pub(crate) columns: u16,
    pub(crate) rows: u16,
    pub(crate) charset: Charset,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Cell {
    pub(crate) glyph: char,
    pub(crate) role: Option<Role>,
    /// From 0 (nearest) to 1 (farthest).
    pub(crate) depth: f32,
}

/// A finished figure, with exactly the columns and rows of its [`Screen`].
#[derive(Clone, Debug)]
pub(crate) struct Grid {
    rows: Vec<Vec<Cell>>,
    legend: Vec<LegendEntry>,
}

impl Screen {
    /// The curve in space.
    pub(crate) fn curve(self, model: &CurveModel, camera: &Camera, elements: Elements) -> Grid {
        let [columns, rows] = self.cells();
        let has_triad = columns >= LEAST_FOR_TRIAD[0] && rows >= LEAST_FOR_TRIAD[1];
        let fit = Fit {
            size: size_in_dots([columns, rows]),
            margin: if elements == Elements::None { 1.0 } else { 2.0 },
            gap: if self.charset == Charset::Braille { 2.5 } else { 3.5 },
            triad: if has_triad { 7.0 } else { 0.0 },
            is_steady: true,
        };
        Canvas::paint([columns, rows], self.charset, &model.draw(camera, elements, &fit))
    }

    /// One projection with its scales. On equal screens, the three have the same scale.
    pub(crate) fn projection(self, model: &CurveModel, which: Projection) -> Grid {
        self.chart(|size| model.project(which, size, TICK_SPACING))
    }

    /// A zero set with its scales. The contours may have been traced for another window.
    pub(crate) fn zero_set(
        self,
        set: &ZeroSet,
        contours: &Contours,
        window: &Window,
        signs: Signs,
    ) -> Grid {
        self.chart(|size| set.draw(contours, window, signs, size, TICK_SPACING))
    }

    fn cells(self) -> [usize; 2] {
        [self.columns, self.rows].map(usize::from)
    }

    fn chart(self, draw: impl Fn(DVec2) -> Chart) -> Grid {
        let [columns, rows] = self.cells();
        if columns < LEAST_RULED[0] || rows < LEAST_RULED[1] {
            let chart = draw(size_in_dots([columns, rows]));
            return Canvas::paint([columns, rows], self.charset, &chart.drawing);
        }
        let left = Ruler::LONGEST_TEXT + 1;
        let inner = [columns - left, rows - 3];
        let chart = draw(size_in_dots(inner));
        let picture = Canvas::paint(inner, self.charset, &chart.drawing);
        let mut grid = Grid { legend: picture.legend, ..Grid::blank([columns, rows]) };
        for (row, cells) in grid.rows[1..].iter_mut().zip(picture.rows) {
            row[left..].copy_from_slice(&cells);
        }
        self.rule(&mut grid, &chart, left, inner);
        grid
    }

    /// Draws the scales beside a picture of `inner` cells, whose first column is `left`.
    fn rule(self, grid: &mut Grid, chart: &Chart, left: usize, inner: [usize; 2]) {
        let [upright, level, corner, side_tick, foot_tick] = match self.charset {
            Charset::Braille => ["│", "─", "└", "┤", "┬"],
            Charset::Ascii => ["|", "-", "+", "+", "+"],
        };
        let (edge, foot) = (left - 1, inner[1] + 1);
        (1..foot).for_each(|row| grid.write(edge, row, upright, Role::Frame));
        grid.write(edge, foot, &format!("{corner}{}", level.repeat(inner[0])), Role::Frame);
        let cell =
            |position: f64, count: usize| ((position * count as f64) as usize).min(count - 1);
        let spelled = |text: &str| {
            let text = self.charset.spell(text);
            (text.chars().count(), text)
        };
        for tick in &chart.vertical.ticks {
            let (row, (width, text)) =
                (1 + cell(1.0 - tick.position, inner[1]), spelled(&tick.text));
            grid.write(edge.saturating_sub(width), row, &text, Role::Label);
            grid.write(edge, row, side_tick, Role::Frame);
        }
        let end = left + inner[0];
        for tick in &chart.horizontal.ticks {
            let (column, (width, text)) =
                (left + cell(tick.position, inner[0]), spelled(&tick.text));
            grid.write(column, foot, foot_tick, Role::Frame);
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
        let (width, title) = spelled(&chart.horizontal.title);
        match width {
            1 => grid.write(end - 1, foot, &title, Role::Label),
            _ => {
                let title = self.charset.spell(&format!("→ {title}"));
                grid.write_if_clear(
                    end.saturating_sub(title.chars().count()),
                    0,
                    &title,
                    Role::Label,
                );
            }
        }
    }
}

fn size_in_dots(cells: [usize; 2]) -> DVec2 {
    DOTS * DVec2::from(cells.map(|count| count.max(1) as f64))
}

impl Charset {
    /// The text of a label in this character set.
    fn spell(self, text: &str) -> String {
        let plain = |glyph: char| match glyph {
            '−' | '⁻' => "-".to_owned(),
            '∞' => "inf".to_owned(),
            'Δ' => "d".to_owned(),
            '→' => "->".to_owned(),
            '₀'..='₉' => (u32::from(glyph) - u32::from('₀')).to_string(),
            _ => match RAISED.iter().position(|&digit| digit == glyph) {
                Some(digit) => digit.to_string(),
                None => glyph.to_string(),
            },
        };
        match self {
            Charset::Ascii => text.replace("/ 10", "/ 1e").chars().map(plain).collect(),
            _ => text.to_owned(),
        }
    }
}

impl Cell {
    const EMPTY: Cell = Cell { glyph: ' ', role: None, depth: 0.0 };
}

impl Grid {
    fn blank([columns, rows]: [usize; 2]) -> Grid {
        Grid { rows: vec![vec![Cell::EMPTY; columns]; rows], legend: Vec::new() }
    }

    pub(crate) fn rows(&self) -> impl Iterator<Item = &[Cell]> {
        self.rows.iter().map(Vec::as_slice)
    }

    /// A sample and a meaning for each kind of mark in the figure.
    pub(crate) fn legend(&self) -> &[LegendEntry] {
        &self.legend
    }

    fn write(&mut self, column: usize, row: usize, text: &str, role: Role) {
        let cells = self.rows.get_mut(row).into_iter().flatten().skip(column);
        for (cell, glyph) in cells.zip(text.chars()) {
            *cell = Cell { glyph, role: Some(role), depth: 0.0 };
        }
    }

    /// Writes a text if it fits, covers only outlines of mirrors and touches no other text.
    fn write_if_clear(&mut self, column: usize, row: usize, text: &str, role: Role) -> bool {
        let end = column + text.chars().count();
        let is_clear = self.rows.get(row).is_some_and(|cells| {
            let is_free = |cell: &Cell| matches!(cell.role, None | Some(Role::Mirror));
            let mut beside = [column.checked_sub(1), Some(end)].into_iter().flatten();
            cells.get(column..end).is_some_and(|cells| cells.iter().all(is_free))
                && !beside.any(|i| cells.get(i).is_some_and(|cell| cell.glyph.is_alphanumeric()))
        });
        if is_clear {
            self.write(column, row, text, role);
        }
        is_clear
    }
}

impl fmt::Display for Grid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.rows().try_for_each(|row| {
            writeln!(f, "{}", row.iter().map(|cell| cell.glyph).collect::<String>().trim_end())
        })
    }
}
