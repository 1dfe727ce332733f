//! The real projective line as a unit circle, on which a symmetry of high order is a plain turn.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use crate::algebra::{Complex, Polynomial, ZPoly, exact_sqrt, gcd};

/// The coordinate u = (τ + √D)/(τ − √D), where τ = slope·t + offset and D < 0. It sends real t to
/// the unit circle, and the two roots of τ² − D to 0 and ∞.
#[derive(Clone, Debug)]
pub(super) struct Circle {
    pub(super) slope: BigInt,
    pub(super) offset: BigInt,
    pub(super) discriminant: BigInt,
}

impl Circle {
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

    /// With the factor −1, this is 1/u.
    pub(super) fn scaled(&self, factor: &BigInt) -> Self {
        let discriminant = &self.discriminant * factor * factor;
        Self { slope: &self.slope * factor, offset: &self.offset * factor, discriminant }
    }

    pub(super) fn number(&self, real: BigInt, imaginary: BigInt) -> Complex {
        Complex::new(real, imaginary, &self.discriminant)
    }

    pub(super) fn tau(&self) -> ZPoly {
        ZPoly::new(vec![self.offset.clone(), self.slope.clone()])
    }

    /// The coefficients of a binary form in u, up to a factor that depends only on the degree.
    pub(super) fn transform(&self, form: &ZPoly, degree: usize) -> Vec<Complex> {
        let to_tau = [BigInt::one(), -&self.offset, BigInt::zero(), self.slope.clone()];
        let in_tau = form.compose_mobius(&to_tau, degree);
        // τ = √D·(u + 1)/(u − 1). Even and odd powers of √D part into real and imaginary.
        let mut parts = [Vec::new(), Vec::new()];
        let mut power = BigInt::one();
        for (index, c) in in_tau.coeffs().iter().enumerate() {
            parts[index % 2].push(c * &power);
            parts[1 - index % 2].push(BigInt::zero());
            if index % 2 == 1 {
                power *= &self.discriminant;
            }
        }
        let cayley = [1, 1, 1, -1].map(BigInt::from);
        let [real, imaginary] = parts.map(|part| ZPoly::new(part).compose_mobius(&cayley, degree));
        (0..=degree)
            .map(|j| self.number(real.coeff(j).clone(), imaginary.coeff(j).clone()))
            .collect()
    }

    /// The real and imaginary parts of `factor·(τ + √D)^exponent`, as polynomials in t.
    pub(super) fn power(&self, factor: &Complex, exponent: usize) -> [ZPoly; 2] {
        let mut parts = [vec![BigInt::zero(); exponent + 1], vec![BigInt::zero(); exponent + 1]];
        let (mut binomial, mut term) = (BigInt::one(), factor.clone());
        let root = self.number(BigInt::zero(), BigInt::one());
        for taken in 0..=exponent {
            parts[0][exponent - taken] = &binomial * &term.real;
            parts[1][exponent - taken] = &binomial * &term.imaginary;
            binomial = binomial * (exponent - taken) / (taken + 1);
            term = &term * &root;
        }
        let to_t = [self.slope.clone(), self.offset.clone(), BigInt::zero(), BigInt::one()];
        parts.map(|part| ZPoly::new(part).compose_mobius(&to_t, exponent))
    }

    /// τ² − D.
    pub(super) fn norm(&self) -> ZPoly {
        &self.tau().squared() - &ZPoly::constant(self.discriminant.clone())
    }
}
