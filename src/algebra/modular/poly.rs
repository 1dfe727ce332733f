//! Polynomials modulo p.

use num_bigint::BigInt;
use pulp::Arch;

use super::product::{add_into, product, subtract_from};
use super::{PrimeField, kernels};
use crate::algebra::polynomial::polynomial_operators;
use crate::algebra::{Polynomial, checkpoint};

/// Division steps between two checkpoints: a few milliseconds at the highest degrees.
const STEPS_PER_CHECKPOINT: usize = 64;

/// The least degree of both divisor and quotient at which Newton's method divides faster.
const NEWTON_FROM: usize = 256;

/// A polynomial modulo p, lowest coefficient first, with no leading zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ModPoly {
    field: PrimeField,
    coeffs: Vec<u32>,
}

polynomial_operators!(ModPoly);

impl ModPoly {
    pub(crate) fn new(field: PrimeField, coeffs: Vec<u32>) -> Self {
        let mut poly = Self { field, coeffs };
        poly.trim();
        poly
    }

    pub(crate) fn constant(field: PrimeField, value: u32) -> Self {
        Self::new(field, vec![value])
    }

    fn trim(&mut self) {
        while self.coeffs.last() == Some(&0) {
            self.coeffs.pop();
        }
    }

    pub(crate) fn field(&self) -> PrimeField {
        self.field
    }

    pub(crate) fn coeffs(&self) -> &[u32] {
        &self.coeffs
    }

    pub(crate) fn coeff(&self, power: usize) -> u32 {
        self.coeffs.get(power).copied().unwrap_or(0)
    }

    /// The degree, with 0 for the zero polynomial.
    pub(crate) fn degree(&self) -> usize {
        self.coeffs.len().saturating_sub(1)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.coeffs.is_empty()
    }

    pub(crate) fn lead(&self) -> u32 {
        self.coeff(self.degree())
    }

    pub(crate) fn eval(&self, point: u32) -> u32 {
        let step = |sum, &c| self.field.reduce(u64::from(sum) * u64::from(point) + u64::from(c));
        self.coeffs.iter().rev().fold(0, step)
    }

    pub(crate) fn scale(&self, factor: u32) -> Self {
        Self::new(self.field, self.coeffs.iter().map(|&c| self.field.mul(c, factor)).collect())
    }

    pub(crate) fn monic(&self) -> Self {
        self.scale(self.field.inv(self.lead()))
    }

