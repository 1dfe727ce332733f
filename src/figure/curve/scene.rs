//! The curve and its symmetry elements, as a camera sees them.

use glam::{DMat3, DVec2, DVec3};

use super::elements::{ENDLESS, Elements, Locus, parallel};
use super::frame::bounds;
use super::{Camera, CurveModel, clipped};
use crate::figure::draw::{Drawing, Role, Symbol, clip_polygon, distance_to_segment, open_gaps};
use crate::figure::numeric::least_by;
use crate::report::subscript;

/// How far a mirror reaches past the curve, and its least half-width, in radii of the frame.
const MIRROR_REACH: [f64; 2] = [0.08, 0.3];
/// The same for axes and mirror lines, whose ends must stand clear of the mirrors.
const LINE_REACH: [f64; 2] = [0.15, 0.45];
/// An axis that points towards the eye is lengthened to show past the curve, up to this many radii.
const LONGEST_AXIS: f64 = 3.0;
/// A view counts as at least this many radii wide, tall and deep.
const LEAST_EXTENT: f64 = 0.5;
/// The depth of a flat view: near, but not as heavy as the very front.
const FLAT_DEPTH: f64 = 0.25;
/// With more axes than this, only one of each order is named.
const MOST_NAMES: usize = 4;
/// An axis or an arm of the triad within this sine of the line of sight is seen end on.
const END_ON: f64 = 0.05;

/// What a picture shows besides the curve.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Scene {
    pub(crate) elements: Elements,
    /// How far the symmetry of [`Elements::Of`] has played, from 0 to 1.
    pub(crate) phase: Option<f64>,
    /// Whether one fundamental piece stands out from its images.
    pub(crate) fundamental: bool,
}

impl From<Elements> for Scene {
    fn from(elements: Elements) -> Scene {
        Scene { elements, ..Scene::default() }
    }
}

/// How a back end wants a scene laid on its canvas. Lengths are in canvas units.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fit {
    pub(crate) size: DVec2,
    /// The room that is kept free for labels on each side, at zoom 1.
    pub(crate) margin: f64,
    /// Half the gap in a strand that passes under another.
    pub(crate) gap: f64,
    /// The length of the coordinate arrows in the corner; zero for none.
    pub(crate) triad: f64,
    /// Never magnify beyond the home view, so that the curve keeps its size while it turns.
    pub(crate) is_steady: bool,
}

impl CurveModel {
    /// The view in space.
    pub(crate) fn draw(&self, camera: &Camera, scene: Scene, fit: &Fit) -> Drawing {
        let place = self.projector(scene.elements, camera, fit);
        let mut drawing = Drawing::new(fit.size);
        // Zooming out shows more of an unbounded curve.
        let is_wider = camera.zoom < 1.0 && !self.is_bounded;
        let wider = is_wider.then(|| clipped(&self.strands, &self.frame, camera.zoom.recip()));
        let is_faint = scene.fundamental && self.has_fundamental_piece();
        for strand in wider.as_ref().unwrap_or(&self.framed) {
            let role = if is_faint { Role::Faint } else { strand.role };
            drawing.stroke(role, strand.points.iter().copied().map(&place));
        }
        if self.strands.is_empty() {
            drawing.mark(Role::Curve, Symbol::Dot, place(self.frame.centre));
        }
        let rotation = camera.rotation();
        for element in self.elements.select(scene.elements) {
            let points: Vec<_> = self.outline(element, rotation).into_iter().map(&place).collect();
            draw_element(&mut drawing, element, &points, rotation);
        }
        if drawing.labels.len() > MOST_NAMES {
            drawing.labels.dedup_by(|a, b| a.text == b.text);
        }
        self.draw_action(&mut drawing, scene, &place);
        open_gaps(&mut drawing, fit.gap);
        if fit.triad > 0.0 {
            draw_triad(&mut drawing, rotation, fit.triad);
        }
        explain(&mut drawing);
        drawing
    }

