//! Whether two paths are congruent or similar within a tolerance.

use glam::{DAffine3, DMat3, DVec3};

use super::fit::{SimilarityFit, fit_least_squares, fit_minimax};
use super::map::{MeasuredMap, tidy_matrix, tidy_point};
use super::orthogonal::{Spread, best_rotations, mean_product};
use super::propose::{LENIENCY, Spectrum, View, sample_count};
use super::track::Track;
use super::{MeasuredShape, Measurement};
use crate::group::Relation;

const MOST_GUESSES: usize = 12;
/// This many dips of each correlation give a guess.
const DIPS: usize = 2;
/// Guesses whose matrices differ by less than this are one.
const SAME_GUESS: f64 = 0.05;

#[derive(Debug)]
pub(crate) struct MeasuredComparison {
    pub(crate) tolerance: f64,
    pub(crate) relation: Relation,
    /// The simplest come first.
    pub(crate) maps: Vec<MeasuredMap>,
    /// Whether the curves are circles or lines, so that the one map stands for infinitely many.
    pub(crate) is_continuous: bool,
}

/// Compares at the larger of the two tolerances.
pub(crate) fn compare(first: &Measurement, second: &Measurement) -> MeasuredComparison {
    let tolerance = first.tolerance.max(second.tolerance);
    let measurements = [first, second].map(|measurement| measurement.with_tolerance(tolerance));
    let is_continuous =
        measurements.iter().any(|m| !matches!(m.rung().shape, MeasuredShape::Group(_)));
    let pair = TrackPair { tracks: [&first.ladder.track, &second.ladder.track], tolerance };
    let mut starts = pair.starts(&measurements[0]);
    if is_continuous {
        starts.truncate(MOST_GUESSES);
    }
    let fitted = |relation| {
        let maps: Vec<_> = starts.iter().filter_map(|&start| pair.fit(start, relation)).collect();
        (!maps.is_empty()).then_some((relation, maps))
    };
    let alike = fitted(Relation::Congruent).or_else(|| fitted(Relation::Similar));
    let (relation, mut maps) = alike.unwrap_or((Relation::Different, Vec::new()));
    let trace = |map: &MeasuredMap| (0..3).map(|axis| map.q.col(axis)[axis]).sum::<f64>();
    maps.sort_by(|a, b| b.det.cmp(&a.det).then(trace(b).total_cmp(&trace(a))));
    let mut distinct: Vec<MeasuredMap> = Vec::new();
    let apart = (1.0 / starts.len().max(1) as f64).min(SAME_GUESS);
    for map in maps {
        if !distinct.iter().any(|other| is_continuous || other.q.abs_diff_eq(map.q, apart)) {
            distinct.push(map);
        }
    }
    MeasuredComparison { tolerance, relation, maps: distinct, is_continuous }
}

/// The two curves. Maps go from the coordinates of the first track to those of the second.
struct TrackPair<'a> {
    tracks: [&'a Track; 2],
    tolerance: f64,
}

