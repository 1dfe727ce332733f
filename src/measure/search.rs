//! The search for the groups of the ladder, from the largest down. A smaller group counts only if
//! it deviates less than all before it, so most are dismissed at a few points.

use std::cmp::Reverse;

use glam::DVec3;

use super::fit::{FittedGroup, GroupFit, Plane, settle, tighten};
use super::frame::{Element, Frame, Subgroup};
use super::propose::Prism;
use super::track::{ROUNDING, Track};
use crate::group::PointGroup;

/// A smaller group must cut the bound to this share. Noise gives every subgroup a slightly lower
/// one, which tells nothing about the curve.
pub(super) const IMPROVEMENT: f64 = 0.9;
/// The places that are fitted for one group.
const PLACES_A_GROUP: usize = 3;
/// The probes on which the places are ranked.
const RANKING_PROBES: usize = 12;
/// The latest fits whose worst places are kept.
const REMEMBERED: usize = 3;
/// How far a proposed frame may take a point from where the fitted one does, in diameters.
const PROPOSAL_ERROR: f64 = 0.06;

pub(super) struct Search<'a> {
    track: &'a Track,
    plane: Option<Plane>,
    probes: &'a [DVec3],
    /// The prisms, and whether each has been moved to where its largest group fits.
    prisms: Vec<(Prism, bool)>,
    /// Points at which the latest groups were worst.
    suspects: Vec<DVec3>,
    /// The images of those points, and how far they were off the curve. A symmetry takes a gap in
    /// the curve to a gap, which no point of the curve shows as plainly.
    holes: Vec<(DVec3, f64)>,
    ceiling: f64,
}

/// A group that was fitted below a ceiling, with its bound if it stayed below.
pub(super) struct Attempt {
    pub(super) group: PointGroup,
    pub(super) ceiling: f64,
    pub(super) found: Option<(f64, FittedGroup)>,
}

/// A subgroup of one of the prisms, and how far its generators take a few points off the curve.
#[derive(Clone, Copy)]
struct Place {
    prism: usize,
    subgroup: Subgroup,
    miss: f64,
}

impl<'a> Search<'a> {
    pub(super) fn new(
        track: &'a Track,
        plane: Option<Plane>,
        probes: &'a [DVec3],
        prisms: Vec<Prism>,
    ) -> Self {
        let aligned = |mut prism: Prism| {
            prism.frame = plane.map_or(Some(prism.frame), |plane| plane.align(prism.frame))?;
            Some((prism, false))
        };
        let prisms = prisms.into_iter().filter_map(aligned).collect();
        // No probe comes near the ends of an open curve.
        let suspects = vec![track.at(0.0), track.at(track.length())];
        Self { track, plane, probes, prisms, suspects, holes: Vec::new(), ceiling: 0.0 }
    }

    /// The attempts in their order. The bounds of those that succeed fall.
    pub(super) fn run(mut self, ceiling: f64) -> Vec<Attempt> {
        self.ceiling = ceiling;
        let of_prism = |(index, (prism, _)): (usize, &(Prism, bool))| {
            prism.subgroups().map(move |s| (index, s))
        };
        let mut subgroups: Vec<_> = self.prisms.iter().enumerate().flat_map(of_prism).collect();
        subgroups.retain(|(_, subgroup)| match self.plane {
            Some(_) => subgroup.has_mirror && subgroup.order() > 2,
            None => subgroup.order() > 1,
        });
        subgroups.sort_by_key(|(_, subgroup)| Reverse(subgroup.order()));
        let mut attempts = Vec::new();
        for alike in subgroups.chunk_by(|a, b| a.1.order() == b.1.order()) {
            if is_exact(self.track, self.ceiling) {
                break;
            }
            let mut places: Vec<_> =
                alike.iter().flat_map(|&(prism, s)| self.places(prism, s)).collect();
            places.sort_by(|a, b| a.miss.total_cmp(&b.miss));
            let first = attempts.len();
            for place in places {
                let group = place.subgroup.name();
                let tried =
                    attempts[first..].iter().filter(|a: &&Attempt| a.group == group).count();
                if tried < PLACES_A_GROUP && !is_exact(self.track, self.ceiling) {
                    let ceiling = self.ceiling;
                    attempts.push(Attempt { group, ceiling, found: self.fit(place) });
                }
            }
        }
        attempts
    }

    /// The best few ways to complete a subgroup of a prism with a flip, if it has one.
    fn places(&self, index: usize, subgroup: Subgroup) -> Vec<Place> {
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
            return vec![Place { prism: index, subgroup, miss }];
        }
        let mut places = Vec::new();
        for flip in prism.flips(subgroup) {
            let Some(own) = self.miss(&prism.frame, flip, limit) else { continue };
            let subgroup = Subgroup { flip: Some(flip), ..subgroup };
            places.push(Place { prism: index, subgroup, miss: miss + own });
            if places.len() > 2 * PLACES_A_GROUP {
                places.sort_by(|a, b| a.miss.total_cmp(&b.miss));
                limit = places.pop().map_or(limit, |worst| worst.miss - miss);
            }
        }
        places
    }

    /// How far an element takes the suspects and a few probes off the curve, unless past `limit`.
    fn miss(&self, frame: &Frame, element: Element, limit: f64) -> Option<f64> {
        let isometry = frame.isometry(element);
        let mut points = self.suspects.iter().rev().chain(&self.probes[..RANKING_PROBES]);
        let change = |&(hole, depth): &(DVec3, f64)| {
            (self.track.distance(isometry.transform_point3(hole), 0.0) - depth).abs()
        };
        let at_holes = Some(self.holes.iter().map(change).fold(0.0, f64::max))
            .filter(|&miss| miss <= limit)?;
        points.try_fold(at_holes, |worst: f64, &point| {
            let distance = self.track.distance(isometry.transform_point3(point), worst);
            (distance <= limit).then_some(worst.max(distance))
        })
    }

    fn fit(&mut self, place: Place) -> Option<(f64, FittedGroup)> {
        let (prism, is_fitted) = &mut self.prisms[place.prism];
        let mut fit =
            GroupFit::new(self.track, self.plane, place.subgroup, prism.frame, self.probes);
        if !settle(&mut fit, self.ceiling) {
            return None;
        }
        let settled = fit.frame;
        fit.suspect(&self.suspects);
        let found = tighten(&mut fit, self.ceiling);
        if let Some([point, image, foot]) = fit.worst {
            self.suspects.extend([point, foot]);
            self.suspects.drain(..self.suspects.len().saturating_sub(2 * REMEMBERED));
            self.holes.push((image, image.distance(foot)));
            self.holes.drain(..self.holes.len().saturating_sub(REMEMBERED));
        }
        if let Some((bound, _)) = &found {
            self.ceiling = IMPROVEMENT * bound;
            // Only a group with turns and flips pins down the whole frame.
            if !*is_fitted && place.subgroup.flip.is_some() && place.subgroup.fold > 2 {
                (prism.frame, *is_fitted) = (settled, true);
            }
        }
        found
    }
}

/// Whether a bound is down to the errors of the track, so that no group can do better.
pub(super) fn is_exact(track: &Track, bound: f64) -> bool {
    bound <= 16.0 * (track.error + ROUNDING)
}
