//! Division over Z, and arithmetic modulo a polynomial.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::ZPoly;
use crate::algebra::checkpoint_after;
use crate::algebra::lift::{Image, Rationals, lift_existing};
use crate::algebra::modular::PrimeField;

impl ZPoly {
    /// The quotient, if `divisor` divides this polynomial over Z.
    pub(crate) fn div_exact(&self, divisor: &Self) -> Option<Self> {
        if divisor.is_one() || self.is_zero() {
            return Some(self.clone());
        }
        let top = divisor.degree();
        let mut rest = self.coeffs.clone();
        let mut quotient = vec![BigInt::zero(); self.degree().checked_sub(top)? + 1];
        for shift in (0..quotient.len()).rev() {
            let (digit, left) = rest[shift + top].div_rem(divisor.coeffs.last()?);
            if !left.is_zero() {
                return None;
            }
            subtract_multiple(&mut rest[shift..shift + top], &digit, divisor);
            quotient[shift] = digit;
        }
        rest[..top].iter().all(Zero::is_zero).then(|| Self::new(quotient))
    }

    /// The quotient by a polynomial that is known to divide this one over Z.
    pub(crate) fn without(&self, factor: &Self) -> Self {
        self.div_exact(factor).expect("the divisor is a known factor")
    }

    /// The remainder of `lead^k · self` by `modulus`, with `k` the number of division steps for
    /// the degree `formal`. Polynomials reduced with one `formal` keep their ratios.
    pub(crate) fn pseudo_remainder(&self, modulus: &Self, formal: usize) -> Self {
        let (top, lead) = (modulus.degree(), modulus.lead());
        let mut rest = self.coeffs.clone();
        rest.resize(formal + 1, BigInt::zero());
        // A coefficient is scaled only once the divisor reaches it.
        let mut pending_scale = BigInt::one();
        for shift in (0..(formal + 1).saturating_sub(top)).rev() {
            let digit = rest.pop().unwrap_or_default();
            if !lead.is_one() {
                rest[shift] *= &pending_scale;
                rest[shift..].iter_mut().for_each(|c| *c *= lead);
                pending_scale *= lead;
            }
            subtract_multiple(&mut rest[shift..], &digit, modulus);
        }
        Self::new(rest)
    }

    /// Whether this polynomial, which is not constant, divides `other` over Q.
    pub(crate) fn divides(&self, other: &Self) -> bool {
        other.div_exact(&self.primitive()).is_some()
    }

    /// The quotient `self/divisor` modulo `modulus` over Q, as a numerator and a positive
    /// denominator. The divisor must be coprime to the modulus.
    pub(crate) fn divide_modulo(&self, divisor: &Self, modulus: &Self) -> (Self, BigInt) {
        let image = |field: PrimeField| {
            let modulus_image = modulus.modulo(field);
            if modulus_image.degree() < modulus.degree() {
                return Image::Unlucky;
            }
            divisor.modulo(field).inverse_modulo(&modulus_image).map_or(Image::Unlucky, |inverse| {
                let quotient = (&self.modulo(field) * &inverse).div_rem(&modulus_image).1;
                Image::Residues((0..modulus.degree()).map(|k| quotient.coeff(k)).collect())
            })
        };
        let accept = |found: &Rationals| {
            let quotient = Self::new(found.numerators.clone());
            let error = &(&quotient * divisor) - &self.scale(&found.denominator);
            modulus.divides(&error).then(|| (quotient, found.denominator.clone()))
        };
        lift_existing(&image, &accept)
    }
}

fn subtract_multiple(target: &mut [BigInt], factor: &BigInt, poly: &ZPoly) {
    if factor.is_zero() {
        return;
    }
    checkpoint_after(target.len() as u64 * (factor.bits() + poly.lead().bits()));
    for (slot, c) in target.iter_mut().zip(&poly.coeffs).filter(|(_, c)| !c.is_zero()) {
        *slot -= factor * c;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::Random;

    #[test]
    fn remainders_and_quotients_satisfy_their_identities() {
        let mut random = Random::new(8);
        for (m, n) in [(0, 1), (3, 3), (9, 1), (12, 4), (2, 5)] {
            let (a, modulus) = (random.polynomial(m, 50), random.polynomial(n, 9));
            assert_eq!((&a * &modulus).div_exact(&modulus).as_ref(), Some(&a));
            assert_eq!((&(&a * &modulus) + &ZPoly::one()).div_exact(&modulus), None);

            let steps = (m + 3).saturating_sub(n) as u32;
            let remainder = a.pseudo_remainder(&modulus, m + 2);
            assert!(remainder.degree() < n);
            assert!(modulus.divides(&(&a.scale(&modulus.lead().pow(steps)) - &remainder)));

            let planted = random.polynomial(n - 1, 80);
            let (quotient, denominator) = (&a * &planted).divide_modulo(&a, &modulus);
            assert_eq!(quotient, planted.scale(&denominator));
        }
    }
}
