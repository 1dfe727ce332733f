//! An answer in a word, and whether it is the one that its library expects.

use std::fmt;

use super::{Answer, Finding};
use crate::group::{Class, PlaneGroup, ProjectiveGroup};
use crate::symm::Shape;

/// What a list keeps of an answer. It displays as `D3`, `≈C2v`, `circle` or `Dih3`, and for a plane
/// curve as its plane group.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Headline {
    pub(crate) class: Class,
    /// The degree of the algebraic curve, for an exact one.
    pub(crate) degree: Option<usize>,
    pub(crate) is_planar: bool,
    pub(crate) is_measured: bool,
    /// Whether the answer contradicts its entry's `expect`.
    pub(crate) is_unexpected: bool,
}

impl Headline {
    pub(crate) fn plane_group(self) -> Option<PlaneGroup> {
        self.class.in_plane().filter(|_| self.is_planar)
    }

    /// The order of the group that is shown, if it is finite.
    pub(crate) fn order(self) -> Option<usize> {
        self.plane_group().map(PlaneGroup::order).or(self.class.order())
    }

    /// Whether a word names the group in space or in the plane, in any letter case.
    pub(crate) fn is_named(self, word: &str) -> bool {
        let spells = |name: &dyn fmt::Display| name.to_string().eq_ignore_ascii_case(word);
        spells(&self.class)
            || self.plane_group().is_some_and(|group| spells(&group))
            || word.parse().is_ok_and(|group| self.class == Class::Group(group))
    }
}

impl Answer {
    pub(crate) fn headline(&self) -> Headline {
        let class = match (&self.0.finding, self.projective_group()) {
            (Finding::Measured(measurement), _) => measurement.rung().class(),
            (_, Some(ProjectiveGroup::Cyclic(turns))) => Class::Cyclic(*turns),
            (_, Some(ProjectiveGroup::Dihedral(turns))) => Class::Dihedral(*turns),
            (_, Some(ProjectiveGroup::Continuous(_))) => Class::Continuous,
            (Finding::Proved(_, analysis), None) => match analysis.shape() {
                Shape::Point { .. } => Class::Point,
                Shape::Line { .. } => Class::Line,
                Shape::Circle { .. } => Class::Circle,
                Shape::General(group) => Class::Group(*group),
            },
        };
        // `expect` names a Euclidean group, and says nothing of the others.
        let expected = self.entry().expect().filter(|_| self.projective_group().is_none());
        Headline {
            class,
            degree: self.analysis().map(|analysis| analysis.algebraic_degree()),
            is_planar: self.is_planar(),
            is_measured: self.measurement().is_some(),
            is_unexpected: expected.is_some_and(|expected| class != expected),
        }
    }

    /// What is wrong with the entry's `expect`, if anything.
    pub(crate) fn contradiction(&self) -> Option<String> {
        let expected = self.entry().expect()?;
        let Headline { class, is_planar, is_unexpected, .. } = self.headline();
        let found = match class {
            _ if !is_unexpected => return None,
            Class::Group(_) if is_planar => {
                format!("its group in space, with the mirror in its own plane, is {class}")
            }
            Class::Group(_) => format!("its group is {class}"),
            _ => format!("it is a {class}"),
        };
        let within = self.measurement().map(|found| format!(" within {}", found.tolerance()));
        Some(format!("`expect` says {expected}, but {found}{}", within.unwrap_or_default()))
    }
}

impl fmt::Display for Headline {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mark = if self.is_measured { "≈" } else { "" };
        match self.plane_group() {
            Some(group) => out.pad(&format!("{mark}{group}")),
            None => out.pad(&format!("{mark}{}", self.class)),
        }
    }
}
