//! Finding the rational and quadratic numbers in a list that holds the conjugates of each.

use num_bigint::BigInt;
use num_traits::{One, ToPrimitive};

use super::ball::Ball;
use crate::algebra::{ZPoly, checkpoint, exact_sqrt};

/// Bits after the point to which a sum or product must be known to be tested for an integer.
pub(super) const SLACK_BITS: u64 = 48;

/// Whether the values are known well enough for [`propose`].
pub(super) fn are_precise(values: &[Ball], multiplier: &BigInt) -> bool {
    let size = values.iter().map(|v| v.centre.bits().saturating_sub(v.bits)).max().unwrap_or(0);
    values.iter().all(|value| value.is_within(2 * multiplier.bits() + size + SLACK_BITS + 4))
}

/// Indices of values, each with an irreducible polynomial of degree 1 or 2 that nearly vanishes
/// there, the linear ones first. The caller checks them exactly.
///
/// `multiplier` times each value must be an algebraic integer. Then a rational value becomes an
/// integer, and a quadratic one has an integer sum and product with its conjugate, so none is
/// missed.
pub(super) fn propose(values: &[Ball], multiplier: &BigInt) -> Vec<(usize, ZPoly)> {
    let Some(bits) = values.first().map(|value| value.bits) else { return Vec::new() };
    let scaled: Vec<BigInt> = values.iter().map(|value| &value.centre * multiplier).collect();
    let fractions: Vec<u64> = scaled.iter().map(|value| fraction(value, bits)).collect();
    let mut proposals = Vec::new();
    for i in (0..values.len()).filter(|&i| is_near_zero(fractions[i])) {
        proposals.push((i, ZPoly::new(vec![-round(&scaled[i], bits), multiplier.clone()])));
    }
    for i in 0..values.len() {
        checkpoint();
        let sums_to_integer = |&j: &usize| is_near_zero(fractions[i].wrapping_add(fractions[j]));
        for j in (0..values.len()).filter(|&j| j != i).filter(sums_to_integer) {
            let product = &scaled[i] * &scaled[j];
            if !is_near_zero(fraction(&product, 2 * bits)) {
                continue;
            }
            let (sum, product) =
                (round(&(&scaled[i] + &scaled[j]), bits), round(&product, 2 * bits));
            if exact_sqrt(&(&sum * &sum - &product * 4)).is_none() {
                let coeffs = vec![product, -sum * multiplier, multiplier * multiplier];
                proposals.push((i, ZPoly::new(coeffs)));
            }
        }
    }
    proposals.into_iter().map(|(index, poly)| (index, poly.primitive())).collect()
}

/// The irreducible factors of degree 1 and 2 that have real roots.
pub(super) fn small_factors(poly: &ZPoly) -> Vec<ZPoly> {
    let roots = poly.real_roots();
    let factors = roots.iter().map(|root| root.polynomial());
    factors.filter(|factor| factor.degree() <= 2).cloned().collect()
}

/// Like [`propose`], for values whose closed forms can only be roots of these `factors`.
pub(super) fn propose_among(values: &[Ball], factors: &[ZPoly]) -> Vec<(usize, ZPoly)> {
    let pairs = factors.iter().flat_map(|factor| (0..values.len()).map(move |at| (at, factor)));
    let near = pairs.filter(|(index, factor)| values[*index].image(factor).sign().is_none());
    near.map(|(index, factor)| (index, factor.clone())).collect()
}

/// The first 64 bits after the point of `value/2^bits`.
fn fraction(value: &BigInt, bits: u64) -> u64 {
    ((value >> (bits - 64)) & BigInt::from(u64::MAX)).to_u64().expect("64 bits were kept")
}

fn is_near_zero(fraction: u64) -> bool {
    fraction.min(fraction.wrapping_neg()) < 1 << (64 - SLACK_BITS)
}

fn round(value: &BigInt, bits: u64) -> BigInt {
    (value + (BigInt::one() << (bits - 1))) >> bits
}
