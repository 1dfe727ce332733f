//! A proposed place for the group Dnh, and the subgroups that it offers.

use std::cmp::Reverse;
use std::f64::consts::PI;

use glam::DVec3;
use num_integer::Integer;

use crate::group::Turn;
use crate::measure::frame::{Frame, PrismElement, Subgroup};
use crate::measure::orthogonal::Spread;

/// Centres and axes that differ by less would be fitted to the same place.
const SAME_PLACE: f64 = 0.03;
/// A prism with a higher fold does not stand in for a D2h: among so many flips, the one that the
/// smaller prism points at could be overlooked.
const FEW_FLIPS: usize = 8;

#[derive(Clone, Copy, Debug)]
pub(in crate::measure) struct Prism {
    pub(in crate::measure) frame: Frame,
    /// The fold is even, so that the axis of a flip may be that of a half-turn or of a mirror.
    fold: usize,
}

impl Prism {
    /// Without the axis of a flip, the x-axis is that of the widest spread.
    pub(super) fn about(axis: DVec3, fold: usize, flip: Option<DVec3>, spread: &Spread) -> Self {
        let frame =
            Frame::new(spread.centre, axis, flip.unwrap_or_else(|| spread.widest_across(axis)));
        // The three axes of D2h are alike, and a flat curve wants its normal as the main one.
        let height = |frame: &Frame| spread.along(frame.axes.z_axis);
        let lowest = with_each_main_axis(frame).min_by(|a, b| height(a).total_cmp(&height(b)));
        Self { frame: lowest.filter(|_| fold == 2).unwrap_or(frame), fold: fold.lcm(&2) }
    }

    pub(super) fn is_d2h(&self) -> bool {
        self.fold == 2
    }

    /// The prisms without those whose group lies within another's.
    pub(super) fn distinct(mut prisms: Vec<Self>) -> Vec<Self> {
        prisms.sort_by_key(|prism| Reverse(prism.fold));
        let mut kept: Vec<Self> = Vec::new();
        for prism in prisms {
            if !kept.iter().any(|larger| larger.contains(&prism)) {
                kept.push(prism);
            }
        }
        kept
    }

    fn contains(&self, other: &Self) -> bool {
        let is_aligned = |frame: Frame| {
            let axes = self.frame.axes.transpose() * frame.axes;
            let step = PI / self.fold as f64;
            let steps = axes.x_axis.y.atan2(axes.x_axis.x) / step;
            axes.z_axis.truncate().length() < SAME_PLACE
                && (steps - steps.round()).abs() < (SAME_PLACE / step).min(0.1)
        };
        (other.fold > 2 || self.fold <= FEW_FLIPS)
            && self.fold.is_multiple_of(other.fold)
            && self.frame.centre.distance(other.frame.centre) < SAME_PLACE
            && with_each_main_axis(other.frame)
                .take(if other.fold == 2 { 3 } else { 1 })
                .any(is_aligned)
    }

    /// The subgroups, each with the first of the [`flips`](Self::flips) if it has any.
    pub(in crate::measure) fn subgroups(&self) -> impl Iterator<Item = Subgroup> + use<> {
        let whole = self.fold;
        (1..=whole).filter(move |&fold| whole.is_multiple_of(fold)).flat_map(|fold| {
            let mirrorings = [(false, true), (false, false), (true, false)].into_iter();
            let mirrorings =
                mirrorings.filter(move |&(turn_mirrors, _)| !turn_mirrors || fold % 2 == 0);
            mirrorings.flat_map(move |(turn_mirrors, has_mirror)| {
                let flips = [None, Some(PrismElement { flips: true, ..PrismElement::IDENTITY })];
                flips.map(|flip| Subgroup { fold, turn_mirrors, flip, has_mirror })
            })
        })
    }

    /// One flip for each way to add flips to the other generators of a subgroup.
    pub(in crate::measure) fn flips(
        &self,
        subgroup: Subgroup,
    ) -> impl Iterator<Item = PrismElement> + use<> {
        let (whole, ways) = (self.fold, if subgroup.has_mirror { 1 } else { 2 });
        (0..ways * whole / subgroup.fold).map(move |index| PrismElement {
            turn: Turn::new(index / ways, whole),
            flips: true,
            mirrors: index % ways == 1,
        })
    }
}

/// The frame itself, and then with its x-axis and its y-axis as the main one.
fn with_each_main_axis(frame: Frame) -> impl Iterator<Item = Frame> {
    let [x, y, z] = [0, 1, 2].map(|axis| frame.axes.col(axis));
    [(z, x), (x, y), (y, z)]
        .into_iter()
        .map(move |(main, first)| Frame::new(frame.centre, main, first))
}
