//! Horner's rule with an error bound, repeated with more bits until the bound is met.

use num_bigint::BigInt;
use num_traits::Zero;
use num_traits::float::FloatCore;

use super::WideFloat;
use crate::algebra::{Ball, ZPoly, checkpoint, with_enough_bits};

/// A sum of absolute values below this share of the largest coefficient may have underflowed.
const UNDERFLOW: f64 = 1e-250;

/// An integer polynomial, ready to be evaluated at many doubles.
pub(crate) struct FloatPoly {
    exact: Vec<BigInt>,
    /// The coefficients over `2^scale`, from the lowest that is not zero.
    doubles: Vec<f64>,
    scale: i64,
}

impl FloatPoly {
    /// How many leading bits of [`FloatPoly::at`] are right.
    pub(crate) const GOOD_BITS: i64 = 32;

    pub(crate) fn new(polynomial: &ZPoly) -> FloatPoly {
        let exact = polynomial.coeffs().to_vec();
        let rounded: Vec<WideFloat> = exact.iter().map(WideFloat::from).collect();
        let scale = rounded.iter().map(|c| c.exponent()).max().unwrap_or(0);
        let doubles = rounded
            .iter()
            .skip_while(|c| c.is_zero())
            .map(|c| c.shifted(-scale).to_f64())
            .collect();
        FloatPoly { exact, doubles, scale }
    }

    pub(crate) fn degree(&self) -> usize {
        self.exact.len().saturating_sub(1)
    }

    /// The value at `t`, however much its terms cancel.
    pub(crate) fn at(&self, t: f64) -> WideFloat {
        if self.exact.is_empty() {
            return WideFloat::ZERO;
        }
        self.in_doubles(t).unwrap_or_else(|| {
            with_enough_bits(|bits| {
                WideFloat::of_ball(&self.ball_at(t, bits), Self::GOOD_BITS as u64)
            })
        })
    }

    /// The value, if doubles get enough bits right. Works in t or 1/t, whichever cannot overflow.
    fn in_doubles(&self, t: f64) -> Option<WideFloat> {
        let step = |x: f64| {
            move |(value, size): (f64, f64), c: &f64| (value * x + c, size * x.abs() + c.abs())
        };
        let ((value, size), power) = match t.abs() <= 1.0 {
            true => (
                self.doubles.iter().rfold((0.0, 0.0), step(t)),
                self.exact.len() - self.doubles.len(),
            ),
            false => (self.doubles.iter().fold((0.0, 0.0), step(t.recip())), self.degree()),
        };
        // Each step loses at most three units in the last place of the sum of absolute values.
        let error = 1.5 * f64::EPSILON * self.exact.len() as f64 * size;
        let is_good = size > UNDERFLOW && value.abs() > error * (1u64 << Self::GOOD_BITS) as f64;
        is_good.then(|| WideFloat::from(value) * WideFloat::from(t).pow(power).shifted(self.scale))
    }

    /// The value at `t`, with `bits` binary places. Unlike [`Ball::image`], this multiplies by a
    /// single word, and knows when nothing was rounded, so that it can recognise a root.
    pub(crate) fn ball_at(&self, t: f64, bits: u64) -> Ball {
        checkpoint();
        let (digits, exponent, sign) = FloatCore::integer_decode(t);
        let (mut centre, mut is_exact) = (BigInt::zero(), true);
        for coefficient in self.exact.iter().rev() {
            centre *= digits as i64 * i64::from(sign);
            is_exact &= centre.trailing_zeros().is_none_or(|z| z as i64 >= -i64::from(exponent));
            centre = if exponent >= 0 { centre << exponent } else { centre >> -exponent };
            centre += coefficient << bits;
        }
        // Each step is off by a unit at most, which the later steps multiply by t.
        let growth = (self.degree() as f64 * t.abs().log2().max(0.0)).ceil() as u64;
        let radius = BigInt::from(if is_exact { 0 } else { self.exact.len() }) << growth;
        Ball { centre, radius, bits }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn power_of_linear(constant: i64, slope: i64, exponent: usize) -> FloatPoly {
        FloatPoly::new(&ZPoly::new(vec![constant.into(), slope.into()]).pow(exponent))
    }

    #[test]
    fn survives_the_cancellation_in_an_expanded_power() {
        let evaluator = power_of_linear(-3, 2, 500);
        for t in [0.0, -2.5, 1.4, 1.500001, 1e30] {
            let expected = 500.0 * f64::mul_add(t, 2.0, -3.0).abs().log2();
            let value = evaluator.at(t);
            assert!(!value.is_negative());
            assert!((value.log2() - expected).abs() < 1e-9, "at {t}");
        }
    }

    #[test]
    fn a_root_gives_exactly_zero() {
        assert!(power_of_linear(-3, 2, 40).at(1.5).is_zero());
        assert!(power_of_linear(0, 1, 3).at(0.0).is_zero());
    }
}
