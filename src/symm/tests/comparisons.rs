//! Similarities between curves over Q.

use std::sync::Arc;

use num_bigint::BigInt;

use super::checks::*;
use super::curves::*;
use crate::algebra::testing::Random;
use crate::algebra::{RatFun, ZPoly};
use crate::curve::RationalCurve;
use crate::group::Family;
use crate::symm::compare::difference::Difference;
use crate::symm::{Classifier, Comparison, Map, Shape, compare};

/// Compares two curves, checks the scale and every map, and returns the maps.
fn assert_alike(first: &RationalCurve, second: &RationalCurve, scale: &str) -> Vec<Map> {
    let (first, second) = (analyze(first), analyze(second));
    let alike = match compare(&first, &second) {
        Comparison::Alike(alike) => alike,
        other => panic!("{other:?}"),
    };
    assert_eq!(alike.scale().to_string(), scale);
    assert_eq!(alike.maps().len(), first.group().map_or(1, |group| group.order()));
    alike.maps().iter().for_each(|map| assert_map([&first, &second], map));
    alike.maps().to_vec()
}

fn difference(first: &RationalCurve, second: &RationalCurve) -> Option<Difference> {
    match compare(&analyze(first), &analyze(second)) {
        Comparison::Different(difference) => Some(difference),
        _ => None,
    }
}

/// The curve, changed by about 10⁻³⁰ in a way that keeps its group.
fn disturbed(curve: &RationalCurve) -> RationalCurve {
    let [x, y, z] = curve.coordinates().clone();
    let bump = |f: &RatFun| f / &constant(BigInt::from(10).pow(30));
    if z.degree() > 0 {
        return RationalCurve::new([x, y, &z + &bump(&z)]);
    }
    let [cosine, sine] = wave(1);
    RationalCurve::new([&x + &bump(&cosine), &y + &bump(&sine), z])
}

#[test]
fn a_hidden_copy_is_recovered_and_a_disturbed_one_is_not() {
    let mut random = Random::new(50);
    for (family, fold) in families(&[1, 2, 3]) {
        let curve = planted(&mut random, family, fold);
        let scale = [1, -1, 3, -2][random.below(4) as usize];
        let copy = disguised(&mut random, &curve, scale, 2);
        let maps = assert_alike(&curve, &copy, &scale.abs().to_string());
        let mirror_only = maps.iter().all(|map| map.similarity.det < 0);
        assert_eq!(mirror_only, scale < 0 && matches!(family, Family::Cn | Family::Dn));
        let near_copy = disguised(&mut random, &disturbed(&curve), scale, 2);
        assert!(matches!(difference(&curve, &near_copy), Some(Difference::Signature { .. })));
    }
}

#[test]
fn special_curves_are_recovered() {
    let mut random = Random::new(51);
    let [cosine, sine] = wave(1);
    let curves = [
        rational("-t^3 + 3t, 3t^2, t^3 + 3t"),
        rational("t, t^2, 0"),
        rational("t^2 + t, t^4 + 2t^3, 0"),
        rational("t, t^4, 1"),
        rational("t, t^2, t^8"),
        rational(SPEED_CHECK_FAILS),
        rational("t, 1/t"),
        RationalCurve::new([cosine.pow(3), sine.pow(3), constant(2)]),
        RationalCurve::new([cosine, sine, constant(1)]),
        rational("2t + 1, 3t, 5"),
    ];
    for curve in curves {
        let is_line = matches!(analyze(&curve).shape(), Shape::Line { .. });
        let scale = if is_line { "1" } else { "2" };
        let copies = [1, 2].map(|scale| disguised(&mut random, &curve, scale, 2));
        assert_alike(&curve, &copies[1], scale);
        assert_alike(&copies[0], &copies[1], scale);
    }
}

#[test]
fn irrational_maps_and_scales_are_exact() {
    let [x, y, _] = crown(5).coordinates().clone();
    assert_alike(&RationalCurve::new([x, y, wave(5)[0].scale(&5.into())]), &crown(5), "1");
    let parabola = rational("t, t^2, 0");
    assert_alike(&parabola, &rational("t^2 + t, -t^2 + t, 0"), "sqrt(2)");
    let enlarged = weighted(&rational(CRUNODE), [3, 3, 3]);
    assert_alike(&rational(CRUNODE), &enlarged, "sqrt(3)");

    // y = x⁴ and y = 2x⁴ differ by the cube root of 2.
    let maps = assert_alike(&rational("t, 2t^4, 1"), &rational("t, t^4, 1"), "2^(1/3)");
    assert!(
        maps.iter()
            .flat_map(|map| map.similarity.q.as_flattened())
            .all(|q| q.as_rational().is_some())
    );
    // xy = 1 and x(x + y) − y(y − x) = 1 differ by a fourth root.
    let turned = rational("(1 + t^2)/(1 + 2t - t^2), (2t + 2t^2)/(1 + 2t - t^2)");
    assert_alike(&rational("t, 1/t"), &turned, "(1/8)^(1/4)");
}

#[test]
fn a_power_with_many_complex_similarities_is_recovered() {
    let hidden = reparametrized(&rational("t, t^20"), &function(&[1, 2], &[-3, 1]));
    assert_alike(&rational("t, t^20"), &hidden, "1");
    assert_alike(&rational("t, 2t^20"), &hidden, "2^(1/19)");
}

#[test]
fn main_axes_may_lie_in_different_fields() {
    let flat = flattened(&planted(&mut Random::new(52), Family::Cnv, 3));
    // In the parameter √3·t, x is rational and y is √3 times a rational function.
    let rescale = |f: &RatFun| {
        let part = |p: &ZPoly| {
            ZPoly::new(
                p.coeffs().iter().zip(0..).map(|(c, k)| c * BigInt::from(3).pow(k / 2)).collect(),
            )
        };
        RatFun::new(part(f.num()), part(f.den()))
    };
    let [x, y] = [0, 1].map(|axis| rescale(&flat.coordinates()[axis]));
    let y = y.scale(&3.into());
    let tilted = RationalCurve::new([&x + &y, &x - &y, x.scale(&(-2).into())]);
    assert_alike(&flat, &tilted, "sqrt(6)");
}

#[test]
fn the_cheapest_invariant_is_named() {
    let cubic = rational("t, t^2, t^3");
    let others = ["t, 0", "t, t^2", CRUNODE, "t, 1/(1 - t), (t - 1)/t"].map(rational);
    let named = others.map(|other| difference(&cubic, &other).expect("they differ").to_string());
    let expected = ["kind of curve", "only the second lies in a plane", "3 and 4", "C2 and D3"];
    assert!(named.iter().zip(expected).all(|(text, part)| text.contains(part)), "{named:?}");
}

#[test]
fn a_library_falls_into_its_classes() {
    let mut random = Random::new(53);
    let mut originals: Vec<_> =
        families(&[1, 1, 3, 3]).into_iter().map(|(f, n)| planted(&mut random, f, n)).collect();
    originals.extend(
        [3, 3, 5, 5].map(|degree| {
            RationalCurve::new([(); 3].map(|()| random.polynomial(degree, 6).into()))
        }),
    );
    originals.extend([1, 2].map(|k| rational(&format!("t, t^2, {k}t^3"))));
    let mut classifier = Classifier::default();
    let mut add =
        |curve: &RationalCurve| classifier.add(Arc::new(analyze(curve))).map(|(first, _)| first);
    assert!(originals.iter().all(|curve| add(curve).is_none()));
    for (index, curve) in originals.iter().enumerate() {
        assert_eq!(add(&disguised(&mut random, curve, -2, 2)), Some(index));
    }
}
