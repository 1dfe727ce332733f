//! Formulas as trees, for printing.

pub(crate) mod glyphs;
mod names;
mod print;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

pub(crate) use print::{LONGEST_UNBREAKABLE, Notation, Printer};

/// A name in a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Symbol {
    T,
    S,
    Xi,
    /// The parameter that a curve was written in.
    Theta,
    Pi,
    /// Euler's number.
    E,
}

/// A function in a formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Function {
    Sqrt,
    Sin,
    Cos,
    Tan,
    Cot,
    Sec,
    Csc,
    Sinh,
    Cosh,
    Tanh,
    Coth,
    Sech,
    Csch,
    Abs,
    Asin,
    Acos,
    Atan,
    Exp,
    /// The natural logarithm.
    Log,
}

const FUNCTION_NAMES: [(Function, &str); 19] = [
    (Function::Sqrt, "sqrt"),
    (Function::Sin, "sin"),
    (Function::Cos, "cos"),
    (Function::Tan, "tan"),
    (Function::Cot, "cot"),
    (Function::Sec, "sec"),
    (Function::Csc, "csc"),
    (Function::Sinh, "sinh"),
    (Function::Cosh, "cosh"),
    (Function::Tanh, "tanh"),
    (Function::Coth, "coth"),
    (Function::Sech, "sech"),
    (Function::Csch, "csch"),
    (Function::Abs, "abs"),
    (Function::Asin, "asin"),
    (Function::Acos, "acos"),
    (Function::Atan, "atan"),
    (Function::Exp, "exp"),
    (Function::Log, "log"),
];

impl Function {
    pub(crate) fn named(name: &str) -> Option<Self> {
        FUNCTION_NAMES.iter().find(|(_, known)| *known == name).map(|&(function, _)| function)
    }

    pub(crate) fn name(self) -> &'static str {
        FUNCTION_NAMES.iter().find(|(known, _)| *known == self).map_or("", |(_, name)| name)
    }
}

/// A formula. It displays as plain text with explicit `*` and `^`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Expr {
    /// Never negative.
    Integer(BigInt),
    /// The digits of an exact decimal number, such as `0.7` or `1.5e-3`. Never negative.
    Decimal(Arc<str>),
    /// The digits of a number that was rounded. Never negative.
    Rounded(Arc<str>),
    Symbol(Symbol),
    /// A name of the user's, such as `a`, `r_1`, `alpha` or `θ`.
    Name(Arc<str>),
    Neg(Box<Expr>),
    /// A [`Neg`](Expr::Neg) term is a subtraction.
    Sum(Vec<Expr>),
    Product(Vec<Expr>),
    Quotient(Box<Expr>, Box<Expr>),
    Power(Box<Expr>, usize),
    /// A power with any exponent.
    Raised(Box<Expr>, Box<Expr>),
    /// Brackets that plain text keeps even where it does not need them.
    Group(Box<Expr>),
    /// The positive root of this index.
    Root(Box<Expr>, usize),
    Call(Function, Box<Expr>),
}

impl Expr {
    pub(crate) fn one() -> Self {
        Self::Integer(BigInt::one())
    }

    pub(crate) fn integer(value: &BigInt) -> Self {
        Self::term(value, Vec::new())
    }

    pub(crate) fn rational(value: &BigRational) -> Self {
        Self::integer(value.numer()).over(Self::integer(value.denom()))
    }

    /// The number with a decimal point if its digits end, and else as a fraction.
    pub(crate) fn decimal(value: &BigRational) -> Self {
        let places = value.denom().bits() as usize;
        let scaled = value.abs() * BigInt::from(10).pow(places as u32);
        if value.is_integer() || !scaled.is_integer() {
            return Self::rational(value);
        }
        let digits = scaled.numer().to_string();
        let digits = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
        let (whole, fraction) = digits.split_at(digits.len() - places);
        let size = Self::Decimal(format!("{whole}.{}", fraction.trim_end_matches('0')).into());
        if value.is_negative() { Self::Neg(Box::new(size)) } else { size }
    }

    pub(crate) fn name(name: &str) -> Self {
        Self::Name(name.into())
    }

    pub(crate) fn call(function: Function, argument: Self) -> Self {
        Self::Call(function, Box::new(argument))
    }

    pub(crate) fn sqrt(self) -> Self {
        Self::call(Function::Sqrt, self)
    }

    /// The factors of `symbol^exponent`: none when the exponent is 0.
    pub(crate) fn power(symbol: Symbol, exponent: usize) -> Vec<Self> {
        match exponent {
            0 => Vec::new(),
            1 => vec![Self::Symbol(symbol)],
            _ => vec![Self::Power(Box::new(Self::Symbol(symbol)), exponent)],
        }
    }

    /// `coefficient` times the `factors`, with the sign in front and no factor 1.
    pub(crate) fn term(coefficient: &BigInt, mut factors: Vec<Self>) -> Self {
        if factors.is_empty() || !coefficient.magnitude().is_one() {
            factors.insert(0, Self::Integer(coefficient.abs()));
        }
        let product = if factors.len() == 1 { factors.remove(0) } else { Self::Product(factors) };
        if coefficient.is_negative() { Self::Neg(Box::new(product)) } else { product }
    }

    /// The product of any number of factors.
    pub(crate) fn product(factors: Vec<Self>) -> Self {
        Self::term(&BigInt::one(), factors)
    }

