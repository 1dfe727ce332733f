//! The limits on the field of a curve's coefficients.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

use super::Constant;
use super::monomial::Generator;
use crate::algebra::integer::prime_powers;
use crate::algebra::{lcm, sorted, with_enough_bits};

const DEGREE: u32 = 256;
const TRANSCENDENTALS: usize = 16;
/// The exponential of this has about the 100,000 bits that a coefficient may have.
const EXPONENT: u32 = 69_000;
const BITS: u64 = 100_000;

/// The limit that a constant goes past.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum FieldLimit {
    #[error("the roots and angles go past the limit of degree 256 for their number field")]
    Degree,
    #[error("this goes past the limit of 16 free or transcendental constants")]
    Transcendentals,
    #[error("this goes past the coefficient limit of 100,000 bits")]
    Size,
}

/// The generators that a curve's coefficients need.
#[derive(Clone, Debug, Default)]
pub(crate) struct FieldSize {
    /// For each algebraic generator, the index of the root of it that is needed.
    indices: Vec<(Generator, BigInt)>,
    transcendentals: Vec<Generator>,
}

impl FieldSize {
    pub(crate) fn include(&mut self, value: &Constant) -> Result<(), FieldLimit> {
        self.include_unchecked(value);
        if self.degree() > DEGREE.into() {
            return Err(FieldLimit::Degree);
        }
        // A function of a free name, such as exp(ia), does not count beside that name.
        let counts = |g: &&Generator| !g.argument().is_some_and(Constant::has_free_names);
        match self.transcendentals.iter().filter(counts).count() {
            0..=TRANSCENDENTALS => Ok(()),
            _ => Err(FieldLimit::Transcendentals),
        }
    }

    fn include_unchecked(&mut self, value: &Constant) {
        for generator in value.num.generators().into_iter().chain(value.den.generators()) {
            if !generator.is_algebraic() {
                sorted::insert(&mut self.transcendentals, generator.clone());
                continue;
            }
            let index = sorted::entry(&mut self.indices, generator.clone(), BigInt::one);
            *index = lcm(index, &value.num.index_of(generator));
            generator.argument().into_iter().for_each(|base| self.include_unchecked(base));
        }
    }

    /// A bound on the degree of the real field.
    fn degree(&self) -> BigInt {
        let degrees = self.indices.iter().map(|(generator, index)| match generator {
            Generator::MinusOne => real_degree(index),
            _ => index.clone(),
        });
        degrees.product()
    }
}

impl Constant {
    /// A bound on the degree of the real number field that it needs.
    pub(crate) fn field_degree(&self) -> usize {
        let mut size = FieldSize::default();
        size.include_unchecked(self);
        size.degree().to_usize().unwrap_or(usize::MAX)
    }
}

/// The degree of cos(π/`index`): half of Euler's totient of twice the index.
fn real_degree(index: &BigInt) -> BigInt {
    let primes = prime_powers(&(index * 2)).into_iter();
    let totient: BigInt = primes.map(|(prime, count)| prime.pow(count - 1) * (prime - 1)).product();
    (totient + 1) / 2
}

pub(super) fn check_order(half_turns: &BigRational) -> Result<(), FieldLimit> {
    if real_degree(half_turns.denom()) > DEGREE.into() { Err(FieldLimit::Degree) } else { Ok(()) }
}

pub(super) fn check_power(base: &Constant, exponent: &BigRational) -> Result<(), FieldLimit> {
    if *exponent.denom() > DEGREE.into() {
        return Err(FieldLimit::Degree);
    }
    let bits = exponent.numer().abs() * (base.bits() + base.size() as u64 - 2).max(1) * base.size();
    if bits > BITS.into() { Err(FieldLimit::Size) } else { Ok(()) }
}

pub(super) fn check_exponent(argument: &Constant) -> Result<(), FieldLimit> {
    let ball = with_enough_bits(|bits| argument.ball(bits));
    let is_too_large = ball.real.centre.abs() >> ball.real.bits > EXPONENT.into()
        || ball.imaginary.centre.bits() > ball.imaginary.bits + 4_000;
    if is_too_large { Err(FieldLimit::Size) } else { Ok(()) }
}