impl TrackPair<'_> {
    /// The guesses, and the best guess after each symmetry that the first curve nearly has.
    /// Guessing cannot tell those maps apart, though a small notch may leave only one of them
    /// right.
    fn starts(&self, first: &Measurement) -> Vec<DAffine3> {
        let near = first.ladder.top * self.tracks[1].diameter;
        let settled = |guess| {
            let mut fit = SimilarityFit::new(self.tracks, guess, true);
            fit_least_squares(&mut fit, near).then(|| (fit.mean_offset(), fit.map))
        };
        let mut settled: Vec<_> =
            self.guesses(LENIENCY * first.ladder.top).into_iter().filter_map(settled).collect();
        settled.sort_by(|a, b| a.0.total_cmp(&b.0));
        let Some(&(_, best)) = settled.first() else { return Vec::new() };
        let mut starts: Vec<_> = settled.into_iter().map(|(_, map)| map).collect();
        let mut groups =
            first.ladder.rungs[first.rung..].iter().filter_map(|rung| rung.fitted.as_ref());
        for group in groups.next().into_iter().chain(groups.next_back()) {
            let elements = (1..group.subgroup.order()).map(|index| group.subgroup.element(index));
            starts.extend(elements.map(|element| best * group.frame.isometry(element)));
        }
        starts
    }

    /// Similarities that match arc lengths in some views of the two, with the best first.
    fn guesses(&self, limit: f64) -> Vec<DAffine3> {
        let count =
            sample_count(self.tracks[0].cell_count().max(self.tracks[1].cell_count())).min(2048);
        let [firsts, seconds] = self.tracks.map(|track| {
            let sampled =
                |view: &View| SampledView::new(view, count, view.gap() <= limit * track.diameter);
            View::all(track).iter().map(sampled).collect::<Vec<_>>()
        });
        let pairs =
            firsts.iter().flat_map(|first| seconds.iter().map(move |second| (first, second)));
        let mut guesses: Vec<_> = pairs.flat_map(|(first, second)| first.guesses(second)).collect();
        guesses.sort_by(|a, b| b.0.total_cmp(&a.0));
        let mut distinct: Vec<DAffine3> = Vec::new();
        for (_, guess) in guesses {
            let is_new =
                distinct.iter().all(|other| !other.matrix3.abs_diff_eq(guess.matrix3, SAME_GUESS));
            if is_new && distinct.len() < MOST_GUESSES {
                distinct.push(guess);
            }
        }
        distinct
    }

    fn fit(&self, mut start: DAffine3, relation: Relation) -> Option<MeasuredMap> {
        let ([first, second], is_rigid) = (self.tracks, relation == Relation::Congruent);
        let (unit, ratio) =
            (first.placement.scale / second.placement.scale, start.matrix3.x_axis.length());
        let error = first.error * ratio + second.error;
        let ceiling = self.tolerance * second.diameter - error;
        if is_rigid {
            if (unit * first.diameter - second.diameter).abs()
                > 2.0 * self.tolerance * second.diameter
            {
                return None;
            }
            start.matrix3 *= unit / ratio;
        }
        let mut fit = SimilarityFit::new(self.tracks, start, !is_rigid);
        let (bound, map) =
            fit_least_squares(&mut fit, ceiling).then(|| fit_minimax(&mut fit, ceiling))??;
        let local_ratio = map.matrix3.x_axis.length();
        let q = tidy_matrix(map.matrix3 / local_ratio);
        let scale = if is_rigid { 1.0 } else { local_ratio / unit };
        let b = second.placement.place(map.translation) - q * first.placement.origin * scale;
        let (det, deviation) = (q.determinant().signum() as i8, (bound + error) / second.diameter);
        Some(MeasuredMap { scale, det, q, b: tidy_point(second, b), deviation })
    }
}

/// The samples of a view, and their spectrum if it is nearly a loop.
struct SampledView {
    samples: Vec<DVec3>,
    spread: Spread,
    spectrum: Option<Spectrum>,
}

impl SampledView {
    fn new(view: &View, count: usize, is_loop: bool) -> Self {
        let samples = view.samples(count, false);
        let spectrum = is_loop.then(|| Spectrum::new(&view.samples(count, true)));
        Self { spread: Spread::of(&samples), samples, spectrum }
    }

    /// Each guess with its coefficient of correlation, which is 1 for a perfect match.
    fn guesses(&self, other: &Self) -> Vec<(f64, DAffine3)> {
        let centres = [self.spread.centre, other.spread.centre];
        let mut means = vec![
            mean_product(&self.samples, other.samples.iter(), centres),
            mean_product(&self.samples, other.samples.iter().rev(), centres),
        ];
        if let (Some(own), Some(others)) = (&self.spectrum, &other.spectrum) {
            for correlation in [false, true].map(|reverses| own.correlate(others, reverses)) {
                means.extend(
                    correlation.dips(DIPS).iter().map(|dip| correlation.mean_at(dip.shift)),
                );
            }
        }
        let sizes = [self.spread, other.spread].map(|spread| spread.variance().sqrt());
        let guess = |mean: DMat3, q: DMat3| {
            let agreement: f64 = (0..3).map(|axis| q.col(axis).dot(mean.col(axis))).sum();
            let linear = q * (sizes[1] / sizes[0]);
            let map = DAffine3::from_mat3_translation(linear, centres[1] - linear * centres[0]);
            (agreement / (sizes[0] * sizes[1]), map)
        };
        let both_ways = |mean: DMat3| {
            let [direct, opposite] = best_rotations(mean).map(DMat3::from_quat);
            [guess(mean, direct), guess(mean, -opposite)]
        };
        means.into_iter().flat_map(both_ways).collect()
    }
}
