//! Congruence and similarity within a tolerance.

use super::*;
use crate::group::Relation;
use crate::measure::{MeasuredComparison, compare};

/// Compares, and checks each map by brute force.
fn compared(first: &[DVec3], second: &[DVec3], tolerance: f64) -> MeasuredComparison {
    let target = measured(second, tolerance);
    let comparison = compare(&measured(first, tolerance), &target);
    for map in &comparison.maps {
        let image = mapped(first, DAffine3::from_mat3_translation(map.q * map.scale, map.b));
        for (from, to) in [(&image[..], second), (second, &image[..])] {
            let furthest =
                from.iter().step_by(5).map(|&point| distance_to(to, point)).fold(0.0, f64::max);
            assert!(furthest / target.diameter() <= map.deviation && map.deviation <= tolerance);
        }
    }
    comparison
}

#[test]
fn a_hidden_similarity_is_found_once_for_each_symmetry() {
    let mut random = Random::new(1);
    let helix: fn(f64) -> DVec3 = |u| polar(2.0 * u, 1.0).with_z(0.4 * u);
    let spiral: fn(f64) -> DVec3 = |u| polar(u, 1.0 + u);
    for (curve, shift, order) in
        [(trefoil as fn(f64) -> DVec3, 1.0, 6), (helix, 0.0, 2), (spiral, 0.0, 2)]
    {
        let disguise = similarity(&mut random);
        let other = sampled(91, 1.0, |u| curve(TAU - u - 0.3 * u.sin() + shift));
        let other = mapped(&shaken(&other, 0.001, &mut random), disguise);
        let found = compared(&sampled(60, 1.0, curve), &other, 0.005);
        assert_eq!((found.relation, found.maps.len()), (Relation::Similar, order));
        let ratio = found.maps[0].scale / disguise.matrix3.x_axis.length();
        assert!((ratio - 1.0).abs() < 0.005);
    }
}

#[test]
fn size_and_shape_each_count_beyond_the_tolerance() {
    let first = sampled(48, 1.0, trefoil);
    let scaled =
        |scales| compared(&first, &mapped(&first, DAffine3::from_scale(scales)), 0.001).relation;
    assert_eq!(scaled(DVec3::splat(-1.0005)), Relation::Congruent);
    assert_eq!(scaled(DVec3::splat(1.01)), Relation::Similar);
    assert_eq!(scaled(DVec3::new(1.0, 1.0, 1.03)), Relation::Different);
    assert_eq!(compared(&first[..42], &first, 0.001).relation, Relation::Different);
}

#[test]
fn a_notch_picks_one_of_many_near_matches() {
    let gear = |notch: usize, phase: f64| {
        let radius = |i: usize| [1.0, 1.0, 0.8][i % 3] + if i % 60 == notch { 0.02 } else { 0.0 };
        (0..=60).map(|i| polar(phase + TAU * i as f64 / 60.0, radius(i))).collect::<Vec<_>>()
    };
    let found = compared(&gear(3, 0.0), &gear(39, 0.7), 1e-9);
    assert_eq!((found.relation, found.maps.len()), (Relation::Congruent, 2));
}

#[test]
fn circles_and_lines_have_one_map_for_all() {
    let circles = [(64, 1.0), (81, 2.5)].map(|(count, r)| sampled(count, 1.0, |u| polar(u, r)));
    let lines = [DVec3::X, DVec3::new(0.0, 1.5, 2.0)].map(|end| vec![DVec3::ZERO, end]);
    for [first, second] in [circles, lines] {
        let found = compared(&first, &second, 0.001);
        assert_eq!(
            (found.relation, found.is_continuous, found.maps.len()),
            (Relation::Similar, true, 1)
        );
        assert!((found.maps[0].scale - 2.5).abs() < 0.002);
    }
}
