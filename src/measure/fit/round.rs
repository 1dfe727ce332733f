//! Fitting a circle or a straight segment, the two curves with infinitely many symmetries.
//!
//! If the curve is within a of such a figure, and the figure within b of the curve, then no
//! symmetry of the figure takes a point further than a + b off the curve.

use std::f64::consts::TAU;

use glam::{DAffine3, DVec3};

use super::Fit;
use super::regression::{Change, Component, Offset};
use crate::curve::path::{Chain, Path};
use crate::measure::frame::Frame;
use crate::measure::orthogonal::Spread;
use crate::measure::track::Track;

#[derive(Clone, Copy, Debug)]
pub(in crate::measure) enum Round {
    /// In the xy-plane of the frame, around its centre.
    Circle { frame: Frame, radius: f64 },
    /// Along the z-axis of the frame.
    Line { frame: Frame },
}

pub(in crate::measure) struct RoundFit<'a> {
    track: &'a Track,
    round: Round,
    points: Vec<DVec3>,
}

impl<'a> RoundFit<'a> {
    /// First guesses at the circle and at the line.
    pub(in crate::measure) fn both(track: &'a Track, probes: &[DVec3]) -> [Self; 2] {
        let spread = Spread::of(probes);
        let (centre, axes) = (spread.centre, spread.axes());
        let circle =
            Round::Circle { frame: Frame { centre, axes }, radius: spread.variance().sqrt() };
        let line = Round::Line { frame: Frame::new(centre, axes.x_axis, axes.y_axis) };
        [circle, line].map(|round| Self { track, round, points: probes.to_vec() })
    }

    /// The figure as a path. A line is cut off at the ends of the curve, and centred between them.
    fn figure(&mut self) -> Option<Path> {
        match &mut self.round {
            Round::Circle { frame, radius } => {
                let radii = [frame.axes.x_axis, frame.axes.y_axis].map(|axis| axis * *radius);
                Chain::arc(frame.centre, radii, 0.0, TAU).into_path(String::new()).ok()
            }
            Round::Line { frame } => {
                let points = self.track.polyline([0.0, self.track.length()]);
                let heights =
                    points.iter().map(|&point| frame.axes.z_axis.dot(point - frame.centre));
                let ends = [heights.clone().reduce(f64::min)?, heights.reduce(f64::max)?];
                let ends = ends.map(|height| frame.centre + frame.axes.z_axis * height);
                frame.centre = ends[0].midpoint(ends[1]);
                Path::polyline(&ends).ok()
            }
        }
    }
}

impl Fit for RoundFit<'_> {
    /// The figure, and the two points between which it is furthest from the curve.
    type Checked = (Round, [DVec3; 2]);

    const BOUND_PER_OFFSET: f64 = 2.0;

    fn offsets(&mut self) -> Vec<Offset> {
        let (Round::Circle { frame, .. } | Round::Line { frame }) = self.round;
        let offset = |point: &DVec3| {
            let point = frame.axes.transpose() * (*point - frame.centre);
            let component = |direction: DVec3, level: f64, by_growth: f64| {
                let value = direction.dot(point) - level;
                Component::new(value, -direction, direction.cross(point), by_growth)
            };
            Offset(match self.round {
                Round::Circle { radius, .. } => {
                    let outward = point.with_z(0.0).normalize_or(DVec3::X);
                    [component(outward, radius, -1.0), component(DVec3::Z, 0.0, 0.0)]
                }
                Round::Line { .. } => [DVec3::X, DVec3::Y].map(|axis| component(axis, 0.0, 0.0)),
            })
        };
        self.points.iter().map(offset).collect()
    }

    fn apply(&mut self, change: &Change) {
        let (Round::Circle { frame, .. } | Round::Line { frame }) = &mut self.round;
        *frame = frame.moved(change.shift(), change.rotation());
        if let Round::Circle { radius, .. } = &mut self.round {
            *radius += change.growth();
        }
    }

    fn check(&mut self, ceiling: f64) -> Option<(f64, Self::Checked)> {
        if matches!(self.round, Round::Circle { radius, .. } if radius > self.track.diameter) {
            return None;
        }
        let figure = Track::without_diameter(&self.figure()?);
        let (origin, scale) = (figure.placement.origin, figure.placement.scale);
        let placed = DAffine3::from_translation(origin) * DAffine3::from_scale(DVec3::splat(scale));
        let inward = figure.departure(placed, self.track, ceiling);
        let outward = self.track.departure(placed.inverse(), &figure, ceiling / scale);
        self.points.extend([outward.point, inward.foot]);
        let bound = scale * outward.bound + inward.bound;
        let widest = match inward.bound > scale * outward.bound {
            true => [placed.transform_point3(inward.point), inward.foot],
            false => [placed.transform_point3(outward.foot), outward.point],
        };
        (bound <= ceiling).then_some((bound, (self.round, widest)))
    }
}
