//! The polynomial whose roots are the values of one polynomial at the roots of another.

use num_bigint::BigInt;
use num_traits::One;

use super::ZPoly;
use crate::algebra::checkpoint;
use crate::algebra::lift::{Image, Rationals, lift_existing};
use crate::algebra::modular::{ModPoly, PrimeField};

impl ZPoly {
    /// The squarefree polynomial of the values of `self/below` at the roots of `modulus`.
    pub(crate) fn conjugates(&self, below: &BigInt, modulus: &Self) -> Self {
        let image = |field: PrimeField| {
            let (roots, below) = (modulus.modulo(field), field.residue(below));
            if roots.degree() < modulus.degree() || below == 0 {
                return Image::Unlucky;
            }
            let value = self.modulo(field).scale(field.inv(below));
            Image::Residues(characteristic(&value, &roots.monic()))
        };
        let accept = |found: &Rationals| {
            let poly = Self::new(found.numerators.clone()).squarefree_part();
            poly.vanishes_at(self, below, modulus).then_some(poly)
        };
        lift_existing(&image, &accept)
    }

    /// Whether `above/below` is a root modulo `modulus`, by Horner's rule in lowest terms.
    fn vanishes_at(&self, above: &Self, below: &BigInt, modulus: &Self) -> bool {
        let formal = modulus.degree() + above.degree();
        let growth = below * num_traits::pow(modulus.lead().clone(), above.degree() + 1);
        let (mut sum, mut unit) = (Self::zero(), BigInt::one());
        for coefficient in self.coeffs().iter().rev() {
            (sum, unit) = ((&sum * above).pseudo_remainder(modulus, formal), unit * &growth);
            let common = sum.content_with(&unit);
            (sum, unit) = (sum.unscale(&common), unit / common);
            sum = &sum + &Self::constant(coefficient * &unit);
        }
        sum.is_zero()
    }
}

/// The characteristic polynomial of `value` modulo a monic polynomial, by Newton's identities.
fn characteristic(value: &ModPoly, modulus: &ModPoly) -> Vec<u32> {
    let (field, count) = (modulus.field(), modulus.degree());
    let mut root_sums = vec![count as u32];
    for k in 1..count {
        let earlier = field.dot(&modulus.coeffs()[count - k + 1..], &root_sums[1..]);
        root_sums
            .push(field.neg(field.add(earlier, field.mul(modulus.coeff(count - k), k as u32))));
    }
    // The coefficients grow at the front, so that each identity is one dot product.
    let (mut power, mut sums, mut coeffs) = (ModPoly::constant(field, 1), Vec::new(), vec![1]);
    for k in 1..=count as u32 {
        checkpoint();
        power = (&power * value).div_rem(modulus).1;
        sums.push(field.dot(power.coeffs(), &root_sums));
        coeffs.insert(0, field.mul(field.neg(field.dot(&coeffs, &sums)), field.inv(k)));
    }
    coeffs
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn half_the_square_of_a_fourth_root_is_quadratic() {
        let shifted_root = ZPoly::from_small(&[-1, 4, 6, 4, 1]);
        let square = ZPoly::from_small(&[1, 2, 1]);
        assert_eq!(square.conjugates(&2.into(), &shifted_root), ZPoly::from_small(&[-1, 0, 2]));
    }

    #[test]
    fn only_a_root_makes_a_polynomial_vanish() {
        // Where 3ξ³ = 2, the value ξ²/5 has the cube 4/1125.
        let (modulus, square) = (ZPoly::from_small(&[-2, 0, 0, 3]), ZPoly::from_small(&[0, 0, 1]));
        let vanishes =
            |lead| ZPoly::from_small(&[-4, 0, 0, lead]).vanishes_at(&square, &5.into(), &modulus);
        assert_eq!([1125, 1124].map(vanishes), [true, false]);
    }
}
