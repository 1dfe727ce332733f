//! Fitting a group, a circle, a line or a similarity to a curve, so that the worst point is as
//! near as it can be.
//!
//! A fit starts with least squares on points spread along the curve. Then the whole curve is
//! checked, the worst points join the others, and the longest offset is made least, a few times.

mod circle_or_line;
mod group;
mod regression;
mod similarity;

use super::track::ROUNDING;
use crate::algebra::checkpoint;
pub(super) use circle_or_line::{CircleOrLine, CircleOrLineFit};
pub(super) use group::{CurvePlane, FittedGroup, GroupFit};
use regression::{Change, Offset, least_squares, longest, mean_after, minimax};
pub(super) use similarity::SimilarityFit;

/// The points along a curve that least squares are taken on.
pub(super) const PROBES: usize = 64;
const LEAST_SQUARES_ROUNDS: usize = 24;
/// The most checks of the whole curve for one fit.
const CHECKS: usize = 6;
/// A further check must promise to cut the bound to this share, and then do so.
const PROGRESS: f64 = 0.97;

pub(super) trait Fit {
    /// What was fitted, once it has passed a check of the whole curve.
    type Fitted;

    /// How many times the longest offset the bound is, at best.
    const BOUND_PER_OFFSET: f64 = 1.0;

    /// The offsets of the probes, and of the worst points that checks have found.
    fn offsets(&mut self) -> Vec<Offset>;

    fn apply(&mut self, change: &Change);

    /// The bound for the whole curve and what was fitted, unless that bound is above the ceiling.
    /// The worst points join the offsets.
    fn check(&mut self, ceiling: f64) -> Option<(f64, Self::Fitted)>;
}

/// Fits by least squares, and tells whether the mean offset is within the ceiling.
pub(super) fn fit_least_squares(fit: &mut impl Fit, ceiling: f64) -> bool {
    let mut after = f64::INFINITY;
    for _ in 0..LEAST_SQUARES_ROUNDS {
        checkpoint();
        let offsets = fit.offsets();
        let change = least_squares(&offsets);
        let (before, expected) = (mean_after(&offsets, &Change::default()), after);
        after = mean_after(&offsets, &change);
        fit.apply(&change);
        // The fit is stuck if a round gains nothing, or if the last linear model misled it.
        let is_stuck =
            after > 0.99 * before || before > 4.0 * expected + ceiling && after > expected;
        let is_hopeless = after > 0.8 * before && after > 1.5 * ceiling;
        if is_stuck || is_hopeless || before < ROUNDING {
            break;
        }
    }
    after <= ceiling
}

/// Goes on from least squares, and makes the worst distance least. Gives the least bound that was
/// reached and its fit, if that bound is within the ceiling.
pub(super) fn fit_minimax<F: Fit>(fit: &mut F, mut ceiling: f64) -> Option<(f64, F::Fitted)> {
    let mut best = None;
    for round in 0..CHECKS {
        let offsets = fit.offsets();
        let longest = longest(&offsets);
        if round > 0 && longest <= 8.0 * ROUNDING {
            break;
        }
        if round > 0 || longest > ceiling {
            let aim = if best.is_some() { ceiling / F::BOUND_PER_OFFSET } else { ceiling };
            let (change, after) = minimax(&offsets, aim);
            if after > aim || after >= longest {
                break;
            }
            fit.apply(&change);
        }
        if let Some((bound, fitted)) = fit.check(ceiling) {
            (ceiling, best) = (PROGRESS * bound, Some((bound, fitted)));
        }
    }
    best
}
