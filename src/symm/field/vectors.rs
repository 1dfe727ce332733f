//! Real vectors over the constants, and how they are reported.

use std::array::from_fn;

use num_bigint::Sign;

use crate::algebra::linear::{Vector, dot};
use crate::algebra::{Constant, Number};

pub(super) fn numbers(vector: &Vector<Constant>) -> Vector<Number> {
    vector.each_ref().map(Constant::to_number)
}

/// The part of `vector` along `direction`.
pub(super) fn along(vector: &Vector<Constant>, direction: &Vector<Constant>) -> Vector<Constant> {
    let share = dot(vector, direction).over(&dot(direction, direction));
    let share = share.expect("a real direction has a length");
    direction.each_ref().map(|entry| entry * &share)
}

/// The point nearest the origin on the line through `point` along `direction`.
pub(super) fn nearest_on_line(
    point: &Vector<Constant>,
    direction: &Vector<Constant>,
) -> Vector<Constant> {
    let part = along(point, direction);
    from_fn(|axis| &point[axis] - &part[axis])
}

/// A multiple of a direction that is short to write, with its first entry positive.
pub(super) fn tidy_direction(direction: &Vector<Constant>) -> Vector<Number> {
    let direction = direction.each_ref().map(Constant::simplified);
    let place = direction.iter().position(|entry| !entry.is_zero()).expect("a direction is not 0");
    let quotients = direction.each_ref().map(|entry| entry.number_over(&direction[place]));
    let whole = |vector: &Vector<Constant>| {
        // Clearing may take out a factor that is negative, or a phase.
        let cleared = Constant::shortest_multiple(vector);
        let factor = Constant::realising(&cleared[place]);
        let sign = if (&cleared[place] * &factor).sign() == Sign::Minus { -1 } else { 1 };
        numbers(&from_fn(|axis| (&cleared[axis] * &factor).scale(sign, 1)))
    };
    if let [Some(x), Some(y), Some(z)] = quotients.each_ref().map(Number::as_rational) {
        return whole(&[x, y, z].map(Constant::from));
    }
    let length =
        |vector: &Vector<Number>| vector.iter().map(|own| own.to_string().len()).sum::<usize>();
    // Entries with phases may share a factor that only their length shows, as 1 + cos 2x and sin 2x do.
    let unit = dot(&direction, &direction).denested_sqrt().and_then(|own| own.recip());
    let unit = unit.map(|factor| whole(&direction.each_ref().map(|entry| entry * &factor)));
    [whole(&direction), quotients]
        .into_iter()
        .chain(unit)
        .min_by_key(length)
        .expect("there are two candidates")
}
