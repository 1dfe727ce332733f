//! The errors of serde_yaml, in the words of someone who writes a library.

use crate::diagnostic::{Fault, Span};

pub(super) const EXPANSION: &str = "the aliases expand past the size limit of 64 MiB";
const QUOTE: &str = "put the formula in single quotes, as in `curve: '{Sin[t], Cos[t]}'`";
const ALIGN: &str =
    "indent the keys of a curve alike, and put a value with `: ` or brackets in quotes";

/// A phrase of serde_yaml's, with our message and advice.
const KNOWN: &[(&str, &str, &str)] = &[
    (EXPANSION, EXPANSION, "use fewer aliases, or split the library"),
    ("repetition limit", EXPANSION, "use fewer aliases, or split the library"),
    (
        "recursion limit",
        "this goes past the nesting limit of 128 levels of YAML",
        "put a formula in quotes, and let no alias contain itself",
    ),
    (
        "unknown anchor",
        "this alias has no anchor before it",
        "define it with `&name` first; a formula that starts with `*` needs quotes",
    ),
    (
        "escape",
        "a backslash in double quotes starts a YAML escape",
        "put LaTeX in single quotes, as in `x: '\\cos t'`",
    ),
    (
        "hexdecimal",
        "a backslash in double quotes starts a YAML escape",
        "put LaTeX in single quotes, as in `x: '\\cos t'`",
    ),
    (
        "control characters",
        "the file holds a control character",
        "remove it, or save the library as plain text in UTF-8",
    ),
    ("quoted scalar", "this quote is never closed", "add the closing quote"),
    ("simple key", "this is not of the form `key: value`", "put a colon and a space after the key"),
    ("mapping values are not allowed", "a key cannot start here", ALIGN),
    (
        "sequence entries are not allowed",
        "a list cannot start here",
        "write `-t` without the space, or use quotes",
    ),
    ("expected ',' or", "YAML takes these brackets for its own, and they do not match", QUOTE),
    ("cannot start any token", "a YAML value cannot start with this character", QUOTE),
];

pub(super) fn explain(source: &str, error: &serde_yaml::Error) -> Fault {
    let text = error.to_string();
    // A character that YAML forbids is reported by its position alone.
    let position = text.rsplit_once(" at position ").and_then(|(_, at)| at.parse().ok());
    let reported = position.or(error.location().map(|location| location.index())).unwrap_or(0);
    let is_unfinished = ["quoted scalar", "simple key"].iter().any(|part| text.contains(part));
    let at = match context_start(source, &text) {
        Some(start) if is_unfinished && !text.contains("escape") => start,
        _ => source.floor_char_boundary(reported),
    };
    if let Some(tab) = indenting_tab(source, source.floor_char_boundary(reported)) {
        let help = "indent with spaces; YAML allows no tab here";
        return Fault::new(Span::new(tab, tab + 1), "there is a tab in the indentation", help);
    }
    let span = Span::new(at, source.ceil_char_boundary(at + 1));
    match KNOWN.iter().find(|(phrase, ..)| text.contains(phrase)) {
        Some(&(_, message, help)) => Fault::new(span, message, help),
        None => {
            let cause = text.split(" at line ").next().unwrap_or_default();
            Fault::new(span, format!("this is not valid YAML: {cause}"), ALIGN)
        }
    }
}

/// Where the construct began that an error such as "…, while scanning … at line 3 column 8" is in.
fn context_start(source: &str, error: &str) -> Option<usize> {
    let (line, column) =
        error.split_once(", while ")?.1.split_once(" at line ")?.1.split_once(" column ")?;
    let (line, column): (usize, usize) = (line.parse().ok()?, column.parse().ok()?);
    let start: usize = source.split_inclusive('\n').take(line.checked_sub(1)?).map(str::len).sum();
    Some(start + source[start..].char_indices().nth(column.checked_sub(1)?)?.0)
}

fn indenting_tab(source: &str, at: usize) -> Option<usize> {
    let start = source[..at].rfind(['\n', '\r']).map_or(0, |end| end + 1);
    let mut indentation = source[start..].bytes().take_while(|byte| b" \t-".contains(byte));
    indentation.position(|byte| byte == b'\t').map(|tab| start + tab)
}
