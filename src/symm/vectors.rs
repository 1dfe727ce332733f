//! Exact vectors in space, over square roots or over the constants.

use std::array::from_fn;

use num_bigint::{BigInt, Sign};
use num_traits::Zero;

use crate::algebra::linear::{Matrix, Ring, Vector, dot};
use crate::algebra::{Constant, Number, Surd, common_denominator, gcd, ratio};

/// An exact real number in the field of a curve and its maps.
pub(super) trait Coordinate: Ring {
    fn integer(value: i64) -> Self;
    /// The quotient, unless the divisor is 0.
    fn over(&self, divisor: &Self) -> Option<Self>;
    fn to_number(&self) -> Number;
    /// A multiple of a direction that is short to write, with its first entry positive.
    fn tidy_direction(direction: &Vector<Self>) -> Vector<Number>;
}

pub(super) fn numbers<T: Coordinate>(vector: &Vector<T>) -> Vector<Number> {
    vector.each_ref().map(T::to_number)
}

/// The three unit vectors.
pub(super) fn axes<T>(integer: fn(i64) -> T) -> Matrix<T> {
    from_fn(|i| from_fn(|j| integer((i == j).into())))
}

pub(super) fn scaled<T: Ring>(vector: &Vector<T>, factor: &T) -> Vector<T> {
    vector.each_ref().map(|entry| entry.product(factor))
}

/// The part of `vector` along `direction`.
pub(super) fn along<T: Coordinate>(vector: &Vector<T>, direction: &Vector<T>) -> Vector<T> {
    let share = dot(vector, direction).over(&dot(direction, direction));
    scaled(direction, &share.expect("a real direction has a length"))
}

/// The point nearest the origin on the line through `point` along `direction`.
pub(super) fn nearest_on_line<T: Coordinate>(
    point: &Vector<T>,
    direction: &Vector<T>,
) -> Vector<Number> {
    let part = along(point, direction);
    from_fn(|i| point[i].difference(&part[i]).to_number())
}

/// The unit multiple of a vector whose squared length is rational and not 0.
pub(super) fn unit(vector: &Vector<Surd>) -> Vector<Surd> {
    let square = dot(vector, vector).as_rational().expect("the metric is rational");
    scaled(vector, &Surd::sqrt(&square.recip()))
}

impl Coordinate for Surd {
    fn integer(value: i64) -> Self {
        Self::integer(value)
    }

    /// The divisor is rational, or lies in the quadratic field of φ.
    fn over(&self, divisor: &Self) -> Option<Self> {
        Some(self * &divisor.recip()?)
    }

    fn to_number(&self) -> Number {
        self.clone().into()
    }

    fn tidy_direction(direction: &Vector<Self>) -> Vector<Number> {
        let rescaled =
            direction.iter().filter_map(Surd::recip).map(|factor| scaled(direction, &factor));
        let candidates =
            rescaled.chain([direction.clone()]).map(|vector| numbers(&integral(&vector)));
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

impl Coordinate for Constant {
    fn integer(value: i64) -> Self {
        Self::integer(value)
    }

    fn over(&self, divisor: &Self) -> Option<Self> {
        Self::over(self, divisor)
    }

    fn to_number(&self) -> Number {
        Self::to_number(self)
    }

    fn tidy_direction(direction: &Vector<Self>) -> Vector<Number> {
        let direction = direction.each_ref().map(Constant::simplified);
        let place =
            direction.iter().position(|entry| !entry.is_zero()).expect("a direction is not 0");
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
        let length = |vector: &Vector<Number>| {
            vector.iter().map(|entry| entry.to_string().len()).sum::<usize>()
        };
        // Entries with phases may share a factor that only their length shows, as 1 + cos 2x and
        // sin 2x do.
        let unit = dot(&direction, &direction).denested_sqrt().and_then(|length| length.recip());
        let unit = unit.map(|factor| whole(&scaled(&direction, &factor)));
        [whole(&direction), quotients]
            .into_iter()
            .chain(unit)
            .min_by_key(length)
            .expect("there are two candidates")
    }
}
