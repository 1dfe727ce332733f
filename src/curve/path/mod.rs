//! Bounded curves in floating point: splines, tables of points, drawings and formulas.
//!
//! Whatever it came from, a [`Path`] is a chain of rational Bézier segments, so one engine measures
//! them all.

mod bezier;
mod chain;
mod checks;
mod exact;
mod formula;
mod spline;
#[cfg(test)]
pub(crate) mod tests;

use std::sync::Arc;

use glam::DVec3;

use crate::algebra::checkpoint;
pub(crate) use bezier::{Bezier, nearest_on_segment};
pub(crate) use chain::Chain;
pub(crate) use checks::{MOST_POINTS, Part, PathError};
pub(crate) use formula::PointFunction;
pub(crate) use spline::Spline;

/// The sizes and positions that leave room in a double for sums and quotients.
const SIZES: [f64; 2] = [1e-300, 1e300];

/// A connected, bounded curve that is more than a point. Cloning it is cheap.
#[derive(Clone, Debug)]
pub(crate) struct Path {
    data: Arc<Data>,
    /// Whether it is meant to be seen with y pointing down, as in SVG.
    has_y_downward: bool,
}

#[derive(Debug)]
struct Data {
    segments: Vec<Bezier>,
    placement: Placement,
    error: f64,
    description: String,
}

/// Where a path lies. Its segments are kept in local coordinates, in which its size is about 1.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Placement {
    pub(crate) origin: DVec3,
    pub(crate) scale: f64,
}

impl Placement {
    /// The user's coordinates of a local point.
    pub(crate) fn place(self, local: DVec3) -> DVec3 {
        self.origin + local * self.scale
    }
}

impl Path {
    /// The segments are relative to `origin`, and within `error` of the curve that they stand for.
    fn new(
        mut segments: Vec<Bezier>,
        origin: DVec3,
        error: f64,
        description: String,
    ) -> Result<Self, PathError> {
        let out_of_range = || {
            let message = "the curve is too large, too small or too far away to be measured";
            Part::Whole.error(message, "keep its size and position between 1e-300 and 1e300")
        };
        let points = || segments.iter().flat_map(Bezier::points);
        if !points().all(|point| (point + origin).abs().cmple(DVec3::splat(SIZES[1])).all()) {
            return Err(out_of_range());
        }
        let [low, high] = bounds(points());
        let (centre, size) = (low.midpoint(high), (high - low).max_element());
        if size <= 0.0 {
            let help = "give at least two different points";
            return Err(Part::Whole.error("the curve is a single point", help));
        }
        if size < SIZES[0] {
            return Err(out_of_range());
        }
        // A power of two changes no digit.
        let scale = size.log2().round().exp2();
        segments.retain(|segment| segment.points().any(|point| point != segment.start()));
        segments.iter_mut().for_each(|segment| segment.rescale(centre, scale));
        let placement = Placement { origin: origin + centre, scale };
        let data = Arc::new(Data { segments, placement, error: error / scale, description });
        Ok(Self { data, has_y_downward: false })
    }

    pub(crate) fn with_y_downward(self) -> Self {
        Self { has_y_downward: true, ..self }
    }

    pub(crate) fn has_y_downward(&self) -> bool {
        self.has_y_downward
    }

    /// The segments in order, in local coordinates.
    pub(crate) fn segments(&self) -> &[Bezier] {
        &self.data.segments
    }

    pub(crate) fn placement(&self) -> Placement {
        self.data.placement
    }

    /// How far the segments may be from the formula that they stand for, in local coordinates.
    pub(crate) fn error(&self) -> f64 {
        self.data.error
    }

    /// What the path was made from, such as "the polyline on 701 points".
    pub(crate) fn description(&self) -> &str {
        &self.data.description
    }

    /// A polyline that keeps the corners, and strays by at most `error` times the path's size.
    pub(crate) fn outline(&self, error: f64) -> Vec<DVec3> {
        let mut points = vec![self.segments()[0].start()];
        for segment in self.segments() {
            checkpoint();
            segment.subdivide(&|part, _| part.sag() <= error, &mut |part| points.push(part.end()));
        }
        points.into_iter().map(|point| self.placement().place(point)).collect()
    }
}

/// The least and the greatest value of each coordinate, or 0 if there are no points.
pub(crate) fn bounds(points: impl IntoIterator<Item = DVec3>) -> [DVec3; 2] {
    let boxes = points.into_iter().map(|point| [point; 2]);
    boxes.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]).unwrap_or_default()
}

/// The longest side of the box around the points.
pub(crate) fn extent(points: impl IntoIterator<Item = DVec3>) -> f64 {
    let [low, high] = bounds(points);
    (high - low).max_element()
}
