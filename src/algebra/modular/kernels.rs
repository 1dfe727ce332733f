//! The inner loops modulo p.
//!
//! Each is plain Rust that the compiler vectorises. `pulp` compiles it once more for AVX2 and
//! picks a version at run time.

use pulp::Arch;

use super::PrimeField;

/// Rows that one pass of [`convolve`] adds: eight products of 60 bits and a folded sum of 62.
const ROWS: usize = 8;

/// Runs a kernel's body with the given instruction set.
macro_rules! kernel {
    ($arch:expr, $output:ty, |$($name:ident: $type:ty),*| $body:block) => {{
        struct Kernel<'a>($($type),*);
        impl<'a> pulp::WithSimd for Kernel<'a> {
            type Output = $output;
            #[inline(always)]
            fn with_simd<S: pulp::Simd>(self, _: S) -> $output {
                let Kernel($($name),*) = self;
                $body
            }
        }
        $arch.dispatch(Kernel($($name),*))
    }};
}
pub(in crate::algebra) use kernel;

#[inline(always)]
pub(in crate::algebra) fn wide(a: u32, b: u32) -> u64 {
    u64::from(a) * u64::from(b)
}

/// A value below 2⁶² + 2³² with the same residue.
#[inline(always)]
fn fold(field: PrimeField, value: u64) -> u64 {
    wide((value >> 32) as u32, field.radix) + (value & 0xffff_ffff)
}

/// `value/2³²` modulo p, for a value below 2³²·p.
#[inline(always)]
fn montgomery(field: PrimeField, value: u64) -> u32 {
    let multiple = wide(wide(value as u32, field.negated_inverse) as u32, field.prime());
    field.trim(((value + multiple) >> 32) as u32)
}

/// The schoolbook product of two non-empty coefficient lists.
pub(super) fn convolve(arch: Arch, field: PrimeField, short: &[u32], long: &[u32]) -> Vec<u32> {
    kernel!(arch, Vec<u32>, |field: PrimeField, short: &'a [u32], long: &'a [u32]| {
        let sums = convolve_rows(short, long, |sum| fold(field, sum));
        sums[..short.len() + long.len() - 1].iter().map(|&sum| field.reduce(sum)).collect()
    })
}

/// The sums of the schoolbook product, with zeros after them. `shrink` makes room in a sum for the
/// next rows.
#[inline(always)]
pub(in crate::algebra) fn convolve_rows(
    short: &[u32],
    long: &[u32],
    shrink: impl Fn(u64) -> u64,
) -> Vec<u64> {
    let width = (long.len() + ROWS - 1).next_multiple_of(ROWS);
    let mut padded = vec![0u64; width + ROWS];
    padded[ROWS - 1..].iter_mut().zip(long).for_each(|(slot, &c)| *slot = c.into());
    let mut sums = vec![0u64; short.len() + width];
    for (block, chunk) in short.chunks(ROWS).enumerate() {
        let row: [u32; ROWS] = std::array::from_fn(|j| chunk.get(j).copied().unwrap_or(0));
        let shifted: [&[u64]; ROWS] = std::array::from_fn(|j| &padded[ROWS - 1 - j..][..width]);
        let sums = &mut sums[block * ROWS..][..width];
        for i in 0..width {
            let mut sum = shrink(sums[i]);
            for j in 0..ROWS {
                sum += wide(row[j], shifted[j][i] as u32);
            }
            sums[i] = sum;
        }
    }
    sums
}

/// Sets `target` to `(keep·target + (low + high·t)·source)/2³²`, on the length of `source`.
pub(super) fn eliminate(
    arch: Arch,
    field: PrimeField,
    target: &mut [u32],
    source: &[u32],
    factors: [u32; 3],
) {
    kernel!(arch, (), |field: PrimeField,
                       target: &'a mut [u32],
                       source: &'a [u32],
                       factors: [u32; 3]| {
        let [keep, low, high] = factors;
        target[0] = montgomery(field, wide(keep, target[0]) + wide(low, source[0]));
        for ((slot, &level), &below) in target[1..].iter_mut().zip(&source[1..]).zip(source) {
            *slot = montgomery(field, wide(keep, *slot) + wide(low, level) + wide(high, below));
        }
    });
}

impl PrimeField {
    /// The sum of the products of two slices, term by term.
    pub(crate) fn dot(self, a: &[u32], b: &[u32]) -> u32 {
        dot_with(Arch::new(), self, a, b)
    }
}

fn dot_with(arch: Arch, field: PrimeField, a: &[u32], b: &[u32]) -> u32 {
    kernel!(arch, u32, |field: PrimeField, a: &'a [u32], b: &'a [u32]| {
        let (mut low, mut high) = (0u64, 0u64);
        for (&a, &b) in a.iter().zip(b) {
            let product = wide(a, b);
            low += product & 0xffff_ffff;
            high += product >> 32;
        }
        field.reduce(wide(field.reduce(high), field.radix) + low)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::modular::Primes;
    use crate::algebra::testing::Random;

    /// Random lists, and lists of the largest residue, which are the first to overflow.
    fn inputs(field: PrimeField) -> Vec<Vec<u32>> {
        let mut random = Random::new(2);
        let lengths = [1, 7, 8, 9, 33, 150];
        let drawn = lengths.map(|n| (0..n).map(|_| random.below(field.prime())).collect());
        [drawn, lengths.map(|n| vec![field.prime() - 1; n])].concat()
    }

    #[test]
    fn vector_and_portable_kernels_agree_with_plain_arithmetic() {
        let field = Primes::first();
        let lists = inputs(field);
        for (a, b) in lists.iter().flat_map(|a| lists.iter().map(move |b| (a, b))) {
            let mut product = vec![0; a.len() + b.len() - 1];
            for (i, j) in (0..a.len()).flat_map(|i| (0..b.len()).map(move |j| (i, j))) {
                product[i + j] = field.add(product[i + j], field.mul(a[i], b[j]));
            }
            let inner = a.iter().zip(b).fold(0, |sum, (&a, &b)| field.add(sum, field.mul(a, b)));
            for arch in [Arch::Scalar, Arch::new()] {
                assert_eq!(convolve(arch, field, a, b), product);
                assert_eq!(dot_with(arch, field, a, b), inner);
                if a.len() == b.len() {
                    let (mut target, factor) = (a.clone(), field.prime() - 1);
                    eliminate(arch, field, &mut target, b, [factor; 3]);
                    for i in 0..a.len() {
                        let below = if i == 0 { 0 } else { b[i - 1] };
                        let sum = field.add(field.add(a[i], b[i]), below);
                        assert_eq!(field.mul(target[i], field.radix), field.neg(sum));
                    }
                }
            }
        }
    }
}
