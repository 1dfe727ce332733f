//! The tolerances that may be asked for. Like deviations, they are fractions of a curve's diameter.

pub(crate) const DEFAULT_TOLERANCE: f64 = 0.001;
/// The ladder reaches this far, or to the tolerance if that is more.
pub(super) const LADDER_TOP: f64 = 0.05;
/// Below this, rounding would decide the answer.
pub(super) const LEAST_TOLERANCE: f64 = 1e-12;

/// The number if it can be a tolerance, and else the reason why it cannot.
pub(crate) fn check_tolerance(tolerance: f64) -> Result<f64, &'static str> {
    match (LEAST_TOLERANCE..1.0).contains(&tolerance) {
        true => Ok(tolerance),
        false => Err("a tolerance is a fraction of the curve's diameter, from 1e-12 to below 1"),
    }
}
