//! The ways in which a measurement could come to depend on more than the curve.

use std::f64::consts::PI;

use super::*;
use crate::curve::path::Spline;
use crate::curve::path::tests::Plain;
use crate::measure::MeasuredShape;

fn flat(points: &[[f64; 2]]) -> Vec<DVec3> {
    points.iter().map(|&[x, y]| DVec3::new(x, y, 0.0)).collect()
}

fn group(points: &[DVec3], tolerance: f64) -> String {
    let found = measured(points, tolerance);
    assert_honest(&found, points);
    found.rung().name()
}

fn formula(range: [f64; 2], curve: impl Fn(f64) -> DVec3) -> Measurement {
    measure(&Path::of_formula(&Plain(curve), range).expect("a path"), 1e-10)
}

#[test]
fn the_samples_need_no_symmetry_of_their_own() {
    for (count, phase, unevenness) in [(120, 0.013, 0.0), (121, 0.0, 0.0), (200, 1.0, 0.5)] {
        let points = sampled(count, 1.0, |u| trefoil(u + phase + unevenness * u.sin()));
        assert_eq!(group(&points, 0.002), "D3");
    }
}

#[test]
fn noise_that_multiplies_the_length_of_one_half_hides_nothing() {
    let points = sampled(4000, 1.0, |u| trefoil(u + 0.9 * u.sin()));
    let points = shaken(&points, 0.003 * diameter(&points), &mut Random::new(1));
    assert_eq!(measured(&points, 0.012).rung().name(), "D3");
}

#[test]
fn a_curve_is_measured_once_however_often_it_is_traced() {
    let flower = |u: f64| polar(u, 1.0 + 0.2 * (3.0 * u).cos());
    for to in [6.3, 9.0, 4.0 * PI] {
        let found = formula([0.3, 0.3 + to], flower);
        assert_eq!((found.rung().name().as_str(), found.is_closed()), ("D3h", true), "to {to}");
    }
    for range in [[0.0, 2.0 * PI], [0.4, 5.0]] {
        let found = formula(range, |t| DVec3::new(t.sin(), t.sin().powi(2).exp(), 0.0));
        assert_eq!((found.rung().name().as_str(), found.is_closed()), ("C2v", false), "{range:?}");
    }
    let noisy = shaken(&sampled(211, 2.4, trefoil), 0.002, &mut Random::new(2));
    assert_eq!(group(&noisy, 0.003), "D3");
}

#[test]
fn a_figure_has_its_symmetry_in_whatever_order_it_is_drawn() {
    let tee = flat(&[[-1.0, 0.0], [1.0, 0.0], [0.0, 0.0], [0.0, -3.0]]);
    let cross = flat(&[[-1.0, 0.0], [1.0, 0.0], [0.0, 0.0], [0.0, 1.0], [0.0, -1.0]]);
    let house = [[0, 0], [2, 0], [2, 2], [0, 2], [0, 0], [2, 2], [1, 3], [0, 2], [2, 0]];
    let house = flat(&house.map(|corner| corner.map(f64::from)));
    let spokes =
        [0, 2, 1, 4, 3].map(|i| [polar(0.3 + TAU * f64::from(i) / 5.0, 1.0), DVec3::ZERO]).concat();
    let found = [tee, cross, house, spokes].map(|points| group(&points, 1e-9));
    assert_eq!(found, ["C2v", "D4h", "C2v", "D5h"]);
}

#[test]
fn large_folds_are_found_even_in_faint_teeth() {
    let mut random = Random::new(3);
    for (teeth, depth, shake) in [(13, 0.1, 1e-3), (60, 0.01, 0.0), (31, 1e-6, 0.0)] {
        let gear = sampled(4 * teeth, 1.0, |u| polar(u, 1.0 + depth * (teeth as f64 * u).cos()));
        let gear = mapped(&shaken(&gear, shake, &mut random), similarity(&mut random));
        assert_eq!(group(&gear, 2.0 * shake + 1e-9), format!("D{teeth}h"));
    }
}

