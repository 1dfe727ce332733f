//! From text in any notation to tokens with matched brackets.
//!
//! What carries no meaning for a curve ends here: comments, prompts, layout, fonts, the set-up of a
//! script and the options of a plot.

mod comments;
mod latex;
mod margin;
mod number;
mod options;
mod script;
mod unicode;
mod words;

use super::token::{Bracket, Kind, Token};
use crate::algebra::checkpoint;
use crate::diagnostic::{Fault, Span, quoted};
use crate::formula::limits::{self, NESTING};
use unicode::Folded;

/// Longer spellings come before their beginnings.
#[rustfmt::skip]
const OPERATORS: &[(&str, Kind)] = &[
    ("+", Kind::Plus), ("->", Kind::Arrow), ("-", Kind::Minus), ("**", Kind::Caret),
    ("*", Kind::Times), ("^", Kind::Caret), (",", Kind::Comma), (";", Kind::Semicolon),
    (".**", Kind::Caret), (".*", Kind::Times), ("./", Kind::Divide), (".^", Kind::Caret),
    (".'", Kind::Prime), ("|->", Kind::Arrow), ("|-->", Kind::Arrow),
    ("=>", Kind::Arrow), ("==", Kind::Assign),
    ("=", Kind::Assign), ("<=", Kind::Less), ("!=", Kind::Greater), ("@", Kind::Lambda),
    ("$", Kind::Semicolon), ("°", Kind::Degree), ("√", Kind::Root),
];

/// The tokens of `buffer[span]`, without an `End`.
pub(super) fn lex(buffer: &str, span: Span) -> Result<Vec<Token>, Fault> {
    let folded = Folded::new(&buffer[span.start..span.end]);
    let (at, end) = unquoted(&folded.text);
    let mut lexer = Lexer {
        text: &folded.text[..end],
        folded: &folded,
        base: span.start,
        at,
        start: at,
        spaced: false,
        tokens: Vec::new(),
        open: Vec::new(),
        script: script::State::default(),
    };
    lexer.skip_prompt();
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

/// The range inside one pair of quotes around the whole text, which a shell or a chat may leave.
fn unquoted(text: &str) -> (usize, usize) {
    let trimmed = text.trim();
    let inside =
        |quote| trimmed.strip_prefix(quote)?.strip_suffix(quote).filter(|s| !s.contains(quote));
    match ['"', '\'', '`'].into_iter().find_map(inside) {
        Some(inner) => (text.trim_end().len() - 1 - inner.len(), text.trim_end().len() - 1),
        None => (0, text.len()),
    }
}

struct Lexer<'a> {
    text: &'a str,
    folded: &'a Folded<'a>,
    base: usize,
    at: usize,
    /// Where the token in hand began.
    start: usize,
    spaced: bool,
    tokens: Vec<Token>,
    open: Vec<Opened>,
    script: script::State,
}

struct Opened {
    bracket: Bracket,
    role: Role,
    span: Span,
    commas: usize,
}