    /// The ends of an element, its corners or its one point, in a view with this rotation.
    fn outline(&self, element: &Locus, rotation: DMat3) -> Vec<DVec3> {
        let (fixed_point, radius) = (self.elements.fixed_point, self.frame.radius);
        // The multiples of a unit vector between which the curve lies.
        let span = |direction: DVec3, [overhang, least]: [f64; 2]| {
            let heights = self.points().map(|point| direction.dot(point - fixed_point));
            let (low, high) = heights.fold((0f64, 0f64), |(a, b), x| (a.min(x), b.max(x)));
            let half = ((high - low) / 2.0 + overhang * radius).max(least * radius);
            [-half, half].map(|side| low.midpoint(high) + side)
        };
        let offsets = match *element {
            Locus::Axis { direction, .. } | Locus::MirrorLine { direction } => {
                let [mut low, mut high] = span(direction, LINE_REACH);
                let seen = (rotation * direction).with_z(0.0);
                let is_main = self.elements.main_axis().is_some_and(|a| parallel(a.0, direction));
                if is_main && seen.length() > END_ON {
                    let on_screen = span(rotation.transpose() * seen.normalize(), LINE_REACH);
                    low = low.min((on_screen[0] / seen.length()).max(-LONGEST_AXIS * radius));
                    high = high.max((on_screen[1] / seen.length()).min(LONGEST_AXIS * radius));
                }
                vec![direction * low, direction * high]
            }
            Locus::Mirror { normal } => {
                let side = self.side_of_mirror(normal);
                let ends = |side: DVec3| span(side, MIRROR_REACH).map(|end| side * end);
                let [u, v] = [side, normal.cross(side)].map(ends);
                vec![u[0] + v[0], u[1] + v[0], u[1] + v[1], u[0] + v[1]]
            }
            Locus::Centre => vec![DVec3::ZERO],
        };
        offsets.into_iter().map(|offset| fixed_point + offset).collect()
    }

    /// A unit vector in a mirror: along the main axis if that lies in it, else as upright as can be.
    fn side_of_mirror(&self, normal: DVec3) -> DVec3 {
        let main_axis = self.elements.main_axis().map(|(direction, _)| direction);
        let upright = main_axis.into_iter().chain([DVec3::Z]).find(|&up| !parallel(up, normal));
        upright.unwrap_or(DVec3::X).reject_from(normal).normalize()
    }

    /// The map from the model to the canvas and depth.
    fn projector(
        &self,
        elements: Elements,
        camera: &Camera,
        fit: &Fit,
    ) -> impl Fn(DVec3) -> DVec3 + use<> {
        let (centre, radius) = (self.frame.centre, self.frame.radius);
        let room = (fit.size - 2.0 * fit.margin).max(fit.size / 2.0);
        // The middle of the scene and the scale at which it just fits.
        let framing = |rotation: DMat3| {
            let outlines = self.elements.select(elements).iter();
            let all = self.points().chain(outlines.flat_map(|e| self.outline(e, rotation)));
            let [low, high] = bounds(all.map(|point| rotation * (point - centre)));
            let extent = (high - low).truncate().max(DVec2::splat(LEAST_EXTENT * radius));
            (low.midpoint(high), (room / extent).min_element())
        };
        let rotation = camera.rotation();
        let (middle, mut scale) = framing(rotation);
        if fit.is_steady {
            scale = scale.min(framing(self.home.rotation()).1);
        }
        // Depth spans the curve, but a nearly flat view is not stretched to the full range.
        let [far, near] = bounds(self.points().map(|p| rotation * (p - centre))).map(|p| p.z);
        let thickness = (near - far).max(LEAST_EXTENT * radius);
        let front = FLAT_DEPTH * (1.0 - (near - far) / thickness);
        let origin =
            (fit.size * DVec2::new(0.5 + camera.pan[0], 0.5 - camera.pan[1])).extend(front);
        let stretch = DVec3::new(scale * camera.zoom, -scale * camera.zoom, -thickness.recip());
        move |point| origin + (rotation * (point - centre) - middle.with_z(near)) * stretch
    }
}

