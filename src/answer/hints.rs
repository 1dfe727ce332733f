//! Hints at symmetry that the user did not ask about. They are slow, so they follow the answer.

use super::{Answer, Geometry};
use crate::algebra::decided;
use crate::group::ProjectiveGroup;
use crate::measure::DEFAULT_TOLERANCE;

impl Answer {
    /// The affine and projective groups of an exact curve, each if it is larger than the one
    /// before.
    pub(crate) fn larger_groups(&self) -> Vec<(Geometry, &ProjectiveGroup)> {
        let applies = self.has_exact_steps() && self.free_values().is_empty();
        let Some(analysis) = self.analysis().filter(|_| applies) else { return Vec::new() };
        let mut order = self.headline().order();
        let if_larger = |geometry| {
            let group = decided(|| analysis.projective_group(geometry)).ok()?;
            (std::mem::replace(&mut order, group.order()) != order).then_some((geometry, group))
        };
        [Geometry::Affine, Geometry::Projective].into_iter().filter_map(if_larger).collect()
    }

    /// The measurement of an exact curve or piece with decimals, if that finds a larger group.
    pub(crate) fn nearly_more_symmetric(&self) -> Option<Self> {
        let applies = self.has_exact_steps() && self.reading()?.has_decimals;
        let whole = self.analysis()?.group().filter(|_| applies)?;
        let order = self.piece().map_or(whole, |piece| piece.group).order();
        let measured = self.measured(DEFAULT_TOLERANCE).ok()?;
        measured.headline().class.order().is_none_or(|nearly| nearly > order).then_some(measured)
    }
}
