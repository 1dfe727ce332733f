//! The limits on libraries, and the refusal that names each. Within them, loading a file takes
//! less than 1 GiB.

use crate::diagnostic::{Diagnostic, Fault, Span};

pub(super) const FILE_BYTES: usize = 64 << 20;
pub(super) const CURVES: usize = 500_000;
/// Keys and values, with aliases expanded. A list or a mapping counts twice, as in serde_yaml's
/// buffer, which takes about 130 bytes for each.
pub(super) const VALUES: usize = 4_000_000;
/// serde_yaml's own limit.
pub(super) const NESTING: usize = 128;

const PAST_CURVES: &str = "goes past the limit of 500,000 curves";

pub(super) fn file_bytes(label: &str) -> Diagnostic {
    let message = format!("{label} goes past the size limit of 64 MiB");
    Diagnostic::new(message, "split it into several files")
}

pub(super) fn curves(cause: &str) -> Diagnostic {
    Diagnostic::new(format!("{cause} {PAST_CURVES}"), "work through the curves in several runs")
}

pub(super) fn curves_in_file(span: Span) -> Fault {
    Fault::new(span, format!("the library {PAST_CURVES}"), "split it into several files")
}

pub(super) fn values(span: Span) -> Fault {
    let message = "the file goes past the limit of 4,000,000 keys and values";
    Fault::new(
        span,
        message,
        "split it into several files; give many points as a table, with --samples",
    )
}

pub(super) fn expansion(span: Span) -> Fault {
    let message = "the aliases expand past the size limit of 64 MiB or 4,000,000 keys and values";
    Fault::new(span, message, "use fewer aliases, or split the library")
}

pub(super) fn nesting(span: Span) -> Fault {
    let message = "this goes past the nesting limit of 128 levels of YAML";
    Fault::new(span, message, "put a formula in quotes, and let no alias contain itself")
}
