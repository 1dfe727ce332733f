//! A short cut through the plainest YAML, which is what programs write: indented blocks, and
//! one unescaped value a line.
//!
//! The general parser would take longer than the analysis of a small curve. This one gives up on
//! anything else, errors of syntax included, and tests hold it to the same tree.

use super::Node;
use crate::diagnostic::{Fault, Span};
use crate::library::limits::{self, VALUES};

/// Deeper blocks are left to the general parser, which enforces the limit.
const DEPTH: usize = 8;

pub(super) fn parse(source: &str) -> Option<Result<Node, Fault>> {
    let is_plain = |byte: u8| (b' '..=b'~').contains(&byte) | (byte == b'\n');
    let is_letter = |c: char| {
        c >= '\u{a0}'
            && !matches!(c, '\u{2028}' | '\u{2029}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}')
    };
    // A fold has no early exit, so it compiles to vector instructions.
    if !source.bytes().fold(true, |all, byte| all & is_plain(byte))
        && !source.chars().all(|c| u8::try_from(c).is_ok_and(is_plain) || is_letter(c))
    {
        return None;
    }
    let mut lines = Lines { bytes: source.as_bytes(), next: 0, current: None, values: 0 };
    lines.advance();
    match (lines.block(0), lines.current) {
        (_, Some(line)) if lines.values > VALUES => {
            Some(Err(limits::values(Span::new(line.start, line.end))))
        }
        (document, None) => document.map(Ok),
        _ => None,
    }
}

/// What is left of a line with content.
#[derive(Clone, Copy)]
struct Line {
    indent: usize,
    start: usize,
    end: usize,
}

struct Lines<'a> {
    bytes: &'a [u8],
    next: usize,
    current: Option<Line>,
    /// The count so far, as for the limit [`VALUES`].
    values: usize,
}

impl Lines<'_> {
    fn advance(&mut self) {
        self.current = None;
        while self.current.is_none() && self.next < self.bytes.len() {
            let rest = &self.bytes[self.next..];
            let line = &rest[..memchr::memchr(b'\n', rest).unwrap_or(rest.len())];
            let (indent, content) = (line.len() - line.trim_ascii_start().len(), line.trim_ascii());
            if !matches!(content.first(), None | Some(b'#')) {
                let start = self.next + indent;
                self.current = Some(Line { indent, start, end: start + content.len() });
            }
            self.next += line.len() + 1;
        }
    }

    fn is_item(&self, line: Line) -> bool {
        self.bytes[line.start..line.end].starts_with(b"- ")
    }

    fn block(&mut self, depth: usize) -> Option<Node> {
        let first = self.current.filter(|_| depth < DEPTH)?;
        self.values += 2;
        if self.is_item(first) { self.list(first, depth) } else { self.map(first, depth) }
    }

    fn list(&mut self, first: Line, depth: usize) -> Option<Node> {
        let mut items = Vec::new();
        while let Some(line) = self.current.filter(|l| l.indent == first.indent && self.is_item(*l))
        {
            self.current = Some(Line { indent: line.indent + 2, start: line.start + 2, ..line });
            items.push(self.block(depth + 1)?);
        }
        Some(Node::List(items.into(), first.start))
    }

    fn map(&mut self, first: Line, depth: usize) -> Option<Node> {
        let mut pairs = Vec::new();
        while let Some(line) = self.current.filter(|line| line.indent == first.indent) {
            if self.values > VALUES {
                return None;
            }
            let content = &self.bytes[line.start..line.end];
            let length = content.iter().take_while(|byte| byte.is_ascii_alphabetic()).count();
            let key = Span::new(line.start, line.start + length);
            self.advance();
            let value = match &content[length..] {
                _ if length == 0 => return None,
                b":" => {
                    self.values += 1;
                    let next = self.current?;
                    let is_inside = next.indent + usize::from(self.is_item(next)) > line.indent;
                    is_inside.then(|| self.block(depth + 1))??
                }
                [b':', b' ', value @ ..] => {
                    self.values += 2;
                    scalar(value, key.end + 2)?
                }
                _ => return None,
            };
            pairs.push((Node::Text(key), value));
        }
        Some(Node::Map(pairs.into(), first.start))
    }
}

fn scalar(value: &[u8], start: usize) -> Option<Node> {
    let is_ordinary = |byte: &u8| byte.is_ascii_alphanumeric() || !byte.is_ascii() || *byte == b'(';
    let (inner, start, [a, b]) = match value {
        [b'"', inner @ .., b'"'] => (inner, start + 1, *b"\"\\"),
        [b'\'', inner @ .., b'\''] => (inner, start + 1, *b"''"),
        [b'-', first, ..] | [first, ..] if is_ordinary(first) => (value, start, *b":#"),
        _ => return None,
    };
    memchr::memchr2(a, b, inner)
        .is_none()
        .then(|| Node::Text(Span::new(start, start + inner.len())))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::super::{general, guard};
    use super::*;
    use crate::diagnostic::text::{Origin, Text};
    use crate::formula::tests::seeded;

    fn outline(node: &Node, text: &Text) -> String {
        let of = |node| outline(node, text);
        match node {
            Node::Text(span) => format!("{:?}", text.get(*span)),
            Node::List(items, _) => format!("{:?}", Vec::from_iter(items.iter().map(of))),
            Node::Map(pairs, _) => {
                format!("{:?}", Vec::from_iter(pairs.iter().map(|(k, v)| (of(k), of(v)))))
            }
        }
    }

    const LIBRARY: &str = "# a\ntitle: T\ncurves:\n- name: a b\n  let:\n    u: -1.50\n  x: \"(t) # 1\"\n\n  y: 't: 2'\n- x: t, [2]\n";

    #[test]
    fn a_plain_library_takes_the_short_cut() {
        assert!(parse(LIBRARY).is_some());
    }

    proptest! {
        #![proptest_config(seeded(3000))]
        #[test]
        fn what_it_reads_the_general_parser_reads_alike(
            edits in prop::collection::vec((0..LIBRARY.len() - 9, 0..3usize, "[ \n:#'\"a1&*|,é\u{85}\u{a0}\u{2028}-]{0,3}"), 0..4),
        ) {
            let mut source = LIBRARY.to_owned();
            for (at, length, new) in edits {
                let [start, end] = [at, at + length].map(|at| source.floor_char_boundary(at));
                source.replace_range(start..end, &new);
            }
            if let Some(quick) = parse(&source) {
                let places = guard::prepare(&mut source).unwrap();
                let (copies, documents) = general::parse(&source, &places).unwrap();
                let text = Text::of_file(Origin::named(""), source, copies);
                prop_assert_eq!(outline(&quick.unwrap(), &text), outline(&documents[0], &text));
            }
        }
    }
}
