//! Whether two paths are congruent or similar within a tolerance.

use glam::{DAffine3, DMat3, DVec3};

use super::fit::{SimilarityFit, settle, tighten};
use super::orthogonal::{Spread, best_rotations};
use super::propose::{LENIENCY, Spectrum, View, mean_product, sample_count};
use super::rung::{cleaned, without_rounding};
use super::track::Track;
use super::{Form, Measurement};

/// The first guesses that are fitted, and the dips of one correlation that give guesses.
const MOST_GUESSES: usize = 12;
const DIPS: usize = 2;
/// Guesses whose matrices differ by less than this are one.
const SAME_GUESS: f64 = 0.05;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Likeness {
    Congruent,
    Similar,
    Different,
}

#[derive(Clone, Debug)]
pub(crate) struct MeasuredComparison {
    pub(crate) tolerance: f64,
    pub(crate) relation: Likeness,

    /// The simplest come first.
    pub(crate) maps: Vec<MeasuredMap>,
    /// Whether the curves are circles or lines, so that the one map stands for infinitely many.
    pub(crate) is_continuous: bool,
}

/// A similarity x ↦ ratio·Q·x + b that nearly maps the first curve onto the second.
#[derive(Clone, Debug)]
pub(crate) struct MeasuredMap {
    pub(crate) det: i8,
    pub(crate) ratio: f64,
    pub(crate) q: DMat3,
    pub(crate) b: DVec3,
    /// No point of the image or of the second curve is further from the other of the two, as a
    /// fraction of the second curve's diameter.
    pub(crate) deviation: f64,
}

/// Compares at the larger of the two tolerances.
pub(crate) fn compare(first: &Measurement, second: &Measurement) -> MeasuredComparison {
    let tolerance = first.tolerance.max(second.tolerance);
    let measurements = [first, second].map(|measurement| measurement.with_tolerance(tolerance));
    let is_continuous = measurements.iter().any(|m| !matches!(m.rung().form, Form::Group(_)));
    let pair = Pair { tracks: [&first.ladder.track, &second.ladder.track], tolerance };
    let mut starts = pair.starts(&measurements[0]);
    if is_continuous {
        starts.truncate(MOST_GUESSES);
    }
    let fitted = |is_rigid| starts.iter().filter_map(|&start| pair.fit(start, is_rigid)).collect();
    let (relation, mut maps) = [(Likeness::Congruent, true), (Likeness::Similar, false)]
        .into_iter()
        .map(|(relation, is_rigid)| (relation, fitted(is_rigid)))
        .find(|(_, maps): &(_, Vec<MeasuredMap>)| !maps.is_empty())
        .unwrap_or((Likeness::Different, Vec::new()));
    let smallness = |map: &MeasuredMap| (0..3).map(|axis| map.q.col(axis)[axis]).sum::<f64>();
    maps.sort_by(|a, b| b.det.cmp(&a.det).then(smallness(b).total_cmp(&smallness(a))));
    let mut distinct: Vec<MeasuredMap> = Vec::new();
    let apart = (1.0 / starts.len().max(1) as f64).min(SAME_GUESS);
    for map in maps {
        if !distinct.iter().any(|other| is_continuous || other.q.abs_diff_eq(map.q, apart)) {
            distinct.push(map);
        }
    }
    MeasuredComparison { tolerance, relation, maps: distinct, is_continuous }
}

/// Maps are from the coordinates of the first track to those of the second.
struct Pair<'a> {
    tracks: [&'a Track; 2],
    tolerance: f64,
}

impl Pair<'_> {
    /// The best guess after each element of the largest group that the first curve nearly has.
    /// Guesses cannot tell those apart, though a small notch may leave only one of them right.
    fn starts(&self, first: &Measurement) -> Vec<DAffine3> {
        let near = first.ladder.top * self.tracks[1].diameter;
        let settled = |guess| {
            let mut fit = SimilarityFit::new(self.tracks, guess, true);
            settle(&mut fit, near).then(|| (fit.mean_offset(), fit.map))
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
                |view: &View| Sampled::new(view, count, view.gap() <= limit * track.diameter);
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

    fn fit(&self, mut start: DAffine3, is_rigid: bool) -> Option<MeasuredMap> {
        let [first, second] = self.tracks;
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
        let (bound, map) = settle(&mut fit, ceiling).then(|| tighten(&mut fit, ceiling))??;
        let local_ratio = map.matrix3.x_axis.length();
        let q = DMat3::from_cols_array(
            &(map.matrix3 / local_ratio).to_cols_array().map(without_rounding),
        );
        let ratio = if is_rigid { 1.0 } else { local_ratio / unit };
        let b = second.placement.place(map.translation) - q * first.placement.origin * ratio;
        let (det, deviation) = (q.determinant().signum() as i8, (bound + error) / second.diameter);
        Some(MeasuredMap { det, ratio, q, b: cleaned(second, b), deviation })
    }
}

/// The samples of a view, and their spectrum if it is nearly a loop.
struct Sampled {
    samples: Vec<DVec3>,
    spread: Spread,
    spectrum: Option<Spectrum>,
}

impl Sampled {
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
