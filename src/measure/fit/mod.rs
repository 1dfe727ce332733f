//! Fitting a group, a circle, a line or a similarity to a curve, so that the worst point is as
//! near as it can be.
//!
//! A fit starts with least squares on points spread along the curve. Then the whole curve is
//! checked, the worst points join the others, and the longest offset is made least, a few times.

mod group;
mod regression;
mod round;
mod similarity;

use super::track::ROUNDING;
use crate::algebra::checkpoint;
pub(super) use group::{FittedGroup, GroupFit, Plane};
use regression::{Change, Offset, least_squares, longest, mean_after, minimax};
pub(super) use round::{Round, RoundFit};
pub(super) use similarity::SimilarityFit;

/// The points along a curve that least squares are taken on.
pub(super) const PROBES: usize = 64;
const LEAST_SQUARES_ROUNDS: usize = 24;
/// The most checks of the whole curve for one fit.
const CHECKS: usize = 6;
/// A further check must promise to cut the bound to this share, and then do so.
const PROGRESS: f64 = 0.97;

pub(super) trait Fit {
    /// What a check of the whole curve gives.
    type Checked;

    /// How many times the longest offset the bound is, at best.
    const BOUND_PER_OFFSET: f64 = 1.0;

    /// The offsets of the probes, and of the worst points that checks have found.
    fn offsets(&mut self) -> Vec<Offset>;

    fn apply(&mut self, change: &Change);

    /// The bound for the whole curve, unless it is above the ceiling. Remembers the worst points.
    fn check(&mut self, ceiling: f64) -> Option<(f64, Self::Checked)>;
}

/// Fits by least squares, and tells whether the mean offset is within the ceiling.
pub(super) fn settle(fit: &mut impl Fit, ceiling: f64) -> bool {
    let mut after = f64::INFINITY;
    for _ in 0..LEAST_SQUARES_ROUNDS {
        checkpoint();
        let offsets = fit.offsets();
        let change = least_squares(&offsets);
        let (before, expected) = (mean_after(&offsets, &Change::default()), after);
        after = mean_after(&offsets, &change);
        fit.apply(&change);
        let is_stuck =
            after > 0.99 * before || before > 4.0 * expected + ceiling && after > expected;
        let is_hopeless = after > 0.8 * before && after > 1.5 * ceiling;
        if is_stuck || is_hopeless || before < ROUNDING {
            break;
        }
    }
    after <= ceiling
}

/// The least bound that was reached from a settled fit, if it is within the ceiling.
pub(super) fn tighten<F: Fit>(fit: &mut F, mut ceiling: f64) -> Option<(f64, F::Checked)> {
    let mut best = None;
    for round in 0..CHECKS {
        let offsets = fit.offsets();
        let longest = longest(&offsets);
        if round > 0 && longest <= 8.0 * ROUNDING {
            break;
        }
        if round > 0 || longest > ceiling {
            let aim = if best.is_some() { ceiling / F::BOUND_PER_OFFSET } else { ceiling };
            let found = minimax(&offsets, aim);
            if found.at_most > aim || found.at_most >= longest {
                break;
            }
            fit.apply(&found.change);
        }
        if let Some((bound, checked)) = fit.check(ceiling) {
            (ceiling, best) = (PROGRESS * bound, Some((bound, checked)));
        }
    }
    best
}
