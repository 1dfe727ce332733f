//! The answer that a library expects of a curve.

use std::fmt;

use unicode_normalization::UnicodeNormalization;

use crate::group::PointGroup;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Expect {
    Point,
    Line,
    Circle,
    Group(PointGroup),
}

impl Expect {
    /// Reads any letter case, and subscripts as in `C₂ᵥ` or `C_{2v}`.
    pub(super) fn parse(text: &str) -> Option<Self> {
        let letters = text.nfkc().filter(|c| !c.is_whitespace() && !"_{}$".contains(*c));
        let name: String = letters.flat_map(char::to_lowercase).collect();
        match name.as_str() {
            "point" => Some(Self::Point),
            "line" => Some(Self::Line),
            "circle" => Some(Self::Circle),
            _ => name.parse().ok().map(Self::Group),
        }
    }
}

impl fmt::Display for Expect {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Point => out.write_str("point"),
            Self::Line => out.write_str("line"),
            Self::Circle => out.write_str("circle"),
            Self::Group(group) => group.fmt(out),
        }
    }
}
