//! The curve and its symmetry elements, as a camera sees them.

use glam::{DMat3, DVec2, DVec3};

use super::outline::END_ON;
use super::strand::clipped;
use super::{Camera, CurveModel, Scene};
use crate::curve::path::bounds;
use crate::figure::draw::{Drawing, MarkerShape, Role, distance_to_segment, open_gaps};
use crate::figure::numeric::least_by;

/// A view counts as at least this many radii wide, tall and deep.
const LEAST_EXTENT: f64 = 0.5;
/// The depth of a flat view: near, but not as heavy as the very front.
const FLAT_DEPTH: f64 = 0.25;

/// How a back end wants a scene laid on its canvas. Lengths are in canvas units.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CanvasFit {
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
    pub(crate) fn draw(&self, camera: &Camera, scene: Scene, fit: &CanvasFit) -> Drawing {
        let place = self.projector(scene, camera, fit);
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
            drawing.mark(Role::Curve, MarkerShape::Dot, place(self.frame.centre));
        }
        let rotation = camera.rotation();
        self.draw_elements(&mut drawing, scene.elements, rotation, &place);
        self.draw_action(&mut drawing, scene, &place);
        open_gaps(&mut drawing, fit.gap);
        if fit.triad > 0.0 {
            draw_triad(&mut drawing, rotation, fit.triad);
        }
        explain(&mut drawing, self.elements.plane.is_some());
        drawing
    }

    /// The map from the model to the canvas and depth.
    fn projector(
        &self,
        scene: Scene,
        camera: &Camera,
        fit: &CanvasFit,
    ) -> impl Fn(DVec3) -> DVec3 + use<> {
        let (centre, radius) = (self.frame.centre, self.frame.radius);
        let room = (fit.size - 2.0 * fit.margin).max(fit.size / 2.0);
        // A steady picture leaves room for the play before it starts.
        let may_play = fit.is_steady || scene.phase.is_some();
        let mut images = self.piece_images(scene.elements).concat();
        images.extend(if may_play { self.room_for_play(scene.elements) } else { Vec::new() });
        // The middle of the scene and the scale at which it just fits.
        let framing = |rotation: DMat3| {
            let outlines = self.elements.select(scene.elements).iter();
            let all =
                self.sketch.iter().copied().chain(outlines.flat_map(|e| self.outline(e, rotation)));
            let all = all.chain(images.iter().copied());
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
        let [far, near] =
            bounds(self.sketch.iter().copied().map(|p| rotation * (p - centre))).map(|p| p.z);
        let thickness = (near - far).max(LEAST_EXTENT * radius);
        let front = FLAT_DEPTH * (1.0 - (near - far) / thickness);
        let origin = (fit.size * DVec2::new(0.5 + camera.pan.x, 0.5 - camera.pan.y)).extend(front);
        let stretch = DVec3::new(scale * camera.zoom, -scale * camera.zoom, -thickness.recip());
        move |point| origin + (rotation * (point - centre) - middle.with_z(near)) * stretch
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
            drawing.stroke(Role::Scale, [origin, tip]);
            drawing.label(Role::Scale, name, tip.truncate(), direction.truncate().normalize());
        }
    }
}

fn explain(drawing: &mut Drawing, is_plane_curve: bool) {
    if drawing.shows(Role::SecondCurve) {
        drawing.explain(Role::Curve, None, "first curve");
        drawing.explain(Role::SecondCurve, None, "second curve");
    }
    let mirror =
        if is_plane_curve && drawing.faces.is_empty() { "mirror line" } else { "mirror plane" };
    let meanings = [
        (Role::Runner, Some(MarkerShape::Dot), "a point"),
        (Role::Image, Some(MarkerShape::Target), "its image"),
        (Role::Copy, None, "moved copy"),
        (Role::PieceImage, None, "images of the piece"),
        (Role::Piece, None, "fundamental piece"),
        (Role::Departure, Some(MarkerShape::Halo), "largest departure"),
        (Role::Axis, None, "axis, with its order"),
        (Role::Mirror, None, mirror),
        (Role::Centre, Some(MarkerShape::Ring), "centre"),
    ];
    meanings.into_iter().for_each(|(role, shape, text)| drawing.explain(role, shape, text));
}
