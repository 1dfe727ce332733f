//! The numbers that a book or a web page sets beside its equations.

use super::Lexer;
use crate::diagnostic::Fault;
use crate::formula::token::{Bracket, Kind};

/// The length of `(1)`, `(2.3a)`, `(b)` or `[4]` that starts a text, if the equation ends there.
pub(super) fn label_length(text: &str) -> Option<usize> {
    let inside = text.strip_prefix(['(', '['])?;
    let after_digits = match inside.starts_with(|c: char| c.is_ascii_digit()) {
        true => inside.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.'),
        false => inside,
    };
    let after_label = after_digits.strip_prefix(['a', 'b', 'c']).unwrap_or(after_digits);
    let after =
        after_label.strip_prefix([')', ']']).filter(|_| after_label.len() < inside.len())?;
    let next = after.trim_start_matches([' ', '\t']);
    let starts_equation = next.len() < after.len()
        && next
            .trim_start_matches(|c: char| c.is_alphanumeric() || c == '(' || c == ')')
            .trim_start_matches(' ')
            .starts_with('=');
    let ends_line = next.is_empty()
        || ["\n", "\r", "\\\\", "\\end", "\\]", "$"].iter().any(|end| next.starts_with(end));
    (ends_line || starts_equation).then_some(text.len() - after.len())
}

impl Lexer<'_> {
    /// Skips an equation's number if it stands well apart, and refuses one that may be a factor.
    pub(super) fn skip_equation_number(&mut self) -> Result<bool, Fault> {
        let is_in_formula = self.open.iter().any(|open| open.bracket != Bracket::Other);
        let Some(length) = label_length(self.rest()).filter(|_| !is_in_formula) else {
            return Ok(false);
        };
        let before = &self.text[..self.at];
        let is_far = before.ends_with("  ") || before.ends_with('\t');
        let is_label = match self.last() {
            Some(Kind::Break) => self.follows_equation(),
            Some(Kind::Comma | Kind::Semicolon) => is_far && self.follows_equation(),
            _ => self.follows_operand() && self.spaced,
        };
        self.at += if is_label { length } else { 0 };
        if is_label && self.follows_operand() && !is_far {
            return Err(self.fault(
                "this is ambiguous: it may be a factor or the number of an equation",
                "remove the number, or put `*` before a factor",
            ));
        }
        Ok(is_label)
    }

    /// Whether the last token is a separator that ends an equation.
    fn follows_equation(&self) -> bool {
        let kinds = self.tokens.iter().rev().map(|token| &token.kind);
        kinds
            .skip_while(|kind| kind.is_separator())
            .take_while(|kind| !kind.is_separator())
            .any(|kind| *kind == Kind::Assign)
    }
}
