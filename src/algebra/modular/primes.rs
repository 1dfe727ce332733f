//! The one sequence of primes that every modular computation uses.

use std::sync::{Mutex, PoisonError};

use super::PrimeField;
use crate::algebra::checkpoint;

/// The largest prime below 2³⁰.
const FIRST: PrimeField = PrimeField::new((1 << 30) - 35);

static FOUND: Mutex<Vec<PrimeField>> = Mutex::new(Vec::new());

/// The primes below 2³⁰, downward. No input within the limits makes all of them unlucky.
#[derive(Clone, Debug, Default)]
pub(crate) struct Primes {
    taken: usize,
}

impl Primes {
    pub(crate) fn first() -> PrimeField {
        FIRST
    }

    pub(crate) fn next_field(&mut self) -> PrimeField {
        checkpoint();
        self.taken += 1;
        if self.taken == 1 {
            return FIRST;
        }
        let mut found = FOUND.lock().unwrap_or_else(PoisonError::into_inner);
        while found.len() < self.taken - 1 {
            let mut candidate = found.last().unwrap_or(&FIRST).prime() - 2;
            while !is_prime(candidate) {
                candidate -= 2;
            }
            found.push(PrimeField::new(candidate));
        }
        found[self.taken - 2]
    }
}

/// Miller–Rabin to the bases 2, 3, 5 and 7, which no composite below 3·10⁹ passes.
fn is_prime(odd: u32) -> bool {
    let ring = PrimeField::new(odd);
    let twos = (odd - 1).trailing_zeros();
    [2, 3, 5, 7].into_iter().all(|base| {
        let start = ring.pow(base, (odd - 1) >> twos);
        let squares = std::iter::successors(Some(start), |&power| Some(ring.mul(power, power)));
        start == 1 || squares.take(twos as usize).any(|power| power == odd - 1)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sequence_is_what_trial_division_finds() {
        let by_division = (0..1u32 << 30).rev().filter(|n| (2..1 << 15).all(|d| n % d != 0));
        let mut primes = Primes::default();
        for expected in by_division.take(40) {
            assert_eq!(primes.next_field().prime(), expected);
        }
    }
}
