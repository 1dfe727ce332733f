//! The integers modulo one prime.

use num_bigint::BigInt;
use num_traits::Signed;

/// Z/p for an odd prime below 2³⁰, a size that lets sixteen products add up in 64 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PrimeField {
    prime: u32,
    /// −1/p modulo 2³², for Montgomery's reduction in the vector kernels.
    pub(super) negated_inverse: u32,
    /// 2³² modulo p.
    pub(super) radix: u32,
    /// ⌊2⁶⁴/p⌋, for Barrett's reduction.
    reciprocal: u64,
}

impl PrimeField {
    pub(super) const fn new(prime: u32) -> Self {
        // Newton's iteration doubles the correct low bits, from the three that p itself has.
        let mut inverse = prime;
        while inverse.wrapping_mul(prime) != 1 {
            inverse = inverse.wrapping_mul(2u32.wrapping_sub(prime.wrapping_mul(inverse)));
        }
        Self {
            prime,
            negated_inverse: inverse.wrapping_neg(),
            radix: ((1u64 << 32) % prime as u64) as u32,
            reciprocal: u64::MAX / prime as u64,
        }
    }

    #[inline(always)]
    pub(crate) fn prime(self) -> u32 {
        self.prime
    }

    #[inline(always)]
    pub(crate) fn reduce(self, value: u64) -> u32 {
        let quotient = ((u128::from(value) * u128::from(self.reciprocal)) >> 64) as u64;
        self.trim((value - quotient * u64::from(self.prime)) as u32)
    }

    /// Brings a value below 2p to below p.
    #[inline(always)]
    pub(super) fn trim(self, value: u32) -> u32 {
        value.min(value.wrapping_sub(self.prime))
    }

    #[inline]
    pub(crate) fn residue(self, value: &BigInt) -> u32 {
        let word_radix = u64::from(self.mul(self.radix, self.radix));
        let magnitude = value.iter_u64_digits().rev().fold(0, |high, word| {
            let folded = (word >> 32) * u64::from(self.radix) + (word & 0xffff_ffff);
            self.reduce(u64::from(high) * word_radix + folded)
        });
        if value.is_negative() { self.neg(magnitude) } else { magnitude }
    }

    pub(crate) fn small(self, value: i64) -> u32 {
        let magnitude = self.reduce(value.unsigned_abs());
        if value < 0 { self.neg(magnitude) } else { magnitude }
    }

    #[inline(always)]
    pub(crate) fn add(self, a: u32, b: u32) -> u32 {
        self.trim(a + b)
    }

    #[inline(always)]
    pub(crate) fn sub(self, a: u32, b: u32) -> u32 {
        self.trim(a + self.prime - b)
    }

    #[inline(always)]
    pub(crate) fn neg(self, a: u32) -> u32 {
        self.sub(0, a)
    }

    #[inline(always)]
    pub(crate) fn mul(self, a: u32, b: u32) -> u32 {
        self.reduce(u64::from(a) * u64::from(b))
    }

    pub(crate) fn pow(self, base: u32, exponent: u32) -> u32 {
        let bits = (0..u32::BITS - exponent.leading_zeros()).rev();
        bits.fold(1, |power, bit| {
            let square = self.mul(power, power);
            if exponent >> bit & 1 == 1 { self.mul(square, base) } else { square }
        })
    }

    /// The inverse of a residue other than 0.
    pub(crate) fn inv(self, value: u32) -> u32 {
        let (mut a, mut b, mut u, mut v) = (self.prime, value, 0i64, 1i64);
        while b > 1 {
            (a, b, u, v) = (b, a % b, v, u - i64::from(a / b) * v);
        }
        self.small(v)
    }
}
