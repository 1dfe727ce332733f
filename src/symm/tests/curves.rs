//! Curves with known symmetries, ways to disguise them, and a check of any map.

use std::array::from_fn;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{FromPrimitive, ToPrimitive};

use super::analyze;
use crate::algebra::testing::Random;
use crate::algebra::{Ball, Number, RatFun, ZPoly, ratio};
use crate::curve::RationalCurve;
use crate::group::{Family, Kind, PointGroup};
use crate::symm::Analysis;

pub(super) fn function(num: &[i64], den: &[i64]) -> RatFun {
    RatFun::new(ZPoly::from_small(num), ZPoly::from_small(den))
}

pub(super) fn polynomial_curve(coordinates: [&[i64]; 3]) -> RationalCurve {
    RationalCurve::new(coordinates.map(|coeffs| function(coeffs, &[1])))
}

pub(super) fn constant(value: impl Into<BigInt>) -> RatFun {
    ZPoly::constant(value.into()).into()
}

/// cos kθ and sin kθ in t = tan(θ/2).
pub(super) fn wave(frequency: i64) -> [RatFun; 2] {
    let (mut real, mut imaginary) = (ZPoly::one(), ZPoly::zero());
    for _ in 0..2 * frequency.abs() {
        (real, imaginary) = (&real - &imaginary.clone().shifted(1), &imaginary + &real.shifted(1));
    }
    let den = ZPoly::from_small(&[1, 0, 1]).pow(frequency.unsigned_abs() as usize);
    [real, imaginary.scale(&frequency.signum().into())].map(|num| RatFun::new(num, den.clone()))
}

/// A wave on a cylinder whose mirrors need a number field of degree `k`.
pub(super) fn crown(k: i64) -> RationalCurve {
    let ([x, y], [cosine, sine]) = (wave(1), wave(k));
    RationalCurve::new([x, y, &cosine.scale(&3.into()) + &sine.scale(&4.into())])
}

/// A random closed curve with the group of the given family and fold.
pub(super) fn planted(random: &mut Random, family: Family, fold: usize) -> RationalCurve {
    let n = fold as i64;
    let has_flips = !matches!(family, Family::Cn | Family::Cnh | Family::S2n);
    // No space curve has these groups: the mirror across the axis would need a Möbius map of its own.
    let is_planar = matches!(family, Family::Cnh | Family::Dnh) && n % 2 == 0;
    let (lowest, period, heights) = match family {
        _ if is_planar => (1, n, [0, 0]),
        Family::Cn | Family::Cnv | Family::Dn => (1, n, [n, 2 * n]),
        Family::Cnh | Family::Dnh => (2, 2 * n, [n, 3 * n]),
        Family::S2n | Family::Dnd => (1, 2 * n, [n, 3 * n]),
    };
    let mut draw = |is_wanted: bool| random.integer(if is_wanted { 9 } else { 0 });
    let [mut x, mut y, mut z] = [0, 0, 0].map(constant);
    for frequency in [lowest, lowest + period, lowest - period, lowest - 2 * period] {
        let ([cosine, sine], a, b) = (wave(frequency), draw(true), draw(!has_flips));
        x = &x + &(&cosine.scale(&a) - &sine.scale(&b));
        y = &y + &(&sine.scale(&a) + &cosine.scale(&b));
    }
    for [cosine, sine] in heights.map(wave) {
        let (even, odd) = (draw(family != Family::Dn), draw(family == Family::Dn || !has_flips));
        z = &z + &(&cosine.scale(&even) + &sine.scale(&odd));
    }
    RationalCurve::new([x, y, z])
}

pub(super) fn reparametrized(curve: &RationalCurve, inner: &RatFun) -> RationalCurve {
    RationalCurve::scaled(
        curve.coordinates().each_ref().map(|x| x.compose(inner)),
        curve.weights().clone(),
    )
}

