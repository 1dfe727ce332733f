//! Sums of square roots.

use std::ops::{Add, Mul, Neg, Sub};

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::ball::{Ball, with_enough_bits};
use crate::algebra::ZPoly;
use crate::algebra::integer::{exact_sqrt, gcd, quotient_f64, ratio, split_square};

/// A sum of rational multiples of square roots of positive integers, no two of which are rational
/// multiples of each other. Such roots are independent over Q, so only the empty sum is 0.
#[derive(Clone, Debug, Default)]
pub(crate) struct Surd {
    /// Radicands, rising, each with its coefficient.
    terms: Vec<(BigInt, BigRational)>,
}

impl Surd {
    pub(crate) fn integer(value: impl Into<BigInt>) -> Self {
        BigRational::from_integer(value.into()).into()
    }

    /// The square root of a rational number that is not negative.
    pub(crate) fn sqrt(value: &BigRational) -> Self {
        if value.is_zero() {
            return Self::default();
        }
        let (above, above_radicand) = split_square(value.numer());
        let (below, below_radicand) = split_square(value.denom());
        let coefficient = ratio(above, below * &below_radicand);
        Self { terms: vec![(above_radicand * below_radicand, coefficient)] }
    }

    /// The smaller or the larger root of a quadratic with real roots and a positive lead.
    pub(super) fn quadratic_root(poly: &ZPoly, larger: bool) -> Self {
        let [c, b, a] = [0, 1, 2].map(|power| poly.coeff(power));
        let root = Self::sqrt(&(b * b - a * c * BigInt::from(4)).into());
        let root = if larger { root } else { -&root };
        (&root - &Self::integer(b.clone())).scale(&ratio(BigInt::one(), a * 2))
    }

    pub(in crate::algebra) fn terms(&self) -> &[(BigInt, BigRational)] {
        &self.terms
    }

    pub(crate) fn coefficients(&self) -> impl Iterator<Item = &BigRational> {
        self.terms.iter().map(|(_, coefficient)| coefficient)
    }

    /// The square root of a positive quadratic number, if it is a sum of square roots itself.
    pub(super) fn denested_sqrt(&self) -> Option<Self> {
        if let Some(value) = self.as_rational() {
            return Some(Self::sqrt(&value));
        }
        let [(one, a), (radicand, b)] = &self.terms[..] else { return None };
        // √(a + b√r) = √((a + n)/2) ± √((a − n)/2) if n = √(a² − b²r) is rational.
        let norm = a * a - b * b * radicand;
        let root =
            (one.is_one() && !norm.is_negative()).then(|| Self::sqrt(&norm))?.as_rational()?;
        let [large, small] =
            [a + &root, a - root].map(|twice| Self::sqrt(&(twice / BigInt::from(2))));
        Some(&large + &small.scale(&b.signum()))
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.terms.is_empty()
    }

    pub(crate) fn as_rational(&self) -> Option<BigRational> {
        match &self.terms[..] {
            [] => Some(BigRational::zero()),
            [(radicand, coefficient)] if radicand.is_one() => Some(coefficient.clone()),
            _ => None,
        }
    }

    pub(crate) fn scale(&self, factor: &BigRational) -> Self {
        let nonzero = self.terms.iter().filter(|_| !factor.is_zero());
        Self { terms: nonzero.map(|(radicand, q)| (radicand.clone(), times(q, factor))).collect() }
    }

    /// The reciprocal of a sum of one or two roots.
    pub(crate) fn recip(&self) -> Option<Self> {
        let mut conjugate = self.clone();
        let (_, coefficient) = conjugate.terms.last_mut()?;
        *coefficient = -&*coefficient;
        Some(conjugate.scale(&(self * &conjugate).as_rational()?.recip()))
    }

    pub(crate) fn image(&self, poly: &ZPoly) -> Self {
        let step = |sum: Self, c: &BigInt| &(&sum * self) + &Self::integer(c.clone());
        poly.coeffs().iter().rev().fold(Self::default(), step)
    }

    pub(super) fn ball(&self, bits: u64) -> Ball {
        let terms = self.terms.iter().map(|(radicand, q)| Ball::sqrt(radicand, bits).scale(q));
        terms.fold(Ball::zero(bits), |sum, term| sum.plus(&term))
    }

    pub(crate) fn sign(&self) -> Sign {
        match &self.terms[..] {
            [] => Sign::NoSign,
            [(_, coefficient)] => coefficient.numer().sign(),
            _ => with_enough_bits(|bits| self.ball(bits).sign()),
        }
    }

