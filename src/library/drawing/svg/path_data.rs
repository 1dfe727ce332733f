//! The `d` attribute of a path. Arcs stay exact, where svgtypes would replace them by cubics.

use std::f64::consts::TAU;

use glam::DVec2;
use svgtypes::{PathParser, PathSegment};

use super::attributes::Element;
use crate::curve::path::{Bezier, Chain};
use crate::diagnostic::Fault;
use crate::library::drawing::{MOST_PARTS, PARTS_LIMIT, too_large};

/// An arc whose chord is within this share of a diameter is a half ellipse. The place of the centre
/// goes with the square root of the difference, so rounding must not decide it.
const HALF_ELLIPSE: f64 = 1e-13;

/// The subpaths so far. The last one is `chain`, which goes from `start` to `at`.
#[derive(Default)]
struct Subpaths {
    finished: Vec<Chain>,
    chain: Chain,
    start: DVec2,
    at: DVec2,
    /// The degree of the last segment, and its last control point before the end.
    handle: (usize, DVec2),
}

pub(super) fn subpaths(element: Element<'_>) -> Result<Vec<Chain>, Fault> {
    let mut drawn = Subpaths::default();
    for (segment, number) in
        PathParser::from(element.node.attribute("d").unwrap_or_default()).zip(1..)
    {
        if number > MOST_PARTS / 2 {
            return Err(too_large(element.span(), PARTS_LIMIT));
        }
        drawn.draw(segment.map_err(|error| {
            let problem = format!("cannot be read at its segment {number}: {error}");
            element.fault(
                "d",
                &problem,
                "it must start with M, and give each command all its numbers",
            )
        })?);
    }
    drawn.end_subpath();
    Ok(drawn.finished)
}

impl Subpaths {
    fn draw(&mut self, segment: PathSegment) {
        let (at, handle) = (self.at, std::mem::take(&mut self.handle));
        let point = |x, y| DVec2::new(x, y) + if segment.is_abs() { DVec2::ZERO } else { at };
        let mirrored = |degree| if handle.0 == degree { 2.0 * at - handle.1 } else { at };
        match segment {
            PathSegment::MoveTo { x, y, .. } => {
                self.end_subpath();
                (self.start, self.at) = (point(x, y), point(x, y));
            }
            PathSegment::ClosePath { .. } => {
                self.curve_to(&[self.start]);
                self.end_subpath();
            }
            PathSegment::LineTo { x, y, .. } => self.curve_to(&[point(x, y)]),
            PathSegment::HorizontalLineTo { x, .. } => self.curve_to(&[point(x, 0.0).with_y(at.y)]),
            PathSegment::VerticalLineTo { y, .. } => self.curve_to(&[point(0.0, y).with_x(at.x)]),
            PathSegment::Quadratic { x1, y1, x, y, .. } => {
                self.curve_to(&[point(x1, y1), point(x, y)])
            }
            PathSegment::SmoothQuadratic { x, y, .. } => self.curve_to(&[mirrored(2), point(x, y)]),
            PathSegment::CurveTo { x1, y1, x2, y2, x, y, .. } => {
                self.curve_to(&[point(x1, y1), point(x2, y2), point(x, y)]);
            }
            PathSegment::SmoothCurveTo { x2, y2, x, y, .. } => {
                self.curve_to(&[mirrored(3), point(x2, y2), point(x, y)]);
            }
            PathSegment::EllipticalArc {
                rx, ry, x_axis_rotation, large_arc, sweep, x, y, ..
            } => {
                let axis = DVec2::from_angle(x_axis_rotation.to_radians());
                self.arc_to(point(x, y), DVec2::new(rx, ry).abs(), axis, [large_arc, sweep]);
            }
        }
    }

    fn end_subpath(&mut self) {
        if self.chain.ends().is_some() {
            self.finished.push(std::mem::take(&mut self.chain));
        }
    }

    fn curve_to(&mut self, controls: &[DVec2]) {
        let points: Vec<_> =
            [self.at].iter().chain(controls).map(|point| point.extend(0.0)).collect();
        let degree = controls.len();
        self.chain.push(Bezier::polynomial(&points));
        (self.handle, self.at) = ((degree, points[degree - 1].truncate()), controls[degree - 1]);
    }

    /// The arc is found on the unit circle that the ellipse is an image of. Radii that are too
    /// short grow, as the standard says.
    fn arc_to(
        &mut self,
        end: DVec2,
        radii: DVec2,
        axis: DVec2,
        [is_large, is_positive]: [bool; 2],
    ) {
        if radii.min_element() == 0.0 || end == self.at {
            return self.curve_to(&[end]);
        }
        let half_chord = (end - self.at) / 2.0;
        let half_chord = DVec2::new(half_chord.dot(axis), half_chord.dot(axis.perp())) / radii;
        let growth =
            if half_chord.length() > 1.0 - HALF_ELLIPSE { half_chord.length() } else { 1.0 };
        let sine = half_chord.length() / growth;
        let cosine = (1.0 - sine * sine).sqrt();
        let (small, sense) = (2.0 * sine.atan2(cosine), if is_positive { 1.0 } else { -1.0 });
        let to_centre =
            half_chord.normalize().perp() * cosine * if is_large { -sense } else { sense };
        let [u, v] = [axis * radii.x, axis.perp() * radii.y].map(|radius| radius * growth);
        let centre = self.at.midpoint(end) + u * to_centre.x + v * to_centre.y;
        let start = (-half_chord / growth - to_centre).to_angle();
        let sweep = sense * if is_large { TAU - small } else { small };
        self.chain.append(Chain::arc(
            centre.extend(0.0),
            [u.extend(0.0), v.extend(0.0)],
            start,
            sweep,
        ));
        self.at = end;
    }
}
