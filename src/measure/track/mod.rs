//! A path that is ready to be measured: cut into cells, with its arc length and its diameter.

mod cell;
mod departure;
mod diameter;
mod tree;

use glam::DVec3;

use crate::algebra::checkpoint;
use crate::curve::path::{Bezier, Path, Placement};
use cell::Cell;
pub(super) use departure::Departure;
pub(super) use tree::Cursor;
use tree::Tree;

/// A bound on the rounding in a local point that was computed and mapped.
pub(super) const ROUNDING: f64 = 1e-14;

/// A segment that sags by less than the first of these counts as straight. If that takes too many
/// cells, the next is tried.
const STRAIGHTNESS: [f64; 6] = [ROUNDING / 4.0, 1e-9, 1e-7, 1e-5, 1e-4, 1e-3];
/// The cells that a path may have beyond one for each segment.
const SPARE_CELLS: usize = 300_000;
/// Curved cells are cut further for the table of arc lengths, until it has about this many rows.
const MARKS: usize = 4096;
/// The nodes that the search for a fit's nearest point may open. More are needed only where very
/// many strands pass.
const MOST_NODES: usize = 600;
/// The rounding of a far-away position counts up to this share of the size.
const POSITION_ROUNDING_LIMIT: f64 = 1e-5;

/// All lengths are in the local coordinates of the path.
#[derive(Debug)]
pub(super) struct Track {
    tree: Tree,
    marks: Vec<LengthMark>,
    pub(super) placement: Placement,
    pub(super) diameter: f64,
    /// How far a point of the user's curve may be from the cells, rounding included.
    pub(super) error: f64,
}

/// A row of the table of arc lengths.
#[derive(Clone, Copy, Debug)]
struct LengthMark {
    length: f64,
    cell: usize,
    t: f64,
}

/// The point of a track that is nearest to another point, and the directions that lead off the
/// track there.
#[derive(Clone, Copy, Debug)]
pub(super) struct Contact {
    pub(super) point: DVec3,
    pub(super) across: [DVec3; 2],
}

impl Track {
    pub(super) fn new(path: &Path) -> Self {
        let track = Self::without_diameter(path);
        Self { diameter: track.tree.diameter(), ..track }
    }

    /// A track whose diameter is not needed, since it only serves to measure distances.
    pub(super) fn without_diameter(path: &Path) -> Self {
        let limit = path.segments().len() + SPARE_CELLS;
        let (cells, sag) = (STRAIGHTNESS.into_iter().chain([f64::INFINITY]))
            .find_map(|straightness| cut(path.segments(), straightness, limit))
            .expect("chords are no more than the segments");
        let (marks, tree, placement) = (marks(&cells), Tree::new(cells), path.placement());
        let position = 2.0 * f64::EPSILON * placement.origin.abs().element_sum() / placement.scale;
        let error = path.error() + sag + ROUNDING + position.min(POSITION_ROUNDING_LIMIT);
        Self { diameter: f64::NAN, tree, marks, placement, error }
    }

    /// A bound between the cells as a deviation of the user's curve, which has an error at both
    /// ends.
    pub(super) fn deviation(&self, bound: f64) -> f64 {
        (bound + 2.0 * self.error) / self.diameter
    }

    /// Whether a bound is down to the errors of the track, so that no fit can do better.
    pub(super) fn is_negligible(&self, bound: f64) -> bool {
        bound <= 16.0 * (self.error + ROUNDING)
    }

    pub(super) fn cell_count(&self) -> usize {
        self.tree.cells.len()
    }

    pub(super) fn length(&self) -> f64 {
        self.marks[self.marks.len() - 1].length
    }

    /// The point at an arc length.
    pub(super) fn at(&self, length: f64) -> DVec3 {
        let next = self.marks.partition_point(|mark| mark.length < length);
        let next = next.clamp(1, self.marks.len() - 1);
        let (before, after) = (self.marks[next - 1], self.marks[next]);
        let from = if before.cell == after.cell { before.t } else { 0.0 };
        let share =
            (length - before.length) / (after.length - before.length).max(f64::MIN_POSITIVE);
        self.tree.cells[after.cell].at(from + (after.t - from) * share.clamp(0.0, 1.0))
    }

    /// The arc length at a point of a cell.
    fn length_at(&self, cell: usize, t: f64) -> f64 {
        let next = self.marks.partition_point(|mark| (mark.cell, mark.t) < (cell, t)).max(1);
        let (before, after) = (self.marks[next - 1], self.marks[next]);
        let from = if before.cell == after.cell { before.t } else { 0.0 };
        before.length + (after.length - before.length) * (t - from) / (after.t - from)
    }

