//! A few symmetries from which all the others follow, and the point that they all fix.

use super::{Answer, Map, Motion};
use crate::algebra::{Number, Surd, ratio};
use crate::group::{Class, Family, Kind, PointGroup};
use crate::symm::{Phi, Symmetry};

impl Answer {
    /// The indices of at most three of the [listed maps](Self::listed_maps) that generate them all.
    pub(crate) fn generators(&self) -> Vec<usize> {
        let maps = self.listed_maps();
        let mut chosen = match self.headline().class {
            Class::Group(group) => of_point_group(group, maps).to_vec(),
            _ => {
                let reverses = |map: &Map| map.phi().is_some_and(Phi::is_flip);
                vec![of_highest_order(maps, |_| true), maps.iter().position(reverses)]
            }
        };
        chosen.sort_unstable();
        chosen.dedup();
        chosen.into_iter().flatten().collect()
    }

    /// The mean of the origin's images, which every symmetry fixes, if it has a closed form.
    pub(crate) fn centre(&self) -> Option<[Number; 3]> {
        let symmetries = self.analysis()?.symmetries();
        let share = ratio(1.into(), symmetries.len().max(1).into());
        let mean = |axis: usize| {
            let add = |sum: Surd, symmetry: &Symmetry| {
                Some(&sum + symmetry.translation()[axis].as_surd()?)
            };
            Some(symmetries.iter().try_fold(Surd::default(), add)?.scale(&share).into())
        };
        Some([mean(0)?, mean(1)?, mean(2)?])
    }
}

/// The first map of the highest order among those that pass a test. The identity is left out.
fn of_highest_order(maps: &[Map], passes: impl Fn(&Map) -> bool) -> Option<usize> {
    (1..maps.len())
        .rev()
        .filter(|&index| passes(&maps[index]))
        .max_by_key(|&index| maps[index].order())
}

/// The least turn about the main axis, a half-turn across that axis, and a mirror, as far as the
/// maps have them. In S2n and Dnd that turn is a rotatory reflection, and gives the mirrors too.
fn of_point_group(group: PointGroup, maps: &[Map]) -> [Option<usize>; 3] {
    let is_rotatory = matches!(group.family(), Family::S2n | Family::Dnd);
    let main = of_highest_order(maps, |map| (map.det() < 0) == is_rotatory);
    let axis = main.and_then(|index| maps[index].motion()?.direction.as_ref());
    let is_across =
        |map: &Map| map.motion().zip(axis).is_some_and(|(own, axis)| own.runs_across(axis));
    let simplest = |passes: &dyn Fn(&Map) -> bool| {
        let indices = (0..maps.len()).filter(|&index| passes(&maps[index]));
        indices.min_by_key(|&index| maps[index].motion().map(Motion::complexity))
    };
    let across = simplest(&|map| map.kind() == Some(Kind::HalfTurn) && is_across(map));
    let mirror = simplest(&|map| map.kind() == Some(Kind::Reflection) && !is_rotatory);
    [main, across, mirror]
}
