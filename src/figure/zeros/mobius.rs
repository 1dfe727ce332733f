//! The graph of a Möbius map, drawn from its formula.

use glam::{DVec2, DVec3};

use super::Window;
use crate::algebra::Number;
use crate::figure::draw::distance_to_segment;
use crate::figure::numeric::sorted_by;

/// An arc is halved while its middle is farther than this from its chord, in canvas units.
const TOLERANCE: f64 = 0.1;
/// It is also halved while its chord is longer than this, since it may cross the chord midway.
const LONGEST_CHORD: f64 = 24.0;
/// The halving ends at this depth, where doubles cannot resolve a corner.
const DEEPEST: u32 = 24;
/// A point this share of the window outside it still counts as on its border.
const SLACK: f64 = 1e-6;

/// s = (at + b)/(ct + d), scaled so that the largest coefficient is ±1.
#[derive(Clone, Copy, Debug)]
pub(super) struct RoundedMobius([f64; 4]);

impl RoundedMobius {
    pub(super) fn new(coefficients: &[Number; 4]) -> RoundedMobius {
        let rounded = coefficients.each_ref().map(|x| x.approx().clamp(f64::MIN, f64::MAX));
        let largest = rounded.into_iter().map(f64::abs).fold(0.0, f64::max);
        RoundedMobius(rounded.map(|x| x / largest))
    }

    pub(super) fn at(self, t: f64) -> f64 {
        let [a, b, c, d] = self.0;
        (a * t + b) / (c * t + d)
    }

    /// Whether two maps are the same. This only matches a label to its branch, so doubles will do.
    pub(super) fn is_near(self, other: RoundedMobius) -> bool {
        self.0.into_iter().zip(other.0).all(|(a, b)| (a - b).abs() <= 1e-9 * a.abs().max(b.abs()))
    }

    /// The factor (ct + d)s − (at + b) on the vertical line at `t`, as a unit vector of its
    /// coefficients of s and 1.
    pub(super) fn factor_at(self, t: f64) -> DVec2 {
        let [a, b, c, d] = self.0;
        DVec2::new(c * t + d, -(a * t + b)).normalize_or(DVec2::Y)
    }

    fn inverse(self) -> RoundedMobius {
        let [a, b, c, d] = self.0;
        RoundedMobius([d, -b, -c, a])
    }

    /// The graph within a window, in at most two arcs, one on either side of the pole.
    pub(super) fn arcs(self, window: &Window, size: DVec2) -> Vec<Vec<DVec3>> {
        let [a, b, c, d] = self.0;
        // Each point on the border comes with ct + d, whose sign tells the side of the pole.
        let sides = window.range(0).map(|t| (DVec2::new(t, self.at(t)), c * t + d));
        let top_and_bottom = window
            .range(1)
            .map(|s| (DVec2::new(self.inverse().at(s), s), (a * d - b * c) / (a - c * s)));
        let is_inside = |point: DVec2| {
            (0..2).all(|axis| (-SLACK..=1.0 + SLACK).contains(&window.fraction(axis, point[axis])))
        };
        let arc = |side: f64| {
            let border = sides.into_iter().chain(top_and_bottom);
            let ends = border.filter(|&(point, sign)| sign * side > 0.0 && is_inside(point));
            // The arc is monotone, so this grows along it even where it is vertical.
            let progress = |point: &DVec2| {
                window.fraction(0, point.x) + (a * d - b * c).signum() * window.fraction(1, point.y)
            };
            let ends = sorted_by(&Vec::from_iter(ends.map(|(point, _)| point)), progress);
            let &[start, .., end] = ends.as_slice() else { return None };
            let mut points = vec![window.place(start, size)];
            self.halve([start, end], window, size, DEEPEST, &mut points);
            Some(points)
        };
        [-1.0, 1.0].into_iter().filter_map(arc).collect()
    }

    fn halve(
        self,
        ends: [DVec2; 2],
        window: &Window,
        size: DVec2,
        depth: u32,
        out: &mut Vec<DVec3>,
    ) {
        let [start, end] = ends.map(|point| window.place(point, size));
        let halfway = |axis: usize| {
            let [from, to] = ends.map(|point| window.fraction(axis, point[axis]));
            window.value(axis, from.midpoint(to))
        };
        let middle = match (end.x - start.x).abs() > (end.y - start.y).abs() {
            true => DVec2::new(halfway(0), self.at(halfway(0))),
            false => DVec2::new(self.inverse().at(halfway(1)), halfway(1)),
        };
        let middle = middle.max(ends[0].min(ends[1])).min(ends[0].max(ends[1]));
        let is_smooth = distance_to_segment(window.place(middle, size), start, end) <= TOLERANCE
            && start.distance(end) <= LONGEST_CHORD;
        if is_smooth || depth == 0 {
            return out.push(end);
        }
        self.halve([ends[0], middle], window, size, depth - 1, out);
        self.halve([middle, ends[1]], window, size, depth - 1, out);
    }
}
