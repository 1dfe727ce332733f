//! Clipping, thinning and cutting of polylines.

use glam::{DVec2, DVec3};

use crate::curve::path::nearest_on_segment;

/// Thinning works on runs of this many segments, which keeps it linear on curves that oscillate.
const THINNING_RUN: usize = 128;

/// The parts of a polyline on a canvas of the given size.
pub(crate) fn clip_to_canvas(points: &[DVec3], size: DVec2) -> Vec<Vec<DVec3>> {
    clip(points, |start, end| {
        let (mut enter, mut leave) = (0f64, 1f64);
        for (before, after) in margins(start, size).into_iter().zip(margins(end, size)) {
            match (before >= 0.0, after >= 0.0) {
                (true, true) => {}
                (true, false) => leave = leave.min(before / (before - after)),
                (false, true) => enter = enter.max(before / (before - after)),
                (false, false) => return None,
            }
        }
        Some((enter, leave))
    })
}

/// The parts of a polyline inside a ball.
pub(crate) fn clip_to_ball(points: &[DVec3], centre: DVec3, radius: f64) -> Vec<Vec<DVec3>> {
    clip(points, |start, end| {
        let (from, to) = ((start - centre) / radius, (end - centre) / radius);
        if from.length_squared() <= 1.0 && to.length_squared() <= 1.0 {
            return Some((0.0, 1.0));
        }
        let span = from.distance(to);
        let direction = (to - from).try_normalize()?;
        let nearest = -from.dot(direction);
        let half_chord = (1.0 - (from + nearest * direction).length_squared()).sqrt();
        let (enter, leave) = ((nearest - half_chord) / span, (nearest + half_chord) / span);
        half_chord.is_finite().then(|| (enter.max(0.0), leave.min(1.0)))
    })
}

/// Keeps the fractions of each segment that `inside` gives, and joins what is consecutive.
fn clip(points: &[DVec3], inside: impl Fn(DVec3, DVec3) -> Option<(f64, f64)>) -> Vec<Vec<DVec3>> {
    let mut parts: Vec<Vec<DVec3>> = Vec::new();
    let mut joined = false;
    for &[start, end] in points.array_windows() {
        let Some((enter, leave)) = inside(start, end).filter(|(enter, leave)| enter < leave) else {
            joined = false;
            continue;
        };
        let last = start.lerp(end, leave);
        match parts.last_mut() {
            Some(part) if joined => part.push(last),
            _ => parts.push(vec![start.lerp(end, enter), last]),
        }
        joined = leave == 1.0;
    }
    parts
}

/// The part of a convex polygon on a canvas of the given size.
pub(crate) fn clip_polygon(corners: &[DVec3], size: DVec2) -> Vec<DVec3> {
    (0..4).fold(corners.to_vec(), |corners, side| {
        let mut kept = Vec::new();
        for (&start, &end) in corners.iter().zip(corners.iter().cycle().skip(1)) {
            let (before, after) = (margins(start, size)[side], margins(end, size)[side]);
            if before >= 0.0 {
                kept.push(start);
            }
            if (before >= 0.0) != (after >= 0.0) {
                kept.push(start.lerp(end, before / (before - after)));
            }
        }
        kept
    })
}

/// How far inside each side of the canvas a point is.
fn margins(point: DVec3, size: DVec2) -> [f64; 4] {
    [point.x, point.y, size.x - point.x, size.y - point.y]
}

pub(crate) fn distance_to_segment(point: DVec3, start: DVec3, end: DVec3) -> f64 {
    (point - start).distance(nearest_on_segment(point, start, end).1 * (end - start))
}

/// Drops points while the line moves by less than 1, measured after multiplying by `scale`
/// (Ramer–Douglas–Peucker).
pub(crate) fn thin(points: &[DVec3], scale: DVec3) -> Vec<DVec3> {
    let mut kept: Vec<DVec3> = points.first().copied().into_iter().collect();
    for first in (0..points.len().saturating_sub(1)).step_by(THINNING_RUN) {
        let last = (first + THINNING_RUN).min(points.len() - 1);
        thin_run(&points[first..=last], scale, &mut kept);
    }
    kept
}

