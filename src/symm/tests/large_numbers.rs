//! Every number of an answer stays right when the curve is shifted or scaled by up to 10³⁰⁰.

use std::array::from_fn;

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::checks::*;
use super::curves::*;
use crate::algebra::testing::Random;
use crate::algebra::{Ball, Expr, Function, Number, RatFun, Symbol, ZPoly, ratio};
use crate::curve::RationalCurve;
use crate::group::Family;
use crate::symm::{Analysis, Comparison, Map, Similarity, compare};

/// Enough for differences of the largest values in these tests to keep hundreds of digits.
const BITS: u64 = 12_000;

/// The value of a printed formula, by an evaluator that shares nothing with the writer but `Ball`.
/// It is `None` for an angle.
fn evaluated(formula: &Expr, xi: &Ball) -> Option<Ball> {
    let all =
        |parts: &[Expr]| parts.iter().map(|part| evaluated(part, xi)).collect::<Option<Vec<_>>>();
    match formula {
        Expr::Integer(value) => Some(Ball::integer(value, BITS)),
        Expr::Symbol(Symbol::Xi) => Some(xi.clone()),
        Expr::Neg(inner) => Some(Ball::zero(BITS).minus(&evaluated(inner, xi)?)),
        Expr::Sum(terms) => all(terms)?.into_iter().reduce(|sum, term| sum.plus(&term)),
        Expr::Product(factors) => all(factors)?.into_iter().reduce(|all, part| all.times(&part)),
        Expr::Quotient(above, below) => evaluated(above, xi)?.over(&evaluated(below, xi)?),
        Expr::Power(base, power) => {
            Some(evaluated(base, xi)?.image(&ZPoly::variable_power(*power)))
        }
        Expr::Call(Function::Sqrt, square) => Some(evaluated(square, xi)?.square_root()),
        _ => None,
    }
}

/// Checks that the formula, the approximation and the interval of a number agree, and that it is
/// written as 0 if it is 0.
fn checked(number: &Number, xi: &Ball) -> Ball {
    let (ball, close) = (number.ball(BITS), number.approximation());
    assert_eq!([ball.sign().is_none(), close.is_zero()], [number.is_zero(); 2], "{number}");
    let error = ball.minus(&Ball::rational(&close, BITS));
    assert!(number.is_zero() || error.centre.abs() << 100 < ball.centre.abs(), "{number}");
    if let Some(value) = evaluated(&number.to_expr(), xi) {
        assert_vanishes(&value.minus(&ball), 2000);
    }
    ball
}

/// Checks every number of a map, and that scale·Q·first + b = second∘φ with Q orthogonal.
fn checked_map(curves: [&Analysis; 2], Map { phi, similarity }: &Map) -> [[Ball; 4]; 3] {
    let (Similarity { scale, det, q, b }, xi) = (similarity, phi.xi.value().ball(BITS));
    let one = Ball::integer(&1.into(), BITS);
    phi.mobius.iter().for_each(|entry| _ = checked(entry, &xi));
    assert_vanishes(
        &mobius_ball(&phi.mobius, &Ball::integer(&phi.t0.into(), BITS)).minus(&xi),
        2000,
    );
    let (scale, q) = (
        checked(scale, &xi),
        q.each_ref().map(|row| row.each_ref().map(|entry| checked(entry, &xi))),
    );
    for (i, j) in (0..3).flat_map(|i| (0..=i).map(move |j| (i, j))) {
        let wanted = Ball::integer(&u8::from(i == j).into(), BITS);
        assert_vanishes(&ball_dot(&q[i], &q[j]).minus(&wanted), 2000);
    }
    let rough = q.each_ref().map(|row| row.each_ref().map(Ball::to_f64));
    assert!((crate::algebra::linear::determinant(&rough) - f64::from(*det)).abs() < 1e-9);
    let rows: [[Ball; 4]; 3] = from_fn(|i| {
        from_fn(|j| q[i].get(j).map_or_else(|| checked(&b[i], &xi), |entry| entry.times(&scale)))
    });
    let t = one.scale(&ratio(317.into(), 1000.into()));
    let [from, to] = curves.map(|analysis| analysis.curve().rounded());
    let (point, wanted) =
        (homogeneous_ball(from, &t), homogeneous_ball(to, &mobius_ball(&phi.mobius, &t)));
    (0..3).for_each(|i| assert_vanishes(&ball_dot(&rows[i], &point).minus(&wanted[i]), 1000));
    rows
}

