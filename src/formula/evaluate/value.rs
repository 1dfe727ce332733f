//! The exact value of a term, and arithmetic on such values.
//!
//! A value is kept over Q where it can be, since arithmetic over all constants is much slower.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::rational::Rational;
use super::sum::RationalSum;
use crate::algebra::{Constant, ConstantFunction, FieldSize};
use crate::diagnostic::{Fault, Span};
use crate::formula::limits::{self, BITS};

/// The most products and sums of irrational terms for one curve, which is about a second's work.
const WORK: usize = 1 << 20;

#[derive(Clone)]
pub(super) enum Value {
    /// A function over Q, times the square root of an integer if there is one. That integer is no
    /// square, and the function is then not 0.
    OverQ(Option<BigInt>, Rational),
    General(ConstantFunction),
}

impl From<BigRational> for Value {
    fn from(number: BigRational) -> Self {
        Self::OverQ(None, Rational::Monomial(number, 0))
    }
}

impl From<Constant> for Value {
    fn from(constant: Constant) -> Self {
        if let Some(number) = constant.as_plain_rational() {
            return number.into();
        }
        let is_one_term = constant.size() == 1 && constant.is_algebraic() && constant.is_real();
        match is_one_term.then(|| constant.as_multiple_of_root()).flatten() {
            Some((factor, square)) => Self::scaled(Some(square), Rational::Monomial(factor, 0)),
            None => Self::General(constant.into()),
        }
    }
}

impl Value {
    pub(super) fn integer(value: impl Into<BigInt>) -> Self {
        BigRational::from(value.into()).into()
    }

    pub(super) fn variable_power(exponent: isize) -> Self {
        Self::OverQ(None, Rational::Monomial(BigRational::one(), exponent))
    }

    fn scaled(square: Option<BigInt>, function: Rational) -> Self {
        Self::OverQ(square.filter(|square| !square.is_one() && !function.is_zero()), function)
    }

    pub(super) fn into_general(self) -> ConstantFunction {
        match self {
            Self::OverQ(None, function) => (&function.into_function()).into(),
            Self::OverQ(Some(square), function) => {
                let root = Constant::integer(square).root(2);
                &Self::OverQ(None, function).into_general() * &root.into()
            }
            Self::General(function) => function,
        }
    }

    pub(super) fn degree(&self) -> usize {
        match self {
            Self::OverQ(_, function) => function.degree(),
            Self::General(function) => function.degree(),
        }
    }

    pub(super) fn is_zero(&self) -> bool {
        match self {
            Self::OverQ(_, function) => function.is_zero(),
            Self::General(function) => function.is_zero(),
        }
    }

    pub(super) fn as_constant(&self) -> Option<Constant> {
        (self.degree() == 0).then(|| self.clone().into_general().as_constant())?
    }

    /// The value, if it is a rational number, even in disguise.
    pub(super) fn as_number(&self) -> Option<BigRational> {
        match self {
            Self::OverQ(None, Rational::Monomial(number, 0)) => Some(number.clone()),
            _ => self.as_constant()?.as_rational(),
        }
    }

    /// The `a` and `b` of `a·t + b`.
    pub(super) fn as_linear(&self) -> Option<[Self; 2]> {
        match self {
            Self::OverQ(None, function) => Some(function.as_linear()?.map(Self::from)),
            _ => Some(self.clone().into_general().as_linear()?.map(Self::from)),
        }
    }

    pub(super) fn negated(self) -> Self {
        match self {
            Self::OverQ(square, function) => Self::OverQ(square, function.negated()),
            Self::General(function) => Self::General(-&function),
        }
    }

