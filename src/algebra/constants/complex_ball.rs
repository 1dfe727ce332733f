//! Complex intervals, with their exponential and logarithm.

use std::ops::{Add, Mul, Sub};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{FromPrimitive, One, Signed, Zero};

use crate::algebra::{Ball, checkpoint, ratio};

/// The argument of the exponential is halved at least so often, so that its series converges fast.
const HALVINGS: u64 = 12;

/// The complex numbers whose parts lie in two intervals of one precision.
#[derive(Clone, Debug)]
pub(crate) struct ComplexBall {
    pub(crate) real: Ball,
    pub(crate) imaginary: Ball,
}

impl ComplexBall {
    pub(crate) fn on_real_axis(real: Ball) -> Self {
        Self { imaginary: Ball::zero(real.bits), real }
    }

    pub(crate) fn integer(value: impl Into<BigInt>, bits: u64) -> Self {
        Self::on_real_axis(Ball::integer(&value.into(), bits))
    }

    pub(super) fn i(bits: u64) -> Self {
        Self { real: Ball::zero(bits), imaginary: Ball::integer(&BigInt::one(), bits) }
    }

    fn bits(&self) -> u64 {
        self.real.bits
    }

    pub(super) fn map(&self, change: impl Fn(&Ball) -> Ball) -> Self {
        Self { real: change(&self.real), imaginary: change(&self.imaginary) }
    }

    pub(super) fn scale(&self, factor: &BigRational) -> Self {
        self.map(|part| part.scale(factor))
    }

    pub(crate) fn excludes_zero(&self) -> bool {
        self.real.sign().is_some() || self.imaginary.sign().is_some()
    }

    /// The reciprocal, unless the number might be 0.
    pub(crate) fn recip(&self) -> Option<Self> {
        let Self { real, imaginary } = self;
        if imaginary.is_exact_zero() {
            return Ball::integer(&BigInt::one(), self.bits()).over(real).map(Self::on_real_axis);
        }
        let norm = real.times(real).plus(&imaginary.times(imaginary));
        let negated = Ball::zero(self.bits()).minus(imaginary);
        Some(Self { real: real.over(&norm)?, imaginary: negated.over(&norm)? })
    }

    pub(crate) fn pow(&self, exponent: u32) -> Self {
        match exponent {
            0 => Self::integer(1, self.bits()),
            1 => self.clone(),
            _ if exponent.is_multiple_of(2) => (self * self).pow(exponent / 2),
            _ => &self.pow(exponent - 1) * self,
        }
    }

    fn with_bits(&self, bits: u64) -> Self {
        self.map(|part| part.with_bits(bits))
    }

    /// A bound on the absolute value, in units of the last place.
    fn size(&self) -> BigInt {
        [&self.real, &self.imaginary].map(|part| part.centre.abs() + &part.radius).iter().sum()
    }

    /// Adds an `error` in units of the last place. A real number stays real.
    fn widened(&self, error: &BigInt) -> Self {
        let widen = |part: &Ball| Ball { radius: &part.radius + error, ..part.clone() };
        match self.imaginary.is_exact_zero() {
            true => Self::on_real_axis(widen(&self.real)),
            false => self.map(widen),
        }
    }

    /// The exponential, unless the interval is wider than 1.
    pub(super) fn exp(&self) -> Option<Self> {
        if !self.real.is_within(0) || !self.imaginary.is_within(0) {
            return None;
        }
        let halvings =
            self.size().bits().saturating_sub(self.bits()) + HALVINGS + self.bits().isqrt() / 2;
        let bits = self.bits() + 2 * halvings;
        let small = self.with_bits(bits).scale(&ratio(BigInt::one(), BigInt::one() << halvings));
        let (mut sum, mut term) = (Self::integer(1, bits), Self::integer(1, bits));
        for index in 1u32.. {
            checkpoint();
            term = (&term * &small).scale(&BigRational::new_raw(1.into(), index.into()));
            sum = &sum + &term;
            if term.size().bits() < 6 {
                break;
            }
        }
        // Each later term is less than half the one before, so they add up to less than the last.
        let squares = (0..halvings).fold(sum.widened(&term.size()), |power, _| &power * &power);
        Some(squares.with_bits(self.bits()))
    }

    /// The principal logarithm, unless the interval is near 0 or on the negative axis.
    pub(super) fn log(&self) -> Option<Self> {
        if self.real.sign() != Some(num_bigint::Sign::Plus) {
            self.imaginary.sign()?;
        }
        let dropped = self.size().bits().saturating_sub(60);
        let leading =
            |part: &Ball| Ball { centre: &part.centre >> dropped, bits: 0, ..part.clone() };
        let [x, y] = [&self.real, &self.imaginary].map(|part| leading(part).to_f64());
        let size = x.hypot(y).ln() + (dropped as f64 - self.bits() as f64) * std::f64::consts::LN_2;
        let exact = |value: f64| {
            let centre = BigInt::from_f64(value * 2f64.powi(40))?;
            Some(Ball { centre, radius: BigInt::zero(), bits: 40 })
        };
        let bits = self.bits() + 2 * size.abs() as u64;
        let mut guess = Self { real: exact(size)?, imaginary: exact(y.atan2(x))? }.with_bits(bits);
        // Newton's method. For |w| ≤ ½, log(1 + w) lies within |w|² of w.
        for _ in 0..=bits.ilog2() {
            let inverse = guess.scale(&-BigRational::one()).map(centre_only).exp()?;
            let w = &(&self.with_bits(bits) * &inverse) - &Self::integer(1, bits);
            let (error, next) = ((w.size().pow(2) >> bits) + 1, &guess + &w);
            if w.size().bits() >= bits {
                return None;
            }
            if error <= w.real.radius {
                return Some(next.widened(&error).with_bits(self.bits()));
            }
            guess = next.map(centre_only);
        }
        None
    }
}

fn centre_only(ball: &Ball) -> Ball {
    Ball { radius: BigInt::zero(), ..ball.clone() }
}

impl Add for &ComplexBall {
    type Output = ComplexBall;
    fn add(self, other: Self) -> ComplexBall {
        ComplexBall {
            real: self.real.plus(&other.real),
            imaginary: self.imaginary.plus(&other.imaginary),
        }
    }
}

impl Sub for &ComplexBall {
    type Output = ComplexBall;
    fn sub(self, other: Self) -> ComplexBall {
        let imaginary = self.imaginary.minus(&other.imaginary);
        ComplexBall { real: self.real.minus(&other.real), imaginary }
    }
}

impl Mul for &ComplexBall {
    type Output = ComplexBall;
    fn mul(self, other: Self) -> ComplexBall {
        let [a, b, c, d] = [&self.real, &self.imaginary, &other.real, &other.imaginary];
        ComplexBall { real: a.times(c).minus(&b.times(d)), imaginary: a.times(d).plus(&b.times(c)) }
    }
}
