//! The shortest formula for the image of θ: a shift where the map is one.

use std::f64::consts::PI;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use crate::algebra::{Expr, Function, Number, Surd, Symbol, ratio};
use crate::curve::Substitution;

/// The image of θ. Where a map leaves the branch that
/// t = exp(r·θ) traces, the formula takes the logarithm of a negative number.
pub(super) fn input_map(
    mobius: &[Number; 4],
    order: Option<usize>,
    [from, to]: [&Substitution; 2],
) -> Expr {
    let unit = mobius.iter().rfind(|entry| !entry.is_zero()).and_then(Number::as_rational);
    let linear = match (from, to) {
        _ if unit != Some(BigRational::one()) => None,
        (Substitution::Tangent(from), Substitution::Tangent(to)) => {
            shift_of_angle(mobius, order).map(|shift| shift.in_theta(from, to))
        }
        (Substitution::Exponential(from), Substitution::Exponential(to)) => {
            shift_of_logarithm(mobius).map(|shift| shift.in_theta(from, to))
        }
        _ => None,
    };
    linear.unwrap_or_else(|| composed(mobius, from, to)).without_tangents()
}

/// The map x ↦ ±x + offset of x = r·θ, with the offset as a multiple of a formula.
struct Shift {
    reverses: bool,
    multiple: BigRational,
    formula: Expr,
}

impl Shift {
    fn in_theta(self, from: &BigRational, to: &BigRational) -> Expr {
        let slope = if self.reverses { -from / to } else { from / to };
        let mut terms = vec![scaled(&slope, Expr::Symbol(Symbol::Theta))];
        if !self.multiple.is_zero() {
            let offset = scaled(&(self.multiple / to), self.formula);
            let leads = slope.is_negative() && !matches!(offset, Expr::Neg(_));
            terms.insert(usize::from(!leads), offset);
        }
        Expr::sum(terms)
    }
}

/// tan(α ± x) = (tan α ± t)/(1 ∓ t·tan α), if the map has that form.
fn shift_of_angle([a, b, c, d]: &[Number; 4], order: Option<usize>) -> Option<Shift> {
    let reverses = if b.cancels(c) && a.cancels(&d.negated()) {
        false
    } else if a.cancels(d) && b.cancels(&c.negated()) {
        true
    } else {
        return None;
    };
    let (multiple, formula) = match order {
        _ if d.is_zero() => half_turns(ratio(1.into(), 2.into())),
        // The angle is a multiple of π/order, and `approx` is right to the last bit.
        Some(order) if !reverses => {
            let steps = (b.approx().atan() / PI * order as f64).round() as i64;
            half_turns(ratio(steps.into(), order.into()))
        }
        _ => arctangent(b),
    };
    Some(Shift { reverses, multiple, formula })
}

/// So many times π, brought into [0, π) by the period of the tangent.
fn half_turns(multiple: BigRational) -> (BigRational, Expr) {
    (&multiple - multiple.floor(), Expr::Symbol(Symbol::Pi))
}

/// An angle with this tangent, as a multiple of a formula.
fn arctangent(tangent: &Number) -> (BigRational, Expr) {
    let is_negative = matches!(tangent.sign(), Some(num_bigint::Sign::Minus));
    let (sign, size) = if is_negative { (-1, tangent.negated()) } else { (1, tangent.clone()) };
    let (multiple, formula) = match size.as_surd().and_then(twenty_fourths_of_pi) {
        Some(steps) => (ratio(steps.into(), 24.into()), Expr::Symbol(Symbol::Pi)),
        None => match split_multiple(size.to_expr()) {
            (unit, Expr::Call(Function::Tan, angle)) if unit.abs().is_one() => {
                let (multiple, formula) = split_multiple(*angle);
                (multiple * unit, formula)
            }
            _ => (BigRational::one(), Expr::call(Function::Atan, size.to_expr())),
        },
    };
    let multiple = multiple * BigInt::from(sign);
    if formula == Expr::Symbol(Symbol::Pi) { half_turns(multiple) } else { (multiple, formula) }
}

