//! The text of a file or formula, and the way from a byte in it to a line and column.

use std::sync::OnceLock;

use super::{Diagnostic, Excerpt, Fault, Span};

/// Past this many bytes a column counts bytes, so that many faults on one line stay cheap.
const COUNTED_COLUMNS: usize = 4_096;
/// How far after its key the line of a multi-line value is looked for.
const SEARCHED_BYTES: usize = 1 << 16;

#[derive(Debug)]
pub(crate) struct Text {
    /// The file's name; a formula has none.
    label: Option<String>,
    /// The text itself, then the copies.
    buffer: String,
    length: usize,
    copies: Copies,
    line_starts: OnceLock<Vec<usize>>,
}

/// YAML values that do not stand letter for letter in the file, such as those with escapes.
/// Their spans lie past its end, so that one kind of span serves all values.
#[derive(Debug, Default)]
pub(crate) struct Copies {
    text: String,
    /// The start of each copy, and the last known place in the file before its original.
    origins: Vec<(usize, usize)>,
}

impl Copies {
    pub(crate) fn add(&mut self, value: &str, file_length: usize, near: usize) -> Span {
        self.text.push('\n');
        let start = file_length + self.text.len();
        self.text.push_str(value);
        self.origins.push((start, near));
        Span::new(start, start + value.len())
    }
}

impl Text {
    pub(crate) fn new(label: Option<String>, mut buffer: String, mut copies: Copies) -> Self {
        let length = buffer.len();
        buffer.push_str(&std::mem::take(&mut copies.text));
        Self { label, buffer, length, copies, line_starts: OnceLock::new() }
    }

    pub(crate) fn of_formula(formula: &str) -> Self {
        Self::new(None, formula.to_owned(), Copies::default())
    }

    /// All that spans point into.
    pub(crate) fn buffer(&self) -> &str {
        &self.buffer
    }

    pub(crate) fn get(&self, span: Span) -> &str {
        &self.buffer[span.start..span.end]
    }

    pub(crate) fn is_copy(&self, span: Span) -> bool {
        span.start > self.length
    }

    /// Whether a part of a copy stands in the file letter for letter.
    pub(crate) fn is_verbatim(&self, part: Span) -> bool {
        let (file, wanted) = (&self.buffer[..self.length], self.get(part));
        let (Ok(near) | Err(near)) = self.original(part.start);
        // An alias has its original before it.
        file[file.floor_char_boundary(near)..].contains(wanted) || file.contains(wanted)
    }

    /// The line in the file, from 1.
    pub(crate) fn line(&self, span: Span) -> usize {
        self.line_index(self.original(span.start).unwrap_or_else(|near| near)) + 1
    }

    /// `file:line`, for a text that came from a file.
    pub(crate) fn place(&self, span: Span) -> Option<String> {
        self.label.as_ref().map(|label| format!("{label}:{}", self.line(span)))
    }

    pub(crate) fn diagnose(&self, fault: &Fault) -> Diagnostic {
        let original = self.original(fault.span.start);
        let start = self.buffer.floor_char_boundary(original.unwrap_or(fault.span.start));
        let (line_start, line_end) = self.line_around(start);
        let end = (start + fault.span.end.saturating_sub(fault.span.start)).min(line_end);
        let end = self.buffer.ceil_char_boundary(end.max(start));
        let before = &self.buffer[line_start..start];
        let parts = [before, &self.buffer[start..end], &self.buffer[end..line_end.max(end)]];
        let line = self.line(fault.span);
        let column =
            1 + if before.len() > COUNTED_COLUMNS { before.len() } else { before.chars().count() };
        let place = match &self.label {
            Some(label) if original.is_ok() => format!("{label}:{line}:{column}"),
            Some(label) => format!("{label}:{line}"),
            None if line == 1 => format!("column {column}"),
            None => format!("line {line}, column {column}"),
        };
        Diagnostic::placed(fault, &place, Excerpt::new(line, parts))
    }

    fn line_starts(&self) -> &[usize] {
        self.line_starts.get_or_init(|| {
            let bytes = self.buffer.as_bytes();
            let ends = memchr::memchr2_iter(b'\n', b'\r', bytes);
            let ends = ends.filter(|&at| !bytes[at..].starts_with(b"\r\n"));
            std::iter::once(0).chain(ends.map(|at| at + 1)).collect()
        })
    }

    fn line_index(&self, offset: usize) -> usize {
        self.line_starts().partition_point(|&start| start <= offset) - 1
    }

    fn line_around(&self, offset: usize) -> (usize, usize) {
        let index = self.line_index(offset);
        let start = self.line_starts()[index];
        let next = self.line_starts().get(index + 1).copied().unwrap_or(self.buffer.len());
        (start, start + self.buffer[start..next].trim_end_matches(['\n', '\r']).len())
    }

    /// The same byte in the file, or else a place shortly before it.
    fn original(&self, offset: usize) -> Result<usize, usize> {
        let origins = &self.copies.origins;
        let Some(index) = origins.partition_point(|&(start, _)| start <= offset).checked_sub(1)
        else {
            return Ok(offset.min(self.length));
        };
        let near = origins[index].1;
        let (start, end) = self.line_around(offset);
        let window_end = self.buffer.floor_char_boundary(self.length.min(near + SEARCHED_BYTES));
        let found = self.buffer[near..window_end].find(&self.buffer[start..end]);
        found.filter(|_| start < end).map(|at| near + at + offset.min(end) - start).ok_or(near)
    }
}
