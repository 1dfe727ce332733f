//! Each family of groups is planted, sampled unevenly, shaken, moved and bumped.

use std::f64::consts::{PI, TAU};

use glam::{DMat3, DVec3};

use super::*;
use crate::measure::MeasuredMap;

/// A group, by how the curve's parameter u acts: a matrix for u ↦ u + 2π/n, perhaps one for u ↦ −u,
/// and whether the mirror z ↦ −z keeps each point. With n = 0 the curve is open.
struct Plant {
    name: String,
    turn: (usize, DMat3),
    flip: Option<DMat3>,
    is_flat: bool,
}

fn plants(n: usize) -> Vec<Plant> {
    let signs = |x, y, z| DMat3::from_diagonal(DVec3::new(x, y, z));
    let (mirror, half_turn, across) =
        (signs(1.0, -1.0, 1.0), signs(1.0, -1.0, -1.0), signs(1.0, 1.0, -1.0));
    let turn = (n, DMat3::from_rotation_z(TAU / n as f64));
    let rotatory = (2 * n, DMat3::from_rotation_z(PI / n as f64) * across);
    let (once, open) = ((1, DMat3::IDENTITY), (0, DMat3::IDENTITY));
    let plants = [
        (format!("C{n}"), turn, None, false),
        (format!("C{n}h"), turn, None, true),
        (format!("C{n}v"), turn, Some(mirror), false),
        (format!("S{}", 2 * n), rotatory, None, false),
        (format!("D{n}"), turn, Some(half_turn), false),
        (format!("D{n}h"), turn, Some(mirror), true),
        (format!("D{n}d"), rotatory, Some(mirror), false),
        ("Ci".to_owned(), (2, -DMat3::IDENTITY), None, false),
        ("Cs".to_owned(), once, Some(mirror), false),
        ("C2".to_owned(), once, Some(half_turn), false),
        ("Ci".to_owned(), open, Some(-DMat3::IDENTITY), false),
        ("C2".to_owned(), open, Some(half_turn), false),
        ("C2v".to_owned(), open, Some(mirror), true),
    ];
    plants.map(|(name, turn, flip, is_flat)| Plant { name, turn, flip, is_flat }).into()
}

impl Plant {
    /// A curve with this group and no more: the images of one crooked stroke, joined in order. With
    /// corners it is that polygon, and otherwise the quadratic B-spline on it.
    fn grow(&self, has_corners: bool, random: &mut Random) -> Vec<DVec3> {
        let (count, turn) = self.turn;
        let sector = TAU
            / count.max(if count == 0 { 2 } else { 1 }) as f64
            / if self.flip.is_some() { 2.0 } else { 1.0 };
        let corner = |(share, radius, height): (f64, f64, f64)| {
            let wobble = 0.05 * in_cube(random);
            let height = if self.is_flat { 0.0 } else { height + wobble.z };
            polar(sector * (share + wobble.x), radius + wobble.y).with_z(height)
        };
        let mut stroke = [(0.1, 1.0, 0.5), (0.3, 0.4, -0.1), (0.6, 0.7, 0.6), (0.9, 1.3, -0.4)]
            .map(corner)
            .to_vec();
        if let Some(flip) = self.flip {
            stroke.splice(0..0, stroke.clone().into_iter().rev().map(|point| flip * point));
        }
        let mut corners = stroke.clone();
        for _ in 1..count {
            stroke.iter_mut().for_each(|point| *point = turn * *point);
            corners.extend(&stroke);
        }
        if count > 0 {
            let start = random.below(corners.len() as u32) as usize;
            corners.rotate_left(start);
            corners.extend_from_within(..2);
        }
        let mut points = Vec::new();
        for row in corners.windows(3) {
            let (before, after) = (row[0].midpoint(row[1]), row[1].midpoint(row[2]));
            let steps = if has_corners { 2 * (1 + random.below(3)) } else { 12 + random.below(8) };
            points.extend((0..steps).map(|step| f64::from(step) / f64::from(steps)).map(|t| {
                match has_corners {
                    true => {
                        row[1].lerp(if t < 0.5 { before } else { after }, (2.0 * t - 1.0).abs())
                    }
                    false => before.lerp(row[1], t).lerp(row[1].lerp(after, t), t),
                }
            }));
        }
        points.push(corners[corners.len() - 2].midpoint(corners[corners.len() - 1]));
        points
    }
}

