//! Intervals around constants, and approximations from them.

use std::cell::RefCell;
use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

use super::monomial::{Exponent, FreeName, Generator};
use super::sum::Sum;
use super::{BinaryForm, ComplexBall, Constant};
use crate::algebra::{Ball, ZPoly, common_denominator, ratio, with_enough_bits};

/// The bits that rounding keeps of every coefficient, enough for a root of multiplicity 6.
const ROUNDED_BITS: u64 = 200;
/// The remembered powers are dropped once there are so many.
const MOST_REMEMBERED: usize = 4_096;

type Power = (Generator, Exponent);

thread_local! {
    /// A curve has few distinct powers of generators, and each costs a series.
    static REMEMBERED: RefCell<HashMap<(Power, u64), Option<ComplexBall>>> = RefCell::default();
}

impl Constant {
    /// An interval around it, unless `bits` of precision are too few for one. A free name lies
    /// within 2⁻⁷⁰ of its stated value, relative to that, at a point that no formula singles out.
    pub(crate) fn ball(&self, bits: u64) -> Option<ComplexBall> {
        let above = self.num.ball(bits)?;
        Some(match self.den.as_integer() {
            Some(below) if below.is_one() => above,
            Some(below) => above.scale(&BigRational::new_raw(BigInt::one(), below.clone())),
            None => &above * &self.den.ball(bits)?.recip()?,
        })
    }

    /// An interval around a real constant, with more correct bits than an `f64` has.
    pub(super) fn good_ball(&self) -> Ball {
        if self.is_zero() {
            return Ball::zero(0);
        }
        Ball::good(&|bits| Some(self.ball(bits)?.real))
    }

    fn rounded(&self) -> BigRational {
        let is_precise = |ball: &Ball| ball.centre.bits() > ball.radius.bits() + ROUNDED_BITS;
        match self.as_plain_rational() {
            Some(value) => value,
            None if self.is_zero() => BigRational::default(),
            None => {
                with_enough_bits(|bits| Some(self.ball(bits)?.real).filter(is_precise)).midpoint()
            }
        }
    }

    /// The nearest `f64` to a real constant.
    pub(crate) fn approx(&self) -> f64 {
        self.good_ball().to_f64()
    }
}

impl BinaryForm<Constant> {
    /// Polynomials over Z that are close to one multiple of the real `forms`. A form whose
    /// coefficients are rational keeps its roots.
    pub(crate) fn rounded<const COUNT: usize>(forms: [&Self; COUNT]) -> [ZPoly; COUNT] {
        let coeffs = forms.iter().flat_map(|form| form.coeffs());
        let values: Vec<_> = coeffs.map(Constant::rounded).collect();
        let mut integers = common_denominator(&values).0.into_iter();
        forms.map(|form| ZPoly::new(integers.by_ref().take(form.degree() + 1).collect()))
    }
}

impl Sum {
    pub(super) fn ball(&self, bits: u64) -> Option<ComplexBall> {
        self.terms().iter().try_fold(
            ComplexBall::integer(0, bits),
            |sum, (monomial, coefficient)| {
                let start = ComplexBall::integer(coefficient.clone(), bits);
                let term = monomial
                    .0
                    .iter()
                    .try_fold(start, |all, power| Some(&all * &remembered(power, bits)?));
                Some(&sum + &term?)
            },
        )
    }
}

fn remembered(power: &Power, bits: u64) -> Option<ComplexBall> {
    let key = (power.clone(), bits);
    REMEMBERED.with_borrow(|known| known.get(&key).cloned()).unwrap_or_else(|| {
        let ball = power_of(power, bits);
        REMEMBERED.with_borrow_mut(|known| {
            if known.len() >= MOST_REMEMBERED {
                known.clear();
            }
            known.insert(key, ball.clone())
        });
        ball
    })
}

fn power_of((generator, exponent): &Power, bits: u64) -> Option<ComplexBall> {
    let (power, is_square_root) = (exponent.value(), *exponent == Exponent::HALF);
    let base = match generator {
        Generator::MinusOne if is_square_root => return Some(ComplexBall::i(bits)),
        Generator::MinusOne => {
            return (&Constant::pi().ball(bits)? * &ComplexBall::i(bits)).scale(&power).exp();
        }
        Generator::Prime(prime) if is_square_root => {
            return Some(ComplexBall::on_real_axis(Ball::sqrt(prime, bits)));
        }
        Generator::Exp(argument) => return (&**argument * &power.into()).ball(bits)?.exp(),
        Generator::Prime(prime) => ComplexBall::integer((**prime).clone(), bits),
        Generator::Pi => {
            let diagonal = &ComplexBall::integer(1, bits) + &ComplexBall::i(bits);
            ComplexBall::on_real_axis(diagonal.log()?.imaginary.multiple(&4.into()))
        }
        Generator::Free(free) => {
            ComplexBall::on_real_axis(Ball::rational(&general_value(free), bits))
        }
        Generator::Log(argument) => ComplexBall::on_real_axis(argument.ball(bits)?.real).log()?,
        Generator::Angle(argument) => {
            ComplexBall::on_real_axis(argument.ball(bits)?.log()?.imaginary)
        }
        Generator::Radical(radicand) if radicand.is_positive => {
            ComplexBall::on_real_axis(radicand.base.ball(bits)?.real)
        }
        Generator::Radical(radicand) => radicand.base.ball(bits)?,
    };
    match power.numer().magnitude().to_u32().filter(|_| power.is_integer()) {
        Some(whole) if power.is_positive() => Some(base.pow(whole)),
        Some(whole) => Some(base.recip()?.pow(whole)),
        None => base.log()?.scale(&power).exp(),
    }
}

/// A value close to the stated one. It depends on the name, so that two names are never equal.
fn general_value(FreeName { name, stated }: &FreeName) -> BigRational {
    let mut hasher = DefaultHasher::new();
    name.hash(&mut hasher);
    let unit = BigInt::one() << 134u8;
    stated * ratio(&unit + hasher.finish(), unit)
}
