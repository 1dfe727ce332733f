//! Affine and projective groups, hidden by random maps of their geometry.

use std::array::from_fn;
use std::sync::Arc;

use num_bigint::BigInt;

use super::checks::*;
use super::curves::*;
use crate::algebra::linear::{dot, duals_4};
use crate::algebra::testing::Random;
use crate::algebra::{Ball, RatFun, ZPoly, ratio};
use crate::curve::RationalCurve;
use crate::group::Geometry::{self, Affine, Projective};
use crate::group::{Family, ProjectiveGroup};
use crate::symm::{Analysis, Classifier, Collineation, Comparison, compare_in};

/// The curve after a random map of the geometry and a random change of parameter.
fn hidden(random: &mut Random, curve: &RationalCurve, geometry: Geometry) -> RationalCurve {
    let mut draw = || -> [[BigInt; 4]; 4] {
        let is_free = |i: usize, j: usize| geometry == Projective || i < 3 || j == 3;
        from_fn(|i| from_fn(|j| random.integer(if is_free(i, j) { 2 } else { 0 })))
    };
    let is_regular = |matrix: &_| dot(&duals_4(matrix)[0], &matrix[0]) != BigInt::ZERO;
    let matrix = std::iter::repeat_with(&mut draw).find(is_regular).expect("endless");
    let forms = curve.homogeneous().all().map(ZPoly::clone);
    let [x, y, z, w] = matrix.map(|row| dot(&row.map(ZPoly::constant), &forms));
    let moved = RationalCurve::new([x, y, z].map(|num| RatFun::new(num, w.clone())));
    reparametrized(&moved, &random_mobius(random, 2))
}

/// Checks by intervals that matrix·(first(t), 1) is a multiple of (second(φ(t)), 1), and not 0.
fn assert_collineation(curves: [&Analysis; 2], map: &Collineation) {
    const BITS: u64 = 400;
    let [first, second] = curves.map(|analysis| analysis.curve().rounded());
    let matrix = map.matrix.each_ref().map(|row| row.each_ref().map(|entry| entry.ball(BITS)));
    for t in [ratio(317.into(), 1000.into()), ratio((-9).into(), 7.into())] {
        let t = Ball::rational(&t, BITS);
        let point = homogeneous_ball(first, &t);
        let image = matrix.each_ref().map(|row| ball_dot(row, &point));
        let wanted = homogeneous_ball(second, &mobius_ball(&map.phi.mobius, &t));
        assert!(image[3].sign().is_some());
        for (entry, wanted_entry) in image.iter().zip(&wanted) {
            assert_vanishes(&entry.times(&wanted[3]).minus(&wanted_entry.times(&image[3])), 100);
        }
    }
}

/// Checks the group and each of its maps, and returns how many are isometries.
fn assert_collineations(curve: &RationalCurve, geometry: Geometry, name: &str) -> usize {
    let analysis = analyze(curve);
    let (group, maps) = (analysis.projective_group(geometry), analysis.collineations(geometry));
    assert_eq!((group.to_string().as_str(), maps.len()), (name, group.order().unwrap_or(0)));
    for map in maps {
        assert_collineation([&analysis; 2], map);
        let start = Ball::rational(&ratio(3.into(), 11.into()), 400);
        let orbit =
            std::iter::successors(Some(start.clone()), |t| Some(mobius_ball(&map.phi.mobius, t)));
        let period = orbit.skip(1).position(|t| t.minus(&start).sign().is_none());
        assert_eq!(period.map(|steps| steps + 1), map.order);
    }
    maps.iter().filter(|map| map.isometry.is_some()).count()
}

fn assert_equivalent(curves: [&RationalCurve; 2], geometry: Geometry) {
    let [first, second] = curves.map(analyze);
    let comparison = compare_in(&first, &second, geometry);
    let Comparison::Equivalent(found) = &comparison else { panic!("{comparison:?}") };
    let order = first.projective_group(geometry).order();
    assert_eq!(
        (found.maps().len(), found.infinitely_many()),
        (order.unwrap_or(1), order.is_none())
    );
    found.maps().iter().for_each(|map| assert_collineation([&first, &second], map));
}

