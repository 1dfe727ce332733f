//! Products of coefficient lists modulo p: the vector kernel, Karatsuba's method over it, or
//! transforms.

use pulp::Arch;

use super::convolution::Convolution;
use super::{PrimeField, kernels};
use crate::algebra::checkpoint;

/// The shortest factor that is split. Set on the benchmark row `dense 500 16`.
const KARATSUBA_FROM: usize = 192;
/// The shortest factor that is multiplied by transforms. Set on the benchmark row `dense 500 16`.
const TRANSFORM_FROM: usize = 1_152;

/// The product of two non-empty lists.
pub(super) fn product(field: PrimeField, a: &[u32], b: &[u32]) -> Vec<u32> {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    if short.len() < KARATSUBA_FROM {
        return kernels::convolve(Arch::new(), field, short, long);
    }
    if short.len() >= TRANSFORM_FROM {
        return by_transforms(field, short, long);
    }
    checkpoint();
    let half = long.len().div_ceil(2);
    let (long_low, long_high) = long.split_at(half);
    let mut result = vec![0; a.len() + b.len() - 1];
    if short.len() <= half {
        add_into(field, &mut result, &product(field, short, long_low));
        add_into(field, &mut result[half..], &product(field, short, long_high));
        return result;
    }
    let (short_low, short_high) = short.split_at(half);
    let sum = |low: &[u32], high: &[u32]| {
        let mut sum = low.to_vec();
        add_into(field, &mut sum, high);
        sum
    };
    let mut middle = product(field, &sum(short_low, short_high), &sum(long_low, long_high));
    for (offset, a, b) in [(0, short_low, long_low), (2 * half, short_high, long_high)] {
        let outer = product(field, a, b);
        subtract_from(field, &mut middle, &outer);
        result[offset..][..outer.len()].copy_from_slice(&outer);
    }
    add_into(field, &mut result[half..], &middle);
    result
}

fn by_transforms(field: PrimeField, a: &[u32], b: &[u32]) -> Vec<u32> {
    let residue = |sum: i128| {
        let high = field.reduce((sum >> 32) as u64);
        field.reduce(kernels::wide(high, field.radix) + u64::from(sum as u32))
    };
    Convolution::of_words(a, b, a.len() + b.len() - 1).coefficients().map(residue).collect()
}

pub(super) fn add_into(field: PrimeField, target: &mut [u32], source: &[u32]) {
    target.iter_mut().zip(source).for_each(|(slot, &c)| *slot = field.add(*slot, c));
}

pub(super) fn subtract_from(field: PrimeField, target: &mut [u32], source: &[u32]) {
    target.iter_mut().zip(source).for_each(|(slot, &c)| *slot = field.sub(*slot, c));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::modular::Primes;
    use crate::algebra::testing::Random;

    #[test]
    fn every_method_agrees_with_the_schoolbook_across_the_thresholds() {
        let (field, mut random) = (Primes::first(), Random::new(3));
        let lengths = [1, 2, 3, 6].map(|k| [k * KARATSUBA_FROM - 1, k * KARATSUBA_FROM]).concat();
        let lists: Vec<Vec<u32>> = lengths
            .iter()
            .map(|&n| (0..n).map(|_| random.below(field.prime())).collect())
            .collect();
        for (a, b) in lists.iter().flat_map(|a| lists.iter().map(move |b| (a, b))) {
            assert_eq!(product(field, a, b), kernels::convolve(Arch::new(), field, a, b));
        }
    }
}
