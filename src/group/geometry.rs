//! The geometries in which symmetries are sought, and the relations that they give between curves.

use std::fmt;

/// Which maps of space count as symmetries.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Geometry {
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

/// How two curves stand to each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Congruent,
    Similar,
    /// By an affine or a projective map.
    Equivalent,
    Different,
}
