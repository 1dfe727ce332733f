//! The tokens that every notation is reduced to.

use std::rc::Rc;

use super::vocabulary::Callee;
use crate::algebra::Function;
use crate::diagnostic::Span;

pub(super) type Name = Rc<str>;

#[derive(Clone, PartialEq, Eq)]
pub(super) enum Kind {
    /// Digits, perhaps with a point and an exponent after `e`.
    Number(Rc<str>),
    Word(Name),
    Function(Function),
    Callee(Callee),
    /// A string in quotes.
    Text,
    Plus,
    Minus,
    Times,
    Divide,
    Caret,
    /// TeX's `\over`.
    Over,
    /// TeX's `\frac`.
    Fraction,
    /// `\sqrt` or `√`.
    Root,
    Degree,
    Prime,
    /// The `.T` of a matrix.
    Transposed,
    Open(Bracket),
    Close,
    Comma,
    Semicolon,
    /// The end of a line, which a formula may run over.
    Break,
    Assign,
    Colon,
    Arrow,
    /// The `..` of a range.
    Dots,
    /// `<` or `≤`.
    Less,
    /// `>`, `≥` or `≠`.
    Greater,
    In,
    /// A set of numbers, such as `ℝ`.
    Set,
    /// Starts definitions that follow their use.
    Where,
    /// Python's `lambda`, or MATLAB's `@`.
    Lambda,
    Def,
    Return,
    End,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Bracket {
    Round,
    Square,
    Curly,
    Angle,
    /// A LaTeX environment, or `\left`.
    Other,
}

#[derive(Clone)]
pub(super) struct Token {
    pub(super) kind: Kind,
    pub(super) span: Span,
    /// Whether space comes before it.
    pub(super) spaced: bool,
    /// Whether it is a LaTeX command.
    pub(super) tex: bool,
}

impl Kind {
    pub(super) fn ends_operand(&self) -> bool {
        use Kind::*;
        matches!(self, Number(_) | Word(_) | Text | Close | Degree | Prime | Transposed | Set)
    }

    pub(super) fn starts_operand(&self) -> bool {
        use Kind::*;
        matches!(self, Number(_) | Word(_) | Function(_) | Callee(_) | Fraction | Root | Open(_))
    }

    pub(super) fn is_separator(&self) -> bool {
        matches!(self, Self::Comma | Self::Semicolon | Self::Break)
    }

    pub(super) fn is_sign(&self) -> bool {
        matches!(self, Self::Plus | Self::Minus)
    }

    pub(super) fn is_comparison(&self) -> bool {
        matches!(self, Self::Less | Self::Greater | Self::In)
    }
}

/// The kind of a token, and `End` past the last.
pub(super) fn kind_at(tokens: &[Token], at: usize) -> &Kind {
    tokens.get(at).map_or(&Kind::End, |token| &token.kind)
}
