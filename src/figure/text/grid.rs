//! A finished figure in characters.

use std::fmt;

use super::pens::GridLegendEntry;
use crate::figure::draw::Role;

#[derive(Clone, Copy)]
pub(crate) struct Cell {
    pub(crate) glyph: char,
    pub(crate) role: Option<Role>,
    /// From 0 (nearest) to 1 (farthest).
    pub(crate) depth: f32,
}

/// A finished figure, with exactly the columns and rows that were asked for.
pub(crate) struct Grid {
    pub(super) rows: Vec<Vec<Cell>>,
    pub(super) legend: Vec<GridLegendEntry>,
}

impl Cell {
    pub(super) const EMPTY: Cell = Cell { glyph: ' ', role: None, depth: 0.0 };
}

impl Grid {
    pub(super) fn blank([columns, rows]: [usize; 2]) -> Grid {
        Grid { rows: vec![vec![Cell::EMPTY; columns]; rows], legend: Vec::new() }
    }

    pub(crate) fn rows(&self) -> impl Iterator<Item = &[Cell]> {
        self.rows.iter().map(Vec::as_slice)
    }

    /// A sample and a meaning for each kind of mark in the figure.
    pub(crate) fn legend(&self) -> &[GridLegendEntry] {
        &self.legend
    }

    pub(super) fn write(&mut self, column: usize, row: usize, text: &str, role: Role) {
        let cells = self.rows.get_mut(row).into_iter().flatten().skip(column);
        for (cell, glyph) in cells.zip(text.chars()) {
            *cell = Cell { glyph, role: Some(role), depth: 0.0 };
        }
    }

    /// Writes a text if it fits, covers only outlines of mirrors and touches no other text.
    pub(super) fn write_if_clear(
        &mut self,
        column: usize,
        row: usize,
        text: &str,
        role: Role,
    ) -> bool {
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
