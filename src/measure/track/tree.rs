//! A binary tree over the cells in their order, for finding near points in logarithmic time.

use glam::DVec3;

use super::cell::{Cell, Foot};

#[derive(Debug)]
pub(super) struct Tree {
    pub(super) cells: Vec<Cell>,
    /// The capsules of the nodes, from the cells up to the root.
    levels: Vec<Vec<Capsule>>,
}

/// A run of 2^`level` cells, or fewer at the end of the track.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Node {
    pub(super) level: usize,
    pub(super) index: usize,
}

/// The points within `radius` of a chord.
#[derive(Debug)]
pub(super) struct Capsule {
    start: DVec3,
    chord: DVec3,
    reciprocal_square: f64,
    pub(super) radius: f64,
}

/// Where the last search for a near point ended, so that the next can start there.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::measure) struct Cursor {
    pub(super) cell: usize,
    /// The nodes that all searches with this cursor have opened.
    pub(super) work: usize,
}

/// A search for the nearest point, which may stop at one that is near enough.
struct Query<'a> {
    point: DVec3,
    enough: f64,
    /// The work of the cursor at which the search gives up.
    last_work: usize,
    cursor: &'a mut Cursor,
    foot: Foot,
}

impl Capsule {
    /// The chord itself.
    pub(super) fn new(start: DVec3, end: DVec3) -> Self {
        let reciprocal_square = start.distance_squared(end).max(1e-300).recip();
        Self { start, chord: end - start, reciprocal_square, radius: 0.0 }
    }

    fn around(run: &[Cell]) -> Self {
        let (mut capsule, mut last) = (Self::new(run[0].start, run[run.len() - 1].end), 0.0_f64);
        for cell in run {
            let next = capsule.square_to_chord(cell.end).sqrt();
            (capsule.radius, last) = (capsule.radius.max(last.max(next) + cell.sag), next);
        }
        capsule
    }

    pub(super) fn ends(&self) -> [DVec3; 2] {
        [self.start, self.start + self.chord]
    }

    #[inline]
    pub(super) fn square_to_chord(&self, point: DVec3) -> f64 {
        let offset = point - self.start;
        let share = (offset.dot(self.chord) * self.reciprocal_square).clamp(0.0, 1.0);
        (offset - self.chord * share).length_squared()
    }

    /// Whether the capsule comes within `reach` of a point at this square distance from its chord.
    fn reaches(&self, square: f64, reach: f64) -> bool {
        square < (reach + self.radius) * (reach + self.radius)
    }
}

impl Tree {
    pub(super) fn new(cells: Vec<Cell>) -> Self {
        let level = |level: u32| cells.chunks(1 << level).map(Capsule::around).collect();
        Self { levels: (0..=cells.len().next_power_of_two().ilog2()).map(level).collect(), cells }
    }

    pub(super) fn root(&self) -> Node {
        Node { level: self.levels.len() - 1, index: 0 }
    }

    /// The one or two halves of a node above the cells.
    pub(super) fn children(
        &self,
        Node { level, index }: Node,
    ) -> impl DoubleEndedIterator<Item = Node> {
        let end = self.levels[level - 1].len().min(2 * index + 2);
        (2 * index..end).map(move |index| Node { level: level - 1, index })
    }

    pub(super) fn capsule(&self, Node { level, index }: Node) -> &Capsule {
        &self.levels[level][index]
    }

