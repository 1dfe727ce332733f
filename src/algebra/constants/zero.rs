//! Deciding whether a constant is 0.
//!
//! An interval without 0 proves that it is not. Otherwise the last algebraic generator is
//! eliminated by a gcd with a polynomial that it satisfies. That polynomial need not be minimal:
//! if the gcd is a proper factor, intervals tell which of the two factors has the generator.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::monomial::{Exponent, Generator, Monomial};
use super::real_terms::fraction;
use super::sum::Sum;
use super::{Constant, ConstantPoly, Undecided};
use crate::algebra::integer::TRIAL_DIVISORS;
use crate::algebra::{FIRST_BITS, ZPoly, ratio, with_enough_bits};

/// A transcendental sum is not decided if doubling the precision so often does not tell it from 0.
const MOST_DOUBLINGS: u32 = 6;
const ADVICE: &str = "write the constants in simpler terms";

impl Constant {
    /// Whether its value is 0, for general values of the free names.
    pub(crate) fn is_zero(&self) -> bool {
        self.num.is_zero()
    }

    pub(crate) fn equals(&self, other: &Self) -> bool {
        self == other || (self - other).is_zero()
    }

    /// The sign of a real constant, near the stated values of its free names.
    pub(crate) fn sign(&self) -> Sign {
        if self.is_zero() {
            return Sign::NoSign;
        }
        with_enough_bits(|bits| self.ball(bits)?.real.sign())
    }

    /// Whether its terms alone show if it is rational.
    pub(super) fn hides_no_relation(&self) -> bool {
        self.num.has_independent_terms() && self.den.as_integer().is_some()
    }

    /// The value, if it is written as a rational number or is one of up to 64 bits in disguise.
    pub(crate) fn as_rational(&self) -> Option<BigRational> {
        if self.hides_no_relation() {
            return self.as_plain_rational();
        }
        simple_fraction_near(&self.ball(FIRST_BITS)?.real.midpoint())
            .filter(|guess| self.equals(&guess.clone().into()))
    }
}

/// A fraction that lies far closer to `value` than chance would allow, with a denominator of at
/// most 64 bits. It is the convergent before a very large partial quotient.
pub(super) fn simple_fraction_near(value: &BigRational) -> Option<BigRational> {
    let (mut a, mut b) = (value.numer().abs(), value.denom().clone());
    let (mut above, mut below) = ([BigInt::zero(), BigInt::one()], [BigInt::one(), BigInt::zero()]);
    while below[1].bits() <= 64 {
        if b.is_zero() || !below[1].is_zero() && a.bits() > b.bits() + 48 {
            return Some(ratio(&above[1] * value.numer().signum(), below[1].clone()));
        }
        let quotient = &a / &b;
        (a, b) = (b.clone(), a - &quotient * b);
        above = [above[1].clone(), &above[0] + &quotient * &above[1]];
        below = [below[1].clone(), &below[0] + &quotient * &below[1]];
    }
    None
}

/// A sum as a polynomial in one power of its last algebraic generator.
pub(super) struct Elimination {
    /// That power.
    pub(super) root: Constant,
    /// The sum is this polynomial at the root, times the root to the power `shift`.
    pub(super) polynomial: ConstantPoly,
    pub(super) shift: i64,
    /// A squarefree polynomial that vanishes at the root.
    pub(super) relation: ConstantPoly,
}

impl Sum {
    fn is_zero(&self) -> bool {
        if self.terms().len() < 2 || self.has_independent_terms() {
            return self.is_empty();
        }
        let is_refuted = |bits| self.ball(bits).is_some_and(|ball| ball.excludes_zero());
        if is_refuted(FIRST_BITS) {
            return false;
        }
        let reduced = self.modulo_roots_of_unity();
        if reduced != *self {
            return reduced.is_zero();
        }
        let Some(generator) = self.last_algebraic() else {
            if !(1..=MOST_DOUBLINGS).any(|doublings| is_refuted(FIRST_BITS << doublings)) {
                let formula = fraction(self, &BigInt::one().into());
                Undecided::raise(format!(
                    "{formula} is 0 to 4,000 digits, but that cannot be proved; {ADVICE}"
                ));
            }
            return false;
        };
        if is_refuted(4 * FIRST_BITS) {
            return false;
        }
        let Elimination { root, polynomial, relation, .. } = self.eliminating(generator);
        let common = relation.euclid(&polynomial);
        let values = [common.at(&root), relation.div_rem(&common).0.at(&root)];
        let is_not_zero =
            |value: &Constant, bits| value.ball(bits).is_some_and(|d| d.excludes_zero());
        // The root is a root of exactly one of the two factors.
        with_enough_bits(|bits| values.iter().position(|value| is_not_zero(value, bits))) == 1
    }

