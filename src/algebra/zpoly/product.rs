//! Products over Z.

use num_bigint::{BigInt, BigUint, Sign};
use num_traits::{One, ToPrimitive, Zero};

use super::ZPoly;
use super::transformed;
use crate::algebra::checkpoint;

/// The most terms of a factor that is multiplied term by term. The benchmark row `daisy 200` needs
/// at least 2, and no row tells 2 from 20.
const FEW_TERMS: usize = 3;
/// The longest factor multiplied in machine words. Set on the benchmark row `central 180 4`.
const WORDS_UP_TO: usize = 96;
/// The shortest packed factor that is worth its transforms. Set on the benchmark row `dense 18 4`.
/// A debug build does not vectorise them, so there they pay much later.
const TRANSFORM_FROM_BITS: u64 = if cfg!(debug_assertions) { 1 << 19 } else { 6_000 };
/// The longest packed factor that is transformed whole, which bounds the memory of one product.
const TRANSFORM_UP_TO_BITS: u64 = 1 << 28;

/// The ways to multiply, for ever larger factors.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Method {
    InWords,
    TermByTerm,
    Kronecker,
    Transforms,
    Karatsuba,
}

impl Method {
    fn best_for(a: &ZPoly, b: &ZPoly) -> Self {
        let (short, long) =
            (a.coeffs.len().min(b.coeffs.len()), a.coeffs.len().max(b.coeffs.len()));
        let slot = slot_bits(a, b);
        if slot <= 128 && short <= WORDS_UP_TO && a.bits().max(b.bits()) < 64 {
            Self::InWords
        } else if terms(a).min(terms(b)) <= FEW_TERMS {
            Self::TermByTerm
        } else if slot * (short as u64) < TRANSFORM_FROM_BITS {
            Self::Kronecker
        } else if slot * long as u64 <= TRANSFORM_UP_TO_BITS {
            Self::Transforms
        } else {
            Self::Karatsuba
        }
    }
}

fn terms(poly: &ZPoly) -> usize {
    poly.coeffs.iter().filter(|c| !c.is_zero()).count()
}

/// The bits that hold a coefficient of the product, with its sign.
fn slot_bits(a: &ZPoly, b: &ZPoly) -> u64 {
    a.bits() + b.bits() + u64::from((a.degree().min(b.degree()) + 1).ilog2()) + 2
}

pub(super) fn product(a: &ZPoly, b: &ZPoly) -> ZPoly {
    if a.is_zero() || b.is_zero() {
        return ZPoly::zero();
    }
    let (short, long) = if a.degree() <= b.degree() { (a, b) } else { (b, a) };
    if short.degree() == 0 {
        return long.scale(short.lead());
    }
    match Method::best_for(a, b) {
        Method::InWords => in_words(short, long),
        Method::TermByTerm if terms(a) <= terms(b) => schoolbook(a, b),
        Method::TermByTerm => schoolbook(b, a),
        Method::Kronecker => kronecker(short, long, slot_bits(a, b) as usize),
        Method::Transforms => transformed::sum_of_products(&[[a, b]]),
        Method::Karatsuba => karatsuba(short, long),
    }
}

/// The products that take transforms are added before they are transformed back.
pub(super) fn sum_of_products(pairs: &[[&ZPoly; 2]]) -> ZPoly {
    let (large, others): (Vec<_>, Vec<_>) =
        pairs.iter().copied().partition(|[a, b]| Method::best_for(a, b) == Method::Transforms);
    let shared = (!large.is_empty()).then(|| transformed::sum_of_products(&large));
    let products = shared.into_iter().chain(others.into_iter().map(|[a, b]| product(a, b)));
    products.reduce(ZPoly::into_sum).unwrap_or_default()
}

fn in_words(a: &ZPoly, b: &ZPoly) -> ZPoly {
    let word = |c: &BigInt| c.to_i64().expect("the sizes were checked");
    let words: Vec<i64> = b.coeffs.iter().map(word).collect();
    let mut sums = vec![0i128; a.degree() + b.degree() + 1];
    for (shift, factor) in a.coeffs.iter().map(word).enumerate() {
        for (sum, &c) in sums[shift..].iter_mut().zip(&words) {
            *sum += i128::from(factor) * i128::from(c);
        }
    }
    ZPoly::new(sums.into_iter().map(BigInt::from).collect())
}

fn schoolbook(sparse: &ZPoly, other: &ZPoly) -> ZPoly {
    let mut sums = vec![BigInt::zero(); sparse.degree() + other.degree() + 1];
    for (shift, factor) in sparse.coeffs.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
        for (sum, c) in sums[shift..].iter_mut().zip(other.scale(factor).coeffs) {
            *sum = c + &*sum;
        }
    }
    ZPoly::new(sums)
}

