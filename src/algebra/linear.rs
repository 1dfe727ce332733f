//! Small vectors and matrices over any commutative ring.

use std::array::from_fn;
use std::ops::{Add, Mul, Sub};

pub(crate) type Vector<T> = [T; 3];
/// A 3×3 matrix, by rows.
pub(crate) type Matrix<T> = [[T; 3]; 3];

/// A type whose references add, subtract and multiply.
pub(crate) trait Ring: Clone {
    fn sum(&self, other: &Self) -> Self;
    fn difference(&self, other: &Self) -> Self;
    fn product(&self, other: &Self) -> Self;
}

impl<T: Clone> Ring for T
where
    for<'a> &'a T: Add<Output = T> + Sub<Output = T> + Mul<Output = T>,
{
    fn sum(&self, other: &Self) -> Self {
        self + other
    }

    fn difference(&self, other: &Self) -> Self {
        self - other
    }

    fn product(&self, other: &Self) -> Self {
        self * other
    }
}

pub(crate) fn dot<T: Ring, const N: usize>(a: &[T; N], b: &[T; N]) -> T {
    (1..N).fold(a[0].product(&b[0]), |sum, i| sum.sum(&a[i].product(&b[i])))
}

pub(crate) fn cross<T: Ring>(a: &Vector<T>, b: &Vector<T>) -> Vector<T> {
    from_fn(|i| {
        let (j, k) = ((i + 1) % 3, (i + 2) % 3);
        a[j].product(&b[k]).difference(&a[k].product(&b[j]))
    })
}

/// The product of two vectors entry by entry.
pub(crate) fn entrywise<T: Ring>(a: &Vector<T>, b: &Vector<T>) -> Vector<T> {
    from_fn(|i| a[i].product(&b[i]))
}

pub(crate) fn determinant<T: Ring>([a, b, c]: &Matrix<T>) -> T {
    dot(&cross(a, b), c)
}

/// The rows whose dot products with the rows of the matrix are its determinant times δᵢⱼ.
pub(crate) fn duals<T: Ring>([a, b, c]: &Matrix<T>) -> Matrix<T> {
    [cross(b, c), cross(c, a), cross(a, b)]
}

/// [`duals`] for a 4×4 matrix.
pub(crate) fn duals_4<T: Ring>([a, b, c, d]: &[[T; 4]; 4]) -> [[T; 4]; 4] {
    // Each row leaves out one column, and keeps the others in the order that gives the right sign.
    const OTHERS: [[usize; 3]; 4] = [[1, 2, 3], [0, 3, 2], [0, 1, 3], [0, 2, 1]];
    [[b, c, d], [a, d, c], [a, b, d], [a, c, b]].map(|rows| {
        OTHERS.map(|columns| determinant(&rows.map(|row| columns.map(|j| row[j].clone()))))
    })
}

pub(crate) fn column<T: Clone>(matrix: &Matrix<T>, index: usize) -> Vector<T> {
    from_fn(|row| matrix[row][index].clone())
}
