//! From mathematics in any notation to tokens with matched brackets. Layout, fonts and the numbers
//! of equations are dropped here.

mod latex;
mod margin;
mod number;
mod words;

use super::script::{self, Dialect};
use super::token::{Bracket, Kind, Token};
use super::unicode;
use crate::algebra::checkpoint;
use crate::diagnostic::{Fault, Span, quoted};
use crate::formula::limits::{self, NESTING};

/// Longer spellings come before their beginnings.
#[rustfmt::skip]
const OPERATORS: &[(&str, Kind)] = &[
    ("+", Kind::Plus), ("->", Kind::Arrow), ("-", Kind::Minus), ("**", Kind::Caret),
    ("*", Kind::Times), ("^", Kind::Caret), (",", Kind::Comma), (";", Kind::Semicolon),
    (".**", Kind::Caret), (".*", Kind::Times), ("./", Kind::Divide), (".^", Kind::Caret),
    (".'", Kind::Prime), ("|->", Kind::Arrow), ("|-->", Kind::Arrow),
    ("=>", Kind::Arrow), ("==", Kind::Assign), (":=", Kind::Assign), (":", Kind::Colon),
    ("=", Kind::Assign), ("<=", Kind::Less), ("!=", Kind::Greater), ("@", Kind::Lambda),
    ("$", Kind::Semicolon), ("°", Kind::Degree), ("√", Kind::Root),
];

/// The tokens of `buffer[span]`, without an `End`.
pub(super) fn lex(buffer: &str, span: Span, dialect: &mut Dialect) -> Result<Vec<Token>, Fault> {
    let folded = unicode::fold(&buffer[span.start..span.end]);
    let unfolded = |part: Span| {
        let Span { start, end } = folded.original(part);
        Span::new(span.start + start, span.start + end)
    };
    let stripped = script::strip(&folded.text, dialect).map_err(|fault| {
        let span = unfolded(fault.span());
        fault.moved_to(span)
    })?;
    let mut lexer = Lexer {
        text: &stripped.text,
        original: &|part| unfolded(stripped.original(part)),
        has_types: dialect.truncates,
        at: 0,
        start: 0,
        spaced: false,
        tokens: Vec::new(),
        open: Vec::new(),
    };
    while let Some(c) = lexer.rest().chars().next() {
        checkpoint();
        lexer.start = lexer.at;
        lexer.step(c)?;
    }
    match lexer.open.pop() {
        Some(open) => Err(Fault::new(open.span, "unclosed bracket", "close it, or remove it")),
        None => Ok(lexer.tokens),
    }
}

struct Lexer<'a> {
    text: &'a str,
    /// The place in the buffer of each place in `text`.
    original: &'a dyn Fn(Span) -> Span,
    /// Whether numbers have types, as in C, so that `1.` and `1.0f` differ from `1`.
    has_types: bool,
    at: usize,
    /// Where the current token began.
    start: usize,
    /// Whether space came since the last token.
    spaced: bool,
    tokens: Vec<Token>,
    open: Vec<OpenBracket>,
}

struct OpenBracket {
    bracket: Bracket,
    role: BracketRole,
    span: Span,
}

/// What a bracket is for, where that changes how its inside is read.
#[derive(Clone, Copy, PartialEq, Eq)]
enum BracketRole {
    Plain,
    /// The braces of a font command, which give no tokens.
    Silent,
    /// Either end may be round or square.
    Interval,
    Matrix,
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    /// Moves on until only `rest`, an end of the text, is left.
    fn skip_to(&mut self, rest: &str) {
        self.at = self.text.len() - rest.len();
    }

    fn eat(&mut self, prefix: &str) -> bool {
        let found = self.rest().starts_with(prefix);
        self.at += if found { prefix.len() } else { 0 };
        found
    }

    fn eat_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.find(|c| !wanted(c)).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    fn span(&self) -> Span {
        (self.original)(Span::new(self.start, self.at))
    }

    /// Skips a bracket and what it holds, if one comes next.
    fn skip_bracketed(&mut self) {
        self.at += script::bracket_length(self.rest());
    }

    fn join_next_line(&mut self) {
        self.eat_while(char::is_whitespace);
        self.spaced = true;
    }

    fn fault(&self, message: impl Into<String>, help: impl Into<String>) -> Fault {
        Fault::new(self.span(), message, help)
    }

    fn last(&self) -> Option<&Kind> {
        self.tokens.last().map(|token| &token.kind)
    }

    fn follows_operand(&self) -> bool {
        self.last().is_some_and(Kind::ends_operand)
    }

    fn role(&self) -> Option<BracketRole> {
        self.open.last().map(|open| open.role)
    }

    fn is_inside(&self, bracket: Bracket) -> bool {
        self.open.last().is_some_and(|open| open.bracket == bracket)
    }

    fn push(&mut self, kind: Kind) {
        use Kind::*;
        // A line may end before an operator that cannot start a formula, or after any operator.
        let is_infix = matches!(kind, Times | Divide | Assign | Arrow | In | Less | Greater);
        if is_infix && self.last() == Some(&Break) {
            self.tokens.pop();
        }
        if kind == Break && !self.follows_operand() {
            self.spaced = true;
            return;
        }
        let tex = self.text[self.start..].starts_with('\\');
        let spaced = std::mem::take(&mut self.spaced);
        self.tokens.push(Token { kind, span: self.span(), spaced, tex });
    }

