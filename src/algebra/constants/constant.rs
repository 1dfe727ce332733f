//! Constants, and their ring operations.

use std::ops::{Add, Mul, Neg, Sub};
use std::sync::Arc;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::cancellation::{cancel_common_factor, common_monomial};
use super::monomial::{Exponent, FreeName, Generator, Monomial};
use super::sum::Sum;
use crate::algebra::ratio;
use crate::algebra::sorted::distinct;

/// An exact complex number, perhaps with free names in it.
///
/// `==` compares how two constants are written. [`equals`](Self::equals) compares their values.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Constant {
    pub(super) num: Sum,
    /// It has no algebraic generator and no monomial factor.
    pub(super) den: Sum,
}

impl Constant {
    pub(crate) fn integer(value: impl Into<BigInt>) -> Self {
        Self { num: value.into().into(), den: BigInt::one().into() }
    }

    pub(crate) fn pi() -> Self {
        Self::of(Generator::Pi)
    }

    pub(crate) fn i() -> Self {
        Monomial::power(Generator::MinusOne, Exponent::HALF).into()
    }

    /// A real number in general position near its `stated` value, which is not 0.
    pub(crate) fn free(name: &str, stated: BigRational) -> Self {
        Self::of(Generator::Free(Arc::new(FreeName { name: name.into(), stated })))
    }

    pub(super) fn of(generator: Generator) -> Self {
        Monomial::power(generator, Exponent::ONE).into()
    }

    /// The power of a generator, for any exponent.
    pub(super) fn power_of(generator: &Generator, exponent: &BigRational) -> Self {
        let base = match generator {
            Generator::MinusOne => -BigInt::one(),
            Generator::Prime(prime) => (**prime).clone(),
            _ => return Monomial::power(generator.clone(), exponent.clone().into()).into(),
        };
        let whole = exponent.floor();
        let rest = Monomial::power(generator.clone(), (exponent - &whole).into());
        &Self::integer(base).whole_power(whole.numer()) * &rest.into()
    }

    /// `num/den`, for a denominator other than 0 that has no algebraic generator.
    pub(super) fn quotient(mut num: Sum, mut den: Sum) -> Self {
        if num.is_empty() {
            return Self::default();
        }
        if den.as_integer().is_none() {
            if let Some((_, mut cancelled)) = cancel_common_factor(&[&num, &den]) {
                (den, num) = (cancelled.remove(1), cancelled.remove(0));
            }
            let inverse = common_monomial(&[&den]).recip().into();
            (num, den) = (num.times(&inverse), den.times(&inverse));
        }
        let sign = den.terms().last().expect("the denominator is not 0").1.signum();
        let common = num.content_with(den.content_with(BigInt::zero())) * sign;
        Self { num: num.unscaled(&common), den: den.unscaled(&common) }
    }

    /// Like [`quotient`](Self::quotient), but whole powers of radicals may still be in `num`.
    fn reduced(num: Sum, den: Sum) -> Self {
        let Some((radicand, whole)) = num.terms().iter().find_map(|term| term.0.overflow()) else {
            return Self::quotient(num, den);
        };
        let (over, rest): (Vec<_>, Vec<_>) = num.terms().iter().cloned().partition(|term| {
            term.0.overflow().is_some_and(|other| other.0 == radicand && other.1 == whole)
        });
        let radical = Generator::Radical(Arc::clone(radicand));
        let lowering = Monomial::power(radical, BigRational::from(-&whole).into());
        let lowered = Sum::from_iter(over).times(&lowering.into());
        let carried = &Self::reduced(lowered, den.clone()) * &radicand.base.whole_power(&whole);
        &Self::reduced(rest.into_iter().collect(), den) + &carried
    }

    /// Whether it is written as 0. Other constants may be 0 too: see [`is_zero`](Self::is_zero).
    pub(crate) fn is_plain_zero(&self) -> bool {
        self.num.is_empty()
    }

    /// The value, if it is written as a rational number.
    pub(crate) fn as_plain_rational(&self) -> Option<BigRational> {
        Some(BigRational::new_raw(self.num.as_integer()?.clone(), self.den.as_integer()?.clone()))
    }

    /// Every generator in it, with those inside others.
    pub(super) fn all_generators(&self) -> Vec<&Generator> {
        let outer = [self.num.generators(), self.den.generators()].concat();
        let inner = outer.iter().filter_map(|generator| generator.argument());
        distinct(inner.flat_map(Self::all_generators).chain(outer.iter().copied()))
    }

    /// Whether it is written without any transcendental number or free name.
    pub(crate) fn is_algebraic(&self) -> bool {
        self.all_generators().iter().all(|generator| generator.is_algebraic())
    }

    /// The number of its terms.
    pub(crate) fn size(&self) -> usize {
        self.num.terms().len() + self.den.terms().len() - 1
    }

    /// The size of its largest coefficient.
    pub(crate) fn bits(&self) -> u64 {
        let terms = self.num.terms().iter().chain(self.den.terms());
        terms.map(|(_, coefficient)| coefficient.bits()).max().unwrap_or(0)
    }

