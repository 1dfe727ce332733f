//! The notation that a report is written in, and our own prose in each notation.

use super::escape::latex_text;
use super::{Block, printable};
use crate::algebra::expr::{Notation, Printer, glyphs};
use crate::algebra::{Expr, Symbol};
use crate::answer::Answer;

/// How numbers are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Digits {
    Exact,
    Decimal,
    /// Exact where that is short and does not name ξ, and decimal elsewhere.
    Brief,
    /// Decimals that were never exact.
    Measured,
}

/// How values are put into words and formulas.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Style {
    pub(crate) notation: Notation,
    pub(crate) digits: Digits,
    /// What the paper's t and s are called.
    pub(super) letters: [char; 2],
}

impl Style {
    pub(crate) const UNICODE: Self = Self {
        notation: Notation::Unicode,
        digits: Digits::Exact,
        letters: Printer::USUAL_LETTERS,
    };
    pub(crate) const ASCII: Self = Self { notation: Notation::Ascii, ..Self::UNICODE };
    pub(crate) const LATEX: Self = Self { notation: Notation::Latex, ..Self::UNICODE };

    pub(crate) fn exact(self) -> Self {
        Self { digits: Digits::Exact, ..self }
    }

    pub(crate) fn decimal(self) -> Self {
        Self { digits: Digits::Decimal, ..self }
    }

    /// The style for a short line. A style that rounds already stays as it is.
    pub(crate) fn brief(self) -> Self {
        if self.digits == Digits::Exact { Self { digits: Digits::Brief, ..self } } else { self }
    }

    pub(crate) fn expr(self, formula: &Expr) -> String {
        let text = Printer::print(formula, self.notation, self.letters);
        if self.notation == Notation::Ascii && !text.is_ascii() { self.text(&text) } else { text }
    }

    pub(crate) fn symbol(self, symbol: Symbol) -> String {
        self.expr(&Expr::Symbol(symbol))
    }

    /// The formula, after a ≈ if it holds a rounded number.
    pub(crate) fn marked(self, formula: &Expr) -> String {
        self.text(if formula.is_rounded() { "≈" } else { "" }) + &self.expr(formula)
    }

    /// "left = right", or "left ≈ right" if either side holds a rounded number.
    pub(super) fn related(self, left: &Expr, right: &Expr) -> String {
        let sign = equals_sign(left.is_rounded() || right.is_rounded());
        format!("{} {} {}", self.expr(left), self.text(sign), self.expr(right))
    }

    /// The block that gives a name its value, with ≈ if that is rounded.
    pub(super) fn equation(self, name: &str, value: &Expr) -> Block {
        match value.is_rounded() {
            true => self.sentence(&format!("${name} ≈ {}$", self.expr(value))),
            false => Block::Equation(self.text(name), self.expr(value)),
        }
    }

    /// The user's own words, made harmless for this notation.
    pub(super) fn quoted(self, text: &str) -> String {
        match self.notation {
            Notation::Latex => latex_text(text),
            Notation::Unicode | Notation::Ascii => self.text(&printable(text)),
        }
    }

    /// Unicode text in this notation. In LaTeX, what is not ASCII must stand in math mode.
    pub(crate) fn text(self, text: &str) -> String {
        match self.notation {
            Notation::Unicode => text.to_owned(),
            Notation::Ascii => glyphs::to_ascii(text),
            Notation::Latex => glyphs::to_latex_math(text),
        }
    }

    /// A sentence of ours, whose formulas stand between dollar signs, in this notation.
    pub(super) fn prose(self, sentence: &str) -> String {
        match self.notation {
            Notation::Latex => self.text(sentence),
            Notation::Unicode | Notation::Ascii => self.text(&sentence.replace('$', "")),
        }
    }

    /// The block of a sentence in [`prose`](Self::prose).
    pub(super) fn sentence(self, sentence: &str) -> Block {
        Block::Sentence(self.prose(sentence))
    }

    /// This style, except that measured numbers are never exact.
    pub(super) fn for_answer(self, answer: &Answer) -> Self {
        if answer.measurement().is_some() {
            Self { digits: Digits::Measured, ..self }
        } else {
            self
        }
    }

    /// The one of three spellings that belongs to this notation.
    pub(super) fn pick<T>(self, unicode: T, ascii: T, latex: T) -> T {
        self.notation.pick(unicode, ascii, latex)
    }
}

pub(super) fn equals_sign(is_rounded: bool) -> &'static str {
    if is_rounded { "≈" } else { "=" }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prose_is_written_once_for_all_notations() {
        let sentence = "so $κ²(t₀) ↦ ξ¹²$ in $G⁺$";
        assert_eq!(Style::UNICODE.prose(sentence), "so κ²(t₀) ↦ ξ¹² in G⁺");
        assert_eq!(Style::ASCII.prose(sentence), "so kappa^2(t0) -> xi^12 in G+");
        let latex = r"so $\kappa ^{2}(t_{0}) \mapsto  \xi ^{12}$ in $G^{+}$";
        assert_eq!(Style::LATEX.prose(sentence), latex);
    }
}