#[test]
fn the_ladder_climbs_from_what_a_curve_is_to_what_it_nearly_is() {
    let oblong = flat(&[[0.0, 0.0], [1.03, 0.0], [1.03, 1.0], [0.0, 1.0], [0.0, 0.0]]);
    let found = measured(&oblong, 0.001);
    assert_eq!(names(&found), ["Cs", "D2h", "D4h"]);
    assert_eq!(found.ladder()[0].deviation, 0.0);
    let expected = 0.015 / 1.03_f64.hypot(1.0);
    assert!((1.0..1.02).contains(&(found.ladder()[2].deviation / expected)));
    assert!(found.with_tolerance(0.02).centre().abs_diff_eq(DVec3::new(0.515, 0.5, 0.0), 1e-12));

    // Every turn nearly keeps an ellipse, but only because it is nearly a circle.
    let found = formula([0.0, TAU], |u| DVec3::new(1.02 * u.cos(), u.sin(), 0.0));
    assert_eq!(names(&found), ["Cs", "D2h", "circle"]);
    assert!((1.0..1.05).contains(&(found.ladder()[2].deviation / (0.02 / 2.04))));
    assert!((found.diameter() - 2.04).abs() < 1e-10);
}

#[test]
fn a_symmetric_flaw_leaves_its_own_symmetry() {
    let radius = |i: usize| [1.0, 0.7][i % 2] + if i == 10 { 0.01 } else { 0.0 };
    let star: Vec<_> = (0..=34).map(|i| polar(TAU * i as f64 / 34.0, radius(i))).collect();
    let found = measured(&star, 0.01);
    assert_eq!([found.with_tolerance(1e-9).rung().name(), found.rung().name()], ["C2v", "D17h"]);
}

#[test]
fn nearly_a_circle_a_line_or_flat_is_an_answer() {
    let mut random = Random::new(4);
    let ring = shaken(&sampled(150, 1.0, |u| polar(u, 3.0) + DVec3::X), 0.001, &mut random);
    let MeasuredShape::Circle { centre, normal, radius } = measured(&ring, 0.001).rung().shape
    else {
        panic!("no circle")
    };
    assert!(centre.distance(DVec3::X).max((radius - 3.0).abs()).max(1.0 - normal.z.abs()) < 0.001);
    assert_eq!(group(&sampled(100, 0.99, |u| polar(u, 1.0)), 0.001), "C2v");

    let rod = shaken(&sampled(50, 1.0, |u| DVec3::new(u, 2.0 * u, 1.0)), 0.003, &mut random);
    assert_eq!(group(&rod, 0.001), "line");

    let spiral = shaken(&sampled(200, 1.5, |u| polar(u, u)), 0.004, &mut random);
    let found = measured(&spiral, 0.001);
    assert_eq!(found.rung().name(), "Cs");
    assert!(found.plane().is_some_and(|normal| normal.z.abs() > 0.9999));
    assert_eq!(found.with_tolerance(1e-5).plane(), None);
}

#[test]
fn a_deviation_covers_what_a_spline_does_between_its_knots() {
    let mut random = Random::new(5);
    for degree in [2, 7] {
        let points = shaken(&sampled(12, 1.0, trefoil)[..12], 0.02, &mut random);
        let weights = Some((0..12).map(|_| 1.0 + 0.01 * signed(&mut random)).collect());
        let path = Path::spline(&Spline { degree, points, weights, knots: None, closed: true });
        let found = measure(&path.expect("a spline"), 0.02);
        let outline = found.path().outline(1e-4);
        assert_eq!(found.rung().name(), "D3");
        for symmetry in found.symmetries().iter().skip(1).step_by(3) {
            let off =
                |&point: &DVec3| distance_to(&outline, symmetry.map.q * point + symmetry.map.b);
            let seen = outline.iter().map(off).fold(0.0, f64::max) / found.diameter();
            assert!(
                seen - 1e-4 <= symmetry.map.deviation
                    && symmetry.map.deviation <= 1.03 * seen + 1e-4
            );
        }
    }
}

#[test]
fn a_needle_between_the_probes_is_seen() {
    let mut points = sampled(240, 1.0, trefoil);
    let (foot, along) = (points[77], (points[78] - points[77]) * 1e-6);
    points.splice(
        78..78,
        [foot + along + 0.06 * along.any_orthogonal_vector().normalize(), foot + 2.0 * along],
    );
    assert_eq!([0.001, 0.02].map(|tolerance| group(&points, tolerance)), ["C1", "D3"]);
}

#[test]
fn the_place_that_is_named_is_that_of_the_flaw() {
    let bumped = |u: f64| {
        DVec3::new(2.0 * u.cos(), u.sin() * (1.0 + (-200.0 * (u - 1.0).powi(2)).exp() / 25.0), 0.0)
    };
    let found = formula([0.0, TAU], bumped).with_tolerance(0.02);
    let [_, foot] = found.rung().departure.expect("a place");
    assert_eq!(found.rung().name(), "D2h");
    assert!(foot.abs().distance(bumped(1.0)) < 0.1, "{foot}");
}
