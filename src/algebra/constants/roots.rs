//! Roots of constants, taken within the field where that is found to be possible.

use std::sync::Arc;

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::Constant;
use super::cancellation::{common_monomial, split_square};
use super::monomial::{Exponent, Generator, Monomial, Radicand};
use super::sum::Sum;
use crate::algebra::Surd;
use crate::algebra::integer::{exact_sqrt, prime_powers, ratio};

impl Constant {
    /// exp(iπ·`half_turns`), in square roots if the angle is a multiple of 15°.
    pub(crate) fn unit_root(half_turns: &BigRational) -> Self {
        let steps = half_turns * BigInt::from(12);
        if !steps.is_integer() || (half_turns * BigInt::from(2)).is_integer() {
            return Self::power_of(&Generator::MinusOne, half_turns);
        }
        // 15° is 45° less 30°.
        let count = steps.numer().mod_floor(&24.into());
        let eighth = &(&Self::integer(1) + &Self::i()) * &Self::integer(2).root(2).scale(1, 2);
        let twelfth = (&Self::integer(3).root(2) - &Self::i()).scale(1, 2);
        &eighth.whole_power(&(&count % 8)) * &twelfth.whole_power(&(count % 12))
    }

    /// The rational q and the integer w with `self = q·√w`, if a real constant is that.
    pub(crate) fn as_multiple_of_root(&self) -> Option<(BigRational, BigInt)> {
        let size = Self::from((self * self).as_rational()?).root(2);
        let (factor, root) = size.terms().next()?;
        let weight = (&root * &root).as_plain_rational()?.to_integer();
        Some((if self.sign() == Sign::Minus { -factor } else { factor }, weight))
    }

    /// The product with exp(iπ·`half_turns`). That of a single exponential stays one term.
    pub(crate) fn turned(&self, half_turns: &BigRational) -> Self {
        let is_phase =
            self.size() == 1 && self.num.generators().into_iter().any(Generator::is_phase);
        self * &if is_phase {
            Self::power_of(&Generator::MinusOne, half_turns)
        } else {
            Self::unit_root(half_turns)
        }
    }

    /// The positive root of a positive constant, and some root of any other.
    pub(crate) fn root(&self, index: u32) -> Self {
        if index == 1 || self.is_zero() {
            return self.clone();
        }
        let value = self.as_rational().map_or_else(|| self.clone(), Self::from);
        let root = value.some_root(index);
        if root.is_real() && index.is_multiple_of(2) && root.sign() == Sign::Minus {
            return -&root;
        }
        // A root that was put together from those of complex factors may be off by a root of unity.
        let is_wrong_root = !root.is_real() && self.is_real() && self.sign() == Sign::Plus;
        if is_wrong_root { value.radical(index, true) } else { root }
    }

    /// A root of a constant other than 0, with as few new radicals as are found to be needed.
    fn some_root(&self, index: u32) -> Self {
        let exponent = ratio(BigInt::one(), index.into());
        if let Some(root) = self.power_of_term(&exponent) {
            return root;
        }
        let is_on_circle = !self.is_real() && (self * &self.conjugate()).equals(&Self::integer(1));
        if is_on_circle && let Some(angle) = self.as_phase() {
            return Self::on_unit_circle(&angle.scale(1, index.into()));
        }
        if is_on_circle && index > 2 {
            return self.radical(index, false);
        }
        if index.is_multiple_of(2)
            && let Some(root) = self.denested_sqrt()
        {
            return root.root(index / 2);
        }
        if self.is_real() {
            return match self.sign() {
                Sign::Minus if index % 2 == 1 => -&(-self).root(index),
                Sign::Minus => &(-self).root(index) * &Self::unit_root(&exponent),
                _ if index == 2 => self.sqrt_of_positive(),
                _ => self.radical(index, true),
            };
        }
        let size = (self * &self.conjugate()).root(2);
        if index > 2 {
            return &size.root(index) * &self.over(&size).expect("the number is not 0").root(index);
        }
        let real = (&size + &self.real()).scale(1, 2).root(2);
        let imaginary = self.imaginary().scale(1, 2).over(&real).expect("the number is not real");
        &real + &(&imaginary * &Self::i())
    }

    /// The root as a new generator. A base that is not positive must have absolute value 1.
    fn radical(&self, index: u32, is_positive: bool) -> Self {
        let depth = |generator: &Generator| match generator {
            Generator::Radical(inner) => inner.depth + 1,
            _ => 0,
        };
        let depth = self.num.generators().into_iter().map(depth).max().unwrap_or(0);
        let radicand = Arc::new(Radicand { depth, is_positive, base: self.clone() });
        Self::power_of(&Generator::Radical(radicand), &ratio(BigInt::one(), index.into()))
    }

