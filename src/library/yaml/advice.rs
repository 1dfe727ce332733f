//! The errors of the YAML parser, in the words of someone who writes a library.

use libyaml_safer::Mark;

use crate::diagnostic::{Fault, Span};
use crate::library::damage::BACKSLASH;
use crate::library::limits;

const QUOTE: &str = "put the formula in single quotes, as in `curve: '{Sin[t], Cos[t]}'`";
const ALIGN: &str =
    "indent the keys of a curve alike, and put a value with `: ` or brackets in quotes";

/// A phrase of the parser's, with our message and advice.
const KNOWN: &[(&str, &str, &str)] = &[
    (
        "invalid Unicode character escape",
        "this escape is no character",
        "write the character itself, or both halves of its surrogate pair",
    ),
    ("escape", BACKSLASH[0], BACKSLASH[1]),
    ("hexdecimal", BACKSLASH[0], BACKSLASH[1]),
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

/// YAML forbids most control characters. The parser would not say where it met one.
pub(super) fn check_characters(source: &str) -> Result<(), Fault> {
    let is_forbidden = |c: char| {
        (c.is_control() && !matches!(c, '\t' | '\n' | '\r' | '\u{85}'))
            || matches!(c, '\u{fffe}' | '\u{ffff}')
    };
    let Some(at) = source.find(is_forbidden) else { return Ok(()) };
    let help = "remove it, or save the library as plain text in UTF-8";
    Err(Fault::new(character_at(source, at), "the file holds a control character", help))
}

pub(super) fn explain(source: &str, error: &libyaml_safer::Error) -> Fault {
    let offset =
        |mark: Option<Mark>| mark.map_or(0, |mark| source.floor_char_boundary(mark.index as usize));
    let reported = offset(error.problem_mark());
    if let Some(tab) = indenting_tab(source, reported) {
        let help = "indent with spaces; YAML allows no tab here";
        return Fault::new(Span::new(tab, tab + 1), "there is a tab in the indentation", help);
    }
    if let Some(slashes) = slashed_comment(source, reported) {
        let help = "start a comment with `#`, or remove it";
        return Fault::new(
            Span::new(slashes, slashes + 2),
            "`//` starts no comment in YAML or JSON",
            help,
        );
    }
    let text = format!("{} {}", error.problem(), error.context().unwrap_or_default());
    // The parser notices an unfinished construct only far past its start.
    let is_unfinished = ["quoted scalar", "simple key"].iter().any(|part| text.contains(part));
    let at = if is_unfinished && !text.contains("escape") {
        offset(error.context_mark())
    } else {
        reported
    };
    match KNOWN.iter().find(|(phrase, ..)| text.contains(phrase)) {
        Some(&(_, message, help)) => Fault::new(character_at(source, at), message, help),
        None => invalid(source, at, error.problem()),
    }
}

/// An error of serde_yaml on a text that the guard let pass.
pub(super) fn explain_unread(source: &str, error: &serde_yaml::Error) -> Fault {
    let at = error.location().map_or(0, |location| source.floor_char_boundary(location.index()));
    match error.to_string().split(" at line ").next().unwrap_or_default() {
        cause if cause.contains("repetition limit") => limits::expansion(character_at(source, at)),
        cause => invalid(source, at, cause),
    }
}

fn invalid(source: &str, at: usize, cause: &str) -> Fault {
    Fault::new(character_at(source, at), format!("this is not valid YAML: {cause}"), ALIGN)
}

fn character_at(source: &str, at: usize) -> Span {
    Span::new(at, source.ceil_char_boundary(at + 1))
}

/// A line that starts with `//`, at most two lines before the error. The parser takes it for text.
fn slashed_comment(source: &str, at: usize) -> Option<usize> {
    let line_ends = source[..at].rmatch_indices('\n').map(|(end, _)| end + 1);
    let mut starts = line_ends.chain([0]).take(3).map(|start| source[start..].trim_start());
    starts.find(|rest| rest.starts_with("//")).map(|rest| source.len() - rest.len())
}

fn indenting_tab(source: &str, at: usize) -> Option<usize> {
    let start = source[..at].rfind(['\n', '\r']).map_or(0, |end| end + 1);
    let mut indentation = source[start..].bytes().take_while(|byte| b" \t-".contains(byte));
    indentation.position(|byte| byte == b'\t').map(|tab| start + tab)
}
