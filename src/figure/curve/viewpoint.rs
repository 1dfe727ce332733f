//! The choice of a camera: the home view, and the view along a symmetry element.

use glam::{DMat3, DVec2, DVec3};

use super::elements::{Locus, parallel};
use super::{Camera, CurveModel, Elements};
use crate::algebra::checkpoint;
use crate::figure::numeric::least_by;

/// A curve is flat if it leaves a plane by less than this share of its size.
const FLAT: f64 = 1e-7;
/// The elevations tried, in degrees, each with a weight that prefers the customary ones.
const ELEVATIONS: [(f64, f64); 7] =
    [(18.0, 0.95), (26.0, 1.0), (36.0, 1.0), (46.0, 0.93), (56.0, 0.85), (66.0, 0.8), (76.0, 0.8)];
/// The azimuths tried start here, which shows x towards the lower left and y to the right.
const FIRST_AZIMUTH: f64 = 32.0;
/// The number of azimuths tried is a prime, so that symmetry does not make them alike.
const AZIMUTHS: usize = 37;
/// The angles between the eye and the main axis that are tried for a balanced view, in degrees.
/// Their weights prefer them to all other views, and most of all the view that is nearest the axis.
const TILTS: [(f64, f64); 3] = [(16.0, 2.0), (32.0, 1.5), (50.0, 1.3)];
/// A balanced view is one whose picture has a mirror line. It turns by at most this many degrees
/// to keep two axes apart.
const MOST_SWERVE: f64 = 14.0;
/// A later view must beat the best so far by this factor, lest rounding choose among equals.
const CLEAR_LEAD: f64 = 1.01;
/// Views are judged on this many points, evenly spaced along the curve.
const PROBES: u32 = 900;
/// The points are sorted into a square of this many cells a side.
const CELLS: f64 = 48.0;
/// A view loses half its score if the curve comes back to a cell once in this many visits.
const CLUTTER: f64 = 16.0;
/// Planes and lines within this sine of the line of sight are hard to read.
const GRAZING: f64 = 0.3;

impl CurveModel {
    /// The unit normal of the plane that holds the framed curve, if one does.
    pub(super) fn common_plane(&self) -> Option<DVec3> {
        let origin = self.points().next().unwrap_or_default();
        let farthest = |measure: &dyn Fn(DVec3) -> f64| {
            let offsets = self.points().map(|point| point - origin);
            least_by(offsets, |&offset| -measure(offset)).unwrap_or_default()
        };
        let chord = farthest(&DVec3::length);
        let along = chord.normalize_or(DVec3::X);
        let across = along.cross(farthest(&|offset| along.cross(offset).length()));
        // A line lies in many planes, and only the level one is worth a view of its own.
        let is_line = across.length() <= FLAT * chord.length();
        let normal = if is_line { DVec3::Z } else { across.normalize() };
        let thickness = farthest(&|offset| offset.dot(normal).abs()).dot(normal).abs();
        (thickness <= FLAT * chord.length()).then_some(normal)
    }

    /// The view along the axis of a symmetry, or edge on to its mirror, which then stands upright.
    /// Of all such views, this one is nearest to the home view.
    pub(crate) fn camera_along(&self, index: usize) -> Option<Camera> {
        let home = self.home.rotation().transpose();
        let (home_up, home_eye) = (home.y_axis, home.z_axis);
        let towards = |wish: DVec3, line: DVec3| if line.dot(wish) < 0.0 { -line } else { line };
        let (eye, up) = match *self.elements.select(Elements::Of(index)).first()? {
            Locus::Axis { direction, .. } => {
                let eye = towards(home_eye, direction);
                (
                    eye,
                    self.upright_for(eye, if parallel(eye, home_up) { home_eye } else { home_up }),
                )
            }
            Locus::Mirror { normal } => {
                let eye = home_eye.reject_from(normal);
                let eye = if eye.length() > FLAT { eye.normalize() } else { home_up };
                (eye, towards(home_up, normal.cross(eye)))
            }
            Locus::MirrorLine { direction } => (home_eye, towards(home_up, direction)),
            Locus::Centre => return None,
        };
        Some(Camera::looking_from(eye, up))
    }

    /// The direction nearest to `wish` in which another element runs across the line of sight.
    fn upright_for(&self, eye: DVec3, wish: DVec3) -> DVec3 {
        let lines = self.elements.select(Elements::All).iter().map(|element| match *element {
            Locus::Mirror { normal } => normal.cross(eye),
            _ => element.direction().reject_from(eye),
        });
        let across = lines.filter(|line| line.length() > 1.0 - FLAT);
        least_by(across.flat_map(|line| [line, -line]), |line| -line.dot(wish)).unwrap_or(wish)
    }
}

