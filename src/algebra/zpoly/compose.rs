//! Substitution into polynomials read as binary forms.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::ZPoly;
use crate::algebra::checkpoint_after;

impl ZPoly {
    /// `den^degree · self(num/den)`, for a `degree` of at least this polynomial's.
    pub(crate) fn compose_form(&self, num: &Self, den: &Self, degree: usize) -> Self {
        let (mut sum, mut power) = (Self::constant(self.coeff(degree).clone()), Self::one());
        for c in (0..degree).rev().map(|index| self.coeff(index)) {
            power = &power * den;
            sum = &(&sum * num) + &power.scale(c);
        }
        sum
    }

    /// `(ct + d)^degree · self((at + b)/(ct + d))`, for `ad ≠ bc`.
    ///
    /// It takes a quadratic number of additions, and linear time for `±t` and `±1/t`.
    pub(crate) fn compose_mobius(&self, [a, b, c, d]: &[BigInt; 4], degree: usize) -> Self {
        let mut coeffs = self.coeffs.clone();
        coeffs.resize(degree + 1, BigInt::zero());
        if c.is_zero() {
            substitute_affine(&mut coeffs, a, b, d);
            return Self::new(coeffs);
        }
        if a.is_zero() {
            coeffs.reverse();
            substitute_affine(&mut coeffs, c, d, b);
            return Self::new(coeffs);
        }
        // The map is (a + (bc − ad)·y)/c at y = 1/(ct + d).
        substitute_affine(&mut coeffs, &(b * c - a * d), a, c);
        coeffs.reverse();
        substitute_affine(&mut coeffs, c, d, &BigInt::one());
        Self::new(coeffs).unscale(&num_traits::pow(c.clone(), degree))
    }
}

/// Replaces the form `f(t, 1)` by `f(slope·t + offset, unit)`.
fn substitute_affine(coeffs: &mut [BigInt], slope: &BigInt, offset: &BigInt, unit: &BigInt) {
    scale_by_powers(coeffs.iter_mut().rev(), unit);
    if !offset.is_zero() {
        let is_one = offset.is_one();
        for start in 1..coeffs.len() {
            checkpoint_after(coeffs.len() as u64 * coeffs[coeffs.len() / 2].bits());
            for index in (start..coeffs.len()).rev() {
                let (low, high) = coeffs.split_at_mut(index);
                if is_one {
                    low[index - 1] += &high[0];
                } else {
                    low[index - 1] += &high[0] * offset;
                }
            }
        }
    }
    scale_by_powers(coeffs.iter_mut(), slope);
}

fn scale_by_powers<'a>(coeffs: impl Iterator<Item = &'a mut BigInt>, base: &BigInt) {
    if base.is_one() {
        return;
    }
    if base.magnitude().is_one() {
        coeffs.skip(1).step_by(2).for_each(|c| *c = -std::mem::take(c));
        return;
    }
    let mut power = BigInt::one();
    for c in coeffs.skip(1) {
        checkpoint_after(power.bits() + c.bits());
        power *= base;
        *c *= &power;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::Random;

    #[test]
    fn mobius_substitution_agrees_with_plain_substitution() {
        let poly = Random::new(10).polynomial(6, 20);
        for map in
            [[1, 0, 0, 1], [-1, 0, 0, 1], [0, -1, 1, 0], [2, 3, 0, 5], [0, 2, 3, 1], [3, -1, 2, 7]]
        {
            let (num, den) =
                (ZPoly::from_small(&[map[1], map[0]]), ZPoly::from_small(&[map[3], map[2]]));
            for degree in [6, 9] {
                let expected = poly.compose_form(&num, &den, degree);
                assert_eq!(poly.compose_mobius(&map.map(BigInt::from), degree), expected);
            }
        }
    }
}
