//! An upper bound on how far the image of one track departs from another.
//!
//! Each cell of the image is split until every part is shown to lie near one cell of the target.
//! "Near" is a hundredth more than the greatest distance that was really seen, so the bound is tight.

use glam::{DAffine3, DVec3};

use super::cell::{Cell, Foot};
use super::tree::Tree;
use super::{ROUNDING, Track};
use crate::algebra::checkpoint;

const TIGHTNESS: f64 = 1.01;
/// Points that are looked at first, so that the goal starts near its final value.
const SCOUTS: usize = 8;
/// The margin widens whenever this many parts for each cell have been looked at. Only a tangle
/// that fills space takes so many, and its bound is then less tight.
const PARTS_A_CELL: usize = 64;
const DEEPEST: usize = 120;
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

struct Walk<'a> {
    target: &'a Tree,
    map: DAffine3,
    inverse: DAffine3,
    found: Departure,
    greatest_seen: f64,
    margin: f64,
    hint: usize,
    parts: usize,
    parts_a_widening: usize,
}

/// A parameter of a cell, and the image of its point.
type Stop = (f64, DVec3);

impl Track {
    /// `map` is a similarity from the coordinates of this track to those of the target.
    pub(in crate::measure) fn departure(&self, map: DAffine3, target: &Self) -> Departure {
        let (cells, ratio) = (&self.tree.cells, map.matrix3.x_axis.length());
        let mut walk = Walk {
            target: &target.tree,
            map,
            inverse: map.inverse(),
            found: Departure::default(),
            greatest_seen: 0.0,
            margin: 2.0 * ROUNDING,
            hint: 0,
            parts: 0,
            parts_a_widening: PARTS_A_CELL * (cells.len() + target.cell_count() + 64),
        };
        for cell in cells.iter().step_by(cells.len().div_ceil(SCOUTS)) {
            walk.locate(cell.start);
        }
        let (mut anchor, mut clearance) = (cells[0].start, walk.locate(cells[0].start).1.distance);
        for (index, cell) in cells.iter().enumerate() {
            if index % 1024 == 0 {
                checkpoint();
            }
            // A distance changes no faster than the point moves.
            let reach = anchor.distance(cell.start).max(anchor.distance(cell.end)) + cell.sag;
            if !walk.accepts(clearance + ratio * reach) {
                let (end, foot) = walk.locate(cell.end);
                walk.cover(cell, [(0.0, map.transform_point3(cell.start)), (1.0, end)], 0);
                (anchor, clearance) = (cell.end, foot.distance);
            }
        }
        walk.found
    }
}

impl Walk<'_> {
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

    /// The image of a point, and a foot for it on the cell `hint`.
    fn locate(&mut self, point: DVec3) -> (DVec3, Foot) {
        let image = self.map.transform_point3(point);
        let enough = (self.greatest_seen + self.margin) / 2.0;
        let foot = self.target.nearest(image, &mut self.hint, enough);
        if foot.distance > self.greatest_seen {
            self.greatest_seen = foot.distance;
            (self.found.point, self.found.foot) = (point, foot.point);
        }
        (image, foot)
    }

    fn cover(&mut self, cell: &Cell, stops @ [(from, start), (to, end)]: [Stop; 2], depth: usize) {
        self.parts += 1;
        if self.parts.is_multiple_of(self.parts_a_widening) {
            checkpoint();
            self.margin = 4.0 * self.margin + self.greatest_seen / 16.0;
        }
        let (middle, foot) = self.locate(cell.at(from.midpoint(to)));
        let half = middle.distance(start).max(middle.distance(end));
        let around_middle = foot.distance + if cell.is_straight() { half } else { BULGE * half };
        if depth == DEEPEST {
            self.found.bound = self.found.bound.max(around_middle);
            return;
        }
        let near = &self.target.cells[self.hint];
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
        let split = self.split_at_end(cell, stops, stops[worse].1, feet[worse]);
        let split = split.unwrap_or((from.midpoint(to), middle));
        self.cover(cell, [stops[0], split], depth + 1);
        self.cover(cell, [split, stops[1]], depth + 1);
    }

    /// Where a part passes the end of the target's cell that `overhang` reaches beyond.
    fn split_at_end(
        &self,
        cell: &Cell,
        stops: [Stop; 2],
        overhang: DVec3,
        foot: Foot,
    ) -> Option<Stop> {
        let t =
            foot.is_at_an_end().then(|| cell.foot(self.inverse.transform_point3(foot.point)).t)?;
        let image = self.map.transform_point3(cell.at(t));
        let helps = image.distance(overhang) > foot.distance / 16.0;
        (helps && stops[0].0 < t && t < stops[1].0).then_some((t, image))
    }
}

/// A bound on a smooth offset from its values at even steps. Between two of them a parabola exceeds
/// its chord by an eighth of the second difference; half of it is allowed.
fn bound_between(offsets: [DVec3; 5]) -> f64 {
    let longest = offsets.map(DVec3::length_squared).into_iter().fold(0.0, f64::max);
    let bends = offsets.windows(3).map(|row| (row[0] - 2.0 * row[1] + row[2]).length_squared());
    longest.sqrt() + bends.fold(0.0, f64::max).sqrt() / 2.0
}
