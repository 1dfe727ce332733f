//! Polynomials over Z.

mod compose;
mod conjugates;
mod division;
mod gcd;
mod product;
mod transformed;

use std::ops::Neg;

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::modular::{ModPoly, PrimeField};
use super::polynomial::polynomial_operators;
use super::{Expr, Polynomial, Symbol, checkpoint, checkpoint_after};

static ZERO: BigInt = BigInt::ZERO;

/// A polynomial over Z, lowest coefficient first, with no leading zero.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct ZPoly {
    coeffs: Vec<BigInt>,
}

polynomial_operators!(ZPoly);

impl ZPoly {
    pub(crate) fn new(mut coeffs: Vec<BigInt>) -> Self {
        while coeffs.last().is_some_and(Zero::is_zero) {
            coeffs.pop();
        }
        Self { coeffs }
    }

    pub(crate) fn from_small(coeffs: &[i64]) -> Self {
        Self::new(coeffs.iter().map(|&c| c.into()).collect())
    }

    pub(crate) fn zero() -> Self {
        Self::default()
    }

    pub(crate) fn one() -> Self {
        Self::constant(BigInt::one())
    }

    pub(crate) fn constant(value: BigInt) -> Self {
        Self::new(vec![value])
    }

    pub(crate) fn monomial(coefficient: BigInt, power: usize) -> Self {
        Self::constant(coefficient).shifted(power)
    }

    pub(crate) fn variable_power(exponent: usize) -> Self {
        Self::one().shifted(exponent)
    }

    pub(crate) fn coeffs(&self) -> &[BigInt] {
        &self.coeffs
    }

    pub(crate) fn into_coeffs(self) -> Vec<BigInt> {
        self.coeffs
    }

    pub(crate) fn coeff(&self, power: usize) -> &BigInt {
        self.coeffs.get(power).unwrap_or(&ZERO)
    }

    pub(crate) fn lead(&self) -> &BigInt {
        self.coeff(self.degree())
    }

    /// The degree, with 0 for the zero polynomial.
    pub(crate) fn degree(&self) -> usize {
        self.coeffs.len().saturating_sub(1)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.coeffs.is_empty()
    }

    pub(crate) fn is_one(&self) -> bool {
        self.degree() == 0 && self.lead().is_one()
    }

    /// The size of the largest coefficient.
    pub(crate) fn bits(&self) -> u64 {
        self.coeffs.iter().map(BigInt::bits).max().unwrap_or(0)
    }

    pub(crate) fn scale(&self, factor: &BigInt) -> Self {
        if factor.magnitude().is_one() {
            return if factor.is_one() { self.clone() } else { -self };
        }
        self.map(|c| c * factor)
    }

    /// Divides by an integer that divides every coefficient.
    pub(crate) fn unscale(self, divisor: &BigInt) -> Self {
        if divisor.is_one() { self } else { self.map(|c| c / divisor) }
    }

    fn map(&self, change: impl Fn(&BigInt) -> BigInt) -> Self {
        /// Coefficients between two checkpoints.
        const STRIDE: usize = 32;
        let mut coeffs = Vec::with_capacity(self.coeffs.len());
        for chunk in self.coeffs.chunks(STRIDE) {
            if let Some(last) = coeffs.last().map(BigInt::bits) {
                checkpoint_after(STRIDE as u64 * last);
            }
            coeffs.extend(chunk.iter().map(&change));
        }
        Self::new(coeffs)
    }

    /// Multiplies by `t^places`.
    pub(crate) fn shifted(mut self, places: usize) -> Self {
        if !self.is_zero() {
            self.coeffs.splice(..0, std::iter::repeat_n(BigInt::zero(), places));
        }
        self
    }

    pub(crate) fn pow(&self, exponent: usize) -> Self {
        if exponent == 0 { Self::one() } else { self.power(exponent) }
    }

    pub(crate) fn derivative(&self) -> Self {
        Self::new(self.coeffs.iter().enumerate().skip(1).map(|(power, c)| c * power).collect())
    }

    /// The gcd of the coefficients, with the sign of the leading one; 1 for the zero polynomial.
    pub(crate) fn content(&self) -> BigInt {
        if self.is_zero() {
            return BigInt::one();
        }
        self.content_with(self.lead()) * self.lead().signum()
    }

    /// The non-negative gcd of `start` and the coefficients.
    pub(crate) fn content_with(&self, start: &BigInt) -> BigInt {
        let mut content = start.abs();
        for c in &self.coeffs {
            if content.is_one() {
                break;
            }
            content = super::gcd(&content, c);
        }
        content
    }

    /// The multiple with coprime coefficients and a positive leading one.
    pub(crate) fn primitive(&self) -> Self {
        let content = self.content();
        if content.is_one() { self.clone() } else { self.map(|c| c / &content) }
    }

    pub(crate) fn eval(&self, point: &BigInt) -> BigInt {
        self.coeffs.iter().rev().fold(BigInt::zero(), |mut sum, c| {
            sum *= point;
            sum + c
        })
    }

    /// The sign of the value at a rational point.
    pub(crate) fn sign_at(&self, point: &BigRational) -> Sign {
        let (mut sum, mut power) = (BigInt::zero(), BigInt::one());
        for c in self.coeffs.iter().rev() {
            checkpoint();
            sum = sum * point.numer() + c * &power;
            power *= point.denom();
        }
        sum.sign()
    }

    pub(crate) fn modulo(&self, field: PrimeField) -> ModPoly {
        ModPoly::new(field, self.coeffs.iter().map(|c| field.residue(c)).collect())
    }

    /// The formula, highest power first.
    pub(crate) fn to_expr(&self, variable: Symbol) -> Expr {
        let terms = self.coeffs.iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
        Expr::sum(terms.map(|(power, c)| Expr::term(c, Expr::power(variable, power))))
    }

    /// The sum, in the memory of its terms.
    fn into_sum(mut self, other: Self) -> Self {
        self.coeffs.resize(self.coeffs.len().max(other.coeffs.len()), BigInt::ZERO);
        self.coeffs.iter_mut().zip(other.coeffs).for_each(|(sum, c)| *sum += c);
        Self::new(self.coeffs)
    }

    fn zip_with(&self, other: &Self, combine: impl Fn(&BigInt, &BigInt) -> BigInt) -> Self {
        let length = self.coeffs.len().max(other.coeffs.len());
        Self::new((0..length).map(|power| combine(self.coeff(power), other.coeff(power))).collect())
    }
}

impl Polynomial for ZPoly {
    fn plus(&self, other: &Self) -> Self {
        self.zip_with(other, |a, b| a + b)
    }

    fn minus(&self, other: &Self) -> Self {
        self.zip_with(other, |a, b| a - b)
    }

    fn times(&self, other: &Self) -> Self {
        product::product(self, other)
    }

    fn sum_of_products(pairs: &[[&Self; 2]]) -> Self {
        product::sum_of_products(pairs)
    }

    fn scaled(&self, factor: &BigInt) -> Self {
        self.scale(factor)
    }

    fn derivative(&self) -> Self {
        Self::derivative(self)
    }
}

impl Neg for &ZPoly {
    type Output = ZPoly;
    fn neg(self) -> ZPoly {
        self.map(|c| -c)
    }
}
