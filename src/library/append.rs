//! Adding a curve to a library file without changing a byte of what it holds.
//!
//! A few likely places are tried in turn. One is taken only if the file then reads as the same
//! entries and the new one.

use std::fmt::Write;
use std::path::Path;

use encoding_rs::WINDOWS_1252;

use super::decode::{decode, encode};
use super::entry::Entry;
use super::file::read_library;
use super::limits::FILE_BYTES;
use super::request::own_library;
use crate::diagnostic::text::Origin;
use crate::diagnostic::{Diagnostic, quoted};
use crate::files::{self, WriteError};

/// Adds the entry under `name` to the library at `path`, or starts a library there. Other programs
/// that append at the same time wait their turn.
pub(crate) fn append(path: &Path, name: &str, entry: &Entry) -> Result<(), Diagnostic> {
    if let Some(folder) = path.parent().filter(|_| own_library().is_some_and(|own| own == path)) {
        // If this fails, the write fails too and says why.
        let _ = std::fs::create_dir_all(folder);
    }
    let unchanged = |error: Diagnostic| error.about(&format!("{} is unchanged", path.display()));
    files::edit(path, FILE_BYTES, |old| append_entry(old, name, entry).map_err(unchanged))
}

impl From<WriteError> for Diagnostic {
    fn from(error: WriteError) -> Self {
        Self::new(error.to_string(), "")
    }
}

/// The bytes of `file` with the entry added under `name`. An empty `file` gives a new library.
pub(super) fn append_entry(file: &[u8], name: &str, entry: &Entry) -> Result<Vec<u8>, Diagnostic> {
    let name = name.trim();
    let old = entries(file)?;
    if name.is_empty() {
        return Err(Diagnostic::new("the curve has no name", "give it one"));
    }
    if old.iter().any(|entry| entry.name() == name) {
        let message = format!("the library already has a curve named {}", quoted(name));
        return Err(Diagnostic::new(message, "choose another name"));
    }
    if entry.understood().is_none() {
        entry.read_any()?;
    }
    if entry.text().is_empty() {
        let help = "open its own file beside the library instead";
        return Err(Diagnostic::new(
            "a spline, a drawing or a table of points has no formulas to copy",
            help,
        ));
    }
    let decoded = decode(file.to_vec());
    let line_end =
        ["\r\n", "\n", "\r"].into_iter().find(|end| decoded.text.contains(end)).unwrap_or("\n");
    let fields = fields(name, entry, decoded.encoding == WINDOWS_1252);
    let mut wanted: Vec<_> = old.iter().map(|entry| summary(entry.name(), entry)).collect();
    wanted.push(summary(name, entry));
    for (at, addition) in insertions(&decoded.text, &fields) {
        let at = decoded.offset_in(file, at);
        let addition = encode(&addition.replace('\n', line_end), decoded.encoding);
        let Some((before, after)) = file.split_at_checked(at) else { continue };
        let new = [before, &addition, after].concat();
        let found = entries(&new).unwrap_or_default();
        if new.len() <= FILE_BYTES
            && found.iter().map(|entry| summary(entry.name(), entry)).eq(wanted.iter().cloned())
        {
            return Ok(new);
        }
    }
    Err(Diagnostic::new(
        "the curve cannot be added without changing the library",
        "choose another file",
    ))
}

fn entries(file: &[u8]) -> Result<Vec<Entry>, Diagnostic> {
    Ok(read_library(Origin::named("library"), file.to_vec())?.entries)
}

/// All that a reader of the library learns of an entry.
fn summary(name: &str, entry: &Entry) -> String {
    format!(
        "{:?}",
        (
            name,
            entry.text(),
            entry.tags(),
            entry.note(),
            entry.source(),
            entry.expect(),
            entry.tolerance()
        )
    )
}

