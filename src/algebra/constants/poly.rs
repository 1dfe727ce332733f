//! Polynomials over the constants.

use num_bigint::BigInt;

use super::{BinaryForm, Constant};
use crate::algebra::polynomial::polynomial_operators;
use crate::algebra::{Polynomial, ZPoly, checkpoint};

/// A polynomial over the constants. Unlike in a [`BinaryForm`], the leading coefficient is proved
/// not to be 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ConstantPoly(BinaryForm<Constant>);

impl ConstantPoly {
    pub(crate) fn new(mut coeffs: Vec<Constant>) -> Self {
        while coeffs.last().is_some_and(Constant::is_zero) {
            coeffs.pop();
        }
        Self(BinaryForm(if coeffs.is_empty() { vec![Constant::default()] } else { coeffs }))
    }

    pub(crate) fn monomial(coefficient: Constant, power: usize) -> Self {
        Self::new([vec![Constant::default(); power], vec![coefficient]].concat())
    }

    pub(crate) fn variable_power(exponent: usize) -> Self {
        Self::monomial(Constant::integer(1), exponent)
    }

    pub(crate) fn one() -> Self {
        Self::variable_power(0)
    }

    pub(crate) fn coeffs(&self) -> &[Constant] {
        self.0.coeffs()
    }

    /// The degree, with 0 for the zero polynomial.
    pub(crate) fn degree(&self) -> usize {
        self.0.degree()
    }

    pub(crate) fn lead(&self) -> &Constant {
        &self.coeffs()[self.degree()]
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.lead().is_plain_zero()
    }

    /// The binary form of at least its own degree.
    pub(crate) fn form(&self, degree: usize) -> BinaryForm<Constant> {
        self.0.of_degree(degree)
    }

    pub(crate) fn scale(&self, factor: &Constant) -> Self {
        self.0.scale(factor).into()
    }

    pub(crate) fn at(&self, point: &Constant) -> Constant {
        if point.size() > 1 {
            let falling = self.coeffs().iter().rev();
            return falling.fold(Constant::default(), |sum, c| &(&sum * point) + c);
        }
        // The powers of a single term are cheap, and one sum of all terms is quicker than many.
        let terms = self.coeffs().iter().zip(0..).filter(|(c, _)| !c.is_plain_zero());
        terms.map(|(c, power)| c * &point.pow(power)).sum()
    }

    /// The multiple with the leading coefficient 1, or 0.
    pub(crate) fn monic(&self) -> Self {
        let Some(inverse) = self.lead().recip() else { return self.clone() };
        let mut monic = self.scale(&inverse);
        monic.0.0[self.degree()] = Constant::integer(1);
        monic
    }

    /// Quotient and remainder by a polynomial other than 0.
    pub(crate) fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        let inverse = divisor.lead().recip().expect("the divisor is not 0");
        let lower = divisor.coeffs().iter().rev().skip(1).enumerate();
        let lower: Vec<_> = lower.filter(|(_, c)| !c.is_plain_zero()).collect();
        let (mut rest, mut quotient) = (self.coeffs().to_vec(), Vec::new());
        while rest.len() > divisor.degree()
            && let Some(top) = rest.pop()
        {
            checkpoint();
            let factor = &top * &inverse;
            for (offset, c) in lower.iter().filter(|_| !factor.is_plain_zero()) {
                let place = rest.len() - 1 - offset;
                rest[place] = &rest[place] - &(&factor * c);
            }
            quotient.push(factor);
        }
        quotient.reverse();
        (Self::new(quotient), Self::new(rest))
    }

    /// The monic gcd, by Euclid's algorithm alone.
    pub(super) fn euclid(&self, other: &Self) -> Self {
        let (mut a, mut b) = (self.clone(), other.clone());
        while !b.is_zero() {
            b = b.monic();
            (a, b) = (b.clone(), a.div_rem(&b).1);
        }
        a.monic()
    }

    /// The monic gcd. Coefficients swell in Euclid's algorithm, so the common factor over Z is
    /// taken out first, and Euclid's algorithm runs only if intervals cannot show the rest to be
    /// coprime.
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return (self + other).monic();
        }
        let parts = [self, other].map(|poly| poly.0.cleared().components());
        let is_over_z = parts.iter().all(|components| components.len() == 1);
        let parts = parts.into_iter().flatten().map(|(_, part)| part);
        let over_z = parts.reduce(|all, next| if all.degree() == 0 { all } else { all.gcd(&next) });
        let over_z = Self::from(&over_z.expect("the polynomials are not 0")).monic();
        if is_over_z {
            return over_z;
        }
        let [first, second] = [self, other].map(|poly| poly.div_rem(&over_z).0);
        let is_monomial =
            |poly: &Self| poly.coeffs().iter().filter(|c| !c.is_plain_zero()).count() == 1;
        let are_coprime = first.degree().min(second.degree()) == 0
            || !is_monomial(&first)
                && !is_monomial(&second)
                && BinaryForm::common_roots_at_most(&[first.0.clone(), second.0.clone()], 0) == 0;
        if are_coprime { over_z } else { &over_z * &first.euclid(&second) }
    }
}

impl Default for ConstantPoly {
    fn default() -> Self {
        Self::new(Vec::new())
    }
}

impl From<BinaryForm<Constant>> for ConstantPoly {
    fn from(form: BinaryForm<Constant>) -> Self {
        Self::new(form.0)
    }
}

impl From<&ZPoly> for ConstantPoly {
    fn from(poly: &ZPoly) -> Self {
        Self::new(poly.coeffs().iter().cloned().map(Constant::integer).collect())
    }
}

impl Polynomial for ConstantPoly {
    fn plus(&self, other: &Self) -> Self {
        self.0.plus(&other.0).into()
    }

    fn minus(&self, other: &Self) -> Self {
        self.0.minus(&other.0).into()
    }

    fn times(&self, other: &Self) -> Self {
        self.0.times(&other.0).into()
    }

    fn scaled(&self, factor: &BigInt) -> Self {
        self.0.scaled(factor).into()
    }

    fn derivative(&self) -> Self {
        self.0.derivative().into()
    }
}

polynomial_operators!(ConstantPoly);
