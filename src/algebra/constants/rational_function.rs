//! Rational functions of one variable over the constants.

use std::ops::{Add, Mul, Neg, Sub};

use super::{BinaryForm, Constant, ConstantPoly};
use crate::algebra::{Expr, Polynomial, RatFun, Symbol};

/// A rational function in lowest terms. A denominator of one term has the coefficient 1.
#[derive(Clone, Debug)]
pub(crate) struct ConstantFunction {
    num: ConstantPoly,
    den: ConstantPoly,
}

impl ConstantFunction {
    /// `num/den`, for a denominator other than 0.
    pub(crate) fn new(num: ConstantPoly, den: ConstantPoly) -> Self {
        let (num, den) = cancelled(num, den);
        Self::from_coprime(num, den)
    }

    pub(crate) fn from_coprime(num: ConstantPoly, den: ConstantPoly) -> Self {
        if den.coeffs()[..den.degree()].iter().all(Constant::is_plain_zero) {
            let inverse = den.lead().recip().expect("the denominator is not 0");
            return Self { num: num.scale(&inverse), den: den.monic() };
        }
        let mut coeffs = Constant::cleared(&[num.coeffs(), den.coeffs()].concat());
        let den = ConstantPoly::new(coeffs.split_off(num.degree() + 1));
        Self { num: ConstantPoly::new(coeffs), den }
    }

    pub(crate) fn variable_power(exponent: isize) -> Self {
        let power = |k: isize| ConstantPoly::variable_power(k.max(0).unsigned_abs());
        Self { num: power(exponent), den: power(-exponent) }
    }

    pub(crate) fn num(&self) -> &ConstantPoly {
        &self.num
    }

    pub(crate) fn den(&self) -> &ConstantPoly {
        &self.den
    }

    /// Numerator and denominator as binary forms of one degree.
    pub(crate) fn forms(&self) -> [BinaryForm<Constant>; 2] {
        [&self.num, &self.den].map(|part| part.form(self.degree()))
    }

    pub(crate) fn coeffs(&self) -> impl Iterator<Item = &Constant> {
        self.num.coeffs().iter().chain(self.den.coeffs())
    }

    pub(crate) fn degree(&self) -> usize {
        self.num.degree().max(self.den.degree())
    }

    /// The number of terms in all its coefficients.
    pub(crate) fn size(&self) -> usize {
        self.coeffs().map(Constant::size).sum()
    }

    pub(crate) fn bits(&self) -> u64 {
        self.coeffs().map(Constant::bits).max().unwrap_or(0)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.num.is_zero()
    }

    pub(crate) fn as_constant(&self) -> Option<Constant> {
        (self.degree() == 0).then(|| self.num.lead().clone())
    }

    /// The `a` and `b` of `a·t + b`.
    pub(crate) fn as_linear(&self) -> Option<[Constant; 2]> {
        let form = (self.degree() <= 1 && self.den.degree() == 0).then(|| self.num.form(1))?;
        Some([1, 0].map(|power| form.coeffs()[power].clone()))
    }

    /// The reciprocal, unless the function is 0.
    pub(crate) fn recip(&self) -> Option<Self> {
        (!self.is_zero()).then(|| Self::from_coprime(self.den.clone(), self.num.clone()))
    }

    pub(crate) fn pow(&self, exponent: usize) -> Self {
        if exponent == 0 {
            return Self::variable_power(0);
        }
        Self { num: self.num.power(exponent), den: self.den.power(exponent) }
    }

    /// The formula of a function with real coefficients.
    pub(crate) fn to_expr(&self, variable: Symbol) -> Expr {
        let [num, den] = self.forms();
        BinaryForm::quotient_expr(&num, &den, variable)
    }

    /// The conjugate function, for a variable that is real or else runs `on_circle`.
    pub(crate) fn conjugate(&self, on_circle: bool) -> Self {
        let [num, den] = self.forms().map(|form| {
            let mut coeffs: Vec<_> = form.coeffs().iter().map(Constant::conjugate).collect();
            if on_circle {
                coeffs.reverse();
            }
            ConstantPoly::new(coeffs)
        });
        Self::from_coprime(num, den)
    }
}

/// The two polynomials without their gcd.
fn cancelled(num: ConstantPoly, den: ConstantPoly) -> (ConstantPoly, ConstantPoly) {
    if num.is_zero() {
        return (num, ConstantPoly::one());
    }
    // Powers of the variable are all that a polynomial or a trigonometric polynomial can share.
    let order = |poly: &ConstantPoly| poly.coeffs().iter().take_while(|c| c.is_zero()).count();
    let orders = [order(&num), order(&den)];
    let [num, den] = [num, den]
        .map(|poly| ConstantPoly::new(poly.coeffs()[orders[0].min(orders[1])..].to_vec()));
    if orders[0].saturating_sub(orders[1]) == num.degree()
        || orders[1].saturating_sub(orders[0]) == den.degree()
    {
        return (num, den);
    }
    let common = num.gcd(&den);
    (num.div_rem(&common).0, den.div_rem(&common).0)
}

impl From<Constant> for ConstantFunction {
    fn from(value: Constant) -> Self {
        Self { num: ConstantPoly::monomial(value, 0), den: ConstantPoly::one() }
    }
}

impl From<&RatFun> for ConstantFunction {
    fn from(function: &RatFun) -> Self {
        Self::from_coprime(function.num().into(), function.den().into())
    }
}

impl Add for &ConstantFunction {
    type Output = ConstantFunction;
    fn add(self, other: Self) -> ConstantFunction {
        if self.den == other.den {
            return ConstantFunction::new(&self.num + &other.num, self.den.clone());
        }
        let (own, others) = cancelled(self.den.clone(), other.den.clone());
        let (num, den) = (&(&self.num * &others) + &(&other.num * &own), &self.den * &others);
        if own.degree() == self.den.degree() && !num.is_zero() {
            ConstantFunction::from_coprime(num, den)
        } else {
            ConstantFunction::new(num, den)
        }
    }
}

impl Neg for &ConstantFunction {
    type Output = ConstantFunction;
    fn neg(self) -> ConstantFunction {
        ConstantFunction { num: self.num.scaled(&(-1).into()), den: self.den.clone() }
    }
}

impl Sub for &ConstantFunction {
    type Output = ConstantFunction;
    fn sub(self, other: Self) -> ConstantFunction {
        self.add(&other.neg())
    }
}

impl Mul for &ConstantFunction {
    type Output = ConstantFunction;
    fn mul(self, other: Self) -> ConstantFunction {
        let (a, d) = cancelled(self.num.clone(), other.den.clone());
        let (c, b) = cancelled(other.num.clone(), self.den.clone());
        ConstantFunction::from_coprime(&a * &c, &b * &d)
    }
}
