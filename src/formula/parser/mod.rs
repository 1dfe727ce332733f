//! From tokens to a tree, by one grammar for all notations.
//!
//! ```text
//! sequence   = table | item { separator item }
//! table      = row separator row { separator row }       control points; a row is plain numbers
//! separator  = "," | ";" | line end | space              a space only in MATLAB's `[a b]`, and
//!                                                        before a definition or a remark
//! item       = "where" | def | lambda | assignment | relation
//! def        = "def" name "(" sequence ")" ":" { assignment separator } "return" values
//! lambda     = (name | "(" names ")") "->" item | "lambda" names ":" item | "@" "(" names ")" item
//! assignment = targets ("=" | ":") values
//! targets    = target { "," target } | opening target { separator target } closing
//! target     = name [ "(" names ")" ]
//! values     = item { "," item }                         several only outside brackets
//! relation   = sum [ "=" sum                             an equation
//!                  | ".." sum | ":" sum [ ":" sum ]      a range
//!                  | comparison sum [ comparison sum ]   a range, or a remark such as `t > 0`
//!                  | "in" sum | "->" set ]               an interval; the domain of a map
//! sum        = terms [ "\over" terms ]
//! terms      = { sign } product { sign { sign } product }
//! product    = power { ("*" | "/") { sign } power | power }
//! power      = primary [ "°" ] [ "'" | ".T" ] [ "^" { sign } power ]
//! primary    = number | string | brackets
//!            | name [ brackets ]                         with brackets, a function of the text's
//!            | function [ "^" { sign } primary ] argument
//!            | callee brackets                           `plot`, `vector`, `bezier` and the like
//!            | "\frac" tex tex | "\sqrt" [ "[" sequence "]" ] tex
//! argument   = brackets | { sign } power { power }       up to an operator or the next function
//! tex        = brackets | one character | primary
//! brackets   = opening sequence closing
//! ```
//!
//! [`Names`] tells functions from names and splits `3at`, before parsing starts. What two systems
//! would read differently is refused, where the rule that meets it is written.

mod definition;
mod expression;
mod heads;
mod names;
mod primary;
mod relation;
mod sequence;
mod table;

use super::script::Dialect;
use super::syntax::Sequence;
use super::token::{Kind, Token};
use crate::diagnostic::{Fault, Span, quoted};
use crate::formula::limits::{self, NESTING};
pub(super) use expression::digit_after;
pub(super) use names::Names;
pub(super) use primary::unclear_argument;

/// What a text is expected to hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Expected {
    Statements,
    /// One formula, so a line that starts with a sign continues the one before.
    Formula,
}

/// Parses the tokens of `buffer[span]`.
pub(super) fn parse(
    buffer: &str,
    span: Span,
    tokens: Vec<Token>,
    names: &Names,
    dialect: Dialect,
    expected: Expected,
) -> Result<Sequence, Fault> {
    let mut tokens = names.classify(tokens)?;
    let end = tokens.last().map_or(span.start, |last| last.span.end);
    tokens.push(Token { kind: Kind::End, span: Span::new(end, end), spaced: false, tex: false });
    let layout = Layout { is_outermost: true, ..Layout::default() };
    let partners = partners(&tokens);
    Parser {
        buffer,
        tokens,
        partners,
        at: 0,
        names,
        dialect,
        expected,
        layout,
        depth: 0,
        in_rules: false,
    }
    .sequence()
}

/// For each opening bracket the place of its closing one, and for other tokens their own.
fn partners(tokens: &[Token]) -> Vec<usize> {
    let (mut partners, mut open): (Vec<_>, Vec<_>) = ((0..tokens.len()).collect(), Vec::new());
    for (at, token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::Open(_) => open.push(at),
            Kind::Close => open.pop().into_iter().for_each(|start| partners[start] = at),
            _ => {}
        }
    }
    partners
}

struct Parser<'a> {
    buffer: &'a str,
    /// They end with `End`.
    tokens: Vec<Token>,
    partners: Vec<usize>,
    at: usize,
    names: &'a Names,
    dialect: Dialect,
    expected: Expected,
    layout: Layout,
    /// The nesting that needs no brackets, as in `2^2^2` or `sin sin t`.
    depth: usize,
    /// After `where` or `/.`, `a -> 2` defines `a`.
    in_rules: bool,
}

/// What space and line ends mean inside the current brackets.
#[derive(Clone, Copy, Default)]
struct Layout {
    is_outermost: bool,
    /// Spaces part the items, as in MATLAB's `[0 2*pi]`.
    has_columns: bool,
    /// Spaces would part the items in MATLAB, but the brackets hold commas too.
    may_have_columns: bool,
    in_assignment: bool,
    in_coordinate: bool,
}

impl Parser<'_> {
    fn ahead(&self, steps: usize) -> &Token {
        &self.tokens[(self.at + steps).min(self.tokens.len() - 1)]
    }

    fn token(&self) -> &Token {
        self.ahead(0)
    }

    fn kind(&self) -> &Kind {
        &self.token().kind
    }

    fn previous(&self) -> &Token {
        &self.tokens[self.at.saturating_sub(1)]
    }

    fn eat(&mut self, kind: &Kind) -> bool {
        let found = self.kind() == kind;
        self.at += usize::from(found);
        found
    }

    /// From `start` to the last token taken.
    fn since(&self, start: Span) -> Span {
        start.to(self.previous().span)
    }

    fn written(&self, span: Span) -> &str {
        &self.buffer[span.start..span.end]
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T, Fault>) -> Result<T, Fault> {
        if self.depth == NESTING {
            return Err(limits::nesting(self.token().span));
        }
        self.depth += 1;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    /// The places from `at` to the end of the current brackets, without the insides of others.
    fn level_from(&self, at: usize) -> impl Iterator<Item = usize> {
        let places =
            std::iter::successors(Some(at), |&at| self.partners.get(at).map(|end| end + 1));
        places.take_while(|&at| !matches!(self.tokens[at].kind, Kind::Close | Kind::End))
    }

    fn unexpected(&self) -> Fault {
        let span = self.token().span;
        let message = format!("{} is not expected here", quoted(self.written(span).trim()));
        Fault::new(span, message, "check the operators and commas around it")
    }
}
