//! Printing the names that a user gave.

use super::glyphs::{self, greek_letter, lowered};
use super::{Notation, Printer};

impl Printer {
    /// One character of a name. Whatever a user typed, it stays a letter.
    pub(super) fn letter(&mut self, letter: char) {
        match self.notation {
            _ if letter.is_ascii_alphanumeric() => self.out.push(letter),
            _ if !letter.is_alphanumeric() && !"_'∞".contains(letter) => self.out.push('?'),
            Notation::Unicode => self.out.push(letter),
            Notation::Ascii => self.out += &glyphs::to_ascii(&letter.to_string()),
            Notation::Latex if letter == '_' => self.out += "\\_",
            Notation::Latex => match glyphs::to_latex_math(&letter.to_string()) {
                command if command.is_ascii() => self.out.extend(["{", command.trim_end(), "}"]),
                _ => self.out += &glyphs::to_ascii(&letter.to_string()),
            },
        }
    }

    /// A name of the user's, with its Greek letter and its subscript set as such.
    pub(super) fn name(&mut self, name: &str) {
        if self.notation == Notation::Ascii {
            return self.out += name;
        }
        let before_digits = name.trim_end_matches(|c: char| c.is_ascii_digit()).len();
        let (stem, index) = name.split_once('_').unwrap_or(name.split_at(before_digits));
        self.word(stem);
        match self.notation {
            _ if index.is_empty() => {}
            Notation::Latex => {
                self.out += "_{";
                self.word(index);
                self.out += "}";
            }
            _ if index.bytes().all(|byte| byte.is_ascii_digit()) => self.out += &lowered(index),
            _ => {
                self.out += "_";
                self.word(index);
            }
        }
    }

    fn word(&mut self, word: &str) {
        if let Some(letter) = greek_letter(word).or((word == "infinity").then_some('∞')) {
            return self.letter(letter);
        }
        let is_long = word.chars().count() > 1;
        self.push("", "", if is_long { "\\mathrm{" } else { "" });
        word.chars().for_each(|letter| self.letter(letter));
        self.push("", "", if is_long { "}" } else { "" });
    }
}
