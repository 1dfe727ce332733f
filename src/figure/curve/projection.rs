//! The curve's shadows on the coordinate planes.

use glam::{DVec2, DVec3};

use super::CurveModel;
use super::frame::bounds;
use crate::figure::draw::{Chart, Drawing, Role, Ruler, Symbol};

/// The curve takes up this share of the tightest side of the three charts.
const FILL: f64 = 0.88;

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
    /// One projection, with ticks at least `spacing` apart. On canvases of one size, all three
    /// have the same scale.
    pub(crate) fn project(&self, which: Projection, size: DVec2, spacing: DVec2) -> Chart {
        let [low, high] = match self.strands.is_empty() {
            true => [-1.0, 1.0].map(|side| self.frame.centre + side * self.frame.radius),
            false => bounds(self.framed(1.0).into_iter().flat_map(|strand| strand.points)),
        };
        let extent = (high - low).max(DVec3::splat(self.frame.radius * f64::EPSILON));
        let fits = Projection::ALL.map(|other| (size / other.flatten(extent)).min_element());
        let scale = FILL * fits.into_iter().fold(f64::INFINITY, f64::min);
        let middle = which.flatten(low.midpoint(high));
        let place = |point: DVec3| {
            let offset = (which.flatten(point) - middle) * scale;
            (size / 2.0 + DVec2::new(offset.x, -offset.y)).extend(0.0)
        };
        let mut drawing = Drawing::new(size);
        for strand in &self.strands {
            let points: Vec<_> = strand.points.iter().copied().map(place).collect();
            drawing.stroke(strand.role, None, &points);
        }
        if which.flatten(extent).max_element() * scale < 1.0 || self.strands.is_empty() {
            drawing.mark(Role::Curve, Symbol::Dot, place(low.midpoint(high)));
        }
        let [horizontal, vertical] = [0, 1].map(|i| {
            let range = [-0.5, 0.5].map(|side| middle[i] + side * size[i] / scale);
            Ruler::linear(&self.placement.axis_name(which.axes()[i]), range, spacing[i] / size[i])
        });
        Chart { drawing, horizontal, vertical }
    }
}
