//! Similarities between two curves in exact numbers: the paper's §4.

use std::array::from_fn;

use num_rational::BigRational;
use num_traits::One;

use super::geometry::unit;
use super::subject::Subject;
use crate::algebra::linear::{Matrix, Vector, determinant, dot};
use crate::algebra::{Combination, Number, RealRoot, Surd, ratio};

/// A similarity with scale·Q·first(t) + b = second(φ(t)).
#[derive(Clone, Debug)]
pub(crate) struct Map {
    pub(crate) scale: Number,
    pub(crate) det: i8,
    pub(crate) t0: i64,
    /// φ(t₀).
    pub(crate) xi: RealRoot,
    /// a, b, c and d of φ, with d = 1, or else c = 1 and d = 0.
    pub(crate) mobius: [Number; 4],
    pub(crate) q: Matrix<Number>,
    pub(crate) b: Vector<Number>,
}

/// The two curves of a search: the same one twice for symmetries.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pair<'a> {
    pub(super) source: &'a Subject,
    pub(super) target: &'a Subject,
    /// Whether the search is for symmetries.
    pub(super) is_one_curve: bool,
}

/// An affine map in rational coordinates, as three rows with the translation last. For plane
/// curves it sends the normal to 0.
pub(super) type Affine<T> = [[T; 4]; 3];

impl<'a> Pair<'a> {
    pub(super) fn twice(subject: &'a Subject) -> Self {
        Self { source: subject, target: subject, is_one_curve: true }
    }

    pub(super) fn of(source: &'a Subject, target: &'a Subject) -> Self {
        Self { source, target, is_one_curve: false }
    }

    /// The square of what turns an entry of an [`Affine`] into one in space.
    pub(super) fn radicand(self, row: usize, column: usize) -> BigRational {
        let below = self.source.weights().get(column).cloned().unwrap_or_else(One::one);
        ratio(self.target.weights()[row].clone(), below)
    }

    /// The entries of Q and b, row by row, given their coordinates on some atoms.
    pub(super) fn combinations(
        self,
        affine: Affine<Vec<BigRational>>,
        scale_squared: &BigRational,
    ) -> Vec<Combination> {
        let entries = affine.into_iter().flatten().enumerate();
        let combination = |(index, coordinates)| {
            let radicand = self.radicand(index / 4, index % 4);
            let radicand = if index % 4 < 3 { radicand / scale_squared } else { radicand };
            Combination { radicand, coordinates }
        };
        entries.map(combination).collect()
    }

    /// The map with the `entries` of Q and b, row by row. Plane curves get two, one for each way
    /// to send the normal.
    pub(super) fn maps(
        self,
        scale: &Number,
        (t0, xi, mobius): (i64, &RealRoot, [Number; 4]),
        entries: &[Number],
    ) -> Vec<Map> {
        let map = |q: Matrix<Number>, b| {
            // Q is orthogonal, and its entries are known to 10⁻¹⁵, so this sign is certain.
            let det = determinant(&q.each_ref().map(|row| row.each_ref().map(Number::approx)));
            let (scale, xi, mobius) = (scale.clone(), xi.clone(), mobius.clone());
            Map { scale, det: if det > 0.0 { 1 } else { -1 }, t0, xi, mobius, q, b }
        };
        let entry = |row: usize, column: usize| &entries[4 * row + column];
        let (Some(from), Some(to)) = (self.source.normal(), self.target.normal()) else {
            return vec![map(
                from_fn(|i| from_fn(|j| entry(i, j).clone())),
                from_fn(|i| entry(i, 3).clone()),
            )];
        };
        let (from, to) = (unit(&from), unit(&to));
        let height = dot(&from, &self.source.in_space(&self.source.base_point()));
        let with_normal_to = |to: Vector<Surd>| {
            let q = from_fn(|i| from_fn(|j| entry(i, j).plus(&(&to[i] * &from[j]).into())));
            map(q, from_fn(|i| entry(i, 3).plus(&scale.times(&-&(&to[i] * &height)))))
        };
        vec![with_normal_to(to.each_ref().map(|entry| -entry)), with_normal_to(to)]
    }
}
