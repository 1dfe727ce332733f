//! Rational functions whose operations refuse to pass the limits.

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::power::{self, least_power_bits, least_product_bits};
use crate::algebra::{RatFun, ZPoly, checkpoint, lcm, ratio};
use crate::diagnostic::{Fault, Span};
use crate::formula::limits;

/// A rational function over Q. A monomial is kept apart, so that `3*t^500` is as cheap as `3*t`.
#[derive(Clone)]
pub(super) enum Rational {
    /// A coefficient and a power of t.
    Monomial(BigRational, isize),
    /// Never a constant.
    General(RatFun),
}

impl From<RatFun> for Rational {
    fn from(function: RatFun) -> Self {
        match function.degree() {
            0 => Self::Monomial(
                BigRational::new_raw(function.num().lead().clone(), function.den().lead().clone()),
                0,
            ),
            _ => Self::General(function),
        }
    }
}

impl Rational {
    pub(super) fn into_function(self) -> RatFun {
        match self {
            Self::General(function) => function,
            Self::Monomial(coefficient, power) => {
                let (num, den) = coefficient.into_raw();
                let [up, down] = [power, -power].map(|power| power.max(0).unsigned_abs());
                RatFun::from_coprime(ZPoly::monomial(num, up), ZPoly::monomial(den, down))
            }
        }
    }

    pub(super) fn is_zero(&self) -> bool {
        matches!(self, Self::Monomial(coefficient, _) if coefficient.is_zero())
    }

    pub(super) fn degree(&self) -> usize {
        match self {
            Self::Monomial(_, power) => power.unsigned_abs(),
            Self::General(function) => function.degree(),
        }
    }

    /// The `a` and `b` of `a·t + b`.
    pub(super) fn as_linear(&self) -> Option<[BigRational; 2]> {
        let function = (self.degree() <= 1).then(|| self.clone().into_function())?;
        let coefficient =
            |power| ratio(function.num().coeff(power).clone(), function.den().lead().clone());
        (function.den().degree() == 0).then(|| [1, 0].map(coefficient))
    }

    pub(super) fn checked(self, span: Span) -> Result<Self, Fault> {
        limits::check_degree(self.degree(), span)?;
        let bits = match &self {
            Self::Monomial(coefficient, _) => {
                coefficient.numer().bits().max(coefficient.denom().bits())
            }
            Self::General(function) => function.bits(),
        };
        limits::check_bits(bits, span).map(|()| self)
    }

    pub(super) fn negated(self) -> Self {
        match self {
            Self::Monomial(coefficient, power) => Self::Monomial(-coefficient, power),
            Self::General(function) => Self::General(-&function),
        }
    }

    /// The reciprocal of a function other than 0.
    pub(super) fn recip(&self) -> Self {
        match self {
            Self::Monomial(coefficient, power) => Self::Monomial(coefficient.recip(), -power),
            Self::General(function) => Self::General(function.recip()),
        }
    }

    pub(super) fn times(&self, other: &Self, span: Span) -> Result<Self, Fault> {
        if self.is_zero() || other.is_zero() {
            return Ok(Self::Monomial(BigRational::zero(), 0));
        }
        if let (Self::Monomial(a, m), Self::Monomial(b, n)) = (self, other) {
            return Self::Monomial(product(a, b), m + n).checked(span);
        }
        let [a, b] = [self, other].map(|factor| factor.clone().into_function());
        let both_vary = |num: &ZPoly, den: &ZPoly| num.degree() > 0 && den.degree() > 0;
        let may_cancel = both_vary(a.num(), b.den()) || both_vary(b.num(), a.den());
        for (p, q) in [(a.num(), b.num()), (a.den(), b.den())] {
            limits::check_degree(if may_cancel { 0 } else { p.degree() + q.degree() }, span)?;
            if both_vary(p, q) {
                limits::check_bits(least_product_bits(p, q), span)?;
            }
        }
        Self::from(&a * &b).checked(span)
    }

    pub(super) fn power(&self, exponent: &BigUint, span: Span) -> Result<Self, Fault> {
        if let Self::Monomial(sign, 0) = self
            && sign.abs().is_one()
        {
            return Ok(Self::Monomial(
                if exponent.bit(0) { sign.clone() } else { BigRational::one() },
                0,
            ));
        }
        let exponent = exponent.to_u32().unwrap_or(u32::MAX) as usize;
        limits::check_degree(self.degree().saturating_mul(exponent), span)?;
        match self {
            Self::Monomial(coefficient, power) => {
                let [num, den] = [coefficient.numer(), coefficient.denom()].map(|part| {
                    limits::check_bits(part.bits().saturating_sub(1) * exponent as u64, span)
                        .map(|()| part.pow(exponent as u32))
                });
                Self::Monomial(BigRational::new_raw(num?, den?), power * exponent as isize)
                    .checked(span)
            }
            Self::General(function) => {
                let parts = [function.num(), function.den()];
                parts.iter().try_for_each(|part| {
                    limits::check_bits(least_power_bits(part, exponent), span)
                })?;
                let [num, den] = parts.map(|part| power::power(part, exponent));
                Self::from(RatFun::from_coprime(num, den)).checked(span)
            }
        }
    }

    /// The polynomial with these Bernstein coefficients. Its coefficient of t^k is C(n, k) times
    /// their k-th difference.
    pub(super) fn from_bernstein(coefficients: &[BigRational], span: Span) -> Result<Self, Fault> {
        let mut den = BigInt::one();
        for coefficient in coefficients {
            den = lcm(&den, coefficient.denom());
            limits::check_bits(den.bits(), span)?;
        }
        let mut differences: Vec<_> =
            coefficients.iter().map(|c| &den / c.denom() * c.numer()).collect();
        let mut num = Vec::new();
        for binomial in binomials(coefficients.len() - 1) {
            checkpoint();
            num.push(&differences[0] * binomial);
            differences = differences.windows(2).map(|pair| &pair[1] - &pair[0]).collect();
        }
        Self::from(RatFun::new(ZPoly::new(num), ZPoly::constant(den))).checked(span)
    }
}

/// The product in lowest terms, without num-rational's slow gcd.
pub(super) fn product(a: &BigRational, b: &BigRational) -> BigRational {
    ratio(a.numer() * b.numer(), a.denom() * b.denom())
}

/// Row `n` of Pascal's triangle.
pub(in crate::formula) fn binomials(n: usize) -> impl Iterator<Item = BigInt> {
    (0..=n).scan(BigInt::one(), move |binomial, k| {
        let next = &*binomial * (n - k) / (k + 1);
        Some(std::mem::replace(binomial, next))
    })
}
