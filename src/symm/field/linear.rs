//! Linear algebra over the constants, without division.

use std::array::from_fn;

use crate::algebra::{Constant, linear};

pub(super) fn dot(first: &[Constant], second: &[Constant]) -> Constant {
    first.iter().zip(second).map(|(a, b)| a * b).sum()
}

/// The rows whose dot products with these one to four are the determinant times δᵢⱼ.
pub(super) fn duals(rows: &[Vec<Constant>]) -> Vec<Vec<Constant>> {
    // Rows and columns of the identity fill a smaller matrix up, and change none of its cofactors.
    let size = rows.len();
    let entry = |i: usize, j: usize| match i.max(j) < size {
        true => rows[i][j].clone(),
        false => Constant::integer(u8::from(i == j)),
    };
    if size == 4 {
        return linear::duals_4(&from_fn(|i| from_fn(|j| entry(i, j)))).map(Vec::from).into();
    }
    let duals = linear::duals(&from_fn(|i| from_fn(|j| entry(i, j))));
    duals[..size].iter().map(|row| row[..size].to_vec()).collect()
}

/// The places of the first vectors that span all of them, or of the first `most` such.
pub(in crate::symm) fn independent(
    vectors: impl Iterator<Item = Vec<Constant>>,
    most: usize,
) -> Vec<usize> {
    let mut pivots: Vec<(usize, usize, Vec<Constant>)> = Vec::new();
    for (place, mut vector) in vectors.enumerate() {
        if pivots.len() == most {
            break;
        }
        for (_, pivot, known) in &pivots {
            let factor = vector[*pivot].clone();
            if !factor.is_plain_zero() {
                let pairs = vector.iter().zip(known);
                vector = pairs
                    .map(|(entry, other)| &(entry * &known[*pivot]) - &(other * &factor))
                    .collect();
            }
        }
        if let Some(pivot) = vector.iter().position(|entry| !entry.is_zero()) {
            pivots.push((place, pivot, vector));
        }
    }
    pivots.into_iter().map(|(place, ..)| place).collect()
}
