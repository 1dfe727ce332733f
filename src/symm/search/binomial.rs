//! Conditions `factor·c^exponent = wanted` on a c of absolute value 1, which come down to one.

use num_bigint::BigInt;

use crate::algebra::modular::Primes;
use crate::algebra::{Complex, ComplexRatio};

/// The equation c^exponent = value, for a value of absolute value 1.
#[derive(Clone, Debug)]
pub(super) struct Binomial {
    pub(super) exponent: i64,
    pub(super) value: ComplexRatio,
}

impl Binomial {
    /// The equation c⁰ = 1, which every c solves.
    pub(super) fn always(discriminant: &BigInt) -> Self {
        Self { exponent: 0, value: ComplexRatio::one(discriminant) }
    }

    /// Whether the equation says that c^exponent is 1.
    pub(super) fn makes_one(&self, exponent: i64) -> bool {
        self.value.is_one() && exponent.unsigned_abs().is_multiple_of(self.exponent as u64)
    }

    /// Adds the condition `factor·c^exponent = wanted`, by Euclid's algorithm on the exponents. It
    /// is `None` if no c of absolute value 1, and so no real map, is left.
    pub(super) fn require(
        &mut self,
        factor: &Complex,
        exponent: i64,
        wanted: &Complex,
    ) -> Option<()> {
        if factor.is_zero() || wanted.is_zero() || self.makes_one(exponent) {
            return (factor == wanted).then_some(());
        }
        let value =
            if factor == wanted { self.value.unimodular_power(0) } else { wanted.over(factor) };
        let value = if exponent < 0 { value.conjugate() } else { value };
        let mut other = Self { exponent: exponent.abs(), value };
        if !other.value.is_unimodular() || !self.may_hold_with(&other) {
            return None;
        }
        while self.exponent > 0 {
            let power = self.value.unimodular_power(-(other.exponent / self.exponent));
            other =
                Self { exponent: other.exponent % self.exponent, value: other.value.times(&power) };
            std::mem::swap(self, &mut other);
        }
        std::mem::swap(self, &mut other);
        other.value.is_one().then_some(())
    }

    /// Whether the two equations agree modulo p. If they agree, Euclid's algorithm meets no number
    /// larger than their values; if they do not, its powers may be huge.
    fn may_hold_with(&self, other: &Self) -> bool {
        if self.exponent == 0 {
            return true;
        }
        let (field, common) = (Primes::first(), num_integer::gcd(self.exponent, other.exponent));
        let (first, first_unit) = self.value.power_modulo(other.exponent / common, field);
        let (second, second_unit) = other.value.power_modulo(self.exponent / common, field);
        first.map(|part| field.mul(part, second_unit))
            == second.map(|part| field.mul(part, first_unit))
    }
}
