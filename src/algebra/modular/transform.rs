//! The number-theoretic transform modulo one prime, in O(n log n) steps.
//!
//! A polynomial modulo x²ᵏ − w² splits into its residues modulo xᵏ − w and xᵏ + w. The splitting
//! stops at short *leaves*, which are multiplied directly, so that every loop runs over whole
//! vectors. Values are reduced lazily, as in D. Harvey, *Faster arithmetic for number-theoretic
//! transforms*.

use std::sync::OnceLock;

use pulp::Arch;

use super::PrimeField;
use super::kernels::{kernel, wide};
use crate::algebra::checkpoint_after;

/// The values in one vector.
const LANES: usize = 8;
type Lanes = [u32; LANES];

/// Each prime has roots of unity of the order 2 to this power.
const TWO_ADICITY: usize = 23;

/// The vectors that are transformed level by level, since they stay in the nearest cache.
const CACHED_VECTORS: usize = 512;

/// A prime with a generator of its units, and the roots of unity that were needed so far.
pub(super) struct TransformPrime {
    pub(super) field: PrimeField,
    generator: u32,
    /// By the logarithm of the number of leaves.
    roots: [OnceLock<Roots>; TWO_ADICITY + 1],
}

/// Their product exceeds 2⁸⁹.
pub(super) static PRIMES: [TransformPrime; 3] = [
    TransformPrime::new(880_803_841, 26),
    TransformPrime::new(897_581_057, 3),
    TransformPrime::new(998_244_353, 3),
];

/// The w of each split, and their inverses. Split j leaves the splits 2j and 2j + 1.
struct Roots {
    forward: Vec<Multiplier>,
    backward: Vec<Multiplier>,
}

/// A residue w with ⌊2³²·w/p⌋, by which Shoup's method multiplies without dividing.
#[derive(Clone, Copy)]
pub(super) struct Multiplier {
    value: u32,
    quotient: u32,
}

impl Multiplier {
    pub(super) fn new(field: PrimeField, value: u32) -> Self {
        Self { value, quotient: ((u64::from(value) << 32) / u64::from(field.prime())) as u32 }
    }

    #[inline(always)]
    fn negated(self, prime: u32) -> Self {
        Self { value: prime - self.value, quotient: !self.quotient }
    }

    /// The product with any word, below 2p.
    #[inline(always)]
    pub(super) fn times(self, word: u32, prime: u32) -> u32 {
        let quotient = (wide(word, self.quotient) >> 32) as u32;
        word.wrapping_mul(self.value).wrapping_sub(quotient.wrapping_mul(prime))
    }
}

/// Brings a value below twice the `bound` to below the bound.
#[inline(always)]
fn below(value: u32, bound: u32) -> u32 {
    value.min(value.wrapping_sub(bound))
}

/// The size of a transform: a power of two of leaves, each of one or three vectors.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    leaves: usize,
    leaf_vectors: usize,
}

impl Shape {
    /// The smallest that holds so many coefficients.
    pub(super) fn holding(count: usize) -> Self {
        let with = |leaf_vectors: usize| Self {
            leaves: count.div_ceil(LANES * leaf_vectors).next_power_of_two().max(2),
            leaf_vectors,
        };
        std::cmp::min_by_key(with(1), with(3), |shape| shape.len())
    }

    pub(super) fn len(self) -> usize {
        self.leaves * self.leaf_vectors * LANES
    }
}

/// Transforms of one shape modulo one prime.
pub(super) struct Transform {
    arch: Arch,
    field: PrimeField,
    shape: Shape,
    roots: &'static Roots,
}

impl TransformPrime {
    const fn new(prime: u32, generator: u32) -> Self {
        let roots = [const { OnceLock::new() }; TWO_ADICITY + 1];
        Self { field: PrimeField::new(prime), generator, roots }
    }

    pub(super) fn transform(&'static self, arch: Arch, shape: Shape) -> Transform {
        let (field, levels) = (self.field, shape.leaves.ilog2());
        let table = |generator: u32| {
            let mut roots = vec![1];
            for level in 2..=levels {
                let root = field.pow(generator, (field.prime() - 1) >> level);
                (0..roots.len()).for_each(|index| roots.push(field.mul(roots[index], root)));
            }
            roots.into_iter().map(|root| Multiplier::new(field, root)).collect()
        };
        let roots = self.roots[levels as usize].get_or_init(|| Roots {
            forward: table(self.generator),
            backward: table(field.inv(self.generator)),
        });
        Transform { arch, field, shape, roots }
    }
}

impl Transform {
    /// Turns coefficients below 4p into leaves below p.
    pub(super) fn forward(&self, values: &mut [u32]) {
        self.split(values.as_chunks_mut().0, 0);
    }

    /// Turns leaves below 2p into coefficients below 2p, times [`surplus`](Self::surplus).
    pub(super) fn backward(&self, values: &mut [u32]) {
        self.join(values.as_chunks_mut().0, 0);
    }

    /// The factor that a product has gained on its way there and back.
    pub(super) fn surplus(&self) -> u32 {
        self.field.mul(self.shape.leaves as u32, self.field.inv(self.field.radix))
    }