    fn step(&mut self, c: char) -> Result<(), Fault> {
        let next_is_digit = self.rest()[c.len_utf8()..].starts_with(|c: char| c.is_ascii_digit());
        match c {
            '\n' | '\r' => self.line_end(),
            _ if c.is_whitespace() || c == '~' => {
                (self.at, self.spaced) = (self.at + c.len_utf8(), true)
            }
            _ if c.is_ascii_digit() || (c == '.' && next_is_digit) => self.number()?,
            _ if c.is_alphabetic() => self.word()?,
            _ if self.skip_equation_number()? => self.spaced = true,
            '\\' => self.command()?,
            _ => match OPERATORS.iter().find(|(spelling, _)| self.rest().starts_with(spelling)) {
                Some((spelling, kind)) => {
                    self.at += spelling.len();
                    let is_degree =
                        *kind == Kind::Caret && (self.eat("\\circ") || self.eat("{\\circ}"));
                    self.push(if is_degree { Kind::Degree } else { kind.clone() });
                }
                None => {
                    self.at += c.len_utf8();
                    self.punctuation(c)?;
                }
            },
        }
        Ok(())
    }

    fn line_end(&mut self) {
        self.at += 1;
        if self.open.is_empty() {
            self.push(Kind::Break);
        }
        self.spaced = true;
    }

    fn punctuation(&mut self, c: char) -> Result<(), Fault> {
        match c {
            '(' => self.open(Bracket::Round, BracketRole::Plain)?,
            '[' => self.open(Bracket::Square, BracketRole::Plain)?,
            // TeX's `{} - t` only spaces the sign.
            '{' if self
                .rest()
                .strip_prefix('}')
                .is_some_and(|rest| rest.trim_start().starts_with(['+', '-', '='])) =>
            {
                self.at += 1
            }
            '{' => self.open(Bracket::Curly, self.brace_role())?,
            ')' => self.close(Some(Bracket::Round))?,
            ']' => self.close(Some(Bracket::Square))?,
            '}' => self.close(Some(Bracket::Curly))?,
            '<' if self.follows_operand() => self.push(Kind::Less),
            '<' => self.open(Bracket::Angle, BracketRole::Plain)?,
            '>' if self.is_inside(Bracket::Angle) => self.close(Some(Bracket::Angle))?,
            '>' => {
                self.eat("=");
                self.push(Kind::Greater);
            }
            '|' if self.is_inside(Bracket::Angle) => self.push(Kind::Comma),
            '/' if self.rest().starts_with(". ") || self.rest().starts_with(".{") => {
                self.at += 1;
                self.push(Kind::Where);
            }
            '/' => self.push(Kind::Divide),
            '.' => self.dot()?,
            '&' => self.cell_end(),
            '_' => self.subscript()?,
            '"' | '\'' => self.quote(c)?,
            // Web pages put this invisible mark between a function and its argument.
            '\u{2061}' if !matches!(self.last(), Some(Kind::Number(_))) => self.spaced = true,
            _ => return Err(self.stray(c)),
        }
        Ok(())
    }

    fn stray(&self, c: char) -> Fault {
        let (message, help) = match c {
            '\u{2061}' => (
                "a power of this function lost its `^` in pasting".into(),
                "write it as in `cos(t)^3`",
            ),
            '|' => ("bars are not read".into(), "write an absolute value as in `abs(t)`"),
            '!' => ("factorials are not read".into(), "write the number itself, as `6` for `3!`"),
            '±' | '∓' => (format!("`{c}` gives two curves"), "choose one sign"),
            _ if c.is_ascii_graphic() => {
                (format!("`{c}` has no meaning in a formula"), "remove it")
            }
            _ => {
                let (shown, code) = (quoted(&c.to_string()), u32::from(c));
                (format!("{shown} (U+{code:04X}) has no meaning in a formula"), "remove it")
            }
        };
        self.fault(message, help)
    }

    fn open(&mut self, bracket: Bracket, role: BracketRole) -> Result<(), Fault> {
        if self.open.len() == NESTING {
            return Err(limits::nesting(self.span()));
        }
        let is_interval = role == BracketRole::Plain && self.last() == Some(&Kind::In);
        let role = if is_interval { BracketRole::Interval } else { role };
        self.open.push(OpenBracket { bracket, role, span: self.span() });
        if role != BracketRole::Silent {
            self.push(Kind::Open(bracket));
        }
        Ok(())
    }

    /// Closes the innermost bracket, which must be `bracket` if one is given.
    fn close(&mut self, bracket: Option<Bracket>) -> Result<(), Fault> {
        let open = self.open.pop();
        let open = open
            .ok_or_else(|| self.fault("this bracket was never opened", "open it, or remove it"))?;
        if open.role != BracketRole::Interval
            && bracket.is_some_and(|bracket| bracket != open.bracket)
        {
            return Err(self.fault(
                "this bracket is not of the kind that is open",
                "close each bracket with its own kind, the inner one first",
            ));
        }
        if open.role != BracketRole::Silent {
            self.push(Kind::Close);
        }
        Ok(())
    }
}