    /// The power of a single term, if each of its generators has one.
    fn power_of_term(&self, exponent: &BigRational) -> Option<Self> {
        let ([(monomial, above)], Some(below)) = (self.num.terms(), self.den.as_integer()) else {
            return None;
        };
        let mut half_turns = BigRational::from(BigInt::from(u8::from(above.is_negative())));
        let mut factors = Vec::new();
        for (generator, power) in &monomial.0 {
            let power = power.value();
            let may_be_negative = match generator {
                Generator::Free(free) => free.stated.is_negative(),
                Generator::Log(_) | Generator::Angle(_) => true,
                _ => false,
            };
            match generator {
                Generator::MinusOne => half_turns += power,
                _ if may_be_negative && !(&power * exponent).is_integer() => return None,
                _ => factors.push(Self::power_of(generator, &(power * exponent))),
            }
        }
        for (integer, sign) in [(&above.abs(), 1), (below, -1)] {
            factors.extend(prime_powers(integer).into_iter().map(|(prime, count)| {
                let power = exponent * BigInt::from(i64::from(count) * sign);
                Self::power_of(&Generator::Prime(Arc::new(prime)), &power)
            }));
        }
        let is_odd_root_of_negative = half_turns.is_one() && exponent.denom().bit(0);
        let turn = if is_odd_root_of_negative { half_turns } else { half_turns * exponent };
        factors.push(Self::unit_root(&turn));
        Some(factors.into_iter().product())
    }

    /// The r and s with `self = r²·s`, where s has no denominator and few square factors.
    fn without_squares(&self) -> (Self, Sum) {
        let whole = self.num.times(&self.den);
        let least = common_monomial(&[&whole]);
        let halves = least.0.iter().map(|(generator, power)| {
            let half = power.value() / BigInt::from(2);
            let is_exponential = matches!(generator, Generator::Exp(_));
            Self::power_of(generator, &if is_exponential { half } else { half.floor() })
        });
        let monomial: Self = halves.product();
        let (polynomial, rest) = split_square((&Self::from(whole) * &monomial.pow(-2)).num);
        let content = rest.content_with(BigInt::zero());
        let integer: BigInt = exact_sqrt(&content).unwrap_or_else(|| {
            prime_powers(&content).iter().map(|(prime, count)| prime.pow(count / 2)).product()
        });
        let outside = Self::quotient(polynomial.scaled(&integer), self.den.clone());
        (&outside * &monomial, rest.unscaled(&(&integer * &integer)))
    }

    /// The root of a positive constant, with its square factors outside.
    fn sqrt_of_positive(&self) -> Self {
        let (outside, inside) = self.without_squares();
        let inside = Self::from(inside);
        let is_positive = inside.is_real() && inside.sign() == Sign::Plus;
        if is_positive { &outside * &inside.radical(2, true) } else { self.radical(2, true) }
    }

    /// A square root that needs no new radical, except those of single terms.
    pub(crate) fn denested_sqrt(&self) -> Option<Self> {
        let half = Exponent::HALF.value();
        if self.is_plain_zero() {
            return Some(Self::default());
        }
        let (outside, inside) = self.without_squares();
        if let Some(root) = Self::from(inside.clone()).power_of_term(&half) {
            return Some(&outside * &root);
        }
        let generator =
            inside.last_algebraic().filter(|&last| inside.index_of(last) == 2.into())?;
        // √(a + b) = x + b/2x with x² = (a + √(a² − b²))/2.
        let [a, b] = inside.by_parity(generator);
        let norm = (&(&a * &a) - &(&b * &b)).denested_sqrt()?;
        let is_known = |(other, power): &(Generator, Exponent)| {
            let is_finer = !(power.value() * inside.index_of(other)).is_integer();
            other != generator && !is_finer
        };
        if !norm.num.terms().iter().flat_map(|(Monomial(powers), _)| powers).all(is_known) {
            return None;
        }
        let root = [&a + &norm, &a - &norm].iter().find_map(|twice| {
            let x = twice.scale(1, 2).denested_sqrt()?;
            Some(&x + &b.scale(1, 2).over(&x)?)
        });
        Some(&outside * &root?)
    }
}

impl From<&Surd> for Constant {
    fn from(surd: &Surd) -> Self {
        let root = |radicand: &BigInt| Self::integer(radicand.clone()).root(2);
        surd.terms().iter().map(|(radicand, q)| &root(radicand) * &q.clone().into()).sum()
    }
}
