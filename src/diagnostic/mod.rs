//! What went wrong, where, and what to do about it.

mod escape;
pub(crate) mod suggest;
pub(crate) mod text;

use std::fmt;
use std::ops::Range;
use std::path::PathBuf;

use unicode_width::UnicodeWidthStr;

pub(crate) use escape::{is_hazard, printable};

/// Characters shown before a marked place, in it, and after it.
const EXCERPT_CHARS: usize = 40;

/// A range of bytes in a [`Text`](text::Text).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Span {
    pub(crate) start: usize,
    pub(crate) end: usize,
}

impl Span {
    pub(crate) fn new(start: usize, end: usize) -> Self {
        Self { start, end }
    }

    /// The least span that holds both.
    pub(crate) fn to(self, other: Self) -> Self {
        Self::new(self.start.min(other.start), self.end.max(other.end))
    }
}

/// A place in a file, for an editor. Lines and columns count from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Location {
    pub(crate) path: PathBuf,
    pub(crate) line: usize,
    pub(crate) column: usize,
}

/// A problem at a place, before that place is put into lines and columns. It is boxed, since it
/// would otherwise set the size of most results in the recursions of the formula reader.
#[derive(Clone, Debug)]
pub(crate) struct Fault(Box<(Span, String, String)>);

impl Fault {
    pub(crate) fn new(span: Span, message: impl Into<String>, help: impl Into<String>) -> Self {
        Self(Box::new((span, message.into(), help.into())))
    }

    pub(crate) fn span(&self) -> Span {
        self.0.0
    }

    /// The same problem at another place.
    pub(crate) fn moved_to(mut self, span: Span) -> Self {
        self.0.0 = span;
        self
    }
}

/// A user's word in a message: in backticks, and cut when long.
pub(crate) fn quoted(word: &str) -> String {
    format!("`{}`", shortened(word, EXCERPT_CHARS))
}

pub(crate) fn shortened(text: &str, chars: usize) -> String {
    match text.char_indices().nth(chars) {
        Some((cut, _)) => format!("{}...", &text[..cut]),
        None => text.to_owned(),
    }
}

/// Why some input was refused, with the place and advice. It holds no control characters.
#[derive(Clone, Debug)]
pub(crate) struct Diagnostic(Box<Details>);

#[derive(Clone, Debug, Default)]
struct Details {
    is_warning: bool,
    message: String,
    help: String,
    span: Option<Span>,
    /// `file:line:column`, or the column in a typed formula.
    place: Option<String>,
    location: Option<Location>,
    /// The lines that show the place, each after a line break.
    excerpt: String,
}

/// Line number `line` with carets under its marked part, cut to a size that fits a terminal.
fn excerpt(place: &str, line: usize, [before, marked, after]: [&str; 3]) -> String {
    let before = match before.char_indices().nth_back(EXCERPT_CHARS - 1) {
        Some((cut, _)) if cut > 0 => &format!("...{}", &before[cut..]),
        _ => before,
    };
    let is_long = marked.chars().nth(EXCERPT_CHARS).is_some();
    let after = shortened(if is_long { "" } else { after }, EXCERPT_CHARS);
    let marked = shortened(marked, EXCERPT_CHARS);
    let [before, marked, after] = [before, &marked, &after].map(printable);
    let gutter = " ".repeat(line.to_string().len());
    let (indent, carets) = (" ".repeat(before.width()), "^".repeat(marked.width().max(1)));
    let source = format!("{line} | {before}{marked}{after}");
    format!("\n{gutter}--> {place}\n{}\n{gutter} | {indent}{carets}", source.trim_end())
}

impl Diagnostic {
    /// A problem that has no place in a text.
    pub(crate) fn new(message: impl AsRef<str>, help: impl AsRef<str>) -> Self {
        let [message, help] = [message.as_ref(), help.as_ref()].map(|text| printable(text).into());
        Self(Box::new(Details { message, help, ..Details::default() }))
    }

    /// Names the file or curve that a problem without a place is about.
    pub(crate) fn about(mut self, subject: &str) -> Self {
        self.0.message = format!("{}: {}", printable(subject), self.0.message);
        self
    }

    pub(crate) fn into_warning(mut self) -> Self {
        self.0.is_warning = true;
        self
    }

    /// The cause, in one line.
    pub(crate) fn message(&self) -> &str {
        &self.0.message
    }

    /// What to do, in one line.
    pub(crate) fn help(&self) -> Option<&str> {
        Some(self.0.help.as_str()).filter(|help| !help.is_empty())
    }

    /// The bytes at fault in the text that was read. It is empty where something is missing.
    pub(crate) fn span(&self) -> Option<Range<usize>> {
        self.0.span.map(|span| span.start..span.end)
    }

    /// Where an editor finds the fault, if it lies in a file on disk.
    pub(crate) fn location(&self) -> Option<Location> {
        self.0.location.clone()
    }

    /// Several lines for a terminal: the cause, the marked place and the advice.
    pub(crate) fn render(&self) -> String {
        let level = if self.0.is_warning { "warning" } else { "error" };
        let help = self.help().map(|help| format!("\nhelp: {help}")).unwrap_or_default();
        format!("{level}: {}{}{help}", self.0.message, self.0.excerpt)
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(place) = &self.0.place {
            write!(out, "{place}: ")?;
        }
        out.write_str(self.message())?;
        let joint = if self.message().ends_with('?') { " " } else { "; " };
        self.help().map_or(Ok(()), |help| write!(out, "{joint}{help}"))
    }
}

impl std::error::Error for Diagnostic {}
