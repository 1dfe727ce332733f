//! Sums of rational functions with irrational factors. Only one term may be left in a coordinate,
//! but an angle such as `2t + π/2` needs several, and roots may cancel on the way.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::rational::Rational;
use super::sum::Sum;
use super::unit::{Origin, Unit, irrational};
use crate::algebra::{RatFun, ZPoly};
use crate::diagnostic::{Fault, Span};
use crate::formula::limits::{self, BITS};

/// More kinds of irrational factor than this are not expected to cancel.
const KINDS: usize = 8;

/// Terms other than 0, no two with units in a rational ratio. The default is 0.
#[derive(Clone, Debug, Default)]
pub(super) struct Value(pub(super) Vec<(Unit, Rational)>);

impl From<Rational> for Value {
    fn from(function: Rational) -> Self {
        Self::term(Unit::one(Origin::Constant(Span::default())), function)
    }
}

impl From<BigRational> for Value {
    fn from(number: BigRational) -> Self {
        Rational::Monomial(number, 0).into()
    }
}

impl Value {
    pub(super) fn term(unit: Unit, function: Rational) -> Self {
        Self(if function.is_zero() { Vec::new() } else { vec![(unit, function)] })
    }

    pub(super) fn one() -> Self {
        BigRational::one().into()
    }

    pub(super) fn of_unit(unit: Unit) -> Self {
        Self::term(unit, Rational::Monomial(BigRational::one(), 0))
    }

    pub(super) fn pi(span: Span) -> Self {
        Self::of_unit(Unit { pi: 1, ..Unit::one(Origin::Constant(span)) })
    }

    /// The root of a number that is not negative.
    pub(super) fn sqrt(number: &BigRational, origin: Origin) -> Self {
        if number.is_zero() {
            return Self::default();
        }
        let (outside, unit) = Unit::sqrt(number.numer() * number.denom(), origin);
        Self::term(
            unit,
            Rational::Monomial(crate::algebra::ratio(outside, number.denom().clone()), 0),
        )
    }

    pub(super) fn is_constant(&self) -> bool {
        self.0.iter().all(|(_, function)| function.degree() == 0)
    }

    pub(super) fn as_number(&self) -> Option<BigRational> {
        match &self.0[..] {
            [] => Some(BigRational::zero()),
            [(unit, Rational::Monomial(number, 0))] if unit.is_one() => Some(number.clone()),
            _ => None,
        }
    }

    fn irrational_unit(&self) -> Option<&Unit> {
        self.0.iter().map(|(unit, _)| unit).find(|unit| !unit.is_one())
    }

    pub(super) fn irrational_factor(&self) -> Option<Self> {
        self.irrational_unit().cloned().map(Self::of_unit)
    }

    fn misplaced(&self) -> Fault {
        let transcendental = self.0.iter().map(|(unit, _)| unit).find(|unit| !unit.is_algebraic());
        transcendental
            .or(self.irrational_unit())
            .map_or_else(|| irrational(Span::default()), Unit::misplaced)
    }

    /// The square of the scale, and the function that it scales.
    pub(super) fn into_coordinate(mut self) -> Result<(BigInt, RatFun), Fault> {
        if self.0.len() > 1 || self.0.iter().any(|(unit, _)| !unit.is_algebraic()) {
            return Err(self.misplaced());
        }
        let term = self.0.pop().map(|(unit, function)| (unit.radicand, function.into_function()));
        Ok(term.unwrap_or_else(|| (BigInt::one(), ZPoly::zero().into())))
    }

    pub(super) fn negated(self) -> Self {
        Self(self.0.into_iter().map(|(unit, function)| (unit, function.negated())).collect())
    }

    pub(super) fn plus(self, other: Self, span: Span) -> Result<Self, Fault> {
        if self.0.is_empty() || other.0.is_empty() {
            return Ok(if self.0.is_empty() { other } else { self });
        }
        let mut total = Total::default();
        total.add(self, span)?;
        total.add(other, span)?;
        total.finish(span)
    }

