//! Exact vectors in space.

use std::array::from_fn;

use num_bigint::{BigInt, Sign};
use num_traits::Zero;

use crate::algebra::linear::{Vector, dot};
use crate::algebra::{Number, Surd, common_denominator, gcd, ratio};

pub(super) fn scaled(vector: &Vector<Surd>, factor: &Surd) -> Vector<Surd> {
    vector.each_ref().map(|entry| entry * factor)
}

pub(super) fn numbers(vector: Vector<Surd>) -> Vector<Number> {
    vector.map(Number::from)
}

/// The unit multiple of a vector whose squared length is rational and not 0.
pub(super) fn unit(vector: &Vector<Surd>) -> Vector<Surd> {
    let square = dot(vector, vector).as_rational().expect("the metric is rational");
    scaled(vector, &Surd::sqrt(&square.recip()))
}

/// The part of `vector` along `direction`.
pub(super) fn along(vector: &Vector<Surd>, direction: &Vector<Surd>) -> Vector<Surd> {
    let direction = unit(direction);
    scaled(&direction, &dot(vector, &direction))
}

/// The point nearest the origin on the line through `point` along `direction`.
pub(super) fn nearest_on_line(point: &Vector<Surd>, direction: &Vector<Surd>) -> Vector<Surd> {
    let part = along(point, direction);
    from_fn(|i| &point[i] - &part[i])
}

/// The multiple of a direction that is shortest to write, with its first entry positive.
pub(super) fn tidy_direction(direction: &Vector<Surd>) -> Vector<Number> {
    let rescaled =
        direction.iter().filter_map(Surd::recip).map(|factor| scaled(direction, &factor));
    let candidates = rescaled.chain([direction.clone()]).map(|vector| numbers(integral(&vector)));
    let length = |vector: &Vector<Number>| {
        let texts = vector.each_ref().map(Number::to_string);
        // Among texts of one length, the smaller digits win: (√3, 1, 0) over (3, √3, 0).
        (
            texts.iter().map(String::len).sum::<usize>(),
            texts.concat().bytes().map(usize::from).sum::<usize>(),
        )
    };
    candidates.min_by_key(length).expect("the direction itself is a candidate")
}

/// The multiple with coprime integer coefficients and a positive first entry.
fn integral(direction: &Vector<Surd>) -> Vector<Surd> {
    let coefficients: Vec<_> = direction.iter().flat_map(Surd::coefficients).cloned().collect();
    let (integers, denominator) = common_denominator(&coefficients);
    let common = integers.iter().fold(BigInt::zero(), |all, integer| gcd(&all, integer));
    let is_negative =
        direction.iter().find(|entry| !entry.is_zero()).is_some_and(|e| e.sign() == Sign::Minus);
    scaled(direction, &ratio(denominator, if is_negative { -common } else { common }).into())
}
