//! What was seen in one view of the curve, for people who want to follow a measurement.

use super::view::{Stretch, View};
use crate::measure::track::Track;

/// Lengths and mismatches are fractions of the diameter.
#[derive(Debug, Default)]
pub(crate) struct ViewRecord {
    pub(in crate::measure) stretch: Stretch,
    /// The length of the whole path.
    pub(crate) length: f64,
    /// The share of that length which traces the curve once.
    pub(crate) traced_once: f64,
    /// Detail below this size is left out.
    pub(crate) scale: f64,
    /// The length that is left.
    pub(crate) seen_length: f64,
    pub(crate) samples: usize,
    /// The rows are empty unless the ends are near each other.
    pub(crate) mismatch: Mismatch,
    /// The mismatch of the curve with itself end for end, unless the ends meet.
    pub(crate) reversal: Option<f64>,
    /// Each n for which all shifts by multiples of 1/n lie in dips, falling.
    pub(crate) folds: Vec<usize>,
    /// The shifts of the deepest dips among the flips, as shares of the length.
    pub(crate) flips: Vec<f64>,
}

/// The root mean square of what the best isometry leaves between the point at the arc length s and
/// another. Entry i of n is for the shift c = i/n of the length.
#[derive(Debug, Default)]
pub(crate) struct Mismatch {
    /// The other point is that at s + c.
    pub(crate) turns: Vec<f64>,
    /// The other point is that at c − s.
    pub(crate) flips: Vec<f64>,
}

impl ViewRecord {
    pub(super) fn of_view(track: &Track, view: &View, samples: usize) -> Self {
        Self {
            stretch: view.stretch,
            length: track.length() / track.diameter,
            traced_once: view.stretch.length() / track.length(),
            scale: view.scale / track.diameter,
            seen_length: view.length / track.diameter,
            samples,
            ..Self::default()
        }
    }
}
