//! The choice of a default camera.

use glam::{DVec2, DVec3};

use super::elements::{Element, Elements, parallel};
use super::frame::bounds;
use super::{Camera, CurveModel};
use crate::algebra::checkpoint;

/// A curve is flat if it leaves a plane by less than this share of its size.
const FLAT: f64 = 1e-7;
/// The elevations tried, in degrees, each with a weight that prefers the customary ones.
const ELEVATIONS: [(f64, f64); 5] =
    [(18.0, 0.97), (26.0, 1.0), (36.0, 1.0), (48.0, 0.97), (60.0, 0.94)];
/// The azimuths tried start here, which shows x towards the lower left and y to the right…
const FIRST_AZIMUTH: f64 = 32.0;
/// …and go round in this many steps: a prime, so that symmetry does not make them alike.
const AZIMUTHS: usize = 37;
/// A later view must beat the best so far by this factor, lest rounding choose among equals.
const CLEAR_LEAD: f64 = 1.01;
/// Views are judged on this many points, evenly spaced along the curve…
const PROBES: usize = 900;
/// …and on a square of this many cells a side.
const CELLS: usize = 40;
/// Planes and lines within this sine of the line of sight are hard to read.
const GRAZING: f64 = 0.3;

/// The unit normal of the plane that holds all the points, if one does.
pub(super) fn common_plane(points: &[DVec3]) -> Option<DVec3> {
    let origin = *points.first()?;
    let farthest = |measure: &dyn Fn(DVec3) -> f64| {
        let offsets = points.iter().map(|&point| point - origin);
        offsets.max_by(|&a, &b| measure(a).total_cmp(&measure(b))).unwrap_or_default()
    };
    let chord = farthest(&DVec3::length);
    let along = chord.normalize_or(DVec3::X);
    let across = along.cross(farthest(&|offset| along.cross(offset).length()));
    let normal = match across.length() > FLAT * chord.length() {
        true => across.normalize(),
        false => DVec3::Z.reject_from(along).normalize_or(DVec3::NEG_Y),
    };
    let thickness = farthest(&|offset| offset.dot(normal).abs()).dot(normal).abs();
    // This side shows the coordinate planes as the projections do.
    let side = normal.dot(DVec3::new(0.01, -0.0001, 1.0)).signum();
    (thickness <= FLAT * chord.length()).then_some(normal * side)
}

/// A flat curve is seen face on; any other from where it shows most of itself.
pub(super) fn choose(model: &CurveModel, plane: Option<DVec3>) -> Camera {
    if let Some(normal) = plane {
        let up = if parallel(normal, DVec3::Z) { DVec3::Y } else { DVec3::Z };
        return Camera::looking_from(normal, up);
    }
    let main_axis = model.skeleton.main_axis().filter(|&(_, fold)| fold > 2);
    let up = main_axis.map_or(DVec3::Z, |(direction, _)| direction);
    let first =
        if parallel(up, DVec3::X) { DVec3::Y } else { DVec3::X.reject_from(up).normalize() };
    let probes = probes(model);
    let mut best = (f64::NEG_INFINITY, Camera::looking_from(first, up));
    for step in 0..AZIMUTHS {
        checkpoint();
        let azimuth = (FIRST_AZIMUTH + 360.0 * step as f64 / AZIMUTHS as f64).round();
        let level = first.rotate_axis(up, azimuth.to_radians());
        for (elevation, weight) in ELEVATIONS {
            let (sine, cosine) = elevation.to_radians().sin_cos();
            let eye = level * cosine + up * sine;
            let camera = Camera::looking_from(eye, up);
            let score = weight * openness(&probes, &camera) * legibility(model, eye);
            if score > best.0 * CLEAR_LEAD {
                best = (score, camera);
            }
        }
    }
    best.1
}

/// Points at even distances along the framed curve, in the unit ball, with their unit tangents.
fn probes(model: &CurveModel) -> Vec<(DVec3, DVec3)> {
    let strands = model.framed(1.0);
    let segments = || strands.iter().flat_map(|strand| strand.points.array_windows());
    let spacing = segments().map(|&[a, b]| a.distance(b)).sum::<f64>() / PROBES as f64;
    let (mut probes, mut ahead) = (Vec::new(), 0.0);
    for &[start, end] in segments() {
        let (length, tangent) = (start.distance(end), (end - start).normalize_or_zero());
        while ahead < length {
            let point = start + ahead * tangent;
            probes.push(((point - model.frame.centre) / model.frame.radius, tangent));
            ahead += spacing;
        }
        ahead -= length;
    }
    probes
}

/// Grows with the cells that the curve covers and the area that it spans, and falls where it is
/// seen along its tangent, which feigns a cusp.
fn openness(probes: &[(DVec3, DVec3)], camera: &Camera) -> f64 {
    let rotation = camera.rotation();
    let mut covered = [[false; CELLS]; CELLS];
    let (mut slowest, mut length) = (1f64, 0.0);
    let (mut squares, mut mixed) = (DVec2::ZERO, 0.0);
    let [low, high] = bounds(probes.iter().map(|probe| rotation * probe.0));
    for &(point, tangent) in probes {
        let seen = (rotation * point - low.midpoint(high)).truncate();
        let cell = |x: f64| (((x + 1.0) / 2.0 * CELLS as f64) as usize).min(CELLS - 1);
        covered[cell(seen.x)][cell(seen.y)] = true;
        let speed = (rotation * tangent).truncate().length();
        (slowest, length) = (slowest.min(speed), length + speed);
        (squares, mixed) = (squares + seen * seen, mixed + seen.x * seen.y);
    }
    let cells = covered.as_flattened().iter().filter(|&&cell| cell).count() as f64;
    let spread = (squares.element_product() - mixed * mixed).max(0.0).sqrt().sqrt();
    (cells * length).sqrt() * spread * readable(slowest / 2.0)
}

/// Falls for each mirror seen edge on and each axis seen end on.
fn legibility(model: &CurveModel, eye: DVec3) -> f64 {
    let sines = model.skeleton.select(Elements::All).iter().map(|element| match *element {
        Element::Mirror { normal } => normal.dot(eye).abs(),
        Element::Axis { direction, .. } => direction.cross(eye).length() / 2.0,
        Element::MirrorLine { .. } | Element::Centre => 1.0,
    });
    readable(sines.fold(1.0, f64::min))
}

/// From one half for something seen along the line of sight to 1 at [`GRAZING`].
fn readable(sine: f64) -> f64 {
    (sine / GRAZING).min(1.0).midpoint(1.0)
}
