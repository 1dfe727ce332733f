//! Long sums of rational functions, added in place and reduced once.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::rational::Rational;
use crate::algebra::{RatFun, ZPoly, gcd};
use crate::diagnostic::{Fault, Span};
use crate::formula::limits::{BITS, DEGREE};

#[derive(Default)]
pub(super) struct RationalSum {
    polynomial: Unreduced,
    /// The monomials with negative powers, as a polynomial in 1/t.
    inverse: Unreduced,
    /// The terms with other denominators.
    rest: Unreduced,
}

impl RationalSum {
    pub(super) fn add(&mut self, term: &Rational, span: Span) -> Result<(), Fault> {
        match term {
            Rational::Monomial(coefficient, power) => {
                let sum = if *power < 0 { &mut self.inverse } else { &mut self.polynomial };
                sum.add(
                    std::slice::from_ref(coefficient.numer()),
                    power.unsigned_abs(),
                    coefficient.denom(),
                    span,
                )
            }
            Rational::General(function) if function.den().degree() == 0 => {
                self.polynomial.add_function(function, span)
            }
            Rational::General(function) => self.rest.add_function(function, span),
        }
    }

    pub(super) fn finish(self, span: Span) -> Result<Rational, Fault> {
        let Self { polynomial, mut inverse, rest } = self;
        if !inverse.num.is_empty() {
            inverse.num.reverse();
            inverse.den = ZPoly::variable_power(inverse.num.len() - 1);
        }
        let mut parts = [rest, inverse, polynomial].into_iter().filter(|part| !part.num.is_empty());
        let mut total = parts.next().unwrap_or_default();
        parts.try_for_each(|part| total.add_function(&part.reduced(), span))?;
        Rational::from(total.reduced()).checked(span)
    }
}

/// `num/(scale·den)` with a primitive `den`, not in lowest terms.
struct Unreduced {
    num: Vec<BigInt>,
    scale: BigInt,
    den: ZPoly,
}

impl Default for Unreduced {
    fn default() -> Self {
        Self { num: Vec::new(), scale: BigInt::one(), den: ZPoly::one() }
    }
}

impl Unreduced {
    fn reduced(self) -> RatFun {
        RatFun::new(ZPoly::new(self.num), self.den.scale(&self.scale))
    }

    fn add_function(&mut self, function: &RatFun, span: Span) -> Result<(), Fault> {
        let scale = function.den().content();
        let den = function.den().clone().unscale(&scale);
        if den == self.den {
            return self.add(function.num().coeffs(), 0, &scale, span);
        }
        let (own_cofactor, new_factor) = match self.den.common_factor(&den) {
            Some([_, own_cofactor, new_factor]) => (own_cofactor, new_factor),
            None => (self.den.clone(), den),
        };
        if !new_factor.is_one() {
            self.num = (&ZPoly::new(std::mem::take(&mut self.num)) * &new_factor).into_coeffs();
            self.den = &self.den * &new_factor;
        }
        self.add((function.num() * &own_cofactor).coeffs(), 0, &scale, span)?;
        self.keep_within_limits(self.den.degree() > DEGREE || self.den.bits() > BITS, span)
    }

    /// Adds `t^shift·coeffs/(scale·self.den)`.
    fn add(
        &mut self,
        coeffs: &[BigInt],
        shift: usize,
        scale: &BigInt,
        span: Span,
    ) -> Result<(), Fault> {
        let mut factor = BigInt::one();
        if *scale != self.scale {
            let common = gcd(&self.scale, scale);
            let missing = scale / &common;
            factor = &self.scale / common;
            if !missing.is_one() {
                self.num.iter_mut().for_each(|coefficient| *coefficient *= &missing);
                self.scale *= missing;
            }
        }
        self.num.resize_with(self.num.len().max(shift + coeffs.len()), BigInt::zero);
        let mut bits = self.scale.bits();
        for (sum, coefficient) in self.num[shift..].iter_mut().zip(coeffs) {
            *sum += coefficient * &factor;
            bits = bits.max(sum.bits());
        }
        self.keep_within_limits(bits > BITS || self.num.len() > DEGREE + 1, span)
    }

    /// A sum that seems too large is judged in lowest terms.
    fn keep_within_limits(&mut self, seems_too_large: bool, span: Span) -> Result<(), Fault> {
        if seems_too_large {
            let function =
                Rational::from(std::mem::take(self).reduced()).checked(span)?.into_function();
            let scale = function.den().content();
            *self = Self {
                num: function.num().coeffs().to_vec(),
                den: function.den().clone().unscale(&scale),
                scale,
            };
        }
        Ok(())
    }
}
