//! Curves with known symmetries, and ways to disguise them.

use std::array::from_fn;

use num_bigint::BigInt;

use crate::algebra::linear::{cross, dot};
use crate::algebra::testing::Random;
use crate::algebra::{RatFun, ZPoly, ratio};
use crate::curve::{Curve, RationalCurve};
use crate::group::Family;
use crate::symm::{self, Analysis, Steps, trace};

pub(in crate::symm) const CRUNODE: &str = "t/(t^4 + 1), t^2/(t^4 + 1), t^3/(t^4 + 1)";

/// Its κ² and τ are even, and its speed is not.
pub(in crate::symm) const SPEED_CHECK_FAILS: &str = "15t^7 + 35t^6 - 210t^4 - 420t^3 - 420t^2, \
    35t^6 + 126t^5 + 210t^4 - 420t^2 - 840t, 15t^7 + 35t^6 + 42t^5 + 140t^3 + 420t^2 + 840t";

const FAMILIES: [Family; 7] =
    [Family::Cn, Family::Cnh, Family::Cnv, Family::S2n, Family::Dn, Family::Dnh, Family::Dnd];

/// Each family with each of the `folds`.
pub(super) fn families(folds: &[usize]) -> Vec<(Family, usize)> {
    FAMILIES.iter().flat_map(|&family| folds.iter().map(move |&fold| (family, fold))).collect()
}

pub(super) fn rational(text: &str) -> RationalCurve {
    text.parse::<Curve>().expect("a curve").as_rational().expect("over Q").clone()
}

pub(super) fn analyze(curve: &RationalCurve) -> Analysis {
    symm::analyze(&curve.clone().into(), None)
}

pub(in crate::symm) fn analysis_of(text: &str) -> Analysis {
    symm::analyze(&text.parse().expect("a curve"), None)
}

pub(in crate::symm) fn all_steps(analysis: &Analysis) -> Steps {
    trace(analysis, None, &mut |_| ()).expect("any t0 will do")
}

/// The curve with its coordinates multiplied by the square roots of the `weights`.
pub(super) fn weighted(curve: &RationalCurve, weights: [u8; 3]) -> RationalCurve {
    RationalCurve::scaled(curve.coordinates().clone(), weights.map(Into::into))
}

/// The projection on the plane z = 0.
pub(super) fn flattened(curve: &RationalCurve) -> RationalCurve {
    let [x, y, _] = curve.coordinates().clone();
    RationalCurve::new([x, y, constant(0)])
}

pub(super) fn function(num: &[i64], den: &[i64]) -> RatFun {
    RatFun::new(ZPoly::from_small(num), ZPoly::from_small(den))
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
    // No space curve has these groups: the mirror across the axis would need its own Möbius map.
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

/// A curve with the group D2, whose three half-turns are conjugate over a cubic field.
pub(super) fn cubic_half_turns() -> RationalCurve {
    // The image of a conic of directions under a symmetric matrix with an irreducible cubic.
    let cone = [function(&[1, 0, -1], &[1]), function(&[0, 2], &[1]), function(&[1, 0, 1], &[1])];
    let combine =
        |row: [i64; 3]| (0..3).fold(constant(0), |sum, k| &sum + &cone[k].scale(&row[k].into()));
    let vector = [[1, 2, 0], [0, 1, 1], [3, 0, 1]].map(combine);
    let norm = dot(&vector, &vector);
    // Its squared directions v·vᵀ/|v|², seen through the cone's quadratic form A as v × A·v/|v|².
    let form = [[1, 0, 0], [0, 1, 0], [0, 0, -1]].map(combine);
    let adjugate = [[1, 3, -3], [-2, 1, 6], [2, -1, 1]];
    let image = adjugate
        .map(|row| (0..3).fold(constant(0), |sum, k| &sum + &form[k].scale(&row[k].into())));
    RationalCurve::new(cross(&vector, &image).map(|x| &x / &norm))
}
