//! Waves, which are the circular, hyperbolic and exponential functions, as rational functions.
//!
//! Write g for the gcd of the frequencies. Hyperbolic waves are rational in exp(gθ). Circular ones
//! are rational in tan(gθ/2) over Q, and with any phase in exp(igθ), where they have two terms.

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive, Zero};

use super::Failure;
use super::rational::{binomials, product};
use super::value::{Arithmetic, Value};
use crate::algebra::{
    Constant, ConstantFunction, ConstantPoly, Function, RatFun, ZPoly, gcd, lcm, ratio,
};
use crate::curve::Substitution;
use crate::diagnostic::Span;
use crate::formula::limits::{self, DEGREE};

/// The frequencies of a curve's waves, which give the substitution of least degree that makes all
/// of them rational.
#[derive(Default)]
pub(super) struct Frequencies {
    tries_tangent: bool,
    is_circular: bool,
    /// The irrational factor of all frequencies, as in `cos(2πθ)`.
    scale: Option<Constant>,
    /// The gcd of the frequencies over the scale. It is 0 until a wave is included.
    step: BigRational,
    largest: BigRational,
}

impl Frequencies {
    pub(super) fn new(tries_tangent: bool) -> Self {
        Self { tries_tangent, ..Self::default() }
    }

    pub(super) fn is_in_tangent(&self) -> bool {
        self.tries_tangent && self.is_circular
    }

    pub(super) fn scale(&self) -> Option<Constant> {
        self.scale.clone()
    }

    pub(super) fn substitution(&self) -> Substitution {
        match self.is_circular {
            _ if self.step.is_zero() => Substitution::None,
            true => Substitution::Tangent(product(&self.step, &ratio(1.into(), 2.into()))),
            false => Substitution::Exponential(self.step.clone()),
        }
    }

    pub(super) fn include(
        &mut self,
        function: Function,
        frequency: &Value,
        span: Span,
    ) -> Result<(), Failure> {
        if frequency.is_zero() {
            return Ok(());
        }
        let (is_circular, rate) = real_rate(function, frequency, span)?;
        if self.step.is_zero() {
            (self.is_circular, self.scale) = (is_circular, irrational_factor(&rate));
        }
        if self.is_circular != is_circular {
            return Err(mixed_kinds(span));
        }
        let size = self.over_scale(&rate).map(|size| size.abs()).ok_or_else(|| {
            let cause = "not rational: the frequencies have no common period";
            Failure::not_rational(span, cause, "make them rational multiples of each other")
        })?;
        self.step = BigRational::new_raw(
            gcd(self.step.numer(), size.numer()),
            lcm(self.step.denom(), size.denom()),
        );
        self.largest = size.max(std::mem::take(&mut self.largest));
        let multiple = product(&self.largest, &self.step.recip());
        if multiple.numer() * if is_circular { 2 } else { 1 } > BigInt::from(DEGREE) {
            let advice =
                "use a simpler ratio, since a sine of k times their common divisor has degree 2k";
            let cause = "these frequencies go past the degree limit of 2,000";
            return Err(Failure::not_rational(span, cause, advice));
        }
        Ok(())
    }

    fn over_scale(&self, rate: &Value) -> Option<BigRational> {
        match &self.scale {
            None => rate.as_number(),
            Some(scale) => rate.as_constant()?.over(scale)?.as_rational(),
        }
    }

    /// The functions in the highest power of the variable that they are functions of. That power
    /// becomes the variable.
    pub(super) fn in_highest_power(
        &mut self,
        functions: [ConstantFunction; 3],
    ) -> [ConstantFunction; 3] {
        let parts = functions.iter().flat_map(|function| [function.num(), function.den()]);
        let terms = parts.flat_map(|part| part.coeffs().iter().enumerate());
        let power = terms.filter(|(_, c)| !c.is_zero()).fold(0, |all, (power, _)| power.gcd(&all));
        if power < 2 || self.step.is_zero() {
            return functions;
        }
        self.step = product(&self.step, &BigInt::from(power).into());
        let thinned = |part: &ConstantPoly| {
            ConstantPoly::new(part.coeffs().iter().step_by(power).cloned().collect())
        };
        functions.map(|f| ConstantFunction::from_coprime(thinned(f.num()), thinned(f.den())))
    }

    /// Refuses the parameter outside any wave, unless no wave of the curve has a frequency.
    pub(super) fn refuse_outside(&self, parameter: &str, span: Span) -> Result<(), Failure> {
        let kind = match self.is_circular {
            _ if self.step.is_zero() => return Ok(()),
            true => "a trigonometric",
            false => "an exponential or hyperbolic",
        };
        let cause =
            format!("not rational: {parameter} stands both inside and outside {kind} function");
        let advice = format!("use {parameter} only inside such functions, or only outside");
        Err(Failure::not_rational(span, cause, &advice))
    }

