//! From tokens to a tree, by one grammar for all notations.
//!
//! ```text
//! sequence = item { ("," | ";" | line end) item }
//! item     = head ("=" | ":") item | parameters "->" item | relation
//! relation = sum [ ".." sum | ":" sum [":" sum] | "<" sum ["<" sum] | "in" sum | "=" sum ]
//! sum      = product { sign product }
//! product  = power { ["*" | "/"] power }
//! power    = primary [ "^" power ]
//! primary  = number | name | function argument | callee brackets | "\frac" … | brackets
//! brackets = opening sequence closing
//! ```

mod definition;
mod expression;
mod heads;
mod names;
mod primary;
mod relation;
mod sequence;
mod table;

use super::syntax::Sequence;
use super::token::{Kind, Token};
use crate::diagnostic::{Fault, Span, quoted};
use crate::formula::limits::{self, NESTING};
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
    expected: Expected,
) -> Result<Sequence, Fault> {
    let mut tokens = names.classify(tokens)?;
    let end = tokens.last().map_or(span.start, |last| last.span.end);
    tokens.push(Token { kind: Kind::End, span: Span::new(end, end), spaced: false, tex: false });
    let layout = Layout { is_outermost: true, ..Layout::default() };
    let partners = partners(&tokens);
    Parser { buffer, tokens, partners, at: 0, names, expected, layout, depth: 0, in_rules: false }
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
    /// MATLAB would part them so, but there are commas too.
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
        Fault::new(
            span,
            format!("{} is not expected here", quoted(self.written(span).trim())),
            "check the operators and commas around it",
        )
    }
}
