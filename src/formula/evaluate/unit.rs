//! The irrational factor of a term: a square root, a power of π, or an inverse circular function.

use std::rc::Rc;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::value::Value;
use crate::algebra::{exact_sqrt, gcd, ratio};
use crate::diagnostic::{Fault, Span};
use crate::formula::limits::{self, DEGREE};

/// Squares of numbers up to this are taken out of a root. Larger ones only make it less tidy.
const TRIAL_DIVISORS: u32 = 100;

#[derive(Clone, Debug)]
pub(super) struct Unit {
    /// 1, or a positive integer that is not a square.
    pub(super) radicand: BigInt,
    pub(super) pi: isize,
    /// The cosine and sine of an angle that is a further factor.
    pub(super) arc: Option<Rc<[Value; 2]>>,
    pub(super) origin: Origin,
}

/// Where an irrational factor was written.
#[derive(Clone, Copy, Debug)]
pub(super) enum Origin {
    Constant(Span),
    Phase(Span),
}

impl Unit {
    pub(super) fn one(origin: Origin) -> Self {
        Self { radicand: BigInt::one(), pi: 0, arc: None, origin }
    }

    /// `√square` as a rational times a unit, for a positive integer.
    pub(super) fn sqrt(mut square: BigInt, origin: Origin) -> (BigInt, Self) {
        let mut outside = BigInt::one();
        for divisor in 2..=TRIAL_DIVISORS {
            while (&square % (divisor * divisor)).is_zero() {
                square /= divisor * divisor;
                outside *= divisor;
            }
        }
        match exact_sqrt(&square) {
            Some(root) => (outside * root, Self::one(origin)),
            None => (outside, Self { radicand: square, ..Self::one(origin) }),
        }
    }

    pub(super) fn is_one(&self) -> bool {
        self.is_algebraic() && self.radicand.is_one()
    }

    pub(super) fn is_algebraic(&self) -> bool {
        self.pi == 0 && self.arc.is_none()
    }

    /// `self/other`, if that is rational.
    pub(super) fn over(&self, other: &Self) -> Option<BigRational> {
        if self.pi != other.pi
            || self.arc.as_ref().map(Rc::as_ptr) != other.arc.as_ref().map(Rc::as_ptr)
        {
            return None;
        }
        if self.radicand == other.radicand {
            return Some(BigRational::one());
        }
        exact_sqrt(&(&self.radicand * &other.radicand))
            .map(|root| ratio(root, other.radicand.clone()))
    }

    /// The product as an integer times a unit.
    pub(super) fn times(&self, other: &Self, span: Span) -> Result<(BigInt, Self), Fault> {
        if self.is_one() || other.is_one() {
            return Ok((BigInt::one(), if self.is_one() { other } else { self }.clone()));
        }
        let pi = self.pi + other.pi;
        if pi.unsigned_abs() > DEGREE || (self.arc.is_some() && other.arc.is_some()) {
            return Err(irrational(span));
        }
        let common = gcd(&self.radicand, &other.radicand);
        let (outside, unit) =
            Self::sqrt((&self.radicand / &common) * (&other.radicand / &common), self.origin);
        limits::check_bits(unit.radicand.bits(), span)?;
        Ok((outside * common, Self { pi, arc: self.arc.clone().or(other.arc.clone()), ..unit }))
    }

    /// The reciprocal as a rational times a unit.
    pub(super) fn recip(&self) -> Result<(BigRational, Self), Fault> {
        match self.arc {
            Some(_) => Err(self.misplaced()),
            None => Ok((
                BigRational::new_raw(BigInt::one(), self.radicand.clone()),
                Self { pi: -self.pi, ..self.clone() },
            )),
        }
    }

    /// The refusal of this factor where it cannot stay.
    pub(super) fn misplaced(&self) -> Fault {
        match self.origin {
            Origin::Phase(span) => {
                Fault::new(span, "the sine or cosine of this phase is not rational", PHASE_ADVICE)
            }
            Origin::Constant(span) if self.is_algebraic() => Fault::new(
                span,
                "not rational: a square root may only scale a whole coordinate",
                "write the coordinate as a root times a rational function, perhaps after rescaling the parameter",
            ),
            Origin::Constant(span) => irrational(span),
        }
    }
}

pub(super) const PHASE_ADVICE: &str =
    "use a phase whose sine and cosine are rational, such as pi/2 or atan(3/4)";

pub(super) fn irrational(span: Span) -> Fault {
    Fault::new(span, "this number is not rational", "use a fraction or a decimal in its place")
}
