//! Symmetry within a tolerance, as `docs/measured.md` describes it.
//!
//! A path is cut into a `track`. Correlations along it `propose` where a group may lie, the
//! `search` goes through those groups from the largest down, and each `fit` ends with an upper
//! bound over the whole curve. The groups that remain are the `ladder`.

mod compare;
mod fit;
mod frame;
mod ladder;
mod map;
mod nest;
mod orthogonal;
mod propose;
mod rung;
mod search;
#[cfg(test)]
mod tests;
mod tolerance;
mod track;

use std::sync::Arc;

use glam::DVec3;

use crate::curve::path::Path;
use crate::group::Kind;
pub(crate) use compare::{MeasuredComparison, compare};
use ladder::Ladder;
pub(crate) use map::{MeasuredMap, MeasuredSymmetry};
use propose::ViewRecord;
pub(crate) use rung::{MeasuredShape, Rung};
pub(crate) use search::Trial;
use tolerance::LADDER_TOP;
pub(crate) use tolerance::{DEFAULT_TOLERANCE, check_tolerance};

/// The symmetry of a path within a tolerance.
#[derive(Debug)]
pub(crate) struct Measurement {
    ladder: Arc<Ladder>,
    tolerance: f64,
    rung: usize,
}

/// The largest group whose every element moves the path off itself by at most the tolerance.
pub(crate) fn measure(path: &Path, tolerance: f64) -> Measurement {
    Measurement::new(Arc::new(Ladder::new(path, tolerance.max(LADDER_TOP))), tolerance)
}

impl Measurement {
    fn new(ladder: Arc<Ladder>, tolerance: f64) -> Self {
        let rung = ladder.rungs.iter().rposition(|rung| rung.deviation <= tolerance).unwrap_or(0);
        Self { ladder, tolerance, rung }
    }

    /// The answer at another tolerance. Up to the top of the ladder it costs nothing.
    pub(crate) fn with_tolerance(&self, tolerance: f64) -> Self {
        match tolerance <= self.ladder.top {
            true => Self::new(Arc::clone(&self.ladder), tolerance),
            false => measure(self.path(), tolerance),
        }
    }

    pub(crate) fn path(&self) -> &Path {
        &self.ladder.path
    }

    pub(crate) fn tolerance(&self) -> f64 {
        self.tolerance
    }

    /// The greatest distance between two points of the curve, in the user's units.
    pub(crate) fn diameter(&self) -> f64 {
        self.ladder.track.diameter * self.ladder.track.placement.scale
    }

    /// The answers as the tolerance rises.
    pub(crate) fn ladder(&self) -> &[Rung] {
        &self.ladder.rungs
    }

    /// The answer at this tolerance.
    pub(crate) fn rung(&self) -> &Rung {
        &self.ladder.rungs[self.rung]
    }

    pub(crate) fn rung_index(&self) -> usize {
        self.rung
    }

    /// The elements of the group by kind, from the identity on. A circle or a line lists none.
    pub(crate) fn symmetries(&self) -> &[MeasuredSymmetry] {
        &self.rung().symmetries
    }

    /// A point that every symmetry fixes.
    pub(crate) fn centre(&self) -> DVec3 {
        self.rung().centre
    }

    /// The unit normal of a mirror of the answer, if the whole curve is within the tolerance of it.
    pub(crate) fn plane(&self) -> Option<DVec3> {
        let (track, rung) = (&self.ladder.track, self.rung());
        let centre = match (rung.shape, &rung.fitted) {
            (MeasuredShape::Circle { normal, .. }, _) => return Some(normal),
            (MeasuredShape::Line { direction, .. }, _) => {
                let upright = DVec3::Z.reject_from_normalized(direction).try_normalize();
                return upright.or(Some(DVec3::Y));
            }
            (MeasuredShape::Group(_), fitted) => fitted.as_ref()?.frame.centre,
        };
        let reach = self.tolerance * track.diameter;
        let mirrors = rung.symmetries.iter().filter(|symmetry| symmetry.kind == Kind::Reflection);
        let normals = mirrors.filter_map(|mirror| mirror.direction);
        let heights =
            normals.filter_map(|normal| Some((normal, track.height(centre, normal, reach)?)));
        heights.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(normal, _)| normal)
    }

    /// Whether what the path traces is a loop, within the tolerance. It may overshoot its start.
    pub(crate) fn is_closed(&self) -> bool {
        let (track, stretch) = (&self.ladder.track, self.steps().stretch);
        let (length, reach) = (track.length(), self.tolerance * track.diameter + 2.0 * track.error);
        let returns = track.first_pass(track.at(length), reach).is_some_and(|s| s < length / 2.0)
            && track
                .last_pass(track.at(0.0), reach, f64::INFINITY)
                .is_some_and(|s| s > length / 2.0);
        let gap = track.at(stretch.ends[0]).distance(track.at(stretch.ends[1]));
        let goes_there_and_back =
            stretch.length() < 0.6 * length && gap > reach + stretch.slack(track);
        returns && !goes_there_and_back
    }

    /// What was seen in the coarsest view that the tolerance allows.
    pub(crate) fn steps(&self) -> &ViewRecord {
        let reach = self.tolerance.max(1e-6) * self.ladder.track.diameter;
        let fits = |view: &&ViewRecord| view.stretch.reach <= reach && view.scale <= self.tolerance;
        self.ladder.views.iter().rfind(fits).unwrap_or(&self.ladder.views[0])
    }

    /// The groups that were fitted, from the largest down.
    pub(crate) fn trials(&self) -> &[Trial] {
        &self.ladder.trials
    }
}
