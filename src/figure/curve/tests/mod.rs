mod action;
mod sampling;
mod views;

use std::f64::consts::TAU;

use glam::{DVec2, DVec3};

use super::*;
use crate::algebra::Cancel;
use crate::answer::{Answer, Comparison};
use crate::curve::path::bounds;
use crate::figure::draw::{Drawing, MarkerShape, Role, distance_to_segment};

const TREFOIL: &str = "sin(t) + 2 sin(2t), cos(t) - 2 cos(2t), -sin(3t)";
const CRUNODE: &str = "t/(t^4 + 1), t^2/(t^4 + 1), t^3/(t^4 + 1)";
const FIT: CanvasFit =
    CanvasFit { size: DVec2::splat(600.0), margin: 20.0, gap: 6.0, triad: 0.0, is_steady: false };

fn model(text: &str) -> CurveModel {
    CurveModel::of(&Answer::of_text(text))
}

fn points(model: &CurveModel) -> impl Iterator<Item = DVec3> {
    model.strands.iter().flat_map(|strand| strand.points.iter().copied())
}

fn chords(model: &CurveModel) -> impl Iterator<Item = [DVec3; 2]> {
    model.strands.iter().flat_map(|strand| strand.points.array_windows().copied())
}

fn distance(model: &CurveModel, point: DVec3) -> f64 {
    chords(model).map(|[a, b]| distance_to_segment(point, a, b)).fold(f64::INFINITY, f64::min)
}

/// The strokes of one role, without their depth.
fn flat(drawing: &Drawing, role: Role) -> Vec<Vec<DVec3>> {
    let flatten = |point: &DVec3| point.with_z(0.0);
    drawing.strokes_of(role).map(|stroke| stroke.points.iter().map(flatten).collect()).collect()
}

/// The distance from a point to some polylines.
fn gap(lines: &[Vec<DVec3>], point: DVec3) -> f64 {
    let chords = lines.iter().flat_map(|line| line.array_windows());
    chords.map(|&[a, b]| distance_to_segment(point, a, b)).fold(f64::INFINITY, f64::min)
}
