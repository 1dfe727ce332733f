//! Möbius maps over any ring: φ(t) = (at + b)/(ct + d) of the paper's (3).

use std::array::from_fn;
use std::ops::Neg;

use num_bigint::BigInt;

use crate::algebra::linear::Ring;
use crate::algebra::{Constant, Polynomial};

/// a, b, c and d, up to a common factor.
pub(super) type Mobius<T = Constant> = [T; 4];

/// A point of the projective line, as a numerator and a denominator.
pub(super) type Point<T = Constant> = [T; 2];

/// The paper's Δ = ad − bc.
pub(super) fn determinant<T: Ring>([a, b, c, d]: &Mobius<T>) -> T {
    a.product(d).difference(&b.product(c))
}

/// `outer` after `inner`.
pub(super) fn compose<T: Ring>(outer: &Mobius<T>, inner: &Mobius<T>) -> Mobius<T> {
    from_fn(|k| outer[k & 2].product(&inner[k & 1]).sum(&outer[k | 1].product(&inner[k | 2])))
}

pub(super) fn inverse<'a, T: Clone>([a, b, c, d]: &'a Mobius<T>) -> Mobius<T>
where
    &'a T: Neg<Output = T>,
{
    [d.clone(), -b, -c, a.clone()]
}

pub(super) fn image<T: Ring>([a, b, c, d]: &Mobius<T>, [x, y]: &Point<T>) -> Point<T> {
    [a.product(x).sum(&b.product(y)), c.product(x).sum(&d.product(y))]
}

/// at + b and ct + d at an integer t, for entries that are polynomials in ξ.
pub(super) fn image_of_integer<P: Polynomial>([a, b, c, d]: &Mobius<P>, t: &BigInt) -> Point<P> {
    [a.scaled(t).plus(b), c.scaled(t).plus(d)]
}

pub(super) fn point(t: i64) -> Point {
    [t, 1].map(Constant::integer)
}

pub(super) fn are_one_point([x, y]: &Point, [u, v]: &Point) -> bool {
    (x * v).equals(&(y * u))
}
