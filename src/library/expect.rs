//! The answer that a library expects of a curve.

use std::fmt;

use unicode_normalization::UnicodeNormalization;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Expect {
    Point,
    Line,
    Circle,
    /// A well-formed Schoenflies name, such as `C2v`.
    Group(String),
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
            "cs" | "ci" => Some(Self::Group(name.replacen('c', "C", 1))),
            _ => Self::axial(&name),
        }
    }

    fn axial(name: &str) -> Option<Self> {
        let (family, rest) = name.split_at_checked(1)?;
        let suffix = rest.trim_start_matches(|c: char| c.is_ascii_digit());
        let fold: u32 = rest[..rest.len() - suffix.len()].parse().ok()?;
        let exists = match (family, suffix) {
            ("c", "" | "v" | "h") | ("d", "" | "h" | "d") => true,
            ("s", "") => fold.is_multiple_of(2),
            _ => false,
        };
        (exists && fold > 0)
            .then(|| Self::Group(format!("{}{fold}{suffix}", family.to_uppercase())))
    }
}

impl fmt::Display for Expect {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::Point => "point",
            Self::Line => "line",
            Self::Circle => "circle",
            Self::Group(name) => name,
        })
    }
}
