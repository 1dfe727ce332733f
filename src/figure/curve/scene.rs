//! The curve and its symmetry elements, as a camera sees them.

use glam::{DMat3, DVec2, DVec3};

use super::elements::{ENDLESS, Element, Elements, parallel};
use super::frame::bounds;
use super::{Camera, CurveModel, Strand};
use crate::figure::draw::{Drawing, Role, Symbol, clip_polygon, open_gaps, subscript};

/// How far mirrors reach past the curve, in radii of the frame.
const MIRROR_OVERHANG: f64 = 0.08;
/// The same for axes, whose marks must stand clear of the mirrors.
const AXIS_OVERHANG: f64 = 0.22;
/// The least half-width of a mirror and half-length of an axis, in radii.
const LEAST_EXTENT: f64 = 0.3;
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
        let ends = |direction: DVec3, overhang: f64| {
            let heights = strands.iter().flat_map(|s| &s.points).map(|&p| direction.dot(p - hub));
            let (low, high) = heights.fold((0f64, 0f64), |(a, b), x| (a.min(x), b.max(x)));
            let half = ((high - low) / 2.0 + overhang * radius).max(LEAST_EXTENT * radius);
            [-half, half].map(|side| direction * (low.midpoint(high) + side))
        };
        let outline = |element: &Element| match *element {
            Element::Axis { direction, .. } => ends(direction, AXIS_OVERHANG).to_vec(),
            Element::MirrorLine { direction } => ends(direction, 2.0 * MIRROR_OVERHANG).to_vec(),
            Element::Mirror { normal } => {
                let side = self.side_of_mirror(normal);
                let [u, v] = [side, normal.cross(side)].map(|side| ends(side, MIRROR_OVERHANG));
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
        let thickness = (near - far).max(radius / 2.0);
        let origin = (fit.size * DVec2::new(0.5 + camera.pan[0], 0.5 - camera.pan[1])).extend(0.0);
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

/// Arrows along x, y and z in the lower left corner.
fn draw_triad(drawing: &mut Drawing, rotation: DMat3, arm: f64) {
    let arms = DVec3::AXES.map(|axis| rotation * axis * DVec3::new(1.0, -1.0, 0.0));
    // Each name takes about half an arm beyond its tip.
    let [low, high] = bounds(arms.into_iter().chain([DVec3::ZERO]));
    let origin = DVec3::new((0.6 - low.x) * arm, drawing.size.y - (0.6 + high.y) * arm, 0.0);
    for (direction, name) in arms.into_iter().zip(["x", "y", "z"]) {
        if direction.length() > END_ON {
            let tip = origin + arm * direction;
            drawing.stroke(Role::Frame, None, &[origin, tip]);
            drawing.label(Role::Frame, name, tip.truncate(), direction.truncate().normalize());
        }
    }
}
