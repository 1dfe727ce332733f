//! Matrices with their columns aligned.

use unicode_width::UnicodeWidthStr;

use super::style::equals_sign;
use super::{Block, Digits, Notation, Style, subscript};
use crate::algebra::{Expr, Number};

/// A matrix or a column under its name.
pub(super) struct NamedMatrix<'a> {
    pub(super) name: &'static str,
    pub(super) rows: Vec<&'a [Number]>,
}

impl<'a> NamedMatrix<'a> {
    pub(super) fn new<const N: usize>(name: &'static str, rows: &'a [[Number; N]]) -> Self {
        Self { name, rows: rows.iter().map(|row| &row[..]).collect() }
    }

    pub(super) fn column(name: &'static str, entries: &'a [Number]) -> Self {
        Self { name, rows: entries.chunks(1).collect() }
    }

    /// Each entry after its row and column, which count from 1.
    pub(super) fn entries(&self) -> impl Iterator<Item = ([usize; 2], &'a Number)> {
        let rows = self.rows.iter().copied().zip(1..);
        rows.flat_map(|(row, i)| row.iter().zip(1..).map(move |(entry, j)| ([i, j], entry)))
    }

    /// "Q₁₂", or "b₁" in a column.
    fn entry_name(&self, [row, column]: [usize; 2]) -> String {
        let column = if self.rows[0].len() > 1 { subscript(column) } else { String::new() };
        format!("{}{}{column}", self.name, subscript(row))
    }
}

impl Style {
    /// Matrices of one height side by side, as lines of equal width or as one line of LaTeX.
    pub(super) fn matrices(self, matrices: &[NamedMatrix<'_>]) -> Vec<String> {
        let mut lines: Vec<String> = Vec::new();
        for NamedMatrix { name, rows } in matrices {
            let entries: Vec<Vec<_>> = rows
                .iter()
                .map(|row| row.iter().map(|entry| self.value(entry)).collect())
                .collect();
            let sign = equals_sign(entries.iter().flatten().any(Expr::is_rounded));
            let (label, array) = (self.text(&format!("{name} {sign} ")), self.array(&entries));
            let gap = if lines.is_empty() { "" } else { self.pick("   ", "   ", ",\\quad ") };
            let (blank, middle) = (" ".repeat(label.width()), (array.len() - 1) / 2);
            lines.resize(array.len(), String::new());
            for (index, (line, row)) in lines.iter_mut().zip(array).enumerate() {
                line.extend([gap, if index == middle { &label } else { &blank }, &row]);
            }
        }
        lines
    }

    /// The matrices, rounded as far as they must be to fit, and then the exact value of each entry
    /// that was rounded. Matrices that never fit side by side stand below each other.
    pub(super) fn fitted(self, matrices: &[NamedMatrix<'_>], room: usize) -> Vec<Block> {
        // LaTeX source says nothing of its width, so Unicode text stands in for it.
        let notation = self.pick(Notation::Unicode, Notation::Ascii, Notation::Unicode);
        let fits = |&shown: &Style| {
            Style { notation, ..shown }.matrices(matrices).iter().all(|line| line.width() <= room)
        };
        let rounded = if self.digits == Digits::Measured { self } else { self.decimal() };
        let fitting = [self, self.brief(), rounded].into_iter().find(fits);
        let Some(shown) = fitting.or((matrices.len() < 2).then_some(rounded)) else {
            return matrices.chunks(1).flat_map(|matrix| self.fitted(matrix, room)).collect();
        };
        let mut blocks = vec![Block::Rows(shown.matrices(matrices))];
        for matrix in matrices.iter().filter(|_| self.digits == Digits::Exact) {
            let rounded = matrix.entries().filter(|(_, entry)| shown.value(entry).is_rounded());
            for (place, entry) in rounded {
                blocks.push(self.equation(&matrix.entry_name(place), &self.value(entry)));
            }
        }
        blocks
    }

    /// A matrix as nested lists and a column as a tuple, or either as LaTeX.
    pub(super) fn for_copying(self, NamedMatrix { rows, .. }: &NamedMatrix<'_>) -> String {
        let texts = |row: &&[Number]| row.iter().map(|entry| self.number(entry)).collect();
        let rows: Vec<Vec<_>> = rows.iter().map(texts).collect();
        match self.notation {
            Notation::Latex => pmatrix(&rows),
            _ if rows[0].len() == 1 => format!("({})", joined(&rows, "", ", ")),
            _ => format!("[[{}]]", joined(&rows, ", ", "],\n [")),
        }
    }

    fn array(self, entries: &[Vec<Expr>]) -> Vec<String> {
        let rows: Vec<Vec<_>> =
            entries.iter().map(|row| row.iter().map(|entry| self.expr(entry)).collect()).collect();
        if self.notation == Notation::Latex {
            return vec![pmatrix(&rows)];
        }
        let padded = |(column, cell): (usize, &String)| {
            let widest = rows.iter().map(|row| row[column].width()).max().unwrap_or(0);
            " ".repeat(widest - cell.width()) + cell
        };
        let line = |(index, row): (usize, &Vec<String>)| {
            let [open, close] = match index {
                _ if self.notation == Notation::Ascii => ["[", "]"],
                0 => ["⎡", "⎤"],
                _ if index + 1 == rows.len() => ["⎣", "⎦"],
                _ => ["⎢", "⎥"],
            };
            let cells: Vec<_> = row.iter().enumerate().map(padded).collect();
            format!("{open} {} {close}", cells.join("  "))
        };
        rows.iter().enumerate().map(line).collect()
    }
}

fn pmatrix(rows: &[Vec<String>]) -> String {
    format!("\\begin{{pmatrix}} {} \\end{{pmatrix}}", joined(rows, " & ", " \\\\ "))
}

fn joined(rows: &[Vec<String>], between_cells: &str, between_rows: &str) -> String {
    Vec::from_iter(rows.iter().map(|row| row.join(between_cells))).join(between_rows)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_line_up() {
        let q = [[-1, 0, 0], [0, 1, 0], [0, 0, -1]].map(|row| row.map(Number::integer));
        let expected = [
            "    ⎡ −1  0   0 ⎤       ⎡ 10 ⎤",
            "Q = ⎢  0  1   0 ⎥   b = ⎢  0 ⎥",
            "    ⎣  0  0  −1 ⎦       ⎣  2 ⎦",
        ];
        let b = [10, 0, 2].map(Number::integer);
        let both = [NamedMatrix::new("Q", &q), NamedMatrix::column("b", &b)];
        assert_eq!(Style::UNICODE.matrices(&both), expected);
    }
}
