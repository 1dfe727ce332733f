//! Figures as grids of characters, in Braille or plain ASCII.

mod canvas;
mod pens;
mod scales;
#[cfg(test)]
mod tests;

use std::fmt;

use glam::DVec2;

use canvas::{Canvas, DOTS};
pub(crate) use pens::LegendEntry;

use super::draw::Role;
use super::{Camera, CurveModel, Elements, Fit, Projection, Scene};
use super::{MismatchGraph, ZeroSet, ZeroSetView};

use crate::report::Style;

/// The least distance between ticks, in dots: room for the longest text, and two rows.
const TICK_SPACING: DVec2 = DVec2::new(11.0, 8.0);
/// A view needs this many columns and rows before it can spare a corner for the coordinate triad.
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
    pub(crate) fn curve(self, model: &CurveModel, camera: &Camera, scene: Scene) -> Grid {
        let [columns, rows] = self.cells();
        let has_triad = columns >= LEAST_FOR_TRIAD[0] && rows >= LEAST_FOR_TRIAD[1];
        let fit = Fit {
            size: size_in_dots([columns, rows]),
            margin: if scene.elements == Elements::None { 1.0 } else { 2.0 },
            gap: self.charset.pick(2.5, 3.5),
            triad: if has_triad { 7.0 } else { 0.0 },
            is_steady: true,
        };
        Canvas::paint([columns, rows], self.charset, &model.draw(camera, scene, &fit))
    }

    /// One projection with its scales.
    pub(crate) fn projection(self, model: &CurveModel, which: Projection) -> Grid {
        self.chart(&model.project(which, self.chart_size(), TICK_SPACING))
    }

    /// A zero set with its scales.
    pub(crate) fn zero_set(self, set: &ZeroSet, view: ZeroSetView) -> Grid {
        let width_of = |text: &str| DOTS.x * self.charset.spell(text).chars().count() as f64;
        self.chart(&set.draw(view, self.chart_size(), TICK_SPACING, &width_of))
    }

    /// The mismatch of a closed measured curve against the shift.
    pub(crate) fn mismatch(self, graph: MismatchGraph) -> Grid {
        self.chart(&graph.draw(self.chart_size(), TICK_SPACING))
    }

    fn cells(self) -> [usize; 2] {
        [self.columns, self.rows].map(usize::from)
    }
}

fn size_in_dots(cells: [usize; 2]) -> DVec2 {
    DOTS * DVec2::from(cells.map(|count| count.max(1) as f64))
}

impl Charset {
    fn pick<T>(self, braille: T, ascii: T) -> T {
        if self == Charset::Ascii { ascii } else { braille }
    }

    /// The text of a label in this character set.
    fn spell(self, text: &str) -> String {
        self.pick(Style::UNICODE, Style::ASCII).text(text)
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
