//! Narrowing the interval around a simple root.

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::ball::Ball;
use crate::algebra::{ZPoly, checkpoint};

/// Bits kept beyond those of the point, for the secants.
const GUARD_BITS: u64 = 32;

/// The interval from `low/2^bits` to `high/2^bits`, which holds one root, a simple one.
#[derive(Clone, Debug)]
pub(super) struct Bracket {
    pub(super) low: BigInt,
    pub(super) high: BigInt,
    pub(super) bits: u64,
}

/// About `2^(bits + GUARD_BITS)` times the value at `point/2^bits`, with the exact sign.
pub(super) fn dyadic_value(poly: &ZPoly, point: &BigInt, bits: u64) -> BigInt {
    checkpoint();
    let (degree, falling) = (poly.degree() as u64, || poly.coeffs().iter().rev());
    // Each step of Horner's rule drops less than one unit, which later steps multiply by the point.
    let error_bits =
        degree * point.bits().saturating_sub(bits) + u64::from((degree + 1).ilog2()) + 1;
    let scale = bits + GUARD_BITS + error_bits;
    let close = falling().fold(BigInt::zero(), |sum, c| ((sum * point) >> bits) + (c << scale));
    if close.bits() > error_bits + 1 {
        return close >> error_bits;
    }
    let terms = falling().zip(0u64..);
    terms.fold(BigInt::zero(), |sum, (c, step)| sum * point + (c << (step * bits))).signum()
}

impl Bracket {
    /// Narrows to a width of at most `2^-bits` by Abbott's quadratic interval refinement: a
    /// secant picks one of 2^k parts, and k doubles while exact signs confirm the pick.
    pub(super) fn refine(&mut self, poly: &ZPoly, bits: u64) {
        let missing =
            |this: &Self| ((&this.high - &this.low).bits() + bits).saturating_sub(this.bits);
        if self.low == self.high || missing(self) == 0 {
            return;
        }
        let mut at_low = dyadic_value(poly, &self.low, self.bits);
        let mut at_high = dyadic_value(poly, &self.high, self.bits);
        let mut gain = 2;
        while missing(self) > 0 {
            let step = gain.min(missing(self));
            let part = &self.high - &self.low;
            self.bits += step;
            self.low <<= step;
            self.high <<= step;
            at_low <<= step;
            at_high <<= step;
            let dropped = at_low.bits().max(at_high.bits()).saturating_sub(step + GUARD_BITS);
            let (near, far) = (at_low.abs() >> dropped, at_high.abs() >> dropped);
            let guess: BigInt = (&near << step) / (near + far + 1);
            let start = &self.low + guess * &part;
            for point in [start.clone(), start + &part] {
                if point <= self.low || point >= self.high {
                    continue;
                }
                let value = dyadic_value(poly, &point, self.bits);
                if value.is_zero() {
                    (self.low, self.high) = (point.clone(), point);
                    return;
                } else if value.sign() == at_low.sign() {
                    (self.low, at_low) = (point, value);
                } else {
                    (self.high, at_high) = (point, value);
                }
            }
            gain = if &self.high - &self.low <= part { 2 * gain } else { (gain / 2).max(1) };
        }
    }

    pub(super) fn ball(&self, poly: &ZPoly, bits: u64) -> Ball {
        let mut tight = self.clone();
        tight.refine(poly, bits);
        Ball { centre: (tight.low << bits) >> tight.bits, radius: 2.into(), bits }
    }
}
