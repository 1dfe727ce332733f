//! The real projective line as a unit circle, on which a symmetry of high order is a plain turn.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use crate::algebra::{Complex, Polynomial, ZPoly, checkpoint_after, exact_sqrt, gcd};

/// The coordinate u = (ℓ + √D)/(ℓ − √D), where ℓ = slope·t + offset and D < 0. It sends real t to
/// the unit circle, and the two roots of ℓ² − D to 0 and ∞.
#[derive(Clone, Debug)]
pub(super) struct CircleCoordinate {
    pub(super) slope: BigInt,
    pub(super) offset: BigInt,
    pub(super) discriminant: BigInt,
}

impl CircleCoordinate {
    /// The coordinate for the roots of a quadratic, if they are not real.
    pub(super) fn fixing(form: &ZPoly) -> Option<Self> {
        let form = form.primitive();
        let [c, b, a] = form.coeffs() else { return None };
        let (slope, offset, constant) =
            if b.bit(0) { (a * 2, b.clone(), c * 2) } else { (a.clone(), b / 2, c.clone()) };
        let discriminant: BigInt = &offset * &offset - &slope * constant;
        discriminant.is_negative().then_some(Self { slope, offset, discriminant })
    }

    /// The two coordinates with one D, if their roots lie in one field.
    pub(super) fn in_one_field(&self, other: &Self) -> Option<[Self; 2]> {
        let root = exact_sqrt(&(&self.discriminant * &other.discriminant))?;
        let common = gcd(&root, &self.discriminant);
        Some([self.scaled(&(root / &common)), other.scaled(&(self.discriminant.abs() / common))])
    }

    /// The same two roots, with ℓ multiplied by `factor`. A negative factor turns u into 1/u.
    pub(super) fn scaled(&self, factor: &BigInt) -> Self {
        let discriminant = &self.discriminant * factor * factor;
        Self { slope: &self.slope * factor, offset: &self.offset * factor, discriminant }
    }

    pub(super) fn number(&self, real: BigInt, imaginary: BigInt) -> Complex {
        Complex::new(real, imaginary, &self.discriminant)
    }

    pub(super) fn integer(&self, value: impl Into<BigInt>) -> Complex {
        self.number(value.into(), BigInt::zero())
    }

    /// ℓ.
    pub(super) fn linear(&self) -> ZPoly {
        ZPoly::new(vec![self.offset.clone(), self.slope.clone()])
    }

    /// The cⱼ with form = Σ cⱼ·(ℓ + √D)ʲ·(ℓ − √D)ᵈ⁻ʲ, up to a real factor that depends only on the
    /// degree d. The remainder by ℓ² − D gives the outer two, and the quotient has the rest.
    ///
    /// It takes d²/4 additions, and d short products for each cⱼ that is not 0.
    pub(super) fn transform(&self, form: &ZPoly, degree: usize) -> Vec<Complex> {
        let to_linear = [BigInt::one(), -&self.offset, BigInt::zero(), self.slope.clone()];
        // A real multiple of (2√D)ⁿ. With that of the degree as a factor, each cⱼ is integral.
        let unit = |n: usize| num_traits::pow(self.discriminant.clone(), n.div_ceil(2)) << n;
        let mut rest = form.compose_mobius(&to_linear, degree).scale(&unit(degree)).into_coeffs();
        rest.resize(degree + 1, BigInt::zero());
        let mut coefficients = vec![self.integer(0); degree + 1];
        for low in 0..degree.div_ceil(2) {
            let n = degree - 2 * low;
            let [constant, slope] = self.divide_by_norm(&mut rest);
            if constant.is_zero() && slope.is_zero() {
                continue;
            }
            let [real, imaginary] = if n.is_multiple_of(2) {
                [constant, slope]
            } else {
                [slope * &self.discriminant, constant]
            };
            let outer = self.number(real / unit(n), imaginary / unit(n));
            let mut term = self.real_part_in_linear(&outer.scale(&2.into()), n);
            self.divide_by_norm(&mut term);
            rest.iter_mut().zip(term).for_each(|(slot, term)| *slot -= term);
            (coefficients[low], coefficients[degree - low]) = (outer.conjugate(), outer);
        }
        if let [middle] = &rest[..] {
            coefficients[degree / 2] = self.integer(middle.clone());
        }
        coefficients
    }

    /// Replaces the coefficients of a polynomial in ℓ by those of its quotient by ℓ² − D, and
    /// returns those of the remainder.
    fn divide_by_norm(&self, coeffs: &mut Vec<BigInt>) -> [BigInt; 2] {
        let is_unit = self.discriminant.magnitude().is_one();
        for power in (2..coeffs.len()).rev() {
            let (low, high) = coeffs.split_at_mut(power);
            if is_unit {
                low[power - 2] -= &high[0];
            } else {
                low[power - 2] += &high[0] * &self.discriminant;
            }
        }
        checkpoint_after(coeffs.len() as u64 * coeffs[coeffs.len() / 2].bits());
        let mut remainder = coeffs.drain(..2);
        [(); 2].map(|()| remainder.next().unwrap_or_default())
    }

    /// The coefficients of the real part of `factor·(ℓ + √D)^exponent`, as a polynomial in ℓ.
    fn real_part_in_linear(&self, factor: &Complex, exponent: usize) -> Vec<BigInt> {
        let mut falling =
            vec![factor.real.clone(), &factor.imaginary * &self.discriminant * exponent];
        for taken in 2..=exponent {
            let above = &self.discriminant * ((exponent + 2 - taken) * (exponent + 1 - taken));
            falling.push(&falling[taken - 2] * above / (taken * (taken - 1)));
        }
        falling.truncate(exponent + 1);
        falling.reverse();
        falling
    }

    /// The p and q with `factor·(ℓ + √D)^exponent` = p + q·√D, as polynomials in t.
    pub(super) fn power(&self, factor: &Complex, exponent: usize) -> [ZPoly; 2] {
        let turned = factor * &self.number(BigInt::zero(), BigInt::one());
        let [real, imaginary] = [factor, &turned]
            .map(|multiple| ZPoly::new(self.real_part_in_linear(multiple, exponent)));
        let to_t = [self.slope.clone(), self.offset.clone(), BigInt::zero(), BigInt::one()];
        [real, imaginary.unscale(&self.discriminant)]
            .map(|part| part.compose_mobius(&to_t, exponent))
    }

    /// ℓ² − D.
    pub(super) fn norm(&self) -> ZPoly {
        &self.linear().squared() - &ZPoly::constant(self.discriminant.clone())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::Random;

    #[test]
    fn the_coefficients_in_u_sum_to_a_multiple_of_the_form() {
        let mut random = Random::new(40);
        for (quadratic, degree) in [([1, 0, 1], 6), ([1, 1, 1], 5), ([7, -2, 3], 8), ([2, 0, 1], 1)]
        {
            let circle =
                CircleCoordinate::fixing(&ZPoly::from_small(&quadratic)).expect("no real roots");
            let form = random.polynomial(degree, 9);
            let terms = circle.transform(&form, degree).into_iter().enumerate().map(|(j, c)| {
                let c = if 2 * j < degree { c.conjugate() } else { c };
                let [real, _] = circle.power(&c, (2 * j).abs_diff(degree));
                &real * &circle.norm().pow(j.min(degree - j))
            });
            let sum = terms.fold(ZPoly::zero(), |sum, term| &sum + &term);
            assert_eq!(sum.primitive(), form.primitive());
        }
    }
}