    /// Quotient and remainder, for a divisor other than 0.
    pub(crate) fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let mut remainder = self.clone();
        let quotient = remainder.reduce_by(divisor);
        (quotient, remainder)
    }

    /// Leaves the remainder in `self`, and gives the quotient.
    fn reduce_by(&mut self, divisor: &Self) -> Self {
        if divisor.degree().min(self.degree().saturating_sub(divisor.degree())) < NEWTON_FROM {
            self.reduce_by_terms(divisor)
        } else {
            self.reduce_by_blocks(divisor)
        }
    }

    /// Takes as many terms of the quotient a pass as the divisor has, at the cost of two products.
    /// Read backward, they are the leading terms of `self` times the series of 1/`divisor`.
    fn reduce_by_blocks(&mut self, divisor: &Self) -> Self {
        let (field, top) = (self.field, divisor.degree());
        let mut quotient = vec![0; self.coeffs.len() - top];
        let block = quotient.len().div_ceil(quotient.len().div_ceil(top));
        let leading =
            |coeffs: &[u32], count| Vec::from_iter(coeffs.iter().rev().take(count).copied());
        let reciprocal = reciprocal_series(field, &leading(&divisor.coeffs, block));
        for terms in quotient.rchunks_mut(block) {
            checkpoint();
            let backward = product(field, &leading(&self.coeffs, terms.len()), &reciprocal);
            terms.iter_mut().rev().zip(backward).for_each(|(term, c)| *term = c);
            self.coeffs.truncate(self.coeffs.len() - terms.len());
            let start = self.coeffs.len() - top;
            subtract_from(
                field,
                &mut self.coeffs[start..],
                &product(field, terms, &divisor.coeffs),
            );
        }
        self.trim();
        Self::new(field, quotient)
    }

    /// Takes two terms of the quotient a pass.
    fn reduce_by_terms(&mut self, divisor: &Self) -> Self {
        let (field, arch, top) = (self.field, Arch::new(), divisor.degree());
        let inverse = field.inv(divisor.lead());
        let second = top.checked_sub(1).map_or(0, |below| divisor.coeffs[below]);
        let mut quotient = vec![0; self.coeffs.len().saturating_sub(top).next_multiple_of(2)];
        self.coeffs.resize(top + quotient.len(), 0);
        for shift in (0..quotient.len()).step_by(2).rev() {
            if (shift + 2).is_multiple_of(STEPS_PER_CHECKPOINT) {
                checkpoint();
            }
            let high = field.mul(self.coeffs[shift + top + 1], inverse);
            let next = field.sub(self.coeffs[shift + top], field.mul(high, second));
            let low = field.mul(next, inverse);
            quotient[shift..][..2].copy_from_slice(&[low, high]);
            let factors = [1, field.neg(low), field.neg(high)].map(|c| field.mul(c, field.radix));
            let window = &mut self.coeffs[shift..=shift + top];
            kernels::eliminate(arch, field, window, &divisor.coeffs, factors);
        }
        self.coeffs.truncate(top);
        self.trim();
        Self::new(field, quotient)
    }

    /// A greatest common divisor, up to a constant factor. It takes quadratic time.
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        let (field, arch) = (self.field, Arch::new());
        let (mut a, mut b) = (self.clone(), other.clone());
        if a.coeffs.len() < b.coeffs.len() {
            std::mem::swap(&mut a, &mut b);
        }
        while b.degree() > 0 {
            let top = b.degree();
            if top.is_multiple_of(STEPS_PER_CHECKPOINT) {
                checkpoint();
            }
            if a.degree() > top + 1 {
                a.reduce_by(&b);
            } else {
                // The usual step. Scaling `a` by lead² saves an inversion.
                let (lead, above) = (b.coeffs[top], a.coeff(top + 1));
                let low =
                    field.sub(field.mul(above, b.coeffs[top - 1]), field.mul(lead, a.coeffs[top]));
                let factors = [field.mul(lead, lead), low, field.neg(field.mul(lead, above))];
                a.coeffs.truncate(top);
                kernels::eliminate(arch, field, &mut a.coeffs, &b.coeffs[..top], factors);
                a.trim();
            }
            std::mem::swap(&mut a, &mut b);
        }
        if b.is_zero() { a } else { b }
    }

    /// The inverse modulo `modulus`, if the two are coprime.
    pub(crate) fn inverse_modulo(&self, modulus: &Self) -> Option<Self> {
        let (mut a, mut b) = (modulus.clone(), self.div_rem(modulus).1);
        let (mut u, mut v) = (Self::constant(self.field, 0), Self::constant(self.field, 1));
        while b.degree() > 0 {
            let next = &u - &(&a.reduce_by(&b) * &v);
            (a, b, u, v) = (b, a, v, next);
        }
        (!b.is_zero()).then(|| v.scale(self.field.inv(b.lead())))
    }

    /// The product of `other` over the roots of `self`, which must not be 0.
    pub(crate) fn norm_of(&self, other: &Self) -> u32 {
        if self.degree() == 0 {
            return 1;
        }
        let (field, rest) = (self.field, other.div_rem(self).1);
        if rest.is_zero() {
            return 0;
        }
        let swapped = rest.norm_of(&self.monic());
        let norm = field.mul(swapped, field.pow(rest.lead(), self.degree() as u32));
        if (self.degree() * rest.degree()).is_multiple_of(2) { norm } else { field.neg(norm) }
    }
}

