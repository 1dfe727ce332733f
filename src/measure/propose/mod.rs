//! Where a group may lie. An isometry of a path acts on arc length as s ↦ ±s + c, so it shows as a
//! dip in the mismatch between the path and its shifted copy. Nothing here is trusted: each
//! proposal is then fitted and measured.

mod correlation;
mod moments;
mod prism;
mod record;
mod view;

use std::f64::consts::TAU;

use glam::{DMat3, DVec2, DVec3};

use super::fit::CircleOrLine;
use super::frame::Frame;
use super::orthogonal::{Spread, best_agreement, best_rotations, mean_product};
use super::track::{ROUNDING, Track};
use correlation::Correlation;
pub(super) use correlation::Spectrum;
pub(super) use prism::Prism;
use record::Mismatch;
pub(crate) use record::ViewRecord;
pub(super) use view::View;

/// The fewest and the most samples of a view. A turn must shift by at least four.
const SAMPLES: [usize; 2] = [256, 8192];
/// A mismatch or a gap up to this many ceilings may still hide a symmetry within the ceiling.
pub(super) const LENIENCY: f64 = 2.5;
/// The turns of a fold must have at most this share of the mean square mismatch. Otherwise they
/// owe their fit to the curve's being nearly a circle, as all turns would.
const DIP_DEPTH: f64 = 2.0 / 3.0;
const MOST_FLIPS: usize = 6;
/// A curve that is this many diameters long fills space, and nearly any map nearly keeps it.
const TANGLE_LENGTH: f64 = 100.0;

/// The turns and flips that fit one loop of samples.
struct Dips {
    spread: Spread,
    turns: Correlation,
    flips: Correlation,
    folds: Vec<usize>,
    /// Each shift, in samples, and the axis of its isometry.
    flip_axes: Vec<(f64, Option<DVec3>)>,
}

/// The prisms whose subgroups are worth fitting, and the record of each view. `figure` is a circle
/// or a line that the track is near.
pub(super) fn propose(
    track: &Track,
    figure: Option<CircleOrLine>,
    ceiling: f64,
) -> (Vec<Prism>, Vec<ViewRecord>) {
    let (limit, mut prisms, mut records) = (LENIENCY * ceiling, Vec::new(), Vec::new());
    for view in &View::all(track) {
        let count = sample_count(view.vertex_count().min(track.cell_count()));
        let mut record = ViewRecord::of_view(track, view, count);
        let samples = view.samples(count, false);
        let spread = Spread::of(&samples);
        if view.gap() > track.error {
            let mean = mean_product(&samples, samples.iter().rev(), [spread.centre; 2]);
            let mismatch = (2.0 * (spread.variance() - best_agreement(mean))).max(0.0).sqrt();
            record.reversal = Some(mismatch / track.diameter);
            let axis = axis_of(mean).filter(|_| mismatch <= limit);
            prisms.extend(axis.map(|axis| Prism::about(axis, 2, None, &spread)));
        }
        if view.gap() <= limit {
            let dips = Dips::new(&view.samples(count, true), limit);
            prisms.extend(dips.prisms());
            dips.write(&mut record, track.diameter);
        }
        records.push(record);
    }
    if records.iter().any(|record| record.seen_length < TANGLE_LENGTH) {
        prisms.extend(moments::of_moments(track));
    }
    if let Some(CircleOrLine { frame, radius: Some(radius) }) = figure {
        // In the plain views the errors of arc length let any fold seem to fit.
        prisms.retain(Prism::is_d2h);
        prisms.extend(around_circle(track, frame, radius));
    }
    (Prism::distinct(prisms), records)
}

pub(super) fn sample_count(vertices: usize) -> usize {
    (4 * vertices).next_power_of_two().clamp(SAMPLES[0], SAMPLES[1])
}

/// The axis of the best orthogonal map, times the sine of half the angle of its rotation.
fn scaled_axis(mean: DMat3) -> DVec3 {
    best_rotations(mean)[usize::from(mean.determinant() < 0.0)].xyz()
}

/// The axis or the normal of the mirror, unless the map is near the identity or the inversion.
fn axis_of(mean: DMat3) -> Option<DVec3> {
    Some(scaled_axis(mean)).filter(|axis| axis.length() > 0.5).map(DVec3::normalize)
}

