//! Placing a group so that it contains a smaller one that fits much better. A rectangle that is
//! nearly a square then has the square's mirrors exactly on its own.

use glam::{DMat3, DVec3};

use super::fit::{CurvePlane, Fit, FittedGroup, GroupFit};
use super::frame::Frame;
use super::track::Track;

/// The smaller group must have at most this share of the larger one's bound.
const MUCH_BETTER: f64 = 0.25;
/// A matrix is an element of the larger group if their entries are this near.
const SAME_ELEMENT: f64 = 0.05;
/// The most pairs of elements that are compared.
const MOST_PAIRS: usize = 100_000;
/// Bounds are a hundredth above the truth, so one that is only this much higher is no worse.
const NO_WORSE: f64 = 1.01;

/// Places each group anew around the next one. The groups have falling orders and bounds.
pub(super) fn nest(
    track: &Track,
    plane: Option<CurvePlane>,
    groups: &mut [FittedGroup],
    ceiling: f64,
) {
    for index in (1..groups.len()).rev() {
        let (larger, smaller) = (&groups[index - 1], &groups[index]);
        let bound = larger.bound();
        if smaller.bound() < MUCH_BETTER * bound
            && let Some(frame) = containing(larger, smaller)
        {
            let mut fit = GroupFit::new(track, plane, larger.subgroup, frame, &[]);
            if let Some((_, nested)) = fit.check(ceiling.min(NO_WORSE * bound)) {
                groups[index - 1] = nested;
            }
        }
    }
}

/// The mean of the images of the larger group's frame under the smaller group, if that is nearly
/// a subgroup. The images fit equally well, so their mean fits no worse.
fn containing(larger: &FittedGroup, smaller: &FittedGroup) -> Option<Frame> {
    let (Frame { centre, axes }, order) = (larger.frame, smaller.subgroup.order());
    if order * larger.subgroup.order() > MOST_PAIRS {
        return None;
    }
    let own: Vec<_> =
        (0..larger.subgroup.order()).map(|i| larger.subgroup.element(i).matrix()).collect();
    let (mut centres, mut frames) = (DVec3::ZERO, DMat3::ZERO);
    for index in 0..order {
        let isometry = smaller.frame.isometry(smaller.subgroup.element(index));
        let image = isometry.matrix3 * axes;
        let gap = |matrix: &&DMat3| {
            (axes * **matrix - image).abs().to_cols_array().into_iter().fold(0.0, f64::max)
        };
        let nearest = own
            .iter()
            .min_by(|a, b| gap(a).total_cmp(&gap(b)))
            .filter(|m| gap(m) < SAME_ELEMENT)?;
        centres += isometry.transform_point3(centre);
        frames += image * nearest.transpose();
    }
    Some(Frame::new(centres / order as f64, frames.z_axis.normalize(), frames.x_axis))
}