    pub(super) fn times(&self, other: &Self, span: Span) -> Result<Self, Fault> {
        let mut pairs =
            self.0.iter().flat_map(|own| other.0.iter().map(move |others| (own, others)));
        pairs.try_fold(Self::default(), |sum, ((u, f), (v, g))| {
            let (factor, unit) = u.times(v, span)?;
            sum.plus(Self::term(unit, f.times(g, span)?.scaled(factor.into(), span)?), span)
        })
    }

    pub(super) fn recip(&self, span: Span) -> Result<Self, Fault> {
        match &self.0[..] {
            [] => {
                Err(Fault::new(span, "division by zero", "correct the divisor, which is always 0"))
            }
            [(unit, function)] => {
                let (factor, unit) = unit.recip()?;
                Ok(Self::term(unit, function.recip().scaled(factor, span)?))
            }
            _ => Err(self.misplaced()),
        }
    }

    pub(super) fn power(&self, exponent: &BigUint, span: Span) -> Result<Self, Fault> {
        match &self.0[..] {
            _ if exponent.is_zero() => Ok(Self::one()),
            [] => Ok(Self::default()),
            [(unit, function)] if unit.is_one() => Ok(function.power(exponent, span)?.into()),
            terms => {
                let small = exponent
                    .to_u64()
                    .filter(|&small| small <= 2 * BITS)
                    .ok_or_else(|| limits::bits(span))?;
                terms.iter().try_for_each(|(_, function)| {
                    limits::check_degree(function.degree() * small as usize, span)
                })?;
                let half = self.power(&(exponent / 2u8), span)?;
                let square = half.times(&half, span)?;
                if exponent.is_odd() { square.times(self, span) } else { Ok(square) }
            }
        }
    }

    /// The root of a constant, if it is rational or the square root of a rational.
    pub(super) fn root(&self, index: &BigInt, span: Span) -> Result<Self, Fault> {
        let number = self.as_number().ok_or_else(|| irrational(span))?;
        if number.is_negative() {
            return Err(Fault::new(
                span,
                "this is a root of a negative number",
                "only real curves are read; check the sign",
            ));
        }
        let exact_index = if index.is_even() { index / 2 } else { index.clone() };
        let exact_index = exact_index.to_u32().ok_or_else(|| irrational(span))?;
        let [num, den] = [number.numer(), number.denom()].map(|part| {
            Some(part.nth_root(exact_index))
                .filter(|root| root.pow(exact_index) == *part)
                .ok_or_else(|| irrational(span))
        });
        let root = BigRational::new_raw(num?, den?);
        Ok(if index.is_even() { Self::sqrt(&root, Origin::Constant(span)) } else { root.into() })
    }
}

/// A sum of values in the making.
#[derive(Default)]
pub(super) struct Total(Vec<(Unit, Sum)>);

impl Total {
    pub(super) fn add(&mut self, value: Value, span: Span) -> Result<(), Fault> {
        for (unit, function) in value.0 {
            let alike =
                self.0.iter().enumerate().find_map(|(at, (own, _))| Some((at, unit.over(own)?)));
            let (at, factor) = alike.unwrap_or((self.0.len(), BigRational::one()));
            if at == KINDS {
                return Err(if unit.is_one() { &self.0[0].0 } else { &unit }.misplaced());
            }
            if at == self.0.len() {
                self.0.push((unit, Sum::default()));
            }
            self.0[at].1.add(&function.scaled(factor, span)?, span)?;
        }
        Ok(())
    }

    pub(super) fn finish(self, span: Span) -> Result<Value, Fault> {
        let mut terms = Vec::with_capacity(self.0.len());
        for (unit, sum) in self.0 {
            terms.append(&mut Value::term(unit, sum.finish(span)?).0);
        }
        Ok(Value(terms))
    }
}
