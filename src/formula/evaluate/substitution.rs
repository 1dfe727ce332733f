//! The change of parameter that makes all waves of a curve rational, in the least degree.
//!
//! With g the gcd of the frequencies, it is t = tan(gθ/2) for circular functions and t = exp(gθ)
//! for hyperbolic ones.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::Evaluator;
use super::rational::product;
use super::unit::{Unit, irrational};
use super::value::Value;
use crate::algebra::{gcd, lcm, quotient_f64};
use crate::curve::Substitution;
use crate::diagnostic::{Fault, Span};
use crate::formula::Reading;
use crate::formula::limits::DEGREE;
use crate::formula::term::{Form, Term};
use crate::formula::vocabulary::Function;

/// A rational multiple of a unit.
pub(super) type Constant = (Unit, BigRational);

/// An argument `frequency·θ + phase`.
pub(super) struct Angle {
    pub(super) frequency: Option<Constant>,
    pub(super) phase: Vec<Constant>,
}

pub(super) struct Basis {
    is_circular: bool,
    /// The irrational factor of all frequencies, as in `cos(2πθ)`.
    unit: Unit,
    /// Their gcd, over the unit.
    step: BigRational,
    largest: BigRational,
}

impl Evaluator<'_> {
    /// Takes the frequencies of a term into the basis.
    pub(super) fn survey(&mut self, term: &Term) -> Result<(), Fault> {
        match &term.form {
            _ if !term.has_wave => Ok(()),
            Form::Apply(function, argument) if function.is_wave() => {
                if argument.has_wave {
                    return Err(self.not_linear(argument.span));
                }
                match self.angle(&self.value(argument)?, argument.span)?.frequency {
                    Some(frequency) => self.include(
                        matches!(function, Function::Circular(_)),
                        frequency,
                        term.span,
                    ),
                    None => Ok(()),
                }
            }
            form => form.children().try_for_each(|child| self.survey(child)),
        }
    }

    fn include(
        &mut self,
        is_circular: bool,
        (unit, size): Constant,
        span: Span,
    ) -> Result<(), Fault> {
        if unit.arc.is_some() {
            return Err(irrational(span));
        }
        let (step, largest) = Default::default();
        let basis = self.basis.get_or_insert_with(|| Basis {
            is_circular,
            unit: unit.clone(),
            step,
            largest,
        });
        if basis.is_circular != is_circular {
            let message =
                "not rational: trigonometric functions stand beside exponential or hyperbolic ones";
            return Err(Fault::new(span, message, "use functions of one kind in a curve"));
        }
        let size = basis.size_of(&(unit, size)).map(|size| size.abs()).ok_or_else(|| {
            Fault::new(
                span,
                "not rational: the frequencies have no common period",
                "make them rational multiples of each other",
            )
        })?;
        basis.step = BigRational::new_raw(
            gcd(basis.step.numer(), size.numer()),
            lcm(basis.step.denom(), size.denom()),
        );
        basis.largest = size.max(std::mem::take(&mut basis.largest));
        let degree =
            product(&basis.largest, &basis.step.recip()).numer() * if is_circular { 2 } else { 1 };
        if degree > BigInt::from(DEGREE) {
            let help = "use frequencies in a simpler ratio; a sine of k times their common divisor has degree 2k";
            return Err(Fault::new(
                span,
                "these frequencies go past the degree limit of 2,000",
                help,
            ));
        }
        Ok(())
    }

    pub(super) fn angle(&self, value: &Value, span: Span) -> Result<Angle, Fault> {
        let mut angle = Angle { frequency: None, phase: Vec::new() };
        for (unit, function) in &value.0 {
            let [slope, offset] = function.as_linear().ok_or_else(|| self.not_linear(span))?;
            if !slope.is_zero() && angle.frequency.replace((unit.clone(), slope)).is_some() {
                return Err(Fault::new(
                    span,
                    "this frequency is not rational",
                    "use a fraction or a decimal",
                ));
            }
            if !offset.is_zero() {
                angle.phase.push((unit.clone(), offset));
            }
        }
        Ok(angle)
    }

    fn not_linear(&self, span: Span) -> Fault {
        let parameter = &self.model.parameter;
        let message = format!(
            "not rational: this argument is not a multiple of {parameter}, or one plus a phase"
        );
        Fault::new(
            span,
            message,
            format!(
                "use arguments such as `3*{parameter}/2`; write a power as in `sin({parameter})^2`"
            ),
        )
    }
}

impl Basis {
    fn size_of(&self, (unit, size): &Constant) -> Option<BigRational> {
        unit.over(&self.unit).map(|factor| product(&factor, size))
    }

    /// A surveyed frequency over the gcd.
    pub(super) fn multiple(&self, frequency: &Constant) -> Option<isize> {
        product(&self.size_of(frequency)?, &self.step.recip()).numer().to_isize()
    }

    pub(super) fn inside_and_outside(&self, parameter: &str, span: Span) -> Fault {
        let kind =
            if self.is_circular { "a trigonometric" } else { "an exponential or hyperbolic" };
        Fault::new(
            span,
            format!("not rational: {parameter} stands both inside and outside {kind} function"),
            format!(
                "use {parameter} only inside such functions, or only outside; a helix or a spiral is not a rational curve"
            ),
        )
    }

    /// Records the substitution. An irrational unit becomes part of the user's parameter.
    pub(super) fn mark(&self, mut reading: Reading) -> Reading {
        let Unit { radicand, pi, .. } = &self.unit;
        if !radicand.is_one() {
            reading.parameter = format!("sqrt({radicand})*{}", reading.parameter);
        }
        reading.parameter = match pi {
            0 => reading.parameter,
            1 => format!("pi*{}", reading.parameter),
            _ => format!("pi^({pi})*{}", reading.parameter),
        };
        let scale =
            quotient_f64(radicand, &BigInt::one()).sqrt() * std::f64::consts::PI.powi(*pi as i32);
        let range = reading.range.map(|ends| ends.map(|end| end * scale));
        let substitution = match self.is_circular {
            true => Substitution::Tangent(product(
                &self.step,
                &BigRational::new_raw(1.into(), 2.into()),
            )),
            false => Substitution::Exponential(self.step.clone()),
        };
        let range = range.filter(|[from, to]| from < to && (to - from).is_finite());
        Reading {
            curve: reading.curve.rounded().clone().with_substitution(substitution).into(),
            range,
            ..reading
        }
    }
}
