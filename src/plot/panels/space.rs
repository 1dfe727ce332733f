//! The curve in space: the paper's Figure 2.

use glam::{DVec2, DVec3};
use plotters::style::{Color, WHITE};

use super::labels::Occupancy;
use super::theme::{
    BODY, GREEN, MIRROR_OPACITY, NAVY, NOTE, SKY, VARIABLE, mirror_edge, mix, style_of,
};
use super::{legend, marks};
use crate::figure::{CanvasFit, Drawing, Role, sorted_by};
use crate::plot::Picture;
use crate::plot::page::{Font, PlotPage, Rect};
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

/// The roles that are painted from back to front.
const SHADED: [Role; 7] = [
    Role::Curve,
    Role::SecondCurve,
    Role::Faint,
    Role::Piece,
    Role::Copy,
    Role::Axis,
    Role::MinorAxis,
];

/// A piece of the curve in one shade.
struct ShadedRun {
    role: Role,
    shade: Shade,
    points: Vec<DVec2>,
}

/// The step of depth and the number of mirrors in front.
type Shade = (u8, u8);

pub(crate) fn paint(page: &mut PlotPage, mut area: Rect, picture: &Picture) {
    let note = picture.model.note(picture.scene.elements);
    // The legend of a symmetry at work may take two lines.
    let is_at_work = picture.scene != picture.scene.elements.into();
    let rows = if is_at_work && note.is_some() { 3.0 } else { 2.0 };
    let mut footer = area.cut_bottom(rows * NOTE.line_height());
    let fit = CanvasFit { size: area.size, margin: 36.0, gap: 8.0, triad: 30.0, is_steady: false };
    let mut drawing = picture.model.draw(&picture.camera, picture.scene, &fit);
    // At full strength, many mirrors would add up to a fog.
    let glass = GREEN.mix(MIRROR_OPACITY * (2.0 / drawing.faces.len() as f64).min(1.0));
    for face in &drawing.faces {
        page.fill(face.iter().map(|corner| area.origin + corner.truncate()), glass);
    }
    let lines = |page: &mut PlotPage, roles: &[Role]| {
        for stroke in roles.iter().flat_map(|&role| drawing.strokes_of(role)) {
            let is_edge = stroke.role == Role::Mirror && !drawing.faces.is_empty();
            let style = if is_edge { mirror_edge() } else { style_of(stroke.role) };
            marks::stroke(page, area.origin, &stroke.points, style);
        }
    };
    lines(page, &[Role::Scale, Role::PieceImage, Role::Mirror]);
    curves(page, area.origin, &drawing);
    lines(page, &[Role::Passage, Role::Image, Role::Runner, Role::Departure]);
    marks::markers(page, area.origin, &drawing, 1.0);
    labels(page, area.origin, &drawing);
    for (entry, name) in drawing.legend.iter_mut().zip(picture.pair.into_iter().flatten()) {
        entry.meaning = NOTE.fit(&printable(name), area.size.x / 3.0);
    }
    legend::paint(page, &mut footer, &drawing.legend, !drawing.faces.is_empty());
    if let Some(note) = note {
        let line = footer.cut_top(NOTE.line_height());
        page.text(&NOTE.fit(&note, line.size.x), NOTE, line.centre(), [0.5; 2]);
    }
}

/// Paints curves and axes from back to front, the curves paler and thinner with distance.
fn curves(page: &mut PlotPage, origin: DVec2, drawing: &Drawing) {
    let thinning = marks::thinning(drawing, WIDTHS[0]);
    let mut runs = Vec::new();
    for stroke in drawing.strokes.iter().filter(|stroke| SHADED.contains(&stroke.role)) {
        for piece in marks::dashed(&stroke.points, style_of(stroke.role).dashes) {
            split_by_shade(&piece, stroke.role, &drawing.faces, &mut runs);
        }
    }
    // What may coincide with the curve goes last, so that it shows.
    let is_on_top = |role| matches!(role, Role::SecondCurve | Role::Piece);
    let runs = sorted_by(&Vec::from_iter(&runs), |run| -f64::from(run.shade.0));
    let runs = sorted_by(&runs, |run| is_on_top(run.role).into());
    for &ShadedRun { role, shade: (step, veils), ref points } in runs {
        let (depth, own) = (f64::from(step) / SHADES, style_of(role));
        let strand = thinning * (WIDTHS[0] + depth * (WIDTHS[1] - WIDTHS[0]));
        let paled = mix(own.colour, WHITE, depth / 2.0);
        let (colour, width) = match role {
            Role::Curve => (mix(NAVY, SKY, depth), strand),
            Role::Piece => (mix(NAVY, SKY, depth / 2.0), 1.4 * strand),
            Role::SecondCurve => (paled, strand),
            Role::Faint | Role::Copy => (paled, 0.7 * strand),
            _ => (own.colour, own.width),
        };
        let veiled =
            mix(colour, mix(WHITE, GREEN, 2.0 * MIRROR_OPACITY), VEIL * f64::from(veils.min(2)));
        page.line(points.iter().map(|point| origin + point), width, veiled);
    }
}

fn split_by_shade(points: &[DVec3], role: Role, faces: &[Vec<DVec3>], runs: &mut Vec<ShadedRun>) {
    let first = runs.len();
    for &[start, end] in points.array_windows() {
        let steps = ((end - start).truncate().length() / SHADE_STRIDE).ceil().max(1.0);
        for step in 0..steps as usize {
            let [from, middle] =
                [0.0, 0.5].map(|part| start.lerp(end, (step as f64 + part) / steps));
            let veils = faces.iter().filter(|face| hides(face, middle)).count();
            // The ends of many short runs would show as beads on a thin line.
            let stride =
                if matches!(role, Role::Axis | Role::MinorAxis) { SHADES / 4.0 } else { 1.0 };
            let shade = ((middle.z.clamp(0.0, 1.0) * SHADES / stride).round() * stride) as u8;
            let shade = (shade, veils as u8);
            match runs[first..].last_mut() {
                Some(run) if run.shade == shade => continue,
                Some(run) if step > 0 => run.points.push(from.truncate()),
                _ => {}
            }
            runs.push(ShadedRun { role, shade, points: vec![from.truncate()] });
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

fn labels(page: &mut PlotPage, origin: DVec2, drawing: &Drawing) {
    let mut occupancy = Occupancy::of(drawing);
    for label in &drawing.labels {
        let colour = style_of(label.role).colour;
        let font = match label.role {
            Role::Scale => Font { colour, size: NOTE.size, ..VARIABLE },
            _ => Font { colour, size: BODY.size + 2.0, ..BODY },
        };
        if let Some(place) =
            occupancy.claim_near(label.at, label.towards, font.measure(&label.text))
        {
            if drawing.faces.is_empty() {
                page.fill(place.grown(1.0).corners().map(|corner| origin + corner), WHITE);
            }
            page.text(&label.text, font, origin + place.origin, [0.0; 2]);
        }
    }
}
