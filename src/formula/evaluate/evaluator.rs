//! The exact value of each kind of term.

use std::collections::BTreeMap;

use num_rational::BigRational;
use num_traits::Signed;

use super::Failure;
use super::rational::Rational;
use super::value::{Arithmetic, RunningSum, Value};
use super::waves::Frequencies;
use crate::algebra::{Constant, ConstantFunction, Function, checkpoint};
use crate::curve::{Curve, RationalCurve, Substitution};
use crate::diagnostic::{Fault, Span};
use crate::formula::digits;
use crate::formula::limits;
use crate::formula::term::{ConstantValue, Model, Op, Term};
use crate::formula::token::Name;

/// A term without waves is a function of the user's parameter, and one with waves a function of
/// the substituted one. [`Evaluator::operand`] keeps the two apart.
pub(super) struct Evaluator<'a> {
    model: &'a Model,
    stated: &'a BTreeMap<Name, BigRational>,
    helpers: Vec<Option<Value>>,
    frequencies: Frequencies,
    arithmetic: Arithmetic,
}

impl<'a> Evaluator<'a> {
    /// If it `tries_tangent`, circular functions are written in tan(gθ/2), which needs only Q.
    pub(super) fn new(
        model: &'a Model,
        stated: &'a BTreeMap<Name, BigRational>,
        tries_tangent: bool,
    ) -> Self {
        let (helpers, frequencies) =
            (vec![None; model.helpers.len()], Frequencies::new(tries_tangent));
        Self { model, stated, helpers, frequencies, arithmetic: Arithmetic::default() }
    }

    /// The value of a term without the parameter, which must be real.
    pub(super) fn number(
        model: &'a Model,
        stated: &'a BTreeMap<Name, BigRational>,
        term: &Term,
    ) -> Result<Constant, Failure> {
        let mut evaluator = Self::new(model, stated, false);
        evaluator.evaluate_helpers(&model.needed(std::slice::from_ref(term)))?;
        let number = evaluator.value(term)?.as_constant().filter(Constant::is_real);
        Ok(number.ok_or_else(|| not_real(term.span))?)
    }

    /// The curve, and the irrational factor of its frequencies.
    pub(super) fn curve(mut self) -> Result<(Curve, Option<Constant>), Failure> {
        let terms = &self.model.coordinates;
        // The arguments of waves use only helpers without waves. Helpers with waves come after the
        // frequencies of those arguments, which decide the substitution.
        let (with_waves, plain): (Vec<_>, _) =
            self.model.needed(terms).into_iter().partition(|(_, term)| term.has_wave);
        self.evaluate_helpers(&plain)?;
        let mut all_terms = with_waves.iter().map(|&(_, term)| term).chain(terms);
        all_terms.try_for_each(|term| self.collect_frequencies(term))?;
        self.evaluate_helpers(&with_waves)?;
        let mut values: [Value; 3] = std::array::from_fn(|_| Value::integer(0));
        for (value, term) in values.iter_mut().zip(terms) {
            *value = self.operand(term, true)?;
        }
        let substitution = self.frequencies.substitution();
        let is_on_circle = matches!(substitution, Substitution::Tangent(_));
        let is_in_t = is_on_circle == self.frequencies.is_in_tangent();
        if is_in_t && let [Value::OverQ(a, x), Value::OverQ(b, y), Value::OverQ(c, z)] = values {
            let coordinates = [x, y, z].map(Rational::into_function);
            let weights = [a, b, c].map(|square| square.unwrap_or_else(|| 1.into()));
            let curve = RationalCurve::scaled(coordinates, weights).with_substitution(substitution);
            return Ok((curve.into(), self.frequencies.scale()));
        }
        if self.frequencies.is_in_tangent() {
            return Err(Failure::IrrationalInTangent);
        }
        let mut coordinates = self.real(values.map(Value::into_general), is_on_circle)?;
        // The rose r = sin 5θ closes after half a turn, which no frequency shows.
        if self.model.is_polar || terms.len() == 1 {
            coordinates = self.frequencies.in_highest_power(coordinates);
        }
        Ok((
            Curve::over_constants(coordinates, self.frequencies.substitution()),
            self.frequencies.scale(),
        ))
    }

