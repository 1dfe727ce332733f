//! The curve as it is seen at several scales. Noise and retracing both spoil arc length, so a view
//! leaves out what is traced again, and the detail below its scale.

use glam::DVec3;

use crate::algebra::checkpoint;
use crate::curve::path::nearest_on_segment;
use crate::measure::track::Track;

/// Two passes of the curve count as one if they are this near, as a share of the diameter. Each
/// reach is tried in turn.
const REACHES: [f64; 4] = [1e-6, 1e-3, 1e-2, 4e-2];
/// The search for retracing goes along the curve in this many steps.
const RETRACING_STEPS: f64 = 2048.0;
/// The scales are this share of the diameter, and its halves.
const COARSEST: f64 = 0.04;
const SCALES: i32 = 14;
/// A coarser view is worth having if it is shorter by this factor.
const SHORTENING: f64 = 0.975;
/// Deeper splits keep to the middle half of a run, so that no polyline takes quadratic time.
const FREE_DEPTH: usize = 24;

/// A part of the track, by its arc lengths, that comes within `reach` of all the rest.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::measure) struct Stretch {
    pub(in crate::measure) ends: [f64; 2],
    pub(in crate::measure) reach: f64,
}

/// A polyline within `scale` of a stretch.
pub(in crate::measure) struct View {
    pub(in crate::measure) stretch: Stretch,
    pub(in crate::measure) scale: f64,
    pub(in crate::measure) length: f64,
    points: Vec<DVec3>,
}

impl Stretch {
    /// The shortest stretch that ends as early as possible.
    fn within(track: &Track, reach: f64) -> Self {
        let step = track.length() / RETRACING_STEPS;
        let (mut to, mut along) = (0.0_f64, track.length());
        while along > to {
            checkpoint();
            to = to.max(track.first_pass(track.at(along), reach).unwrap_or(along));
            along -= step;
        }
        let (mut from, mut along) = (to, 0.0);
        while along < from {
            checkpoint();
            from = from.min(track.last_pass(track.at(along), reach, to).unwrap_or(along));
            along += step;
        }
        Self { ends: [from, to], reach }
    }

    pub(in crate::measure) fn length(&self) -> f64 {
        self.ends[1] - self.ends[0]
    }

    /// The length that the search for a stretch may cut off although nothing is retraced.
    pub(in crate::measure) fn slack(&self, track: &Track) -> f64 {
        3.0 * (self.reach + track.length() / RETRACING_STEPS)
    }
}

impl View {
    /// The views of the whole track come first, and the finest first among those of a stretch.
    pub(in crate::measure) fn all(track: &Track) -> Vec<Self> {
        let mut stretches = vec![Stretch { ends: [0.0, track.length()], reach: 0.0 }];
        for reach in REACHES {
            let next = Stretch::within(track, reach * track.diameter);
            let saving = stretches[stretches.len() - 1].length() - next.length();
            if saving > next.slack(track) && next.length() > track.diameter / 2.0 {
                stretches.push(next);
            }
        }
        stretches.into_iter().flat_map(|stretch| Self::of_stretch(track, stretch)).collect()
    }

    fn of_stretch(track: &Track, stretch: Stretch) -> Vec<Self> {
        let scales =
            (0..SCALES).rev().map(|halvings| COARSEST * track.diameter / 2_f64.powi(halvings));
        let points = track.polyline(stretch.ends);
        let heights = heights(&points, scales.clone().next().unwrap_or_default());
        let (mut length, mut views) = (stretch.length(), Vec::new());
        for scale in scales {
            let kept = points.iter().zip(&heights).filter(|&(_, &height)| height > scale);
            let points: Vec<_> = kept.map(|(&point, _)| point).collect();
            let shorter: f64 = points.windows(2).map(|ends| ends[0].distance(ends[1])).sum();
            if shorter < SHORTENING * length {
                length = shorter;
                views.push(Self { stretch, scale, length, points });
            }
        }
        views.insert(0, Self { stretch, scale: 0.0, length: stretch.length(), points });
        views
    }

    pub(in crate::measure) fn vertex_count(&self) -> usize {
        self.points.len()
    }

    /// The distance between the ends.
    pub(in crate::measure) fn gap(&self) -> f64 {
        self.points[0].distance(self.points[self.points.len() - 1])
    }

    /// Points at even steps of arc length, from half a step after the start. A loop goes on from
    /// the end straight to the start.
    pub(in crate::measure) fn samples(&self, count: usize, as_loop: bool) -> Vec<DVec3> {
        let next = self.points[1..].iter().chain(as_loop.then_some(&self.points[0]));
        let sides =
            self.points.iter().zip(next).map(|(&start, &end)| (start, end, start.distance(end)));
        let step = sides.clone().map(|(.., length)| length).sum::<f64>() / count as f64;
        let (mut samples, mut ahead) = (Vec::with_capacity(count), step / 2.0);
        for (start, end, length) in sides {
            while ahead < length && samples.len() < count {
                samples.push(start.lerp(end, ahead / length));
                ahead += step;
            }
            ahead -= length;
        }
        samples.resize(count, self.points[self.points.len() - 1]);
        samples
    }
}

/// For each point, the scale up to which the simplification of Douglas and Peucker keeps it. Scales
/// below `finest` count as 0.
fn heights(points: &[DVec3], finest: f64) -> Vec<f64> {
    let (last, mut heights) = (points.len() - 1, vec![0.0; points.len()]);
    (heights[0], heights[last]) = (f64::INFINITY, f64::INFINITY);
    let mut pending = vec![(0, last, f64::INFINITY, 0)];
    while let Some((from, to, limit, depth)) = pending.pop() {
        let highest = |skipped: usize| {
            let square = |point| {
                nearest_on_segment(point, points[from], points[to]).0.distance_squared(point)
            };
            let run =
                (from + 1 + skipped..to - skipped).map(|index| (index, square(points[index])));
            run.max_by(|a, b| a.1.total_cmp(&b.1))
        };
        let Some((mut split, square)) = highest(0) else { continue };
        let height = square.sqrt().min(limit);
        if height <= finest {
            continue;
        }
        if depth > FREE_DEPTH {
            checkpoint();
            split = highest((to - from) / 4).map_or(split, |(index, _)| index);
        }
        heights[split] = height;
        pending.extend([(from, split, height, depth + 1), (split, to, height, depth + 1)]);
    }
    heights
}
