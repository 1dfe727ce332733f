//! A text for a pane: paragraphs that workers write and wrap, and of which drawing takes a slice.

use std::ops::Range;
use std::sync::Arc;

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::algebra::checkpoint;
use crate::report::{Notation, Style};
use crate::tui::theme::Tone;

#[derive(Clone)]
struct Paragraph {
    text: String,
    /// The bytes at its start that name a value, as in `x = `.
    lead: usize,
    tone: Tone,
    /// Whether it is part of what the user copies.
    is_value: bool,
    /// The widths of the pane at which it is shown.
    widths: Range<usize>,
}

#[derive(Clone)]
pub(in crate::tui) struct Page {
    pub(super) style: Style,
    paragraphs: Vec<Paragraph>,
}

const ANY_WIDTH: Range<usize> = 0..usize::MAX;

impl Page {
    pub(in crate::tui) fn new(style: Style) -> Self {
        Self { style, paragraphs: Vec::new() }
    }

    pub(super) fn is_latex(&self) -> bool {
        matches!(self.style.notation, Notation::Latex)
    }

    /// A sentence in Unicode, or one that is in the page's notation already.
    pub(super) fn say(&mut self, tone: Tone, sentence: impl AsRef<str>) {
        let text = self.style.text(sentence.as_ref());
        self.paragraphs.push(Paragraph { text, lead: 0, tone, is_value: false, widths: ANY_WIDTH });
    }

    /// A sentence in the page's notation that is itself the value.
    pub(super) fn state(&mut self, tone: Tone, text: String) {
        self.paragraphs.push(Paragraph { text, lead: 0, tone, is_value: true, widths: ANY_WIDTH });
    }

    pub(super) fn gap(&mut self) {
        self.say(Tone::Plain, "");
    }

    /// The name is in Unicode, and the body in the page's notation.
    pub(super) fn formula(&mut self, name: &str, body: &str) {
        let text = format!("{} = {body}", self.style.text(name));
        let lead = text.len() - body.len();
        let tone = Tone::Plain;
        self.paragraphs.push(Paragraph { text, lead, tone, is_value: true, widths: ANY_WIDTH });
    }

    /// Shows `lines` unwrapped where they fit, and else what `fallback` writes, which is also what
    /// the user copies.
    pub(super) fn aligned(&mut self, lines: Vec<(Tone, String)>, fallback: impl FnOnce(&mut Self)) {
        let needed = lines.iter().map(|(_, line)| line.width()).max().unwrap_or(0);
        let first = self.paragraphs.len();
        fallback(self);
        for narrow in &mut self.paragraphs[first..] {
            narrow.widths.end = narrow.widths.end.min(needed);
        }
        self.paragraphs.extend(lines.into_iter().map(|(tone, text)| Paragraph {
            text,
            lead: 0,
            tone,
            is_value: false,
            widths: needed..usize::MAX,
        }));
    }

    /// A single value without its name, or several with theirs.
    pub(super) fn into_value(self) -> Option<String> {
        let separator = if self.is_latex() { " \\\\\n" } else { "\n" };
        let values: Vec<_> = self.paragraphs.iter().filter(|part| part.is_value).collect();
        match values[..] {
            [] => None,
            [only] => Some(only.text[only.lead..].to_owned()),
            _ => Some(values.iter().map(|part| &*part.text).collect::<Vec<_>>().join(separator)),
        }
    }
}

/// A page broken into rows. The rows point into the page, so a long text is stored once.
pub(in crate::tui) struct Wrapped {
    pub(in crate::tui) page: Arc<Page>,
    rows: Vec<(usize, Range<usize>)>,
    width: usize,
}

pub(in crate::tui) struct Row<'a> {
    pub(in crate::tui) indent: usize,
    pub(in crate::tui) name: &'a str,
    pub(in crate::tui) text: &'a str,
    pub(in crate::tui) tone: Tone,
}

impl Wrapped {
    pub(in crate::tui) fn new(page: Arc<Page>, width: usize) -> Self {
        let mut rows = Vec::new();
        let shown = page.paragraphs.iter().enumerate();
        for (index, paragraph) in shown.filter(|(_, part)| part.widths.contains(&width)) {
            let mut start = 0;
            loop {
                checkpoint();
                let room = if start == 0 { width } else { width - paragraph.indent(width) };
                let (end, next) = break_row(&paragraph.text[start..], room);
                rows.push((index, start..start + end));
                start += next;
                if start >= paragraph.text.len() {
                    break;
                }
            }
        }
        Self { page, rows, width }
    }

    pub(in crate::tui) fn len(&self) -> usize {
        self.rows.len()
    }

    pub(in crate::tui) fn rows_from(&self, first: usize) -> impl Iterator<Item = Row<'_>> {
        self.rows[first.min(self.rows.len())..].iter().map(|(index, bytes)| {
            let paragraph = &self.page.paragraphs[*index];
            let text = &paragraph.text[bytes.clone()];
            let (name, text) =
                text.split_at(paragraph.lead.clamp(bytes.start, bytes.end) - bytes.start);
            let indent = if bytes.start == 0 { 0 } else { paragraph.indent(self.width) };
            Row { indent, name, text, tone: paragraph.tone }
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

    fn rows(page: &Page, width: usize) -> Vec<String> {
        let wrapped = Wrapped::new(Arc::new(page.clone()), width);
        wrapped.rows_from(0).map(|row| " ".repeat(row.indent) + row.name + row.text).collect()
    }

    #[test]
    fn a_formula_breaks_before_a_sign_and_hangs_under_its_start() {
        let mut page = Page::new(Style::UNICODE);
        page.formula("g", "12ξ⁴ − 97ξ² + 8000ξ − 1");
        assert_eq!(rows(&page, 18), ["g = 12ξ⁴ − 97ξ²", "    + 8000ξ − 1"]);
    }

    #[test]
    fn a_power_stays_on_one_row() {
        assert_eq!(Vec::from_iter(wrap("123456t¹⁸", 8)), ["123456", "t¹⁸"]);
    }

    #[test]
    fn wrapping_at_any_width_loses_nothing_but_spaces() {
        let mut page = Page::new(Style::UNICODE);
        page.formula("κ²", "123456789012345678901234567890t⁹ + 曲线 − 7");
        for width in 0..50 {
            let rows = rows(&page, width);
            assert_eq!(
                rows.concat().replace(' ', ""),
                "κ²=123456789012345678901234567890t⁹+曲线−7"
            );
            assert!(rows.iter().all(|row| row.width() <= width.max(2)), "{width}: {rows:?}");
        }
    }

    #[test]
    fn aligned_lines_give_way_where_they_would_be_cut() {
        let mut page = Page::new(Style::ASCII);
        page.aligned(vec![(Tone::Plain, "[ 1   0 ]".into())], |page| page.formula("v", "1, 0"));
        assert_eq!(rows(&page, 9), ["[ 1   0 ]"]);
        assert_eq!(rows(&page, 8), ["v = 1, 0"]);
        assert_eq!(page.into_value().as_deref(), Some("1, 0"));
    }
}