    /// The real and imaginary part of a complex curve, or else coordinates that must be real.
    fn real(
        &self,
        [x, y, z]: [ConstantFunction; 3],
        is_on_circle: bool,
    ) -> Result<[ConstantFunction; 3], Fault> {
        let twice_imaginary =
            |function: &ConstantFunction| function - &function.conjugate(is_on_circle);
        if self.model.coordinates.len() == 1 {
            let imaginary = &twice_imaginary(&x) * &Constant::integer(1).scale(1, 2).into();
            return Ok([&x - &imaginary, &imaginary * &(-&Constant::i()).into(), z]);
        }
        for (term, value) in self.model.coordinates.iter().zip([&x, &y, &z]) {
            if self.model.has_imaginary_unit() && !twice_imaginary(value).is_zero() {
                return Err(not_real(term.span));
            }
        }
        Ok([x, y, z])
    }

    fn evaluate_helpers(&mut self, helpers: &[(usize, &Term)]) -> Result<(), Failure> {
        for &(index, term) in helpers {
            self.helpers[index] = Some(self.value(term)?);
        }
        Ok(())
    }

    /// Includes the frequency of every wave in a term.
    fn collect_frequencies(&mut self, term: &Term) -> Result<(), Failure> {
        match &term.op {
            _ if !term.has_wave => Ok(()),
            Op::Apply(function, argument) if function.is_wave() => {
                let value = if argument.has_wave { None } else { Some(self.value(argument)?) };
                let [frequency, _] = self.angle(value.as_ref(), argument)?;
                self.frequencies.include(*function, &frequency, term.span)
            }
            op => op.children().try_for_each(|child| self.collect_frequencies(child)),
        }
    }

    /// The frequency and the phase of a wave's argument.
    fn angle(&self, value: Option<&Value>, argument: &Term) -> Result<[Value; 2], Failure> {
        let linear = value.filter(|_| !argument.has_wave).and_then(Value::as_linear);
        linear.ok_or_else(|| {
            let t = &self.model.parameter;
            let cause =
                format!("not rational: this argument is not a multiple of {t} plus a phase");
            let advice = format!("write a power as in `sin({t})^2`");
            Failure::not_rational(argument.span, cause, &advice)
        })
    }

    /// The value of an operand. Beside a wave, an operand without one must be constant.
    fn operand(&mut self, term: &Term, is_beside_wave: bool) -> Result<Value, Failure> {
        let value = self.value(term)?;
        if is_beside_wave && !term.has_wave && value.degree() > 0 {
            self.frequencies.refuse_outside(&self.model.parameter, term.span)?;
        }
        Ok(value)
    }

    fn value(&mut self, term: &Term) -> Result<Value, Failure> {
        checkpoint();
        let span = term.span;
        let value = match &term.op {
            Op::Number(text) => digits::decimal(text, span).map(Value::from).map_err(Into::into),
            Op::Pi => self.arithmetic.admit(Ok(Constant::pi()), span),
            Op::Infinity => Err(infinite(span)),
            Op::Parameter(_) => Ok(Value::variable_power(1)),
            Op::Constant(name) => self.named(name, span),
            Op::Helper(index) => Ok(self.helpers[*index].clone().expect("helpers come in order")),
            Op::Sum(terms) => self.sum(terms, term),
            Op::Product(factors) => self.product(factors, term),
            Op::Power(base, exponent) => self.power(base, exponent, term),
            Op::Apply(function, argument) => self.apply(*function, argument, span),
            Op::Bernstein(coefficients) => self.bernstein(coefficients, span),
        }?;
        if term.has_wave && matches!(value, Value::General(_)) && self.frequencies.is_in_tangent() {
            return Err(Failure::IrrationalInTangent);
        }
        Ok(value)
    }

    fn named(&mut self, name: &Name, span: Span) -> Result<Value, Failure> {
        match &self.model.constants[name] {
            ConstantValue::Free(_) => {
                self.arithmetic.admit(Ok(Constant::free(name, self.stated[name].clone())), span)
            }
            ConstantValue::ImaginaryUnit => Ok(Constant::i().into()),
            ConstantValue::Given(value) => {
                self.value(value).map_err(|failure| Fault::from(failure).moved_to(span).into())
            }
        }
    }

    fn sum(&mut self, terms: &[(bool, Term)], whole: &Term) -> Result<Value, Failure> {
        let mut total = RunningSum::default();
        for (negates, term) in terms {
            let value = self.operand(term, whole.has_wave)?;
            let value = if *negates { value.negated() } else { value };
            self.arithmetic.add(&mut total, value, whole.span)?;
        }
        Ok(self.arithmetic.finish(total, whole.span)?)
    }

