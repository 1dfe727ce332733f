//! The curve in space: the paper's Figure 2.

use glam::{DVec2, DVec3};
use plotters::style::{Color, WHITE};

use super::labels::Occupancy;
use super::legend::{self, Entry, Sample};
use super::marks;
use super::theme::{BODY, GLASS, GREEN, NAVY, NOTE, ORANGE, Pen, SKY, VARIABLE, mix, pen, rim};
use crate::figure::{Drawing, Fit, Role, Symbol};
use crate::plot::Picture;
use crate::plot::page::{Font, Page, Rect};
use crate::report::printable;

/// The width of the curve where it is nearest and where it is farthest.
const WIDTHS: [f64; 2] = [5.4, 2.8];
/// Depth is shown in this many steps, too fine to be seen.
const SHADES: f64 = 40.0;
/// A strand's shade is checked at least this often along it.
const SHADE_STRIDE: f64 = 2.0;
/// How much a mirror in front of the curve pales it.
const VEIL: f64 = 0.14;
/// A point no farther than this behind a mirror lies in it.
const IN_PLANE: f64 = 1e-3;

/// A piece of the curve in one shade.
struct Run {
    role: Role,
    shade: Shade,
    points: Vec<DVec2>,
}

/// The step of depth and the number of mirrors in front.
type Shade = (u8, u8);

pub(crate) fn paint(page: &mut Page, mut area: Rect, picture: &Picture) {
    let footer = area.cut_bottom(2.0 * NOTE.line_height());
    let fit = Fit { size: area.size, margin: 36.0, gap: 8.0, triad: 30.0, is_steady: false };
    let drawing = picture.model.draw(&picture.camera, picture.elements, &fit);
    // At full strength, many mirrors would add up to a fog.
    let glass = GREEN.mix(GLASS * (2.0 / drawing.faces.len() as f64).min(1.0));
    for face in &drawing.faces {
        page.fill(face.iter().map(|corner| area.origin + corner.truncate()), glass);
    }
    let lines = |page: &mut Page, role: Role, pen: Pen| {
        for stroke in drawing.strokes.iter().filter(|stroke| stroke.role == role) {
            marks::stroke(page, area.origin, &stroke.points, pen);
        }
    };
    lines(page, Role::Frame, pen(Role::Frame));
    lines(page, Role::Mirror, if drawing.faces.is_empty() { pen(Role::Mirror) } else { rim() });
    curves(page, area.origin, &drawing);

    marks::markers(page, area.origin, &drawing, 1.0);
    labels(page, area.origin, &drawing);
    let rows = footer.grid(1, 2);
    let names =
        picture.pair.unwrap_or_default().map(|name| NOTE.fit(&printable(name), area.size.x / 3.0));
    legend::paint(page, rows[0], &key(&drawing, names.each_ref().map(String::as_str)));
    if let Some(note) = picture.model.note(picture.elements) {
        page.text(&NOTE.fit(&note, footer.size.x), NOTE, rows[1].centre(), [0.5; 2]);
    }
}

/// Paints curves and axes from back to front, the curves paler and thinner with distance.
fn curves(page: &mut Page, origin: DVec2, drawing: &Drawing) {
    let thinning = marks::thinning(drawing, WIDTHS[0]);
    let mut runs = Vec::new();
    for stroke in drawing
        .strokes
        .iter()
        .filter(|s| matches!(s.role, Role::Curve | Role::SecondCurve | Role::Axis))
    {
        for piece in marks::dashed(&stroke.points, pen(stroke.role).dashes) {
            split_by_shade(&piece, stroke.role, &drawing.faces, &mut runs);
        }
    }
    // The dashes of a second curve go last, to show even where it coincides with the first.
    runs.sort_by_key(|run| (run.role == Role::SecondCurve, std::cmp::Reverse(run.shade.0)));
    for Run { role, shade: (step, veils), points } in runs {
        let depth = f64::from(step) / SHADES;
        let strand = thinning * (WIDTHS[0] + depth * (WIDTHS[1] - WIDTHS[0]));
        let (colour, width) = match role {
            Role::Curve => (mix(NAVY, SKY, depth), strand),
            Role::SecondCurve => (mix(ORANGE, WHITE, depth / 2.0), strand),
            _ => (pen(role).colour, pen(role).width),
        };
        let veiled = mix(colour, mix(WHITE, GREEN, 2.0 * GLASS), VEIL * f64::from(veils.min(2)));
        page.line(points.into_iter().map(|point| origin + point), width, veiled);
    }
}

fn split_by_shade(points: &[DVec3], role: Role, faces: &[Vec<DVec3>], runs: &mut Vec<Run>) {
    let first = runs.len();
    for &[start, end] in points.array_windows() {
        let steps = ((end - start).truncate().length() / SHADE_STRIDE).ceil().max(1.0);
        for step in 0..steps as usize {
            let [from, middle] =
                [0.0, 0.5].map(|part| start.lerp(end, (step as f64 + part) / steps));
            let veils = faces.iter().filter(|face| hides(face, middle)).count();
            let shade = ((middle.z.clamp(0.0, 1.0) * SHADES).round() as u8, veils as u8);
            match runs[first..].last_mut() {
                Some(run) if run.shade == shade => continue,
                Some(run) if step > 0 => run.points.push(from.truncate()),
                _ => {}
            }
            runs.push(Run { role, shade, points: vec![from.truncate()] });
        }
        runs.last_mut().into_iter().for_each(|run| run.points.push(end.truncate()));
    }
}

/// Whether a point lies behind a convex face.
fn hides(face: &[DVec3], point: DVec3) -> bool {
    let &[a, b, c, ..] = face else { return false };
    let normal = (b - a).cross(c - b);
    let mut sides = face.iter().zip(face.iter().cycle().skip(1));
    normal.dot(point - a) / normal.z > IN_PLANE
        && sides.all(|(&from, &to)| (to - from).cross(point - from).z * normal.z > 0.0)
}

fn labels(page: &mut Page, origin: DVec2, drawing: &Drawing) {
    let mut occupancy = Occupancy::of(drawing);
    for label in &drawing.labels {
        let Pen { colour, .. } = pen(label.role);
        let font = match label.role {
            Role::Frame => Font { colour, size: NOTE.size, ..VARIABLE },
            _ => Font { colour, size: BODY.size + 2.0, ..BODY },
        };
        if let Some(place) =
            occupancy.claim_near(label.at, label.towards, font.measure(&label.text))
        {
            page.text(&label.text, font, origin + place.origin, [0.0; 2]);
        }
    }
}

fn key(drawing: &Drawing, [first, second]: [&str; 2]) -> Vec<Entry> {
    let (is_pair, has_planes) = (drawing.shows(Role::SecondCurve), !drawing.faces.is_empty());
    let has_axis_line = drawing.strokes.iter().any(|stroke| stroke.role == Role::Axis);
    let entries = [
        (is_pair, Sample::Line(Role::Curve), first),
        (is_pair, Sample::Line(Role::SecondCurve), second),
        (has_axis_line, Sample::Line(Role::Axis), "axis, with its order"),
        (has_planes, Sample::Glass, "mirror plane"),
        (drawing.shows(Role::Mirror) && !has_planes, Sample::Line(Role::Mirror), "mirror line"),
        (drawing.shows(Role::Centre), Sample::Marker(Symbol::Ring), "centre"),
    ];
    entries
        .into_iter()
        .filter(|entry| entry.0)
        .map(|(_, sample, text)| (sample, text.to_owned()))
        .collect()
}
