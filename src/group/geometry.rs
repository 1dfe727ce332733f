//! The geometries in which symmetries are sought.

use std::fmt;
use std::str::FromStr;

/// Which maps of space count as symmetries.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Geometry {
    /// Isometries, and between two curves similarities.
    #[default]
    Euclidean,
    /// Invertible linear maps with a translation.
    Affine,
    /// Maps that take lines to lines, and may move the plane at infinity.
    Projective,
}

impl Geometry {
    /// From the narrowest to the widest.
    pub(crate) const ALL: [Self; 3] = [Self::Euclidean, Self::Affine, Self::Projective];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Euclidean => "euclidean",
            Self::Affine => "affine",
            Self::Projective => "projective",
        }
    }
}

impl fmt::Display for Geometry {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(self.name())
    }
}

/// The text names no geometry.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("not one of euclidean, affine, projective")]
#[non_exhaustive]
pub struct UnknownGeometry;

impl FromStr for Geometry {
    type Err = UnknownGeometry;

    fn from_str(text: &str) -> Result<Self, UnknownGeometry> {
        let is_meant = |geometry: &Self| geometry.name().eq_ignore_ascii_case(text.trim());
        Self::ALL.into_iter().find(is_meant).ok_or(UnknownGeometry)
    }
}
