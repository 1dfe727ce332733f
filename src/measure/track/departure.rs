//! An upper bound on how far the image of one track departs from another.
//!
//! Each cell of the image is split until every part is shown to lie near one cell of the target.
//! "Near" is a hundredth more than the greatest distance that was seen, so the bound is tight.

use glam::{DAffine3, DVec3};

use super::cell::{Cell, Foot};
use super::tree::{Capsule, Cursor, Tree};
use super::{ROUNDING, Track};
use crate::algebra::checkpoint;

const TIGHTNESS: f64 = 1.01;
/// This many points are located first, so that the goal starts near its final value.
const FIRST_SAMPLES: usize = 8;
/// The searches may open this many nodes for each cell. After that, the margin widens with every
/// further batch of nodes. Only a tangle that fills space takes so many, and its bound is
/// then less tight.
const NODES_PER_CELL: usize = 64;
const BATCH_OF_NODES: usize = 200_000;
/// Once the ceiling is passed, this many points along the rest suffice to name the worst.
const LAST_SAMPLES: usize = 256;
/// The most corners of the target that a straight cell is matched with at once.
const MOST_CORNERS: usize = 16;
/// A cell is split at most this often.
const MOST_SPLITS: usize = 120;
/// A part of a curved cell stays within this many half-chords of its middle.
const BULGE: f64 = 1.1;

#[derive(Clone, Copy, Debug, Default)]
pub(in crate::measure) struct Departure {
    /// No point of the image is further from the target. The tracks' own errors are not included.
    pub(in crate::measure) bound: f64,
    /// The point whose image was seen furthest from the target…
    pub(in crate::measure) point: DVec3,
    /// …and the point of the target that is nearest to that image.
    pub(in crate::measure) foot: DVec3,
}

/// One pass along the cells of the image.
struct Walk<'a> {
    target: &'a Tree,
    map: DAffine3,
    inverse: DAffine3,
    found: Departure,
    greatest_seen: f64,
    margin: f64,
    cursor: Cursor,
    next_widening: usize,
}

/// A parameter of a cell, and the image of its point.
type CellPoint = (f64, DVec3);

impl Track {
    /// `map` is a similarity from the coordinates of this track to those of the target. The bound
    /// may be infinite if it is above the ceiling.
    pub(in crate::measure) fn departure(
        &self,
        map: DAffine3,
        target: &Self,
        ceiling: f64,
    ) -> Departure {
        let (cells, ratio) = (&self.tree.cells, map.matrix3.x_axis.length());
        let mut walk = Walk {
            target: &target.tree,
            map,
            inverse: map.inverse(),
            found: Departure::default(),
            greatest_seen: 0.0,
            margin: 2.0 * ROUNDING,
            cursor: Cursor::default(),
            next_widening: NODES_PER_CELL * (cells.len() + target.cell_count()) + BATCH_OF_NODES,
        };
        (walk.found.point, walk.found.foot) = (cells[0].start, walk.locate(cells[0].start).1.point);
        walk.sample(cells, FIRST_SAMPLES);
        let (mut anchor, mut foot) = (cells[0].start, walk.locate(cells[0].start).1);
        for (index, cell) in cells.iter().enumerate() {
            if index % 1024 == 0 {
                checkpoint();
            }
            if walk.greatest_seen > ceiling || walk.found.bound > ceiling {
                walk.sample(&cells[index..], LAST_SAMPLES);
                return Departure { bound: f64::INFINITY, ..walk.found };
            }
            // A distance changes no faster than the point moves.
            let reach = anchor.distance_squared(cell.start).max(anchor.distance_squared(cell.end));
            if walk.accepts(foot.distance + ratio * (reach.sqrt() + cell.sag)) {
                continue;
            }
            let (start, before) = (map.transform_point3(cell.start), walk.cursor.cell);
            let (end, next) = walk.locate(cell.end);
            let feet = [(before, foot.point), (walk.cursor.cell, next.point)];
            let is_matched = cell.is_straight() && walk.matches([start, end], feet);
            if !is_matched {
                walk.cover(cell, [(0.0, start), (1.0, end)], 0);
            }
            (anchor, foot, walk.cursor.cell) = (cell.end, next, feet[1].0);
        }
        walk.found
    }
}

