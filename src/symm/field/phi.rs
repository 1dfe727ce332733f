//! The Möbius maps of [`FieldTurns`] in numbers, and what they do to the user's own parameter.

use std::f64::consts::TAU;
use std::sync::Arc;

use num_bigint::BigInt;

use super::span::SpannedCurve;
use super::turns::{FieldTurns, mobius_maps};
use crate::algebra::{Constant, Expr, Number, RealRoot, Root, Symbol, with_enough_bits};
use crate::curve::Substitution;
use crate::symm::Phi;
use crate::symm::abscissa::abscissas_from;
use crate::symm::mobius::{Mobius, are_one_point, image, point};

/// The φ of `all` maps between two curves, in order. Their abscissa is the first from `t0` at which
/// the values are finite and distinct.
pub(super) fn phis(all: &[FieldTurns], curves: [&SpannedCurve; 2], t0: Option<i64>) -> Vec<Phi> {
    let maps = mobius_maps(all);
    // The maps are a coset of a group, so if any two values are equal, one equals the first.
    let is_free = |&t0: &i64| {
        let values: Vec<_> = maps.iter().map(|map| image(map, &point(t0))).collect();
        values.iter().all(|value| !value[1].is_zero())
            && !values[1..].iter().any(|value| are_one_point(value, &values[0]))
    };
    let t0 = abscissas_from(t0).find(is_free).expect("almost every orbit is free");
    let input_maps = all.iter().flat_map(|turns| input_maps(turns, curves));
    maps.iter().zip(input_maps).map(|(map, input_map)| Phi { input_map, ..phi(map, t0) }).collect()
}

/// A real Möbius map that is finite at `t0`.
pub(in crate::symm) fn phi(map: &Mobius, t0: i64) -> Phi {
    let [above, below] = image(map, &point(t0));
    let unit = if map[3].is_zero() { &map[2] } else { &map[3] };
    Phi::new(
        t0,
        root(above.number_over(&below)),
        map.each_ref().map(|entry| entry.number_over(unit)),
    )
}

/// A value as the root of its linear polynomial.
fn root(value: Number) -> Root {
    if let Some(rational) = value.as_rational() {
        return RealRoot::rational(rational).into();
    }
    let subtracted = value.negated().to_expr().into_terms();
    let polynomial = Expr::sum([Expr::Symbol(Symbol::Xi)].into_iter().chain(subtracted));
    let ball = with_enough_bits(|bits| Some(value.ball(bits)).filter(|ball| ball.is_within(1)));
    let low: BigInt = (&ball.centre - &ball.radius) >> ball.bits;
    let high: BigInt = ((ball.centre + ball.radius) >> ball.bits) + 1;
    Root::new(Arc::new(polynomial), 1, [low.into(), high.into()], value)
}

/// For each map of two trigonometric polynomials, the image of θ. It is ±θ plus an argument of c,
/// which a Möbius map in t would hide in an arctangent.
fn input_maps(turns: &FieldTurns, curves: [&SpannedCurve; 2]) -> Vec<Option<Expr>> {
    let powers = [&turns.source, &turns.target].map(|expansion| expansion.power_of_z);
    let rates = curves.map(|spanned| spanned.curve.substitution());
    let ([Some(sign), Some(_)], [Substitution::Tangent(from), Substitution::Tangent(to)]) =
        (powers, rates)
    else {
        return vec![None; turns.count];
    };
    let (argument, count) = (turns.equation.value.argument(), turns.count as i64);
    // The first c has the argument (arg γ + 2πj)/k for a whole j, which rounding finds.
    let first = (turns.factor(0).rough_argument() * count as f64 - argument.approx()) / TAU;
    let slope = Constant::from(from / to).scale(sign, 1).term(vec![Expr::Symbol(Symbol::Theta)]);
    let image = |index: i64| {
        let turned = &argument + &Constant::pi().scale(2 * (first.round() as i64 + index), 1);
        let mut terms = match turned.scale(1, count).to_angle_expr(&(to * BigInt::from(2)).recip())
        {
            Expr::Integer(zero) if zero == BigInt::ZERO => Vec::new(),
            formula => formula.into_terms(),
        };
        terms.insert(0, slope.clone());
        Some(Expr::sum_with_positive_first(terms))
    };
    (0..count).map(image).collect()
}