/// As many terms of the reciprocal as the `series` has. Each step of Newton's method doubles them.
fn reciprocal_series(field: PrimeField, series: &[u32]) -> Vec<u32> {
    if series.len() == 1 {
        return vec![field.inv(series[0])];
    }
    let known = series.len().div_ceil(2);
    let mut reciprocal = reciprocal_series(field, &series[..known]);
    let error = product(field, series, &reciprocal);
    let correction = product(field, &error[known..series.len()], &reciprocal);
    reciprocal.extend(correction[..series.len() - known].iter().map(|&c| field.neg(c)));
    reciprocal
}

impl Polynomial for ModPoly {
    fn plus(&self, other: &Self) -> Self {
        let mut coeffs = self.coeffs.clone();
        coeffs.resize(coeffs.len().max(other.coeffs.len()), 0);
        add_into(self.field, &mut coeffs, &other.coeffs);
        Self::new(self.field, coeffs)
    }

    fn minus(&self, other: &Self) -> Self {
        let mut coeffs = self.coeffs.clone();
        coeffs.resize(coeffs.len().max(other.coeffs.len()), 0);
        subtract_from(self.field, &mut coeffs, &other.coeffs);
        Self::new(self.field, coeffs)
    }

    fn times(&self, other: &Self) -> Self {
        match (&self.coeffs[..], &other.coeffs[..]) {
            ([] | [_], _) => other.scale(self.lead()),
            (_, [] | [_]) => self.scale(other.lead()),
            (a, b) => Self::new(self.field, product(self.field, a, b)),
        }
    }

    fn scaled(&self, factor: &BigInt) -> Self {
        self.scale(self.field.residue(factor))
    }

    fn derivative(&self) -> Self {
        let terms = self.coeffs.iter().zip(0..).skip(1);
        Self::new(self.field, terms.map(|(&c, power)| self.field.mul(c, power)).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::modular::Primes;
    use crate::algebra::testing::Random;

    #[test]
    fn planted_quotients_gcds_and_inverses_are_found() {
        let (field, mut random) = (Primes::first(), Random::new(4));
        for (m, n, k) in [(0, 0, 0), (1, 1, 1), (5, 4, 0), (3, 40, 7), (90, 90, 2), (20, 1, 300)] {
            let [a, b, common] = [m, n, k].map(|d| random.polynomial(d, 40).modulo(field));
            assert_eq!((&a * &common).gcd(&(&b * &common)).monic(), common.monic());
            let (quotient, remainder) = a.div_rem(&b);
            assert_eq!(&(&quotient * &b) + &remainder, a);
            assert!(remainder.is_zero() || remainder.degree() < n);
            if n > 0 {
                let inverse = a.inverse_modulo(&b).expect("random polynomials are coprime");
                assert_eq!((&a * &inverse).div_rem(&b).1, ModPoly::constant(field, 1));
            }
        }
    }

    #[test]
    fn division_by_blocks_agrees_with_division_by_terms() {
        let (field, mut random) = (Primes::first(), Random::new(15));
        for (m, n) in [(1, 1), (2, 1), (9, 4), (40, 3), (30, 29), (700, 300)] {
            let [mut a, b] = [m, n].map(|degree| random.polynomial(degree, 20).modulo(field));
            let mut twin = a.clone();
            assert_eq!(a.reduce_by_blocks(&b), twin.reduce_by_terms(&b));
            assert_eq!(a, twin);
        }
    }

    #[test]
    fn the_norm_multiplies_the_values_at_the_roots() {
        let field = Primes::first();
        let linear = |root| ModPoly::new(field, vec![field.neg(root), 1]);
        let poly = (&(&linear(2) * &linear(5)) * &linear(11)).scale(7);
        for degree in 0..6 {
            let other = Random::new(5).polynomial(degree, 20).modulo(field);
            let expected = [2, 5, 11].iter().fold(1, |all, &root| field.mul(all, other.eval(root)));
            assert_eq!(poly.norm_of(&other), expected);
        }
    }
}