impl Walk<'_> {
    /// The bound that every part of the image must be shown to meet.
    fn goal(&self) -> f64 {
        TIGHTNESS * self.greatest_seen + self.margin
    }

    /// Takes the bound for a part, if it meets the goal.
    fn accepts(&mut self, bound: f64) -> bool {
        let is_met = bound <= self.goal();
        if is_met {
            self.found.bound = self.found.bound.max(bound);
        }
        is_met
    }

    /// Locates about `count` points, spread over the cells.
    fn sample(&mut self, cells: &[Cell], count: usize) {
        for cell in cells.iter().step_by(cells.len().div_ceil(count)) {
            self.locate(cell.end);
        }
    }

    /// Whether a straight image stays near the straight cells that lead from one foot to another.
    /// The distance between two points that move along lines is greatest at the start or the end,
    /// so the feet and the corners between them decide.
    fn matches(&mut self, [start, end]: [DVec3; 2], feet: [(usize, DVec3); 2]) -> bool {
        let run = &self.target.cells[feet[0].0.min(feet[1].0)..=feet[0].0.max(feet[1].0)];
        if run.len() > MOST_CORNERS || !run.iter().all(Cell::is_straight) {
            return false;
        }
        let (chord, at_ends) = (
            Capsule::new(start, end),
            start.distance_squared(feet[0].1).max(end.distance_squared(feet[1].1)),
        );
        let square =
            run[1..].iter().map(|cell| chord.square_to_chord(cell.start)).fold(at_ends, f64::max);
        self.accepts(square.sqrt())
    }

    /// The image of a point, and a foot for it on the cell of the cursor.
    fn locate(&mut self, point: DVec3) -> (DVec3, Foot) {
        if self.cursor.work > self.next_widening {
            checkpoint();
            self.next_widening += BATCH_OF_NODES;
            self.margin = 2.0 * self.margin + self.greatest_seen / 16.0;
        }
        let image = self.map.transform_point3(point);
        let enough = self.greatest_seen + self.margin / 2.0;
        let foot = self.target.nearest(image, &mut self.cursor, enough, usize::MAX);
        if foot.distance > enough {
            self.greatest_seen = foot.distance;
            (self.found.point, self.found.foot) = (point, foot.point);
        }
        (image, foot)
    }

    /// Bounds the part of a cell between two of its points, and splits it if the goal is not met.
    fn cover(
        &mut self,
        cell: &Cell,
        ends @ [(from, start), (to, end)]: [CellPoint; 2],
        depth: usize,
    ) {
        let (middle, foot) = self.locate(cell.at(from.midpoint(to)));
        let half = middle.distance(start).max(middle.distance(end));
        let around_middle = foot.distance + if cell.is_straight() { half } else { BULGE * half };
        if depth == MOST_SPLITS {
            self.found.bound = self.found.bound.max(around_middle);
            return;
        }
        let near = &self.target.cells[self.cursor.cell];
        let feet = [near.foot(start), near.foot(end)];
        let worse = usize::from(feet[1].distance > feet[0].distance);
        // The distance from a straight cell is convex along a line, so it is greatest at an end.
        let mut bound = feet[worse].distance;
        if bound <= self.goal() && !(cell.is_straight() && near.is_straight()) {
            let [first, last] = [0.25, 0.75].map(|share| {
                let image = self.map.transform_point3(cell.at(from + (to - from) * share));
                image - near.foot(image).point
            });
            let [at_start, at_end] = [start - feet[0].point, end - feet[1].point];
            bound = bound_between([at_start, first, middle - foot.point, last, at_end]);
        }
        if self.accepts(bound.min(around_middle)) {
            return;
        }
        let split = self.split_at_end(cell, ends, ends[worse].1, feet[worse]);
        let split = split.unwrap_or((from.midpoint(to), middle));
        self.cover(cell, [ends[0], split], depth + 1);
        self.cover(cell, [split, ends[1]], depth + 1);
    }

    /// Where a part passes the end of the target's cell that `overhang` reaches beyond.
    fn split_at_end(
        &self,
        cell: &Cell,
        ends: [CellPoint; 2],
        overhang: DVec3,
        foot: Foot,
    ) -> Option<CellPoint> {
        let t =
            foot.is_at_an_end().then(|| cell.foot(self.inverse.transform_point3(foot.point)).t)?;
        let image = self.map.transform_point3(cell.at(t));
        let helps = image.distance(overhang) > foot.distance / 16.0;
        (helps && ends[0].0 < t && t < ends[1].0).then_some((t, image))
    }
}

/// A bound on a smooth offset from its values at even steps. Between two of them a parabola exceeds
/// its chord by an eighth of the second difference; half of it is allowed.
fn bound_between(offsets: [DVec3; 5]) -> f64 {
    let longest = offsets.map(DVec3::length_squared).into_iter().fold(0.0, f64::max);
    let bends = offsets.windows(3).map(|row| (row[0] - 2.0 * row[1] + row[2]).length_squared());
    longest.sqrt() + bends.fold(0.0, f64::max).sqrt() / 2.0
}
