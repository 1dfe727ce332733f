//! Numbers in every notation, as digits with a point and an exponent after `e`.

use super::Lexer;
use crate::diagnostic::Fault;
use crate::formula::token::Kind;

fn is_digit(c: char) -> bool {
    c.is_ascii_digit()
}

impl Lexer<'_> {
    pub(super) fn number(&mut self) -> Result<(), Fault> {
        let mut number = self.eat_while(is_digit).to_owned();
        // Python's `1_000`.
        let is_group = |rest: &str| rest.bytes().take_while(u8::is_ascii_digit).count() == 3;
        while self.rest().strip_prefix('_').is_some_and(is_group) {
            self.at += 1;
            number += self.eat_while(is_digit);
        }
        if !self.rest().starts_with("..") && self.eat(".") {
            let decimals = self.eat_while(is_digit);
            if self.digits_repeat() {
                return Err(self.fault(
                    "this looks like a repeating decimal",
                    "write it as a fraction, such as `1/3`",
                ));
            }
            let decimals = if decimals.is_empty() && self.has_types { "0" } else { decimals };
            if !decimals.is_empty() {
                number = format!("{}.{decimals}", if number.is_empty() { "0" } else { &number });
            }
        }
        // Mathematica marks a number's precision so.
        if self.eat("`") {
            self.eat_while(|c| is_digit(c) || c == '.');
        }
        number += &self.exponent().unwrap_or_default();
        self.suffix()?;
        self.push(Kind::Number(number.into()));
        Ok(())
    }

    /// A letter that a program writes into a number, as in `0.5f`, `1.5d0` or `0x10`, is no factor.
    fn suffix(&mut self) -> Result<(), Fault> {
        let (written, mut rest) = (&self.text[self.start..self.at], self.rest().chars());
        let is_suffix = match (rest.next(), rest.next().unwrap_or(' ')) {
            (Some('f'), next) => written.contains('.') && !next.is_alphabetic() && next != '_',
            (Some('d' | 'D'), next) => {
                written.contains('.')
                    && (is_digit(next) || "+-".contains(next) && rest.next().is_some_and(is_digit))
            }
            (Some('x'), next) => written == "0" && next.is_ascii_hexdigit(),
            _ => false,
        };
        if is_suffix && !(self.has_types && self.eat("f")) {
            self.at += 1;
            let message = "this is ambiguous: the letter may be a factor or part of the number";
            return Err(self.fault(message, "put `*` before a factor, or write a plain decimal"));
        }
        Ok(())
    }

    /// Whether the decimals go on as in `0.1(6)` or `0.333...`.
    fn digits_repeat(&self) -> bool {
        let period = self.rest().strip_prefix('(').map(|rest| rest.trim_start_matches(is_digit));
        period.is_some_and(|rest| rest.starts_with(')'))
            || self.rest().strip_prefix("...").is_some_and(|rest| !rest.starts_with(is_digit))
    }

    fn exponent(&mut self) -> Option<String> {
        let signed = ["e", "E", "*^"].iter().find_map(|mark| self.rest().strip_prefix(mark))?;
        let digits = signed.strip_prefix(['+', '-']).unwrap_or(signed);
        digits.starts_with(is_digit).then(|| {
            self.skip_to(digits);
            format!(
                "e{}{}",
                if signed.starts_with('-') { "-" } else { "" },
                self.eat_while(is_digit)
            )
        })
    }
}