impl Dips {
    fn new(samples: &[DVec3], limit: f64) -> Self {
        let spectrum = Spectrum::new(samples);
        let [turns, flips] = [false, true].map(|reverses| spectrum.correlate(&spectrum, reverses));
        let (count, limit) = (samples.len() as f64, limit * limit);
        let deep = DIP_DEPTH * turns.squares.iter().sum::<f64>() / count;
        let fits = |&fold: &usize| {
            // The other half of the turns are their inverses, which have the same mismatch.
            let mut squares =
                (1..=fold / 2).map(|k| turns.square_at(count * k as f64 / fold as f64));
            let most = deep * (fold / 2) as f64;
            let add =
                |sum, square| (square <= limit && sum + square < most).then_some(sum + square);
            squares.try_fold(0.0, add).is_some()
        };
        let folds = (2..=samples.len() / 4).rev().filter(fits).collect();
        let dips = flips.dips(MOST_FLIPS).into_iter().filter(|dip| dip.square <= limit);
        let flip_axes = dips.map(|dip| (dip.shift, axis_of(flips.mean_at(dip.shift)))).collect();
        Self { spread: spectrum.spread, turns, flips, folds, flip_axes }
    }

    fn prisms(&self) -> Vec<Prism> {
        let flip_axes = || self.flip_axes.iter().filter_map(|&(_, axis)| axis);
        let mut prisms = Vec::new();
        for &fold in &self.folds {
            let (axis, before) = (self.main_axis(fold), prisms.len());
            let across = flip_axes().filter(|flip| flip.dot(axis).abs() < 0.5);
            prisms.extend(across.map(|flip| Prism::about(axis, fold, Some(flip), &self.spread)));
            if prisms.len() == before {
                prisms.push(Prism::about(axis, fold, None, &self.spread));
            }
        }
        prisms.extend(flip_axes().map(|axis| Prism::about(axis, 2, None, &self.spread)));
        prisms
    }

    /// The axis of the turns of a fold, taken from the one that shows it best.
    fn main_axis(&self, fold: usize) -> DVec3 {
        let step = self.turns.squares.len() as f64 / fold as f64;
        let powers = [1, fold / 4, fold / 4 + 1, fold / 3];
        let axes = powers.map(|power| scaled_axis(self.turns.mean_at(step * power.max(1) as f64)));
        let longest = axes.into_iter().max_by(|a, b| a.length().total_cmp(&b.length()));
        longest
            .filter(|axis| axis.length() > 0.2)
            .map_or_else(|| self.spread.axes().z_axis, DVec3::normalize)
    }

    fn write(&self, record: &mut ViewRecord, diameter: f64) {
        let row =
            |of: &Correlation| of.squares.iter().map(|square| square.sqrt() / diameter).collect();
        record.mismatch = Mismatch { turns: row(&self.turns), flips: row(&self.flips) };
        record.folds.clone_from(&self.folds);
        // Sample i lies half a step after i steps, so a flip's shift is one step more.
        let count = record.samples as f64;
        let share = |shift: f64| ((shift + 1.5).rem_euclid(count) - 0.5).max(0.0) / count;
        record.flips = self.flip_axes.iter().map(|&(shift, _)| share(shift)).collect();
        record.mismatch.flips.rotate_right(1);
    }
}

/// The prisms of a curve that is nearly a circle. Its offsets from the circle are taken by angle
/// and magnified, since they would drown in the errors of arc length.
fn around_circle(track: &Track, frame: Frame, radius: f64) -> Vec<Prism> {
    let count = sample_count(track.cell_count());
    let mut bins = vec![(DVec2::ZERO, 0.0); count];
    let points = (3 * count).max(track.cell_count());
    for i in 0..points {
        let point = track.at(track.length() * (i as f64 + 0.5) / points as f64);
        let point = frame.axes.transpose() * (point - frame.centre);
        let bin = (point.y.atan2(point.x) / TAU + 1.0) * count as f64;
        let (sum, weight) = &mut bins[bin as usize % count];
        (*sum, *weight) =
            (*sum + DVec2::new(point.truncate().length() - radius, point.z), *weight + 1.0);
    }
    let offsets: Vec<_> =
        bins.into_iter().map(|(sum, weight)| sum / f64::max(weight, 1.0)).collect();
    let greatest = offsets.iter().map(|offset| offset.length()).fold(0.0, f64::max);
    if greatest < ROUNDING {
        return Vec::new();
    }
    let magnified = |(i, offset): (usize, &DVec2)| {
        let (offset, angle) = (*offset / (5.0 * greatest), TAU * (i as f64 + 0.5) / count as f64);
        frame.axes * (DVec2::from_angle(angle) * (1.0 + offset.x)).extend(offset.y)
    };
    let samples: Vec<_> = offsets.iter().enumerate().map(magnified).collect();
    let mut prisms = Dips::new(&samples, f64::INFINITY).prisms();
    for prism in &mut prisms {
        prism.frame = Frame::new(frame.centre, frame.axes.z_axis, prism.frame.axes.x_axis);
    }
    prisms
}