    /// The sum of any number of terms.
    pub(crate) fn sum(terms: impl IntoIterator<Item = Self>) -> Self {
        let mut terms: Vec<_> = terms.into_iter().collect();
        match terms.len() {
            0 => Self::Integer(BigInt::zero()),
            1 => terms.remove(0),
            _ => Self::Sum(terms),
        }
    }

    /// The sum of the terms, led by a positive one if there is any.
    pub(crate) fn sum_with_positive_first(mut terms: Vec<Self>) -> Self {
        if let Some(positive) = terms.iter().position(|term| !matches!(term, Self::Neg(_))) {
            terms[..=positive].rotate_right(1);
        }
        Self::sum(terms)
    }

    /// The terms of a sum. Any other formula is one term.
    pub(crate) fn into_terms(self) -> Vec<Self> {
        if let Self::Sum(terms) = self { terms } else { vec![self] }
    }

    /// The sign in front, as 1 or −1, and the formula after it.
    pub(crate) fn split_sign(self) -> (BigInt, Self) {
        if let Self::Neg(rest) = self { (-BigInt::one(), *rest) } else { (BigInt::one(), self) }
    }

    /// The quotient, with a leading sign in front and no denominator 1.
    pub(crate) fn over(self, denominator: Self) -> Self {
        match (self, denominator) {
            (numerator, Self::Integer(one)) if one.is_one() => numerator,
            (Self::Neg(numerator), denominator) => Self::Neg(Box::new(numerator.over(denominator))),
            (numerator, denominator) => Self::Quotient(Box::new(numerator), Box::new(denominator)),
        }
    }

    /// The negative, without two signs in a row.
    pub(crate) fn negated(self) -> Self {
        match self {
            Self::Neg(inner) => *inner,
            _ => Self::Neg(Box::new(self)),
        }
    }

    /// The quotient, with the divisor cancelled where it stands as a factor.
    pub(crate) fn divided_by(self, divisor: &Self) -> Self {
        match self {
            _ if self == *divisor => Self::one(),
            Self::Neg(inner) => inner.divided_by(divisor).negated(),
            Self::Quotient(above, below) => match above.divided_by(divisor) {
                Self::Quotient(above, rest) => above.over(Self::Product(vec![*below, *rest])),
                whole => whole.over(*below),
            },
            Self::Product(mut factors) if factors.contains(divisor) => {
                factors.remove(factors.iter().position(|factor| factor == divisor).unwrap_or(0));
                Self::product(factors)
            }
            _ => self.over(divisor.clone()),
        }
    }

    /// Whether the symbol stands in no function, power or denominator.
    pub(crate) fn is_linear_in(&self, symbol: Symbol) -> bool {
        !self.any(&|part| match part {
            Self::Call(..) | Self::Power(..) | Self::Raised(..) | Self::Root(..) => {
                part.mentions(symbol)
            }
            Self::Quotient(_, below) => below.mentions(symbol),
            _ => false,
        })
    }

    pub(crate) fn mentions(&self, symbol: Symbol) -> bool {
        self.any(&|part| *part == Self::Symbol(symbol))
    }

    pub(crate) fn is_rounded(&self) -> bool {
        self.any(&|part| matches!(part, Self::Rounded(_)))
    }

    /// Whether the formula or any part of it passes the test.
    pub(crate) fn any(&self, test: &dyn Fn(&Self) -> bool) -> bool {
        test(self)
            || match self {
                Self::Neg(inner)
                | Self::Power(inner, _)
                | Self::Root(inner, _)
                | Self::Group(inner)
                | Self::Call(_, inner) => inner.any(test),
                Self::Sum(parts) | Self::Product(parts) => parts.iter().any(|part| part.any(test)),
                Self::Quotient(left, right) | Self::Raised(left, right) => {
                    left.any(test) || right.any(test)
                }
                _ => false,
            }
    }

    /// The formula with each part passed through `rule`, from the leaves up.
    pub(crate) fn rewritten(self, rule: &dyn Fn(Self) -> Self) -> Self {
        let one = |inner: Box<Self>| Box::new(inner.rewritten(rule));
        let all = |parts: Vec<Self>| parts.into_iter().map(|part| part.rewritten(rule)).collect();
        rule(match self {
            Self::Neg(inner) => Self::Neg(one(inner)),
            Self::Sum(terms) => Self::Sum(all(terms)),
            Self::Product(factors) => Self::Product(all(factors)),
            Self::Quotient(above, below) => Self::Quotient(one(above), one(below)),
            Self::Power(base, exponent) => Self::Power(one(base), exponent),
            Self::Raised(base, exponent) => Self::Raised(one(base), one(exponent)),
            Self::Group(inner) => Self::Group(one(inner)),
            Self::Root(base, index) => Self::Root(one(base), index),
            Self::Call(function, argument) => Self::Call(function, one(argument)),
            leaf => leaf,
        })
    }

    /// The formula with `value` in the place of `symbol`.
    pub(crate) fn substituted(self, symbol: Symbol, value: &Self) -> Self {
        self.rewritten(&|part| if part == Self::Symbol(symbol) { value.clone() } else { part })
    }

    /// The same value with each tangent as a sine over a cosine.
    pub(crate) fn without_tangents(self) -> Self {
        self.rewritten(&|part| match part {
            Self::Call(Function::Tan, angle) => {
                Self::Call(Function::Sin, angle.clone()).over(Self::Call(Function::Cos, angle))
            }
            _ => part,
        })
    }
}
