//! The layout of blocks as plain text.

use unicode_width::UnicodeWidthStr;

use super::{Block, Style};

/// The columns that a matrix may take where no terminal sets the width.
const DEFAULT_WIDTH: usize = 100;

/// The space between two columns.
pub(super) const GAP: usize = 2;

/// How text is laid out.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TextPage {
    pub(crate) style: Style,
    /// The columns of the terminal. In a pipe no line is broken, so that tools find whole formulas.
    pub(crate) width: Option<usize>,
    /// Whether titles may be set in bold.
    pub(crate) has_bold: bool,
}

impl TextPage {
    /// The columns that an item's matrices may take.
    pub(super) fn room(self) -> usize {
        self.width.unwrap_or(DEFAULT_WIDTH).saturating_sub("  99  ".len())
    }

    pub(super) fn bold(self, text: &str) -> String {
        if self.has_bold { format!("\x1b[1m{text}\x1b[0m") } else { text.to_owned() }
    }

    /// Short texts side by side as far as the terminal has room, and else one to a line.
    pub(super) fn columns(self, cells: Vec<String>) -> Block {
        let column = cells.iter().map(|cell| cell.width()).max().unwrap_or(0) + GAP;
        let across = self.width.map_or(1, |width| (width / column).max(1));
        let padded = |cell: &String| padded(cell, column);
        let rows = cells.chunks(across).map(|row| row.iter().map(padded).collect::<String>());
        Block::Rows(rows.map(|row| row.trim_end().to_owned()).collect())
    }

    /// A title with the blocks indented beneath it.
    pub(super) fn section(self, title: &str, blocks: &[Block]) -> String {
        let mut out = self.bold(title) + "\n";
        self.set(blocks, "  ", &mut out);
        out
    }

    pub(crate) fn set(self, blocks: &[Block], indent: &str, out: &mut String) {
        let last_number = blocks.iter().rev().find_map(|block| match block {
            Block::Item(number, ..) => Some(number),
            _ => None,
        });
        let digits = last_number.map_or(0, |number| number.to_string().len());
        for block in blocks {
            match block {
                Block::Heading(title) => out.extend(["\n", indent, &self.bold(title), "\n"]),
                Block::Sentence(sentence) => self.wrap(indent, sentence, out),
                Block::Equation(left, right) => {
                    self.wrap(&format!("{indent}{left} = "), right, out)
                }
                Block::Rows(rows) => out.extend(rows.iter().flat_map(|row| [indent, row, "\n"])),
                Block::Item(number, sentence, details) => {
                    let label = format!("{indent}{number:>digits$}  ");
                    self.wrap(&label, sentence, out);
                    self.set(details, &" ".repeat(label.len()), out);
                }
                Block::Gap => out.push('\n'),
            }
        }
    }

    /// Appends `label` and `text`, broken into lines that hang below the start of the text.
    pub(super) fn wrap(self, label: &str, text: &str, out: &mut String) {
        *out += label;
        let Some(width) = self.width else { return out.extend([text, "\n"]) };
        let margin = label.width().min(width / 2);
        let mut column = label.width();
        for (index, piece) in pieces(text).into_iter().enumerate() {
            if index > 0 && column + piece.width() > width {
                out.extend(["\n", &" ".repeat(margin), piece.trim_start()]);
                column = margin + piece.trim_start().width();
            } else {
                *out += piece;
                column += piece.width();
            }
        }
        out.push('\n');
    }
}

/// The text with spaces after it, up to so many columns.
pub(super) fn padded(text: &str, width: usize) -> String {
    format!("{text}{}", " ".repeat(width.saturating_sub(text.width())))
}

/// The text cut before each space at which a line may break: not after a sign, nor at a relation.
fn pieces(text: &str) -> Vec<&str> {
    const RELATIONS: [&str; 4] = ["= ", "↦ ", "-> ", "≈ "];
    let may_break = |&at: &usize| {
        let word_before = text[..at].rsplit(' ').next().unwrap_or("");
        !["+", "−", "-", "=", "↦", "->", "≈"].contains(&word_before)
            && !RELATIONS.iter().any(|relation| text[at + 1..].starts_with(relation))
    };
    let spaces = text.match_indices(' ').map(|(at, _)| at);
    let cuts: Vec<_> =
        [0].into_iter().chain(spaces.filter(may_break)).chain([text.len()]).collect();
    cuts.windows(2).map(|cut| &text[cut[0]..cut[1]]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_formula_breaks_before_its_signs() {
        let page = TextPage { style: Style::UNICODE, width: Some(20), has_bold: false };
        let block = Block::Equation("g".into(), "12ξ⁴ − 97ξ³ + 8ξ² − 1000ξ + 1".into());
        let expected = "title\n  g = 12ξ⁴ − 97ξ³\n      + 8ξ² − 1000ξ\n      + 1\n";
        assert_eq!(page.section("title", &[block]), expected);
    }
}
