//! From a [`Model`] to an exact curve, within the limits.

mod approximate;
mod bivariate;
mod power;
mod rational;
mod substitution;
mod sum;
mod unit;
mod value;
mod waves;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::term::{Form, Model, Term};
use super::vocabulary::Function;
use super::{Reading, digits};
use crate::algebra::{RatFun, ZPoly, checkpoint};
use crate::curve::RationalCurve;
use crate::diagnostic::{Fault, Span};
pub(super) use bivariate::bivariate;
use rational::Rational;
use substitution::Basis;
use value::{Total, Value};

pub(super) fn curve(model: &Model) -> Result<Reading, Fault> {
    let mut evaluator = Evaluator { model, helpers: vec![None; model.helpers.len()], basis: None };
    // Angles need the helpers without waves, and the others need the substitution that angles decide.
    let (with_waves, plain): (Vec<_>, _) =
        model.needed(&model.coordinates).into_iter().partition(|(_, term)| term.has_wave);
    evaluator.evaluate_helpers(&plain)?;
    with_waves
        .iter()
        .map(|&(_, term)| term)
        .chain(&model.coordinates)
        .try_for_each(|term| evaluator.survey(term))?;
    evaluator.evaluate_helpers(&with_waves)?;

    let mut coordinates: [RatFun; 3] = std::array::from_fn(|_| ZPoly::zero().into());
    let mut weights: [BigInt; 3] = std::array::from_fn(|_| BigInt::one());
    for (axis, term) in model.coordinates.iter().enumerate() {
        (weights[axis], coordinates[axis]) = evaluator.operand(term, true)?.into_coordinate()?;
    }
    let reading = Reading {
        curve: RationalCurve::scaled(coordinates, weights).into(),
        range: approximate::range(model)?,
        parameter: model.parameter.to_string(),
    };
    Ok(match &evaluator.basis {
        Some(basis) => basis.mark(reading),
        None => reading,
    })
}

/// A term without waves is a function of the user's parameter, and one with waves a function of
/// the substituted one. [`Evaluator::operand`] keeps the two apart.
struct Evaluator<'a> {
    model: &'a Model,
    helpers: Vec<Option<Value>>,
    basis: Option<Basis>,
}

impl Evaluator<'_> {
    fn evaluate_helpers(&mut self, helpers: &[(usize, &Term)]) -> Result<(), Fault> {
        for &(index, term) in helpers {
            self.helpers[index] = Some(self.value(term)?);
        }
        Ok(())
    }

    fn operand(&self, term: &Term, is_beside_wave: bool) -> Result<Value, Fault> {
        let value = self.value(term)?;
        match &self.basis {
            Some(basis) if is_beside_wave && !term.has_wave && !value.is_constant() => {
                Err(basis.inside_and_outside(&self.model.parameter, term.span))
            }
            _ => Ok(value),
        }
    }

    fn value(&self, term: &Term) -> Result<Value, Fault> {
        checkpoint();
        let span = term.span;
        match &term.form {
            Form::Number(text) => digits::decimal(text, span).map(Value::from),
            Form::Pi => Ok(Value::pi(span)),
            Form::Infinity => {
                Err(Fault::new(span, "a coordinate cannot be infinite", "use it only in a range"))
            }
            Form::Parameter(_) => Ok(Rational::Monomial(BigRational::one(), 1).into()),
            Form::Helper(index) => Ok(self.helpers[*index].clone().unwrap_or_default()),
            Form::Sum(terms) => self.sum(terms, term),
            Form::Product(factors) => self.product(factors, term),
            Form::Power(base, exponent) => self.power(base, exponent, term),
            Form::Apply(function, argument) => self.apply(*function, argument, span),
            Form::Bernstein(coefficients) => self.bernstein(coefficients, span),
        }
    }

    fn sum(&self, terms: &[(bool, Term)], whole: &Term) -> Result<Value, Fault> {
        let mut total = Total::default();
        for (negates, term) in terms {
            let value = self.operand(term, whole.has_wave)?;
            total.add(if *negates { value.negated() } else { value }, whole.span)?;
        }
        total.finish(whole.span)
    }

    fn product(&self, factors: &[(bool, Term)], whole: &Term) -> Result<Value, Fault> {
        let mut product: Option<Value> = None;
        for (divides, factor) in factors {
            let value = self.operand(factor, whole.has_wave)?;
            let value = if *divides { value.recip(factor.span)? } else { value };
            product = Some(match product {
                Some(product) => product.times(&value, whole.span)?,
                None => value,
            });
        }
        Ok(product.unwrap_or_default())
    }

    fn power(&self, base: &Term, exponent: &Term, whole: &Term) -> Result<Value, Fault> {
        let (value, power) = (self.operand(base, whole.has_wave)?, self.value(exponent)?);
        let Some(power) = power.as_number() else {
            let help = "use whole numbers as exponents, or write the power with `exp`";
            return Err(Fault::new(
                exponent.span,
                "not rational: this exponent is not a rational number",
                help,
            ));
        };
        let value =
            if power.is_integer() { value } else { self.root(&value, power.denom(), whole.span)? };
        let value = if power.is_negative() { value.recip(base.span)? } else { value };
        value.power(power.numer().magnitude(), whole.span)
    }

    fn root(&self, value: &Value, index: &BigInt, span: Span) -> Result<Value, Fault> {
        self.require_constant(value, span)?;
        value.root(index, span)
    }

    fn require_constant(&self, value: &Value, span: Span) -> Result<(), Fault> {
        if value.is_constant() {
            return Ok(());
        }
        Err(Fault::new(
            span,
            format!("this is not a rational function of {}", self.model.parameter),
            "choose a parameter in which it is one; roots and inverse functions take only constants",
        ))
    }

    fn apply(&self, function: Function, argument: &Term, span: Span) -> Result<Value, Fault> {
        let value = self.value(argument)?;
        if function.is_wave() {
            return self.wave(function, &value, argument, span);
        }
        self.require_constant(&value, span)?;
        match (function, value.as_number()) {
            (Function::Sqrt, _) => value.root(&2.into(), span),
            (Function::Abs, Some(number)) => Ok(number.abs().into()),
            (Function::Log, Some(number)) if number.is_one() => Ok(Value::default()),
            (Function::Asin | Function::Acos | Function::Atan, _) => {
                waves::arc(function, value, span)
            }
            _ => Err(unit::irrational(span)),
        }
    }

    fn bernstein(&self, coefficients: &[Term], span: Span) -> Result<Value, Fault> {
        let values: Vec<_> =
            coefficients.iter().map(|term| self.value(term)).collect::<Result<_, _>>()?;
        // A root may scale the whole polynomial.
        let scale = values
            .iter()
            .find_map(Value::irrational_factor)
            .unwrap_or_else(|| BigRational::one().into());
        let inverse = scale.recip(span)?;
        let number = |(value, term): (&Value, &Term)| {
            value.times(&inverse, span)?.as_number().ok_or_else(|| {
                let help = "a root may only scale a whole axis; weights [1, sqrt(2)/2, 1] give the same curve as [1, 1, 2]";
                Fault::new(if scale.as_number().is_some() { term.span } else { span }, "not rational: control points and weights must be rational", help)
            })
        };
        let numbers: Vec<_> =
            values.iter().zip(coefficients).map(number).collect::<Result<_, _>>()?;
        Value::from(Rational::from_bernstein(&numbers, span)?).times(&scale, span)
    }
}
