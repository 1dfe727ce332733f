//! Gaps where a strand passes under another, as in a knot diagram.

use glam::{DVec2, DVec3};

use super::polyline::{cut, length};
use super::{Drawing, Role, Stroke};
use crate::figure::numeric::sorted_by;

/// Strands closer in depth than this truly meet, and neither is interrupted.
const CONTACT: f64 = 0.004;
/// A slanting crossing needs a longer gap, up to this many times the usual one.
const LONGEST_GAP: f64 = 2.5;
/// A curve is left whole if its gaps would hide more than this share of its length.
const MOST_HIDDEN: f64 = 0.3;

#[derive(Clone, Copy)]
struct Segment {
    stroke: usize,
    start: DVec3,
    step: DVec3,
    /// The distance along the stroke at `start`.
    travelled: f64,
    low: DVec2,
    high: DVec2,
}

/// Interrupts curves and axes for `gap` on either side of each curve that passes over them.
pub(crate) fn open_gaps(drawing: &mut Drawing, gap: f64) {
    let curves = drawing.strokes.iter().filter(|stroke| is_curve(stroke.role));
    let ink: f64 = curves.map(|stroke| length(&stroke.points)).sum();
    let Some(hidden) = hidden_spans(&drawing.strokes, gap, MOST_HIDDEN * ink) else { return };
    let strokes = std::mem::take(&mut drawing.strokes);
    for (stroke, spans) in strokes.into_iter().zip(hidden) {
        let mut spans = sorted_by(&spans, |span| span.0);
        spans.push((f64::INFINITY, f64::INFINITY));
        let mut reached = 0f64;
        let visible = spans.into_iter().map(|(from, to)| {
            let span = (reached, from);
            reached = reached.max(to);
            span
        });
        let pieces = cut(&stroke.points, visible);
        drawing.strokes.extend(pieces.into_iter().map(|points| Stroke { points, ..stroke }));
    }
}

fn is_curve(role: Role) -> bool {
    matches!(role, Role::Curve | Role::SecondCurve | Role::Faint)
}

/// For each stroke the distances along it that are hidden, unless they add up to more than
/// `allowance`. Sweeps from left to right.
fn hidden_spans(strokes: &[Stroke], gap: f64, mut allowance: f64) -> Option<Vec<Vec<(f64, f64)>>> {
    let segments = sorted_by(&segments(strokes), |segment| segment.low.x);
    let mut hidden = vec![Vec::new(); strokes.len()];
    for (index, first) in segments.iter().enumerate() {
        let beside = segments[index + 1..].iter().take_while(|other| other.low.x <= first.high.x);
        for second in beside.filter(|s| s.low.y <= first.high.y && first.low.y <= s.high.y) {
            let Some(crossing) = Crossing::of(first, second) else { continue };
            if is_curve(strokes[crossing.over].role) {
                let reach = gap * crossing.sine.recip().min(LONGEST_GAP);
                hidden[crossing.under].push((crossing.distance - reach, crossing.distance + reach));
                allowance -= 2.0 * reach;
            }
        }
        if allowance < 0.0 {
            return None;
        }
    }
    Some(hidden)
}

fn segments(strokes: &[Stroke]) -> Vec<Segment> {
    let mut segments = Vec::new();
    for (stroke, Stroke { role, points, .. }) in strokes.iter().enumerate() {
        if !is_curve(*role) && !matches!(role, Role::Axis | Role::MinorAxis | Role::Piece) {
            continue;
        }
        let mut travelled = 0.0;
        for &[start, end] in points.array_windows() {
            let (low, high) = (start.min(end).truncate(), start.max(end).truncate());
            segments.push(Segment { stroke, start, step: end - start, travelled, low, high });
            travelled += length(&[start, end]);
        }
    }
    segments
}

struct Crossing {
    over: usize,
    under: usize,
    /// Where along the lower stroke it lies.
    distance: f64,
    /// The sine of the angle between the two.
    sine: f64,
}

impl Crossing {
    fn of(first: &Segment, second: &Segment) -> Option<Crossing> {
        let (u, v) = (first.step.truncate(), second.step.truncate());
        let offset = (second.start - first.start).truncate();
        let area = u.perp_dot(v);
        let (a, b) = (offset.perp_dot(v) / area, offset.perp_dot(u) / area);
        let behind = (first.start + a * first.step).z - (second.start + b * second.step).z;
        if !(0.0..1.0).contains(&a) || !(0.0..1.0).contains(&b) || behind.abs() < CONTACT {
            return None;
        }
        let (over, under, along) =
            if behind > 0.0 { (second, first, a) } else { (first, second, b) };
        Some(Crossing {
            over: over.stroke,
            under: under.stroke,
            distance: under.travelled + along * under.step.truncate().length(),
            sine: area.abs() / (u.length() * v.length()),
        })
    }
}
