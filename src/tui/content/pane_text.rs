//! The text of a pane: paragraphs that a worker writes and wraps. Drawing takes a slice of it.

use std::ops::Range;
use std::sync::Arc;

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::algebra::checkpoint;
use crate::report::{Block, Style};
use crate::tui::theme::Tone;

struct Paragraph {
    text: String,
    /// The bytes at its start that name a value, as in `x = `.
    lead: usize,
    tone: Tone,
}

/// A wrapped text. Its rows point into the paragraphs, so a long text is stored once.
#[derive(Clone)]
pub(in crate::tui) struct PaneText {
    pub(super) style: Style,
    pub(super) width: usize,
    rows: Vec<(Arc<Paragraph>, Range<usize>)>,
    /// How many of the first rows a small pane should grow to show.
    pub(in crate::tui) essential_rows: usize,
    /// The names of the values among which the user can choose.
    pub(in crate::tui) value_names: Vec<String>,
    /// The index of the value that this text shows.
    pub(in crate::tui) shown_value: usize,
    /// The index of the first value in this text that is cut short, and can be written out in full.
    pub(in crate::tui) expandable: Option<usize>,
}

pub(in crate::tui) struct TextRow<'a> {
    pub(in crate::tui) indent: usize,
    pub(in crate::tui) name: &'a str,
    pub(in crate::tui) text: &'a str,
    pub(in crate::tui) tone: Tone,
}

impl PaneText {
    pub(in crate::tui) fn new(style: Style, width: usize) -> Self {
        Self {
            style,
            width,
            rows: Vec::new(),
            essential_rows: 0,
            value_names: Vec::new(),
            shown_value: 0,
            expandable: None,
        }
    }

    /// Adds a sentence that is in Unicode, or in the text's notation already.
    pub(in crate::tui) fn say(&mut self, tone: Tone, sentence: impl AsRef<str>) {
        self.push(Paragraph { text: self.style.text(sentence.as_ref()), lead: 0, tone });
    }

    pub(super) fn gap(&mut self) {
        self.say(Tone::Plain, "");
    }

    /// Adds blocks of a report. `tone` is that of their sentences.
    pub(super) fn blocks(&mut self, tone: Tone, blocks: Vec<Block>) {
        for block in blocks {
            match block {
                Block::Heading(title) => self.say(Tone::Strong, title),
                Block::Sentence(sentence) => self.say(tone, sentence),
                Block::Equation(name, body) => self.named(format!("{name} = "), &body, Tone::Plain),
                Block::Rows(rows) => rows.iter().for_each(|row| self.say(Tone::Plain, row)),
                Block::Item(number, sentence, details) => {
                    self.named(format!("{number}  "), &sentence, tone);
                    self.blocks(Tone::Plain, details);
                }
                Block::Gap => self.gap(),
            }
        }
    }

    fn named(&mut self, name: String, body: &str, tone: Tone) {
        self.push(Paragraph { lead: name.len(), text: name + body, tone });
    }

    fn push(&mut self, paragraph: Paragraph) {
        let paragraph = Arc::new(paragraph);
        let (mut start, mut room) = (0, self.width);
        loop {
            checkpoint();
            let (end, next) = break_row(&paragraph.text[start..], room);
            self.rows.push((paragraph.clone(), start..start + end));
            (start, room) = (start + next, self.width - paragraph.indent(self.width));
            if start >= paragraph.text.len() {
                break;
            }
        }
    }

    pub(in crate::tui) fn len(&self) -> usize {
        self.rows.len()
    }

    pub(in crate::tui) fn rows_from(&self, first: usize) -> impl Iterator<Item = TextRow<'_>> {
        self.rows[first.min(self.rows.len())..].iter().map(|(paragraph, bytes)| {
            let name_bytes = paragraph.lead.clamp(bytes.start, bytes.end) - bytes.start;
            let (name, text) = paragraph.text[bytes.clone()].split_at(name_bytes);
            let indent = if bytes.start == 0 { 0 } else { paragraph.indent(self.width) };
            TextRow { indent, name, text, tone: paragraph.tone }
        })
    }
}

impl Paragraph {
    /// Later rows hang under the value's start, unless that takes over a quarter of the pane.
    fn indent(&self, width: usize) -> usize {
        let lead = self.text[..self.lead].width();
        if lead <= width / 4 { lead } else { 2.min(width / 4) }
    }
}

/// The rows of a short text.
pub(in crate::tui) fn wrap(mut text: &str, width: usize) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let (end, next) = break_row(text, width);
        let row = (!text.is_empty()).then(|| &text[..end]);
        text = &text[next..];
        row
    })
}

/// Where the first row of `text` ends, and where the next starts. A row ends at a space if that
/// fills half of it, before a sign rather than after it, and holds at least one character.
fn break_row(text: &str, room: usize) -> (usize, usize) {
    let (mut used, mut space) = (0, None);
    for (at, letter) in text.char_indices() {
        if letter == '\n' {
            return (at, at + 1);
        }
        let after_sign = || [" +", " -", " −"].iter().any(|sign| text[..at].ends_with(sign));
        if letter == ' ' && 2 * used >= room && !after_sign() {
            space = Some(at);
        }
        used += letter.width().unwrap_or(0);
        if used > room && at > 0 {
            // Half of an exponent would read as a smaller one.
            let is_raised = |letter: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".contains(letter);
            let base =
                text[..at].trim_end_matches(is_raised).char_indices().last().map(|(base, _)| base);
            let at = base.filter(|&base| base > 0 && is_raised(letter)).unwrap_or(at);
            return space.map_or((at, at), |space| (space, space + 1));
        }
    }
    (text.len(), text.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rows(name: &str, formula: &str, width: usize) -> Vec<String> {
        let mut text = PaneText::new(Style::UNICODE, width);
        text.blocks(Tone::Plain, vec![Block::Equation(name.into(), formula.into())]);
        text.rows_from(0).map(|row| " ".repeat(row.indent) + row.name + row.text).collect()
    }

    #[test]
    fn a_formula_breaks_before_a_sign_and_hangs_under_its_start() {
        assert_eq!(
            rows("g", "12ξ⁴ − 97ξ² + 8000ξ − 1", 18),
            ["g = 12ξ⁴ − 97ξ²", "    + 8000ξ − 1"]
        );
    }

    #[test]
    fn a_power_stays_on_one_row() {
        assert_eq!(Vec::from_iter(wrap("123456t¹⁸", 8)), ["123456", "t¹⁸"]);
    }

    #[test]
    fn wrapping_at_any_width_loses_nothing_but_spaces() {
        for width in 0..50 {
            let rows = rows("κ²", "123456789012345678901234567890t⁹ + 曲线 − 7", width);
            assert_eq!(
                rows.concat().replace(' ', ""),
                "κ²=123456789012345678901234567890t⁹+曲线−7"
            );
            assert!(rows.iter().all(|row| row.width() <= width.max(2)), "{width}: {rows:?}");
        }
    }
}
