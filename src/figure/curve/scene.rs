//! The curve and its symmetry elements, as a camera sees them.

use glam::{DMat3, DVec2, DVec3};

use super::elements::{ENDLESS, Element, Elements, parallel};
use super::frame::bounds;
use super::{Camera, CurveModel, Strand};
use crate::figure::draw::{
    Drawing, Role, Symbol, clip_polygon, distance_to_segment, open_gaps, subscript,
};

/// How far a mirror reaches past the curve, and its least half-width, in radii of the frame.
const MIRROR_REACH: [f64; 2] = [0.08, 0.3];
/// The same for axes and mirror lines, whose ends must stand clear of the mirrors.
const LINE_REACH: [f64; 2] = [0.2, 0.65];
/// A view counts as at least this many radii wide, tall and deep.
const LEAST_EXTENT: f64 = 0.5;
/// The depth of a flat view: near, but not as heavy as the very front.
const FLAT_DEPTH: f64 = 0.25;
/// With more axes than this, only one of each order is named.
const MOST_NAMES: usize = 4;
/// An axis or an arm of the triad within this sine of the line of sight is seen end on.
const END_ON: f64 = 0.05;

/// How a back end wants a scene laid on its canvas. Lengths are in canvas units.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fit {
    pub(crate) size: DVec2,
    /// Kept free on each side at zoom 1, for labels.
    pub(crate) margin: f64,
    /// Half the gap in a strand that passes under another.
    pub(crate) gap: f64,
    /// The length of the coordinate arrows in the corner; zero for none.
    pub(crate) triad: f64,
    /// Never magnify beyond the home view, so that the curve keeps its size while it turns.
    pub(crate) is_steady: bool,
}

/// What is to be drawn, in the model's coordinates.
struct Scene {
    strands: Vec<Strand>,
    /// Each element with its ends, its corners or its one point.
    elements: Vec<(Element, Vec<DVec3>)>,
}

impl CurveModel {
    /// The 3D view.
    pub(crate) fn draw(&self, camera: &Camera, elements: Elements, fit: &Fit) -> Drawing {
        let scene = self.scene(elements);
        let place = self.projector(&scene, camera, fit);
        let placed = |points: &[DVec3]| points.iter().map(|&p| place(p)).collect::<Vec<_>>();
        let mut drawing = Drawing::new(fit.size);
        // Zooming out shows more of an unbounded curve.
        let wider = (camera.zoom < 1.0).then(|| self.framed(camera.zoom.recip()));
        for strand in wider.as_ref().unwrap_or(&scene.strands) {
            drawing.stroke(strand.role, None, &placed(&strand.points));
        }
        if self.strands.is_empty() {
            drawing.mark(Role::Curve, Symbol::Dot, place(self.frame.centre));
        }
        for (element, points) in &scene.elements {
            draw_element(&mut drawing, element, &placed(points), camera.rotation());
        }
        if drawing.labels.len() > MOST_NAMES {
            drawing.labels.dedup_by(|a, b| a.text == b.text);
        }
        open_gaps(&mut drawing, fit.gap);
        if fit.triad > 0.0 {
            draw_triad(&mut drawing, camera.rotation(), fit.triad);
        }
        drawing
    }

    fn scene(&self, elements: Elements) -> Scene {
        let strands = self.framed(1.0);
        let (hub, radius) = (self.skeleton.hub, self.frame.radius);
        // The two points on a line through the hub between which the curve lies.
        let ends = |direction: DVec3, [overhang, least]: [f64; 2]| {
            let heights = strands.iter().flat_map(|s| &s.points).map(|&p| direction.dot(p - hub));
            let (low, high) = heights.fold((0f64, 0f64), |(a, b), x| (a.min(x), b.max(x)));
            let half = ((high - low) / 2.0 + overhang * radius).max(least * radius);
            [-half, half].map(|side| direction * (low.midpoint(high) + side))
        };
        let outline = |element: &Element| match *element {
            Element::Axis { direction, .. } | Element::MirrorLine { direction } => {
                ends(direction, LINE_REACH).to_vec()
            }
            Element::Mirror { normal } => {
                let side = self.side_of_mirror(normal);
                let [u, v] = [side, normal.cross(side)].map(|side| ends(side, MIRROR_REACH));
                vec![u[0] + v[0], u[1] + v[0], u[1] + v[1], u[0] + v[1]]
            }
            Element::Centre => vec![DVec3::ZERO],
        };
        let elements = self.skeleton.select(elements).iter();
        let elements = elements.map(|e| (*e, outline(e).into_iter().map(|p| hub + p).collect()));
        Scene { elements: elements.collect(), strands }
    }