    /// An interval that fixes the leading bits of a sum other than 0.
    fn good_ball(&self) -> Ball {
        // Two words after the point are enough unless the value is small.
        let quick = Some(self.ball(126)).filter(Ball::is_good);
        quick.unwrap_or_else(|| Ball::good(&|bits| Some(self.ball(bits))))
    }

    /// A rational number with more correct leading bits than an `f64` has.
    pub(super) fn approximation(&self) -> BigRational {
        self.as_rational().unwrap_or_else(|| self.good_ball().midpoint())
    }

    pub(crate) fn approx(&self) -> f64 {
        match &self.terms[..] {
            [] => 0.0,
            [(radicand, value)] if radicand.is_one() => quotient_f64(value.numer(), value.denom()),
            _ => self.good_ball().to_f64(),
        }
    }

    fn add_term(&mut self, radicand: BigInt, coefficient: BigRational) {
        // √radicand is a rational multiple of √known exactly when their product is a square.
        let alike = self.terms.iter().enumerate().find_map(|(index, (known, _))| {
            let root = match known {
                _ if *known == radicand => known.clone(),
                _ if known.is_one() || radicand.is_one() => return None,
                _ => exact_sqrt(&(known * &radicand))?,
            };
            Some((index, root))
        });
        let Some((index, root)) = alike else {
            let place = self.terms.partition_point(|(known, _)| *known < radicand);
            self.terms.insert(place, (radicand, coefficient));
            return;
        };
        let (known, sum) = &mut self.terms[index];
        let (above, below) = (coefficient.numer() * root, coefficient.denom() * &*known);
        *sum = ratio(sum.numer() * &below + above * sum.denom(), below * sum.denom());
        if sum.is_zero() {
            self.terms.remove(index);
        }
    }
}

/// The product, without the slow gcd of `BigRational`'s own.
fn times(a: &BigRational, b: &BigRational) -> BigRational {
    if b.is_one() { a.clone() } else { ratio(a.numer() * b.numer(), a.denom() * b.denom()) }
}

impl From<BigRational> for Surd {
    fn from(value: BigRational) -> Self {
        Self { terms: if value.is_zero() { Vec::new() } else { vec![(BigInt::one(), value)] } }
    }
}

impl Add for &Surd {
    type Output = Surd;
    fn add(self, other: Self) -> Surd {
        let mut sum = self.clone();
        other.terms.iter().cloned().for_each(|(radicand, q)| sum.add_term(radicand, q));
        sum
    }
}

impl Neg for &Surd {
    type Output = Surd;
    fn neg(self) -> Surd {
        Surd { terms: self.terms.iter().map(|(radicand, q)| (radicand.clone(), -q)).collect() }
    }
}

impl Sub for &Surd {
    type Output = Surd;
    fn sub(self, other: Self) -> Surd {
        self.add(&other.neg())
    }
}

impl Mul for &Surd {
    type Output = Surd;
    fn mul(self, other: Self) -> Surd {
        for (rational, rest) in [(self, other), (other, self)] {
            if let [(radicand, factor)] = &rational.terms[..]
                && radicand.is_one()
            {
                return rest.scale(factor);
            }
        }
        let mut product = Surd::default();
        for (a, p) in &self.terms {
            for (b, q) in &other.terms {
                let common = gcd(a, b);
                let radicand = (a / &common) * (b / &common);
                let (outside, radicand) = match exact_sqrt(&radicand) {
                    Some(root) => (common * root, BigInt::one()),
                    None => (common, radicand),
                };
                let coefficient = ratio(p.numer() * q.numer() * outside, p.denom() * q.denom());
                product.add_term(radicand, coefficient);
            }
        }
        product
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn root(value: i64) -> Surd {
        Surd::sqrt(&BigInt::from(value).into())
    }

    #[test]
    fn equal_values_cancel_however_they_are_written() {
        assert!((&(&root(2) * &root(6)) - &root(12)).is_zero());
        let hidden_square = root(1009 * 1009 * 1013);
        assert!((&hidden_square - &(&root(1013) * &Surd::integer(1009))).is_zero());
        let sum = &root(2) + &root(3);
        let one = &sum * &sum.recip().expect("two terms");
        assert_eq!(one.as_rational(), Some(BigRational::one()));
    }

    #[test]
    fn cancellation_does_not_spoil_the_approximation() {
        let tiny = &root(1_000_000_000_000_000_001) - &Surd::integer(1_000_000_000);
        assert!((tiny.approx() / 5e-10 - 1.0).abs() < 1e-15);
    }
}
