//! Lines, arcs and Bézier curves that are joined end to end, as drawings give them.

use std::f64::consts::FRAC_PI_2;

use glam::{DAffine3, DVec3};

use super::checks::{Part, PathError, check_points};
use super::{Bezier, Path};

/// The segments of a path that is being put together.
#[derive(Clone, Debug, Default)]
pub(crate) struct Chain(pub(super) Vec<Bezier>);

impl Path {
    /// The straight segments through the points, in their order.
    pub(crate) fn polyline(points: &[DVec3]) -> Result<Self, PathError> {
        check_points(points, "point")?;
        if points.len() < 2 {
            let message = format!("a curve needs at least 2 points, not {}", points.len());
            return Err(Part::Points.error(message, "list the points in order along the curve"));
        }
        Chain::polyline(points).into_path(format!("the polyline on {} points", points.len()))
    }
}

impl Chain {
    pub(crate) fn polyline(points: &[DVec3]) -> Self {
        Self(points.windows(2).map(|ends| Bezier::line(ends[0], ends[1])).collect())
    }

    /// The arc of centre + u·cos θ + v·sin θ from θ = `start`, through an angle of at most a turn.
    pub(crate) fn arc(centre: DVec3, [u, v]: [DVec3; 2], start: f64, sweep: f64) -> Self {
        let count = (sweep.abs() / FRAC_PI_2).ceil().clamp(1.0, 4.0);
        let half = sweep / count / 2.0;
        let control = |halves: usize| {
            let (sin, cos) = (start + half * halves as f64).sin_cos();
            let weight = if halves % 2 == 1 { half.cos() } else { 1.0 };
            (centre * weight + u * cos + v * sin).extend(weight)
        };
        let conic = |i: usize| Bezier::new((2 * i..=2 * i + 2).map(control).collect());
        Self((0..count as usize).map(conic).collect())
    }

    pub(crate) fn segments(&self) -> &[Bezier] {
        &self.0
    }

    /// The first and the last point, unless the chain is empty.
    pub(crate) fn ends(&self) -> Option<[DVec3; 2]> {
        Some([self.0.first()?.start(), self.0.last()?.end()])
    }

    /// Whether the chain has no length.
    pub(crate) fn is_point(&self) -> bool {
        self.0.iter().flat_map(Bezier::points).all(|point| point == self.0[0].start())
    }

    /// Adds a segment. A straight one bridges any gap before it that is more than rounding.
    pub(crate) fn push(&mut self, segment: Bezier) {
        if let Some(end) = self.0.last().map(Bezier::end) {
            let rounding = 4.0 * f64::EPSILON * end.abs().max_element();
            if !end.abs_diff_eq(segment.start(), rounding) {
                self.0.push(Bezier::line(end, segment.start()));
            }
        }
        self.0.push(segment);
    }

    pub(crate) fn append(&mut self, other: Self) {
        other.0.into_iter().for_each(|segment| self.push(segment));
    }

    /// Joins the end to the start.
    pub(crate) fn close(&mut self) {
        if let Some([start, _]) = self.ends() {
            self.push(Bezier::line(start, start));
            self.0.pop();
        }
    }

    pub(crate) fn reversed(mut self) -> Self {
        self.0.reverse();
        self.0.iter_mut().for_each(Bezier::reverse);
        self
    }

    pub(crate) fn transformed(mut self, map: &DAffine3) -> Self {
        self.0.iter_mut().for_each(|segment| segment.transform(map));
        self
    }

    pub(crate) fn into_path(self, description: String) -> Result<Path, PathError> {
        Path::new(self.0, DVec3::ZERO, 0.0, description)
    }
}
