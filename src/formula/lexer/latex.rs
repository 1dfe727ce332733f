//! What follows a backslash: LaTeX commands, and Mathematica's named characters.

use super::{BracketRole, Lexer};
use crate::algebra::Function;
use crate::diagnostic::{Fault, quoted};
use crate::formula::token::{Bracket, Kind};
use crate::formula::vocabulary::is_greek;

#[rustfmt::skip]
const FONTS: &[&str] = &[
    "mathrm", "mathbf", "mathit", "mathsf", "mathcal", "boldsymbol", "bm", "vec", "hat", "widehat",
    "overrightarrow", "operatorname", "text", "textrm", "textbf", "textit", "mbox", "boxed",
];

#[rustfmt::skip]
const LAYOUT: &[&str] = &[
    "displaystyle", "textstyle", "nonumber", "notag", "bf", "rm", "big", "Big", "bigg", "Bigg",
    "bigl", "bigr", "Bigl", "Bigr", "biggl", "biggr", "Biggl", "Biggr", "enspace", "thinspace",
];

/// Commands that are dropped with their argument.
const DROPPED: &[&str] = &["label", "tag", "hspace", "vspace", "phantom", "color"];

impl Lexer<'_> {
    pub(super) fn command(&mut self) -> Result<(), Fault> {
        self.at += 1;
        let name = self.eat_while(|c| c.is_ascii_alphabetic());
        match name {
            "" => return self.symbol_command(),
            "begin" => return self.begin(),
            "end" => {
                self.eat_while(|c| c == ' ');
                self.skip_bracketed();
                return self.close(Some(Bracket::Other));
            }
            "left" | "right" => return self.delimiter(name == "left"),
            "langle" => return self.open(Bracket::Angle, BracketRole::Plain),
            "rangle" => return self.close(Some(Bracket::Angle)),
            "lbrace" => return self.open(Bracket::Curly, BracketRole::Plain),
            "rbrace" => return self.close(Some(Bracket::Curly)),
            "mathbb" | "R" | "Reals" => {
                if name == "mathbb" && self.eat(" ") {
                    self.eat_while(char::is_alphabetic);
                }
                self.skip_bracketed();
                self.push(Kind::Set);
            }
            _ if FONTS.contains(&name) && (self.eat("{") || self.eat(" {")) => {
                return self.open(Bracket::Curly, BracketRole::Silent);
            }
            _ if FONTS.contains(&name) || LAYOUT.contains(&name) => {}
            _ if DROPPED.contains(&name) => {
                self.eat_while(|c| c == ' ');
                self.skip_bracketed();
            }
            _ => self.push(token(name).ok_or_else(|| self.unknown_command())?),
        }
        Ok(())
    }

    /// The braces of `{\bf x}` only bound a font.
    pub(super) fn brace_role(&self) -> BracketRole {
        let sets_font = ["\\bf ", "\\rm "].iter().any(|font| self.rest().starts_with(font));
        if sets_font { BracketRole::Silent } else { BracketRole::Plain }
    }

    fn unknown_command(&self) -> Fault {
        let command = quoted(&self.text[self.start..self.at]);
        self.fault(
            format!("the command {command} is not read"),
            "write this part as a plain formula",
        )
    }

    fn symbol_command(&mut self) -> Result<(), Fault> {
        let Some(c) = self.rest().chars().next() else { return Err(self.unknown_command()) };
        if c == '\n' || c == '\r' {
            self.join_next_line();
            return Ok(());
        }
        self.at += c.len_utf8();
        match c {
            ',' | ';' | ':' | '!' | ' ' => self.spaced = true,
            '\\' => self.row_end(),
            '{' => self.open(Bracket::Curly, BracketRole::Plain)?,
            '}' => self.close(Some(Bracket::Curly))?,
            '[' if self.named_character() => {}
            '[' | ']' | '(' | ')' => self.push(Kind::Semicolon),
            _ => return Err(self.unknown_command()),
        }
        Ok(())
    }

    /// Mathematica's `\[Theta]`, after the bracket.
    fn named_character(&mut self) -> bool {
        let after = self.rest().trim_start_matches(|c: char| c.is_ascii_alphabetic());
        let name = &self.rest()[..self.rest().len() - after.len()];
        let letter = name.strip_prefix("Curly").unwrap_or(name).to_lowercase();
        let word = match name {
            _ if !after.starts_with(']') => return false,
            "ExponentialE" => "E",
            "Degree" | "Infinity" => name,
            _ if is_greek(&letter) => &letter,
            _ => return false,
        };
        self.at += name.len() + 1;
        self.push(Kind::Word(word.into()));
        true
    }

    /// The bracket after `\left` or `\right`. Any kind closes any other, as in `\left\{ … \right.`.
    fn delimiter(&mut self, opens: bool) -> Result<(), Fault> {
        const DELIMITERS: [&str; 13] = [
            "(", ")", "[", "]", "\\{", "\\}", "<", ">", ".", "\\langle", "\\rangle", "\\lbrace",
            "\\rbrace",
        ];
        self.eat_while(char::is_whitespace);
        if !DELIMITERS.iter().any(|delimiter| self.eat(delimiter)) {
            return Err(if self.eat("|") { self.stray('|') } else { self.unknown_command() });
        }
        if opens { self.open(Bracket::Other, BracketRole::Plain) } else { self.close(None) }
    }

    fn begin(&mut self) -> Result<(), Fault> {
        self.eat_while(|c| c == ' ');
        let start = self.at;
        self.skip_bracketed();
        let name = &self.text[start..self.at];
        if name == "{array}" || name.contains("at}") || name.contains("at*}") {
            self.eat_while(|c| c == ' ');
            self.skip_bracketed();
        }
        self.open(
            Bracket::Other,
            if name.contains("matrix") { BracketRole::Matrix } else { BracketRole::Plain },
        )
    }

    /// After `\\`, which may carry a length as in `\\[2pt]`.
    fn row_end(&mut self) {
        let length = self.rest().strip_prefix('[');
        let unit = length
            .map(|rest| rest.trim_start_matches(|c: char| c.is_ascii_digit() || ".-".contains(c)));
        if unit.is_some_and(|unit| {
            ["pt]", "mm]", "cm]", "ex]", "em]"].iter().any(|end| unit.starts_with(end))
        }) {
            self.skip_bracketed();
        }
        self.push(if self.role() == Some(BracketRole::Matrix) {
            Kind::Semicolon
        } else {
            Kind::Break
        });
    }

    /// After `&`, which parts the entries of a matrix and elsewhere only aligns.
    pub(super) fn cell_end(&mut self) {
        let aligns = self.rest().trim_start().starts_with('=') || !self.follows_operand();
        self.push(if self.role() == Some(BracketRole::Matrix) && !aligns {
            Kind::Comma
        } else {
            Kind::Break
        });
    }
}

