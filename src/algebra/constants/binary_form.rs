//! Binary forms with constants or intervals as coefficients.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::One;

use super::monomial::Monomial;
use super::sum::Sum;
use super::{ComplexBall, Constant};
use crate::algebra::linear::Ring;
use crate::algebra::polynomial::polynomial_operators;
use crate::algebra::{Polynomial, ZPoly, checkpoint};

/// A coefficient: a constant, or an interval around one.
pub(crate) trait Coefficient: Ring {
    /// Whether it is written as 0, which takes no work to see.
    fn is_plain_zero(&self) -> bool;
    fn multiple(&self, factor: &BigInt) -> Self;
}

impl Coefficient for Constant {
    fn is_plain_zero(&self) -> bool {
        Self::is_plain_zero(self)
    }

    fn multiple(&self, factor: &BigInt) -> Self {
        Self::quotient(self.num.scaled(factor), self.den.clone())
    }
}

impl Coefficient for ComplexBall {
    fn is_plain_zero(&self) -> bool {
        self.real.is_exact_zero() && self.imaginary.is_exact_zero()
    }

    fn multiple(&self, factor: &BigInt) -> Self {
        self.map(|part| part.multiple(factor))
    }
}

/// A binary form, by at least one coefficient from the constant term up. The last is 0 if the form
/// has a root at ∞, so no operation has to test a coefficient for zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct BinaryForm<S>(pub(super) Vec<S>);

impl<S: Coefficient> BinaryForm<S> {
    pub(crate) fn new(coeffs: Vec<S>) -> Self {
        Self(coeffs)
    }

    pub(crate) fn coeffs(&self) -> &[S] {
        &self.0
    }

    /// The degree as a binary form.
    pub(crate) fn degree(&self) -> usize {
        self.0.len() - 1
    }

    fn zero(&self) -> S {
        self.0[0].multiple(&BigInt::ZERO)
    }

    /// The form of this degree. Any coefficients that are cut off must have the value 0.
    pub(crate) fn of_degree(&self, degree: usize) -> Self {
        let mut coeffs = self.0.clone();
        coeffs.resize(degree + 1, self.zero());
        Self(coeffs)
    }

    pub(crate) fn scale(&self, factor: &S) -> Self {
        self.times(&Self(vec![factor.clone()]))
    }

    /// The value at the point `(t, 1)`.
    pub(crate) fn at_integer(&self, t: i64) -> S {
        let t = BigInt::from(t);
        self.0.iter().rev().fold(self.zero(), |sum, c| sum.multiple(&t).sum(c))
    }
}

impl<S: Coefficient> Polynomial for BinaryForm<S> {
    fn plus(&self, other: &Self) -> Self {
        let mut sum = self.of_degree(self.degree().max(other.degree()));
        sum.0.iter_mut().zip(&other.0).for_each(|(slot, c)| *slot = slot.sum(c));
        sum
    }

    fn minus(&self, other: &Self) -> Self {
        self.plus(&other.scaled(&-BigInt::one()))
    }

    fn times(&self, other: &Self) -> Self {
        let mut product = vec![self.zero(); self.0.len() + other.degree()];
        let others: Vec<_> =
            other.0.iter().enumerate().filter(|(_, b)| !b.is_plain_zero()).collect();
        for (i, a) in self.0.iter().enumerate().filter(|(_, a)| !a.is_plain_zero()) {
            checkpoint();
            others.iter().for_each(|&(j, b)| product[i + j] = product[i + j].sum(&a.product(b)));
        }
        Self(product)
    }

    fn scaled(&self, factor: &BigInt) -> Self {
        Self(self.0.iter().map(|c| c.multiple(factor)).collect())
    }

    fn derivative(&self) -> Self {
        let terms = self.0.iter().enumerate().skip(usize::from(self.degree() > 0));
        Self(terms.map(|(power, c)| c.multiple(&power.into())).collect())
    }
}

polynomial_operators!(BinaryForm<Constant>);
polynomial_operators!(BinaryForm<ComplexBall>);

impl BinaryForm<Constant> {
    pub(crate) fn is_zero(&self) -> bool {
        self.0.iter().all(Constant::is_zero)
    }

    /// The value at the point `(above, below)`.
    pub(crate) fn at(&self, above: &Constant, below: &Constant) -> Constant {
        let mut power = Constant::integer(1);
        self.0.iter().rev().fold(Constant::default(), |sum, c| {
            let next = &(&sum * above) + &(c * &power);
            power = &power * below;
            next
        })
    }

    /// The multiple with no denominator and no common factor.
    pub(crate) fn cleared(&self) -> Self {
        Self(Constant::cleared(&self.0))
    }

    /// Intervals around the coefficients, unless `bits` of precision are too few.
    pub(crate) fn balls(&self, bits: u64) -> Option<BinaryForm<ComplexBall>> {
        self.0.iter().map(|c| c.ball(bits)).collect::<Option<_>>().map(BinaryForm)
    }

    /// The polynomials over Z that multiply each monomial, for a form without denominators.
    pub(crate) fn components(&self) -> Vec<(Constant, ZPoly)> {
        let mut parts = BTreeMap::<(&Monomial, &Sum), Vec<BigInt>>::new();
        for (power, c) in self.0.iter().enumerate() {
            for (monomial, coefficient) in c.num.terms() {
                let part = parts.entry((monomial, &c.den)).or_default();
                part.resize(power, BigInt::ZERO);
                part.push(coefficient.clone());
            }
        }
        let component = |((monomial, den), part): ((&Monomial, &Sum), _)| {
            (Constant::quotient(monomial.clone().into(), den.clone()), ZPoly::new(part))
        };
        parts.into_iter().map(component).collect()
    }

    /// The form at `(at + b, ct + d)`, for `ad ≠ bc`.
    pub(crate) fn compose(&self, map: &[Constant; 4]) -> Self {
        let integers = map.each_ref().map(|x| x.as_plain_rational().filter(|q| q.is_integer()));
        if let [Some(a), Some(b), Some(c), Some(d)] = integers {
            let map = [a, b, c, d].map(|entry| entry.to_integer());
            let mut parts = self.components();
            parts.iter_mut().for_each(|(_, part)| *part = part.compose_mobius(&map, self.degree()));
            let coefficient = |k| parts.iter().map(|(c, part)| c.multiple(part.coeff(k))).sum();
            return Self((0..=self.degree()).map(coefficient).collect());
        }
        let [a, b, c, d] = map.clone();
        let (above, below) = (Self(vec![b, a]), Self(vec![d, c]));
        let mut power = Self(vec![Constant::integer(1)]);
        let mut coeffs = self.0.iter().rev();
        let top = Self(Vec::from_iter(coeffs.next().cloned()));
        coeffs.fold(top, |sum, coefficient| {
            power = &power * &below;
            &(&sum * &above) + &power.scale(coefficient)
        })
    }
}

impl BinaryForm<ComplexBall> {
    /// Whether some coefficient is certainly not 0.
    pub(crate) fn excludes_zero(&self) -> bool {
        self.0.iter().any(ComplexBall::excludes_zero)
    }
}
