//! All that a curve nearly is, up to some tolerance. The answer at a tolerance is read off this one
//! ladder, so a looser tolerance never loses symmetry.

use super::fit::{
    CircleOrLineFit, CurvePlane, FittedGroup, PROBES, fit_least_squares, fit_minimax,
};
use super::frame::{Frame, Subgroup};
use super::nest::nest;
use super::orthogonal::Spread;
use super::propose::{ViewRecord, propose};
use super::rung::Rung;
use super::search::{IMPROVEMENT, Search, Trial};
use super::tolerance::LEAST_TOLERANCE;
use super::track::{Departure, Track};
use crate::curve::path::Path;

/// A curve that is within this many diameters of a circle has its offsets from it magnified.
const NEAR_CIRCLE: f64 = 0.03;

#[derive(Debug)]
pub(super) struct Ladder {
    pub(super) path: Path,
    pub(super) track: Track,
    /// The greatest tolerance that the rungs answer for.
    pub(super) top: f64,
    /// The deviations rise, and the first rung is within every tolerance.
    pub(super) rungs: Vec<Rung>,
    pub(super) trials: Vec<Trial>,
    /// The views of the whole track come first, and the finest first among those of a stretch.
    pub(super) views: Vec<ViewRecord>,
}

impl Ladder {
    pub(super) fn new(path: &Path, top: f64) -> Self {
        let track = Track::new(path);
        let probes = track.probes(PROBES);
        let spread = Spread::of(&probes);
        let plane = CurvePlane::of(path, &track, &spread);
        let highest = top * track.diameter - 2.0 * track.error;

        let fitted = |mut fit| {
            fit_least_squares(&mut fit, highest).then(|| fit_minimax(&mut fit, highest))?
        };
        let figures = CircleOrLineFit::both(&track, &probes).into_iter().filter_map(fitted);
        let figure = figures.min_by(|a, b| a.0.total_cmp(&b.0));
        let ceiling = figure.map_or(highest, |(bound, _)| IMPROVEMENT * bound);
        let near = figure
            .filter(|&(bound, _)| bound < NEAR_CIRCLE * track.diameter)
            .map(|(_, (figure, _))| figure);
        let (prisms, views) = propose(&track, near, highest);
        let (trials, mut groups) = Search::new(&track, plane, &probes, prisms, ceiling).run();
        nest(&track, plane, &mut groups, highest);

        let groups = groups.into_iter().chain(groups_of_any_curve(plane, &spread));
        let is_level = plane.is_some_and(|plane| plane.is_level);
        let figure = figure.map(|(bound, (figure, widest))| {
            Rung::of_circle_or_line(&track, figure, bound, widest)
        });
        let rungs =
            figure.into_iter().chain(groups.map(|group| Rung::of_group(&track, group, is_level)));
        let rungs = rising(rungs, top);
        Self { path: path.clone(), track, top, rungs, trials, views }
    }
}

/// The mirror in the plane of a flat curve, and the trivial group.
fn groups_of_any_curve(
    plane: Option<CurvePlane>,
    spread: &Spread,
) -> impl Iterator<Item = FittedGroup> {
    let (frame, none) =
        (Frame { centre: spread.centre, axes: spread.axes() }, Departure::default());
    let mirror = plane.map(|plane| FittedGroup {
        frame: plane.frame,
        subgroup: Subgroup { has_mirror: true, ..Subgroup::TRIVIAL },
        departures: vec![none, Departure { bound: plane.thickness, ..none }],
    });
    let trivial = FittedGroup { frame, subgroup: Subgroup::TRIVIAL, departures: vec![none] };
    mirror.into_iter().chain([trivial])
}

/// Of rungs with falling orders, those that are the answer at some tolerance, in rising order.
fn rising(falling: impl Iterator<Item = Rung>, top: f64) -> Vec<Rung> {
    let mut rungs: Vec<Rung> = Vec::new();
    for rung in falling {
        // A flat curve starts from its mirror, since no tolerance is small enough to lose that.
        let starts = |last: &Rung| last.is_mirror() && last.deviation <= LEAST_TOLERANCE;
        if rungs.last().is_none_or(|last| rung.deviation < last.deviation && !starts(last)) {
            rungs.push(rung);
        }
    }
    let mut next = top.next_up();
    for rung in &mut rungs {
        rung.tolerance =
            shortest_between(rung.deviation.max(LEAST_TOLERANCE), next).unwrap_or(rung.deviation);
        next = rung.deviation;
    }
    rungs.reverse();
    rungs
}

/// The least number from `low` on and below `high` among those with the fewest digits.
fn shortest_between(low: f64, high: f64) -> Option<f64> {
    let rounded_up = |digits: i32| {
        let exponent = low.log10().floor() as i32 - digits;
        let mantissa = (low / 10_f64.powi(exponent) - 1e-9).ceil();
        format!("{mantissa}e{exponent}").parse().ok()
    };
    (0..6).filter_map(rounded_up).find(|tolerance| (low..high).contains(tolerance))
}