/// One point is pulled off by `height`, in a way that a symmetry does not happen to keep.
fn bumped(points: &[DVec3], height: f64, map: &MeasuredMap, random: &mut Random) -> Vec<DVec3> {
    let bumps = (0..8).map(|_| {
        let (mut points, index) =
            (points.to_vec(), 2 + random.below(points.len() as u32 - 4) as usize);
        points[index] += in_cube(random).normalize() * height;
        (distance_to(&points, map.q * points[index] + map.b), points)
    });
    bumps.max_by(|a, b| a.0.total_cmp(&b.0)).expect("some bumps").1
}

/// Each family is planted once, with folds up to `highest`.
fn plant_and_find(seed: u8, highest: usize) {
    let mut random = Random::new(seed);
    for family in 0..plants(2).len() {
        let plant = plants(2 + random.below(highest as u32 - 1) as usize).swap_remove(family);
        let has_corners = random.below(3) > 0;
        let curve = plant.grow(has_corners, &mut random);
        // The shake must outweigh the sag of the chords of a smooth curve.
        let shakes = if has_corners { [1e-7, 1e-4, 1e-3] } else { [4e-4, 1e-3, 2e-3] };
        let (shake, size) = (shakes[random.below(3) as usize], diameter(&curve));
        let (tolerance, disguise) = (4.0 * shake, similarity(&mut random));
        let case = format!("seed {seed}, {} shaken by {shake}", plant.name);

        let points = mapped(&shaken(&curve, shake * size, &mut random), disguise);
        let found = measured(&points, tolerance);
        assert_eq!(found.rung().name(), plant.name, "{case}");
        assert_eq!(
            (found.is_closed(), found.plane().is_some()),
            (plant.turn.0 > 0, plant.is_flat),
            "{case}"
        );
        assert_honest(&found, &points);

        let spoilt = bumped(
            &points,
            10.0 * tolerance * found.diameter(),
            &found.symmetries()[1].map,
            &mut random,
        );
        assert!(
            measured(&spoilt, tolerance).symmetries().len() < found.symmetries().len(),
            "{case}"
        );
    }
}

#[test]
fn a_shaken_group_is_found_at_four_times_the_shake_and_lost_to_a_bump() {
    plant_and_find(0, 3);
}

#[test]
#[ignore = "it takes minutes without optimisation: cargo test --release -- --ignored"]
fn many_shaken_groups_are_found_and_lost() {
    (1..=100).for_each(|seed| plant_and_find(seed, 9));
}

#[test]
fn an_unshaken_group_holds_to_rounding_at_any_scale() {
    let mut random = Random::new(1);
    for (plant, scale) in plants(3).into_iter().zip([1e-250, 1.0, 1e250].into_iter().cycle()) {
        let points = mapped(&plant.grow(true, &mut random), similarity(&mut random));
        let found = measured(&points.iter().map(|&point| point * scale).collect::<Vec<_>>(), 1e-11);
        assert_eq!(found.rung().name(), plant.name);
        assert!((found.diameter() / scale / diameter(&points) - 1.0).abs() < 1e-11);
    }
}

#[test]
fn each_element_is_what_its_words_say() {
    let mut random = Random::new(2);
    for plant in plants(3).into_iter().take(7).skip(3) {
        let points = mapped(&plant.grow(true, &mut random), similarity(&mut random));
        let found = measured(&points, 1e-6);
        for symmetry in found.symmetries() {
            let axis = symmetry.direction.unwrap_or(DVec3::Z);
            let angle = TAU * *symmetry.turn.numer() as f64 / *symmetry.turn.denom() as f64;
            let across = |x: DVec3| x - axis * axis.dot(x) * f64::from(1 - symmetry.map.det);
            let probe = in_cube(&mut random);
            assert!(
                (symmetry.map.q * probe)
                    .abs_diff_eq(DMat3::from_axis_angle(axis, angle) * across(probe), 1e-12)
            );
            let fixed = symmetry.point.unwrap_or(found.centre());
            assert!(
                (symmetry.map.q * fixed + symmetry.map.b)
                    .abs_diff_eq(fixed, 1e-11 * found.diameter())
            );
        }
    }
}
