//! The two curves of a search, and the way from their rational coordinates to space.

use std::array::from_fn;

use num_rational::BigRational;
use num_traits::One;

use super::map::normalising_factor;
use super::vectors::unit;
use super::{Collineation, Map, Phi, PreparedCurve, Similarity};
use crate::algebra::linear::{Vector, dot};
use crate::algebra::{Combination, Number, Surd, ratio};
use crate::group::Geometry;

/// The two curves of a search: the same one twice for symmetries.
#[derive(Clone, Copy, Debug)]
pub(super) struct CurvePair<'a> {
    pub(super) source: &'a PreparedCurve,
    pub(super) target: &'a PreparedCurve,
    /// Whether the search is for symmetries.
    pub(super) is_one_curve: bool,
    pub(super) geometry: Geometry,
}

impl<'a> CurvePair<'a> {
    pub(super) fn twice(curve: &'a PreparedCurve) -> Self {
        Self { is_one_curve: true, ..Self::of(curve, curve) }
    }

    pub(super) fn of(source: &'a PreparedCurve, target: &'a PreparedCurve) -> Self {
        Self { source, target, is_one_curve: false, geometry: Geometry::Euclidean }
    }

    pub(super) fn in_geometry(self, geometry: Geometry) -> Self {
        Self { geometry, ..self }
    }

    /// The one curve, or the two.
    pub(super) fn curves(self) -> impl Iterator<Item = &'a PreparedCurve> {
        [self.source, self.target].into_iter().skip(usize::from(self.is_one_curve))
    }

    /// The square of the factor that turns an entry in rational coordinates into one in space.
    pub(super) fn radicand(self, row: usize, column: usize) -> BigRational {
        let weight = |curve: &PreparedCurve, axis: usize| {
            curve.weights().get(axis).cloned().unwrap_or_else(One::one)
        };
        ratio(weight(self.target, row), weight(self.source, column))
    }

    /// The entries of a matrix in space, row by row, given those in rational coordinates on some
    /// basis of values. The scale is taken out of the linear part.
    pub(super) fn combinations(
        self,
        entries: Vec<Vec<BigRational>>,
        scale_squared: &BigRational,
    ) -> Vec<Combination> {
        let entries = entries.into_iter().enumerate();
        let combination = |(index, coordinates)| {
            let radicand = self.radicand(index / 4, index % 4);
            let radicand = if index % 4 < 3 { radicand / scale_squared } else { radicand };
            Combination { radicand, coordinates }
        };
        entries.map(combination).collect()
    }

    /// The map with the `entries` of Q and b, row by row. Plane curves get two, one for each way
    /// to send the normal, which adds a multiple of the scale to each entry of b.
    ///
    /// `is_multiple(row, m)` must decide whether that entry of b is ±m times an irrational scale.
    pub(super) fn maps(
        self,
        phi: &Phi,
        scale: &Number,
        entries: &[Number],
        is_multiple: impl Fn(usize, &Surd) -> bool,
    ) -> Vec<Map> {
        let map = |q, b| Map { phi: phi.clone(), similarity: Similarity::new(scale.clone(), q, b) };
        let entry = |row: usize, column: usize| &entries[4 * row + column];
        let Some((from, height, to)) = self.normals() else {
            return vec![map(
                from_fn(|i| from_fn(|j| entry(i, j).clone())),
                from_fn(|i| entry(i, 3).clone()),
            )];
        };
        let translation = |row: usize, multiple: Surd| {
            let (within, across) = (entry(row, 3), scale.times(&-&multiple));
            let cancels = scale.as_surd().is_none()
                && within.sign() != across.sign()
                && is_multiple(row, &multiple);
            if cancels { Number::default() } else { within.plus(&across) }
        };
        let with_normal_to = |to: Vector<Surd>| {
            let q = from_fn(|i| from_fn(|j| entry(i, j).plus(&(&to[i] * &from[j]).into())));
            map(q, from_fn(|i| translation(i, &to[i] * &height)))
        };
        vec![with_normal_to(to.each_ref().map(|entry| -entry)), with_normal_to(to)]
    }

    /// The affine or projective map with a multiple of these 16 `entries`. For plane curves they
    /// send the normal to 0, and the map sends it to the target's normal.
    pub(super) fn collineation(self, phi: Phi, entries: &[Number]) -> Collineation {
        let factor = normalising_factor(entries);
        let mut matrix: [[Number; 4]; 4] =
            from_fn(|i| from_fn(|j| entries[4 * i + j].times(&factor)));
        if let Some(([x, y, z], height, to)) = self.normals() {
            let equation = [x, y, z, -&height];
            for (i, j) in (0..3).flat_map(|i| (0..4).map(move |j| (i, j))) {
                matrix[i][j] = matrix[i][j].plus(&(&to[i] * &equation[j]).into());
            }
        }
        Collineation::new(phi, matrix)
    }

    /// For plane curves, the source's unit normal, its height along that, and the target's normal.
    fn normals(self) -> Option<(Vector<Surd>, Surd, Vector<Surd>)> {
        let (from, to) = (unit(&self.source.normal()?), unit(&self.target.normal()?));
        let height = dot(&from, &self.source.in_space(&self.source.base_point()));
        Some((from, height, to))
    }
}
