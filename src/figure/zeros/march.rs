//! Marching squares: the zero set of values on a grid, as connected polylines.

use std::collections::BTreeMap;

use glam::DVec2;

use super::grid::ValueGrid;
use crate::algebra::checkpoint;

/// The edge from node (`column`, `row`) to its neighbour on the right or above.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Edge {
    column: usize,
    row: usize,
    is_vertical: bool,
}

type Links = BTreeMap<Edge, Vec<Edge>>;

/// The polylines on which the values vanish, in fractions of its window.
pub(super) fn contours(grid: &ValueGrid) -> Vec<Vec<DVec2>> {
    let mut links = links(grid);
    // Starting from loose ends first keeps each open branch in one piece.
    let loose = links.iter().filter(|(_, next)| next.len() == 1).map(|(&edge, _)| edge);
    let starts: Vec<Edge> = loose.chain(links.keys().copied()).collect();
    let paths = starts.into_iter().map(|start| follow(&mut links, start));
    let paths = paths.filter(|path| path.len() > 1);
    paths.map(|path| path.into_iter().map(|edge| zero_on(grid, edge)).collect()).collect()
}

fn links(grid: &ValueGrid) -> Links {
    let mut links = Links::new();
    for (column, [left, right]) in grid.values.array_windows().enumerate() {
        checkpoint();
        for row in 0..left.len().saturating_sub(1) {
            let signs =
                [left[row], right[row], left[row + 1], right[row + 1]].map(|x| x.is_negative());
            if signs == [signs[0]; 4] {
                continue;
            }
            // Opposite sides are listed together, so a cell with four zeros becomes a crossing.
            let sides = [
                (0, 1, Edge { column, row, is_vertical: false }),
                (2, 3, Edge { column, row: row + 1, is_vertical: false }),
                (0, 2, Edge { column, row, is_vertical: true }),
                (1, 3, Edge { column: column + 1, row, is_vertical: true }),
            ];
            let mut crossed = sides.into_iter().filter(|&(a, b, _)| signs[a] != signs[b]);
            while let (Some((.., from)), Some((.., to))) = (crossed.next(), crossed.next()) {
                links.entry(from).or_default().push(to);
                links.entry(to).or_default().push(from);
            }
        }
    }
    links
}

/// Walks from an edge as far as the links go, and uses them up.
fn follow(links: &mut Links, start: Edge) -> Vec<Edge> {
    let (mut path, mut here) = (vec![start], start);
    while let Some(next) = links.get_mut(&here).and_then(Vec::pop) {
        links.entry(next).or_default().retain(|&edge| edge != here);
        path.push(next);
        here = next;
    }
    path
}

fn zero_on(grid: &ValueGrid, Edge { column, row, is_vertical }: Edge) -> DVec2 {
    let ends = [(column, row), if is_vertical { (column, row + 1) } else { (column + 1, row) }];
    let [near, far] = ends.map(|(i, j)| grid.values[i][j].abs());
    let [from, to] = ends.map(|(i, j)| DVec2::new(grid.lines[0][i], grid.lines[1][j]));
    from.lerp(to, (near / (near + far)).to_f64())
}