/// The home view. A flat curve is seen face on, and any other from where it shows most of itself.
pub(super) fn choose(model: &CurveModel, plane: Option<DVec3>) -> Camera {
    if model.has_y_downward && plane.is_some() {
        return Camera::looking_from(DVec3::NEG_Z, DVec3::NEG_Y);
    }
    if let Some(normal) = plane {
        // This side shows the coordinate planes as the projections do.
        let eye = normal * normal.dot(DVec3::new(0.01, -0.0001, 1.0)).signum();
        return Camera::looking_from(eye, if eye.z.abs() > 0.99 { DVec3::Y } else { DVec3::Z });
    }
    let elements = model.elements.select(Elements::All);
    let mirrors = elements.iter().filter(|e| matches!(e, Locus::Mirror { .. })).count();
    let main_axis = model.elements.main_axis().filter(|&(_, fold)| fold > 2 || mirrors > 1);
    let up = main_axis.map_or(DVec3::Z, |(direction, _)| direction);
    let first =
        if parallel(up, DVec3::X) { DVec3::Y } else { DVec3::X.reject_from(up).normalize() };
    let mut views = Vec::new();
    for step in 0..AZIMUTHS {
        let azimuth = (FIRST_AZIMUTH + 360.0 * step as f64 / AZIMUTHS as f64).round();
        for (elevation, preference) in ELEVATIONS {
            let (sine, cosine) = elevation.to_radians().sin_cos();
            let eye = first.rotate_axis(up, azimuth.to_radians()) * cosine + up * sine;
            // Upright mirrors shrink to slivers from above.
            let height = if mirrors > 1 { cosine } else { 1.0 };
            views.push((preference * height * legibility(elements, eye, up), eye, up));
        }
    }
    if mirrors == 0 {
        views.extend(balanced_views(elements));
    }
    let probes = probes(model);
    let mut best = (0.0, Camera::looking_from(views[1].1, up));
    for (weight, eye, up) in views {
        checkpoint();
        let camera = Camera::looking_from(eye, up);
        let score = weight * openness(&probes, &camera);
        if score > best.0 * CLEAR_LEAD {
            best = (score, camera);
        }
    }
    best.1
}

/// Views as a weight, an eye and an upright direction. The main axis leans towards the eye, which
/// looks squarely at the level axis of a half-turn: so the picture has a mirror line of its own.
fn balanced_views(elements: &[Locus]) -> impl Iterator<Item = (f64, DVec3, DVec3)> {
    let mut axes = elements.iter().filter(|element| element.order() > 0).map(Locus::direction);
    let main = axes.next().map_or(DVec3::Z, |main| main * main.element_sum().signum());
    // The axis that is nearest to a coordinate axis gives the view that the formulas suggest.
    let across =
        least_by(axes.clone(), |axis| -(axis.abs() * DVec3::new(1.0, 1.01, 1.02)).max_element());
    // With an even number of half-turns, the axis of another would hide behind the main one.
    let count = axes.count();
    let swerve = if count % 2 == 0 { (90.0 / count as f64).min(MOST_SWERVE) } else { 0.0 };
    let across = across.map(|across| across.rotate_axis(main, swerve.to_radians()));
    across.into_iter().flat_map(|across| [across, -across]).flat_map(move |across| {
        TILTS.map(|(tilt, weight)| (weight, main.rotate_axis(across, tilt.to_radians()), main))
    })
}

/// Points at even distances along the framed curve, in the unit ball, with their unit tangents.
fn probes(model: &CurveModel) -> Vec<(DVec3, DVec3)> {
    let probe = |index: u32| {
        let (point, tangent) = model.circuit.at(f64::from(index) / f64::from(PROBES));
        ((point - model.frame.centre) / model.frame.radius, tangent)
    };
    (0..PROBES).filter(|_| !model.circuit.is_empty()).map(probe).collect()
}

/// A score that grows with the cells that the curve covers and the area that it spans. It falls
/// where the curve comes back to a cell, or is seen along its tangent, which looks like a cusp.
fn openness(probes: &[(DVec3, DVec3)], camera: &Camera) -> f64 {
    let DMat3 { x_axis: right, y_axis: up, .. } = camera.rotation().transpose();
    let see = |vector: DVec3| DVec2 { x: right.dot(vector), y: up.dot(vector) };
    let place = |x: f64| ((x + 1.0) / 2.0 * CELLS) as usize % 64;
    // One bit for each cell. A point on the rim of the ball lies just outside the square.
    let (mut columns, mut last, mut visits) = ([0u64; 64], usize::MAX, 0.0);
    let (mut seen, mut slowest) = (Vec::with_capacity(probes.len()), 1f64);
    for &(point, tangent) in probes {
        let point = see(point);
        let (column, row) = (place(point.x), place(point.y));
        if 64 * column + row != last {
            (last, visits) = (64 * column + row, visits + 1.0);
            columns[column] |= 1 << row;
        }
        slowest = slowest.min(see(tangent).length_squared());
        seen.push(point);
    }
    let covered = f64::from(columns.iter().map(|column| column.count_ones()).sum::<u32>());
    let clutter = 1.0 + CLUTTER * (visits - covered) / visits;
    covered * spread(&seen) * readable(slowest.sqrt() / 2.0).powi(2) / clutter
}

/// The mean radius of the points' ellipse of inertia, up to a constant factor.
fn spread(points: &[DVec2]) -> f64 {
    let mean = points.iter().sum::<DVec2>() / points.len() as f64;
    let (mut xx, mut yy, mut xy) = (0.0, 0.0, 0.0);
    for point in points {
        let (x, y) = (point.x - mean.x, point.y - mean.y);
        (xx, yy, xy) = (xx + x * x, yy + y * y, xy + x * y);
    }
    (xx * yy - xy * xy).max(0.0).powf(0.25)
}

/// A weight that falls if a mirror is seen edge on, or an axis end on or squarely from the side.
/// The upright axis may come nearest to the line of sight, since knots read best from there.
fn legibility(elements: &[Locus], eye: DVec3, up: DVec3) -> f64 {
    let sines = elements.iter().map(|element| match *element {
        Locus::Mirror { normal } => normal.dot(eye).abs(),
        Locus::Axis { direction, .. } => {
            let caution = if parallel(direction, up) { 1.5 } else { 2.5 };
            (direction.cross(eye).length() / caution).min(GRAZING / 2.0 + direction.dot(eye).abs())
        }
        Locus::MirrorLine { .. } | Locus::Centre => 1.0,
    });
    readable(sines.fold(1.0, f64::min))
}

/// A weight that rises from one half along the line of sight to 1 at the sine [`GRAZING`].
fn readable(sine: f64) -> f64 {
    (sine / GRAZING).min(1.0).midpoint(1.0)
}
