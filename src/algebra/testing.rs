//! Seeded random values for tests.

use num_bigint::BigInt;
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use super::ZPoly;

pub(crate) struct Random(TestRng);

impl Random {
    pub(crate) fn new(seed: u8) -> Self {
        Self(TestRng::from_seed(RngAlgorithm::ChaCha, &[seed; 32]))
    }

    pub(crate) fn below(&mut self, bound: u32) -> u32 {
        self.0.next_u32() % bound
    }

    /// An integer with `1 ≤ |n| ≤ 2^bits`, or 0 for no bits.
    pub(crate) fn integer(&mut self, bits: u64) -> BigInt {
        let magnitude = (0..bits).fold(BigInt::ZERO, |sum, _| sum * 2 + self.below(2));
        (magnitude + u8::from(bits > 0)) * [1, -1][self.below(2) as usize]
    }

    pub(crate) fn polynomial(&mut self, degree: usize, bits: u64) -> ZPoly {
        ZPoly::new((0..=degree).map(|_| self.integer(bits)).collect())
    }
}