fn thin_run(run: &[DVec3], scale: DVec3, kept: &mut Vec<DVec3>) {
    let (start, end) = (run[0], run[run.len() - 1]);
    let farthest = (1..run.len() - 1)
        .map(|i| (i, distance_to_segment(run[i] * scale, start * scale, end * scale)))
        .max_by(|a, b| a.1.total_cmp(&b.1));
    match farthest {
        Some((i, distance)) if distance > 1.0 => {
            thin_run(&run[..=i], scale, kept);
            thin_run(&run[i..], scale, kept);
        }
        _ => kept.push(end),
    }
}

/// The length of a polyline on the canvas.
pub(crate) fn length(points: &[DVec3]) -> f64 {
    points.array_windows().map(|&[start, end]| (end - start).truncate().length()).sum()
}

/// The pieces of a polyline between pairs of distances along it, which must be in order.
pub(crate) fn cut(
    points: &[DVec3],
    spans: impl IntoIterator<Item = (f64, f64)>,
) -> Vec<Vec<DVec3>> {
    let mut pieces = Vec::new();
    let (mut index, mut travelled) = (0, 0.0);
    for (from, to) in spans.into_iter().filter(|(from, to)| from < to) {
        let mut piece = Vec::new();
        while let Some(&[start, end]) = points.get(index..index + 2) {
            let step = length(&[start, end]);
            let at = |distance: f64| start.lerp(end, ((distance - travelled) / step).max(0.0));
            if piece.is_empty() && from < travelled + step {
                piece.push(at(from));
            }
            if to < travelled + step {
                piece.push(at(to));
                break;
            }
            if !piece.is_empty() {
                piece.push(end);
            }
            (index, travelled) = (index + 1, travelled + step);
        }
        if piece.len() > 1 {
            pieces.push(piece);
        }
    }
    pieces
}

/// The pieces of this length that start every `period` along a polyline.
pub(crate) fn dashes(points: &[DVec3], dash: f64, period: f64) -> Vec<Vec<DVec3>> {
    let starts = (0..=(length(points) / period) as usize).map(|i| i as f64 * period);
    cut(points, starts.map(|start| (start, start + dash)))
}

/// Points at even distances along a polyline, with its direction there.
pub(crate) fn stations(points: &[DVec3], stride: f64) -> impl Iterator<Item = (DVec2, DVec2)> {
    dashes(points, stride / 2.0, stride).into_iter().map(|piece| {
        let [start, end] = [piece[0], piece[piece.len() - 1]].map(DVec3::truncate);
        (start, (end - start).normalize_or(DVec2::X))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn flat(points: &[(f64, f64)]) -> Vec<DVec3> {
        points.iter().map(|&(x, y)| DVec3::new(x, y, 0.0)).collect()
    }

    #[test]
    fn an_excursion_leaves_no_line_along_the_border() {
        let line = flat(&[(2.0, 2.0), (2.0, 14.0), (6.0, 14.0), (6.0, 2.0)]);
        let parts = clip_to_canvas(&line, DVec2::splat(8.0));
        assert_eq!(parts, [flat(&[(2.0, 2.0), (2.0, 8.0)]), flat(&[(6.0, 8.0), (6.0, 2.0)])]);
    }

    #[test]
    fn a_chord_with_both_ends_outside_the_ball_is_kept() {
        let parts = clip_to_ball(&flat(&[(-10.0, 3.0), (10.0, 3.0)]), DVec3::ZERO, 5.0);
        assert!(parts[0][0].distance(DVec3::new(-4.0, 3.0, 0.0)) < 1e-12);
        assert!(parts[0][1].distance(DVec3::new(4.0, 3.0, 0.0)) < 1e-12);
        assert!(clip_to_ball(&flat(&[(-10.0, 6.0), (10.0, 6.0)]), DVec3::ZERO, 5.0).is_empty());
    }

    #[test]
    fn cuts_go_round_corners() {
        let line = flat(&[(0.0, 0.0), (4.0, 0.0), (4.0, 4.0)]);
        let pieces = cut(&line, [(1.0, 2.0), (3.0, 5.0), (7.0, 99.0)]);
        let corner = flat(&[(3.0, 0.0), (4.0, 0.0), (4.0, 1.0)]);
        assert_eq!(
            pieces,
            [flat(&[(1.0, 0.0), (2.0, 0.0)]), corner, flat(&[(4.0, 3.0), (4.0, 4.0)])]
        );
    }
}
