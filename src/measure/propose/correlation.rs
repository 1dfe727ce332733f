//! How well one loop of samples matches another at every shift, in O(n log n).

use std::array::from_fn;

use glam::{DMat3, DVec3};
use rustfft::algorithm::Radix4;
use rustfft::num_complex::Complex64;
use rustfft::{Fft, FftDirection};

use crate::algebra::checkpoint;
use crate::measure::orthogonal::{Spread, best_agreement};

/// Samples at even steps around a loop, as Fourier series. Their number is a power of two.
pub(in crate::measure) struct Spectrum {
    pub(in crate::measure) spread: Spread,
    coordinates: [Vec<Complex64>; 3],
    transform: Radix4<f64>,
}

/// The pairs of x(s) with y(s + c), or with y(c − s), for each shift c in steps of one sample.
pub(in crate::measure) struct Correlation {
    /// The mean of y·xᵀ.
    means: Vec<DMat3>,
    /// The least mean of ‖Q·x − y‖² over all orthogonal Q.
    pub(super) squares: Vec<f64>,
}

/// A shift, in samples, at which the mismatch is less than at its neighbours.
#[derive(Clone, Copy, Debug)]
pub(in crate::measure) struct Dip {
    pub(in crate::measure) shift: f64,
    pub(in crate::measure) square: f64,
}

impl Spectrum {
    pub(in crate::measure) fn new(samples: &[DVec3]) -> Self {
        let spread = Spread::of(samples);
        let transform = Radix4::new(samples.len(), FftDirection::Forward);
        let coordinates = from_fn(|axis| {
            let value =
                |sample: &DVec3| (sample[axis] - spread.centre[axis]) / samples.len() as f64;
            let mut values: Vec<Complex64> = samples.iter().map(|s| value(s).into()).collect();
            transform.process(&mut values);
            values
        });
        Self { spread, coordinates, transform }
    }

    /// This loop is x, and the other is y.
    pub(in crate::measure) fn correlate(&self, other: &Self, reverses: bool) -> Correlation {
        checkpoint();
        let mut entries = vec![[0.0; 9]; self.coordinates[0].len()];
        // Each result is real, so one transform gives two. Conjugating makes it run backwards.
        for first in (0..9).step_by(2) {
            let product = |entry: usize, k: usize| {
                let (x, y) = (self.coordinates[entry / 3][k], other.coordinates[entry % 3][k]);
                y.conj() * if reverses { x.conj() } else { x }
            };
            let second = (first + 1).min(8);
            let both = |k| product(first, k) + Complex64::I * product(second, k);
            let mut values: Vec<_> = (0..entries.len()).map(both).collect();
            self.transform.process(&mut values);
            for (entries, value) in entries.iter_mut().zip(values) {
                (entries[first], entries[second]) = (value.re, value.im);
            }
        }
        let means: Vec<_> = entries.iter().map(DMat3::from_cols_array).collect();
        let variances = self.spread.variance() + other.spread.variance();
        let square = |&mean: &DMat3| (variances - 2.0 * best_agreement(mean)).max(0.0);
        Correlation { squares: means.iter().map(square).collect(), means }
    }
}

impl Correlation {
    /// The two whole shifts around a shift, and its share of the way between them.
    fn around(&self, shift: f64) -> (usize, usize, f64) {
        let count = self.means.len();
        let before = (shift + count as f64) as usize;
        (before & (count - 1), (before + 1) & (count - 1), shift + count as f64 - before as f64)
    }

    pub(in crate::measure) fn mean_at(&self, shift: f64) -> DMat3 {
        let (before, after, share) = self.around(shift);
        self.means[before] * (1.0 - share) + self.means[after] * share
    }

    pub(super) fn square_at(&self, shift: f64) -> f64 {
        let (before, after, share) = self.around(shift);
        self.squares[before] * (1.0 - share) + self.squares[after] * share
    }

    /// The deepest dips, each placed between the samples by a parabola.
    pub(in crate::measure) fn dips(&self, most: usize) -> Vec<Dip> {
        let count = self.squares.len();
        let dip = |i: usize| {
            let [before, here, after] =
                [count - 1, 0, 1].map(|step| self.squares[(i + step) % count]);
            let offset = (before - after) / (2.0 * (before - 2.0 * here + after));
            let square = (here - offset * (before - after) / 4.0).max(0.0);
            (here < before && here <= after).then_some(Dip { shift: i as f64 + offset, square })
        };
        let mut dips: Vec<_> = (0..count).filter_map(dip).collect();
        dips.sort_by(|a, b| a.square.total_cmp(&b.square));
        dips.truncate(most);
        dips
    }
}
