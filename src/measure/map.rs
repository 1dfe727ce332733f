//! A fitted map in the user's coordinates, without the noise of rounding.

use glam::{DMat3, DVec3};

use super::frame::{Frame, PrismElement};
use super::track::{Departure, Track};
use crate::group::{Kind, Turn};

/// A similarity x ↦ scale·Q·x + b that nearly maps a curve onto another curve, or onto itself.
#[derive(Debug)]
pub(crate) struct MeasuredMap {
    pub(crate) scale: f64,
    pub(crate) det: i8,
    pub(crate) q: DMat3,
    pub(crate) b: DVec3,
    /// No point of the image is further from the target curve, as a fraction of the target's
    /// diameter. Between two curves, no point of the target is further from the image either.
    pub(crate) deviation: f64,
}

/// An isometry that nearly maps a curve to itself.
#[derive(Debug)]
pub(crate) struct MeasuredSymmetry {
    /// With the scale 1.
    pub(crate) map: MeasuredMap,
    pub(crate) kind: Kind,
    /// The angle about `direction`, by the right-hand rule.
    pub(crate) turn: Turn,
    /// The fixed point nearest the origin.
    pub(crate) point: Option<DVec3>,
    /// The axis, or the normal of the mirror, of length 1.
    pub(crate) direction: Option<DVec3>,
    /// The image that is furthest off the curve, and the nearest point of the curve.
    pub(crate) departure: Option<[DVec3; 2]>,
}

impl MeasuredSymmetry {
    /// An element that fixes every point of the curve has no `departure`.
    pub(super) fn new(
        track: &Track,
        frame: &Frame,
        element: PrismElement,
        departure: Option<&Departure>,
    ) -> Self {
        let (isometry, kind, turn) = (frame.isometry(element), element.kind(), element.angle());
        let q = tidy_matrix(isometry.matrix3);
        let (axis, is_reversed) = oriented(frame.axes * element.axis());
        let centre = tidy_point(track, track.placement.place(frame.centre));
        let point = match kind {
            Kind::Identity => None,
            Kind::Rotation | Kind::HalfTurn => Some(centre - axis * axis.dot(centre)),
            Kind::Reflection => Some(axis * axis.dot(centre)),
            Kind::Inversion | Kind::RotatoryReflection => Some(centre),
        };
        let b = tidy_point(track, centre - q * centre);
        let deviation = departure.map_or(0.0, |departure| track.deviation(departure.bound));
        Self {
            map: MeasuredMap { scale: 1.0, det: element.det(), q, b, deviation },
            kind,
            turn: if is_reversed { (Turn::ONE - turn).fract() } else { turn },
            point: point.map(|point| tidy_point(track, point)),
            direction: (!matches!(kind, Kind::Identity | Kind::Inversion)).then_some(axis),
            departure: departure.map(|departure| {
                let ends = [isometry.transform_point3(departure.point), departure.foot];
                ends.map(|point| track.placement.place(point))
            }),
        }
    }
}

/// An entry of a unit vector, with 0, ½ and 1 restored where only rounding hides them.
fn tidy_entry(entry: f64) -> f64 {
    let nearest = (2.0 * entry).round() / 2.0;
    if (entry - nearest).abs() < 8.0 * f64::EPSILON { nearest + 0.0 } else { entry }
}

pub(super) fn tidy_matrix(orthogonal: DMat3) -> DMat3 {
    DMat3::from_cols_array(&orthogonal.to_cols_array().map(tidy_entry))
}

/// One of the user's points, with 0 restored where only rounding hides it.
pub(super) fn tidy_point(track: &Track, point: DVec3) -> DVec3 {
    point.map(|x| if x.abs() < 8.0 * f64::EPSILON * track.placement.scale { 0.0 } else { x })
}

/// A unit vector whose first clear entry is positive, and whether it had to be reversed for that.
pub(super) fn oriented(direction: DVec3) -> (DVec3, bool) {
    let is_reversed = direction.to_array().into_iter().find(|x| x.abs() > 0.01) < Some(0.0);
    ((if is_reversed { -direction } else { direction }).map(tidy_entry), is_reversed)
}
