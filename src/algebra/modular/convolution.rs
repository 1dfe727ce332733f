//! Exact products of lists of small integers, from their transforms modulo three primes.

use pulp::Arch;

use super::PrimeField;
use super::kernels::kernel;
use super::transform::{Multiplier, PRIMES, Shape};

/// Every coefficient of a result must be below 2 to this power in absolute value.
pub(crate) const RESULT_BITS: u64 = 88;

/// A sum of products of polynomials, known by its residues.
pub(crate) struct Convolution {
    /// The digits of each coefficient in the mixed radix of the primes.
    digits: [Vec<u32>; 3],
}

impl Convolution {
    /// The sum of the products of the `pairs`, which has at most `length` coefficients. A pair of
    /// one list with itself costs a transform less.
    pub(crate) fn of(pairs: &[[&[i64]; 2]], length: usize) -> Self {
        Self::with(Arch::new(), pairs, length)
    }

    /// The product of two lists of words, which has at most `length` coefficients.
    pub(crate) fn of_words(a: &[u32], b: &[u32], length: usize) -> Self {
        let widened = |list: &[u32]| Vec::from_iter(list.iter().map(|&word| i64::from(word)));
        let (first, second) = (widened(a), (!std::ptr::eq(a, b)).then(|| widened(b)));
        Self::of(&[[&first, second.as_ref().unwrap_or(&first)]], length)
    }

    fn with(arch: Arch, pairs: &[[&[i64]; 2]], length: usize) -> Self {
        let shape = Shape::holding(length);
        let (mut first_leaves, mut second_leaves) = (Vec::new(), Vec::new());
        let mut digits = PRIMES.each_ref().map(|prime| {
            let (transform, field) = (prime.transform(arch, shape), prime.field);
            let leaves_of = |list: &[i64], leaves: &mut Vec<u32>| {
                leaves.clear();
                leaves.resize(shape.len(), 0);
                reduce(arch, field, list, leaves);
                transform.forward(leaves);
            };
            let mut sums = vec![0; shape.len()];
            for &[first, second] in pairs {
                leaves_of(first, &mut first_leaves);
                if std::ptr::eq(first, second) {
                    transform.add_product(&mut sums, &first_leaves, &first_leaves);
                } else {
                    leaves_of(second, &mut second_leaves);
                    transform.add_product(&mut sums, &first_leaves, &second_leaves);
                }
            }
            transform.backward(&mut sums);
            sums.truncate(length);
            (sums, field.inv(transform.surplus()))
        });
        to_mixed_radix(arch, &mut digits);
        Self { digits: digits.map(|(digits, _)| digits) }
    }

    /// The coefficients, lowest first.
    pub(crate) fn coefficients(&self) -> impl Iterator<Item = i128> {
        let [p, q, r] = PRIMES.each_ref().map(|prime| i64::from(prime.field.prime()));
        let [low, middle, high] = &self.digits;
        low.iter().zip(middle).zip(high).map(move |((&low, &middle), &high)| {
            let high = i64::from(high) - if i64::from(high) > r / 2 { r } else { 0 };
            i128::from(high) * i128::from(p * q)
                + i128::from(i64::from(middle) * p + i64::from(low))
        })
    }
}

/// Writes residues below 4p of integers below 2⁵⁹ in absolute value.
fn reduce(arch: Arch, field: PrimeField, list: &[i64], residues: &mut [u32]) {
    kernel!(arch, (), |field: PrimeField, list: &'a [i64], residues: &'a mut [u32]| {
        let (one, radix) = (Multiplier::new(field, 1), Multiplier::new(field, field.radix));
        let prime = field.prime();
        for (residue, &value) in residues.iter_mut().zip(list) {
            // Adding 2³²·p makes the value positive.
            let high = ((value >> 32) as u32).wrapping_add(prime);
            *residue = radix.times(high, prime) + one.times(value as u32, prime);
        }
    });
}

/// Garner's algorithm, on residues that each lack a factor.
fn to_mixed_radix(arch: Arch, residues: &mut [(Vec<u32>, u32); 3]) {
    kernel!(arch, (), |residues: &'a mut [(Vec<u32>, u32); 3]| {
        let [(low, low_factor), (middle, middle_factor), (high, high_factor)] = residues;
        let [p, q, r] = PRIMES.each_ref().map(|prime| prime.field);
        let over = |field: PrimeField, above: u32, below: u32| {
            Multiplier::new(field, field.mul(above, field.inv(below)))
        };
        let both = r.mul(p.prime(), q.prime());
        let (low_factor, middle_factor, high_factor) = (
            over(p, *low_factor, 1),
            over(q, *middle_factor, p.prime()),
            over(r, *high_factor, both),
        );
        let (low_in_middle, low_in_high, middle_in_high) =
            (over(q, 1, p.prime()), over(r, 1, both), over(r, 1, q.prime()));
        let times = |field: PrimeField, factor: Multiplier, word| {
            field.trim(factor.times(word, field.prime()))
        };
        for ((low, middle), high) in low.iter_mut().zip(middle).zip(high) {
            *low = times(p, low_factor, *low);
            *middle = q.sub(times(q, middle_factor, *middle), times(q, low_in_middle, *low));
            let known = r.add(times(r, low_in_high, *low), times(r, middle_in_high, *middle));
            *high = r.sub(times(r, high_factor, *high), known);
        }
    });
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::Random;

    fn add_plain_product(sums: &mut [i128], first: &[i64], second: &[i64]) {
        for (i, &a) in first.iter().enumerate() {
            for (j, &b) in second.iter().enumerate() {
                sums[i + j] += i128::from(a) * i128::from(b);
            }
        }
    }

    #[test]
    fn transforms_agree_with_plain_products_in_every_shape() {
        let mut random = Random::new(13);
        for (short, long) in [(1, 1), (8, 9), (20, 29), (32, 33), (90, 100), (40, 5000), (9, 8000)]
        {
            let mut draw = |count| -> Vec<i64> {
                (0..count).map(|_| (i64::from(random.below(u32::MAX)) - (1 << 31)) * 255).collect()
            };
            let (first, second) = (draw(short), draw(long));
            // These come nearest to the bound on the result.
            let size = (1 << ((RESULT_BITS - 2 - u64::from(usize::ilog2(short))) / 2)) - 1;
            let (largest, least) = (vec![size; short], vec![-size; short]);
            let sums: [&[[&[i64]; 2]]; 3] = [
                &[[&first, &second], [&first, &first]],
                &[[&largest, &largest]],
                &[[&largest, &least]],
            ];
            for pairs in sums {
                let mut expected = vec![0; short + long - 1];
                pairs.iter().for_each(|[a, b]| add_plain_product(&mut expected, a, b));
                for arch in [Arch::Scalar, Arch::new()] {
                    let found = Convolution::with(arch, pairs, expected.len());
                    assert!(found.coefficients().eq(expected.iter().copied()), "{short}×{long}");
                }
            }
        }
    }
}
