//! The search for the groups of the ladder, from the largest down. A smaller group counts only if
//! it deviates less than all before it, so most are dismissed at a few points.

use std::cmp::Reverse;

use glam::DVec3;

use super::fit::{CurvePlane, FittedGroup, GroupFit, fit_least_squares, fit_minimax};
use super::frame::{Frame, PrismElement, Subgroup};
use super::propose::Prism;
use super::track::Track;
use crate::group::PointGroup;

/// A smaller group must cut the bound to this share. Noise gives every subgroup a slightly lower
/// one, which tells nothing about the curve.
pub(super) const IMPROVEMENT: f64 = 0.9;
/// One group is fitted in at most this many places.
const PLACES_PER_GROUP: usize = 3;
/// The places are ranked on this many probes.
const RANKING_PROBES: usize = 12;
/// The worst points of this many of the latest fits are kept.
const REMEMBERED: usize = 3;
/// How far a proposed frame may take a point from where the fitted one does, in diameters.
const PROPOSAL_ERROR: f64 = 0.06;

pub(super) struct Search<'a> {
    track: &'a Track,
    plane: Option<CurvePlane>,
    probes: &'a [DVec3],
    /// The prisms, and whether each has been moved to where its largest group fits.
    prisms: Vec<(Prism, bool)>,
    /// Points at which the latest groups were worst.
    hard_points: Vec<DVec3>,
    /// The images of those points, and how far they were off the curve. Such an image may lie in a
    /// gap of the curve, and a symmetry must take it to a place that is as far off.
    gaps: Vec<(DVec3, f64)>,
    ceiling: f64,
}

/// A group that was fitted.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Trial {
    pub(crate) group: PointGroup,
    /// The deviation that the group had to beat: that of a larger group, or the top of the ladder.
    pub(crate) ceiling: f64,
    /// The deviation of the group, if it is below the ceiling.
    pub(crate) deviation: Option<f64>,
}

/// A subgroup of one of the prisms, and how far its generators take a few points off the curve.
#[derive(Clone, Copy)]
struct PlacedSubgroup {
    prism: usize,
    subgroup: Subgroup,
    miss: f64,
}

impl<'a> Search<'a> {
    pub(super) fn new(
        track: &'a Track,
        plane: Option<CurvePlane>,
        probes: &'a [DVec3],
        prisms: Vec<Prism>,
        ceiling: f64,
    ) -> Self {
        let aligned = |mut prism: Prism| {
            prism.frame = plane.map_or(Some(prism.frame), |plane| plane.align(prism.frame))?;
            Some((prism, false))
        };
        let prisms = prisms.into_iter().filter_map(aligned).collect();
        // No probe comes near the ends of an open curve.
        let hard_points = vec![track.at(0.0), track.at(track.length())];
        Self { track, plane, probes, prisms, hard_points, gaps: Vec::new(), ceiling }
    }

    /// Every trial in its order, and the best group of each order that passed. Their bounds fall.
    pub(super) fn run(mut self) -> (Vec<Trial>, Vec<FittedGroup>) {
        let of_prism = |(index, (prism, _)): (usize, &(Prism, bool))| {
            prism.subgroups().map(move |s| (index, s))
        };
        let mut subgroups: Vec<_> = self.prisms.iter().enumerate().flat_map(of_prism).collect();
        subgroups.retain(|(_, subgroup)| match self.plane {
            Some(_) => subgroup.has_mirror && subgroup.order() > 2,
            None => subgroup.order() > 1,
        });
        subgroups.sort_by_key(|(_, subgroup)| Reverse(subgroup.order()));
        let (mut trials, mut groups) = (Vec::<Trial>::new(), Vec::new());
        for alike in subgroups.chunk_by(|a, b| a.1.order() == b.1.order()) {
            if self.track.is_negligible(self.ceiling) {
                break;
            }
            let mut places: Vec<_> =
                alike.iter().flat_map(|&(prism, s)| self.places(prism, s)).collect();
            places.sort_by(|a, b| a.miss.total_cmp(&b.miss));
            let (first, mut best) = (trials.len(), None);
            for place in places {
                let group = place.subgroup.name();
                let tried = trials[first..].iter().filter(|trial| trial.group == group).count();
                if tried < PLACES_PER_GROUP && !self.track.is_negligible(self.ceiling) {
                    let (ceiling, fitted) = (self.track.deviation(self.ceiling), self.fit(place));
                    let deviation = fitted.as_ref().map(|own| self.track.deviation(own.bound()));
                    trials.push(Trial { group, ceiling, deviation });
                    best = fitted.or(best);
                }
            }
            groups.extend(best);
        }
        (trials, groups)
    }

