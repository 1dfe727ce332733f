//! The choice of a default camera.

use glam::{DVec2, DVec3};

use super::elements::{Element, Elements, parallel};

use super::{Camera, CurveModel};
use crate::algebra::checkpoint;

/// A curve is flat if it leaves a plane by less than this share of its size.
const FLAT: f64 = 1e-7;
/// The elevations tried, in degrees, each with a weight that prefers the customary ones.
const ELEVATIONS: [(f64, f64); 7] =
    [(18.0, 0.95), (26.0, 1.0), (36.0, 1.0), (46.0, 0.93), (56.0, 0.85), (66.0, 0.8), (76.0, 0.8)];
/// The azimuths tried start here, which shows x towards the lower left and y to the right…
const FIRST_AZIMUTH: f64 = 32.0;
/// …and go round in this many steps: a prime, so that symmetry does not make them alike.
const AZIMUTHS: usize = 37;
/// A later view must beat the best so far by this factor, lest rounding choose among equals.
const CLEAR_LEAD: f64 = 1.01;
/// Views are judged on this many points, evenly spaced along the curve…
const PROBES: usize = 900;
/// …and on a square of this many cells a side.
const CELLS: f64 = 48.0;
/// A view loses half its score if one visit of a cell in this many is a return.
const CLUTTER: f64 = 16.0;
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
        // A line lies in many planes, and only the level one is worth a view of its own.
        false => DVec3::Z,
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
    let elements = model.skeleton.select(Elements::All).iter();
    let mirrors = elements.filter(|element| matches!(element, Element::Mirror { .. })).count();
    let main_axis = model.skeleton.main_axis().filter(|&(_, fold)| fold > 2 || mirrors > 1);
    let up = main_axis.map_or(DVec3::Z, |(direction, _)| direction);
    let first =
        if parallel(up, DVec3::X) { DVec3::Y } else { DVec3::X.reject_from(up).normalize() };
    let probes = probes(model);
    let eye = |azimuth: f64, elevation: f64| {
        let (sine, cosine) = elevation.to_radians().sin_cos();
        first.rotate_axis(up, azimuth.to_radians()) * cosine + up * sine
    };
    let mut best = (0.0, Camera::looking_from(eye(FIRST_AZIMUTH, ELEVATIONS[1].0), up));
    for step in 0..AZIMUTHS {
        checkpoint();
        let azimuth = (FIRST_AZIMUTH + 360.0 * step as f64 / AZIMUTHS as f64).round();
        for (elevation, custom) in ELEVATIONS {
            let eye = eye(azimuth, elevation);
            let camera = Camera::looking_from(eye, up);
            // Upright mirrors shrink to slivers from above.
            let height = if mirrors > 1 { elevation.to_radians().cos() } else { 1.0 };
            let score = custom * height * openness(&probes, &camera) * legibility(model, eye, up);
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

/// Grows with the cells that the curve covers and the area that it spans. Falls where it comes back
/// to a cell, and where it is seen along its tangent, which feigns a cusp.
fn openness(probes: &[(DVec3, DVec3)], camera: &Camera) -> f64 {
    let rotation = camera.rotation();
    let seen: Vec<DVec2> = probes.iter().map(|(point, _)| (rotation * point).truncate()).collect();
    let cell = |point: &DVec2| ((point + 1.0) / 2.0 * CELLS).as_ivec2().to_array();
    let mut cells: Vec<_> = seen.iter().map(cell).collect();
    cells.dedup();
    let visits = cells.len() as f64;
    cells.sort_unstable();
    cells.dedup();
    let covered = cells.len() as f64;
    let speeds = probes.iter().map(|(_, tangent)| (rotation * tangent).truncate().length());
    let slowest = speeds.fold(1.0, f64::min);
    let clutter = 1.0 + CLUTTER * (visits - covered) / visits;
    covered * spread(&seen) * readable(slowest / 2.0).powi(2) / clutter
}

/// The mean radius of the points' ellipse of inertia, up to a constant factor.
fn spread(points: &[DVec2]) -> f64 {
    let mean = points.iter().sum::<DVec2>() / points.len() as f64;
    let offsets = || points.iter().map(|&point| point - mean);
    let squares: DVec2 = offsets().map(|offset| offset * offset).sum();
    let mixed: f64 = offsets().map(DVec2::element_product).sum();
    (squares.element_product() - mixed * mixed).max(0.0).powf(0.25)
}

/// Falls if a mirror is seen edge on, or an axis end on, or squarely from the side, which looks
/// flat. The upright axis may come nearest to the line of sight, as that is how knots read best.
fn legibility(model: &CurveModel, eye: DVec3, up: DVec3) -> f64 {
    let sines = model.skeleton.select(Elements::All).iter().map(|element| match *element {
        Element::Mirror { normal } => normal.dot(eye).abs(),
        Element::Axis { direction, .. } => {
            let caution = if parallel(direction, up) { 1.5 } else { 2.5 };
            (direction.cross(eye).length() / caution).min(GRAZING / 2.0 + direction.dot(eye).abs())
        }
        Element::MirrorLine { .. } | Element::Centre => 1.0,
    });
    readable(sines.fold(1.0, f64::min))
}

/// From one half for something seen along the line of sight to 1 at [`GRAZING`].
fn readable(sine: f64) -> f64 {
    (sine / GRAZING).min(1.0).midpoint(1.0)
}