    /// The wave with this frequency, which is 0 or was included, and this phase.
    pub(super) fn wave(
        &self,
        function: Function,
        [frequency, phase]: [Value; 2],
        arithmetic: &mut Arithmetic,
        span: Span,
    ) -> Result<Value, Failure> {
        let multiple = match frequency.is_zero() {
            true => None,
            false => self.over_scale(&real_rate(function, &frequency, span)?.1),
        };
        let multiple =
            multiple.and_then(|rate| product(&rate, &self.step.recip()).numer().to_isize());
        let multiple = multiple.unwrap_or(0);
        if self.is_in_tangent() && multiple != 0 {
            let parts =
                function.as_quotient().filter(|_| function.is_circular() && phase.is_zero());
            let parts = parts.ok_or(Failure::IrrationalInTangent)?;
            let parts = parts.map(|part| Some(in_tangent(multiple, part? == Function::Sin)));
            return quotient(parts, arithmetic, span);
        }
        // With the exponential E of the argument, or of i times it, 2cos = E + 1/E.
        let unit = if function.is_circular() { Constant::i() } else { Constant::integer(1) };
        let shift =
            arithmetic.admit((&unit * &phase.as_constant().unwrap_or_default()).exp(), span)?;
        let up = arithmetic.times(&shift, &Value::variable_power(multiple), span)?;
        let Some(parts) = function.as_quotient() else { return Ok(up) };
        let mut value = |part: Function| {
            let is_sine = matches!(part, Function::Sin | Function::Sinh);
            let (down, two) = (up.recip(span)?, Constant::integer(2));
            let (down, divisor) =
                if is_sine { (down.negated(), &two * &unit) } else { (down, two) };
            let twice = arithmetic.plus(up.clone(), down, span)?;
            arithmetic.over(&twice, &divisor.into(), span)
        };
        let [above, below] = parts.map(|part| part.map(&mut value).transpose());
        quotient([above?, below?], arithmetic, span)
    }
}

/// The quotient of two values, where a missing one is 1.
fn quotient(
    [above, below]: [Option<Value>; 2],
    arithmetic: &mut Arithmetic,
    span: Span,
) -> Result<Value, Failure> {
    let above = above.unwrap_or_else(|| Value::integer(1));
    Ok(match below {
        Some(below) => arithmetic.over(&above, &below, span)?,
        None => above,
    })
}

/// Whether the wave goes round a circle, and the real r in its exponential exp(irθ) or exp(rθ).
fn real_rate(function: Function, frequency: &Value, span: Span) -> Result<(bool, Value), Failure> {
    let is_circular = function.is_circular();
    if matches!(frequency, Value::OverQ(..)) {
        return Ok((is_circular, frequency.clone()));
    }
    let frequency = frequency.as_constant().unwrap_or_default();
    if let Some((name, _)) = frequency.free_values().next() {
        return Err(limits::needs_value("a frequency", &name, span).into());
    }
    let imaginary = frequency.imaginary();
    match (frequency.real().is_zero(), imaginary.is_zero()) {
        (_, true) => Ok((is_circular, frequency.into())),
        (true, _) => Ok((!is_circular, if is_circular { -&imaginary } else { imaginary }.into())),
        _ => Err(mixed_kinds(span)),
    }
}

fn mixed_kinds(span: Span) -> Failure {
    let cause = "not rational: trigonometric functions stand beside exponential or hyperbolic ones";
    Failure::not_rational(span, cause, "use functions of one kind")
}

/// The π of 2π/3 and the √2 of √8. Any other irrational rate is its own factor, without its sign.
fn irrational_factor(rate: &Value) -> Option<Constant> {
    let rate = rate.as_number().is_none().then(|| rate.as_constant())??;
    Some(match rate.as_multiple_of_root() {
        Some((_, square)) => Constant::integer(square).root(2),
        None if rate.over(&Constant::pi())?.as_rational().is_some() => Constant::pi(),
        None => rate.scale(if rate.sign() == Sign::Minus { -1 } else { 1 }, 1),
    })
}

/// The cosine or sine of kθ in t = tan(θ/2): a part of (1 + it)^2k over (1 + t²)^k.
fn in_tangent(multiple: isize, is_sine: bool) -> Value {
    let k = multiple.unsigned_abs();
    let [mut num, mut den] = [(); 2].map(|()| vec![BigInt::zero(); 2 * k + 1]);
    for (power, binomial) in binomials(2 * k).enumerate().skip(is_sine.into()).step_by(2) {
        let negates = (power % 4 >= 2) != (multiple < 0 && is_sine);
        num[power] = if negates { -binomial } else { binomial };
    }
    for (power, binomial) in binomials(k).enumerate() {
        den[2 * power] = binomial;
    }
    Value::OverQ(None, RatFun::from_coprime(ZPoly::new(num), ZPoly::new(den)).into())
}
