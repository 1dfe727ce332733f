//! Affine and projective groups in words.

use super::CurveWords;
use crate::algebra::{Expr, Symbol};
use crate::answer::Geometry;
use crate::group::ProjectiveGroup;

impl CurveWords<'_> {
    /// Tells of an affine or projective group that is larger than the Euclidean one. It is slow.
    pub(crate) fn larger_group(self) -> Option<String> {
        let clause = |(geometry, group): (Geometry, &ProjectiveGroup)| match group.order() {
            Some(order) => {
                format!("{geometry} group is {}, of order {order}", self.style.group_name(group))
            }
            None => format!("{geometry} group is continuous"),
        };
        let clauses: Vec<_> = self.answer.larger_groups().into_iter().map(clause).collect();
        (!clauses.is_empty())
            .then(|| self.style.prose(&format!("Its {}.", clauses.join(", and its "))))
    }

    pub(super) fn projective_verdict(self, group: &ProjectiveGroup) -> String {
        let (title, adjective) = match self.answer.geometry() {
            Geometry::Affine => ("Affine", "an affine"),
            _ => ("Projective", "a projective"),
        };
        let parts = match group {
            ProjectiveGroup::Continuous(monomial) => {
                let in_t = |part: &Expr| part.clone().substituted(Symbol::T, &Expr::name("t"));
                let form = self.style.tuple(&Vec::from_iter(monomial.form.iter().map(in_t)));
                let dimension = monomial.dimension;
                return format!(
                    "{title} group continuous, of dimension {dimension}: the curve is {adjective} image of ${form}$."
                );
            }
            ProjectiveGroup::Cyclic(1) => "no symmetry but the identity".into(),
            ProjectiveGroup::Cyclic(2) => "one involution".into(),
            ProjectiveGroup::Cyclic(_) => "the powers of one map".into(),
            ProjectiveGroup::Dihedral(2) => "three involutions that commute".into(),
            ProjectiveGroup::Dihedral(turns) => {
                format!(
                    "the powers of a map of order {turns}, and {turns} involutions that reverse the curve"
                )
            }
        };
        let (name, order) = (self.style.group_name(group), group.order().unwrap_or(1));
        format!("{title} group {name}, order {order}: {parts}.")
    }

    /// How an affine or projective group stands to the Euclidean one.
    pub(super) fn isometries(self) -> Option<String> {
        let (order, group) =
            (self.answer.projective_group()?.order(), self.answer.analysis()?.group()?);
        let (style, flat) = (self.style, group.in_plane());
        let (name, isometries) = match self.answer.is_planar() {
            true => (format!("plane group {}", style.group_name(flat)), flat.order()),
            false => (format!("group {}", style.group_name(group)), group.order()),
        };
        match isometries {
            _ if order == Some(1) => None,
            _ if order == Some(isometries) => {
                Some(format!("All of its maps are isometries: they form the {name}."))
            }
            1 => Some("Only the identity is an isometry.".into()),
            _ => Some(format!("{isometries} of its maps are isometries: they form the {name}.")),
        }
    }
}
