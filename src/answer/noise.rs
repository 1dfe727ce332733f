//! Measured values as numbers, and the size below which their entries are noise.

use glam::DVec3;
use num_rational::BigRational;

use crate::algebra::Number;
use crate::measure::Measurement;

/// Numbers are shown to six digits, so less than this share of a length is 0 to a reader.
const LEAST_SHOWN: f64 = 5e-7;

/// A matrix that loses entries below this still looks orthogonal.
const MOST_IN_MATRICES: f64 = 5e-5;

/// However loose the tolerance, a unit vector keeps its entries above this.
const MOST_IGNORED: f64 = 0.1;

/// The size below which an entry of a measured vector is shown as 0.
#[derive(Clone, Copy, Debug)]
pub(super) struct Noise {
    share: f64,
    diameter: f64,
}

impl Noise {
    pub(super) fn new(deviation: f64, diameter: f64) -> Self {
        Self { share: deviation.clamp(LEAST_SHOWN, MOST_IGNORED), diameter }
    }

    pub(super) fn of(measurement: &Measurement) -> Self {
        Self::new(measurement.rung().deviation, measurement.diameter())
    }

    /// The lower limit for a matrix, which a reader may compute with.
    pub(super) fn in_matrices(self) -> Self {
        Self::new(self.share.min(MOST_IN_MATRICES), self.diameter)
    }

    pub(super) fn tidy_point(self, point: &[Number; 3]) -> [Number; 3] {
        without_small_entries(point, self.share * self.diameter)
    }

    /// The vector must have the length 1, or at most 2.
    pub(super) fn tidy_direction(self, direction: &[Number; 3]) -> [Number; 3] {
        without_small_entries(direction, self.share)
    }
}

fn without_small_entries(vector: &[Number; 3], least: f64) -> [Number; 3] {
    vector
        .each_ref()
        .map(|entry| if entry.approx().abs() > least { entry.clone() } else { Number::default() })
}

pub(super) fn number(value: f64) -> Number {
    BigRational::from_float(value).unwrap_or_default().into()
}

pub(super) fn numbers(vector: DVec3) -> [Number; 3] {
    vector.to_array().map(number)
}
