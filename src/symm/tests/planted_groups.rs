//! Euclidean groups that are planted in curves over Q.

use super::checks::*;
use super::curves::*;
use crate::algebra::testing::Random;
use crate::algebra::{Number, RatFun};
use crate::curve::RationalCurve;
use crate::group::{Family, PointGroup};
use crate::symm::Shape;

#[test]
fn every_family_is_found_behind_a_rigid_motion_and_a_mobius_map() {
    let mut random = Random::new(20);
    for (family, fold) in families(&[1, 2, 3, 4, 5]) {
        let (curve, name) =
            (planted(&mut random, family, fold), PointGroup::new(family, fold).to_string());
        assert_group(&curve, &name);
        assert_group(&disguised(&mut random, &curve, 1, 3), &name);
    }
}

#[test]
fn plane_curves_get_the_mirror_in_their_plane() {
    let mut random = Random::new(21);
    for fold in 1..=6 {
        for (family, planar) in [(Family::Cn, Family::Cnh), (Family::Cnv, Family::Dnh)] {
            let flat = flattened(&planted(&mut random, family, fold));
            let curve = disguised(&mut random, &flat, 1, 3);
            assert!(assert_group(&curve, &PointGroup::new(planar, fold).to_string()).is_planar());
        }
    }
}

#[test]
fn square_roots_on_the_axes_keep_or_break_symmetries() {
    let curve = planted(&mut Random::new(22), Family::Dnd, 4);
    for (weights, name) in [([1, 1, 7], "D4d"), ([3, 3, 2], "D4d"), ([2, 3, 5], "C2v")] {
        assert_group(&weighted(&curve, weights), name);
    }
}

#[test]
fn an_improper_parametrization_is_made_proper() {
    let mut random = Random::new(23);
    for degree in 2..=4 {
        let inner = RatFun::new(random.polynomial(degree, 6), random.polynomial(degree, 6));
        let analysis = assert_group(&reparametrized(&rational(CRUNODE), &inner), "C2v");
        assert_eq!((analysis.tracing_index(), analysis.degree()), (degree, 4));
    }
}

#[test]
fn curves_that_are_similar_to_themselves_over_c_have_only_their_isometries() {
    assert_group(&rational("t, t^4, 0"), "C2v");
    assert_group(&rational("t, t^5, 0"), "C2h");
    assert_group(&rational("t, 1/t"), "D2h");
}

#[test]
fn three_half_turns_may_be_conjugate_over_a_cubic_field() {
    let analysis = assert_group(&cubic_half_turns(), "D2");
    assert!(analysis.symmetries()[1..].iter().all(|s| s.map.phi.xi.degree() == 3));
}

#[test]
fn large_groups_are_written_with_cosines_and_closed_forms() {
    let analysis = assert_group(&crown(10), "D10d");
    let entries = analysis.symmetries().iter().flat_map(|s| s.matrix().as_flattened());
    let entries: Vec<_> = entries.map(Number::to_string).collect();
    for wanted in ["(1 + sqrt(5))/4", "sin(pi/5)", "cos((pi - atan(24/7))/10)"] {
        assert!(entries.iter().any(|entry| entry == wanted), "{wanted} in {entries:?}");
    }
    assert!(entries.iter().all(|entry| entry != "cos(pi/5)" && entry.len() < 40));
}

#[test]
fn points_lines_and_circles_are_described() {
    let texts =
        |numbers: &[Number]| numbers.iter().map(Number::to_string).collect::<Vec<_>>().join(", ");
    let describe = |curve: RationalCurve| match analyze(&curve).shape() {
        Shape::Point { at } => texts(at),
        Shape::Line { point, direction } => format!("{}; {}", texts(point), texts(direction)),
        Shape::Circle { centre, radius, axis } => {
            format!("{}; {radius}; {}", texts(centre), texts(axis))
        }
        Shape::General(group) => group.to_string(),
    };
    assert_eq!(describe(rational("1, 2, 0")), "1, 2, 0");
    assert_eq!(describe(rational("-2t^2, 2t^2 + 2, 5")), "1, 1, 5; 1, -1, 0");
    let [cosine, sine] = wave(2);
    let circle = RationalCurve::new([&cosine + &constant(1), sine.clone(), sine]);
    assert_eq!(describe(weighted(&circle, [2, 1, 1])), "sqrt(2), 0, 0; sqrt(2); 0, 1, -1");
    assert_eq!(describe(circle), "D2h");
}

#[test]
fn a_curve_that_is_traced_several_times_gets_maps_in_its_own_angle() {
    let cases = [
        ("cos(3t) cos(t), cos(3t) sin(t)", "theta + pi/3"),
        ("cos(5t) cos(t), cos(5t) sin(t)", "2*pi/5 - theta"),
    ];
    for (text, wanted) in cases {
        let analysis = analysis_of(text);
        let maps = analysis.symmetries().iter().filter_map(|s| s.map.phi.input_map.as_ref());
        let maps: Vec<_> = maps.map(ToString::to_string).collect();
        assert_eq!((analysis.tracing_index(), analysis.has_input_maps()), (2, true));
        assert!(maps.iter().any(|map| map == wanted), "{maps:?}");
    }
}
