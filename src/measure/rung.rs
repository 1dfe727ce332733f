//! One step of the ladder, in the user's coordinates.

use glam::{DMat3, DVec3};

use super::fit::{FittedGroup, Round};
use super::frame::{Element, Frame};
use super::track::{Departure, Track};
use crate::group::{Kind, PointGroup, Turn};

/// What a curve is within some tolerance.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Form {
    Group(PointGroup),
    Circle { centre: DVec3, normal: DVec3, radius: f64 },
    Line { point: DVec3, direction: DVec3 },
}

/// A form, with the least tolerance at which the curve has it.
#[derive(Clone, Debug)]
pub(crate) struct Rung {
    pub(crate) form: Form,
    /// No symmetry of the form takes a point further off the curve, as a fraction of its diameter.
    pub(crate) deviation: f64,
    /// The image that is furthest off the curve, and the nearest point of the curve.
    pub(crate) departure: Option<[DVec3; 2]>,
    pub(super) symmetries: Vec<MeasuredSymmetry>,
    /// The group in the coordinates of the track.
    pub(super) fitted: Option<FittedGroup>,
    pub(super) centre: DVec3,
    /// A tolerance that is short to write, and selects this rung.
    pub(super) tolerance: f64,
}

/// An isometry x ↦ Q·x + b that nearly maps a curve to itself.
#[derive(Clone, Debug)]
pub(crate) struct MeasuredSymmetry {
    pub(crate) kind: Kind,
    pub(crate) det: i8,
    pub(crate) order: usize,
    /// The angle about `direction`, by the right-hand rule.
    pub(crate) turn: Turn,
    pub(crate) q: DMat3,
    pub(crate) b: DVec3,
    /// The fixed point nearest the origin.
    pub(crate) point: Option<DVec3>,
    /// The axis, or the normal of the mirror, of length 1.
    pub(crate) direction: Option<DVec3>,
    /// It takes no point further off the curve, as a fraction of the diameter.
    pub(crate) deviation: f64,
    /// The image that is furthest off the curve, and the nearest point of the curve.
    pub(crate) departure: Option<[DVec3; 2]>,
}

/// A bound between the cells as a deviation of the user's curve, which has an error at both ends.
pub(super) fn deviation(track: &Track, bound: f64) -> f64 {
    (bound + 2.0 * track.error) / track.diameter
}

impl Rung {
    /// If the curve `is_level`, the mirror in its plane has no deviation at all.
    pub(super) fn of_group(track: &Track, fitted: FittedGroup, is_level: bool) -> Self {
        let symmetry = |(index, departure)| {
            let element = fitted.subgroup.element(index);
            let fixes_all =
                element == Element { mirrors: is_level && element.mirrors, ..Element::IDENTITY };
            MeasuredSymmetry::new(
                track,
                &fitted.frame,
                element,
                Some(departure).filter(|_| !fixes_all),
            )
        };
        let mut symmetries: Vec<_> = fitted.departures.iter().enumerate().map(symmetry).collect();
        symmetries.sort_by_key(|symmetry| (symmetry.kind, symmetry.turn));
        let worst = symmetries.iter().rev().max_by(|a, b| a.deviation.total_cmp(&b.deviation));
        Self {
            form: Form::Group(fitted.subgroup.name()),
            deviation: worst.map_or(0.0, |worst| worst.deviation),
            departure: worst.and_then(|worst| worst.departure),
            centre: placed(track, fitted.frame.centre),
            symmetries,
            fitted: Some(fitted),
            tolerance: 0.0,
        }
    }

    pub(super) fn of_round(track: &Track, round: Round, bound: f64, widest: [DVec3; 2]) -> Self {
        let (Round::Circle { frame, .. } | Round::Line { frame }) = round;
        let (centre, (axis, _)) = (placed(track, frame.centre), oriented(frame.axes.z_axis));
        let form = match round {
            Round::Circle { radius, .. } => {
                Form::Circle { centre, normal: axis, radius: radius * track.placement.scale }
            }
            Round::Line { .. } => Form::Line {
                point: cleaned(track, centre - axis * axis.dot(centre)),
                direction: axis,
            },
        };
        let departure = Some(widest.map(|point| track.placement.place(point)));
        let deviation = deviation(track, bound);
        Self {
            form,
            deviation,
            departure,
            symmetries: Vec::new(),
            fitted: None,
            centre,
            tolerance: 0.0,
        }
    }

    /// Whether the group is that of the mirror in the xy-plane of its frame.
    pub(super) fn is_mirror(&self) -> bool {
        self.fitted
            .as_ref()
            .is_some_and(|group| group.subgroup.has_mirror && group.subgroup.order() == 2)
    }

    /// `C2v`, `circle` or `line`.
    pub(crate) fn name(&self) -> String {
        match self.form {
            Form::Group(group) => group.to_string(),
            Form::Circle { .. } => "circle".to_owned(),
            Form::Line { .. } => "line".to_owned(),
        }
    }

    /// A tolerance that is short to write, and selects this rung.
    pub(crate) fn tolerance(&self) -> f64 {
        self.tolerance
    }
}

impl MeasuredSymmetry {
    fn new(track: &Track, frame: &Frame, element: Element, departure: Option<&Departure>) -> Self {
        let (isometry, kind) = (frame.isometry(element), element.kind());
        let q = DMat3::from_cols_array(&isometry.matrix3.to_cols_array().map(without_rounding));
        let (axis, turn) = (element.axis(), element.angle());
        let (axis, is_reversed) = oriented(frame.axes * axis);
        let centre = placed(track, frame.centre);
        let point = match kind {
            Kind::Identity => None,
            Kind::Rotation | Kind::HalfTurn => Some(centre - axis * axis.dot(centre)),
            Kind::Reflection => Some(axis * axis.dot(centre)),
            Kind::Inversion | Kind::RotatoryReflection => Some(centre),
        };
        Self {
            kind,
            det: element.det(),
            order: element.order(),
            turn: if is_reversed { (Turn::ONE - turn).fract() } else { turn },
            q,
            b: cleaned(track, centre - q * centre),
            point: point.map(|point| cleaned(track, point)),
            direction: (!matches!(kind, Kind::Identity | Kind::Inversion)).then_some(axis),
            deviation: departure.map_or(0.0, |departure| deviation(track, departure.bound)),
            departure: departure.map(|departure| {
                let ends = [isometry.transform_point3(departure.point), departure.foot];
                ends.map(|point| track.placement.place(point))
            }),
        }
    }
}

/// An entry of a unit vector, with 0, ½ and 1 restored where only rounding hides them.
pub(super) fn without_rounding(entry: f64) -> f64 {
    let nearest = (2.0 * entry).round() / 2.0;
    if (entry - nearest).abs() < 8.0 * f64::EPSILON { nearest + 0.0 } else { entry }
}

/// A unit vector whose first clear entry is positive, and whether it had to be reversed for that.
pub(super) fn oriented(direction: DVec3) -> (DVec3, bool) {
    let is_reversed = direction.to_array().into_iter().find(|x| x.abs() > 0.01) < Some(0.0);
    ((if is_reversed { -direction } else { direction }).map(without_rounding), is_reversed)
}

fn placed(track: &Track, point: DVec3) -> DVec3 {
    cleaned(track, track.placement.place(point))
}

/// One of the user's points, with 0 restored where only rounding hides it.
pub(super) fn cleaned(track: &Track, point: DVec3) -> DVec3 {
    point.map(|x| if x.abs() < 8.0 * f64::EPSILON * track.placement.scale { 0.0 } else { x })
}
