//! Refuses beforehand two things that serde_yaml mishandles: its time is quadratic in the depth of
//! brackets, and after an anchor is defined again it takes the next new anchor for that one.

use std::collections::HashSet;

use crate::diagnostic::{Fault, Span, quoted};
use crate::formula::limits::{self, NESTING};

/// Follows just enough of YAML to tell where a node starts.
pub(super) fn check(source: &str) -> Result<(), Fault> {
    let bytes = source.as_bytes();
    let (mut at, mut depth, mut starts_node) = (0, 0, true);
    let mut anchors = Anchors::default();
    while let Some(&byte) = bytes.get(at) {
        let run = |ends: fn(&u8) -> bool| {
            at + 1 + bytes[at + 1..].iter().take_while(|b| !ends(b)).count()
        };
        let is_spaced = || bytes.get(at + 1).is_none_or(u8::is_ascii_whitespace);
        let mut next = at + 1;
        match byte {
            b' ' | b'\t' => {}
            b'\n' | b'\r' => {
                starts_node |= depth == 0;
                if bytes[next..].starts_with(b"---") {
                    (anchors, depth, starts_node, next) = (Anchors::default(), 0, true, next + 3);
                }
            }
            b'#' if at == 0 || bytes[at - 1].is_ascii_whitespace() => {
                next = run(|b| b"\n\r".contains(b))
            }
            b'"' | b'\'' if starts_node => next = after_quotes(bytes, at),
            b'&' | b'!' if starts_node => {
                next = run(|b| b.is_ascii_whitespace() || b",[]{}".contains(b));
                if byte == b'&' && bytes.get(at + 1).is_some_and(u8::is_ascii_alphanumeric) {
                    anchors.define(source, Span::new(at, next))?;
                }
            }
            b'[' | b'{' if starts_node || depth > 0 => (depth, starts_node) = (depth + 1, true),
            b']' | b'}' if depth > 0 => depth -= 1,
            b',' if depth > 0 => starts_node = true,
            b':' if is_spaced() => starts_node = true,
            b'-' | b'?' | b':' if starts_node && (is_spaced() || byte == b':') => {}
            _ => starts_node = false,
        }
        if depth > NESTING {
            return Err(limits::nesting(Span::new(at, next)));
        }
        at = next;
    }
    Ok(())
}

fn after_quotes(bytes: &[u8], open: usize) -> usize {
    let mut at = open + 1;
    while bytes.get(at).is_some_and(|&byte| byte != bytes[open]) {
        at += if bytes[at] == b'\\' && bytes[open] == b'"' { 2 } else { 1 };
    }
    at + 1
}

#[derive(Default)]
struct Anchors<'a> {
    names: HashSet<&'a str>,
    repeated: Option<Span>,
}

impl<'a> Anchors<'a> {
    fn define(&mut self, source: &'a str, span: Span) -> Result<(), Fault> {
        if let Some(span) = self.repeated {
            let message =
                format!("the anchor {} is defined twice", quoted(&source[span.start..span.end]));
            return Err(Fault::new(span, message, "give each anchor a name of its own"));
        }
        if !self.names.insert(&source[span.start..span.end]) {
            self.repeated = Some(span);
        }
        Ok(())
    }
}
