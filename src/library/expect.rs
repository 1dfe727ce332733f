//! The answer that a library expects of a curve.

use std::fmt;

use unicode_normalization::UnicodeNormalization;

use crate::group::PointGroup;

const HELP: &str = "expect a group such as C1, Cs, Ci, C3, C2v, C2h, S4, D3, D2h or D2d; or point, \
                    line or circle";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Expect {
    Point,
    Line,
    Circle,
    Group(PointGroup),
}

impl Expect {
    /// Reads any letter case, and subscripts as in `C₂ᵥ` or `C_{2v}`.
    pub(super) fn parse(text: &str) -> Result<Self, [&'static str; 2]> {
        let letters = text.nfkc().filter(|c| !c.is_whitespace() && !"_{}$".contains(*c));
        let name: String = letters.flat_map(char::to_lowercase).collect();
        match name.as_str() {
            "point" => Ok(Self::Point),
            "line" => Ok(Self::Line),
            "circle" => Ok(Self::Circle),
            _ => name
                .parse()
                .map(Self::Group)
                .or(Err(["is not an answer that a curve can have", HELP])),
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
