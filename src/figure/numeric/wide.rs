//! A double with an exponent that cannot overflow.

use std::ops::{Add, Div, Mul};

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use crate::algebra::Ball;

const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
const EXPONENT_MASK: u64 = 0x7ff << FRACTION_BITS;
const BIAS: i64 = f64::MAX_EXP as i64 - 1;

/// The number `mantissa · 2^exponent`, with 1 ≤ |mantissa| < 2 unless it is zero.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct WideFloat {
    mantissa: f64,
    exponent: i64,
}

impl WideFloat {
    /// Its exponent is below every other, yet the sum of two such does not overflow.
    pub(crate) const ZERO: WideFloat = WideFloat { mantissa: 0.0, exponent: i64::MIN / 4 };

    /// `value · 2^exponent`, for a finite `value`. Subnormal values count as zero.
    pub(crate) fn new(value: f64, exponent: i64) -> WideFloat {
        let bits = value.to_bits();
        match ((bits & EXPONENT_MASK) >> FRACTION_BITS) as i64 {
            0 => WideFloat::ZERO,
            biased => WideFloat {
                mantissa: f64::from_bits(bits & !EXPONENT_MASK | 1f64.to_bits()),
                exponent: exponent + biased - BIAS,
            },
        }
    }

    /// The centre of a ball, if that is exact or has more than `good_bits` right.
    pub(crate) fn of_ball(ball: &Ball, good_bits: u64) -> Option<WideFloat> {
        let is_good = ball.radius.is_zero() || ball.centre.bits() > ball.radius.bits() + good_bits;
        is_good.then(|| WideFloat::from(&ball.centre).shifted(-(ball.bits as i64)))
    }

    pub(crate) fn is_zero(self) -> bool {
        self.mantissa == 0.0
    }

    pub(crate) fn is_negative(self) -> bool {
        self.mantissa < 0.0
    }

    /// The floor of log₂ of the absolute value.
    pub(crate) fn exponent(self) -> i64 {
        self.exponent
    }

    /// log₂ of the absolute value; minus infinity for zero.
    pub(crate) fn log2(self) -> f64 {
        self.mantissa.abs().log2() + self.exponent as f64
    }

    pub(crate) fn abs(self) -> WideFloat {
        WideFloat { mantissa: self.mantissa.abs(), ..self }
    }

    pub(crate) fn sqrt(self) -> WideFloat {
        let odd = self.exponent.rem_euclid(2);
        WideFloat::new((self.mantissa * power_of_two(odd)).sqrt(), self.exponent.div_euclid(2))
    }

    pub(crate) fn pow(self, exponent: usize) -> WideFloat {
        match exponent {
            0 => WideFloat::from(1.0),
            _ if exponent.is_multiple_of(2) => (self * self).pow(exponent / 2),
            _ => self * self.pow(exponent - 1),
        }
    }

    /// This number times `2^shift`.
    pub(crate) fn shifted(self, shift: i64) -> WideFloat {
        WideFloat::new(self.mantissa, self.exponent + shift)
    }

    /// The mantissa of the same value with an exponent that is no lower.
    fn mantissa_for(self, exponent: i64) -> f64 {
        self.mantissa * power_of_two(self.exponent - exponent)
    }

    /// The nearest double: zero if too small, and the largest exponent if too large.
    pub(crate) fn to_f64(self) -> f64 {
        self.mantissa * power_of_two(self.exponent)
    }
}

fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent + BIAS).clamp(0, 2 * BIAS) as u64) << FRACTION_BITS)
}

impl From<f64> for WideFloat {
    fn from(value: f64) -> WideFloat {
        WideFloat::new(value, 0)
    }
}

impl From<&BigInt> for WideFloat {
    fn from(value: &BigInt) -> WideFloat {
        let dropped = value.bits().saturating_sub(u64::from(u64::BITS));
        WideFloat::new((value >> dropped).to_f64().unwrap_or_default(), dropped as i64)
    }
}

impl Add for WideFloat {
    type Output = WideFloat;

    fn add(self, other: WideFloat) -> WideFloat {
        let top = self.exponent.max(other.exponent);
        WideFloat::new(self.mantissa_for(top) + other.mantissa_for(top), top)
    }
}

impl Mul for WideFloat {
    type Output = WideFloat;

    fn mul(self, other: WideFloat) -> WideFloat {
        WideFloat::new(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }
}

impl Div for WideFloat {
    type Output = WideFloat;

    /// A quotient by zero is larger than any other number.
    fn div(self, other: WideFloat) -> WideFloat {
        let divisor = if other.is_zero() { 1.0 } else { other.mantissa };
        WideFloat::new(self.mantissa / divisor, self.exponent - other.exponent)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_doubles_where_they_suffice() {
        let values = [0.0, 1.0, -0.375, 1e-40, -7.25e90, 3.0];
        for a in values {
            assert_eq!(WideFloat::from(a).abs().sqrt().to_f64(), a.abs().sqrt());
            for b in values {
                assert_eq!((WideFloat::from(a) + WideFloat::from(b)).to_f64(), a + b);
                assert_eq!((WideFloat::from(a) * WideFloat::from(b)).to_f64(), a * b);
            }
        }
    }

    #[test]
    fn divides_integers_beyond_the_range_of_doubles() {
        let huge = BigInt::from(10).pow(5000);
        let quotient = WideFloat::from(&(&huge * -3)) / WideFloat::from(&(&huge * 4));
        assert!((quotient.to_f64() + 0.75).abs() < 1e-15);
    }
}