/// What a bracket is for, where that changes how its inside is read.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Plain,
    /// The braces of a font command, which give no tokens.
    Silent,
    /// Either end may be round or square.
    Interval,
    Matrix,
    /// The arguments of a plot, among them options.
    Plot,
    /// The arguments of MATLAB's `ezplot`, whose formulas stand in quotes.
    QuotedPlot,
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn rest_of_line(&self) -> &'a str {
        self.rest().split(['\n', '\r']).next().unwrap_or_default()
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
        let [start, end] = [self.start, self.at].map(|at| self.base + self.folded.origin(at));
        Span::new(start, end)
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

    fn role(&self) -> Option<Role> {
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
            _ if self.skip_comment()? || self.skip_equation_number()? => self.spaced = true,
            '\\' => self.command()?,
            _ => match OPERATORS.iter().find(|(spelling, _)| self.rest().starts_with(spelling)) {
                Some((spelling, kind)) => {
                    self.at += spelling.len();
                    self.operator(kind.clone())?;
                }
                None => {
                    self.at += c.len_utf8();
                    self.punctuation(c)?;
                }
            },
        }
        Ok(())
    }

    fn operator(&mut self, kind: Kind) -> Result<(), Fault> {
        if kind == Kind::Caret && (self.eat("\\circ") || self.eat("{\\circ}")) {
            self.push(Kind::Degree);
        } else if kind == Kind::Semicolon && self.is_in_point_of_plot() {
            return Err(self
                .fault("a semicolon here gives polar coordinates", "give x and y, with a comma"));
        } else if kind == Kind::Comma {
            // A plot's first arguments may have been options.
            let is_first =
                self.role() == Some(Role::Plot) && matches!(self.last(), Some(Kind::Open(_)));
            self.open.last_mut().into_iter().for_each(|open| open.commas += 1);
            if !self.skip_option()? && !is_first {
                self.push(kind);
            }
        } else {
            self.push(kind);
        }
        Ok(())
    }

    fn line_end(&mut self) {
        self.at += 1;
        if self.open.is_empty() {
            self.push(Kind::Break);
            self.script.end_line();
        }
        self.spaced = true;
        self.skip_prompt();
    }

    fn punctuation(&mut self, c: char) -> Result<(), Fault> {
        match c {
            '(' => self.open(Bracket::Round, Role::Plain)?,
            '[' => self.open(Bracket::Square, Role::Plain)?,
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
            '<' => self.open(Bracket::Angle, Role::Plain)?,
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
            ':' => self.colon(),
            '.' => self.dot()?,
            '&' => self.cell_end(),
            '_' => self.subscript()?,
            '"' | '\'' => self.quote(c)?,
            // Maxima's `%pi` and `%e`.
            '%' if self.rest().starts_with(char::is_alphabetic) => {}
            // Web pages put this invisible mark between a function and its argument.
            '\u{2061}' if !matches!(self.last(), Some(Kind::Number(_))) => self.spaced = true,
            _ => return Err(self.stray(c)),
        }
        Ok(())
    }

    fn stray(&self, c: char) -> Fault {
        match c {
            '\u{2061}' => self.fault(
                "a power of this function lost its `^` in pasting",
                "write it as in `cos(t)^3`",
            ),
            '|' => self.fault(
                "not rational: an absolute value has a corner",
                "give one smooth piece of the curve",
            ),
            '!' => {
                self.fault("factorials are not read", "write the number itself, as `6` for `3!`")
            }
            '±' | '∓' => self.fault(format!("`{c}` gives two curves"), "choose one sign"),
            _ if c.is_ascii_graphic() => {
                self.fault(format!("`{c}` has no meaning in a formula"), "remove it")
            }
            _ => self.fault(
                format!(
                    "{} (U+{:04X}) has no meaning in a formula",
                    quoted(&c.to_string()),
                    u32::from(c)
                ),
                "remove it",
            ),
        }
    }

    fn open(&mut self, bracket: Bracket, role: Role) -> Result<(), Fault> {
        if self.open.len() == NESTING {
            return Err(limits::nesting(self.span()));
        }
        let is_head = matches!(&self.tokens[..], [.., def, _] if def.kind == Kind::Def);
        let role = match self.last() {
            Some(Kind::In) if role == Role::Plain => Role::Interval,
            Some(Kind::Word(name)) if role == Role::Plain && !is_head => options::role_after(name),
            _ => role,
        };
        self.open.push(Opened { bracket, role, span: self.span(), commas: 0 });
        if role != Role::Silent {
            self.push(Kind::Open(bracket));
        }
        self.skip_option().map(drop)
    }

    /// Closes the innermost bracket, which must be `bracket` if one is given.
    fn close(&mut self, bracket: Option<Bracket>) -> Result<(), Fault> {
        let open = self.open.pop();
        let open = open
            .ok_or_else(|| self.fault("this bracket was never opened", "open it, or remove it"))?;
        if open.role != Role::Interval && bracket.is_some_and(|bracket| bracket != open.bracket) {
            return Err(self.fault(
                "this bracket is not of the kind that is open",
                "close each bracket with its own kind, the inner one first",
            ));
        }
        if open.role != Role::Silent {
            self.push(Kind::Close);
        }
        Ok(())
    }
}
