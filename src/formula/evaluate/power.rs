//! High powers of short polynomials, and the sizes of powers and products before they are computed.

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use crate::algebra::{ZPoly, checkpoint};
use crate::formula::limits::DEGREE;

/// A polynomial within the limits is at most this many bits larger on the unit circle than its
/// largest coefficient; a product of two has twice the terms.
const SPREAD_BITS: u64 = (2 * DEGREE).ilog2() as u64 + 1;

/// `base^exponent`. With fewer terms than the exponent, J. C. P. Miller's recurrence is fastest:
/// p·q′ = n·p′·q for q = pⁿ gives each coefficient of q from the few before it.
pub(super) fn power(base: &ZPoly, exponent: usize) -> ZPoly {
    let terms: Vec<_> = base.coeffs().iter().enumerate().filter(|(_, c)| !c.is_zero()).collect();
    let (Some((&(lowest, first), rest)), true) = (terms.split_first(), terms.len() < exponent)
    else {
        return base.pow(exponent);
    };
    let mut coeffs = vec![num_traits::pow(first.clone(), exponent)];
    for k in 1..=(base.degree() - lowest) * exponent {
        checkpoint();
        let known = rest.iter().map(|&(at, c)| (at - lowest, c)).take_while(|&(i, _)| i <= k);
        let sum: BigInt =
            known.map(|(i, c)| c * (((exponent + 1) * i) as i64 - k as i64) * &coeffs[k - i]).sum();
        coeffs.push(sum / (first * k));
    }
    ZPoly::new(coeffs).shifted(lowest * exponent)
}

/// A lower bound on the size of the largest coefficient of `base^exponent`.
pub(super) fn least_power_bits(base: &ZPoly, exponent: usize) -> u64 {
    // On the unit circle |base| reaches its values at ±1 and its largest coefficient.
    let peak = witnesses(base).iter().chain(base.coeffs()).map(log2).fold(0.0, f64::max);
    ((peak * exponent as f64) as u64).saturating_sub(SPREAD_BITS)
}

/// A lower bound on the size of the largest coefficient of `p·q`.
pub(super) fn least_product_bits(p: &ZPoly, q: &ZPoly) -> u64 {
    let by_gelfond = (p.bits() + q.bits()).saturating_sub((p.degree() + q.degree()) as u64);
    let pairs =
        witnesses(p).into_iter().zip(witnesses(q)).filter(|(a, b)| !a.is_zero() && !b.is_zero());
    pairs
        .map(|(a, b)| a.bits() + b.bits())
        .fold(by_gelfond, u64::max)
        .saturating_sub(SPREAD_BITS + 2)
}

/// Numbers that multiply when polynomials do: the end coefficients, and the values at ±1.
fn witnesses(p: &ZPoly) -> [BigInt; 4] {
    [p.coeff(0).clone(), p.lead().clone(), p.eval(&1.into()), p.eval(&(-1).into())]
}

fn log2(number: &BigInt) -> f64 {
    let dropped = number.bits().saturating_sub(f64::MANTISSA_DIGITS.into());
    (number.magnitude() >> dropped).to_f64().map_or(0.0, f64::log2) + dropped as f64
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::Random;

    #[test]
    fn the_recurrence_agrees_with_squaring_and_the_bounds_hold() {
        let mut random = Random::new(5);
        for (degree, bits, exponent) in
            [(0, 9, 5), (1, 70, 40), (3, 2, 4), (3, 2, 5), (6, 30, 17), (2, 1, 0)]
        {
            let base = random.polynomial(degree, bits).shifted(degree % 2);
            let wanted = base.pow(exponent);
            assert_eq!(power(&base, exponent), wanted);
            assert!(least_power_bits(&base, exponent) <= wanted.bits());
            assert!(least_product_bits(&base, &wanted) <= (&base * &wanted).bits());
        }
    }
}