/// The k with tan(kπ/24) = `tangent`. No other acute rational angle has a quadratic tangent.
fn twenty_fourths_of_pi(tangent: &Surd) -> Option<u8> {
    // Each row is k, and the tangent as (a + b·√r)/3.
    const TANGENTS: [(u8, [i8; 3]); 8] = [
        (0, [0, 0, 1]),
        (2, [6, -3, 3]),
        (3, [-3, 3, 2]),
        (4, [0, 1, 3]),
        (6, [3, 0, 1]),
        (8, [0, 3, 3]),
        (9, [3, 3, 2]),
        (10, [6, 3, 3]),
    ];
    let nearest = (tangent.approx().atan() / PI * 24.0).round() as u8;
    let (steps, [a, b, radicand]) = TANGENTS.into_iter().find(|(steps, _)| *steps == nearest)?;
    let root = &Surd::sqrt(&BigInt::from(radicand).into()) * &Surd::integer(b);
    (&(tangent * &Surd::integer(3)) - &(&root + &Surd::integer(a))).is_zero().then_some(steps)
}

/// exp(log k ± x) is k·t or k/t, if the map has that form.
fn shift_of_logarithm([a, b, c, d]: &[Number; 4]) -> Option<Shift> {
    let (reverses, factor) = match [a, b, c, d].map(Number::is_zero) {
        [_, true, true, _] => (false, a),
        [true, _, _, true] => (true, b),
        _ => return None,
    };
    let is_one = factor.as_rational().is_some_and(|factor| factor.is_one());
    let multiple = BigInt::from(u8::from(!is_one)).into();
    Some(Shift { reverses, multiple, formula: Expr::call(Function::Log, factor.to_expr()) })
}

/// The substitution, then φ, then the other substitution undone.
fn composed([a, b, c, d]: &[Number; 4], from: &Substitution, to: &Substitution) -> Expr {
    let theta = Expr::Symbol(Symbol::Theta);
    let call = |function, rate| Some(Expr::call(function, scaled(rate, theta.clone())));
    // t is the quotient of these two, where `None` stands for 1.
    let parts = match from {
        Substitution::None => [Some(theta.clone()), None],
        Substitution::Tangent(rate) => [call(Function::Sin, rate), call(Function::Cos, rate)],
        Substitution::Exponential(rate) => [call(Function::Exp, rate), None],
    };
    let combine = |coefficients: [&Number; 2]| {
        let terms = coefficients.into_iter().zip(&parts).filter(|(number, _)| !number.is_zero());
        Expr::sum(terms.map(|(number, part)| match (part.clone(), number.as_rational()) {
            (None, _) => number.to_expr(),
            (Some(part), Some(rational)) => scaled(&rational, part),
            (Some(part), None) => {
                let (multiple, formula) = split_multiple(number.to_expr());
                scaled(&multiple, Expr::Product(vec![formula, part]))
            }
        }))
    };
    let image = combine([a, b]).over(combine([c, d]));
    match to {
        Substitution::None => image,
        Substitution::Tangent(rate) => scaled(&rate.recip(), Expr::call(Function::Atan, image)),
        Substitution::Exponential(rate) => scaled(&rate.recip(), Expr::call(Function::Log, image)),
    }
}

fn scaled(multiple: &BigRational, formula: Expr) -> Expr {
    Expr::term(multiple.numer(), vec![formula]).over(Expr::integer(multiple.denom()))
}

/// The inverse of [`scaled`]: the rational factor in front of a formula, and the rest.
fn split_multiple(formula: Expr) -> (BigRational, Expr) {
    let times = |factor: BigRational, rest: &Expr| {
        let (multiple, rest) = split_multiple(rest.clone());
        (multiple * factor, rest)
    };
    match &formula {
        Expr::Neg(rest) => return times(-BigRational::one(), rest),
        Expr::Quotient(rest, below) => {
            if let Expr::Integer(below) = &**below {
                return times(ratio(1.into(), below.clone()), rest);
            }
        }
        Expr::Product(factors) => {
            if let [Expr::Integer(factor), rest] = &factors[..] {
                return times(factor.clone().into(), rest);
            }
        }
        _ => {}
    }
    (BigRational::one(), formula)
}