fn draw_element(drawing: &mut Drawing, element: &Locus, points: &[DVec3], rotation: DMat3) {
    match *element {
        Locus::Centre => drawing.mark(Role::Centre, Symbol::Ring, points[0]),
        Locus::MirrorLine { .. } => drawing.stroke(Role::Mirror, points.iter().copied()),
        Locus::Mirror { .. } => {
            drawing.stroke(Role::Mirror, points.iter().chain(&points[..1]).copied());
            drawing.faces.push(clip_polygon(points, drawing.size));
        }
        Locus::Axis { direction, fold, rotatory_fold } => {
            let [start, end] = [points[0], points[1]];
            let (tip, outward) = if (rotation * direction).truncate().length() < END_ON {
                (start.midpoint(end), DVec2::X)
            } else {
                drawing.stroke(Role::Axis, [start, end]);
                let step = (end - start).truncate().normalize_or(DVec2::X);
                let is_upright = step.y.abs() > step.x.abs();
                let prefers_end = if is_upright { step.y < 0.0 } else { end.z < start.z };
                if prefers_end { (end, step) } else { (start, -step) }
            };
            drawing.mark(Role::Axis, Symbol::Fold(element.order()), tip);
            drawing.label(Role::Axis, &axis_name(fold, rotatory_fold), tip.truncate(), outward);
        }
    }
}

/// The Schoenflies symbol of an axis: Cₙ, or Sₙ if a rotatory reflection has a finer angle.
fn axis_name(fold: usize, rotatory_fold: usize) -> String {
    match fold {
        ENDLESS => "C∞".to_owned(),
        0 => format!("S{}", subscript(rotatory_fold)),
        _ if rotatory_fold > fold => format!("C{} S{}", subscript(fold), subscript(rotatory_fold)),
        _ => format!("C{}", subscript(fold)),
    }
}

/// Lines along x, y and z, in the lower left corner or else in the one with most room.
fn draw_triad(drawing: &mut Drawing, rotation: DMat3, arm: f64) {
    let arms = DVec3::AXES.map(|axis| rotation * axis * DVec3::new(1.0, -1.0, 0.0));
    let [low, high] = bounds(arms.into_iter().chain([DVec3::ZERO]));
    // Each name takes most of an arm beyond its tip.
    let (first, last) = ((0.75 - low) * arm, drawing.size.extend(0.0) - (0.75 + high) * arm);
    let corners = [(first.x, last.y), (last.x, last.y), (first.x, first.y), (last.x, first.y)];
    let room = |origin: &DVec3| {
        // The triad must not hop from corner to corner while a symmetry plays.
        let steady = drawing.strokes.iter().filter(|stroke| !stroke.role.is_moving());
        let middle = (origin + arm * low.midpoint(high)).with_z(0.0);
        let distance =
            |[a, b]: &[DVec3; 2]| distance_to_segment(middle, a.with_z(0.0), b.with_z(0.0));
        steady.flat_map(|s| s.points.array_windows()).map(distance).fold(2.0 * arm, f64::min)
    };
    let origins = corners.map(|(x, y)| DVec3::new(x, y, 0.0));
    let origin = least_by(origins, |origin| -room(origin)).unwrap_or_default();
    for (direction, name) in arms.into_iter().zip(["x", "y", "z"]) {
        if direction.length() > END_ON {
            let tip = origin + arm * direction;
            drawing.stroke(Role::Frame, [origin, tip]);
            drawing.label(Role::Frame, name, tip.truncate(), direction.truncate().normalize());
        }
    }
}

fn explain(drawing: &mut Drawing) {
    if drawing.shows(Role::SecondCurve) {
        drawing.explain(Role::Curve, None, "first curve");
        drawing.explain(Role::SecondCurve, None, "second curve");
    }
    let mirror = if drawing.faces.is_empty() { "mirror line" } else { "mirror plane" };
    let meanings = [
        (Role::Runner, Some(Symbol::Dot), "a point"),
        (Role::Image, Some(Symbol::Target), "its image"),
        (Role::Copy, None, "moved copy"),
        (Role::Piece, None, "fundamental piece"),
        (Role::Departure, Some(Symbol::Halo), "largest departure"),
        (Role::Axis, None, "axis, with its order"),
        (Role::Mirror, None, mirror),
        (Role::Centre, Some(Symbol::Ring), "centre"),
    ];
    meanings.into_iter().for_each(|(role, symbol, text)| drawing.explain(role, symbol, text));
}
