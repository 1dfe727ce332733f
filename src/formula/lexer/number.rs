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
            let decimals = if decimals.is_empty() && self.keeps_point { "0" } else { decimals };
            if !decimals.is_empty() {
                number = format!("{}.{decimals}", if number.is_empty() { "0" } else { &number });
            }
        }
        // Mathematica marks a number's precision so.
        if self.eat("`") {
            self.eat_while(|c| is_digit(c) || c == '.');
        }
        number += &self.exponent().unwrap_or_default();
        self.push(Kind::Number(number.into()));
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