/// The keys and values of the new entry. The values are valid in JSON too.
fn fields(name: &str, entry: &Entry, ascii: bool) -> Vec<(&'static str, String)> {
    let quote = |text: &str| double_quoted(text, ascii);
    let list = |words: &[String]| {
        let words: Vec<_> = words.iter().map(|word| quote(word)).collect();
        (!words.is_empty()).then(|| format!("[{}]", words.join(", ")))
    };
    let fields = [
        ("name", Some(quote(name))),
        ("curve", Some(quote(&entry.text()))),
        ("free", list(&free_names(entry))),
        ("tolerance", entry.tolerance().map(|tolerance| tolerance.to_string())),
        ("tags", list(entry.tags())),
        ("expect", entry.expect().map(|expect| quote(&expect.to_string()))),
        ("note", entry.note().map(quote)),
        ("source", entry.source().map(quote)),
    ];
    fields.into_iter().filter_map(|(key, value)| Some((key, value?))).collect()
}

/// The constants that the entry leaves without a value.
fn free_names(entry: &Entry) -> Vec<String> {
    let mut names = entry.understood().map(|understood| understood.free).unwrap_or_default();
    names.retain(|name| entry.values().iter().all(|given| given.name() != name));
    names
}

fn double_quoted(text: &str, ascii: bool) -> String {
    let mut quoted = String::from('"');
    for c in text.chars() {
        let is_layout = c.is_control() || (c.is_whitespace() && c != ' ') || c == '\u{feff}';
        let _ = match c {
            '"' | '\\' => write!(quoted, "\\{c}"),
            '\u{10000}'.. if ascii => write!(quoted, "\\U{:08x}", u32::from(c)),
            _ if is_layout || (ascii && !c.is_ascii()) => write!(quoted, "\\u{:04x}", u32::from(c)),
            _ => write!(quoted, "{c}"),
        };
    }
    quoted + "\""
}

/// Places in the text and what to put there, the least intrusive first.
fn insertions(text: &str, fields: &[(&str, String)]) -> Vec<(usize, String)> {
    let item = |indent: usize| -> String {
        let dash = |index| if index == 0 { '-' } else { ' ' };
        let lines = fields.iter().enumerate();
        lines
            .map(|(index, (key, value))| format!("{:indent$}{} {key}: {value}\n", "", dash(index)))
            .collect()
    };
    let end = text.trim_end_matches('\u{1a}').len();
    let new_line = if end == 0 || text[..end].ends_with(['\n', '\r']) { "" } else { "\n" };
    let mut places = Vec::new();
    if let Some((indent, after)) = last_block_list(&text[..end]) {
        places
            .push((after, format!("{}{}", if after == end { new_line } else { "" }, item(indent))));
    }
    for lead in ["", "curves:\n"] {
        places.push((end, format!("{new_line}{lead}{}", item(2))));
    }
    if let Some(close) = text.rfind(']') {
        let pairs: Vec<_> =
            fields.iter().map(|(key, value)| format!("\"{key}\": {value}")).collect();
        let at = text[..close].trim_end().len();
        places.extend([", ", ""].map(|comma| (at, format!("{comma}{{{}}}", pairs.join(", ")))));
    }
    places.push((end, format!("{new_line}---\ncurves:\n{}", item(2))));
    // In a file with nothing but comments, `curves:` reads better than a bare list.
    if !text.contains(':') {
        places.insert(0, (end, format!("{new_line}curves:\n{}", item(2))));
    }
    places
}

/// The indentation of the last list of curves in block style, and the place after its last line.
fn last_block_list(text: &str) -> Option<(usize, usize)> {
    let (mut list, mut is_open, mut may_start, mut at) = (None, false, true, 0);
    for line in text.split_inclusive('\n') {
        at += line.len();
        let content = line.trim_start_matches(' ');
        let (indent, is_item) =
            (line.len() - content.len(), content.split_whitespace().next() == Some("-"));
        match &mut list {
            _ if content.trim().is_empty() || content.starts_with('#') => continue,
            Some((margin, end)) if is_open && indent + usize::from(is_item) > *margin => *end = at,
            _ if is_item && may_start => (list, is_open) = (Some((indent, at)), true),
            _ => is_open = false,
        }
        may_start = content.starts_with("---") || content.to_lowercase().starts_with("curves:");
    }
    list
}
