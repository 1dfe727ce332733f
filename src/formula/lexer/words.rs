//! Names, keywords, and the dots and quotes around them.

use super::margin::label_length;
use super::{BracketRole, Lexer};
use crate::diagnostic::{Fault, quoted};
use crate::formula::token::{Kind, Token};
use crate::formula::vocabulary::greek_name;

fn is_letter(c: char) -> bool {
    c.is_alphanumeric() && greek_name(c).is_none()
}

impl Lexer<'_> {
    pub(super) fn word(&mut self) -> Result<(), Fault> {
        if let Some(name) = self.rest().chars().next().and_then(greek_name) {
            self.at = self.text.ceil_char_boundary(self.at + 1);
            self.push(Kind::Word(name.into()));
            return Ok(());
        }
        let word = self.eat_while(is_letter);
        if self.keyword(word) {
            return Ok(());
        }
        if self.is_conjunction(word) {
            return Err(self.fault(
                format!("{} is read neither as a word nor as a name here", quoted(word)),
                "remove it with its clause, or write `*` in a product",
            ));
        }
        self.push(Kind::Word(word.into()));
        Ok(())
    }

    /// Whether the word joins a formula to a clause, as in `t^3 at t = 1`.
    fn is_conjunction(&self, word: &str) -> bool {
        let starts_clause =
            self.rest().strip_prefix(' ').is_some_and(|rest| rest.starts_with(char::is_alphabetic));
        ["at", "if", "when", "on", "over", "as", "of", "by"].contains(&word)
            && self.spaced
            && self.follows_operand()
            && starts_clause
    }

    /// Takes a word of a sentence or a program. The same word is a name where it is assigned to.
    fn keyword(&mut self, word: &str) -> bool {
        let next = self.rest().trim_start_matches(' ');
        let is_spaced = next.len() < self.rest().len() || self.role() == Some(BracketRole::Silent);
        if next.starts_with(['=', ':']) || !(is_spaced || word == "return") {
            return false;
        }
        let kind = match word {
            "where" | "with" => Kind::Where,
            "for" | "and" => Kind::Break,
            "in" => Kind::In,
            "from" => Kind::Assign,
            "to" => Kind::Dots,
            "def" => Kind::Def,
            "return" => Kind::Return,
            "lambda" if self.binds_names() => Kind::Lambda,
            _ => return false,
        };
        self.push(kind);
        true
    }

    /// Whether names and a colon follow, as they do after Python's `lambda`.
    fn binds_names(&self) -> bool {
        let rest =
            self.rest().trim_start_matches(|c: char| c.is_alphanumeric() || " ,_".contains(c));
        rest.starts_with(':')
    }

    /// Joins a subscript to its name: `a_1`, `a_{1}` and `a1` are one name. A bare `_` is
    /// Mathematica's pattern.
    pub(super) fn subscript(&mut self) -> Result<(), Fault> {
        let is_braced = self.eat("{");
        let index = self.eat_while(char::is_alphanumeric);
        let is_closed = !is_braced || self.eat("}");
        let (span, spaced) = (self.span(), self.spaced);
        match self.tokens.last_mut() {
            Some(Token { kind: Kind::Word(name), span: whole, .. }) if is_closed && !spaced => {
                let joint = if index.starts_with(char::is_alphabetic) { "_" } else { "" };
                (*name, *whole) = (format!("{name}{joint}{index}").into(), whole.to(span));
                Ok(())
            }
            _ => Err(self.fault(
                "a subscript must be letters or digits after a name",
                "write it as in `a_1`",
            )),
        }
    }

    /// After a `.` that is no part of a number or an operator.
    pub(super) fn dot(&mut self) -> Result<(), Fault> {
        let more = self.eat_while(|c| c == '.').len();
        let next = self.rest().trim_start_matches(' ');
        let ends_line = next.is_empty() || next.starts_with(['\n', '\r']);
        match more {
            2 if ends_line && !next.is_empty() => self.join_next_line(),
            1 | 2 => self.push(Kind::Dots),
            // A full stop.
            0 if ends_line || next.starts_with(['$', '\\', '}']) => {}
            0 if label_length(next.trim_start()).is_some() => {}
            0 if matches!(self.eat_while(is_letter), "T" | "transpose") => {
                self.eat("()");
                self.push(Kind::Transposed);
            }
            _ => {
                let help =
                    "write `*` for a product; of methods, only plots and transposes are read";
                return Err(self.fault("this dot is neither in a number nor in an operator", help));
            }
        }
        Ok(())
    }

    pub(super) fn quote(&mut self, quote: char) -> Result<(), Fault> {
        if quote == '\'' && self.follows_operand() && !self.spaced {
            self.push(Kind::Prime);
            return Ok(());
        }
        let length = self.rest().find(quote);
        self.at += length
            .ok_or_else(|| self.fault("this quote is never closed", "close it, or remove it"))?
            + 1;
        self.push(Kind::Text);
        Ok(())
    }
}
