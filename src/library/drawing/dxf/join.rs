//! Joining entities into paths where exactly two ends meet.

use glam::DVec3;

use crate::curve::path::{Bezier, Chain, extent};

/// Ends that meet are within this share of the drawing's size, as a file may have only six digits.
const MEETING: f64 = 1e-5;
/// Ends that meet are also within this share of the size of each of their entities.
const SMALL_ENTITY: f64 = 0.01;
/// Ends are sorted along this direction, to which few drawn lines are perpendicular.
const SKEW: DVec3 = DVec3::new(0.737_154, 0.554_831, 0.385_672);
/// An end that has this many neighbours in that order joins none, which keeps the search linear.
const MOST_NEIGHBOURS: usize = 256;

/// End 2·i is the start of chain i, and 2·i + 1 its end.
#[derive(Clone, Copy)]
struct End {
    number: usize,
    point: DVec3,
    reach: f64,
}

/// The paths in the order of their first chains, each with the numbers of its chains. No chain is
/// empty.
pub(super) fn join(mut chains: Vec<Chain>) -> Vec<(Chain, Vec<usize>)> {
    let partners = partners(&chains);
    let (mut paths, mut is_taken) = (Vec::new(), vec![false; chains.len()]);
    for first in 0..chains.len() {
        if is_taken[first] {
            continue;
        }
        // Going back from the first chain ends at a free end, or comes round to that chain.
        let mut entry = 2 * first;
        while let Some(before) = partners[entry] {
            entry = before ^ 1;
            if entry == 2 * first {
                break;
            }
        }
        let (mut path, mut members, mut next) = (Chain::default(), Vec::new(), Some(entry));
        while let Some(end) = next.filter(|end| !is_taken[end / 2]) {
            let chain = std::mem::take(&mut chains[end / 2]);
            path.append(if end % 2 == 0 { chain } else { chain.reversed() });
            is_taken[end / 2] = true;
            members.push(end / 2);
            next = partners[end ^ 1];
        }
        if next.is_some() {
            path.close();
        }
        paths.push((path, members));
    }
    paths
}

fn points(chain: &Chain) -> impl Iterator<Item = DVec3> {
    chain.segments().iter().flat_map(Bezier::points)
}

/// For each end, the only other end that it meets. The ends of a closed chain meet only each other.
fn partners(chains: &[Chain]) -> Vec<Option<usize>> {
    let widest = MEETING * extent(chains.iter().flat_map(points));
    let (mut partners, mut ends) = (vec![None; 2 * chains.len()], Vec::new());
    for (index, chain) in chains.iter().enumerate() {
        let Some(tips) = chain.ends() else { continue };
        let size = extent(points(chain));
        if tips[0].abs_diff_eq(tips[1], MEETING * size) {
            (partners[2 * index], partners[2 * index + 1]) = (Some(2 * index + 1), Some(2 * index));
        } else {
            let reach = widest.min(SMALL_ENTITY * size);
            ends.extend([0, 1].map(|side| End {
                number: 2 * index + side,
                point: tips[side],
                reach,
            }));
        }
    }
    ends.sort_by(|a, b| a.point.dot(SKEW).total_cmp(&b.point.dot(SKEW)));
    let only_neighbour = |index: usize| {
        let end = ends[index];
        let is_close =
            |other: &usize| (ends[*other].point - end.point).dot(SKEW).abs() <= 2.0 * end.reach;
        let near = (0..index)
            .rev()
            .take_while(is_close)
            .chain((index + 1..ends.len()).take_while(is_close));
        let near: Vec<_> = near.take(MOST_NEIGHBOURS).collect();
        let meets = |&&other: &&usize| {
            end.point.abs_diff_eq(ends[other].point, end.reach.min(ends[other].reach))
        };
        let mut met = near.iter().filter(meets);
        met.next().copied().filter(|_| met.next().is_none() && near.len() < MOST_NEIGHBOURS)
    };
    let neighbours: Vec<_> = (0..ends.len()).map(only_neighbour).collect();
    for (index, neighbour) in neighbours.iter().enumerate() {
        let mutual = neighbour.filter(|&other| neighbours[other] == Some(index));
        partners[ends[index].number] = mutual.map(|other| ends[other].number);
    }
    partners
}