    /// The best few ways to complete a subgroup of a prism with a flip, if it has one.
    fn places(&self, index: usize, subgroup: Subgroup) -> Vec<PlacedSubgroup> {
        let (prism, is_fitted) = &self.prisms[index];
        let slack = if *is_fitted { 0.0 } else { PROPOSAL_ERROR * self.track.diameter };
        let mut limit = slack + if *is_fitted { 4.0 } else { 1.0 } * self.ceiling;
        let plain = Subgroup { flip: None, ..subgroup };
        // Besides the generators, a long turn shows what the shortest one may be too short for.
        let mut elements = vec![1, plain.fold / 3, plain.fold];
        elements.retain(|&element| 0 < element && element < plain.order());
        elements.dedup();
        let add =
            |worst: f64, &i| Some(worst.max(self.miss(&prism.frame, plain.element(i), limit)?));
        let Some(miss) = elements.iter().try_fold(0.0, add) else { return Vec::new() };
        if subgroup.flip.is_none() {
            return vec![PlacedSubgroup { prism: index, subgroup, miss }];
        }
        let mut places = Vec::new();
        for flip in prism.flips(subgroup) {
            let Some(own) = self.miss(&prism.frame, flip, limit) else { continue };
            let subgroup = Subgroup { flip: Some(flip), ..subgroup };
            places.push(PlacedSubgroup { prism: index, subgroup, miss: miss + own });
            if places.len() > 2 * PLACES_PER_GROUP {
                places.sort_by(|a, b| a.miss.total_cmp(&b.miss));
                limit = places.pop().map_or(limit, |worst| worst.miss - miss);
            }
        }
        places
    }

    /// How far an element takes the hard points and a few probes off the curve, unless past
    /// `limit`.
    fn miss(&self, frame: &Frame, element: PrismElement, limit: f64) -> Option<f64> {
        let isometry = frame.isometry(element);
        let mut points = self.hard_points.iter().rev().chain(&self.probes[..RANKING_PROBES]);
        let change = |&(gap, depth): &(DVec3, f64)| {
            (self.track.distance(isometry.transform_point3(gap), 0.0) - depth).abs()
        };
        let at_gaps =
            Some(self.gaps.iter().map(change).fold(0.0, f64::max)).filter(|&miss| miss <= limit)?;
        points.try_fold(at_gaps, |worst: f64, &point| {
            let distance = self.track.distance(isometry.transform_point3(point), worst);
            (distance <= limit).then_some(worst.max(distance))
        })
    }

    fn fit(&mut self, place: PlacedSubgroup) -> Option<FittedGroup> {
        let (prism, is_fitted) = &mut self.prisms[place.prism];
        let mut fit =
            GroupFit::new(self.track, self.plane, place.subgroup, prism.frame, self.probes);
        if !fit_least_squares(&mut fit, self.ceiling) {
            return None;
        }
        let settled = fit.frame;
        fit.add_hard_points(&self.hard_points);
        let found = fit_minimax(&mut fit, self.ceiling);
        if let Some([point, image, foot]) = fit.worst {
            self.hard_points.extend([point, foot]);
            self.hard_points.drain(..self.hard_points.len().saturating_sub(2 * REMEMBERED));
            self.gaps.push((image, image.distance(foot)));
            self.gaps.drain(..self.gaps.len().saturating_sub(REMEMBERED));
        }
        let (bound, fitted) = found?;
        self.ceiling = IMPROVEMENT * bound;
        // Only a group with turns and flips pins down the whole frame.
        if !*is_fitted && place.subgroup.flip.is_some() && place.subgroup.fold > 2 {
            (prism.frame, *is_fitted) = (settled, true);
        }
        Some(fitted)
    }
}