#[test]
fn planted_groups_are_recovered_behind_maps_of_their_geometry() {
    let mut random = Random::new(60);
    for (fold, geometry) in (2..=4).flat_map(|fold| [(fold, Affine), (fold, Projective)]) {
        for family in [Family::Cn, Family::Dn] {
            let name = ProjectiveGroup::finite(fold, family == Family::Dn).to_string();
            let mut curve = planted(&mut random, family, fold);
            if random.below(2) == 0 {
                curve = flattened(&curve);
            }
            let copy = hidden(&mut random, &curve, geometry);
            let isometries = assert_collineations(&curve, geometry, &name);
            assert_eq!(isometries, fold * (1 + usize::from(family == Family::Dn)));
            assert!(assert_collineations(&copy, geometry, &name) <= isometries);
            assert_equivalent([&curve, &copy], geometry);
        }
    }
}

#[test]
fn only_real_maps_are_counted() {
    let mut random = Random::new(61);
    let cases = [
        // A cubic has six complex symmetries, which are all real if its double point is isolated.
        (rational("t^2 - 1, t^3 - t, 0"), "Z2", "Z2"),
        (rational("t^2 + 1, t^3 + t, 0"), "Z2", "Dih3"),
        (rational("t, t^4, t^7 + t^10"), "Z1", "Z1"),
        (rational("t, t^3, t^5 + t^7"), "Z2", "Z2"),
        (rational("t, t^27 + t^53, 0"), "Z2", "Z2"),
        (rational(CRUNODE), "Dih2", "Dih2"),
    ];
    for (curve, affine, projective) in cases {
        for (geometry, name) in [(Affine, affine), (Projective, projective)] {
            assert_collineations(&curve, geometry, name);
            if curve.degree() < 20 {
                let copy = hidden(&mut random, &curve, geometry);
                assert_collineations(&copy, geometry, name);
                assert_equivalent([&copy, &curve], geometry);
            }
        }
    }
}

#[test]
fn monomial_curves_get_their_dimension_and_form() {
    let ([cosine, sine], [double_cosine, double_sine]) = (wave(1), wave(2));
    let circular = [&sine / &cosine, &double_cosine / &cosine, &double_sine / &cosine];
    let cases = [
        (rational("t, 0, 0"), Affine, "2 (t)"),
        (rational("t, 0, 0"), Projective, "3 (t)"),
        (rational("t, t^2, 0"), Affine, "2 (t, t^2)"),
        (rational("t/(t^2 - 2), 1/(t^2 - 2)"), Affine, "1 (t, 1/t)"),
        (RationalCurve::new([cosine.clone(), sine.clone(), cosine]), Affine, "1 (cos(t), sin(t))"),
        (rational("t, t^2, t^3"), Affine, "2 (t, t^2, t^3)"),
        (rational("t, t^2, t^3"), Projective, "3 (t, t^2, t^3)"),
        (rational("t^2, t^3, 0"), Affine, "1 (t^2, t^3)"),
        (rational("t^2, t^3, 0"), Projective, "1 (t, t^3)"),
        (rational("t, t^2, t^3 + t^4"), Affine, "1 (t, t^2, t^4)"),
        (rational("t^2, t^5, t^6"), Projective, "1 (t, t^4, t^6)"),
        (
            RationalCurve::new(circular),
            Projective,
            "1 (sin(t)/cos(t), cos(2*t)/cos(t), sin(2*t)/cos(t))",
        ),
    ];
    let mut random = Random::new(62);
    for (curve, geometry, expected) in cases {
        let copy = hidden(&mut random, &curve, geometry);
        for either in [&curve, &copy] {
            let analysis = analyze(either);
            let ProjectiveGroup::Continuous(monomial) = analysis.projective_group(geometry) else {
                panic!("{expected} has a finite group");
            };
            assert_eq!(format!("{} {monomial}", monomial.dimension), expected);
        }
        assert_equivalent([&curve, &copy], geometry);
    }
}

#[test]
fn a_library_falls_into_the_classes_of_each_geometry() {
    let mut random = Random::new(63);
    let mut originals = Vec::from_iter([1, 1, 3, 3].map(|n| planted(&mut random, Family::Dn, n)));
    originals.extend([rational("t, t^2, t^5"), rational("t, t^4, t^5")]);
    for geometry in [Affine, Projective] {
        let mut classifier = Classifier::new(geometry);
        let mut add = |curve: &RationalCurve| {
            classifier.add(Arc::new(analyze(curve))).map(|(first, _)| first)
        };
        assert!(originals.iter().all(|curve| add(curve).is_none()));
        for (index, curve) in originals.iter().enumerate() {
            assert_eq!(add(&hidden(&mut random, curve, geometry)), Some(index));
        }
        let in_perspective = add(&hidden(&mut random, &originals[0], Projective));
        assert_eq!(in_perspective, (geometry == Projective).then_some(0));
    }
}
