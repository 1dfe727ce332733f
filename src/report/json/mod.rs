//! JSON, one object a line. `docs/output.md` describes the fields, which never change.

mod comparison;
mod curve;
mod map;
mod steps;
mod writer;

use super::Refusal;
use crate::library::Entry;
pub(crate) use comparison::comparison;
pub(crate) use curve::report;
pub(crate) use steps::{MOST_EXPANDED_BYTES, factors};
use writer::JsonWriter;

pub(crate) fn refusal(refusal: &Refusal<'_>) -> String {
    let mut out = JsonWriter::new();
    out.field("name", refusal.name);
    out.field("status", refusal.status());
    out.field("message", &refusal.message);
    out.into_line()
}

/// What a library says about one curve.
pub(crate) fn entry(entry: &Entry) -> String {
    let mut out = JsonWriter::new();
    out.field("name", entry.name());
    out.field("library", entry.library().name());
    out.field("tags", entry.tags());
    out.optional("note", entry.note());
    out.optional("source", entry.source());
    out.into_line()
}
