//! Large products over Z by number-theoretic transforms, in nearly linear time.
//!
//! Each coefficient is cut into limbs, and the limbs of all coefficients form one list, with gaps
//! so wide that the products of different coefficients do not overlap.

use num_bigint::{BigInt, BigUint, Sign};

use super::ZPoly;
use crate::algebra::checkpoint;
use crate::algebra::modular::convolution::{Convolution, RESULT_BITS};

/// The sum of the products of pairs of polynomials other than 0.
pub(super) fn sum_of_products(pairs: &[[&ZPoly; 2]]) -> ZPoly {
    let layout = Layout::of(pairs);
    let cut =
        |&[a, b]: &[&ZPoly; 2]| (layout.limbs(a), (!std::ptr::eq(a, b)).then(|| layout.limbs(b)));
    let limbs: Vec<_> = pairs.iter().map(cut).collect();
    let lists: Vec<[&[i64]; 2]> =
        limbs.iter().map(|(a, b)| [&a[..], b.as_ref().unwrap_or(a)]).collect();
    let count = pairs.iter().map(|[a, b]| a.degree() + b.degree() + 1).max().unwrap_or(0);
    let convolution = Convolution::of(&lists, count * layout.slot);
    drop(limbs);
    let (mut sums, mut words) = (convolution.coefficients(), Vec::new());
    ZPoly::new((0..count).map(|_| layout.integer(&mut sums, &mut words)).collect())
}

/// How coefficients lie in the list.
struct Layout {
    limb_bits: u64,
    /// The limbs from one coefficient to the next.
    slot: usize,
}

impl Layout {
    /// The widest limbs whose sums of products stay within the bound of a convolution.
    fn of(pairs: &[[&ZPoly; 2]]) -> Self {
        let sizes: Vec<_> =
            pairs.iter().map(|pair| pair.map(|p| (p.coeffs.len() as u64, p.bits()))).collect();
        let fits = |&limb_bits: &u64| {
            let terms =
                |&[(m, a), (n, b)]: &[(u64, u64); 2]| m.min(n) * a.min(b).div_ceil(limb_bits);
            sizes.iter().map(terms).sum::<u64>() <= 1 << (RESULT_BITS - 2 * limb_bits)
        };
        let limb_bits = (16..RESULT_BITS / 2).rev().find(fits).expect("no factor has 2⁵⁶ limbs");
        let slots =
            sizes.iter().map(|[(_, a), (_, b)]| a.div_ceil(limb_bits) + b.div_ceil(limb_bits) - 1);
        Self { limb_bits, slot: slots.max().unwrap_or(1) as usize }
    }

    /// The limbs, each with the sign of its coefficient.
    fn limbs(&self, poly: &ZPoly) -> Vec<i64> {
        let mut list = vec![0; poly.coeffs.len() * self.slot];
        for (slot, c) in list.chunks_mut(self.slot).zip(&poly.coeffs) {
            let sign = if c.sign() == Sign::Minus { -1 } else { 1 };
            let (mut words, mut pending, mut pending_bits) = (c.iter_u64_digits(), 0u128, 0);
            for limb in &mut slot[..c.bits().div_ceil(self.limb_bits) as usize] {
                if pending_bits < self.limb_bits {
                    pending |= u128::from(words.next().unwrap_or(0)) << pending_bits;
                    pending_bits += 64;
                }
                *limb = sign * (pending as i64 & ((1 << self.limb_bits) - 1));
                (pending, pending_bits) =
                    (pending >> self.limb_bits, pending_bits - self.limb_bits);
            }
        }
        checkpoint();
        list
    }

    /// The integer in the next slot of the `sums`. `words` is scratch space.
    fn integer(&self, sums: &mut impl Iterator<Item = i128>, words: &mut Vec<u32>) -> BigInt {
        words.clear();
        // The words gather the integer in two's complement, and `carry` is what lies above them.
        let (mut carry, mut offset) = (0i128, 0);
        for sum in sums.take(self.slot) {
            while offset >= 32 {
                words.push(carry as u32);
                (carry, offset) = (carry >> 32, offset - 32);
            }
            carry += sum << offset;
            offset += self.limb_bits;
        }
        words.extend([0, 32, 64, 96].map(|shift| (carry >> shift) as u32));
        if carry >= 0 {
            return BigUint::from_slice(words).into();
        }
        words.iter_mut().for_each(|word| *word = !*word);
        -BigInt::from(BigUint::from_slice(words) + 1u8)
    }
}
