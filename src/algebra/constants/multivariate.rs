//! Sparse polynomials over Z in several variables, and a heuristic for their gcd.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use crate::algebra::modular::{ModPoly, Primes};
use crate::algebra::{checkpoint, gcd};

/// The heuristic gives up before it makes an integer longer than this.
const MOST_BITS: u64 = 1 << 18;
/// It also gives up on a higher degree in one variable.
const MOST_DEGREE: u32 = 1 << 11;

/// Coefficients other than 0, by the exponents of their terms.
#[derive(Clone, Debug, Default)]
pub(super) struct Multivariate(pub(super) BTreeMap<Vec<u32>, BigInt>);

impl FromIterator<(Vec<u32>, BigInt)> for Multivariate {
    fn from_iter<I: IntoIterator<Item = (Vec<u32>, BigInt)>>(terms: I) -> Self {
        let mut sum = Self::default();
        terms.into_iter().for_each(|(powers, coefficient)| sum.add_term(powers, coefficient));
        sum
    }
}

impl Multivariate {
    fn add_term(&mut self, powers: Vec<u32>, coefficient: BigInt) {
        let sum = self.0.remove(&powers).unwrap_or_default() + coefficient;
        if !sum.is_zero() {
            self.0.insert(powers, sum);
        }
    }

    fn degrees(&self) -> Vec<u32> {
        let larger =
            |all: Vec<u32>, next: Vec<u32>| all.iter().zip(next).map(|(a, b)| b.max(*a)).collect();
        self.0.keys().cloned().reduce(larger).unwrap_or_default()
    }

    fn content(&self) -> BigInt {
        self.0.values().fold(BigInt::zero(), |all, coefficient| gcd(&all, coefficient))
    }

    fn bits(&self) -> u64 {
        self.0.values().map(BigInt::bits).max().unwrap_or(0)
    }

    pub(super) fn primitive(&self) -> Self {
        let (content, mut primitive) = (self.content(), self.clone());
        primitive.0.values_mut().for_each(|c| *c /= &content);
        primitive
    }

    pub(super) fn div_exact(&self, divisor: &Self) -> Option<Self> {
        let difference = |a: &[u32], b: &[u32]| -> Option<Vec<u32>> {
            a.iter().zip(b).map(|(a, b)| a.checked_sub(*b)).collect()
        };
        let room = difference(&self.degrees(), &divisor.degrees())?;
        let (top, lead) = divisor.0.last_key_value()?;
        let (mut rest, mut quotient) = (self.clone(), Self::default());
        while let Some((powers, coefficient)) = rest.0.last_key_value() {
            checkpoint();
            let (shift, (factor, remainder)) =
                (difference(powers, top)?, coefficient.div_rem(lead));
            difference(&room, &shift)
                .filter(|_| remainder.is_zero() && quotient.0.len() < 1 << 16)?;
            for (powers, c) in &divisor.0 {
                let powers = powers.iter().zip(&shift).map(|(a, b)| a + b).collect();
                rest.add_term(powers, -(c * &factor));
            }
            quotient.0.insert(shift, factor);
        }
        Some(quotient)
    }

    /// A common factor of this primitive polynomial and another, unless none is found but 1.
    pub(super) fn gcd(self, other: &Self) -> Option<Self> {
        if other.div_exact(&self).is_some() {
            return Some(self);
        }
        let degrees = [self.degrees(), other.degrees()];
        if degrees.iter().flatten().any(|&degree| degree > MOST_DEGREE) {
            return None;
        }
        // A variable that the gcd lacks may take any value.
        let (mut pair, mut has_variable) = ([self.clone(), other.clone()], false);
        for variable in 0..degrees[0].len() {
            if self.image(variable).gcd(&other.image(variable)).degree() > 0 {
                has_variable = true;
            } else {
                pair = pair.map(|poly| poly.at(variable, &BigInt::from(101 + 38 * variable)));
            }
        }
        let found = has_variable.then(|| Self::gcd_by_evaluation(&pair))??.primitive();
        let divides = |whole: &Self| whole.div_exact(&found).is_some();
        (found.0.len() > 1 && divides(&self) && divides(other)).then_some(found)
    }

    /// The image modulo p with arbitrary values for all variables but one.
    fn image(&self, variable: usize) -> ModPoly {
        let field = Primes::first();
        let mut coeffs = vec![0; self.degrees()[variable] as usize + 1];
        for (powers, coefficient) in &self.0 {
            let others = powers.iter().zip(0u32..).filter(|&(_, index)| index as usize != variable);
            let value = others.fold(field.residue(coefficient), |all, (&power, index)| {
                field.mul(all, field.pow(field.pow(1_000_003 + index, 5), power))
            });
            let slot = &mut coeffs[powers[variable] as usize];
            *slot = field.add(*slot, value);
        }
        ModPoly::new(field, coeffs)
    }

    fn at(&self, variable: usize, value: &BigInt) -> Self {
        let term = |(powers, coefficient): (&Vec<u32>, &BigInt)| {
            let mut powers = powers.clone();
            let power = std::mem::take(&mut powers[variable]);
            (powers, coefficient * value.pow(power))
        };
        self.0.iter().map(term).collect()
    }

    /// The heuristic of Char, Geddes and Gonnet: the gcd at a large value of one variable has the
    /// coefficients of the gcd as its digits. The caller checks the result.
    fn gcd_by_evaluation(pair: &[Self; 2]) -> Option<Self> {
        let [first, second] = pair.each_ref().map(Self::degrees);
        let content = gcd(&pair[0].content(), &pair[1].content());
        let degrees: Vec<u32> = first.iter().zip(&second).map(|(a, b)| *a.max(b)).collect();
        let Some(variable) = degrees.iter().position(|&degree| degree > 0) else {
            return Some(Self::from_iter([(degrees, content)]));
        };
        // The spare bits leave room for a factor that the two values share by chance.
        let pair = pair.each_ref().map(Self::primitive);
        let bits = pair[0].bits().min(pair[1].bits()) + 24;
        if bits * u64::from(degrees[variable]) > MOST_BITS {
            return None;
        }
        let base = (BigInt::from(1) << bits) + 2 * variable + 27u8;
        let mut found = Self::default();
        let image = Self::gcd_by_evaluation(&pair.map(|poly| poly.at(variable, &base)))?;
        for (mut powers, mut value) in image.0 {
            while !value.is_zero() {
                let mut digit = value.mod_floor(&base);
                if (&digit * 2u8 - &base).is_positive() {
                    digit -= &base;
                }
                value = (value - &digit) / &base;
                found.add_term(powers.clone(), digit);
                powers[variable] += 1;
            }
        }
        Some(found.primitive().0.into_iter().map(|(k, c)| (k, c * &content)).collect())
    }
}
