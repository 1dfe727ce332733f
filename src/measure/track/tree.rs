//! A binary tree over the cells in their order, for finding near points in logarithmic time.

use glam::DVec3;

use super::cell::{Cell, Foot};
use crate::curve::path::nearest_on_segment;

#[derive(Debug)]
pub(super) struct Tree {
    pub(super) cells: Vec<Cell>,
    /// For each level above the cells, how far each node strays from its chord.
    radii: Vec<Vec<f64>>,
}

/// A run of 2^`level` cells, or fewer at the end of the track.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Node {
    pub(super) level: usize,
    pub(super) index: usize,
}

/// The points within `radius` of a chord. It holds a node.
pub(super) struct Capsule {
    pub(super) ends: [DVec3; 2],
    pub(super) radius: f64,
}

/// A search for the nearest point, which may stop at one that is near enough.
struct Query {
    point: DVec3,
    enough: f64,
    cell: usize,
    foot: Foot,
}

fn distance_to_chord(point: DVec3, [start, end]: [DVec3; 2]) -> f64 {
    point.distance(nearest_on_segment(point, start, end).0)
}

impl Tree {
    pub(super) fn new(cells: Vec<Cell>) -> Self {
        let radius = |run: &[Cell]| {
            let ends = [run[0].start, run[run.len() - 1].end];
            let (mut radius, mut last) = (0.0_f64, 0.0_f64);
            for cell in run {
                let next = distance_to_chord(cell.end, ends);
                (radius, last) = (radius.max(last.max(next) + cell.sag), next);
            }
            radius
        };
        let levels = 1..=cells.len().next_power_of_two().ilog2();
        let radii = levels.map(|level| cells.chunks(1 << level).map(radius).collect()).collect();
        Self { cells, radii }
    }

    pub(super) fn root(&self) -> Node {
        Node { level: self.radii.len(), index: 0 }
    }

    fn exists(&self, node: Node) -> bool {
        node.index << node.level < self.cells.len()
    }

    /// The one or two halves of a node above the cells.
    pub(super) fn children(&self, node: Node) -> impl DoubleEndedIterator<Item = Node> {
        let child = |side| Node { level: node.level - 1, index: 2 * node.index + side };
        [child(0), child(1)].into_iter().filter(|&child| self.exists(child))
    }

    pub(super) fn capsule(&self, Node { level, index }: Node) -> Capsule {
        let first = &self.cells[index << level];
        let last = &self.cells[((index + 1) << level).min(self.cells.len()) - 1];
        let radius = if level == 0 { first.sag } else { self.radii[level - 1][index] };
        Capsule { ends: [first.start, last.end], radius }
    }

    /// No point of the node is nearer than this.
    fn clearance(&self, node: Node, point: DVec3) -> f64 {
        if !self.exists(node) {
            return f64::INFINITY;
        }
        let capsule = self.capsule(node);
        distance_to_chord(point, capsule.ends) - capsule.radius
    }

    /// The nearest point, or any that is within `enough`. The search spreads out from the cell
    /// `hint`, which then holds the point that was found.
    pub(super) fn nearest(&self, point: DVec3, hint: &mut usize, enough: f64) -> Foot {
        let start = *hint;
        let mut query = Query { point, enough, cell: start, foot: self.cells[start].foot(point) };
        let other_neighbour = if start % 2 == 1 { start + 1 } else { start.saturating_sub(1) };
        let siblings = (0..self.radii.len()).map(|level| Node { level, index: start >> level ^ 1 });
        for node in [Node { level: 0, index: other_neighbour }].into_iter().chain(siblings) {
            if query.foot.distance <= enough {
                break;
            }
            self.search(node, self.clearance(node, point), &mut query);
        }
        *hint = query.cell;
        query.foot
    }

    fn search(&self, node: Node, clearance: f64, query: &mut Query) {
        if clearance >= query.foot.distance || query.foot.distance <= query.enough {
            return;
        }
        if node.level == 0 {
            let foot = self.cells[node.index].foot(query.point);
            if foot.distance < query.foot.distance {
                (query.cell, query.foot) = (node.index, foot);
            }
            return;
        }
        let [first, second] = [0, 1].map(|side| {
            let child = Node { level: node.level - 1, index: 2 * node.index + side };
            (child, self.clearance(child, query.point))
        });
        let (near, far) = if first.1 <= second.1 { (first, second) } else { (second, first) };
        self.search(near.0, near.1, query);
        self.search(far.0, far.1, query);
    }

    /// The first value that `take` gives for a cell within `reach` of the point, and the parameter
    /// of its foot.
    pub(super) fn pass(
        &self,
        point: DVec3,
        reach: f64,
        from_the_end: bool,
        take: &dyn Fn(usize, f64) -> Option<f64>,
    ) -> Option<f64> {
        let mut pending = vec![self.root()];
        while let Some(node) = pending.pop() {
            match node.level {
                _ if self.clearance(node, point) > reach => {}
                0 => {
                    let foot = self.cells[node.index].foot(point);
                    if let Some(value) = take(node.index, foot.t).filter(|_| foot.distance <= reach)
                    {
                        return Some(value);
                    }
                }
                _ if from_the_end => pending.extend(self.children(node)),
                _ => pending.extend(self.children(node).rev()),
            }
        }
        None
    }
}
