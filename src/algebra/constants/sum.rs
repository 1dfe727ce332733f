//! Integer combinations of monomials.

use std::collections::{BTreeMap, BTreeSet};

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::monomial::{Generator, Monomial};
use crate::algebra::{checkpoint, gcd, lcm};

pub(super) type Term = (Monomial, BigInt);

/// Terms other than 0, by rising monomial. The default is 0, but other sums may have the value 0.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Sum(Vec<Term>);

impl FromIterator<Term> for Sum {
    fn from_iter<I: IntoIterator<Item = Term>>(terms: I) -> Self {
        let mut terms: Vec<Term> = terms.into_iter().collect();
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

    pub(super) fn generators(&self) -> BTreeSet<&Generator> {
        self.0.iter().flat_map(|(monomial, _)| &monomial.0).map(|(own, _)| own).collect()
    }

    /// The least n that makes the exponents of `generator` multiples of 1/n.
    pub(super) fn index_of(&self, generator: &Generator) -> BigInt {
        let exponents = self.0.iter().map(|(monomial, _)| monomial.exponent(generator));
        let distinct: BTreeSet<_> = exponents.collect();
        distinct.iter().fold(BigInt::one(), |all, power| lcm(&all, power.value().denom()))
    }

    /// The sum as a combination of monomials in the generators that are not `inner`.
    pub(super) fn components(
        &self,
        inner: impl Fn(&Generator) -> bool,
    ) -> BTreeMap<Monomial, Self> {
        let mut parts = BTreeMap::<_, Vec<Term>>::new();
        for (monomial, coefficient) in &self.0 {
            let term = (monomial.only(&inner), coefficient.clone());
            parts.entry(monomial.only(|generator| !inner(generator))).or_default().push(term);
        }
        parts.into_iter().map(|(outer, terms)| (outer, terms.into_iter().collect())).collect()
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
            let pairs = rows.iter().flat_map(|own| other.0.iter().map(move |others| (own, others)));
            let products = pairs.map(|((first, a), (second, b))| {
                let mut coefficient = a * b;
                (first.times(second, &mut coefficient), coefficient)
            });
            sum.0.into_iter().chain(products).collect()
        })
    }

    pub(super) fn scaled(&self, factor: &BigInt) -> Self {
        let terms = self.0.iter().filter(|_| !factor.is_zero());
        Self(terms.map(|(monomial, own)| (monomial.clone(), own * factor)).collect())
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
        self.0.iter().fold(start, |all, (_, own)| if all.is_one() { all } else { gcd(&all, own) })
    }
}