/// The curve after a random rotation, translation and Möbius map, enlarged by `scale`. A negative
/// scale mirrors it.
pub(super) fn disguised(
    random: &mut Random,
    curve: &RationalCurve,
    scale: i64,
    bits: u64,
) -> RationalCurve {
    let [w, x, y, z] = from_fn(|_| random.integer(bits));
    let two = |value: BigInt| value * 2;
    let rotation: [[BigInt; 3]; 3] = [
        [&w * &w + &x * &x - &y * &y - &z * &z, two(&x * &y - &w * &z), two(&x * &z + &w * &y)],
        [two(&x * &y + &w * &z), &w * &w - &x * &x + &y * &y - &z * &z, two(&y * &z - &w * &x)],
        [two(&x * &z - &w * &y), two(&y * &z + &w * &x), &w * &w - &x * &x - &y * &y + &z * &z],
    ];
    let factor = RatFun::constant(&ratio(scale.into(), &w * &w + &x * &x + &y * &y + &z * &z));
    let moved = rotation.map(|row| {
        let terms = row.iter().zip(curve.coordinates()).map(|(entry, x)| x.scale(entry));
        &(&terms.fold(constant(0), |sum, term| &sum + &term) * &factor)
            + &constant(random.integer(bits))
    });
    reparametrized(&RationalCurve::new(moved), &random_mobius(random, bits))
}

pub(super) fn random_mobius(random: &mut Random, bits: u64) -> RatFun {
    let draw = || RatFun::new(random.polynomial(1, bits), random.polynomial(1, bits));
    std::iter::repeat_with(draw).find(|map| map.degree() == 1).expect("endless")
}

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

fn point(curve: &RationalCurve, t: f64) -> [f64; 3] {
    let t = RatFun::constant(&BigRational::from_f64(t).expect("finite"));
    from_fn(|i| {
        let value = curve.coordinates()[i].compose(&t).as_constant().expect("a number");
        value.to_f64().expect("finite") * curve.weights()[i].to_f64().expect("finite").sqrt()
    })
}

fn approx<const N: usize>(numbers: &[Number; N]) -> [f64; N] {
    numbers.each_ref().map(Number::approx)
}

fn apply(q: &[[Number; 3]; 3], x: [f64; 3]) -> [f64; 3] {
    from_fn(|i| approx(&q[i]).iter().zip(x).map(|(entry, x)| entry * x).sum())
}

fn assert_close(a: [f64; 3], b: [f64; 3], what: &str) {
    let size = a.iter().chain(&b).fold(1.0, |size: f64, x| size.max(x.abs()));
    assert!((0..3).all(|i| (a[i] - b[i]).abs() < 1e-7 * size), "{what}: {a:?} and {b:?}");
}

/// Checks in floating point that Q is orthogonal and that scale·Q·first + b = second∘φ.
pub(super) fn assert_maps(
    [first, second]: [&RationalCurve; 2],
    scale: f64,
    (q, b, mobius): (&[[Number; 3]; 3], &[Number; 3], &[Number; 4]),
) {
    for (i, row) in q.iter().enumerate() {
        assert_close(apply(q, approx(row)), from_fn(|j| f64::from(i == j)), "Q·Qᵀ");
    }
    let [a, offset, c, d] = approx(mobius);
    assert!(d == 1.0 || (c, d) == (1.0, 0.0));
    for t in [0.317, -0.733, 1.223] {
        let image = apply(q, point(first, t));
        let image = from_fn(|i| scale * image[i] + b[i].approx());
        assert_close(image, point(second, (a * t + offset) / (c * t + d)), "the map");
    }
}