    /// The product with `above/below`.
    pub(crate) fn scale(&self, above: i64, below: i64) -> Self {
        Self::quotient(self.num.scaled(&above.into()), self.den.scaled(&below.into()))
    }

    /// The power. A negative exponent needs a constant other than 0.
    pub(crate) fn pow(&self, exponent: i64) -> Self {
        match exponent {
            ..0 => self.recip().expect("0 has no negative power").pow(-exponent),
            0 => Self::integer(1),
            1 => self.clone(),
            _ if exponent % 2 == 0 => (self * self).pow(exponent / 2),
            _ => &self.pow(exponent - 1) * self,
        }
    }

    /// The power for an exponent of any size. The limits keep it small unless the base is −1, where
    /// only its parity counts.
    pub(super) fn whole_power(&self, exponent: &BigInt) -> Self {
        self.pow(exponent.to_i64().unwrap_or(exponent.bit(0).into()))
    }

    /// The terms, each over the denominator, as a rational coefficient and the rest.
    pub(super) fn terms(&self) -> impl Iterator<Item = (BigRational, Self)> {
        let content = self.den.content_with(BigInt::zero());
        let den = self.den.clone().unscaled(&content);
        self.num.terms().iter().map(move |(monomial, coefficient)| {
            let rest = Self { num: monomial.clone().into(), den: den.clone() };
            (ratio(coefficient.clone(), content.clone()), rest)
        })
    }

    /// Multiples of the `values` by one factor, with no denominator and no common factor.
    pub(crate) fn cleared(values: &[Self]) -> Vec<Self> {
        let mut multiple = Self::integer(1);
        for value in values {
            let missing = Self::quotient(multiple.num.clone(), value.den.clone()).den;
            multiple = &multiple * &missing.into();
        }
        let whole: Vec<_> = values.iter().map(|value| value * &multiple).collect();
        if whole.iter().any(|value| value.den.as_integer().is_none_or(|den| !den.is_one())) {
            return whole;
        }
        let sums: Vec<_> = whole.iter().map(|value| &value.num).collect();
        let sums: Vec<Sum> = cancel_common_factor(&sums)
            .map_or_else(|| sums.into_iter().cloned().collect(), |(_, quotients)| quotients);
        let content = sums.iter().fold(BigInt::zero(), |all, sum| sum.content_with(all));
        let inverse = common_monomial(&Vec::from_iter(&sums)).recip().into();
        sums.into_iter().map(|sum| sum.unscaled(&content).times(&inverse).into()).collect()
    }
}

impl Default for Constant {
    fn default() -> Self {
        Self::integer(0)
    }
}

impl From<BigRational> for Constant {
    fn from(value: BigRational) -> Self {
        let (num, den) = value.into_raw();
        Self::quotient(num.into(), den.into())
    }
}

impl From<Sum> for Constant {
    fn from(sum: Sum) -> Self {
        Self::reduced(sum, BigInt::one().into())
    }
}

impl From<Monomial> for Constant {
    fn from(monomial: Monomial) -> Self {
        Sum::from(monomial).into()
    }
}

impl Add for &Constant {
    type Output = Constant;
    fn add(self, other: Self) -> Constant {
        if self.is_plain_zero() || other.is_plain_zero() {
            return if self.is_plain_zero() { other } else { self }.clone();
        }
        if self.den == other.den {
            return Constant::quotient(self.num.plus(&other.num), self.den.clone());
        }
        let Constant { num: own, den: others } =
            Constant::quotient(self.den.clone(), other.den.clone());
        let num = self.num.times(&others).plus(&other.num.times(&own));
        Constant::quotient(num, self.den.times(&others))
    }
}

impl Neg for &Constant {
    type Output = Constant;
    fn neg(self) -> Constant {
        Constant { num: self.num.scaled(&-BigInt::one()), den: self.den.clone() }
    }
}

impl Sub for &Constant {
    type Output = Constant;
    fn sub(self, other: Self) -> Constant {
        self.add(&other.neg())
    }
}

impl Mul for &Constant {
    type Output = Constant;
    fn mul(self, other: Self) -> Constant {
        Constant::reduced(self.num.times(&other.num), self.den.times(&other.den))
    }
}

impl std::iter::Sum for Constant {
    fn sum<I: Iterator<Item = Self>>(values: I) -> Self {
        // Terms over one denominator are merged at once, so that a long sum is not quadratic.
        let mut groups: Vec<(Sum, Vec<Sum>)> = Vec::new();
        for Self { num, den } in values {
            match groups.iter_mut().find(|(known, _)| *known == den) {
                Some((_, parts)) => parts.push(num),
                None => groups.push((den, vec![num])),
            }
        }
        groups.into_iter().fold(Self::default(), |all, (den, parts)| {
            &all + &Self::quotient(parts.iter().flat_map(Sum::terms).cloned().collect(), den)
        })
    }
}

impl std::iter::Product for Constant {
    fn product<I: Iterator<Item = Self>>(values: I) -> Self {
        values.reduce(|all, value| &all * &value).unwrap_or_else(|| Self::integer(1))
    }
}
