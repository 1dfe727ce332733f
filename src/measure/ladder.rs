//! All that a curve nearly is, up to some tolerance. The answer at a tolerance is read off this one
//! ladder, so a looser tolerance never loses symmetry.

use super::LEAST_TOLERANCE;
use super::fit::{FittedGroup, PROBES, Plane, RoundFit, settle, tighten};
use super::frame::{Frame, Subgroup};
use super::nest::nest;
use super::orthogonal::Spread;
use super::propose::{Stretch, View, propose};
use super::rung::{Rung, deviation};
use super::search::{Attempt, IMPROVEMENT, Search};
use super::steps::{Steps, Trial};
use super::track::{Departure, Track};
use crate::curve::path::Path;

/// A curve that is within this many diameters of a circle has its offsets from it magnified.
const NEAR_CIRCLE: f64 = 0.03;

#[derive(Debug)]
pub(super) struct Ladder {
    pub(super) path: Path,
    pub(super) track: Track,
    pub(super) top: f64,
    /// Their deviations rise, and the first is within every tolerance.
    pub(super) rungs: Vec<Rung>,
    pub(super) trials: Vec<Trial>,
    /// The stretch of each view and its record, in the order of [`View::all`].
    pub(super) views: Vec<(Stretch, Steps)>,
}

impl Ladder {
    pub(super) fn new(path: &Path, top: f64) -> Self {
        let track = Track::new(path);
        let (probes, views) = (track.probes(PROBES), View::all(&track));
        let spread = Spread::of(&probes);
        let plane = Plane::of(path, &track, &spread);
        let highest = top * track.diameter - 2.0 * track.error;

        let fitted = |mut fit| settle(&mut fit, highest).then(|| tighten(&mut fit, highest))?;
        let rounds = RoundFit::both(&track, &probes).into_iter().filter_map(fitted);
        let round = rounds.min_by(|a, b| a.0.total_cmp(&b.0));
        let ceiling = round.map_or(highest, |(bound, _)| IMPROVEMENT * bound);
        let circle = round
            .filter(|&(bound, _)| bound < NEAR_CIRCLE * track.diameter)
            .map(|(_, (round, _))| round);
        let proposals = propose(&track, &views, circle, highest);
        let attempts = Search::new(&track, plane, &probes, proposals.prisms).run(ceiling);

        let trials = attempts.iter().map(|attempt| trial(&track, attempt)).collect();
        let mut groups: Vec<_> =
            attempts.into_iter().rev().filter_map(|attempt| attempt.found).collect();
        // Of two groups of one order, the later has the lower bound.
        groups.dedup_by_key(|(_, group)| group.subgroup.order());
        groups.reverse();
        nest(&track, plane, &mut groups, highest);
        let groups =
            groups.into_iter().map(|(_, group)| group).chain(groups_of_any_curve(plane, &spread));
        let is_level = plane.is_some_and(|plane| plane.is_level);
        let round =
            round.map(|(bound, (round, widest))| Rung::of_round(&track, round, bound, widest));
        let rungs =
            round.into_iter().chain(groups.map(|group| Rung::of_group(&track, group, is_level)));
        let rungs = rising(rungs, top);
        let views = views.iter().map(|view| view.stretch).zip(proposals.steps).collect();
        Self { path: path.clone(), track, top, rungs, trials, views }
    }
}

fn trial(track: &Track, attempt: &Attempt) -> Trial {
    Trial {
        group: attempt.group,
        ceiling: deviation(track, attempt.ceiling),
        deviation: attempt.found.as_ref().map(|&(bound, _)| deviation(track, bound)),
    }
}

/// The mirror in the plane of a flat curve, and the trivial group.
fn groups_of_any_curve(plane: Option<Plane>, spread: &Spread) -> impl Iterator<Item = FittedGroup> {
    let (frame, none) =
        (Frame { centre: spread.centre, axes: spread.axes() }, Departure::default());
    let mirror = plane.map(|plane| FittedGroup {
        frame: plane.frame,
        subgroup: Subgroup { has_mirror: true, ..Subgroup::TRIVIAL },
        departures: vec![none, Departure { bound: plane.thickness, ..none }],
    });
    mirror.into_iter().chain([FittedGroup {
        frame,
        subgroup: Subgroup::TRIVIAL,
        departures: vec![none],
    }])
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