/// Analyses the curve, and checks its group and everything that is said of each symmetry.
pub(super) fn assert_group(curve: &RationalCurve, name: &str) -> Analysis {
    let analysis = analyze(curve, None);
    let group: PointGroup = name.parse().expect("a group");
    assert_eq!(analysis.group(), Some(group));
    let symmetries = analysis.symmetries();
    assert_eq!(symmetries.len(), group.order());
    assert_eq!(symmetries.iter().filter(|s| s.map.similarity.det > 0).count(), group.direct());
    let mut matrices = std::collections::HashSet::new();
    for s in symmetries {
        assert_maps(
            [analysis.curve().rounded(); 2],
            1.0,
            (&s.map.similarity.q, &s.map.similarity.b, &s.map.phi.mobius),
        );
        assert!(matrices.insert(
            s.map.similarity.q.each_ref().map(|row| approx(row).map(|x| (x * 1e5).round() as i64))
        ));
        let start = [0.3, -0.5, 0.8];
        assert_close(
            (0..s.element.order).fold(start, |x, _| apply(&s.map.similarity.q, x)),
            start,
            "the order",
        );
        assert_eq!(s.element.point.is_none(), s.element.kind == Kind::Identity);
        if let Some(point) = s.element.point.as_ref().map(approx) {
            assert_close(
                from_fn(|i| apply(&s.map.similarity.q, point)[i] + s.map.similarity.b[i].approx()),
                point,
                "the fixed point",
            );
        }
        assert_eq!(
            s.element.direction.is_none(),
            matches!(s.element.kind, Kind::Identity | Kind::Inversion)
        );
        if let Some(direction) = s.element.direction.as_ref().map(approx) {
            assert_close(
                apply(&s.map.similarity.q, start),
                turned(start, direction, s.turn(), s.map.similarity.det),
                "the turn",
            );
        }
    }
    analysis
}

/// Rodrigues' formula, with the reflection across the axis for det −1.
fn turned(x: [f64; 3], axis: [f64; 3], (parts, whole): (usize, usize), det: i8) -> [f64; 3] {
    let length = axis.iter().map(|a| a * a).sum::<f64>().sqrt();
    let axis = axis.map(|a| a / length);
    let (sine, cosine) = (std::f64::consts::TAU * parts as f64 / whole as f64).sin_cos();
    let (along, across) =
        (crate::algebra::linear::dot(&axis, &x), crate::algebra::linear::cross(&axis, &x));
    from_fn(|i| cosine * x[i] + sine * across[i] + (f64::from(det) - cosine) * along * axis[i])
}

pub(super) fn crunode() -> RationalCurve {
    RationalCurve::new(
        [&[0, 1][..], &[0, 0, 1], &[0, 0, 0, 1]].map(|num| function(num, &[1, 0, 0, 0, 1])),
    )
}

/// Its κ² and τ are even, and its speed is not.
pub(super) fn speed_check_fails() -> RationalCurve {
    polynomial_curve([
        &[0, 0, -420, -420, -210, 0, 35, 15],
        &[0, -840, -420, 0, 210, 126, 35],
        &[0, 840, 420, 140, 0, 42, 35, 15],
    ])
}

/// A curve with the group D2, whose three half-turns are conjugate over a cubic field.
pub(super) fn cubic_half_turns() -> RationalCurve {
    // The image of a conic of directions under a symmetric matrix with an irreducible cubic.
    let cone = [function(&[1, 0, -1], &[1]), function(&[0, 2], &[1]), function(&[1, 0, 1], &[1])];
    let combine =
        |row: [i64; 3]| (0..3).fold(constant(0), |sum, k| &sum + &cone[k].scale(&row[k].into()));
    let vector = [[1, 2, 0], [0, 1, 1], [3, 0, 1]].map(combine);
    let norm = crate::algebra::linear::dot(&vector, &vector);
    // Its squared directions v·vᵀ/|v|², seen through the cone's quadratic form A as v × A·v/|v|².
    let form = [[1, 0, 0], [0, 1, 0], [0, 0, -1]].map(combine);
    let adjugate = [[1, 3, -3], [-2, 1, 6], [2, -1, 1]];
    let image = adjugate
        .map(|row| (0..3).fold(constant(0), |sum, k| &sum + &form[k].scale(&row[k].into())));
    RationalCurve::new(crate::algebra::linear::cross(&vector, &image).map(|x| &x / &norm))
}
