//! Polynomials over the constants, whose degrees are decided.

use num_bigint::BigInt;

use super::{Constant, Dense};
use crate::algebra::polynomial::polynomial_operators;
use crate::algebra::{Polynomial, ZPoly, checkpoint};

/// A polynomial over the constants. Its leading coefficient is not 0, even in disguise.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ConstantPoly(Dense<Constant>);

impl ConstantPoly {
    pub(crate) fn new(mut coeffs: Vec<Constant>) -> Self {
        while coeffs.last().is_some_and(Constant::is_zero) {
            coeffs.pop();
        }
        Self(Dense(if coeffs.is_empty() { vec![Constant::default()] } else { coeffs }))
    }

    pub(crate) fn monomial(coefficient: Constant, power: usize) -> Self {
        Self::new([vec![Constant::default(); power], vec![coefficient]].concat())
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
    pub(crate) fn form(&self, degree: usize) -> Dense<Constant> {
        self.0.of_degree(degree)
    }

    pub(crate) fn scale(&self, factor: &Constant) -> Self {
        self.0.scale(factor).into()
    }

    pub(crate) fn at(&self, point: &Constant) -> Constant {
        if point.size() > 1 {
            return self
                .coeffs()
                .iter()
                .rev()
                .fold(Constant::default(), |sum, c| &(&sum * point) + c);
        }
        let terms = self.coeffs().iter().zip(0..).filter(|(own, _)| !own.is_plain_zero());
        terms.map(|(own, power)| own * &point.pow(power)).sum()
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
        let lower: Vec<_> = lower.filter(|(_, own)| !own.is_plain_zero()).collect();
        let (mut rest, mut quotient) = (self.coeffs().to_vec(), Vec::new());
        while rest.len() > divisor.degree()
            && let Some(top) = rest.pop()
        {
            checkpoint();
            let factor = &top * &inverse;
            for (offset, own) in lower.iter().filter(|_| !factor.is_plain_zero()) {
                let place = rest.len() - 1 - offset;
                rest[place] = &rest[place] - &(&factor * own);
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

    /// The monic gcd. Coefficients swell in Euclid's algorithm, so it runs only if the factor over
    /// Z is not all, and intervals do not rule out more.
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return (self + other).monic();
        }
        let parts = [self, other].map(|own| own.0.cleared().components());
        let is_over_z = parts.iter().all(|own| own.len() == 1);
        let plain = parts.into_iter().flatten().map(|(_, part)| part).reduce(|all, next| match all
            .degree()
        {
            0 => all,
            _ => all.gcd(&next),
        });
        let plain = Self::from(&plain.expect("the polynomials are not 0")).monic();
        if is_over_z {
            return plain;
        }
        let [first, second] = [self, other].map(|own| own.div_rem(&plain).0);
        let forms = [&first, &second].map(|own| own.0.clone());
        let is_monomial =
            |own: &Self| own.coeffs().iter().filter(|c| !c.is_plain_zero()).count() == 1;
        let is_done = first.degree().min(second.degree()) == 0
            || !is_monomial(&first)
                && !is_monomial(&second)
                && Dense::common_roots_at_most(&forms, 0) == 0;
        if is_done { plain } else { &plain * &first.euclid(&second) }
    }
}

impl Default for ConstantPoly {
    fn default() -> Self {
        Self::new(Vec::new())
    }
}

impl From<Dense<Constant>> for ConstantPoly {
    fn from(form: Dense<Constant>) -> Self {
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

    fn differentiated(&self) -> Self {
        self.0.differentiated().into()
    }
}

polynomial_operators!(ConstantPoly);
