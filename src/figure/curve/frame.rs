//! The part of space worth showing.

use glam::DVec3;

use crate::curve::path::bounds;
use crate::figure::numeric::{NOISE, least_by, sorted_by};

/// An unbounded curve is framed on the ball in which it does this share of its turning.
const SHARE_OF_TURNING: f64 = 0.8;
/// That ball is enlarged by this factor, so that the branches are seen on their way out.
const MARGIN: f64 = 1.6;
/// Slow turning far out must not shrink the rest to a speck, so the frame is at most this many
/// times the ball with half of the turning.
const WIDEST: f64 = 3.2;
/// The frame holds at least this share of the turning.
const LEAST_SHARE: f64 = 0.6;
/// A curve with at most this many arcs between its poles shows them all, however little they turn.
const FEW_ARCS: usize = 4;
/// An arc that stays this many times as far out as the bends is left out of the frame.
const BRANCH_REACH: f64 = 10.0;
/// A curve that turns by fewer radians in all looks straight.
const STRAIGHT: f64 = 1e-4;
/// How many radii of an unbounded curve are kept, for zooming out and for wide panes.
const REACH: f64 = 16.0;
/// No pane shows a point that lies this many radii from the centre.
const OUT_OF_SIGHT: f64 = 1e4;

/// A ball that holds all of a bounded curve, or the interesting part of an unbounded one.
#[derive(Clone, Copy, Debug)]
pub(super) struct FramingBall {
    pub(super) centre: DVec3,
    pub(super) radius: f64,
}

/// A point of the curve and the angle by which its tangent line turns there.
type Bend = (DVec3, f64);

impl FramingBall {
    /// Frames the arcs of an unbounded curve, about the image of their middle under `recentre`. The
    /// radius is zero if doubles cannot tell their points apart.
    pub(super) fn on_bends(arcs: &[Vec<DVec3>], recentre: &dyn Fn(DVec3) -> DVec3) -> FramingBall {
        let bends = bends(arcs);
        if bends.iter().map(|bend| bend.1).sum::<f64>() < STRAIGHT {
            let nearest = least_by(arcs.iter().flatten().copied(), |point| point.length());
            return FramingBall { centre: nearest.unwrap_or_default(), radius: MARGIN };
        }
        // The median ignores far bends, but would jump from one of two branches to the other. So
        // the centre is that of all bends near the median.
        let median = [0, 1, 2].map(|i| quantile(&bends, 0.5, &|point| point[i])).into();
        let radius = |centre, share| quantile(&bends, share, &|point| point.distance(centre));
        let limit = radius(median, LEAST_SHARE);
        let near = bends.iter().map(|bend| bend.0).filter(|point| point.distance(median) <= limit);
        let branches = branch_points(arcs, median, BRANCH_REACH * limit);
        let centre = recentre(FramingBall::around(near.chain(branches.iter().copied())).centre);
        let widest = (WIDEST * radius(centre, 0.5)).max(MARGIN * radius(centre, LEAST_SHARE));
        let for_bends = widest.min(MARGIN * radius(centre, SHARE_OF_TURNING));
        let for_branches = branches.iter().map(|point| MARGIN * point.distance(centre));
        FramingBall { centre, radius: for_branches.fold(for_bends, f64::max) }
    }

    /// A ball about the middle of the points' bounding box that holds them all.
    pub(super) fn around(points: impl Iterator<Item = DVec3> + Clone) -> FramingBall {
        let [low, high] = bounds(points.clone());
        let centre = low.midpoint(high);
        let radius = points.map(|point| point.distance(centre)).fold(0.0, f64::max);
        FramingBall { centre, radius }
    }

    /// Gives a size to the frame of a point, or of a curve that rounding has reduced to one.
    pub(super) fn with_least_radius(self) -> FramingBall {
        let radius = if self.radius == 0.0 { 1.0 } else { self.radius };
        FramingBall { radius: radius.max(NOISE * self.centre.length()), ..self }
    }

    /// How far from the centre the curve is sampled.
    pub(super) fn reach(&self) -> f64 {
        REACH * self.radius
    }

    /// Moves a far point onto a cube that is too large for any picture to show its sides.
    pub(super) fn clamp(&self, point: DVec3) -> DVec3 {
        let half = OUT_OF_SIGHT * self.radius;
        point.clamp(self.centre - half, self.centre + half)
    }
}

/// The point of each arc that is nearest to `middle`, if there are few arcs and it is within reach.
fn branch_points(arcs: &[Vec<DVec3>], middle: DVec3, reach: f64) -> Vec<DVec3> {
    let nearest = arcs.iter().filter_map(|arc| least_by(arc, |point| point.distance(middle)));
    let is_shown = |point: &DVec3| arcs.len() <= FEW_ARCS && point.distance(middle) <= reach;
    nearest.copied().filter(is_shown).collect()
}

fn bends(arcs: &[Vec<DVec3>]) -> Vec<Bend> {
    let mut bends = Vec::new();
    for mut points in arcs.iter().cloned() {
        points.dedup_by(|next, kept| next.distance(*kept) <= 100.0 * NOISE * kept.length());
        // The sine ignores the reversal at a cusp, which would draw the whole frame to itself.
        bends.extend(points.array_windows().map(|&[a, b, c]| {
            (b, (b - a).normalize_or_zero().cross((c - b).normalize_or_zero()).length())
        }));
    }
    bends
}

/// The value of `measure` below which the given share of the turning takes place.
fn quantile(bends: &[Bend], share: f64, measure: &dyn Fn(DVec3) -> f64) -> f64 {
    let mut left = share * bends.iter().map(|bend| bend.1).sum::<f64>();
    let reached = sorted_by(bends, |bend| measure(bend.0)).into_iter().find(|(_, turn)| {
        left -= turn;
        left <= 0.0
    });
    reached.map_or(0.0, |(point, _)| measure(point))
}
