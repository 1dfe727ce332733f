//! Circular, hyperbolic and exponential functions as rational functions of the substituted parameter.

use std::rc::Rc;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::Evaluator;
use super::rational::{Rational, product};
use super::substitution::Constant;
use super::unit::{Origin, PHASE_ADVICE, Unit, irrational};
use super::value::Value;
use crate::algebra::{RatFun, ZPoly, ratio};
use crate::diagnostic::{Fault, Span, shortened};
use crate::formula::echo;
use crate::formula::limits::DEGREE;
use crate::formula::term::{Form, Term};
use crate::formula::vocabulary::{Function, Ratio};

/// The characters of a phase that a message repeats.
const PHASE_CHARS: usize = 30;

/// The cosine and sine of an angle.
type Turn = [Value; 2];

impl Evaluator<'_> {
    pub(super) fn wave(
        &self,
        function: Function,
        value: &Value,
        argument: &Term,
        span: Span,
    ) -> Result<Value, Fault> {
        let angle = self.angle(value, argument.span)?;
        let multiple = angle
            .frequency
            .as_ref()
            .and_then(|frequency| self.basis.as_ref()?.multiple(frequency))
            .unwrap_or(0);
        let power_of_t = |power, coefficient| Value::from(Rational::Monomial(coefficient, power));
        match function {
            Function::Circular(which) => {
                let origin = if argument.varies {
                    Origin::Phase(argument.span)
                } else {
                    Origin::Constant(span)
                };
                let mut turn = circle_point(multiple);
                for phase in &angle.phase {
                    let shift = phase_turn(phase, origin, span)?
                        .ok_or_else(|| self.irrational_phase(function, argument, span))?;
                    turn = compose(&turn, &shift, span)?;
                }
                quotient(which, turn, span)
            }
            _ if !angle.phase.is_empty() => Err(self.irrational_phase(function, argument, span)),
            Function::Hyperbolic(which) => {
                let [up, down] =
                    [multiple, -multiple].map(|power| power_of_t(power, ratio(1.into(), 2.into())));
                quotient(
                    which,
                    [up.clone().plus(down.clone(), span)?, up.plus(down.negated(), span)?],
                    span,
                )
            }
            _ => Ok(power_of_t(multiple, BigRational::one())),
        }
    }

    fn irrational_phase(&self, function: Function, argument: &Term, span: Span) -> Fault {
        let constants = match &argument.form {
            Form::Sum(terms) => terms.iter().filter(|(_, term)| !term.varies).cloned().collect(),
            _ => Vec::new(),
        };
        let help = if matches!(function, Function::Circular(_)) {
            PHASE_ADVICE
        } else {
            "remove the constant from the argument"
        };
        if !argument.varies {
            return irrational(span);
        }
        if constants.is_empty() {
            return Fault::new(
                argument.span,
                "the phase of this argument makes the function not rational",
                help,
            );
        }
        let place = constants.iter().map(|(_, term)| term.span).reduce(Span::to).unwrap_or(span);
        let phase = shortened(
            &echo::formula(&Term::new(Form::Sum(constants), span), self.model),
            PHASE_CHARS,
        );
        let name = if matches!(function, Function::Circular(_)) { "cos" } else { "exp" };
        Fault::new(place, format!("{name}({phase}) is not rational, and this phase needs it"), help)
    }
}

/// The cosine and sine of kθ in t = tan(θ/2): the parts of (1 + it)^2k over (1 + t²)^k.
fn circle_point(multiple: isize) -> Turn {
    let k = multiple.unsigned_abs();
    let mut parts: [Vec<BigInt>; 3] = std::array::from_fn(|_| vec![BigInt::zero(); 2 * k + 1]);
    for (power, binomial) in binomials(2 * k).enumerate() {
        let negates = (power % 4 >= 2) != (multiple < 0 && power % 2 == 1);
        parts[power % 2][power] = if negates { -binomial } else { binomial };
    }
    for (power, binomial) in binomials(k).enumerate() {
        parts[2][2 * power] = binomial;
    }
    let [cos, sin, den] = parts.map(ZPoly::new);
    [cos, sin].map(|num| Rational::from(RatFun::from_coprime(num, den.clone())).into())
}

