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
pub(in crate::measure) struct CircleOrLine {
    pub(in crate::measure) frame: Frame,
    /// A circle lies in the xy-plane of the frame, around its centre. A line has no radius, and
    /// runs along the z-axis of the frame.
    pub(in crate::measure) radius: Option<f64>,
}

pub(in crate::measure) struct CircleOrLineFit<'a> {
    track: &'a Track,
    figure: CircleOrLine,
    points: Vec<DVec3>,
}

impl<'a> CircleOrLineFit<'a> {
    /// First guesses at the circle and at the line.
    pub(in crate::measure) fn both(track: &'a Track, probes: &[DVec3]) -> [Self; 2] {
        let spread = Spread::of(probes);
        let (centre, axes) = (spread.centre, spread.axes());
        let circle =
            CircleOrLine { frame: Frame { centre, axes }, radius: Some(spread.variance().sqrt()) };
        let line =
            CircleOrLine { frame: Frame::new(centre, axes.x_axis, axes.y_axis), radius: None };
        [circle, line].map(|figure| Self { track, figure, points: probes.to_vec() })
    }

    /// The figure as a path. A line is cut off at the ends of the curve, and centred between them.
    fn path(&mut self) -> Option<Path> {
        let CircleOrLine { frame, radius } = &mut self.figure;
        if let Some(radius) = *radius {
            let radii = [frame.axes.x_axis, frame.axes.y_axis].map(|axis| axis * radius);
            return Chain::arc(frame.centre, radii, 0.0, TAU).into_path(String::new()).ok();
        }
        let points = self.track.polyline([0.0, self.track.length()]);
        let heights = points.iter().map(|&point| frame.axes.z_axis.dot(point - frame.centre));
        let ends = [heights.clone().reduce(f64::min)?, heights.reduce(f64::max)?];
        let ends = ends.map(|height| frame.centre + frame.axes.z_axis * height);
        frame.centre = ends[0].midpoint(ends[1]);
        Path::polyline(&ends).ok()
    }
}

impl Fit for CircleOrLineFit<'_> {
    /// The figure, and the two points between which it is furthest from the curve.
    type Fitted = (CircleOrLine, [DVec3; 2]);

    const BOUND_PER_OFFSET: f64 = 2.0;

    fn offsets(&mut self) -> Vec<Offset> {
        let CircleOrLine { frame, radius } = self.figure;
        let offset = |point: &DVec3| {
            let point = frame.axes.transpose() * (*point - frame.centre);
            let component = |direction: DVec3, level: f64, by_growth: f64| {
                let value = direction.dot(point) - level;
                Component::new(value, -direction, direction.cross(point), by_growth)
            };
            Offset(match radius {
                Some(radius) => {
                    let outward = point.with_z(0.0).normalize_or(DVec3::X);
                    [component(outward, radius, -1.0), component(DVec3::Z, 0.0, 0.0)]
                }
                None => [DVec3::X, DVec3::Y].map(|axis| component(axis, 0.0, 0.0)),
            })
        };
        self.points.iter().map(offset).collect()
    }

    fn apply(&mut self, change: &Change) {
        let CircleOrLine { frame, radius } = &mut self.figure;
        *frame = frame.moved(change.shift(), change.rotation());
        *radius = radius.map(|radius| radius + change.growth());
    }

    fn check(&mut self, ceiling: f64) -> Option<(f64, Self::Fitted)> {
        if self.figure.radius.is_some_and(|radius| radius > self.track.diameter) {
            return None;
        }
        let figure = Track::without_diameter(&self.path()?);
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
        (bound <= ceiling).then_some((bound, (self.figure, widest)))
    }
}
