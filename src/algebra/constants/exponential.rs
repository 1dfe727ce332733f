//! Exponentials and logarithms of constants.

use std::sync::Arc;

use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};

use super::monomial::{Exponent, Generator};
use super::{Constant, FieldLimit, limits};
use crate::algebra::FIRST_BITS;
use crate::algebra::integer::prime_powers;

impl Constant {
    /// The exponential. Multiples of iπ, of logarithms and of i times an angle give roots.
    pub(crate) fn exp(&self) -> Result<Self, FieldLimit> {
        for (coefficient, rest) in self.terms() {
            match Exponential::of(&rest) {
                Exponential::UnitRoot => limits::check_order(&coefficient)?,
                Exponential::Power(base) => limits::check_power(base, &coefficient)?,
                Exponential::Other => limits::check_exponent(&(&rest * &coefficient.into()))?,
            }
        }
        Ok(self.exp_unchecked())
    }

    /// The exponential, where the limits are known to hold.
    pub(super) fn exp_unchecked(&self) -> Self {
        let factors = self.terms().map(|(coefficient, rest)| match Exponential::of(&rest) {
            Exponential::UnitRoot => Self::unit_root(&coefficient),
            Exponential::Power(base) => base.principal_power(&coefficient),
            Exponential::Other => Self::power_of(&Generator::Exp(Arc::new(rest)), &coefficient),
        });
        factors.product()
    }

    /// The principal power of a positive constant, or of one on the unit circle.
    pub(super) fn principal_power(&self, exponent: &BigRational) -> Self {
        let index = exponent.denom().to_u32().expect("the limit on the field bounds an index");
        let mut root = self.root(index);
        if !self.is_real() {
            // The principal root has the largest real part.
            let step = Self::unit_root(&BigRational::new(2.into(), index.into()));
            let all =
                std::iter::successors(Some(root), |root| Some(root * &step)).take(index as usize);
            let real_part = |root: &Self| root.ball(FIRST_BITS).map(|ball| ball.real.centre);
            root = all.max_by_key(real_part).expect("the index is not 0");
        }
        root.whole_power(exponent.numer())
    }

    /// The logarithm of a positive constant.
    pub(crate) fn log(&self) -> Self {
        let opaque = |value: Self| Self::of(Generator::Log(Arc::new(value)));
        let value = self.as_rational().map_or_else(|| self.clone(), Self::from);
        let ([(monomial, above)], Some(below)) = (value.num.terms(), value.den.as_integer()) else {
            return opaque(value);
        };
        let mut parts = Vec::new();
        for (generator, power) in &monomial.0 {
            let logarithm = match generator {
                Generator::Exp(argument) if argument.is_real() => (**argument).clone(),
                Generator::Prime(prime) => opaque(Self::integer((**prime).clone())),
                Generator::Radical(radicand) if radicand.is_positive => radicand.base.log(),
                Generator::Pi => opaque(Self::pi()),
                Generator::Free(free) if free.stated.is_positive() => {
                    opaque(Self::of(generator.clone()))
                }
                _ => return opaque(value.clone()),
            };
            parts.push(&logarithm * &power.value().into());
        }
        for (integer, sign) in [(above, 1), (below, -1)] {
            let primes = prime_powers(integer).into_iter();
            parts.extend(
                primes.map(|(p, count)| opaque(Self::integer(p)).scale(sign * i64::from(count), 1)),
            );
        }
        parts.into_iter().sum()
    }
}

/// What the exponential of one term is a power of.
enum Exponential<'a> {
    UnitRoot,
    Power(&'a Constant),
    Other,
}

impl<'a> Exponential<'a> {
    fn of(term: &'a Constant) -> Self {
        use Generator::{Angle, Log, MinusOne, Pi};
        match &term.num.terms()[0].0.0[..] {
            _ if term.den.as_integer().is_none() => Self::Other,
            [(MinusOne, Exponent::HALF), (Pi, Exponent::ONE)] => Self::UnitRoot,
            [(Log(base), Exponent::ONE)]
            | [(MinusOne, Exponent::HALF), (Angle(base), Exponent::ONE)] => Self::Power(base),
            _ => Self::Other,
        }
    }
}
