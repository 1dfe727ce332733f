//! Numbers in an imaginary quadratic field.

use std::ops::{Add, Mul, Sub};
use std::sync::Arc;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::modular::PrimeField;
use super::{checkpoint, gcd, quotient_f64, ratio};

/// `real + imaginary·√D` for a negative D, which both operands of an operation share.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Complex {
    pub(crate) real: BigInt,
    pub(crate) imaginary: BigInt,
    discriminant: Arc<BigInt>,
}

impl Complex {
    pub(crate) fn new(real: BigInt, imaginary: BigInt, discriminant: &BigInt) -> Self {
        Self { real, imaginary, discriminant: Arc::new(discriminant.clone()) }
    }

    fn with(&self, real: BigInt, imaginary: BigInt) -> Self {
        Self { real, imaginary, discriminant: Arc::clone(&self.discriminant) }
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.real.is_zero() && self.imaginary.is_zero()
    }

    pub(crate) fn conjugate(&self) -> Self {
        self.with(self.real.clone(), -&self.imaginary)
    }

    pub(crate) fn scale(&self, factor: &BigInt) -> Self {
        self.with(&self.real * factor, &self.imaginary * factor)
    }

    /// The squared absolute value.
    pub(crate) fn norm(&self) -> BigInt {
        &self.real * &self.real - &self.imaginary * &self.imaginary * &*self.discriminant
    }

    /// The argument, in radians, of a number other than 0.
    pub(crate) fn argument(&self) -> f64 {
        let norm = self.norm();
        let share = |part: &BigInt, weight: BigInt| {
            quotient_f64(&(part * part * weight), &norm).sqrt()
                * if part < &BigInt::ZERO { -1.0 } else { 1.0 }
        };
        share(&self.imaginary, -&*self.discriminant).atan2(share(&self.real, BigInt::one()))
    }

    /// The quotient by a number other than 0.
    pub(crate) fn over(&self, divisor: &Self) -> ComplexRatio {
        ComplexRatio::new(self * &divisor.conjugate(), divisor.norm())
    }
}

impl Add for &Complex {
    type Output = Complex;
    fn add(self, other: Self) -> Complex {
        self.with(&self.real + &other.real, &self.imaginary + &other.imaginary)
    }
}

impl Sub for &Complex {
    type Output = Complex;
    fn sub(self, other: Self) -> Complex {
        self.with(&self.real - &other.real, &self.imaginary - &other.imaginary)
    }
}

impl Mul for &Complex {
    type Output = Complex;
    fn mul(self, other: Self) -> Complex {
        if self.is_zero() || other.imaginary.is_zero() {
            return self.scale(&other.real);
        }
        self.with(
            &self.real * &other.real + &self.imaginary * &other.imaginary * &*self.discriminant,
            &self.real * &other.imaginary + &self.imaginary * &other.real,
        )
    }
}

/// A [`Complex`] over a positive integer, in lowest terms.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ComplexRatio {
    pub(crate) numerator: Complex,
    pub(crate) denominator: BigInt,
}

impl ComplexRatio {
    fn new(numerator: Complex, denominator: BigInt) -> Self {
        checkpoint();
        let common = gcd(&gcd(&denominator, &numerator.real), &numerator.imaginary);
        let numerator = numerator.with(&numerator.real / &common, &numerator.imaginary / &common);
        Self { numerator, denominator: denominator / common }
    }

    pub(crate) fn one(discriminant: &BigInt) -> Self {
        Self {
            numerator: Complex::new(BigInt::one(), BigInt::zero(), discriminant),
            denominator: BigInt::one(),
        }
    }

    pub(crate) fn real(&self) -> BigRational {
        ratio(self.numerator.real.clone(), self.denominator.clone())
    }

    /// The coefficient of √D.
    pub(crate) fn imaginary(&self) -> BigRational {
        ratio(self.numerator.imaginary.clone(), self.denominator.clone())
    }

    pub(crate) fn is_one(&self) -> bool {
        self.numerator.imaginary.is_zero() && self.numerator.real == self.denominator
    }

    /// The residues of the two parts of the numerator's power, and of the denominator's.
    pub(crate) fn power_modulo(&self, exponent: i64, field: PrimeField) -> ([u32; 2], u32) {
        let Complex { real, imaginary, discriminant } = &self.numerator;
        let [real, imaginary, square, unit] =
            [real, imaginary, &**discriminant, &self.denominator].map(|n| field.residue(n));
        let times = |[a, b]: [u32; 2], [c, d]: [u32; 2]| {
            [field.dot(&[a, field.mul(b, square)], &[c, d]), field.dot(&[a, b], &[d, c])]
        };
        let power = (0..i64::BITS - exponent.leading_zeros()).rev().fold([1, 0], |power, bit| {
            let factor = if exponent >> bit & 1 == 1 { [real, imaginary] } else { [1, 0] };
            times(times(power, power), factor)
        });
        (power, field.pow(unit, exponent as u32))
    }

    /// Whether the absolute value is 1.
    pub(crate) fn is_unimodular(&self) -> bool {
        self.numerator.norm() == &self.denominator * &self.denominator
    }

    pub(crate) fn conjugate(&self) -> Self {
        Self { numerator: self.numerator.conjugate(), denominator: self.denominator.clone() }
    }

    pub(crate) fn times(&self, other: &Self) -> Self {
        Self::new(&self.numerator * &other.numerator, &self.denominator * &other.denominator)
    }

    /// A power of a number of absolute value 1, whose inverse is its conjugate.
    pub(crate) fn unimodular_power(&self, exponent: i64) -> Self {
        match exponent {
            ..0 => self.conjugate().unimodular_power(-exponent),
            0 => Self::one(&self.numerator.discriminant),
            _ if exponent == 1 || self.is_one() => self.clone(),
            _ if exponent % 2 == 0 => self.times(self).unimodular_power(exponent / 2),
            _ => self.unimodular_power(exponent - 1).times(self),
        }
    }
}