    pub(super) fn recip(&self, span: Span) -> Result<Self, Fault> {
        let recip = match self {
            Self::OverQ(_, function) if function.is_zero() => None,
            Self::OverQ(None, function) => Some(Self::OverQ(None, function.recip())),
            Self::OverQ(Some(square), function) => {
                let product =
                    function.times(&Rational::Monomial(square.clone().into(), 0), span)?;
                Some(Self::OverQ(Some(square.clone()), product.recip()))
            }
            Self::General(function) => function.recip().map(Self::General),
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

/// A sum so far. Its terms over Q, and the multiples of its first square root, are added in place.
#[derive(Default)]
pub(super) struct RunningSum {
    rational: RationalSum,
    root: Option<(BigInt, RationalSum)>,
    general: Option<ConstantFunction>,
}

/// Operations on values, which refuse to pass the limits.
#[derive(Default)]
pub(super) struct Arithmetic {
    /// The operations on irrational terms so far.
    work: usize,
    /// The field that the curve's irrational numbers so far generate.
    pub(super) field: FieldSize,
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

    pub(super) fn add(
        &mut self,
        total: &mut RunningSum,
        term: Value,
        span: Span,
    ) -> Result<(), Fault> {
        match &term {
            Value::OverQ(None, function) => return total.rational.add(function, span),
            Value::OverQ(Some(square), function) => {
                let (first, sum) =
                    total.root.get_or_insert_with(|| (square.clone(), RationalSum::default()));
                if first == square {
                    return sum.add(function, span);
                }
            }
            Value::General(_) => {}
        }
        total.general = Some(self.general_sum(total.general.take(), term, span)?);
        Ok(())
    }

    fn general_sum(
        &mut self,
        sum: Option<ConstantFunction>,
        term: Value,
        span: Span,
    ) -> Result<ConstantFunction, Fault> {
        let term = term.into_general();
        let Some(sum) = sum else { return Ok(term) };
        let across = |a: &ConstantFunction, b: &ConstantFunction| {
            a.size() * b.den().coeffs().iter().map(Constant::size).sum::<usize>()
        };
        self.spend(across(&sum, &term) + across(&term, &sum), span)?;
        let sum = &sum + &term;
        limits::check_degree(sum.degree(), span).map(|()| sum)
    }

    pub(super) fn finish(&mut self, total: RunningSum, span: Span) -> Result<Value, Fault> {
        let mut parts = vec![Value::OverQ(None, total.rational.finish(span)?)];
        if let Some((square, sum)) = total.root {
            parts.push(Value::scaled(Some(square), sum.finish(span)?));
        }
        parts.retain(|part| !part.is_zero());
        if parts.len() < 2 && total.general.is_none() {
            return Ok(parts.pop().unwrap_or_else(|| Value::integer(0)));
        }
        let mut sum = total.general;
        for part in parts {
            sum = Some(self.general_sum(sum, part, span)?);
        }
        Value::checked(sum.expect("there are terms"), span)
    }

    pub(super) fn plus(&mut self, a: Value, b: Value, span: Span) -> Result<Value, Fault> {
        let mut total = RunningSum::default();
        [a, b].into_iter().try_for_each(|term| self.add(&mut total, term, span))?;
        self.finish(total, span)
    }

    pub(super) fn times(&mut self, a: &Value, b: &Value, span: Span) -> Result<Value, Fault> {
        if let (Value::OverQ(u, f), Value::OverQ(v, g)) = (a, b) {
            let product = f.times(g, span)?;
            let (Some(u), Some(v)) = (u, v) else {
                return Ok(Value::scaled(u.as_ref().or(v.as_ref()).cloned(), product));
            };
            limits::check_bits((u.bits() + v.bits()) / 2, span)?;
            let root = Constant::integer(u * v).root(2).into();
            return self.times(&root, &Value::OverQ(None, product), span);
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
            Value::OverQ(None, function) => {
                return Ok(Value::OverQ(None, function.power(n, span)?));
            }
            _ if base.degree() * n > limits::DEGREE.into() => return Err(limits::degree(span)),
            _ if *n > (2 * BITS).into() => return Err(limits::bits(span)),
            _ => {}
        }
        let half = self.power(base, &(n / 2u8), span)?;
        let square = self.times(&half, &half, span)?;
        if n.is_odd() { self.times(&square, base, span) } else { Ok(square) }
    }
}
