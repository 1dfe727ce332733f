//! Distances along the strands of a curve, taken one after another as a closed circuit.
//!
//! Every isometry of the curve acts on such distances as s ↦ ±s + c.

use glam::DVec3;

use super::strand::Strand;
use crate::curve::path::nearest_on_segment;
use crate::figure::draw::distance_to_segment;
use crate::figure::numeric::least_by;

pub(super) struct Circuit {
    /// The ends of each chord, after the share of the whole length that comes before it.
    chords: Vec<(f64, [DVec3; 2])>,
}

impl Circuit {
    pub(super) fn new(strands: &[Strand]) -> Circuit {
        let (mut chords, mut length) = (Vec::new(), 0.0);
        for &[start, end] in strands.iter().flat_map(|strand| strand.points.array_windows()) {
            if start != end {
                chords.push((length, [start, end]));
                length += start.distance(end);
            }
        }
        chords.iter_mut().for_each(|(before, _)| *before /= length);
        Circuit { chords }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.chords.is_empty()
    }

    /// The point at a share of the length, from 0 to 1, and the unit tangent there.
    pub(super) fn at(&self, share: f64) -> (DVec3, DVec3) {
        let index = self.index(share);
        let [start, end] = self.chords[index].1;
        (self.on_chord(index, share), (end - start).normalize_or_zero())
    }

    /// The share of the length at which the circuit comes nearest to a point.
    pub(super) fn locate(&self, point: DVec3) -> f64 {
        let distance = |&index: &usize| {
            let [start, end] = self.chords[index].1;
            distance_to_segment(point, start, end)
        };
        least_by(0..self.chords.len(), distance).map_or(0.0, |index| {
            let ([start, end], [from, to]) = (self.chords[index].1, self.span(index));
            from + (to - from) * nearest_on_segment(point, start, end).1
        })
    }

    /// The polylines between two shares of the length. Beyond 1 the circuit starts again.
    pub(super) fn between(&self, from: f64, to: f64) -> Vec<Vec<DVec3>> {
        let mut parts: Vec<Vec<DVec3>> = Vec::new();
        for [from, to] in [[from, to.min(1.0)], [0.0, to - 1.0]].into_iter().filter(|[a, b]| a < b)
        {
            for index in self.index(from)..=self.index(to) {
                let [start, end] = [from, to].map(|share| self.on_chord(index, share));
                match parts.last_mut() {
                    Some(part) if part.last() == Some(&start) => part.push(end),
                    _ => parts.push(vec![start, end]),
                }
            }
        }
        parts
    }

    fn index(&self, share: f64) -> usize {
        self.chords.partition_point(|&(before, _)| before <= share).saturating_sub(1)
    }

    fn span(&self, index: usize) -> [f64; 2] {
        [self.chords[index].0, self.chords.get(index + 1).map_or(1.0, |next| next.0)]
    }

    /// The point of a chord that is nearest to a share of the length.
    fn on_chord(&self, index: usize, share: f64) -> DVec3 {
        match (self.chords[index].1, self.span(index)) {
            ([start, _], [from, _]) if share <= from => start,
            ([_, end], [_, to]) if share >= to => end,
            ([start, end], [from, to]) => start.lerp(end, (share - from) / (to - from)),
        }
    }
}
