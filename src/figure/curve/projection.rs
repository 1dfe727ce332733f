//! The curve's projections on the coordinate planes.

use glam::{DVec2, DVec3};

use super::CurveModel;
use crate::curve::path::bounds;
use crate::figure::draw::{Chart, Drawing, MarkerShape, Role, Ruler};
use crate::figure::numeric::NOISE;

/// The curve takes up this share of the tightest side of a chart.
const FILL: f64 = 0.88;
/// The charts share one scale only if each coordinate then spans this share of a side.
const LEAST_SHARE: f64 = 0.18;
/// Each coordinate must also span this many canvas units, which matters in a small terminal.
const LEAST_SPAN: f64 = 16.0;
/// A curve's plane is seen edge on if its normal is within this cosine of the chart's plane.
const EDGE_ON: f64 = 0.02;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Projection {
    Xy,
    Xz,
    Yz,
}

impl Projection {
    pub(crate) const ALL: [Projection; 3] = [Projection::Xy, Projection::Xz, Projection::Yz];

    pub(crate) fn name(self) -> &'static str {
        ["xy", "xz", "yz"][self as usize]
    }

    /// The coordinates that run to the right and upward.
    fn axes(self) -> [usize; 2] {
        [[0, 1], [0, 2], [1, 2]][self as usize]
    }

    fn flatten(self, point: DVec3) -> DVec2 {
        self.axes().map(|axis| point[axis]).into()
    }
}

impl CurveModel {
    /// The projections worth showing: not those that flatten a plane curve to a line.
    pub(crate) fn projections(&self) -> Vec<Projection> {
        let is_open = |which: &Projection| {
            let line_of_sight = 3 - which.axes().into_iter().sum::<usize>();
            self.elements.plane.is_none_or(|normal| normal[line_of_sight].abs() > EDGE_ON)
        };
        Projection::ALL.into_iter().filter(is_open).collect()
    }

    /// One projection, with ticks at least `spacing` apart. On canvases of one size all have the
    /// same scale, unless that would leave one too thin to read. Then each has its own scale, and
    /// if need be, each of its axes.
    pub(crate) fn project(&self, which: Projection, size: DVec2, spacing: DVec2) -> Chart {
        let [low, high] = match self.strands.is_empty() {
            true => [-1.0, 1.0].map(|side| self.frame.centre + side * self.frame.radius),
            false => bounds(self.points()),
        };
        let extent = (high - low).max(DVec3::splat(self.frame.radius * f64::EPSILON));
        let fit = |which: Projection| FILL * size / which.flatten(extent);
        let common = self.projections().into_iter().map(fit).fold(fit(which), DVec2::min);
        let least = LEAST_SPAN.max(LEAST_SHARE * size.min_element());
        let is_flat =
            self.elements.plane.is_some() || extent.min_element() < NOISE * self.frame.radius;
        let scale = if is_flat || common.min_element() * extent.min_element() >= least {
            DVec2::splat(common.min_element())
        } else if fit(which).min_element() * which.flatten(extent).min_element() >= least {
            DVec2::splat(fit(which).min_element())
        } else {
            fit(which)
        };
        let middle = which.flatten(low.midpoint(high));
        let downward = if self.has_y_downward { 1.0 } else { -1.0 };
        let place = |point: DVec3| {
            let offset = (which.flatten(point) - middle) * scale;
            (size / 2.0 + DVec2::new(offset.x, downward * offset.y)).extend(0.0)
        };
        let mut drawing = Drawing::new(size);
        for strand in &self.strands {
            drawing.stroke(strand.role, strand.points.iter().copied().map(place));
        }
        if (which.flatten(extent) * scale).max_element() < 1.0 || self.strands.is_empty() {
            drawing.mark(Role::Curve, MarkerShape::Dot, place(low.midpoint(high)));
        }
        let [horizontal, mut vertical] = [0, 1].map(|i| {
            let range = [-0.5, 0.5].map(|side| middle[i] + side * size[i] / scale[i]);
            Ruler::linear(&self.units.axis_name(which.axes()[i]), range, spacing[i] / size[i])
        });
        if self.has_y_downward {
            vertical.ticks.iter_mut().for_each(|tick| tick.position = 1.0 - tick.position);
        }
        Chart { drawing, horizontal, vertical }
    }
}
