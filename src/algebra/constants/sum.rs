//! Integer combinations of monomials.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::monomial::{Generator, Monomial};
use crate::algebra::sorted::distinct;
use crate::algebra::{checkpoint, gcd, lcm};

pub(super) type Term = (Monomial, BigInt);

/// Terms other than 0, by rising monomial. The default is 0, but other sums may have the value 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Sum(Vec<Term>);

impl FromIterator<Term> for Sum {
    fn from_iter<I: IntoIterator<Item = Term>>(terms: I) -> Self {
        Self::merged(terms.into_iter().collect())
    }
}

impl From<BigInt> for Sum {
    fn from(value: BigInt) -> Self {
        Self(if value.is_zero() { Vec::new() } else { vec![(Monomial::default(), value)] })
    }
}

impl From<Monomial> for Sum {
    fn from(monomial: Monomial) -> Self {
        Self(vec![(monomial, BigInt::one())])
    }
}

impl Sum {
    /// Products with more terms than this are merged as they are made, to save memory.
    const MOST_UNMERGED_TERMS: usize = 1 << 14;

    /// The sum of any terms. It is not generic, so that its sort is compiled once.
    fn merged(mut terms: Vec<Term>) -> Self {
        terms.sort_by(|a, b| a.0.cmp(&b.0));
        terms.dedup_by(|later, earlier| {
            let is_alike = later.0 == earlier.0;
            if is_alike {
                earlier.1 += &later.1;
            }
            is_alike
        });
        terms.retain(|(_, coefficient)| !coefficient.is_zero());
        Self(terms)
    }

    pub(super) fn terms(&self) -> &[Term] {
        &self.0
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn as_integer(&self) -> Option<&BigInt> {
        match &self.0[..] {
            [] => Some(&BigInt::ZERO),
            [(monomial, coefficient)] if monomial.is_one() => Some(coefficient),
            _ => None,
        }
    }

    /// Its generators, rising.
    pub(super) fn generators(&self) -> Vec<&Generator> {
        distinct(self.0.iter().flat_map(|(monomial, _)| monomial.generators()))
    }

    /// The least n that makes the exponents of `generator` multiples of 1/n.
    pub(super) fn index_of(&self, generator: &Generator) -> BigInt {
        let exponents = distinct(self.0.iter().map(|(monomial, _)| monomial.exponent(generator)));
        exponents.iter().fold(BigInt::one(), |all, power| lcm(&all, power.value().denom()))
    }

    /// The sum as a combination of monomials in the generators that are not `inner`.
    pub(super) fn components(&self, inner: &dyn Fn(&Generator) -> bool) -> Vec<(Monomial, Self)> {
        let mut parts = BTreeMap::<_, Vec<Term>>::new();
        for (monomial, coefficient) in &self.0 {
            let term = (monomial.only(inner), coefficient.clone());
            parts.entry(monomial.only(&|generator| !inner(generator))).or_default().push(term);
        }
        parts.into_iter().map(|(outer, terms)| (outer, Self::merged(terms))).collect()
    }

    pub(super) fn plus(&self, other: &Self) -> Self {
        self.0.iter().chain(&other.0).cloned().collect()
    }

    pub(super) fn times(&self, other: &Self) -> Self {
        if let Some(factor) = other.as_integer() {
            return self.scaled(factor);
        }
        if let Some(factor) = self.as_integer() {
            return other.scaled(factor);
        }
        let rows = self.0.chunks((Self::MOST_UNMERGED_TERMS / other.0.len()).max(1));
        rows.fold(Self::default(), |sum, rows| {
            checkpoint();
            let pairs = rows.iter().flat_map(|left| other.0.iter().map(move |right| (left, right)));
            let products = pairs.map(|((first, a), (second, b))| {
                let mut coefficient = a * b;
                (first.times(second, &mut coefficient), coefficient)
            });
            sum.0.into_iter().chain(products).collect()
        })
    }

    pub(super) fn scaled(&self, factor: &BigInt) -> Self {
        let terms = self.0.iter().filter(|_| !factor.is_zero());
        Self(terms.map(|(monomial, c)| (monomial.clone(), c * factor)).collect())
    }

    /// The quotient by a common divisor of the coefficients.
    pub(super) fn unscaled(mut self, divisor: &BigInt) -> Self {
        if !divisor.is_one() {
            self.0.iter_mut().for_each(|(_, coefficient)| *coefficient /= divisor);
        }
        self
    }

    /// The gcd of the coefficients and `start`.
    pub(super) fn content_with(&self, start: BigInt) -> BigInt {
        self.0.iter().fold(start, |all, (_, c)| if all.is_one() { all } else { gcd(&all, c) })
    }
}
