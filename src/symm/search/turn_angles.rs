//! Formulas for the angles of [`Turns`](super::turns::Turns): multiples of (arg γ + 2πj)/k.

use num_bigint::BigInt;
use num_rational::Rational64;
use num_traits::{Signed, Zero};

use super::binomial::Binomial;
use crate::algebra::{Expr, Function, Multiple, Number, Surd, Symbol, ratio};

/// The arguments of the solutions of cᵏ = γ.
pub(super) struct Angles {
    count: i64,
    /// arg γ, which is above −π and at most π, is so many times π plus the `arctangent`.
    half_turns: Rational64,
    /// A sign, and the arctangent of a positive formula. A root of unity has none.
    arctangent: Option<(i64, Expr)>,
    /// 1/√−D, by which the sine of an angle must be multiplied to lie in the field of ξ.
    imaginary_unit: Surd,
}

impl Angles {
    pub(super) fn of(equation: &Binomial, discriminant: &BigInt) -> Self {
        let (real, imaginary) = (equation.value.real(), equation.value.imaginary());
        let side = if imaginary.is_negative() { -1 } else { 1 };
        // The roots of unity in a quadratic field are those with 2·cos an integer.
        let twice = &real * BigInt::from(2);
        let sixths = [(2, 0), (1, 2), (0, 3), (-1, 4), (-2, 6)]
            .into_iter()
            .find(|(cosine, _)| twice == BigInt::from(*cosine).into());
        let (half_turns, arctangent) = match sixths {
            Some((_, sixths)) => (Rational64::new(side * sixths, 6), None),
            None => {
                let tangent = imaginary / &real;
                let size = Number::from(Surd::sqrt(&(-discriminant).into()).scale(&tangent.abs()));
                let sign = if tangent.is_negative() { -1 } else { 1 };
                let half_turns = if real.is_negative() { side } else { 0 };
                (half_turns.into(), Some((sign, Expr::call(Function::Atan, size.to_expr()))))
            }
        };
        let imaginary_unit = Surd::sqrt(&ratio(1.into(), -discriminant));
        Self { count: equation.exponent, half_turns, arctangent, imaginary_unit }
    }

    /// Re cᵐ, for the c with this winding j.
    pub(super) fn cosine(&self, winding: i64, frequency: i64) -> Multiple {
        (Surd::integer(1), Expr::call(Function::Cos, self.angle(winding, frequency.into(), 2).1))
    }

    /// Im cᵐ/√−D.
    pub(super) fn sine(&self, winding: i64, frequency: i64) -> Multiple {
        self.odd(Function::Sin, self.angle(winding, frequency.into(), 2))
    }

    /// The tangent of half the argument of c, over √−D.
    pub(super) fn half_tangent(&self, winding: i64) -> Multiple {
        self.odd(Function::Tan, self.angle(winding, Rational64::new(1, 2), 1))
    }

    fn odd(&self, function: Function, (is_negative, angle): (bool, Expr)) -> Multiple {
        let unit = if is_negative { -&self.imaginary_unit } else { self.imaginary_unit.clone() };
        (unit, Expr::call(function, angle))
    }

    /// A `multiple` of arg c, up to a `period` of so many half-turns: whether it is minus the
    /// formula, and the formula.
    fn angle(&self, winding: i64, multiple: Rational64, period: i64) -> (bool, Expr) {
        let share = multiple / self.count;
        let angle = (self.half_turns + 2 * winding) * share;
        let mut parts = vec![(angle - (angle / period).round() * period, Expr::Symbol(Symbol::Pi))];
        parts.extend(self.arctangent.clone().map(|(sign, formula)| (share * sign, formula)));
        parts.retain(|(coefficient, _)| !coefficient.is_zero());
        let is_negative = parts.first().is_some_and(|(coefficient, _)| coefficient.is_negative());
        let below = parts.iter().fold(1, |all, (part, _)| num_integer::lcm(all, *part.denom()));
        let factor = if is_negative { -below } else { below };
        let terms = parts.into_iter().map(|(coefficient, formula)| {
            Expr::term(&(coefficient * factor).to_integer().into(), vec![formula])
        });
        (is_negative, Expr::sum(terms).over(Expr::Integer(below.into())))
    }
}
