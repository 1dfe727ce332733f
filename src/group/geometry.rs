//! The geometries, and the groups of affine and projective symmetries.

use std::fmt;
use std::str::FromStr;

use crate::algebra::Expr;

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

/// The real affine or projective maps of a curve's own span that take the curve to itself.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum ProjectiveGroup {
    /// Zn, of order n.
    Cyclic(usize),
    /// Dihn, of order 2n, for n ≥ 2.
    Dihedral(usize),
    Continuous(Monomial),
}

/// A curve whose coordinates are powers of one real or complex parameter, up to a map of the
/// geometry. Scaling that parameter is then a symmetry.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Monomial {
    /// The dimension of the group: 1, 2 or 3.
    pub(crate) dimension: usize,
    /// The coordinates of the standard curve, as formulas in t.
    pub(crate) form: Vec<Expr>,
}

impl ProjectiveGroup {
    /// The group with so many maps that keep the curve's direction, and perhaps as many that
    /// reverse it.
    pub(crate) fn finite(turns: usize, has_flips: bool) -> Self {
        match (turns, has_flips) {
            (_, false) => Self::Cyclic(turns),
            (1, true) => Self::Cyclic(2),
            (_, true) => Self::Dihedral(turns),
        }
    }

    /// The number of maps, if it is finite.
    pub(crate) fn order(&self) -> Option<usize> {
        match self {
            Self::Cyclic(turns) => Some(*turns),
            Self::Dihedral(turns) => Some(2 * turns),
            Self::Continuous(_) => None,
        }
    }
}

impl fmt::Display for ProjectiveGroup {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&match self {
            Self::Cyclic(turns) => format!("Z{turns}"),
            Self::Dihedral(turns) => format!("Dih{turns}"),
            Self::Continuous(_) => "continuous".to_owned(),
        })
    }
}
