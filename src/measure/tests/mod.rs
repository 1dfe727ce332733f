//! Groups that are planted and then hidden, and a plain reference for every deviation.

mod comparisons;
mod planted;
mod traps;

use std::f64::consts::TAU;

use glam::{DAffine3, DMat3, DQuat, DVec3, DVec4};

use super::{Measurement, measure};
use crate::algebra::testing::Random;
use crate::curve::path::Path;
use crate::curve::path::tests::distance_to;

/// A number from −1 to 1.
fn signed(random: &mut Random) -> f64 {
    f64::from(random.below(1 << 30)) / f64::from(1 << 29) - 1.0
}

fn in_cube(random: &mut Random) -> DVec3 {
    DVec3::new(signed(random), signed(random), signed(random))
}

/// A motion, perhaps with a mirror, and a change of scale.
fn similarity(random: &mut Random) -> DAffine3 {
    let rotation = DQuat::from_vec4(DVec4::from((in_cube(random), signed(random))).normalize());
    let scale = 10_f64.powf(6.0 * signed(random)) * signed(random).signum();
    DAffine3::from_mat3_translation(
        DMat3::from_quat(rotation) * scale,
        30.0 * scale * in_cube(random),
    )
}

fn mapped(points: &[DVec3], map: DAffine3) -> Vec<DVec3> {
    points.iter().map(|&point| map.transform_point3(point)).collect()
}

/// Points of a curve at even steps of its parameter, from 0 to `turns` times 2π.
fn sampled(count: usize, turns: f64, curve: impl Fn(f64) -> DVec3) -> Vec<DVec3> {
    (0..=count).map(|i| curve(TAU * turns * i as f64 / count as f64)).collect()
}

fn trefoil(u: f64) -> DVec3 {
    DVec3::new(u.sin() + 2.0 * (2.0 * u).sin(), u.cos() - 2.0 * (2.0 * u).cos(), -(3.0 * u).sin())
}

fn polar(angle: f64, radius: f64) -> DVec3 {
    DVec3::new(angle.cos(), angle.sin(), 0.0) * radius
}

/// Each point is moved by at most `distance`. A loop stays closed.
fn shaken(points: &[DVec3], distance: f64, random: &mut Random) -> Vec<DVec3> {
    let shake = |&point: &DVec3| point + in_cube(random).clamp_length_max(1.0) * distance;
    let mut shaken: Vec<_> = points.iter().map(shake).collect();
    if points[0].distance(points[points.len() - 1]) < 1e-9 {
        shaken[points.len() - 1] = shaken[0];
    }
    shaken
}

fn diameter(points: &[DVec3]) -> f64 {
    let some = || points.iter().step_by(points.len().div_ceil(400));
    some().flat_map(|a| some().map(|b| a.distance(*b))).fold(0.0, f64::max)
}

fn measured(points: &[DVec3], tolerance: f64) -> Measurement {
    measure(&Path::polyline(points).expect("a polyline"), tolerance)
}

fn names(measurement: &Measurement) -> Vec<String> {
    measurement.ladder().iter().map(|rung| rung.name()).collect()
}

/// Checks by brute force that the maps form a group, and that each deviation is both reached at the
/// place that it names and exceeded at none of some other points.
fn assert_honest(measurement: &Measurement, polyline: &[DVec3]) {
    let (symmetries, size) = (measurement.symmetries(), measurement.diameter());
    let stride = symmetries.len().div_ceil(3).max(1);
    for first in symmetries.iter().rev().step_by(stride) {
        for second in symmetries {
            let (q, b) = (first.map.q * second.map.q, first.map.q * second.map.b + first.map.b);
            let mut same = symmetries.iter().filter(|s| s.map.q.abs_diff_eq(q, 1e-12));
            assert!(same.any(|product| product.map.b.abs_diff_eq(b, 1e-9 * size)), "no group");
        }
        let sides = polyline.windows(2).step_by(polyline.len().div_ceil(20));
        for point in sides.flat_map(|ends| [ends[0], ends[0].lerp(ends[1], 0.4)]) {
            assert!(
                distance_to(polyline, first.map.q * point + first.map.b) / size
                    <= first.map.deviation + 1e-13
            );
        }
        let reached = first.departure.map_or(0.0, |[image, _]| distance_to(polyline, image) / size);
        assert!(
            reached <= first.map.deviation && first.map.deviation <= 1.12 * reached + 1e-10,
            "{reached} {first:?}"
        );
        assert!(first.map.deviation <= measurement.tolerance());
    }
    assert!(measurement.ladder().is_sorted_by(|a, b| a.deviation < b.deviation));
    for (index, rung) in measurement.ladder().iter().enumerate() {
        assert_eq!(measurement.with_tolerance(rung.tolerance()).rung_index(), index);
    }
}
