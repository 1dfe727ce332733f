//! Formulas that YAML's own rules have changed on the way.

use crate::diagnostic::text::Text;
use crate::diagnostic::{Fault, Span};

/// The message and the advice for LaTeX in double quotes.
pub(super) const BACKSLASH: [&str; 2] = [
    "a backslash in double quotes starts a YAML escape",
    "put LaTeX in single quotes, as in `x: '\\cos t'`",
];

/// The span of a formula, unless an escape or a folded line has changed its meaning.
pub(super) fn intact(span: Span, text: &Text) -> Result<Span, Fault> {
    if !text.is_copy(span) {
        return Ok(span);
    }
    lost_backslash(span, text).or_else(|| folded_comment(span, text)).map_or(Ok(span), Err)
}

/// In double quotes YAML turns the `\t` of `\theta` into a tab, and `\frac` and its like likewise.
fn lost_backslash(span: Span, text: &Text) -> Option<Fault> {
    const DAMAGED: [&str; 9] =
        ["\theta", "\tan", "\tfrac", "\times", "\tau", "\right", "\x0crac", "\x08egin", "\x07lpha"];
    let at = span.start + DAMAGED.iter().find_map(|word| text.get(span).find(word))?;
    Some(Fault::new(Span::new(at, at + 1), BACKSLASH[0], BACKSLASH[1]))
}

/// Except after `|`, YAML joins the lines of a value, so a comment takes in all that follows it.
fn folded_comment(span: Span, text: &Text) -> Option<Fault> {
    let mut start = span.start;
    let mut comments = text.get(span).split('\n').filter_map(|line| {
        let whole = Span::new(start, start + line.len());
        start = whole.end + 1;
        let starts_comment = |&at: &usize| {
            let starts = |marks: &[&str]| marks.iter().any(|mark| line[at..].starts_with(mark));
            starts(&["#", "%", "//"]) && !starts(&["%pi", "%e^"])
        };
        let at = line.match_indices(['#', '%', '/']).map(|(at, _)| at).find(starts_comment)?;
        Some(Span::new(whole.start + at, whole.end))
    });
    // A comment that took in no other line stands in the file letter for letter.
    let mut unread = text.as_written(span);
    let comment = comments.find(|&comment| {
        unread.split_once(text.get(comment)).map(|(_, rest)| unread = rest).is_none()
    })?;
    Some(Fault::new(
        comment,
        "YAML joins these lines, so this comment hides the ones after it",
        "start the value with `|` on a line of its own, or remove the comment",
    ))
}
