//! Proposals that ignore the order in which a figure is drawn. Where a path branches, as a cross
//! in one stroke does, its symmetries need not act on arc length.

use glam::{DVec2, DVec3};

use super::Prism;
use crate::measure::orthogonal::Spread;
use crate::measure::track::Track;

const SAMPLES: usize = 256;
/// A point that the track has already passed within this share of the diameter counts once.
const SAME_POINT: f64 = 1e-3;
const HIGHEST_FOLD: usize = 24;
/// An angular moment below this share of the variance may be an error of sampling.
const LEAST_MOMENT: f64 = 0.05;
/// A fold above 2 spreads the points evenly around its axis, which is tested to this factor.
const EVENNESS: f64 = 1.3;

/// The prism on the principal axes, and those of the strongest angular moments about them.
pub(super) fn of_moments(track: &Track) -> Vec<Prism> {
    let step = track.length() / SAMPLES as f64;
    let first_visit = |i: usize| {
        let (length, reach) = (step * (i as f64 + 0.5), SAME_POINT * track.diameter);
        let point = track.at(length);
        track
            .first_pass(point, reach)
            .is_none_or(|first| first > length - step - reach)
            .then_some(point)
    };
    let points: Vec<_> = (0..SAMPLES).filter_map(first_visit).collect();
    let spread = Spread::of(&points);
    let [x, y, z] = [0, 1, 2].map(|axis| spread.axes().col(axis));
    let is_even =
        |[_, wide, narrow]: &[DVec3; 3]| spread.along(*wide) < EVENNESS * spread.along(*narrow);
    let frames = [[z, x, y], [x, y, z]].into_iter().filter(is_even);
    let turned = frames.filter_map(|axes| strongest_moment(&points, &spread, axes));
    turned.chain([Prism::about(z, 2, None, &spread)]).collect()
}

/// The moment of order m is the mean of ρ²·exp(imθ), or of ρz·exp(imθ), in cylindrical coordinates.
/// It vanishes unless m is a multiple of the fold, and its phase points along a flip.
fn strongest_moment(points: &[DVec3], spread: &Spread, [axis, u, v]: [DVec3; 3]) -> Option<Prism> {
    let mut moments = [[DVec2::ZERO; 2]; HIGHEST_FOLD + 1];
    for point in points.iter().map(|&point| point - spread.centre) {
        let (direction, radius) = DVec2::new(point.dot(u), point.dot(v)).normalize_and_length();
        let mut power = DVec2::X * radius / points.len() as f64;
        for [plain, signed] in &mut moments {
            (*plain, *signed) = (*plain + power * radius, *signed + power * point.dot(axis));
            power = power.rotate(direction);
        }
    }
    // The signed moment of a rotatory reflection has half the order of its turn.
    let folds = (2..=HIGHEST_FOLD).flat_map(|m| [(m, m, moments[m][0]), (2 * m, m, moments[m][1])]);
    let (fold, order, moment) = folds.max_by(|a, b| a.2.length().total_cmp(&b.2.length()))?;
    let (sin, cos) = (moment.to_angle() / order as f64).sin_cos();
    (moment.length() > LEAST_MOMENT * spread.variance())
        .then(|| Prism::about(axis, fold, Some(u * cos + v * sin), spread))
}
