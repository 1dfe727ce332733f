//! Comments and prompts, in every system's spelling.

use super::{Last, Stripper, split_word};
use crate::algebra::Function;
use crate::diagnostic::Fault;
use crate::formula::vocabulary::Callee;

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

/// The name of the function of Mathematica that a text after `//` may apply, and what follows it.
fn postfix_function(text: &str) -> Option<(&str, &str)> {
    let call = text.trim_start_matches(' ');
    let rest = call.trim_start_matches(char::is_alphanumeric);
    let next = rest.trim_start_matches(' ');
    let ends = next.is_empty() || next.starts_with(['[', ']', ',', ';', '/', '\n', '\r']);
    (call.starts_with(char::is_uppercase) && ends).then(|| (&call[..call.len() - rest.len()], rest))
}

/// The marks around a comment that may run over lines. `%{` and `#{` need a line of their own.
const BLOCKS: [(&str, &str); 5] =
    [("(*", "*)"), ("/*", "*/"), ("%{", "%}"), ("#{", "#}"), ("#=", "=#")];

impl Stripper<'_> {
    /// Drops a prompt or a fence at the start of a line.
    pub(super) fn skip_prompt(&mut self) {
        let line = self.rest().trim_start_matches([' ', '\t']);
        let numbered = || {
            let rest = ["In[", "In [", "Out[", "(%i", "(%o"]
                .iter()
                .find_map(|mark| line.strip_prefix(mark))?;
            let rest = rest.trim_start_matches(|c: char| c.is_ascii_digit());
            ["]:=", "]=", "]:", ")"].iter().find_map(|end| rest.strip_prefix(end))
        };
        let fenced =
            || line.starts_with("```").then(|| line.trim_start_matches(|c| c != '\n' && c != '\r'));
        let may_close = line.starts_with("> ") && self.angle_brackets > 0;
        let prompted =
            || PROMPTS.iter().find_map(|mark| line.strip_prefix(mark)).filter(|_| !may_close);
        if let Some(rest) = fenced().or_else(prompted).or_else(numbered) {
            self.dialect.is_matlab |= line.starts_with(">> ") || line.starts_with("octave");
            self.dialect.is_symbolic |= line.starts_with("sage");
            self.replace(self.rest().len() - rest.len(), " ");
        }
    }

    /// Whether the rest of a line reads as words, and so not as the operand of `%` or `//`.
    fn is_prose(&self, line: &str) -> bool {
        let is_word = |word: &str| word.chars().count() > 2 && Function::spelt(word).is_none();
        let line = line.trim_matches(['%', '/', ' ']);
        // In `% period` and `% math.pi` the first word may have a value.
        let (first, after) = split_word(line);
        let is_member =
            after.strip_prefix('.').is_some_and(|rest| rest.starts_with(char::is_alphabetic));
        let stands_alone = !after.trim_start().starts_with(char::is_alphabetic);
        let has_value = || is_member || stands_alone && self.word_uses().assigned.contains(first);
        line.is_empty()
            || line.starts_with(char::is_alphabetic)
                && line.split(|c: char| !c.is_alphabetic()).any(is_word)
                && !has_value()
    }

    pub(super) fn skip_comment(&mut self) -> Result<bool, Fault> {
        let rest = self.rest();
        // A dividing line such as `#====` opens no comment of Julia's.
        let opens = |start: &str| match start {
            "%{" | "#{" => self.rest_of_line().trim_end() == start,
            _ => !rest.starts_with("#=="),
        };
        if let Some((_, end)) =
            BLOCKS.iter().find(|(start, _)| rest.starts_with(start) && opens(start))
        {
            let unclosed =
                || self.fault(2, "this comment is never closed", format!("end it with `{end}`"));
            let inside = &rest[2..2 + rest[2..].find(end).ok_or_else(unclosed)?];
            if inside.contains(&rest[..2]) {
                let message = "this comment holds the start of another, so its end is not clear";
                return Err(self.fault(2, message, "remove it"));
            }
            self.dialect.is_matlab |= end.ends_with('}');
            self.replace(inside.len() + 4, " ");
            return Ok(true);
        }
        let Some(mark) = ["#", "%", "//"].into_iter().find(|mark| rest.starts_with(mark)) else {
            return Ok(false);
        };
        // Maxima's constants.
        if mark == "%" && ["pi", "e", "i"].contains(&split_word(&rest[1..]).0) {
            self.replace(1, "");
            return Ok(true);
        }
        let postfix = rest.strip_prefix("//").and_then(postfix_function);
        if let Some((name, after)) = postfix.filter(|_| self.follows_operand()) {
            if Callee::named(name) != Some(Callee::Identity) && !DISPLAYS.contains(&name) {
                let message = "this may be a comment or a function that changes the curve";
                let help = "put `;` before a comment, and give the coordinates themselves";
                return Err(self.fault(rest.len() - after.len(), message, help));
            }
            self.replace(rest.len() - after.len(), " ");
            return Ok(true);
        }
        let line = self.rest_of_line();
        if mark == "%" && self.last == Last::Operand && is_percentage(&self.out.text, line) {
            let help = "write a percentage as a fraction, and put `;` before a comment";
            return Err(self.fault(1, "`%` may be a percentage or start a comment", help));
        }
        if mark != "#" && self.follows_operand() && !self.is_prose(line) {
            let message = format!("`{mark}` may be an operation on integers or start a comment");
            let help = "put `;` before a comment, and write `/` for a quotient";
            return Err(self.fault(mark.len(), message, help));
        }
        self.dialect.is_matlab |= mark == "%";
        self.replace(line.len(), " ");
        Ok(true)
    }
}

/// Whether the `%` that starts `line` belongs to a number at the end of `before`. An exponent and a
/// subscript have no percentage, and a comment after a space has words.
fn is_percentage(before: &str, line: &str) -> bool {
    let number = before.strip_suffix(' ').unwrap_or(before);
    let rest = number.trim_end_matches(|c: char| c.is_ascii_digit() || c == '.');
    let is_number = rest.len() < number.len()
        && !rest.ends_with(|c: char| c.is_alphabetic() || c == '^' || c == '_')
        && !rest.ends_with("**");
    let words = line[1..].trim();
    is_number && (number.len() == before.len() || words.is_empty() || words.starts_with("of "))
}
