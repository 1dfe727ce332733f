//! Writing the maps of [`FieldTurns`] out in numbers.

use std::array::from_fn;

use super::matrices::{Matrices, Matrix4};
use super::phi::phis;
use super::span::{SpannedCurve, W};
use super::turns::FieldTurns;
use crate::algebra::Constant;
use crate::symm::{Collineation, Map, Phi, Similarity};

/// The similarities of `all`, each with its exact matrix. Their abscissa is the first from `t0`
/// that serves.
pub(in crate::symm) fn similarities(
    all: &[FieldTurns],
    curves: [&SpannedCurve; 2],
    t0: Option<i64>,
) -> Vec<(Map, Matrix4)> {
    let (mut phis, mut maps) = (phis(all, curves, t0).into_iter(), Vec::new());
    for turns in all {
        let matrices = Matrices::of(turns, curves);
        let scale = matrices.scale(&turns.factor(0));
        for (index, phi) in (0..turns.count).zip(&mut phis) {
            for matrix in matrices.similarities(&turns.factor(index), &scale) {
                maps.push((similarity(&phi, &matrix, &scale), matrix));
            }
        }
    }
    maps
}

pub(super) fn similarity(phi: &Phi, matrix: &Matrix4, scale: &Constant) -> Map {
    let q = from_fn(|row| from_fn(|column| matrix[row][column].number_over(scale)));
    let b = from_fn(|row| matrix[row][W].to_number());
    Map { phi: phi.clone(), similarity: Similarity::new(scale.to_number(), q, b) }
}

/// The affine or projective maps of `all`, with `t0` as for [`similarities`].
pub(super) fn collineations(
    all: &[FieldTurns],
    curves: [&SpannedCurve; 2],
    t0: Option<i64>,
) -> Vec<Collineation> {
    let matrices = all.iter().flat_map(|turns| {
        let matrices = Matrices::of(turns, curves);
        (0..turns.count).map(move |index| matrices.collineation(&turns.factor(index)))
    });
    let maps = phis(all, curves, t0).into_iter().zip(matrices);
    maps.map(|(phi, matrix)| Collineation::new(phi, matrix)).collect()
}