/// Kronecker's substitution: one product of the two values at `2^slot`.
fn kronecker(a: &ZPoly, b: &ZPoly, slot: usize) -> ZPoly {
    checkpoint();
    let (sign, digits) = (pack(a, slot) * pack(b, slot)).to_u32_digits();
    let whole = BigInt::one() << slot;
    let mut borrowed = false;
    let coeffs = (0..=a.degree() + b.degree()).map(|index| {
        let mut value = BigInt::from(bit_range(&digits, index * slot, slot));
        if borrowed {
            value += 1u8;
        }
        borrowed = value.bits() >= slot as u64;
        if borrowed {
            value -= &whole;
        }
        if sign == Sign::Minus { -value } else { value }
    });
    ZPoly::new(coeffs.collect())
}

fn pack(poly: &ZPoly, slot: usize) -> BigInt {
    let length = poly.coeffs.len() * slot / 32 + 2;
    let (mut positive, mut negative) = (vec![0u32; length], vec![0u32; length]);
    for (index, c) in poly.coeffs.iter().enumerate() {
        let target = if c.sign() == Sign::Minus { &mut negative } else { &mut positive };
        let start = index * slot;
        for (place, digit) in (start / 32..).zip(c.iter_u32_digits()) {
            let shifted = u64::from(digit) << (start % 32);
            target[place] |= shifted as u32;
            target[place + 1] |= (shifted >> 32) as u32;
        }
    }
    BigInt::new(Sign::Plus, positive) - BigInt::new(Sign::Plus, negative)
}

fn bit_range(digits: &[u32], start: usize, count: usize) -> BigUint {
    let digit = |place: usize| u64::from(digits.get(place).copied().unwrap_or(0));
    let piece = |index: usize| {
        let place = start / 32 + index;
        let pair = (digit(place) | digit(place + 1) << 32) >> (start % 32);
        (pair & ((1 << (count - 32 * index).min(32)) - 1)) as u32
    };
    if count <= 64 {
        let high = if count > 32 { u64::from(piece(1)) } else { 0 };
        return (high << 32 | u64::from(piece(0))).into();
    }
    BigUint::new((0..count.div_ceil(32)).map(piece).collect())
}

fn karatsuba(short: &ZPoly, long: &ZPoly) -> ZPoly {
    checkpoint();
    let half = long.coeffs.len() / 2;
    let halves = |poly: &ZPoly| {
        let (low, high) = poly.coeffs.split_at(half.min(poly.coeffs.len()));
        (ZPoly::new(low.to_vec()), ZPoly::new(high.to_vec()))
    };
    let ((a, b), (c, d)) = (halves(short), halves(long));
    let (low, high) = (&a * &c, &b * &d);
    let middle = if b.is_zero() { &a * &d } else { &(&(&(&a + &b) * &(&c + &d)) - &low) - &high };
    &(&high.shifted(half) + &middle).shifted(half) + &low
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::Random;

    #[test]
    fn every_method_agrees_with_the_schoolbook() {
        let mut random = Random::new(7);
        let sizes = [(0, 3), (2, 70), (4, 1), (9, 62), (9, 63), (100, 2), (130, 13), (20, 3000)];
        let mut polys: Vec<_> = sizes.map(|(degree, bits)| random.polynomial(degree, bits)).into();
        polys.push(ZPoly::from_small(&[i64::MIN + 1; 7]));
        polys
            .push(ZPoly::from_small(&[-1, 0, 0, 1, -1, 0, 0, 0, -1]).scale(&(BigInt::one() << 90)));
        for (a, b) in polys.iter().flat_map(|a| polys.iter().map(move |b| (a, b))) {
            let expected = schoolbook(a, b);
            assert_eq!(product(a, b), expected);
            assert_eq!(transformed::sum_of_products(&[[a, b]]), expected);
            if a.degree() <= b.degree() {
                assert_eq!(karatsuba(a, b), expected);
            }
        }
        for pair in polys.windows(2) {
            let [a, b] = [&pair[0], &pair[1]];
            assert_eq!(transformed::sum_of_products(&[[a, b], [a, a], [&-a, a]]), schoolbook(a, b));
        }
    }

    #[test]
    fn a_sum_may_mix_the_methods() {
        let mut random = Random::new(18);
        let (large, small) = (random.polynomial(140, 2000), random.polynomial(5, 9));
        assert!(Method::best_for(&large, &large) == Method::Transforms);
        let sum = sum_of_products(&[[&small, &large], [&large, &large], [&small, &small]]);
        for point in [-1, 2, 3].map(BigInt::from) {
            let (x, y) = (large.eval(&point), small.eval(&point));
            assert_eq!(sum.eval(&point), &y * &x + &x * &x + &y * &y);
        }
    }
}