    /// A unit vector in a mirror: along the main axis if that lies in it, else as upright as can be.
    fn side_of_mirror(&self, normal: DVec3) -> DVec3 {
        let main_axis = self.skeleton.main_axis().map(|(direction, _)| direction);
        let upright = main_axis.into_iter().chain([DVec3::Z]).find(|&up| !parallel(up, normal));
        upright.unwrap_or(DVec3::X).reject_from(normal).normalize()
    }

    /// The map from the model to the canvas and depth.
    fn projector(
        &self,
        scene: &Scene,
        camera: &Camera,
        fit: &Fit,
    ) -> impl Fn(DVec3) -> DVec3 + use<> {
        let (centre, radius) = (self.frame.centre, self.frame.radius);
        let room = (fit.size - 2.0 * fit.margin).max(fit.size / 2.0);
        let curve = || scene.strands.iter().flat_map(|strand| &strand.points);
        // The middle of the scene and the scale at which it just fits.
        let framing = |rotation: DMat3| {
            let all = curve().chain(scene.elements.iter().flat_map(|(_, points)| points));
            let [low, high] = bounds(all.map(|&point| rotation * (point - centre)));
            let extent = (high - low).truncate().max(DVec2::splat(LEAST_EXTENT * radius));
            (low.midpoint(high), (room / extent).min_element())
        };
        let rotation = camera.rotation();
        let (middle, mut scale) = framing(rotation);
        if fit.is_steady {
            scale = scale.min(framing(self.home.rotation()).1);
        }
        // Depth spans the curve, but a nearly flat view is not stretched to the full range.
        let [far, near] = bounds(curve().map(|&point| rotation * (point - centre))).map(|p| p.z);
        let thickness = (near - far).max(LEAST_EXTENT * radius);
        let front = FLAT_DEPTH * (1.0 - (near - far) / thickness);
        let origin =
            (fit.size * DVec2::new(0.5 + camera.pan[0], 0.5 - camera.pan[1])).extend(front);
        let stretch = DVec3::new(scale * camera.zoom, -scale * camera.zoom, -thickness.recip());
        move |point| origin + (rotation * (point - centre) - middle.with_z(near)) * stretch
    }
}

fn draw_element(drawing: &mut Drawing, element: &Element, points: &[DVec3], rotation: DMat3) {
    match *element {
        Element::Centre => drawing.mark(Role::Centre, Symbol::Ring, points[0]),
        Element::MirrorLine { .. } => drawing.stroke(Role::Mirror, None, points),
        Element::Mirror { .. } => {
            drawing.stroke(Role::Mirror, None, &[points, &points[..1]].concat());
            drawing.faces.push(clip_polygon(points, drawing.size));
        }
        Element::Axis { direction, fold, rotatory_fold } => {
            let (name, symbol) =
                (axis_name(fold, rotatory_fold), Symbol::Fold(fold.max(rotatory_fold)));
            let [start, end] = [points[0], points[1]];
            if (rotation * direction).truncate().length() < END_ON {
                let middle = start.midpoint(end);
                drawing.mark(Role::Axis, symbol, middle);
                return drawing.label(Role::Axis, &name, middle.truncate(), DVec2::X);
            }
            drawing.stroke(Role::Axis, None, points);
            let step = (end - start).truncate().normalize_or(DVec2::X);
            let is_upright = step.y.abs() > step.x.abs();
            let prefers_end = if is_upright { step.y < 0.0 } else { end.z < start.z };
            let (tip, outward) = if prefers_end { (end, step) } else { (start, -step) };
            drawing.mark(Role::Axis, symbol, tip);
            drawing.label(Role::Axis, &name, tip.truncate(), outward);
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
    let corners = [(last.x, first.y), (first.x, first.y), (last.x, last.y), (first.x, last.y)];
    let room = |origin: &DVec3| {
        let chords = drawing.strokes.iter().flat_map(|stroke| stroke.points.array_windows());
        let middle = (origin + arm * low.midpoint(high)).with_z(0.0);
        let distances =
            chords.map(|[a, b]| distance_to_segment(middle, a.with_z(0.0), b.with_z(0.0)));
        distances.fold(2.0 * arm, f64::min)
    };
    let origins = corners.into_iter().map(|(x, y)| DVec3::new(x, y, 0.0));
    let origin = origins.max_by(|a, b| room(a).total_cmp(&room(b))).unwrap_or_default();
    for (direction, name) in arms.into_iter().zip(["x", "y", "z"]) {
        if direction.length() > END_ON {
            let tip = origin + arm * direction;
            drawing.stroke(Role::Frame, None, &[origin, tip]);
            drawing.label(Role::Frame, name, tip.truncate(), direction.truncate().normalize());
        }
    }
}