    /// Points along the track. They step by the golden ratio, so that the first few are spread
    /// evenly too, and no symmetry takes them to each other.
    pub(super) fn probes(&self, count: usize) -> Vec<DVec3> {
        let golden = (5_f64.sqrt() - 1.0) / 2.0;
        (1..=count).map(|i| self.at((i as f64 * golden).fract() * self.length())).collect()
    }

    /// A close polyline from one arc length to another.
    pub(super) fn polyline(&self, [from, to]: [f64; 2]) -> Vec<DVec3> {
        let inner = self.marks.iter().filter(|mark| from < mark.length && mark.length < to);
        let inner = inner.map(|mark| self.tree.cells[mark.cell].at(mark.t));
        [self.at(from)].into_iter().chain(inner).chain([self.at(to)]).collect()
    }

    /// The greatest distance of a marked point from a plane, unless that is more than `limit`.
    pub(super) fn height(&self, point: DVec3, normal: DVec3, limit: f64) -> Option<f64> {
        let height =
            |mark: &LengthMark| normal.dot(self.tree.cells[mark.cell].at(mark.t) - point).abs();
        let mut heights = self.marks.iter().map(height);
        heights.try_fold(0.0, |most, height| (height <= limit).then(|| height.max(most)))
    }

    /// The distance of a point from the track, or any bound on it that is within `enough`.
    pub(super) fn distance(&self, point: DVec3, enough: f64) -> f64 {
        self.tree.nearest(point, &mut Cursor::default(), enough, MOST_NODES).distance
    }

    pub(super) fn contact(&self, point: DVec3, cursor: &mut Cursor) -> Contact {
        let foot = self.tree.nearest(point, cursor, ROUNDING / 16.0, MOST_NODES);
        let tangent = self.tree.cells[cursor.cell].with_velocity(foot.t).1.try_normalize();
        let across = match tangent.filter(|_| !foot.is_at_an_end()) {
            Some(tangent) => tangent.any_orthonormal_pair().into(),
            None => [(point - foot.point).normalize_or_zero(), DVec3::ZERO],
        };
        Contact { point: foot.point, across }
    }

    /// The arc length at which the track first passes within `reach` of a point.
    pub(super) fn first_pass(&self, point: DVec3, reach: f64) -> Option<f64> {
        self.tree.pass(point, reach, None, &|cell, t| Some(self.length_at(cell, t)))
    }

    /// The arc length, up to `limit`, at which the track last passes within `reach` of a point.
    pub(super) fn last_pass(&self, point: DVec3, reach: f64, limit: f64) -> Option<f64> {
        let length = |cell, t| Some(self.length_at(cell, t)).filter(|&length| length <= limit);
        let last = self.marks.partition_point(|mark| mark.length < limit).min(self.marks.len() - 1);
        self.tree.pass(point, reach, Some(self.marks[last].cell), &length)
    }
}

/// The cells, and the largest sag of a segment that was taken for straight; or `None` if there are
/// more than `limit`.
fn cut(segments: &[Bezier], straightness: f64, limit: usize) -> Option<(Vec<Cell>, f64)> {
    let (mut cells, mut worst) = (Vec::with_capacity(segments.len()), 0.0_f64);
    for segment in segments {
        checkpoint();
        // A polynomial of high degree can waver within one cell that looks even.
        let least_depth = segment.degree().ilog2().min(3) as usize;
        let is_fine = |part: &Bezier, depth| {
            part.sag() <= straightness || depth >= least_depth && Cell::is_even(part)
        };
        segment.subdivide(&is_fine, &mut |part| {
            let sag = part.sag();
            if sag > straightness && Cell::is_even(part) {
                cells.push(Cell::curved(part));
            } else {
                worst = worst.max(sag);
                cells.push(Cell::straight(part));
            }
        });
        if cells.len() > limit {
            return None;
        }
    }
    Some((cells, worst))
}

fn marks(cells: &[Cell]) -> Vec<LengthMark> {
    let parts_of_curved = (MARKS / cells.len()).clamp(1, 8);
    let (mut marks, mut length) = (vec![LengthMark { length: 0.0, cell: 0, t: 0.0 }], 0.0);
    for (index, cell) in cells.iter().enumerate() {
        let (parts, mut last) = (if cell.is_straight() { 1 } else { parts_of_curved }, cell.start);
        for t in (1..=parts).map(|part| part as f64 / parts as f64) {
            let point = cell.at(t);
            length += point.distance(std::mem::replace(&mut last, point));
            marks.push(LengthMark { length, cell: index, t });
        }
    }
    marks
}
