//! The pass that strips a script down to its mathematics.
//!
//! It drops prompts, comments, statements that only set things up, the names of modules and the
//! options of plots. It drops only what is known to be harmless, and it notes which system the
//! text comes from where that changes a formula's meaning.

mod calls;
mod comments;
mod set_up;
mod words;

use std::cell::OnceCell;

use super::limits::{self, NESTING};
use super::rewritten::Rewritten;
use super::vocabulary::is_greek;
use crate::algebra::checkpoint;
use crate::diagnostic::{Fault, Span};
use calls::OpenBracket;
use words::WordUses;

/// The habits of the system that a text comes from.
#[derive(Clone, Copy, Default)]
pub(super) struct Dialect {
    /// Powers go from the left, and a space in square brackets starts a new entry.
    pub(super) is_matlab: bool,
    /// A quotient of integers is an integer, as in gnuplot and C.
    pub(super) truncates: bool,
    /// `plot(f, g)` draws two graphs, as in SymPy and Sage.
    pub(super) is_symbolic: bool,
}

/// The mathematics of `text`. The places of a fault are those of `text`.
pub(super) fn strip(text: &str, dialect: &mut Dialect) -> Result<Rewritten, Fault> {
    let (at, end) = unquoted(text);
    let mut stripper = Stripper {
        text: &text[..end],
        at,
        out: Rewritten::default(),
        dialect,
        last: Last::StatementEnd,
        open: Vec::new(),
        angle_brackets: 0,
        has_maple_assignment: false,
        gnuplot: set_up::Gnuplot::default(),
        word_uses: OnceCell::new(),
    };
    stripper.skip_prompt();
    while let Some(c) = stripper.rest().chars().next() {
        checkpoint();
        stripper.step(c)?;
    }
    stripper.out.copy("", end);
    Ok(stripper.out)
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

struct Stripper<'a> {
    text: &'a str,
    at: usize,
    out: Rewritten,
    dialect: &'a mut Dialect,
    last: Last,
    open: Vec<OpenBracket>,
    /// How many `<` are open. A `>` that closes one is no prompt.
    angle_brackets: usize,
    /// After `:=`, a colon ends a statement, as in Maple.
    has_maple_assignment: bool,
    gnuplot: set_up::Gnuplot,
    word_uses: OnceCell<WordUses<'a>>,
}

/// The last thing that was kept, apart from space.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Last {
    StatementEnd,
    Comma,
    Opening,
    Operator,
    /// A name that is the first thing in its statement or item, and so may be a label.
    FirstName,
    Operand,
}

/// The length of the text before the first of `stops`, or an unmatched bracket, outside brackets
/// and quotes.
pub(super) fn balanced_length(text: &str, stops: &str) -> usize {
    let (mut depth, mut quote) = (0, None);
    for (at, c) in text.char_indices() {
        match (quote, c) {
            (Some(open), _) => quote = (c != open && c != '\n').then_some(open),
            (None, ')' | ']' | '}') if depth == 0 => return at,
            (None, _) if depth == 0 && stops.contains(c) => return at,
            (None, '"' | '\'') => quote = Some(c),
            (None, '(' | '[' | '{') => depth += 1,
            (None, ')' | ']' | '}') => depth -= 1,
            _ => {}
        }
    }
    text.len()
}

/// The length of the bracket that starts the text, with what it holds; 0 if none does.
pub(super) fn bracket_length(text: &str) -> usize {
    let inside = text.strip_prefix(['(', '[', '{']);
    inside.map_or(0, |inside| text.ceil_char_boundary(balanced_length(inside, "") + 2))
}

/// The word that starts the text, and the rest.
fn split_word(text: &str) -> (&str, &str) {
    text.split_at(text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len()))
}

