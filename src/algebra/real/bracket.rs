//! Narrowing the interval around a simple root.

use num_bigint::{BigInt, Sign};
use num_traits::{FromPrimitive, Signed, ToPrimitive, Zero};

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
        let ([mut at_low, mut at_high], mut gain) =
            self.narrow_by_guess(poly).unwrap_or_else(|| (self.values_at_ends(poly), 2));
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

    fn values_at_ends(&self, poly: &ZPoly) -> [BigInt; 2] {
        [&self.low, &self.high].map(|end| dyadic_value(poly, end, self.bits))
    }

    /// Skips the first steps, if floating point proposes a narrow interval that exact signs
    /// confirm. Returns the values at its ends, and the bits that the next secant may gain.
    fn narrow_by_guess(&mut self, poly: &ZPoly) -> Option<([BigInt; 2], u64)> {
        let (guess, error) = self.guess(poly)?;
        let bits = self.bits + GUARD_BITS + u64::from(f64::MANTISSA_DIGITS);
        let [low, high] = [guess - error, guess + error]
            .map(|end| BigInt::from_f64(end * 2f64.powi(bits as i32)));
        let narrow = Self { low: low?, high: high?, bits };
        let [low, high] = [&self.low, &self.high].map(|end| end << (bits - self.bits));
        (low < narrow.low && narrow.high < high).then_some(())?;
        let values = narrow.values_at_ends(poly);
        (values[0].sign() * values[1].sign() == Sign::Minus).then_some(())?;
        let gained = (high - low).bits() - (&narrow.high - &narrow.low).bits();
        *self = narrow;
        Some((values, gained.saturating_sub(4).max(2)))
    }

    /// The root by bisection in floating point, and an estimate of its error.
    fn guess(&self, poly: &ZPoly) -> Option<(f64, f64)> {
        const MOST_BITS: u64 = 200;
        (self.bits < MOST_BITS / 2 && poly.bits() < MOST_BITS).then_some(())?;
        let coeffs: Vec<f64> = poly.coeffs().iter().filter_map(BigInt::to_f64).collect();
        let value = |x: f64| coeffs.iter().rfold(0.0, |sum, c| sum * x + c);
        let unit = 0.5f64.powi(self.bits as i32);
        let (mut low, mut high) = (self.low.to_f64()? * unit, self.high.to_f64()? * unit);
        let is_falling = value(low) > 0.0;
        for _ in 0..f64::MANTISSA_DIGITS + 8 {
            let middle = low.midpoint(high);
            *(if (value(middle) > 0.0) == is_falling { &mut low } else { &mut high }) = middle;
        }
        let size = coeffs.iter().rfold(0.0, |sum, c| sum * low.abs() + c.abs());
        let slope =
            coeffs.iter().enumerate().skip(1).rfold(0.0, |sum, (k, c)| sum * low + k as f64 * c);
        Some((low, 8.0 * (f64::EPSILON * (size / slope.abs() + low.abs()) + (high - low))))
    }

    pub(super) fn ball(&self, poly: &ZPoly, bits: u64) -> Ball {
        let mut tight = self.clone();
        tight.refine(poly, bits);
        Ball { centre: (tight.low << bits) >> tight.bits, radius: 2.into(), bits }
    }
}
