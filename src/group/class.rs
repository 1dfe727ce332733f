//! The answer for a curve in one word.

use std::fmt;

use super::{Family, PlaneGroup, PointGroup, ProjectiveGroup};

/// The group of a curve, or what the curve is if that group is infinite.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    Point,
    Line,
    Circle,
    Group(PointGroup),
    /// The affine or projective group Zn.
    Cyclic(usize),
    /// The affine or projective group Dihn.
    Dihedral(usize),
    Continuous,
}

impl Class {
    pub(crate) fn order(self) -> Option<usize> {
        match self {
            Self::Group(group) => Some(group.order()),
            Self::Cyclic(turns) => Some(turns),
            Self::Dihedral(turns) => Some(2 * turns),
            Self::Point | Self::Line | Self::Circle | Self::Continuous => None,
        }
    }

    /// The group of a plane curve within its plane. A measured curve can be flat within the
    /// tolerance, and its group still lack the mirror in that plane.
    pub(crate) fn in_plane(self) -> Option<PlaneGroup> {
        let Self::Group(group) = self else { return None };
        let has_mirror = matches!(
            (group.family(), group.fold()),
            (Family::Cnh | Family::Dnh, _) | (Family::Cnv, 2)
        );
        has_mirror.then(|| group.in_plane())
    }
}

impl fmt::Display for Class {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Point => out.pad("point"),
            Self::Line => out.pad("line"),
            Self::Circle => out.pad("circle"),
            Self::Group(group) => group.fmt(out),
            Self::Cyclic(turns) => ProjectiveGroup::Cyclic(turns).fmt(out),
            Self::Dihedral(turns) => ProjectiveGroup::Dihedral(turns).fmt(out),
            Self::Continuous => out.pad("continuous"),
        }
    }
}