fn binomials(n: usize) -> impl Iterator<Item = BigInt> {
    (0..=n).scan(BigInt::one(), move |binomial, k| {
        let next = &*binomial * (n - k) / (k + 1);
        Some(std::mem::replace(binomial, next))
    })
}

fn compose([c, s]: &Turn, [d, z]: &Turn, span: Span) -> Result<Turn, Fault> {
    let cos = c.times(d, span)?.plus(s.times(z, span)?.negated(), span)?;
    Ok([cos, s.times(d, span)?.plus(c.times(z, span)?, span)?])
}

fn quotient(which: Ratio, [cos, sin]: Turn, span: Span) -> Result<Value, Fault> {
    match which {
        Ratio::Sin => Ok(sin),
        Ratio::Cos => Ok(cos),
        Ratio::Tan => sin.times(&cos.recip(span)?, span),
        Ratio::Cot => cos.times(&sin.recip(span)?, span),
        Ratio::Sec => cos.recip(span),
        Ratio::Csc => sin.recip(span),
    }
}

/// The turn by a multiple of 30° or 45°, or by a whole multiple of an inverse function's value.
fn phase_turn((unit, size): &Constant, origin: Origin, span: Span) -> Result<Option<Turn>, Fault> {
    match (&unit.arc, unit.pi) {
        _ if !unit.radicand.is_one() => Ok(None),
        (None, 1) => {
            let degrees = product(size, &BigRational::from(BigInt::from(180)));
            let degrees = degrees
                .is_integer()
                .then(|| degrees.numer().mod_floor(&360.into()).to_i32())
                .flatten();
            Ok(degrees.and_then(|degrees| {
                Some([cosine(degrees, origin)?, cosine(degrees - 90, origin)?])
            }))
        }
        (Some(arc), 0) if size.is_integer() && size.numer().abs() <= DEGREE.into() => {
            let [cos, sin] = (**arc).clone();
            let step = [cos, if size.is_negative() { sin.negated() } else { sin }];
            let mut steps = 0..size.numer().abs().to_usize().unwrap_or(0);
            steps
                .try_fold([Value::one(), Value::default()], |turn, _| compose(&turn, &step, span))
                .map(Some)
        }
        _ => Ok(None),
    }
}

fn cosine(degrees: i32, origin: Origin) -> Option<Value> {
    let from_axis = (degrees + 180).rem_euclid(360) - 180;
    let square_quarters = match from_axis.abs().min(180 - from_axis.abs()) {
        0 => 4,
        30 => 3,
        45 => 2,
        60 => 1,
        90 => 0,
        _ => return None,
    };
    let size = Value::sqrt(&ratio(square_quarters.into(), 4.into()), origin);
    Some(if from_axis.abs() > 90 { size.negated() } else { size })
}

/// The angle with this sine, cosine or tangent.
pub(super) fn arc(function: Function, value: Value, span: Span) -> Result<Value, Fault> {
    let origin = Origin::Phase(span);
    let square = value.times(&value, span)?.as_number().ok_or_else(|| irrational(span))?;
    let turn = if function == Function::Atan {
        let cos = Value::sqrt(&(square + BigInt::one()), origin).recip(span)?;
        [cos.clone(), value.times(&cos, span)?]
    } else if square <= BigRational::one() {
        let other = Value::sqrt(&(BigRational::one() - square), origin);
        if function == Function::Acos { [value, other] } else { [other, value] }
    } else {
        return Err(Fault::new(
            span,
            "no real angle has this sine or cosine",
            "give a number from -1 to 1",
        ));
    };
    Ok(Value::of_unit(Unit { arc: Some(Rc::new(turn)), ..Unit::one(Origin::Constant(span)) }))
}