fn token(command: &str) -> Option<Kind> {
    let letter = command.strip_prefix("var").unwrap_or(command);
    Some(match command {
        "frac" | "dfrac" | "tfrac" | "cfrac" | "nicefrac" => Kind::Fraction,
        "sqrt" => Kind::Root,
        "over" => Kind::Over,
        "cdot" | "times" | "ast" => Kind::Times,
        "div" => Kind::Divide,
        "mapsto" | "longmapsto" | "to" | "rightarrow" | "longrightarrow" => Kind::Arrow,
        "coloneqq" | "equiv" => Kind::Assign,
        "colon" => Kind::Colon,
        "in" => Kind::In,
        "le" | "leq" | "leqslant" | "lt" => Kind::Less,
        "ge" | "geq" | "geqslant" | "gt" | "ne" | "neq" => Kind::Greater,
        "quad" | "qquad" | "cr" | "newline" => Kind::Break,
        "ldots" | "dots" => Kind::Dots,
        "degree" => Kind::Degree,
        "infty" => Kind::Word("infinity".into()),
        "top" | "intercal" => Kind::Word("T".into()),
        "imath" | "jmath" => Kind::Word(command[..1].into()),
        _ if is_greek(letter) => Kind::Word(letter.into()),
        _ => Kind::Function(Function::spelt(command)?),
    })
}
