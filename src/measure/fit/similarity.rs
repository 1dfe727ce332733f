//! Fitting a similarity that takes one curve onto another.

use glam::{DAffine3, DMat3, DQuat, DVec3};

use super::regression::{Change, Component, Offset, mean_after};
use super::{Fit, PROBES};
use crate::measure::track::{Cursor, Track};

/// All offsets and bounds are in the coordinates of the second track.
pub(in crate::measure) struct SimilarityFit<'a> {
    tracks: [&'a Track; 2],
    pub(in crate::measure) map: DAffine3,
    may_grow: bool,
    /// Points of each track, with where their images met the other.
    points: [Vec<(DVec3, Cursor)>; 2],
}

impl<'a> SimilarityFit<'a> {
    /// Unless the map `may_grow`, it keeps its scale.
    pub(in crate::measure) fn new(tracks: [&'a Track; 2], map: DAffine3, may_grow: bool) -> Self {
        let probes = |track: &Track| {
            track.probes(PROBES / 2).into_iter().map(|p| (p, Cursor::default())).collect()
        };
        Self { tracks, map, may_grow, points: tracks.map(probes) }
    }

    pub(in crate::measure) fn mean_offset(&mut self) -> f64 {
        mean_after(&self.offsets(), &Change::default())
    }
}

impl Fit for SimilarityFit<'_> {
    type Fitted = DAffine3;

    fn offsets(&mut self) -> Vec<Offset> {
        let (map, inverse, growth) = (self.map, self.map.inverse(), f64::from(self.may_grow));
        let offset = |image: DVec3, aim: DVec3, across: [DVec3; 2]| {
            Offset(across.map(|direction| {
                let (by_rotation, by_growth) = (image.cross(direction), image.dot(direction));
                let value = direction.dot(image - aim);
                Component::new(value, direction, by_rotation, by_growth * growth)
            }))
        };
        let [first, second] = &mut self.points;
        let forth = first.iter_mut().map(|(point, cursor)| {
            let image = map.transform_point3(*point);
            let contact = self.tracks[1].contact(image, cursor);
            offset(image, contact.point, contact.across)
        });
        let back = second.iter_mut().map(|(point, cursor)| {
            let contact = self.tracks[0].contact(inverse.transform_point3(*point), cursor);
            let across = contact.across.map(|way| (map.matrix3 * way).normalize_or_zero());
            offset(map.transform_point3(contact.point), *point, across)
        });
        forth.chain(back).collect()
    }

    fn apply(&mut self, change: &Change) {
        let rotation = DMat3::from_quat(DQuat::from_scaled_axis(change.rotation()));
        let linear = rotation * change.growth().clamp(-0.5, 0.5).exp();
        self.map = DAffine3::from_mat3_translation(linear, change.shift()) * self.map;
    }

    fn check(&mut self, ceiling: f64) -> Option<(f64, DAffine3)> {
        let [first, second] = self.tracks;
        let (forth, ratio) =
            (first.departure(self.map, second, ceiling), self.map.matrix3.x_axis.length());
        let back = second.departure(self.map.inverse(), first, ceiling / ratio);
        self.points[0].extend([forth.point, back.foot].map(|point| (point, Cursor::default())));
        self.points[1].extend([back.point, forth.foot].map(|point| (point, Cursor::default())));
        let bound = forth.bound.max(back.bound * ratio);
        (bound <= ceiling).then_some((bound, self.map))
    }
}