    /// The nearest point, or any that is within `enough`, or the nearest that was found in opening
    /// `most_nodes` nodes. The cursor then holds its cell.
    pub(super) fn nearest(
        &self,
        point: DVec3,
        cursor: &mut Cursor,
        enough: f64,
        most_nodes: usize,
    ) -> Foot {
        let start =
            if cursor.work == 0 { self.guess(point) } else { self.slide(point, cursor.cell) };
        (cursor.cell, cursor.work) = (start, cursor.work + 1);
        let last_work = cursor.work.saturating_add(most_nodes);
        let mut query =
            Query { point, enough, last_work, cursor, foot: self.cells[start].foot(point) };
        for (level, capsules) in self.levels.iter().enumerate() {
            if query.foot.distance <= enough {
                break;
            }
            let index = start >> level ^ 1;
            if capsules
                .get(index)
                .is_some_and(|c| c.reaches(c.square_to_chord(point), query.foot.distance))
            {
                self.search(Node { level, index }, &mut query);
            }
        }
        query.foot
    }

    /// The cell that is reached from the root by always taking the half that seems nearer.
    fn guess(&self, point: DVec3) -> usize {
        let clearance =
            |capsule: &Capsule| capsule.square_to_chord(point).sqrt() - capsule.radius / 2.0;
        self.levels.iter().rev().skip(1).fold(0, |index, capsules| match &capsules[2 * index..] {
            [first, second, ..] if clearance(second) < clearance(first) => 2 * index + 1,
            _ => 2 * index,
        })
    }

    /// The cell at which going along the track for a few cells stops getting nearer.
    fn slide(&self, point: DVec3, start: usize) -> usize {
        const FURTHEST: usize = 8;
        let (chords, mut cell) = (&self.levels[0], start);
        let mut least = chords[cell].square_to_chord(point);
        let ahead =
            (point - chords[cell].start).dot(chords[cell].chord) * chords[cell].reciprocal_square;
        if (0.0..=1.0).contains(&ahead) {
            return start;
        }
        for _ in 0..FURTHEST {
            let next = if ahead > 0.0 { cell + 1 } else { cell.wrapping_sub(1) };
            match chords.get(next).map(|chord| chord.square_to_chord(point)) {
                Some(square) if square < least => (cell, least) = (next, square),
                _ => break,
            }
        }
        cell
    }

    fn search(&self, node: Node, query: &mut Query<'_>) {
        query.cursor.work += 1;
        if query.cursor.work > query.last_work {
            return;
        }
        if node.level == 0 {
            let foot = self.cells[node.index].foot(query.point);
            if foot.distance < query.foot.distance {
                (query.cursor.cell, query.foot) = (node.index, foot);
            }
            return;
        }
        let (level, first) = (node.level - 1, 2 * node.index);
        let halves = &self.levels[level][first..];
        let square = |side: usize| {
            halves.get(side).map_or(f64::INFINITY, |c| c.square_to_chord(query.point))
        };
        let squares = [square(0), square(1)];
        let nearer = usize::from(squares[1] < squares[0]);
        for side in [nearer, 1 - nearer] {
            let distance = query.foot.distance;
            if distance > query.enough
                && halves.get(side).is_some_and(|c| c.reaches(squares[side], distance))
            {
                self.search(Node { level, index: first + side }, query);
            }
        }
    }

    /// Calls `take` with each cell within `reach` of the point and the parameter of the foot on it,
    /// until that gives a value. The cells are taken from the start on, or else back from a given
    /// one.
    pub(super) fn pass(
        &self,
        point: DVec3,
        reach: f64,
        back_from: Option<usize>,
        take: &dyn Fn(usize, f64) -> Option<f64>,
    ) -> Option<f64> {
        let mut pending = vec![self.root()];
        while let Some(node) = pending.pop() {
            let capsule = self.capsule(node);
            match (node.level, back_from) {
                (_, Some(last)) if node.index << node.level > last => {}
                _ if !capsule.reaches(capsule.square_to_chord(point), reach) => {}
                (0, _) => {
                    let foot = self.cells[node.index].foot(point);
                    if let Some(value) = take(node.index, foot.t).filter(|_| foot.distance <= reach)
                    {
                        return Some(value);
                    }
                }
                (_, Some(_)) => pending.extend(self.children(node)),
                (_, None) => pending.extend(self.children(node).rev()),
            }
        }
        None
    }
}
