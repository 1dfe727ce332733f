//! The rows of a table, their cells, and the numbers in those.

use crate::diagnostic::Span;

/// What may part the cells of a row, by preference. A space stands for any run of white space.
pub(super) const SEPARATORS: [char; 5] = ['\t', ';', '|', ',', ' '];

const OPENERS: [char; 3] = ['[', '(', '{'];
const CLOSERS: [char; 3] = [']', ')', '}'];

/// A piece of the table's text, and where it starts.
#[derive(Clone, Copy)]
pub(super) struct Cell<'a> {
    pub(super) text: &'a str,
    start: usize,
}

/// The rows that hold anything: lines, or the lists in a list of lists.
pub(super) fn rows(text: &str) -> impl Iterator<Item = Cell<'_>> + Clone {
    let has_lists = text.trim_start().starts_with(OPENERS)
        && text.trim_end().trim_end_matches([',', ';']).ends_with(CLOSERS);
    let mut start = 0;
    let pieces = text
        .split(move |c| c == '\n' || c == '\r' || has_lists && (c == ';' || CLOSERS.contains(&c)));
    let rows = pieces.map(move |text| {
        let row = Cell { text, start };
        start += text.len() + 1;
        row.without_start(|c| has_lists && (OPENERS.contains(&c) || c == ',' || c.is_whitespace()))
    });
    let is_blank = |c: char| c.is_whitespace() || c == '"' || SEPARATORS.contains(&c);
    rows.filter(move |row| !row.text.chars().all(is_blank))
}

impl<'a> Cell<'a> {
    pub(super) fn span(self) -> Span {
        Span::new(self.start, self.start + self.text.len())
    }

    /// An empty cell at the same place.
    pub(super) fn emptied(self) -> Self {
        Self { text: "", ..self }
    }

    fn without_start(self, is_dropped: impl Fn(char) -> bool) -> Self {
        let text = self.text.trim_start_matches(is_dropped);
        Self { text, start: self.start + self.text.len() - text.len() }
    }

    /// What follows the mark of a comment, if the row is one.
    pub(super) fn comment(self) -> Option<Self> {
        let row = self.without_start(char::is_whitespace);
        // A spreadsheet's #N/A or #DIV/0! stands for a number that is missing.
        let first = row.text.split(SEPARATORS).next().unwrap_or_default();
        let is_error_value = first == "#N/A" || first.ends_with(['!', '?']);
        let is_comment =
            row.text.starts_with(['#', '%']) && !is_error_value || row.text.starts_with("//");
        is_comment.then(|| row.without_start(|c| matches!(c, '#' | '%' | '/')))
    }

    /// Fills `cells` from this row, without quotes, a closing comment and empty cells at the end.
    pub(super) fn split_into(self, separator: char, cells: &mut Vec<Self>) {
        let is_padding = |c: char| c.is_whitespace() || c == '"' || c == '\'';
        let row = self.text.split_once(" #").map_or(self.text, |(row, _)| row);
        let (mut from, mut is_quoted) = (0, false);
        cells.clear();
        for (at, c) in row.char_indices().chain([(row.len(), separator)]) {
            is_quoted = (is_quoted != (c == '"')) && at < row.len();
            if !is_quoted && (c == separator || separator == ' ' && c.is_whitespace()) {
                let cell = Self {
                    text: row[from..at].trim_end_matches(is_padding),
                    start: self.start + from,
                };
                if separator != ' ' || from < at {
                    cells.push(cell.without_start(is_padding));
                }
                from = at + c.len_utf8();
            }
        }
        while cells.pop_if(|cell| cell.text.is_empty()).is_some() {}
    }

    pub(super) fn split(self, separator: char) -> Vec<Self> {
        let mut cells = Vec::new();
        self.split_into(separator, &mut cells);
        cells
    }

    /// The value, which may be infinite or NaN. A decimal comma, a typeset minus and Fortran's D
    /// are read too.
    pub(super) fn number(self) -> Option<f64> {
        self.text.parse().ok().or_else(|| {
            let plain = |c| match c {
                ',' => '.',
                '−' | '–' => '-',
                'd' | 'D' => 'e',
                other => other,
            };
            self.text
                .chars()
                .map(plain)
                .collect::<String>()
                .parse()
                .ok()
                .filter(|_| !self.text.ends_with(','))
        })
    }
}
