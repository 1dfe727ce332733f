//! Linear algebra over the constants, without division.

use std::array::from_fn;

use crate::algebra::Constant;
use crate::algebra::linear::Ring;

/// A Möbius map (at + b)/(ct + d), up to a complex factor.
pub(super) type Mobius = [Constant; 4];

/// `outer` after `inner`.
pub(super) fn compose(outer: &Mobius, inner: &Mobius) -> Mobius {
    from_fn(|k| &(&outer[k & 2] * &inner[k & 1]) + &(&outer[k | 1] * &inner[k | 2]))
}

pub(super) fn inverse([a, b, c, d]: &Mobius) -> Mobius {
    [d.clone(), -b, -c, a.clone()]
}

/// The image of a point of the projective line.
pub(in crate::symm) fn image([a, b, c, d]: &Mobius, [x, y]: &[Constant; 2]) -> [Constant; 2] {
    [&(a * x) + &(b * y), &(c * x) + &(d * y)]
}

pub(in crate::symm) fn are_one_point([x, y]: &[Constant; 2], [u, v]: &[Constant; 2]) -> bool {
    (x * v).equals(&(y * u))
}

pub(super) fn dot(first: &[Constant], second: &[Constant]) -> Constant {
    first.iter().zip(second).map(|(a, b)| a * b).sum()
}

/// The determinant of at most four rows, by its first column.
pub(super) fn determinant<T: Ring>(rows: &[&[T]]) -> T {
    if let [row] = rows {
        return row[0].clone();
    }
    let term = |index: usize| rows[index][0].product(&minor(rows, index, 0));
    (1..rows.len()).fold(term(0), |sum, index| match index % 2 {
        0 => sum.sum(&term(index)),
        _ => sum.difference(&term(index)),
    })
}

fn minor<T: Ring>(rows: &[&[T]], row: usize, column: usize) -> T {
    let others = rows.iter().enumerate().filter(|(index, _)| *index != row);
    let others: Vec<_> =
        others.map(|(_, own)| [&own[..column], &own[column + 1..]].concat()).collect();
    determinant(&others.iter().map(Vec::as_slice).collect::<Vec<_>>())
}

/// The rows whose dot products with these are the determinant times δᵢⱼ.
pub(super) fn duals(rows: &[Vec<Constant>]) -> Vec<Vec<Constant>> {
    let rows: Vec<_> = rows.iter().map(Vec::as_slice).collect();
    let cofactor = |row: usize, column: usize| match (rows.len(), (row + column) % 2) {
        (1, _) => Constant::integer(1),
        (_, 0) => minor(&rows, row, column),
        _ => -&minor(&rows, row, column),
    };
    (0..rows.len())
        .map(|row| (0..rows.len()).map(|column| cofactor(row, column)).collect())
        .collect()
}

/// The places of the first vectors that span all of them, or of the first `most` such.
pub(super) fn independent(vectors: impl Iterator<Item = Vec<Constant>>, most: usize) -> Vec<usize> {
    let mut found: Vec<(usize, usize, Vec<Constant>)> = Vec::new();
    for (place, mut vector) in vectors.enumerate() {
        if found.len() == most {
            break;
        }
        for (_, pivot, known) in &found {
            let factor = vector[*pivot].clone();
            if !factor.is_plain_zero() {
                let pairs = vector.iter().zip(known);
                vector = pairs
                    .map(|(own, other)| &(own * &known[*pivot]) - &(other * &factor))
                    .collect();
            }
        }
        if let Some(pivot) = vector.iter().position(|entry| !entry.is_zero()) {
            found.push((place, pivot, vector));
        }
    }
    found.into_iter().map(|(place, ..)| place).collect()
}
