//! Matrices with their columns aligned.

use unicode_width::UnicodeWidthStr;

use super::{Notation, Style};
use crate::algebra::Number;

impl Style {
    /// Three rows of equal width, or one line of LaTeX.
    pub(crate) fn matrix(self, matrix: &[[Number; 3]; 3]) -> Vec<String> {
        self.array(matrix.each_ref().map(|row| row.each_ref().map(|entry| self.number(entry))))
    }

    /// Q and b of the map x ↦ Qx + b, side by side.
    pub(crate) fn isometry(self, q: &[[Number; 3]; 3], b: &[Number; 3]) -> Vec<String> {
        let column = self.array(b.each_ref().map(|entry| [self.number(entry)]));
        let middle = column.len() / 2;
        let gap = self.pick("   ", "   ", ",\\quad ");
        let rows = self.matrix(q).into_iter().zip(column).enumerate();
        rows.map(|(row, (q, b))| match row == middle {
            true => format!("Q = {q}{gap}b = {b}"),
            false => format!("    {q}{gap}    {b}"),
        })
        .collect()
    }

    fn array<const COLUMNS: usize>(self, rows: [[String; COLUMNS]; 3]) -> Vec<String> {
        let brackets = match self.notation {
            Notation::Unicode => [["⎡", "⎤"], ["⎢", "⎥"], ["⎣", "⎦"]],
            Notation::Ascii => [["[", "]"]; 3],
            Notation::Latex => {
                let body = rows.map(|row| row.join(" & ")).join(" \\\\ ");
                return vec![format!("\\begin{{pmatrix}} {body} \\end{{pmatrix}}")];
            }
        };
        let cell = |row: &[String; COLUMNS], column: usize| {
            let widest = rows.iter().map(|row| row[column].width()).max().unwrap_or(0);
            " ".repeat(widest - row[column].width()) + &row[column]
        };
        let line = |(row, [open, close]): (_, [&str; 2])| {
            let cells: Vec<_> = (0..COLUMNS).map(|column| cell(row, column)).collect();
            format!("{open} {} {close}", cells.join("  "))
        };
        rows.iter().zip(brackets).map(line).collect()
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
        assert_eq!(Style::UNICODE.isometry(&q, &[10, 0, 2].map(Number::integer)), expected);
    }
}
