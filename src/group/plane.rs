//! The groups of plane curves within their plane.

use std::fmt;

use super::{Family, PointGroup};

/// The rotations of a plane curve, and perhaps as many mirror lines. It displays as `C3` or `D3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct PlaneGroup {
    fold: usize,
    has_mirrors: bool,
}

impl PlaneGroup {
    /// The number of rotations, with the identity.
    pub(crate) fn fold(self) -> usize {
        self.fold
    }

    pub(crate) fn has_mirrors(self) -> bool {
        self.has_mirrors
    }

    pub(crate) fn order(self) -> usize {
        if self.has_mirrors { 2 * self.fold } else { self.fold }
    }
}

impl PointGroup {
    /// What the group of a plane curve does within that plane: the inverse of
    /// [`of_plane_curve`](Self::of_plane_curve).
    pub(crate) fn in_plane(self) -> PlaneGroup {
        PlaneGroup {
            // The half-turn of C2v is about a line in the plane.
            fold: if self.family() == Family::Cnv { 1 } else { self.fold() },
            has_mirrors: self.family() != Family::Cnh,
        }
    }
}

impl fmt::Display for PlaneGroup {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&format!("{}{}", if self.has_mirrors { 'D' } else { 'C' }, self.fold))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_plane_group_is_recovered_from_its_group_in_space() {
        for (fold, has_mirrors) in (1..=4).flat_map(|fold| [(fold, false), (fold, true)]) {
            let in_space = PointGroup::of_plane_curve(fold, has_mirrors);
            assert_eq!(in_space.in_plane(), PlaneGroup { fold, has_mirrors });
            assert_eq!(2 * in_space.in_plane().order(), in_space.order());
        }
        assert_eq!(PointGroup::of_plane_curve(1, true).in_plane().to_string(), "D1");
    }
}