impl<'a> Stripper<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn rest_of_line(&self) -> &'a str {
        self.rest().split(['\n', '\r']).next().unwrap_or_default()
    }

    fn keep(&mut self, length: usize, last: Last) {
        self.out.copy(&self.rest()[..length], self.at);
        (self.at, self.last) = (self.at + length, last);
    }

    fn replace(&mut self, length: usize, text: &str) {
        self.out.replace(text, self.at);
        self.at += length;
    }

    /// A fault in the next `length` bytes.
    fn fault(&self, length: usize, message: impl Into<String>, help: impl Into<String>) -> Fault {
        Fault::new(Span::new(self.at, self.at + length), message, help)
    }

    fn follows_operand(&self) -> bool {
        matches!(self.last, Last::FirstName | Last::Operand)
    }

    fn starts_statement(&self) -> bool {
        self.open.is_empty() && self.last == Last::StatementEnd
    }

    fn step(&mut self, c: char) -> Result<(), Fault> {
        let (rest, length) = (self.rest(), c.len_utf8());
        match c {
            '\n' | '\r' => self.line_end(),
            ' ' => self.keep(rest.bytes().take_while(|&byte| byte == b' ').count(), self.last),
            _ if c.is_whitespace() => self.keep(length, self.last),
            _ if c.is_ascii_digit() => {
                self.keep(rest.bytes().take_while(u8::is_ascii_digit).count(), Last::Operand);
            }
            _ if c.is_alphabetic() => self.word()?,
            '#' | '%' | '/' | '(' if self.skip_comment()? => {}
            '\\' => self.command(),
            '"' | '\'' => self.quote(c),
            '(' | '[' | '{' if self.open.len() == NESTING => {
                return Err(limits::nesting(Span::new(self.at, self.at + 1)));
            }
            '(' | '[' | '{' => self.opening(c)?,
            ')' | ']' | '}' => {
                self.open.pop();
                self.keep(1, Last::Operand);
            }
            ',' => self.comma()?,
            ';' | '$' => self.semicolon()?,
            ':' => self.colon(),
            '.' if self.skip_harmless_method() => {}
            '<' if !self.follows_operand() => {
                self.angle_brackets += 1;
                self.keep(1, Last::Operator);
            }
            '>' if self.angle_brackets > 0 => {
                self.angle_brackets -= 1;
                self.keep(1, Last::Operand);
            }
            _ => {
                self.dialect.is_matlab |=
                    [".*", "./", ".^", "@("].iter().any(|mark| rest.starts_with(mark));
                self.keep(length, if c == '°' { Last::Operand } else { Last::Operator });
            }
        }
        Ok(())
    }

    fn line_end(&mut self) {
        let ends_statement =
            self.open.is_empty() && self.angle_brackets == 0 && self.follows_operand();
        self.keep(1, if ends_statement { Last::StatementEnd } else { self.last });
        self.gnuplot.in_plot &= !ends_statement;
        self.skip_prompt();
    }

    /// Keeps a command of TeX or a named character of Mathematica whole.
    fn command(&mut self) {
        let after = &self.rest()[1..];
        let letters = |text: &str| text.bytes().take_while(u8::is_ascii_alphabetic).count();
        let named = after.strip_prefix('[').filter(|name| name[letters(name)..].starts_with(']'));
        let length = named.map_or(letters(after), |name| letters(name) + 2);
        let last = if named.is_some() || is_greek(&after[..length]) {
            Last::Operand
        } else {
            Last::Operator
        };
        self.keep(1 + after.ceil_char_boundary(length.max(1)), last);
    }

    /// Keeps a string whole. MATLAB's `ezplot` has its formulas in quotes, which are dropped.
    fn quote(&mut self, quote: char) {
        let touches = !self.text[..self.at].ends_with(char::is_whitespace);
        let is_prime = quote == '\''
            && touches
            && (self.follows_operand() || self.text[..self.at].ends_with('.'));
        if self.is_in_quoted_plot() {
            return self.replace(1, "");
        }
        let string = self.rest()[1..].find(quote).filter(|_| !is_prime);
        self.keep(string.map_or(1, |length| length + 2), Last::Operand);
    }

    /// A colon may assign, end a statement, follow a label, or stand in a range.
    fn colon(&mut self) {
        let after = &self.rest()[1..];
        if after.starts_with('=') {
            self.has_maple_assignment = true;
            return self.keep(2, Last::Operator);
        }
        let next = after.trim_start_matches([' ', '\t']);
        let ends =
            self.has_maple_assignment || next.is_empty() || next.starts_with(['\n', '\r', '#']);
        if ends && self.last != Last::FirstName && self.open.is_empty() {
            self.replace(1, ";");
            self.last = Last::StatementEnd;
        } else {
            let follows_number = self.text[..self.at].ends_with(|c: char| c.is_ascii_digit());
            self.dialect.is_matlab |=
                follows_number && self.last == Last::Operand && !self.gnuplot.in_plot;
            self.keep(1, Last::Operator);
        }
    }
}