    /// Whether a theorem says that distinct monomials of these generators are linearly independent:
    /// Besicovitch's for roots of primes, and that of Lindemann and Weierstrass for π, or e and eⁱ.
    pub(super) fn has_independent_terms(&self) -> bool {
        let (mut has_pi, mut has_exponential) = (false, false);
        let mut powers = self.terms().iter().flat_map(|(monomial, _)| &monomial.0);
        let are_known = powers.all(|(generator, exponent)| match generator {
            Generator::MinusOne => *exponent == Exponent::HALF,
            Generator::Prime(prime) => **prime < TRIAL_DIVISORS.pow(2).into(),
            Generator::Free(_) => true,
            Generator::Pi => {
                has_pi = true;
                true
            }
            Generator::Exp(argument) => {
                has_exponential = true;
                let powers = &argument.num.terms()[0].0.0;
                argument.den.as_integer().is_some()
                    && matches!(powers[..], [] | [(Generator::MinusOne, Exponent::HALF)])
            }
            _ => false,
        });
        are_known && !(has_pi && has_exponential)
    }

    pub(super) fn last_algebraic(&self) -> Option<&Generator> {
        self.generators().into_iter().rfind(|generator| generator.is_algebraic())
    }

    /// The same value, with its roots of unity reduced modulo their cyclotomic polynomial.
    pub(super) fn modulo_roots_of_unity(&self) -> Self {
        if self.index_of(&Generator::MinusOne).magnitude().count_ones() == 1 {
            return self.clone();
        }
        let Elimination { root, polynomial, relation, .. } = self.eliminating(&Generator::MinusOne);
        polynomial.div_rem(&relation).1.at(&root).num
    }

    /// The sum as a polynomial in a root of the algebraic `generator`.
    pub(super) fn eliminating(&self, generator: &Generator) -> Elimination {
        let index = self.index_of(generator);
        let small = |value: BigInt| value.to_i64().expect("the limit on the field bounds an index");
        let parts = self.components(&|other| other != generator);
        let place = |monomial: &Monomial| {
            small((monomial.exponent(generator).value() * &index).to_integer())
        };
        let (degree, shift) = (
            small(index.clone()) as usize,
            parts.iter().map(|part| place(&part.0)).fold(0, i64::min),
        );
        let mut coeffs = vec![Constant::default(); degree + 1];
        for (monomial, part) in parts {
            coeffs[(place(&monomial) - shift) as usize] = part.into();
        }
        let relation = match generator {
            Generator::MinusOne => (&cyclotomic(2 * degree)).into(),
            _ => {
                let base = Constant::power_of(generator, &BigRational::one());
                &ConstantPoly::variable_power(degree) - &ConstantPoly::monomial(base, 0)
            }
        };
        let root = Constant::power_of(generator, &ratio(BigInt::one(), index));
        Elimination { root, polynomial: ConstantPoly::new(coeffs), shift, relation }
    }
}

/// The polynomial of the primitive roots of unity of this order.
fn cyclotomic(order: usize) -> ZPoly {
    let Some(prime) = (2..=order).find(|&divisor| order.is_multiple_of(divisor)) else {
        return ZPoly::from_small(&[-1, 1]);
    };
    let lower = cyclotomic(order / prime);
    let mut coeffs = vec![BigInt::zero(); lower.degree() * prime + 1];
    coeffs.iter_mut().step_by(prime).zip(lower.coeffs()).for_each(|(slot, c)| slot.clone_from(c));
    let stretched = ZPoly::new(coeffs);
    if order.is_multiple_of(prime * prime) { stretched } else { stretched.without(&lower) }
}
