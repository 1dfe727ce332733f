//! From residues back to Z and Q. A lift is a proposal: the caller's exact check accepts it.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::checkpoint;
use super::modular::{PrimeField, Primes};

/// Bits by which numerator and denominator must each stay below the root of the modulus, so that
/// a modulus that is still too small seldom sends a wrong proposal to the costly exact check.
const MARGIN_BITS: u64 = 3;

/// What one prime says about a list of numbers.
pub(crate) enum Image {
    /// Their residues. Of two lists of different lengths, the longer is from an unlucky prime.
    Residues(Vec<u32>),
    /// This prime says nothing.
    Unlucky,
    /// There is nothing to lift.
    GiveUp,
}

/// Integers known modulo a growing product of primes, as their least absolute values.
pub(crate) struct Remainders {
    values: Vec<BigInt>,
    modulus: BigInt,
    primes: usize,
}

impl Remainders {
    pub(crate) fn new() -> Self {
        Self { values: Vec::new(), modulus: BigInt::one(), primes: 0 }
    }

    pub(crate) fn values(&self) -> &[BigInt] {
        &self.values
    }

    /// Takes in one prime, and says whether any value changed. A longer list is dropped, which
    /// gives `None`; a shorter one starts afresh.
    pub(crate) fn include(&mut self, field: PrimeField, residues: &[u32]) -> Option<bool> {
        if self.primes == 0 || residues.len() < self.values.len() {
            *self = Self { values: vec![BigInt::zero(); residues.len()], ..Self::new() };
        } else if residues.len() > self.values.len() {
            return None;
        }
        let inverse = field.inv(field.residue(&self.modulus));
        let mut changed = false;
        for (value, &residue) in self.values.iter_mut().zip(residues) {
            let digit = field.mul(field.sub(residue, field.residue(value)), inverse);
            let wraps = if digit > field.prime() / 2 { field.prime() } else { 0 };
            if digit != 0 {
                *value += &self.modulus * (i64::from(digit) - i64::from(wraps));
                changed = true;
            }
        }
        self.modulus *= field.prime();
        self.primes += 1;
        Some(changed)
    }

    /// Small numerators over one denominator that have these residues.
    fn as_rationals(&self) -> Option<Rationals> {
        let limit = ((self.modulus.bits() - 1) / 2).saturating_sub(MARGIN_BITS);
        let mut found = Rationals { numerators: Vec::new(), denominator: BigInt::one() };
        for value in &self.values {
            let scaled = (value * &found.denominator).mod_floor(&self.modulus);
            let (numerator, denominator) = small_fraction(scaled, &self.modulus, limit);
            if !denominator.is_one() {
                found.denominator *= &denominator;
                if found.denominator.bits() > limit {
                    return None;
                }
                found.numerators.iter_mut().for_each(|earlier| *earlier *= &denominator);
            }
            found.numerators.push(numerator);
        }
        Some(found)
    }
}

/// The first fraction of Euclid's algorithm that is `value` and has a numerator of at most `limit`
/// bits. A few wrong residues only put their primes into both its terms.
fn small_fraction(value: BigInt, modulus: &BigInt, limit: u64) -> (BigInt, BigInt) {
    let (mut a, mut b, mut u, mut v) = (modulus.clone(), value, BigInt::zero(), BigInt::one());
    while b.bits() > limit {
        checkpoint();
        let (quotient, remainder) = a.div_rem(&b);
        let next = u - quotient * &v;
        (a, b, u, v) = (b, remainder, v, next);
    }
    (b * v.signum(), v.abs())
}

/// Rational numbers over a common positive denominator, not always the least.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Rationals {
    pub(crate) numerators: Vec<BigInt>,
    pub(crate) denominator: BigInt,
}

/// Lifts the images of a list of rational numbers until `accept` takes a proposal.
///
/// Gives `None` when `image` gives up, or when further primes confirm a refused proposal.
pub(crate) fn lift<T>(
    primes: &mut Primes,
    mut image: impl FnMut(PrimeField) -> Image,
    mut accept: impl FnMut(&Rationals) -> Option<T>,
) -> Option<T> {
    let mut accepted = None;
    propose(primes, &mut image, &mut |proposal| {
        accepted = accept(proposal);
        accepted.is_some()
    });
    accepted
}

/// Like [`lift`], for numbers that are known to exist. Wrong images only make it start afresh.
pub(super) fn lift_existing<T>(
    image: &dyn Fn(PrimeField) -> Image,
    accept: &dyn Fn(&Rationals) -> Option<T>,
) -> T {
    let mut primes = Primes::default();
    loop {
        if let Some(found) = lift(&mut primes, image, accept) {
            return found;
        }
    }
}

/// The loop of [`lift`], which is compiled once for all callers.
fn propose(
    primes: &mut Primes,
    image: &mut dyn FnMut(PrimeField) -> Image,
    accept: &mut dyn FnMut(&Rationals) -> bool,
) {
    let mut known = Remainders::new();
    let (mut refused, mut last_tried) = (None, 0);
    loop {
        let field = primes.next_field();
        let residues = match image(field) {
            Image::Residues(residues) => residues,
            Image::Unlucky => continue,
            Image::GiveUp => return,
        };
        // Reconstruction is quadratic, so it waits until the modulus has grown by a quarter.
        let waiting = last_tried..=last_tried + last_tried / 4;
        if known.include(field, &residues).is_none()
            || known.primes > 1 && waiting.contains(&known.primes)
        {
            continue;
        }
        last_tried = known.primes;
        let Some(proposal) = known.as_rationals() else { continue };
        if refused.as_ref() == Some(&proposal) || accept(&proposal) {
            return;
        }
        refused = Some(proposal);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::ratio;
    use crate::algebra::testing::Random;

    #[test]
    fn rationals_come_back_despite_a_wrong_and_a_long_image() {
        let mut random = Random::new(6);
        let wanted: Vec<_> =
            (0..4).map(|_| ratio(random.integer(90), random.integer(70))).collect();
        let mut calls = 0;
        let image = |field: PrimeField| {
            calls += 1;
            let of = |q: &num_rational::BigRational| {
                field.mul(field.residue(q.numer()), field.inv(field.residue(q.denom())))
            };
            Image::Residues(match calls {
                1 | 5 => vec![7; 5],
                3 => vec![7; 4],
                _ => wanted.iter().map(of).collect(),
            })
        };
        let accept = |found: &Rationals| {
            let found =
                found.numerators.iter().map(|n| ratio(n.clone(), found.denominator.clone()));
            found.eq(wanted.iter().cloned()).then_some(())
        };
        assert_eq!(lift(&mut Primes::default(), image, accept), Some(()));
    }
}
