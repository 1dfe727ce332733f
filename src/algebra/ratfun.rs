//! Rational functions over Q.

use std::ops::{Add, Div, Mul, Neg, Sub};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;

use super::modular::{ModPoly, PrimeField};
use super::{Expr, Fraction, Polynomial, Symbol, ZPoly, ratio};

/// A rational function in lowest terms over Z, with a positive leading denominator coefficient.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct RatFun {
    num: ZPoly,
    den: ZPoly,
}

impl RatFun {
    /// `num/den`, for a denominator other than 0.
    pub(crate) fn new(num: ZPoly, den: ZPoly) -> Self {
        match num.common_factor(&den) {
            Some([_, num, den]) => Self::from_coprime(num, den),
            None => Self::from_coprime(num, den),
        }
    }

    /// `num/den` for polynomials that are known to have no common root.
    pub(crate) fn from_coprime(num: ZPoly, den: ZPoly) -> Self {
        let content = den.content_with(den.lead());
        let common = num.content_with(&content) * den.lead().signum();
        Self { num: num.unscale(&common), den: den.unscale(&common) }
    }

    pub(crate) fn constant(value: &BigRational) -> Self {
        let [num, den] = [value.numer(), value.denom()].map(|part| ZPoly::constant(part.clone()));
        Self { num, den }
    }

    pub(crate) fn num(&self) -> &ZPoly {
        &self.num
    }

    pub(crate) fn den(&self) -> &ZPoly {
        &self.den
    }

    /// The larger of the degrees of numerator and denominator.
    pub(crate) fn degree(&self) -> usize {
        self.num.degree().max(self.den.degree())
    }

    /// The size of the largest coefficient.
    pub(crate) fn bits(&self) -> u64 {
        self.num.bits().max(self.den.bits())
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.num.is_zero()
    }

    pub(crate) fn as_constant(&self) -> Option<BigRational> {
        (self.degree() == 0).then(|| ratio(self.num.lead().clone(), self.den.lead().clone()))
    }

    pub(crate) fn scale(&self, factor: &BigInt) -> Self {
        self * &ZPoly::constant(factor.clone()).into()
    }

    pub(crate) fn pow(&self, exponent: usize) -> Self {
        Self { num: self.num.pow(exponent), den: self.den.pow(exponent) }
    }

    /// The reciprocal of a function other than 0.
    pub(crate) fn recip(&self) -> Self {
        let sign = self.num.lead().signum();
        Self { num: self.den.scale(&sign), den: self.num.scale(&sign) }
    }

    pub(crate) fn derivative(&self) -> Self {
        Self::new(self.num.wronskian(&self.den), self.den.squared())
    }

    /// `self(inner(t))`, for an `inner` that is not constant.
    pub(crate) fn compose(&self, inner: &Self) -> Self {
        let substitute = |part: &ZPoly| part.compose_form(&inner.num, &inner.den, self.degree());
        Self::from_coprime(substitute(&self.num), substitute(&self.den))
    }

    pub(crate) fn to_fraction(&self) -> Fraction<ZPoly> {
        Fraction { num: self.num.clone(), den: self.den.clone() }
    }

    pub(crate) fn modulo(&self, field: PrimeField) -> Fraction<ModPoly> {
        Fraction { num: self.num.modulo(field), den: self.den.modulo(field) }
    }

    pub(crate) fn to_expr(&self, variable: Symbol) -> Expr {
        self.num.to_expr(variable).over(self.den.to_expr(variable))
    }
}

impl From<ZPoly> for RatFun {
    fn from(num: ZPoly) -> Self {
        Self { num, den: ZPoly::one() }
    }
}

impl From<Fraction<ZPoly>> for RatFun {
    fn from(fraction: Fraction<ZPoly>) -> Self {
        Self::new(fraction.num, fraction.den)
    }
}

impl Add for &RatFun {
    type Output = RatFun;
    fn add(self, other: Self) -> RatFun {
        match self.den.common_factor(&other.den) {
            Some([_, own, others]) => {
                RatFun::new(&(&self.num * &others) + &(&other.num * &own), &self.den * &others)
            }
            None => RatFun::from_coprime(
                &(&self.num * &other.den) + &(&other.num * &self.den),
                &self.den * &other.den,
            ),
        }
    }
}

impl Neg for &RatFun {
    type Output = RatFun;
    fn neg(self) -> RatFun {
        RatFun { num: -&self.num, den: self.den.clone() }
    }
}

impl Sub for &RatFun {
    type Output = RatFun;
    fn sub(self, other: Self) -> RatFun {
        self.add(&other.neg())
    }
}

impl Mul for &RatFun {
    type Output = RatFun;
    fn mul(self, other: Self) -> RatFun {
        let cancelled = |num: &ZPoly, den: &ZPoly| match num.common_factor(den) {
            Some([_, num, den]) => (num, den),
            None => (num.clone(), den.clone()),
        };
        let ((a, d), (c, b)) = (cancelled(&self.num, &other.den), cancelled(&other.num, &self.den));
        RatFun::from_coprime(&a * &c, &b * &d)
    }
}

impl Div for &RatFun {
    type Output = RatFun;
    fn div(self, other: Self) -> RatFun {
        self.mul(&other.recip())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::Random;

    #[test]
    fn results_are_in_one_canonical_form() {
        let mut random = Random::new(11);
        let mut draw = || RatFun::new(random.polynomial(3, 4), random.polynomial(2, 4));
        let zero = RatFun::from(ZPoly::zero());
        for _ in 0..20 {
            let (f, g) = (draw(), draw());
            assert_eq!(&(&f + &g) - &g, f);
            assert_eq!(&(&f * &g) / &g, f);
            assert_eq!((&f + &-&f, &f * &zero), (zero.clone(), zero.clone()));
            assert_eq!(f.compose(&g).derivative(), &f.derivative().compose(&g) * &g.derivative());
        }
    }
}