/// Checks the maps, the fixed points and the axes, and returns the kinds and orders.
fn checked_kinds(analysis: &Analysis) -> Vec<String> {
    let symmetries = analysis.symmetries().iter().map(|symmetry| {
        let rows = checked_map([analysis; 2], &symmetry.map);
        let xi = symmetry.map.phi.xi.value().ball(BITS);
        let det = Ball::integer(&symmetry.map.similarity.det.into(), BITS);
        let one = Ball::integer(&1.into(), BITS);
        for (vector, last, factor) in [(symmetry.point(), 1, one), (symmetry.direction(), 0, det)] {
            let Some(vector) = vector else { continue };
            let last = || Ball::integer(&last.into(), BITS);
            let vector: [_; 4] =
                from_fn(|i| vector.get(i).map_or_else(last, |entry| checked(entry, &xi)));
            for (row, entry) in rows.iter().zip(&vector) {
                assert_vanishes(&ball_dot(row, &vector).minus(&entry.times(&factor)), 1000);
            }
        }
        format!("{:?} {}", symmetry.kind(), symmetry.order())
    });
    let mut kinds: Vec<_> = symmetries.collect();
    kinds.sort();
    kinds
}

/// The curve shifted or scaled by `size` in one of six ways, in the parameter or in space.
fn far(curve: &RationalCurve, way: u32, size: &BigInt) -> RationalCurve {
    let (t, size) = (function(&[0, 1], &[1]), constant(size.clone()));
    let moved = |change: &dyn Fn(&RatFun) -> RatFun| {
        RationalCurve::scaled(curve.coordinates().each_ref().map(change), curve.weights().clone())
    };
    match way {
        0 => reparametrized(curve, &(&t - &size)),
        1 => reparametrized(curve, &(&t * &size)),
        2 => reparametrized(curve, &(&t / &size)),
        3 => moved(&|x| x + &size),
        4 => moved(&|x| x * &size),
        _ => moved(&|x| x / &size),
    }
}

#[test]
fn symmetries_keep_their_numbers_far_from_the_origin() {
    let mut random = Random::new(70);
    let weighted = weighted(&rational(CRUNODE), [2, 3, 2]);
    let flat = flattened(&planted(&mut random, Family::Cnv, 1));
    let flat = disguised(&mut random, &flat, 1, 2);
    let cases =
        [(cubic_half_turns(), [0, 4]), (weighted, [0, 1]), (flat, [2, 3]), (crown(2), [1, 5])];
    for (curve, ways) in cases {
        let kinds = checked_kinds(&analyze(&curve));
        for way in ways {
            let size = BigInt::from(10).pow(300 - random.below(230) * (way % 2));
            assert_eq!(checked_kinds(&analyze(&far(&curve, way, &size))), kinds);
        }
    }
}

#[test]
fn maps_between_curves_keep_their_numbers_far_from_the_origin() {
    let mut random = Random::new(71);
    let (sparse, stretched) =
        (rational("t, t^4, t^7"), weighted(&rational("t, 3t^4, 9t^7"), [2; 3]));
    let tilted = |lead: i64| rational(&format!("3t, 4t, {lead}t^4"));
    // Each pair has an irrational scale, and two direct maps.
    for (first, second, ways) in [(sparse, stretched, [0, 4]), (tilted(5), tilted(10), [2, 3])] {
        for way in ways {
            let size = BigInt::from(10).pow([67, 100, 300][random.below(3) as usize]);
            let shifted = match way {
                3 => {
                    let [x, y, z] = first.coordinates().clone();
                    RationalCurve::new([&x + &constant(size.clone()), y, z])
                }
                _ => first.clone(),
            };
            let second = if way == 3 { second.clone() } else { far(&second, way, &size) };
            let curves = [&shifted, &second].map(analyze);
            let Comparison::Alike(alike) = compare(&curves[0], &curves[1]) else {
                panic!("different")
            };
            alike.maps().iter().for_each(|map| _ = checked_map(curves.each_ref(), map));
            assert_eq!(alike.maps().iter().filter(|map| map.similarity.det > 0).count(), 2);
        }
    }
}

#[test]
fn equality_is_decided_by_formulas_or_by_intervals() {
    let roots = ZPoly::from_small(&[1, -3, 0, 1]).real_roots();
    let [first, second] = [0, 1].map(|k| Number::at_root(&function(&[0, 1], &[1]), &roots[k]));
    let nearby = first.plus(&ratio(1.into(), BigInt::from(10).pow(300)).into());
    assert_eq!(first.to_string(), second.to_string());
    assert_eq!(
        [&first, &second, &nearby].map(|other| first.equals(other)),
        [true, false, false].map(Some)
    );
    let root = Number::integer(8).sqrt();
    assert_eq!(
        root.equals(&Number::integer(2).sqrt().plus(&Number::integer(2).sqrt())),
        Some(true)
    );
}
