use std::sync::Arc;

use num_bigint::BigInt;

use super::analyze;
use super::curves::*;
use super::planted_groups::FAMILIES;
use crate::algebra::testing::Random;
use crate::algebra::{RatFun, ZPoly};
use crate::curve::RationalCurve;
use crate::group::Family;
use crate::symm::compare::{Alike, Difference};
use crate::symm::{Classifier, Comparison, Shape, compare};

/// Compares two curves, and checks the scale and every map.
fn assert_alike(first: &RationalCurve, second: &RationalCurve, scale: &str) -> Alike {
    let (first, second) = (analyze(first, None), analyze(second, None));
    let alike = match compare(&first, &second) {
        Comparison::Alike(alike) => alike,
        other => panic!("{other:?}"),
    };
    assert_eq!(alike.scale().to_string(), scale);
    assert_eq!(alike.maps().len(), first.group().map_or(1, |group| group.order()));
    for map in alike.maps() {
        assert_maps(
            [first.curve().rounded(), second.curve().rounded()],
            map.similarity.scale.approx(),
            (&map.similarity.q, &map.similarity.b, &map.phi.mobius),
        );
    }
    alike
}

fn difference(first: &RationalCurve, second: &RationalCurve) -> Option<Difference> {
    match compare(&analyze(first, None), &analyze(second, None)) {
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
    for (family, fold) in
        FAMILIES.iter().flat_map(|&family| (1..=3).map(move |fold| (family, fold)))
    {
        let curve = planted(&mut random, family, fold);
        let scale = [1, -1, 3, -2][random.below(4) as usize];
        let alike = assert_alike(
            &curve,
            &disguised(&mut random, &curve, scale, 2),
            &scale.abs().to_string(),
        );
        let mirror_only = alike.maps().iter().all(|map| map.similarity.det < 0);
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
        polynomial_curve([&[0, 3, 0, -1], &[0, 0, 3], &[0, 3, 0, 1]]),
        polynomial_curve([&[0, 1], &[0, 0, 1], &[]]),
        polynomial_curve([&[0, 1, 1], &[0, 0, 0, 2, 1], &[]]),
        polynomial_curve([&[0, 1], &[0, 0, 0, 0, 1], &[1]]),
        polynomial_curve([&[0, 1], &[0, 0, 1], &[0, 0, 0, 0, 0, 0, 0, 0, 1]]),
        speed_check_fails(),
        RationalCurve::new([function(&[0, 1], &[1]), function(&[1], &[0, 1]), constant(0)]),
        RationalCurve::new([cosine.pow(3), sine.pow(3), constant(2)]),
        RationalCurve::new([cosine, sine, constant(1)]),
        polynomial_curve([&[1, 2], &[0, 3], &[5]]),
    ];
    for curve in curves {
        let is_line = matches!(analyze(&curve, None).shape(), Shape::Line { .. });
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
    let parabola = polynomial_curve([&[0, 1], &[0, 0, 1], &[]]);
    assert_alike(&parabola, &polynomial_curve([&[0, 1, 1], &[0, 1, -1], &[]]), "sqrt(2)");
    let enlarged =
        RationalCurve::scaled(crunode().coordinates().clone(), [3, 3, 3].map(Into::into));
    assert_alike(&crunode(), &enlarged, "sqrt(3)");

    // y = x⁴ and y = 2x⁴ differ by the cube root of 2.
    let quartic = |factor| polynomial_curve([&[0, 1], &[0, 0, 0, 0, factor], &[1]]);
    let alike = assert_alike(&quartic(2), &quartic(1), "2^(1/3)");
    assert!(
        alike
            .maps()
            .iter()
            .flat_map(|map| map.similarity.q.iter().flatten())
            .all(|q| q.as_rational().is_some())
    );
    // xy = 1 and x(x + y) − y(y − x) = 1 differ by a fourth root.
    let hyperbola =
        RationalCurve::new([function(&[0, 1], &[1]), function(&[1], &[0, 1]), constant(0)]);
    let turned = RationalCurve::new([
        function(&[1, 0, 1], &[1, 2, -1]),
        function(&[0, 2, 2], &[1, 2, -1]),
        constant(0),
    ]);
    assert_alike(&hyperbola, &turned, "(1/8)^(1/4)");
}

#[test]
fn a_power_with_many_complex_similarities_is_recovered() {
    let power = |factor| {
        let mut y = [0; 21];
        y[20] = factor;
        polynomial_curve([&[0, 1], &y, &[]])
    };
    let hidden = |curve: RationalCurve| {
        let inner = function(&[1, 2], &[-3, 1]);
        RationalCurve::new(
            curve.coordinates().each_ref().map(|coordinate| coordinate.compose(&inner)),
        )
    };
    assert_alike(&power(1), &hidden(power(1)), "1");
    assert_alike(&power(2), &hidden(power(1)), "2^(1/19)");
}

#[test]
fn main_axes_may_lie_in_different_fields() {
    let [x, y, _] = planted(&mut Random::new(52), Family::Cnv, 3).coordinates().clone();
    let flat = RationalCurve::new([x.clone(), y.clone(), constant(0)]);
    // In the parameter √3·t, x is rational and y is √3 times a rational function.
    let rescale = |f: &RatFun| {
        let part = |p: &ZPoly| {
            ZPoly::new(
                p.coeffs().iter().zip(0..).map(|(c, k)| c * BigInt::from(3).pow(k / 2)).collect(),
            )
        };
        RatFun::new(part(f.num()), part(f.den()))
    };
    let (x, y) = (rescale(&x), rescale(&y));
    assert_alike(
        &flat,
        &RationalCurve::new([
            &x + &y.scale(&3.into()),
            &x - &y.scale(&3.into()),
            x.scale(&(-2).into()),
        ]),
        "sqrt(6)",
    );
}

#[test]
fn the_cheapest_invariant_is_named() {
    let cubic = polynomial_curve([&[0, 1], &[0, 0, 1], &[0, 0, 0, 1]]);
    let others = [
        polynomial_curve([&[0, 1], &[], &[]]),
        polynomial_curve([&[0, 1], &[0, 0, 1], &[]]),
        crunode(),
        RationalCurve::new([
            function(&[0, 1], &[1]),
            function(&[1], &[1, -1]),
            function(&[-1, 1], &[0, 1]),
        ]),
    ];
    let named = others.map(|other| difference(&cubic, &other).expect("they differ").to_string());
    let expected = ["kind of curve", "only the second lies in a plane", "3 and 4", "C2 and D3"];
    assert!(named.iter().zip(expected).all(|(text, part)| text.contains(part)), "{named:?}");
}

#[test]
fn a_library_falls_into_its_classes() {
    let mut random = Random::new(53);
    let mut originals: Vec<_> =
        FAMILIES.iter().flat_map(|&f| [1, 1, 3, 3].map(|n| planted(&mut random, f, n))).collect();
    originals.extend(
        [3, 3, 5, 5].map(|degree| {
            RationalCurve::new([(); 3].map(|()| random.polynomial(degree, 6).into()))
        }),
    );
    originals.extend([1, 2].map(|k| polynomial_curve([&[0, 1], &[0, 0, 1], &[0, 0, 0, k]])));
    let mut classifier = Classifier::default();
    let mut add = |curve: &RationalCurve| {
        classifier.add(Arc::new(analyze(curve, None))).map(|(first, _)| first)
    };
    assert!(originals.iter().all(|curve| add(curve).is_none()));
    for (index, curve) in originals.iter().enumerate() {
        assert_eq!(add(&disguised(&mut random, curve, -2, 2)), Some(index));
    }
}
