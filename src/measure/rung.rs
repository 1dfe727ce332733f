//! One step of the ladder, in the user's coordinates.

use glam::DVec3;

use super::fit::{CircleOrLine, FittedGroup};
use super::frame::PrismElement;
use super::map::{MeasuredSymmetry, oriented, tidy_point};
use super::track::Track;
use crate::group::{Class, PointGroup};

/// What a curve is within some tolerance.
#[derive(Clone, Copy, Debug)]
pub(crate) enum MeasuredShape {
    Group(PointGroup),
    Circle { centre: DVec3, normal: DVec3, radius: f64 },
    Line { point: DVec3, direction: DVec3 },
}

/// A shape, with the least tolerance at which the curve has it.
#[derive(Debug)]
pub(crate) struct Rung {
    pub(crate) shape: MeasuredShape,
    /// No symmetry of the shape takes a point further off the curve, as a fraction of its diameter.
    pub(crate) deviation: f64,
    /// The image that is furthest off the curve, and the nearest point of the curve.
    pub(crate) departure: Option<[DVec3; 2]>,
    pub(super) symmetries: Vec<MeasuredSymmetry>,
    /// The group in the coordinates of the track.
    pub(super) fitted: Option<FittedGroup>,
    /// A point that every symmetry fixes.
    pub(super) centre: DVec3,
    pub(super) tolerance: f64,
}

impl Rung {
    /// If the curve `is_level`, the mirror in its plane has no deviation at all.
    pub(super) fn of_group(track: &Track, fitted: FittedGroup, is_level: bool) -> Self {
        let symmetry = |(index, departure)| {
            let element = fitted.subgroup.element(index);
            let fixes_all = element
                == PrismElement { mirrors: is_level && element.mirrors, ..PrismElement::IDENTITY };
            let departure = (!fixes_all).then_some(departure);
            MeasuredSymmetry::new(track, &fitted.frame, element, departure)
        };
        let mut symmetries: Vec<_> = fitted.departures.iter().enumerate().map(symmetry).collect();
        symmetries.sort_by_key(|symmetry| (symmetry.kind, symmetry.turn));
        let worst =
            symmetries.iter().rev().max_by(|a, b| a.map.deviation.total_cmp(&b.map.deviation));
        Self {
            shape: MeasuredShape::Group(fitted.subgroup.name()),
            deviation: worst.map_or(0.0, |worst| worst.map.deviation),
            departure: worst.and_then(|worst| worst.departure),
            centre: tidy_point(track, track.placement.place(fitted.frame.centre)),
            symmetries,
            fitted: Some(fitted),
            tolerance: 0.0,
        }
    }

    pub(super) fn of_circle_or_line(
        track: &Track,
        figure: CircleOrLine,
        bound: f64,
        widest: [DVec3; 2],
    ) -> Self {
        let CircleOrLine { frame, radius } = figure;
        let centre = tidy_point(track, track.placement.place(frame.centre));
        let (axis, _) = oriented(frame.axes.z_axis);
        let nearest = tidy_point(track, centre - axis * axis.dot(centre));
        Self {
            shape: match radius.map(|radius| radius * track.placement.scale) {
                Some(radius) => MeasuredShape::Circle { centre, normal: axis, radius },
                None => MeasuredShape::Line { point: nearest, direction: axis },
            },
            deviation: track.deviation(bound),
            departure: Some(widest.map(|point| track.placement.place(point))),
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

    pub(crate) fn class(&self) -> Class {
        match self.shape {
            MeasuredShape::Group(group) => Class::Group(group),
            MeasuredShape::Circle { .. } => Class::Circle,
            MeasuredShape::Line { .. } => Class::Line,
        }
    }

    pub(crate) fn name(&self) -> String {
        self.class().to_string()
    }

    /// A tolerance that is short to write, and selects this rung.
    pub(crate) fn tolerance(&self) -> f64 {
        self.tolerance
    }
}
