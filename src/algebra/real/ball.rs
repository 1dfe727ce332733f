//! Fixed-point intervals.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::algebra::{ZPoly, checkpoint, quotient_f64};

/// Correct leading bits in a finished approximation: an `f64`, and as much again for later sums.
const GOOD_BITS: u64 = 110;

/// The working precision that is tried first.
pub(crate) const FIRST_BITS: u64 = 2 * GOOD_BITS;

/// The real numbers within `radius/2^bits` of `centre/2^bits`.
///
/// Products keep an exact 0 exact, so that a complex interval around a real number stays real.
#[derive(Clone, Debug)]
pub(crate) struct Ball {
    pub(crate) centre: BigInt,
    pub(crate) radius: BigInt,
    pub(crate) bits: u64,
}

impl Ball {
    pub(crate) fn zero(bits: u64) -> Self {
        Self::integer(&BigInt::ZERO, bits)
    }

    pub(crate) fn rational(value: &BigRational, bits: u64) -> Self {
        Self::integer(&BigInt::one(), bits).scale(value)
    }

    /// The first interval from `enclose` that [`is_good`](Self::is_good). The number must not be 0.
    pub(crate) fn good(enclose: &dyn Fn(u64) -> Option<Self>) -> Self {
        with_enough_bits(|bits| enclose(bits).filter(Self::is_good))
    }

    pub(crate) fn integer(value: &BigInt, bits: u64) -> Self {
        Self { centre: value << bits, radius: BigInt::zero(), bits }
    }

    pub(crate) fn sqrt(value: &BigInt, bits: u64) -> Self {
        if value.is_one() {
            return Self::integer(value, bits);
        }
        Self { centre: (value << (2 * bits)).sqrt(), radius: BigInt::one(), bits }
    }

    pub(crate) fn plus(&self, other: &Self) -> Self {
        let (centre, radius) = (&self.centre + &other.centre, &self.radius + &other.radius);
        Self { centre, radius, bits: self.bits }
    }

    pub(crate) fn minus(&self, other: &Self) -> Self {
        let (centre, radius) = (&self.centre - &other.centre, &self.radius + &other.radius);
        Self { centre, radius, bits: self.bits }
    }

    /// The same interval, or a slightly wider one, with another number of bits after the point.
    pub(crate) fn with_bits(&self, bits: u64) -> Self {
        match bits.checked_sub(self.bits) {
            Some(more) => Self { centre: &self.centre << more, radius: &self.radius << more, bits },
            None if self.is_exact_zero() => Self::zero(bits),
            None => {
                let fewer = self.bits - bits;
                Self { centre: &self.centre >> fewer, radius: (&self.radius >> fewer) + 2, bits }
            }
        }
    }

    /// The square roots of those of its numbers that are not negative.
    pub(crate) fn square_root(&self) -> Self {
        let [low, high] = self.ends().map(|end| (end.max(BigInt::zero()) << self.bits).sqrt());
        Self { radius: high - &low + 1, centre: low, bits: self.bits }
    }

    pub(crate) fn multiple(&self, factor: &BigInt) -> Self {
        Self { centre: &self.centre * factor, radius: &self.radius * factor.abs(), bits: self.bits }
    }

    pub(crate) fn scale(&self, factor: &BigRational) -> Self {
        if self.is_exact_zero() {
            return self.clone();
        }
        let centre = &self.centre * factor.numer() / factor.denom();
        let radius = &self.radius * factor.numer().abs() / factor.denom() + 2;
        Self { centre, radius, bits: self.bits }
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        if self.is_exact_zero() || other.is_exact_zero() {
            return Self::zero(self.bits);
        }
        let spread =
            (self.centre.abs() + &self.radius) * &other.radius + other.centre.abs() * &self.radius;
        let centre = (&self.centre * &other.centre) >> self.bits;
        Self { centre, radius: (spread >> self.bits) + 2, bits: self.bits }
    }

    /// The quotient, unless the divisor might be 0.
    pub(crate) fn over(&self, other: &Self) -> Option<Self> {
        other.sign()?;
        let centre = (&self.centre << self.bits) / &other.centre;
        let spread = (&self.radius << self.bits) + (centre.abs() + 1) * &other.radius;
        let radius = spread / (other.centre.abs() - &other.radius) + 2;
        Some(Self { centre, radius, bits: self.bits })
    }

    /// The values of a polynomial on this interval.
    pub(crate) fn image(&self, poly: &ZPoly) -> Self {
        checkpoint();
        poly.coeffs().iter().rev().fold(Self::zero(self.bits), |sum, c| {
            let mut next = sum.times(self);
            next.centre += c << self.bits;
            next
        })
    }

    /// The sign of all its numbers, unless 0 is among them.
    pub(crate) fn sign(&self) -> Option<Sign> {
        (self.centre.magnitude() > self.radius.magnitude()).then(|| self.centre.sign())
    }

    pub(crate) fn is_exact_zero(&self) -> bool {
        self.centre.is_zero() && self.radius.is_zero()
    }

    /// The lower and the upper end, times `2^bits`.
    pub(crate) fn ends(&self) -> [BigInt; 2] {
        [&self.centre - &self.radius, &self.centre + &self.radius]
    }

    /// Whether it fixes the leading `GOOD_BITS` of its numbers.
    pub(crate) fn is_good(&self) -> bool {
        self.centre.bits() > self.radius.bits() + GOOD_BITS
    }

    /// Whether the radius is below `2^-bits`.
    pub(crate) fn is_within(&self, bits: u64) -> bool {
        self.radius.bits() + bits <= self.bits
    }

    /// The centre, not in lowest terms.
    pub(crate) fn midpoint(&self) -> BigRational {
        BigRational::new_raw(self.centre.clone(), BigInt::one() << self.bits)
    }

    pub(crate) fn to_f64(&self) -> f64 {
        // Within the range of an `f64`, a power of 2 scales it exactly.
        if self.centre.bits().max(self.bits) < f64::MAX_EXP as u64 - 2
            && let Some(whole) = self.centre.to_f64()
        {
            return whole * 0.5f64.powi(self.bits as i32);
        }
        quotient_f64(&self.centre, &(BigInt::one() << self.bits))
    }
}

/// The first answer that `attempt` gives as the working precision doubles.
pub(crate) fn with_enough_bits<T>(mut attempt: impl FnMut(u64) -> Option<T>) -> T {
    let mut bits = FIRST_BITS;
    loop {
        checkpoint();
        if let Some(answer) = attempt(bits) {
            return answer;
        }
        bits *= 2;
    }
}
