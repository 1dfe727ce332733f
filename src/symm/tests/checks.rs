//! Checks of any map or group, in floating point and by intervals.

use std::array::from_fn;
use std::collections::HashSet;
use std::f64::consts::TAU;

use glam::{DMat3, DVec3};
use num_rational::BigRational;

use super::curves::analyze;
use crate::algebra::{Ball, Number, ZPoly, quotient_f64};
use crate::curve::RationalCurve;
use crate::group::{Kind, PointGroup};
use crate::symm::{Analysis, Map};

/// (x(t), 1) by intervals.
pub(super) fn homogeneous_ball(curve: &RationalCurve, t: &Ball) -> [Ball; 4] {
    from_fn(|i| match curve.coordinates().get(i) {
        Some(x) => {
            let value = t.image(x.num()).over(&t.image(x.den())).expect("no pole");
            value.times(&Ball::sqrt(&curve.weights()[i], t.bits))
        }
        None => Ball::integer(&1.into(), t.bits),
    })
}

pub(super) fn mobius_ball(mobius: &[Number; 4], t: &Ball) -> Ball {
    let [a, b, c, d] = mobius.each_ref().map(|entry| entry.ball(t.bits));
    a.times(t).plus(&b).over(&c.times(t).plus(&d)).expect("no pole")
}

pub(super) fn ball_dot(first: &[Ball], second: &[Ball]) -> Ball {
    let terms = first.iter().zip(second).map(|(a, b)| a.times(b));
    terms.reduce(|sum, term| sum.plus(&term)).expect("there are terms")
}

/// Checks that an interval holds 0, and is narrower than 2 to minus `bits`.
#[track_caller]
pub(super) fn assert_vanishes(ball: &Ball, bits: u64) {
    assert!(ball.sign().is_none() && ball.is_within(bits), "{}", ball.to_f64());
}

fn position(analysis: &Analysis, t: f64) -> DVec3 {
    let curve = analysis.curve().rounded();
    let (above, below) = BigRational::from_float(t).expect("finite").into_raw();
    let (above, below) = (ZPoly::constant(above), ZPoly::constant(below));
    DVec3::from_array(from_fn(|axis| {
        let x = &curve.coordinates()[axis];
        let [num, den] =
            [x.num(), x.den()].map(|part| part.compose_form(&above, &below, x.degree()));
        quotient_f64(num.lead(), den.lead())
            * quotient_f64(&curve.weights()[axis], &1.into()).sqrt()
    }))
}

fn vector(entries: &[Number; 3]) -> DVec3 {
    DVec3::from_array(entries.each_ref().map(Number::approx))
}

fn matrix(rows: &[[Number; 3]; 3]) -> DMat3 {
    DMat3::from_cols_array_2d(&rows.each_ref().map(|row| vector(row).to_array())).transpose()
}

fn assert_close(a: DVec3, b: DVec3, what: &str) {
    let size = a.abs().max_element().max(1.0);
    assert!(a.distance(b) < 1e-7 * size, "{what}: {a} and {b}");
}

/// Checks that Q is orthogonal, that ξ = φ(t₀), and that scale·Q·first + b = second∘φ.
pub(super) fn assert_map([first, second]: [&Analysis; 2], Map { phi, similarity }: &Map) {
    let q = matrix(&similarity.q);
    assert!((q * q.transpose()).abs_diff_eq(DMat3::IDENTITY, 1e-12));
    assert_eq!(q.determinant().round(), f64::from(similarity.det));
    let [a, b, c, d] = phi.mobius.each_ref().map(Number::approx);
    assert!(d == 1.0 || (c, d) == (1.0, 0.0));
    let image = |t: f64| (a * t + b) / (c * t + d);
    assert!((phi.xi.approx() - image(phi.t0 as f64)).abs() < 1e-9 * (1.0 + phi.xi.approx().abs()));
    for t in [0.317, 0.37, -0.733, 1.223, -1.9] {
        let moved = similarity.scale.approx() * (q * position(first, t)) + vector(&similarity.b);
        assert_close(moved, position(second, image(t)), "the map");
    }
}

/// Analyses a curve over Q, and checks it by [`assert_symmetries`].
pub(super) fn assert_group(curve: &RationalCurve, name: &str) -> Analysis {
    let analysis = analyze(curve);
    assert_symmetries(&analysis, name);
    analysis
}

/// Checks the name of the group, and everything that is said of each symmetry.
pub(super) fn assert_symmetries(analysis: &Analysis, name: &str) {
    let group: PointGroup = name.parse().expect("a group");
    assert_eq!(analysis.group(), Some(group));
    let symmetries = analysis.symmetries();
    assert_eq!(symmetries.len(), group.order());
    assert_eq!(symmetries.iter().filter(|s| s.map.similarity.det > 0).count(), group.direct());
    let mut matrices = HashSet::new();
    for s in symmetries {
        assert_map([analysis; 2], &s.map);
        let (q, start) = (matrix(s.matrix()), DVec3::new(0.3, -0.5, 0.8));
        assert!(matrices.insert(q.to_cols_array().map(|x| (x * 1e5).round() as i64)));
        assert_close((0..s.order()).fold(start, |x, _| q * x), start, "the order");
        assert_eq!(s.point().is_none(), s.kind() == Kind::Identity);
        if let Some(point) = s.point().map(vector) {
            assert_close(q * point + vector(s.translation()), point, "the fixed point");
        }
        assert_eq!(s.direction().is_none(), matches!(s.kind(), Kind::Identity | Kind::Inversion));
        if let Some(axis) = s.direction().map(vector).map(DVec3::normalize) {
            let (parts, whole) = s.turn();
            let turned = DMat3::from_axis_angle(axis, TAU * parts as f64 / whole as f64) * start;
            // An opposite symmetry also reflects across the plane at right angles to the axis.
            let across = f64::from(s.map.similarity.det - 1) * axis.dot(start) * axis;
            assert_close(q * start, turned + across, "the turn");
        }
    }
}
