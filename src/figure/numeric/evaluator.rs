//! Horner's rule with an error bound, repeated with longer mantissas until the bound is met.

use num_bigint::BigInt;
use num_traits::Zero;
use num_traits::float::FloatCore;

use super::Wide;
use crate::algebra::{ZPoly, checkpoint};

/// The first mantissa tried after doubles, on top of a bit for each degree: trigonometric
/// polynomials written in t = tan(θ/2) lose about half a bit for each.
const FIRST_PRECISION: i64 = 128;

/// A sum of absolute values below this share of the largest coefficient may have underflowed.
const UNDERFLOW: f64 = 1e-250;

/// An integer polynomial, ready to be evaluated at many doubles.
pub(crate) struct Evaluator {
    exact: Vec<BigInt>,
    rounded: Vec<Wide>,
    /// The coefficients over `2^scale`, from the lowest that is not zero.
    doubles: Vec<f64>,
    scale: i64,
}

/// The number `mantissa · 2^exponent`, within `error` of the true value.
pub(crate) struct Precise {
    mantissa: BigInt,
    exponent: i64,
    error: Wide,
}

impl Evaluator {
    /// How many leading bits of [`Evaluator::at`] are right.
    pub(crate) const GOOD_BITS: i64 = 32;

    pub(crate) fn new(polynomial: &ZPoly) -> Evaluator {
        let exact = polynomial.coeffs().to_vec();
        let rounded: Vec<Wide> = exact.iter().map(Wide::from).collect();
        let scale = rounded.iter().map(|c| c.exponent()).max().unwrap_or(0);
        let doubles = rounded
            .iter()
            .skip_while(|c| c.is_zero())
            .map(|c| c.shifted(-scale).to_f64())
            .collect();
        Evaluator { exact, rounded, doubles, scale }
    }

    pub(crate) fn degree(&self) -> usize {
        self.exact.len().saturating_sub(1)
    }

    /// The value at `t`, however much its terms cancel.
    pub(crate) fn at(&self, t: f64) -> Wide {
        let is_good = |value: Wide, error: Wide| {
            error.is_zero() || value.exponent() - error.exponent() > Self::GOOD_BITS
        };
        if let Some((value, _)) = self.in_doubles(t).filter(|&(value, error)| is_good(value, error))
        {
            return value;
        }
        let mut precision = FIRST_PRECISION + self.degree() as i64;
        loop {
            let precise = self.precisely_at(t, precision);
            if is_good(precise.rounded(), precise.error) {
                return precise.rounded();
            }
            precision *= 2;
        }
    }

    /// The value and a bound on its error. Works in t or 1/t, whichever cannot overflow.
    fn in_doubles(&self, t: f64) -> Option<(Wide, Wide)> {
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
        let unit = Wide::from(t).pow(power).shifted(self.scale);
        let error = self.rounding_error(Wide::from(size) * unit.abs(), f64::MANTISSA_DIGITS.into());
        (size > UNDERFLOW).then(|| (Wide::from(value) * unit, error))
    }

    /// The value at `t`, computed with mantissas of `precision` bits.
    pub(crate) fn precisely_at(&self, t: f64, precision: i64) -> Precise {
        checkpoint();
        let (digits, t_exponent, sign) = FloatCore::integer_decode(t);
        let factor = digits as i64 * i64::from(sign);
        let (mut mantissa, mut exponent, mut size) = (BigInt::zero(), 0, Wide::ZERO);
        let mut exact = true;
        for (coefficient, rounded) in self.exact.iter().zip(&self.rounded).rev() {
            size = size * Wide::from(t).abs() + rounded.abs();
            if size.is_zero() {
                mantissa.set_zero();
                continue;
            }
            let unit = size.exponent() - precision;
            let shift = exponent + i64::from(t_exponent) - unit;
            mantissa *= factor;
            exact =
                exact && keeps_every_bit(&mantissa, shift) && keeps_every_bit(coefficient, -unit);
            mantissa = shifted(mantissa, shift);
            if !coefficient.is_zero() {
                mantissa += if unit <= 0 { coefficient << -unit } else { coefficient >> unit };
            }
            exponent = unit;
        }
        let error = if exact { Wide::ZERO } else { self.rounding_error(size, precision) };
        Precise { mantissa, exponent, error }
    }

    /// Each step loses at most three units in the last place of the sum of absolute values.
    fn rounding_error(&self, size: Wide, precision: i64) -> Wide {
        size * Wide::new(3.0 * self.exact.len() as f64, -precision)
    }
}

impl Precise {
    pub(crate) fn rounded(&self) -> Wide {
        Wide::from(&self.mantissa).shifted(self.exponent)
    }

    /// The sum of the products `left[k] · right[k]`, unless the errors leave its sign in doubt.
    pub(crate) fn dot(left: &[Precise], right: &[Precise]) -> Option<Wide> {
        let pairs = || left.iter().zip(right);
        let unit = pairs().map(|(u, v)| u.exponent + v.exponent).min()?;
        let (mut sum, mut error) = (BigInt::zero(), Wide::ZERO);
        for (u, v) in pairs() {
            sum += shifted(&u.mantissa * &v.mantissa, u.exponent + v.exponent - unit);
            error = error + u.error * (v.rounded().abs() + v.error) + v.error * u.rounded().abs();
        }
        let sum = Wide::from(&sum).shifted(unit);
        (error.is_zero() || sum.exponent() > error.exponent()).then_some(sum)
    }
}

fn shifted(value: BigInt, shift: i64) -> BigInt {
    if shift >= 0 { value << shift } else { value >> -shift }
}

fn keeps_every_bit(value: &BigInt, shift: i64) -> bool {
    value.trailing_zeros().is_none_or(|zeros| zeros as i64 + shift >= 0)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn power_of_linear(constant: i64, slope: i64, exponent: usize) -> Evaluator {
        Evaluator::new(&ZPoly::new(vec![constant.into(), slope.into()]).pow(exponent))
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
