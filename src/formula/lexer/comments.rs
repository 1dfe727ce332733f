//! Comments and prompts, in every system's spelling.

use super::Lexer;
use crate::diagnostic::Fault;
use crate::formula::token::Bracket;
use crate::formula::vocabulary::{Callee, Function};

#[rustfmt::skip]
const PROMPTS: &[&str] = &["sage:", "....:", "...:", ">>>", "... ", ">>", "> ", "gnuplot>", "julia>", "octave>"];

/// Mathematica's ways to show a value, after `//`.
const DISPLAYS: &[&str] = &[
    "N",
    "TraditionalForm",
    "InputForm",
    "TeXForm",
    "Column",
    "TrigExpand",
    "TrigReduce",
    "Apart",
    "Cancel",
];

/// Whether the rest of a line reads as words, and so not as the operand of `%` or `//`.
fn is_prose(line: &str) -> bool {
    let is_word = |word: &str| word.chars().count() > 2 && Function::named(word).is_none();
    let line = line.trim_matches(['%', '/', ' ']);
    line.is_empty()
        || (line.starts_with(char::is_alphabetic)
            && line.split(|c: char| !c.is_alphabetic()).any(is_word))
}

/// The name of the function of Mathematica that a text after `//` may apply, and what follows it.
fn postfix_function(text: &str) -> Option<(&str, &str)> {
    let call = text.trim_start_matches(' ');
    let rest = call.trim_start_matches(char::is_alphanumeric);
    let next = rest.trim_start_matches(' ');
    let ends = next.is_empty() || next.starts_with(['[', ']', ',', ';', '/', '\n', '\r']);
    (call.starts_with(char::is_uppercase) && ends).then(|| (&call[..call.len() - rest.len()], rest))
}

impl Lexer<'_> {
    pub(super) fn skip_prompt(&mut self) {
        self.eat_while(|c| c == ' ' || c == '\t');
        if self.rest().starts_with("```") {
            self.at += self.rest_of_line().len();
        } else if !self.is_inside(Bracket::Angle) && !PROMPTS.iter().any(|prompt| self.eat(prompt))
        {
            let numbered = ["In[", "In [", "Out[", "(%i", "(%o"]
                .iter()
                .find_map(|start| self.rest().strip_prefix(start));
            let after = numbered.map(|rest| rest.trim_start_matches(|c: char| c.is_ascii_digit()));
            let rest = after.and_then(|after| {
                ["]:=", "]=", "]:", ")"].iter().find_map(|end| after.strip_prefix(end))
            });
            self.skip_to(rest.unwrap_or(self.rest()));
        }
    }

    pub(super) fn skip_comment(&mut self) -> Result<bool, Fault> {
        let rest = self.rest();
        if let Some((_, end)) =
            [("(*", "*)"), ("/*", "*/")].iter().find(|(start, _)| rest.starts_with(start))
        {
            self.at += 2;
            let length = self.rest().find(end);
            self.at += 2 + length.ok_or_else(|| {
                self.fault("this comment is never closed", format!("end it with `{end}`"))
            })?;
            return Ok(true);
        }
        let Some(mark) = ["#", "%", "//"].into_iter().find(|mark| rest.starts_with(mark)) else {
            return Ok(false);
        };
        let after = rest[1..].trim_start_matches(char::is_alphanumeric);
        if ["%pi", "%e", "%i"].contains(&&rest[..rest.len() - after.len()]) {
            return Ok(false);
        }
        if let Some((name, after)) =
            rest.strip_prefix("//").and_then(postfix_function).filter(|_| self.follows_operand())
        {
            self.skip_to(after);
            if Callee::named(name) == Some(Callee::Same) || DISPLAYS.contains(&name) {
                return Ok(true);
            }
            return Err(self.fault(
                "this may be a comment or a function that changes the curve",
                "put `;` before a comment, and give the coordinates themselves",
            ));
        }
        if mark != "#" && self.follows_operand() && !is_prose(self.rest_of_line()) {
            self.at += mark.len();
            return Err(self.fault(
                format!("`{mark}` may be an operation on integers or start a comment"),
                "put `;` before a comment, and write `/` for a quotient",
            ));
        }
        self.at += self.rest_of_line().len();
        Ok(true)
    }
}
