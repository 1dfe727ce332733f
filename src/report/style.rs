//! The notation that a report is written in, and our own prose in each notation.

use super::glyphs;

/// The alphabet and syntax of formulas.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notation {
    /// `2t² − √3/2`
    Unicode,
    /// `2*t^2 - sqrt(3)/2`, which other programs read.
    Ascii,
    /// Formulas are for math mode, and sentences for text mode.
    Latex,
}

/// How numbers are written. Exact ones never have a decimal point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Digits {
    Exact,
    Decimal,
    /// Exact where that is short and does not name ξ, and decimal elsewhere.
    Brief,
}

/// How values are put into words and formulas.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Style {
    pub(crate) notation: Notation,
    pub(crate) digits: Digits,
}

impl Style {
    pub(crate) const UNICODE: Self = Self { notation: Notation::Unicode, digits: Digits::Exact };
    pub(crate) const ASCII: Self = Self { notation: Notation::Ascii, digits: Digits::Exact };
    pub(crate) const LATEX: Self = Self { notation: Notation::Latex, digits: Digits::Exact };

    pub(crate) fn exact(self) -> Self {
        Self { digits: Digits::Exact, ..self }
    }

    pub(crate) fn decimal(self) -> Self {
        Self { digits: Digits::Decimal, ..self }
    }

    pub(crate) fn brief(self) -> Self {
        Self { digits: Digits::Brief, ..self }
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

    /// The one of three spellings that belongs to this notation.
    pub(super) fn pick<T>(self, unicode: T, ascii: T, latex: T) -> T {
        match self.notation {
            Notation::Unicode => unicode,
            Notation::Ascii => ascii,
            Notation::Latex => latex,
        }
    }

    pub(super) fn minus(self) -> &'static str {
        self.pick("−", "-", "-")
    }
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
