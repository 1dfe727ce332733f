//! Rational functions over Q where that is enough, and else over all constants.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::rational::Rational;
use super::sum::Sum;
use crate::algebra::{Constant, ConstantFunction};
use crate::diagnostic::{Fault, Span};
use crate::formula::limits::{self, BITS};

/// The most products and sums of irrational terms for one curve, which is about a second's work.
const WORK: usize = 1 << 20;

#[derive(Clone, Debug)]
pub(super) enum Value {
    Rational(Rational),
    General(ConstantFunction),
}

impl From<BigRational> for Value {
    fn from(number: BigRational) -> Self {
        Self::Rational(Rational::Monomial(number, 0))
    }
}

impl From<Constant> for Value {
    fn from(constant: Constant) -> Self {
        constant.as_plain_rational().map_or_else(|| Self::General(constant.into()), Self::from)
    }
}

impl Value {
    pub(super) fn integer(value: impl Into<BigInt>) -> Self {
        BigRational::from(value.into()).into()
    }

    pub(super) fn variable_power(exponent: isize) -> Self {
        Self::Rational(Rational::Monomial(BigRational::one(), exponent))
    }

    pub(super) fn into_general(self) -> ConstantFunction {
        match self {
            Self::Rational(function) => (&function.into_function()).into(),
            Self::General(function) => function,
        }
    }

    pub(super) fn degree(&self) -> usize {
        match self {
            Self::Rational(function) => function.degree(),
            Self::General(function) => function.degree(),
        }
    }

    pub(super) fn is_zero(&self) -> bool {
        match self {
            Self::Rational(function) => function.is_zero(),
            Self::General(function) => function.is_zero(),
        }
    }

    pub(super) fn as_constant(&self) -> Option<Constant> {
        (self.degree() == 0).then(|| self.clone().into_general().as_constant())?
    }

    /// The value, if it is a rational number, even in disguise.
    pub(super) fn as_number(&self) -> Option<BigRational> {
        match self {
            Self::Rational(Rational::Monomial(number, 0)) => Some(number.clone()),
            _ => self.as_constant()?.as_rational(),
        }
    }

    /// The `a` and `b` of `a·t + b`.
    pub(super) fn as_linear(&self) -> Option<[Self; 2]> {
        match self {
            Self::Rational(function) => Some(function.as_linear()?.map(Self::from)),
            Self::General(function) => Some(function.as_linear()?.map(Self::from)),
        }
    }

    pub(super) fn negated(self) -> Self {
        match self {
            Self::Rational(function) => Self::Rational(function.negated()),
            Self::General(function) => Self::General(-&function),
        }
    }

    pub(super) fn recip(&self, span: Span) -> Result<Self, Fault> {
        let recip = match self {
            Self::Rational(own) => (!own.is_zero()).then(|| Self::Rational(own.recip())),
            Self::General(own) => own.recip().map(Self::General),
        };
        let help = "correct the divisor, which is always 0";
        recip.ok_or_else(|| Fault::new(span, "division by zero", help))
    }

    fn checked(function: ConstantFunction, span: Span) -> Result<Self, Fault> {
        limits::check_degree(function.degree(), span)?;
        limits::check_bits(function.bits(), span)?;
        Ok(function.as_constant().map_or(Self::General(function), Self::from))
    }
}

/// A sum in the making. Its part over Q is added in place.
#[derive(Default)]
pub(super) struct Total {
    rational: Sum,
    general: Option<ConstantFunction>,
}

/// Operations on values, which refuse to pass the limits.
#[derive(Default)]
pub(super) struct Arithmetic {
    work: usize,
}

impl Arithmetic {
    fn spend(&mut self, work: usize, span: Span) -> Result<(), Fault> {
        self.work = self.work.saturating_add(work);
        if self.work <= WORK {
            return Ok(());
        }
        let message = "expanding this goes past the limit of 2^20 operations on irrational terms";
        Err(Fault::new(span, message, "use lower powers, or fewer constants"))
    }

    pub(super) fn add(&mut self, total: &mut Total, term: Value, span: Span) -> Result<(), Fault> {
        total.general = Some(match (term, &total.general) {
            (Value::Rational(term), _) => return total.rational.add(&term, span),
            (Value::General(term), None) => term,
            (Value::General(term), Some(sum)) => {
                let across = |a: &ConstantFunction, b: &ConstantFunction| {
                    a.size() * b.den().coeffs().iter().map(Constant::size).sum::<usize>()
                };
                self.spend(across(sum, &term) + across(&term, sum), span)?;
                let sum = sum + &term;
                limits::check_degree(sum.degree(), span)?;
                sum
            }
        });
        Ok(())
    }

    pub(super) fn finish(&mut self, total: Total, span: Span) -> Result<Value, Fault> {
        let rational = Value::Rational(total.rational.finish(span)?);
        match total.general {
            None => Ok(rational),
            Some(general) => Value::checked(&general + &rational.into_general(), span),
        }
    }

    pub(super) fn plus(&mut self, a: Value, b: Value, span: Span) -> Result<Value, Fault> {
        let mut total = Total::default();
        [a, b].into_iter().try_for_each(|term| self.add(&mut total, term, span))?;
        self.finish(total, span)
    }

    pub(super) fn times(&mut self, a: &Value, b: &Value, span: Span) -> Result<Value, Fault> {
        if let (Value::Rational(a), Value::Rational(b)) = (a, b) {
            return a.times(b, span).map(Value::Rational);
        }
        let [a, b] = [a, b].map(|factor| factor.clone().into_general());
        // Long coefficients count as several terms.
        let length = 1 + (a.bits().min(b.bits()) / 512) as usize;
        self.spend(a.size() * b.size() * length * length, span)?;
        Value::checked(&a * &b, span)
    }

    pub(super) fn over(&mut self, a: &Value, b: &Value, span: Span) -> Result<Value, Fault> {
        self.times(a, &b.recip(span)?, span)
    }

    pub(super) fn power(&mut self, base: &Value, n: &BigUint, span: Span) -> Result<Value, Fault> {
        match base {
            _ if n.is_zero() => return Ok(Value::integer(1)),
            Value::Rational(function) => return function.power(n, span).map(Value::Rational),
            _ if base.degree() * n > limits::DEGREE.into() => return Err(limits::degree(span)),
            _ if *n > (2 * BITS).into() => return Err(limits::bits(span)),
            _ => {}
        }
        let half = self.power(base, &(n / 2u8), span)?;
        let square = self.times(&half, &half, span)?;
        if n.is_odd() { self.times(&square, base, span) } else { Ok(square) }
    }
}
