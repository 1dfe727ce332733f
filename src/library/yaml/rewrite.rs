//! Changes to a YAML text that keep its meaning and its lines.

use std::borrow::Cow;

use crate::diagnostic::Span;

/// The length of two escapes such as `\ud835\udf03`.
const PAIR_BYTES: usize = 12;

/// The text with each span replaced. The spans are in order and do not overlap.
pub(super) fn apply(source: &str, edits: &[(Span, String)]) -> String {
    let (mut edited, mut done) = (String::with_capacity(source.len()), 0);
    for (span, new) in edits {
        edited.extend([&source[done..span.start], new]);
        done = span.end;
    }
    edited + &source[done..]
}

/// A text with the same nodes at the same places, which the guard's parser can walk. That parser
/// stops at a surrogate pair, and panics at a tag directly before a comma. With `@` for its `!`,
/// such a tag is an ordinary error.
pub(super) fn masked(source: &str) -> Cow<'_, str> {
    let mut masked = Cow::Borrowed(source);
    for (at, _) in source.match_indices("\\u").filter(|&(at, _)| pair_at(source, at).is_some()) {
        masked.to_mut().replace_range(at..at + PAIR_BYTES, "\\u0020\\u0020");
    }
    if source.contains('!') {
        let mut start = 0;
        for word in source.split_inclusive([' ', '\t', '\n', '\r']) {
            let uri = word.trim_end().strip_prefix("!<").and_then(|rest| rest.strip_suffix('>'));
            let is_tag_with_commas = uri.is_some_and(|uri| !uri.contains(['!', '>']));
            let head = &word[..word.rfind(',').unwrap_or(0)];
            if head.contains('!') && !is_tag_with_commas {
                let range = start..start + head.len();
                let head = masked[range.clone()].replace('!', "@");
                masked.to_mut().replace_range(range, &head);
            }
            start += word.len();
        }
    }
    masked
}

/// JSON writes a character past U+FFFF as two escapes, and YAML as one.
pub(super) fn joined_surrogates(source: &str, quoted: Span) -> Vec<(Span, String)> {
    let (mut edits, mut at) = (Vec::new(), quoted.start);
    let escape_from = |at: usize| memchr::memchr(b'\\', source.as_bytes().get(at..quoted.end)?);
    while let Some(distance) = escape_from(at) {
        at += distance;
        if let Some(letter) = pair_at(source, at) {
            edits.push((Span::new(at, at + PAIR_BYTES), format!("\\U{:08x}", u32::from(letter))));
        }
        at += 2;
    }
    edits
}

fn pair_at(source: &str, at: usize) -> Option<char> {
    let unit =
        |at: usize| u16::from_str_radix(source.get(at..at + 6)?.strip_prefix("\\u")?, 16).ok();
    let letter = char::decode_utf16([unit(at)?, unit(at + 6)?]).next()?.ok();
    letter.filter(|letter| letter.len_utf16() == 2)
}

/// Gives the anchor of a node another name. A tag may stand before the anchor.
pub(super) fn renamed_anchor(
    source: &str,
    node: Span,
    old: &str,
    new: &str,
) -> Option<(Span, String)> {
    let at = node.start + source[node.start..].find(&format!("&{old}"))? + 1;
    Some((Span::new(at, at + old.len()), new.to_owned()))
}