    fn split(&self, block: &mut [Lanes], index: usize) {
        let (length, roots) = (block.len(), &self.roots.forward);
        if length > CACHED_VECTORS {
            checkpoint_after(8 * size_of_val(block) as u64);
            split_level(self.arch, self.field, block, length, &roots[index..]);
            let (low, high) = block.split_at_mut(length / 2);
            self.split(low, 2 * index);
            return self.split(high, 2 * index + 1);
        }
        for level in 0..(length / self.shape.leaf_vectors).ilog2() {
            split_level(self.arch, self.field, block, length >> level, &roots[index << level..]);
        }
        let (prime, values) = (self.field.prime(), block.as_flattened_mut());
        kernel!(self.arch, (), |prime: u32, values: &'a mut [u32]| {
            for value in values {
                *value = below(below(*value, 2 * prime), prime);
            }
        });
    }

    fn join(&self, block: &mut [Lanes], index: usize) {
        let (length, roots) = (block.len(), &self.roots.backward);
        if length > CACHED_VECTORS {
            checkpoint_after(8 * size_of_val(block) as u64);
            let (low, high) = block.split_at_mut(length / 2);
            self.join(low, 2 * index);
            self.join(high, 2 * index + 1);
            return join_level(self.arch, self.field, block, length, &roots[index..]);
        }
        for level in (0..(length / self.shape.leaf_vectors).ilog2()).rev() {
            join_level(self.arch, self.field, block, length >> level, &roots[index << level..]);
        }
    }

    /// Adds the products of the leaves, divided by 2³², to `sums`, which stay below 2p.
    pub(super) fn add_product(&self, sums: &mut [u32], first: &[u32], second: &[u32]) {
        let (field, roots, leaf_vectors) =
            (self.field, &self.roots.forward[..], self.shape.leaf_vectors);
        kernel!(self.arch, (), |field: PrimeField,
                                roots: &'a [Multiplier],
                                leaf_vectors: usize,
                                sums: &'a mut [u32],
                                first: &'a [u32],
                                second: &'a [u32]| {
            if leaf_vectors == 1 {
                add_leaf_products::<LANES, { 2 * LANES }>(field, roots, sums, first, second);
            } else {
                add_leaf_products::<{ 3 * LANES }, { 6 * LANES }>(
                    field, roots, sums, first, second,
                );
            }
        });
    }
}

/// Splits each block of `length` vectors by its root.
fn split_level(
    arch: Arch,
    field: PrimeField,
    all: &mut [Lanes],
    length: usize,
    roots: &[Multiplier],
) {
    kernel!(arch, (), |field: PrimeField,
                       all: &'a mut [Lanes],
                       length: usize,
                       roots: &'a [Multiplier]| {
        let (prime, twice) = (field.prime(), 2 * field.prime());
        butterflies(all, length, roots, |low, high, root| {
            let (low, high) = (below(low, twice), root.times(high, prime));
            (low.wrapping_add(high), low.wrapping_sub(high).wrapping_add(twice))
        });
    });
}

/// Undoes [`split_level`], given the inverse roots, but for a factor 2.
fn join_level(
    arch: Arch,
    field: PrimeField,
    all: &mut [Lanes],
    length: usize,
    roots: &[Multiplier],
) {
    kernel!(arch, (), |field: PrimeField,
                       all: &'a mut [Lanes],
                       length: usize,
                       roots: &'a [Multiplier]| {
        let (prime, twice) = (field.prime(), 2 * field.prime());
        butterflies(all, length, roots, |low, high, root| {
            let difference = low.wrapping_sub(high).wrapping_add(twice);
            (below(low.wrapping_add(high), twice), root.times(difference, prime))
        });
    });
}

#[inline(always)]
fn butterflies(
    all: &mut [Lanes],
    length: usize,
    roots: &[Multiplier],
    butterfly: impl Fn(u32, u32, Multiplier) -> (u32, u32),
) {
    for (block, &root) in all.chunks_exact_mut(length).zip(roots) {
        let (lows, highs) = block.split_at_mut(length / 2);
        for (low, high) in lows.iter_mut().zip(highs) {
            let (mut new_low, mut new_high) = (*low, *high);
            for lane in 0..LANES {
                (new_low[lane], new_high[lane]) = butterfly(new_low[lane], new_high[lane], root);
            }
            (*low, *high) = (new_low, new_high);
        }
    }
}

#[inline(always)]
fn add_leaf_products<const LEAF: usize, const TWICE: usize>(
    field: PrimeField,
    roots: &[Multiplier],
    sums: &mut [u32],
    first: &[u32],
    second: &[u32],
) {
    let (prime, twice) = (field.prime(), 2 * field.prime());
    let leaves = first.as_chunks::<LEAF>().0.iter().zip(second.as_chunks::<LEAF>().0);
    let leaves = sums.as_chunks_mut::<LEAF>().0.iter_mut().zip(leaves);
    for (index, (sums, (first, second))) in leaves.enumerate() {
        // The leaf is taken modulo xᵏ ∓ w, so a term that passes its end comes back times ±w.
        let root = if index % 2 == 0 { roots[index / 2] } else { roots[index / 2].negated(prime) };
        let mut wrapped = [0; TWICE];
        for i in 0..LEAF {
            wrapped[i] = below(root.times(second[i], prime), prime);
            wrapped[LEAF + i] = second[i];
        }
        for start in (0..LEAF).step_by(LANES) {
            let mut products = [0u64; LEAF];
            for j in start..start + LANES {
                for i in 0..LEAF {
                    products[i] += wide(first[j], wrapped[LEAF + i - j]);
                }
            }
            for i in 0..LEAF {
                let multiple = wide(wide(products[i] as u32, field.negated_inverse) as u32, prime);
                let product = below(((products[i] + multiple) >> 32) as u32, twice);
                sums[i] = below(sums[i] + product, twice);
            }
        }
    }
}