    /// The factors over Q are multiplied apart from the others, since that is much faster.
    fn product(&mut self, factors: &[(bool, Term)], whole: &Term) -> Result<Value, Failure> {
        let mut products = [None, None];
        for (divides, factor) in factors {
            let value = self.operand(factor, whole.has_wave)?;
            let value = if *divides { value.recip(factor.span)? } else { value };
            let product = &mut products[usize::from(matches!(value, Value::General(_)))];
            *product = Some(match product {
                Some(product) => self.arithmetic.times(product, &value, whole.span)?,
                None => value,
            });
        }
        Ok(match products {
            [Some(rational), Some(general)] => {
                self.arithmetic.times(&rational, &general, whole.span)?
            }
            [rational, general] => rational.or(general).unwrap_or_else(|| Value::integer(1)),
        })
    }

    fn power(&mut self, base: &Term, exponent: &Term, whole: &Term) -> Result<Value, Failure> {
        let (value, power) = (self.operand(base, whole.has_wave)?, self.value(exponent)?);
        let Some(power) = power.as_number() else {
            let power = self.constant(&power, whole.span)?;
            if let Some((name, _)) = power.free_values().next() {
                return Err(limits::needs_value("an exponent", &name, exponent.span).into());
            }
            return self.arithmetic.irrational_power(
                &self.constant(&value, whole.span)?,
                &power,
                whole.span,
            );
        };
        let value = match power.is_integer() {
            true => value,
            false => self.arithmetic.root(
                &self.constant(&value, whole.span)?,
                power.denom(),
                whole.span,
            )?,
        };
        let value = if power.is_negative() { value.recip(base.span)? } else { value };
        Ok(self.arithmetic.power(&value, power.numer().magnitude(), whole.span)?)
    }

    fn constant(&self, value: &Value, span: Span) -> Result<Constant, Failure> {
        value.as_constant().ok_or_else(|| {
            let cause = format!("this is not a rational function of {}", self.model.parameter);
            Failure::not_rational(span, cause, "choose a parameter in which it is one")
        })
    }

    fn apply(&mut self, function: Function, argument: &Term, span: Span) -> Result<Value, Failure> {
        let value = self.value(argument)?;
        self.apply_to_value(function, &value, argument, span)
    }

    /// This call's locals stay out of the recursion, so that the deepest formula fits a stack.
    #[inline(never)]
    fn apply_to_value(
        &mut self,
        function: Function,
        value: &Value,
        argument: &Term,
        span: Span,
    ) -> Result<Value, Failure> {
        if function.is_wave() {
            let angle = self.angle(Some(value), argument)?;
            return self.frequencies.wave(function, angle, &mut self.arithmetic, span);
        }
        self.arithmetic.apply(function, &self.constant(value, span)?, span)
    }

    /// Coefficients that are rational multiples of one constant share a polynomial over Q.
    fn bernstein(&mut self, coefficients: &[Term], span: Span) -> Result<Value, Failure> {
        let zeros = || vec![BigRational::default(); coefficients.len()];
        let mut parts = vec![(Value::integer(1), zeros())];
        'terms: for (index, term) in coefficients.iter().enumerate() {
            let value = self.value(term)?;
            for (factor, numbers) in &mut parts {
                if let Some(number) = self.arithmetic.over(&value, factor, span)?.as_number() {
                    numbers[index] = number;
                    continue 'terms;
                }
            }
            let mut numbers = zeros();
            numbers[index] = BigRational::from_integer(1.into());
            parts.push((value, numbers));
        }
        let mut total = RunningSum::default();
        for (factor, numbers) in parts {
            let polynomial = Value::OverQ(None, Rational::from_bernstein(&numbers, span)?);
            let part = self.arithmetic.times(&factor, &polynomial, span)?;
            self.arithmetic.add(&mut total, part, span)?;
        }
        Ok(self.arithmetic.finish(total, span)?)
    }
}

fn infinite(span: Span) -> Failure {
    Fault::new(span, "a coordinate cannot be infinite", "use it only in a range").into()
}

fn not_real(span: Span) -> Fault {
    let help = "give real coordinates, or one complex formula for a plane curve";
    Fault::new(span, "this is not real", help)
}
