//! A table of maps, and its layout as plain text.

use unicode_width::UnicodeWidthStr;

use super::page::{GAP, padded};
use super::{Block, TextPage};

/// One line a map, without its number.
#[derive(Clone, Debug, Default)]
pub(crate) struct Table {
    pub(crate) headings: Vec<String>,
    pub(crate) rows: Vec<TableRow>,
    /// The number of columns, from the left, that can be understood without their headings.
    pub(super) plain_columns: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct TableRow {
    pub(crate) cells: Vec<String>,
    /// The map in as few letters as tell the rows apart.
    pub(crate) terse: String,
}

impl Table {
    /// The numbered lines, perhaps under the headings.
    fn lines(&self, has_headings: bool) -> Vec<String> {
        let headings = has_headings.then_some((String::new(), &self.headings));
        let rows =
            self.rows.iter().enumerate().map(|(index, row)| ((index + 1).to_string(), &row.cells));
        let rows: Vec<_> = headings.into_iter().chain(rows).collect();
        let width = |column: usize| rows.iter().map(|(_, cells)| cells[column].width()).max();
        let widths: Vec<_> = (0..self.headings.len()).filter_map(width).collect();
        let digits = self.rows.len().to_string().len();
        let line = |(number, cells): &(String, &Vec<String>)| {
            let cells = cells.iter().zip(&widths).map(|(cell, width)| padded(cell, width + GAP));
            format!("{number:>digits$}  {}", String::from_iter(cells).trim_end())
        };
        rows.iter().map(line).collect()
    }

    /// Each row as a numbered sentence, which may be broken into lines.
    fn sentences(&self) -> Vec<Block> {
        let phrase = |(column, cell): (usize, &String)| match column < self.plain_columns {
            true => cell.clone(),
            false => format!("{}: {cell}", self.headings[column]),
        };
        let item = |(row, number): (&TableRow, usize)| {
            let cells = row.cells.iter().enumerate().filter(|(_, cell)| !cell.is_empty());
            Block::Item(number, Vec::from_iter(cells.map(phrase)).join("; "), Vec::new())
        };
        self.rows.iter().zip(1..).map(item).collect()
    }
}

impl TextPage {
    /// The table after a gap. In a narrow terminal it loses its headings, and then its columns.
    pub(crate) fn table(self, table: Table, indent: usize) -> Vec<Block> {
        if table.rows.is_empty() {
            return Vec::new();
        }
        let fits = |lines: &Vec<String>| {
            self.width.is_none_or(|width| lines.iter().all(|line| indent + line.width() <= width))
        };
        let with_headings = Some(table.lines(true)).filter(fits).map(|mut lines| {
            lines[0] = self.bold(&lines[0]);
            lines
        });
        let is_plain = table.plain_columns == table.headings.len();
        let lines = with_headings.or_else(|| is_plain.then(|| table.lines(false)).filter(fits));
        let body = lines.map_or_else(|| table.sentences(), |lines| vec![Block::Rows(lines)]);
        [Block::Gap].into_iter().chain(body).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::Style;

    #[test]
    fn a_table_narrows_without_losing_a_cell() {
        let text = |width, plain_columns| {
            let row = TableRow {
                cells: vec!["half-turn".into(), "t ↦ −t".into()],
                terse: String::new(),
            };
            let headings = vec!["symmetry".into(), "parameter map".into()];
            let page = TextPage { style: Style::UNICODE, width: Some(width), has_bold: false };
            let mut text = String::new();
            page.set(
                &page.table(Table { headings, rows: vec![row], plain_columns }, 0),
                "",
                &mut text,
            );
            text
        };
        assert_eq!(text(27, 2), "\n   symmetry   parameter map\n1  half-turn  t ↦ −t\n");
        assert_eq!(text(26, 2), "\n1  half-turn  t ↦ −t\n");
        assert_eq!(text(26, 1), "\n1  half-turn; parameter\n   map: t ↦ −t\n");
    }
}
