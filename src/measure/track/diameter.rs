//! The greatest distance between two points of a track, by branch and bound on pairs of nodes.

use glam::DVec3;

use super::cell::Cell;
use super::tree::Tree;
use crate::algebra::checkpoint;

/// A pair that cannot add this much is skipped. The margin doubles after every so many pairs, since
/// a shaken circle or a tangle has very many that come close, and the last margin ends the search.
const FIRST_MARGIN: f64 = 1e-12;
const LAST_MARGIN: f64 = 1e-3;
const PAIRS_PER_DOUBLING: usize = 10_000;

impl Tree {
    /// The result is the distance between two points of the track, so it is never too large.
    pub(super) fn diameter(&self) -> f64 {
        let farthest = |from: DVec3| {
            let ends = self.cells.iter().map(|cell| cell.end);
            ends.max_by(|a, b| a.distance_squared(from).total_cmp(&b.distance_squared(from)))
                .unwrap_or(from)
        };
        let sweep = |axis: DVec3| {
            let far = farthest(farthest(4.0 * axis));
            far.distance(farthest(far))
        };
        let mut best = DVec3::AXES.map(sweep).into_iter().fold(0.0, f64::max);
        let (mut margin, mut pairs) = (FIRST_MARGIN, 0);
        let mut pending = vec![[self.root(); 2]];
        while let Some(pair) = pending.pop().filter(|_| margin < LAST_MARGIN) {
            pairs += 1;
            if pairs % PAIRS_PER_DOUBLING == 0 {
                checkpoint();
                margin *= 2.0;
            }
            let [a, b] = pair.map(|node| self.capsule(node));
            let spans = a.ends().map(|end| b.ends().map(|other| end.distance_squared(other)));
            let span = spans.as_flattened().iter().copied().fold(0.0, f64::max).sqrt();
            best = best.max(span);
            if span + a.radius + b.radius <= best + margin {
                continue;
            }
            let [lower, higher] =
                if pair[0].level <= pair[1].level { pair } else { [pair[1], pair[0]] };
            if higher.level == 0 {
                best = best.max(greatest_distance(pair.map(|node| &self.cells[node.index])));
            } else if lower == higher {
                for first in self.children(higher) {
                    let later = self.children(higher).filter(|second| second.index >= first.index);
                    pending.extend(later.map(|second| [first, second]));
                }
            } else {
                pending.extend(self.children(higher).map(|child| [lower, child]));
            }
        }
        best
    }
}

/// The greatest distance between two cells, on ever finer grids around the best pair so far.
fn greatest_distance(cells: [&Cell; 2]) -> f64 {
    let (mut best, mut places, mut step) = (0.0, [0.5; 2], 0.5);
    while step > 1e-6 {
        let [first, second] = [0, 1].map(|side| {
            let near = [-step, 0.0, step].map(|offset| f64::clamp(places[side] + offset, 0.0, 1.0));
            near.map(|t| (t, cells[side].at(t)))
        });
        for ((s, p), (t, q)) in first.into_iter().flat_map(|a| second.map(|b| (a, b))) {
            if p.distance_squared(q) > best {
                (best, places) = (p.distance_squared(q), [s, t]);
            }
        }
        step /= 2.0;
    }
    best.sqrt()
}
