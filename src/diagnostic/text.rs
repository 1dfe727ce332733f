//! The text of a file or formula, and the way from a byte in it to a line and column.

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use super::{Diagnostic, Fault, Location, Span, excerpt, printable};

/// Past this many bytes a column counts bytes, so that many faults on one line stay cheap.
const COUNTED_COLUMNS: usize = 4_096;

/// Where the text of a file came from.
#[derive(Debug)]
pub(crate) struct Origin {
    /// The name for messages.
    pub(crate) label: String,
    path: Option<PathBuf>,
}

impl Origin {
    pub(crate) fn of(path: &Path) -> Self {
        Self { label: path.to_string_lossy().into_owned(), path: Some(path.to_owned()) }
    }

    /// A text that is built in or piped.
    pub(crate) fn named(label: &str) -> Self {
        Self { label: label.to_owned(), path: None }
    }
}

#[derive(Debug)]
pub(crate) struct Text {
    /// A typed formula has none.
    origin: Option<Origin>,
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
    /// The start of each copy, and the place of its original in the file.
    originals: Vec<(usize, Span)>,
}

impl Copies {
    pub(crate) fn add(&mut self, value: &str, file_length: usize, original: Span) -> Span {
        self.text.push('\n');
        let start = file_length + self.text.len();
        self.text.push_str(value);
        self.originals.push((start, original));
        Span::new(start, start + value.len())
    }
}

impl Text {
    pub(crate) fn of_file(origin: Origin, mut buffer: String, mut copies: Copies) -> Self {
        let length = buffer.len();
        buffer.push_str(&std::mem::take(&mut copies.text));
        Self { origin: Some(origin), buffer, length, copies, line_starts: OnceLock::new() }
    }

    pub(crate) fn of_formula(formula: &str) -> Self {
        let (buffer, length, copies) = (formula.to_owned(), formula.len(), Copies::default());
        Self { origin: None, buffer, length, copies, line_starts: OnceLock::new() }
    }

    pub(crate) fn path(&self) -> Option<&Path> {
        self.origin.as_ref()?.path.as_deref()
    }

    /// The file's name without its folder and extension.
    pub(crate) fn stem(&self) -> String {
        let stem = self.origin.as_ref().and_then(|origin| Path::new(&origin.label).file_stem());
        stem.unwrap_or_default().to_string_lossy().into_owned()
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

    /// A value as it stands in the file, with any quotes and escapes that its copy has lost.
    pub(crate) fn as_written(&self, value: Span) -> &str {
        self.get(self.original_of_copy(value.start).unwrap_or(value))
    }

    /// The line in the file, from 1.
    pub(crate) fn line(&self, span: Span) -> usize {
        self.line_index(self.original(span.start).unwrap_or_else(|near| near)) + 1
    }

    /// `file:line`, for a text that came from a file.
    pub(crate) fn place(&self, span: Span) -> Option<String> {
        self.origin.as_ref().map(|origin| format!("{}:{}", origin.label, self.line(span)))
    }

    /// The place for an editor, if the text is that of a file on disk.
    pub(crate) fn location(&self, span: Span) -> Option<Location> {
        let path = self.path()?.to_owned();
        let (Ok(offset) | Err(offset)) = self.original(span.start);
        Some(Location { path, line: self.line(span), column: self.column(offset) })
    }

    pub(crate) fn diagnose(&self, fault: &Fault) -> Diagnostic {
        let (span, message, help) = &*fault.0;
        let original = self.original(span.start);
        let start = self.buffer.floor_char_boundary(original.unwrap_or(span.start));
        let (line_start, line_end) = self.line_around(start);
        let end = (start + span.end.saturating_sub(span.start)).min(line_end);
        let end = self.buffer.ceil_char_boundary(end.max(start));
        let before = &self.buffer[line_start..start];
        let parts = [before, &self.buffer[start..end], &self.buffer[end..line_end.max(end)]];
        let (line, column) = (self.line(*span), self.column(start));
        let place = match &self.origin {
            Some(Origin { label, .. }) if original.is_ok() => format!("{label}:{line}:{column}"),
            Some(Origin { label, .. }) => format!("{label}:{line}"),
            None if line == 1 => format!("column {column}"),
            None => format!("line {line}, column {column}"),
        };
        let (place, mut diagnostic) = (printable(&place), Diagnostic::new(message, help));
        diagnostic.0.excerpt = excerpt(&place, line, parts);
        diagnostic.0.span = Some(*span);
        diagnostic.0.place = Some(place.into());
        diagnostic.0.location = self.location(*span);
        diagnostic
    }

    /// The column of a byte, from 1.
    fn column(&self, offset: usize) -> usize {
        let offset = self.buffer.floor_char_boundary(offset);
        let before = &self.buffer[self.line_around(offset).0..offset];
        1 + if before.len() > COUNTED_COLUMNS { before.len() } else { before.chars().count() }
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

    fn original_of_copy(&self, offset: usize) -> Option<Span> {
        let originals = &self.copies.originals;
        Some(originals[originals.partition_point(|&(start, _)| start <= offset).checked_sub(1)?].1)
    }

    /// The same byte in the file, or else the start of the value that it was copied from.
    fn original(&self, offset: usize) -> Result<usize, usize> {
        let Some(value) = self.original_of_copy(offset) else { return Ok(offset.min(self.length)) };
        let (start, end) = self.line_around(offset);
        let found = self.get(value).find(&self.buffer[start..end]).filter(|_| start < end);
        found.map(|at| value.start + at + offset.min(end) - start).ok_or(value.start)
    }
}
