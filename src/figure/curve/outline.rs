//! How axes, mirrors and centres are drawn about a curve.

use std::f64::consts::TAU;

use glam::{DMat3, DVec2, DVec3};

use super::elements::{ENDLESS, Locus, parallel};
use super::{CurveModel, Elements};
use crate::figure::draw::{Drawing, MarkerShape, Role, clip_polygon, length};
use crate::figure::numeric::least_by;
use crate::report::subscript;

/// How far a mirror reaches past the curve, and its least half-width, in radii of the frame.
const MIRROR_REACH: [f64; 2] = [0.08, 0.3];
/// The same for axes and mirror lines, whose ends must stand clear of the mirrors.
const LINE_REACH: [f64; 2] = [0.15, 0.45];
/// An axis that points towards the eye is lengthened to show past the curve, up to this many radii.
const LONGEST_AXIS: f64 = 4.0;
/// A line within this sine of the line of sight is seen end on.
pub(super) const END_ON: f64 = 0.05;
/// A mirror within this sine of the line of sight is seen edge on.
const EDGE_ON: f64 = 0.002;
/// With more axes than this, only one of each order is named.
const MOST_NAMES: usize = 4;
/// The radius of the arrow that runs round the main axis, in radii of the frame.
const ARROW_RADIUS: f64 = 0.085;
/// That arrow is left out unless it is this many canvas units long.
const LEAST_ARROW: f64 = 40.0;

impl CurveModel {
    /// Draws some elements in a view with this rotation. `place` takes a point to the canvas.
    pub(super) fn draw_elements(
        &self,
        drawing: &mut Drawing,
        elements: Elements,
        rotation: DMat3,
        place: &dyn Fn(DVec3) -> DVec3,
    ) {
        let shown = self.elements.select(elements);
        let highest = shown.iter().map(Locus::order).max().unwrap_or(0);
        for element in shown {
            let outline = self.outline(element, rotation);
            let points = outline.iter().copied().map(place);
            match *element {
                Locus::Centre => drawing.mark(Role::Centre, MarkerShape::Ring, place(outline[0])),
                Locus::MirrorLine { .. } => drawing.stroke(Role::Mirror, points),
                // A mirror that is seen edge on is a line, which a diagonal of its outline covers.
                Locus::Mirror { normal } if (rotation * normal).z.abs() < EDGE_ON => {
                    let diagonals = [0, 1].map(|i| [outline[i], outline[i + 2]].map(place));
                    drawing.stroke(
                        Role::Mirror,
                        least_by(diagonals, |line| -length(line)).into_iter().flatten(),
                    );
                }
                Locus::Mirror { .. } => {
                    drawing.stroke(Role::Mirror, points.clone().chain([place(outline[0])]));
                    drawing.faces.push(clip_polygon(&Vec::from_iter(points), drawing.size));
                }
                Locus::Axis { direction, fold, rotatory_fold } => {
                    let [tail, tip] = self.oriented([outline[0], outline[1]], rotation);
                    let (mut mark, mut outward) = (place(tail.midpoint(tip)), DVec2::X);
                    if (rotation * direction).truncate().length() >= END_ON {
                        let is_minor = element.order() < highest;
                        let role = if is_minor { Role::MinorAxis } else { Role::Axis };
                        drawing.stroke(role, points);
                        mark = place(tip);
                        outward = (mark - place(tail)).truncate().normalize_or(outward);
                        let arrow: Vec<_> = self.arrow(tail, tip, rotation).map(place).collect();
                        if fold > 2 && length(&arrow) > LEAST_ARROW {
                            drawing.stroke(Role::Axis, arrow);
                        }
                    }
                    drawing.mark(Role::Axis, MarkerShape::Fold(element.order()), mark);
                    let name = axis_name(fold, rotatory_fold);
                    drawing.label(Role::Axis, &name, mark.truncate(), outward);
                }
            }
        }
        if drawing.labels.len() > MOST_NAMES {
            drawing.labels.dedup_by(|a, b| a.text == b.text);
        }
    }

    /// The ends of an axis, of which the second bears its name. A minor axis that reaches farther
    /// to one side is named there, and any other axis at its upper end, or else at its nearer one.
    fn oriented(&self, [start, end]: [DVec3; 2], rotation: DMat3) -> [DVec3; 2] {
        let is_main =
            self.elements.main_axis().is_some_and(|a| parallel(a.0, (end - start).normalize()));
        let reach = |end: DVec3| end.distance(self.elements.fixed_point) / self.frame.radius;
        let (excess, seen) = (reach(end) - reach(start), rotation * (end - start));
        let preference = match !is_main && excess.abs() > 0.1 {
            true => excess,
            false if seen.y.abs() > seen.x.abs() => seen.y,
            false => seen.z,
        };
        if preference > 0.0 { [start, end] } else { [end, start] }
    }

    /// An arrow round an axis, just before its tip. It shows how the axis lies in depth.
    fn arrow(&self, tail: DVec3, tip: DVec3, rotation: DMat3) -> impl Iterator<Item = DVec3> {
        let (axis, radius) = ((tip - tail).normalize(), ARROW_RADIUS * self.frame.radius);
        let near = rotation.transpose().z_axis.reject_from(axis).normalize_or_zero();
        let centre = tip - axis * radius * 1.1 / (rotation * axis).truncate().length().max(0.3);
        // The ring is open where it passes behind the axis.
        let at = move |turns: f64, size: f64| {
            centre + near.rotate_axis(axis, TAU * turns) * size * radius
        };
        let ring = (-18..=18).map(move |step| at(f64::from(step) / 44.0, 1.0));
        ring.chain([at(0.345, 1.3), at(18.0 / 44.0, 1.0), at(0.33, 0.72)])
    }

    /// The ends of an element, its corners or its one point, in a view with this rotation.
    pub(super) fn outline(&self, element: &Locus, rotation: DMat3) -> Vec<DVec3> {
        let (fixed_point, radius) = (self.elements.fixed_point, self.frame.radius);
        // The multiples of a unit vector between which the curve lies.
        let span = |direction: DVec3, [overhang, least]: [f64; 2]| {
            let heights =
                self.sketch.iter().copied().map(|point| direction.dot(point - fixed_point));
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

    /// A unit vector in a mirror: along the main axis if that lies in it, else nearly upright.
    fn side_of_mirror(&self, normal: DVec3) -> DVec3 {
        let main_axis = self.elements.main_axis().map(|(direction, _)| direction);
        let upright = main_axis.into_iter().chain([DVec3::Z]).find(|&up| !parallel(up, normal));
        upright.unwrap_or(DVec3::X).reject_from(normal).normalize()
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
