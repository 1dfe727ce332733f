//! Matrices with their columns aligned.

use unicode_width::UnicodeWidthStr;

use super::{Block, Digits, Notation, Style, subscript};
use crate::algebra::{Expr, Number};

/// A matrix or a column under its name.
#[derive(Clone, Debug)]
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
            let sign = if entries.iter().flatten().any(Expr::is_rounded) { "≈" } else { "=" };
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

    /// The matrices, rounded as far as they must be to fit, and then what was rounded.
    pub(super) fn fitted(self, matrices: &[NamedMatrix<'_>], room: usize) -> Vec<Block> {
        let fits = |shown: &Style| {
            let plain = Style {
                notation: self.pick(self.notation, self.notation, Notation::Unicode),
                ..*shown
            };
            plain.matrices(matrices).iter().all(|line| line.width() <= room)
        };
        let rounded = if self.digits == Digits::Measured { self } else { self.decimal() };
        let Some(shown) = [self, self.brief(), rounded]
            .into_iter()
            .find(fits)
            .or((matrices.len() < 2).then_some(rounded))
        else {
            return matrices.chunks(1).flat_map(|matrix| self.fitted(matrix, room)).collect();
        };
        let mut blocks = vec![Block::Rows(shown.matrices(matrices))];
        for NamedMatrix { name, rows } in matrices.iter().filter(|_| self.digits == Digits::Exact) {
            for (i, row) in rows.iter().enumerate() {
                for (j, entry) in
                    row.iter().enumerate().filter(|(_, entry)| shown.value(entry).is_rounded())
                {
                    let column = if row.len() > 1 { subscript(j + 1) } else { String::new() };
                    blocks.push(self.equation(
                        &format!("{name}{}{column}", subscript(i + 1)),
                        &self.value(entry),
                    ));
                }
            }
        }
        blocks
    }

    fn array(self, entries: &[Vec<Expr>]) -> Vec<String> {
        let rows: Vec<Vec<_>> =
            entries.iter().map(|row| row.iter().map(|entry| self.expr(entry)).collect()).collect();
        if self.notation == Notation::Latex {
            let body = Vec::from_iter(rows.iter().map(|row| row.join(" & "))).join(" \\\\ ");
            return vec![format!("\\begin{{pmatrix}} {body} \\end{{pmatrix}}")];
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
            format!(
                "{open} {} {close}",
                Vec::from_iter(row.iter().enumerate().map(padded)).join("  ")
            )
        };
        rows.iter().enumerate().map(line).collect()
    }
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
