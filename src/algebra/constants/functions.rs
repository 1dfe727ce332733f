//! Conjugates, exponentials, logarithms and arguments, and the values of free names.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

use super::monomial::{Exponent, Generator, Monomial};
use super::sum::Sum;
use super::{Constant, Disc, FieldLimit, limits};
use crate::algebra::integer::prime_powers;
use crate::algebra::{FIRST_BITS, with_enough_bits};

impl Constant {
    /// The image under the homomorphism that `image` gives on powers, where `None` keeps one. It is
    /// `None` if the denominator goes to 0.
    fn mapped(&self, image: &dyn Fn(&Generator, BigRational) -> Option<Self>) -> Option<Self> {
        let map = |sum: &Sum| -> Self {
            let mut known = BTreeMap::new();
            let terms = sum.terms().iter().map(|(monomial, coefficient)| {
                let (mut kept, mut factors) = (Vec::new(), Vec::new());
                for power in &monomial.0 {
                    match known.entry(power).or_insert_with(|| image(&power.0, power.1.value())) {
                        Some(factor) => factors.push(Self::clone(factor)),
                        None => kept.push(power.clone()),
                    }
                }
                factors.push(Sum::from(Monomial(kept)).scaled(coefficient).into());
                factors.into_iter().product::<Self>()
            });
            terms.sum()
        };
        match self.den.as_integer() {
            Some(_) => {
                Some(&map(&self.num) * &Self::quotient(BigInt::one().into(), self.den.clone()))
            }
            None => map(&self.num).over(&map(&self.den)),
        }
    }

    pub(crate) fn conjugate(&self) -> Self {
        let image = |generator: &Generator, power: BigRational| match generator {
            Generator::MinusOne => Some(Self::power_of(generator, &-power)),
            Generator::Radical(own) if !own.is_positive => Some(Self::power_of(generator, &-power)),
            Generator::Exp(argument) => {
                Some((&argument.conjugate() * &power.into()).exp_unchecked())
            }
            _ => None,
        };
        self.mapped(&image).expect("conjugation keeps a denominator from 0")
    }

    pub(crate) fn real(&self) -> Self {
        (self + &self.conjugate()).scale(1, 2)
    }

    pub(crate) fn imaginary(&self) -> Self {
        &(&self.conjugate() - self).scale(1, 2) * &Self::i()
    }

    pub(crate) fn is_real(&self) -> bool {
        self.equals(&self.conjugate())
    }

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

    pub(super) fn exp_unchecked(&self) -> Self {
        let factors = self.terms().map(|(coefficient, rest)| match Exponential::of(&rest) {
            Exponential::UnitRoot => Self::unit_root(&coefficient),
            Exponential::Power(base) => base.principal_power(&coefficient),
            Exponential::Other => Self::power_of(&Generator::Exp(Arc::new(rest)), &coefficient),
        });
        factors.product()
    }

    /// The principal power of a positive constant, or of one on the unit circle.
    fn principal_power(&self, exponent: &BigRational) -> Self {
        let index = exponent.denom().to_u32().expect("the limit on the field bounds an index");
        let mut root = self.root(index);
        if !self.is_real() {
            // The principal root has the largest real part.
            let step = Self::unit_root(&BigRational::new(2.into(), index.into()));
            let all =
                std::iter::successors(Some(root), |own| Some(own * &step)).take(index as usize);
            let real_part = |own: &Self| own.disc(FIRST_BITS).map(|disc| disc.real.centre);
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

    /// The argument of a constant other than 0, above −π and at most π.
    pub(crate) fn argument(&self) -> Self {
        self.argument_by(|point| {
            // The square of the direction needs no root, and is a single term for a phase.
            let square = point.over(&point.conjugate()).expect("the number is not 0");
            square.as_phase().map(|twice| twice.within_one_turn().scale(1, 2)).unwrap_or_else(
                || {
                    let size = (point * &point.conjugate()).root(2);
                    point.over(&size).expect("the number is not 0").angle_of()
                },
            )
        })
    }

    /// The argument, given how to find it inside the first quadrant.
    pub(super) fn argument_by(&self, acute: fn(&Self) -> Self) -> Self {
        match (self.real().sign(), self.imaginary().sign()) {
            (Sign::Minus, Sign::NoSign) => Self::pi(),
            (_, Sign::NoSign) => Self::default(),
            (_, Sign::Minus) => -&self.conjugate().argument_by(acute),
            (Sign::NoSign, _) => Self::pi().scale(1, 2),
            (Sign::Minus, _) => &Self::pi() - &acute(&-&self.conjugate()),
            (Sign::Plus, _) => acute(self),
        }
    }

    /// The argument of a point of the unit circle in the first quadrant, as a generator.
    pub(super) fn angle_of(&self) -> Self {
        Self::of(Generator::Angle(Arc::new(self.clone())))
    }

    /// exp(i·`angle`), for a real angle that needs no check of the limits.
    pub(super) fn on_unit_circle(angle: &Self) -> Self {
        (angle * &Self::i()).exp_unchecked()
    }

    /// The argument of a constant of absolute value 1, to within 10⁻¹⁵.
    pub(crate) fn rough_argument(&self) -> f64 {
        let is_tight = |disc: &Disc| disc.real.is_within(64) && disc.imaginary.is_within(64);
        let disc = with_enough_bits(|bits| self.disc(bits).filter(is_tight));
        disc.imaginary.to_f64().atan2(disc.real.to_f64())
    }

    /// The q with `self = exp(iπq)`, if it is a root of unity of a moderate order.
    fn as_unit_root(&self) -> Option<BigRational> {
        let share = self.rough_argument() / std::f64::consts::PI;
        let above = |below: i32| share * f64::from(below);
        let below =
            (1..=8_000).find(|&below| (above(below) - above(below).round()).abs() < 1e-10)?;
        let guess = BigRational::new((above(below).round() as i32).into(), below.into());
        self.equals(&Self::unit_root(&guess)).then_some(guess)
    }

    /// An argument of a constant of absolute value 1, if it is a root of unity times phases.
    pub(super) fn as_phase(&self) -> Option<Self> {
        let is_exponential = |generator: &Generator| matches!(generator, Generator::Exp(_));
        let phase = self.num.terms().first()?.0.only(is_exponential);
        let parts =
            phase.0.iter().filter_map(|(own, power)| Some(own.argument()? * &power.value().into()));
        let angle = parts.sum::<Self>().imaginary();
        let offset = (self * &Self::on_unit_circle(&-&angle)).as_unit_root()?;
        Some(&angle + &(&Self::pi() * &offset.into()))
    }

    /// This real angle less a multiple of 2π, at least 0 and below 2π.
    fn within_one_turn(&self) -> Self {
        let turn = Self::pi().scale(2, 1);
        let turns = self.over(&turn).expect("π is not 0");
        let whole = turns.as_plain_rational().unwrap_or_else(|| turns.ball().midpoint()).floor();
        self - &(&turn * &whole.into())
    }

    /// Every generator in it, with those inside others.
    pub(super) fn all_generators(&self) -> BTreeSet<&Generator> {
        let mut all = self.num.generators();
        all.extend(self.den.generators());
        let inner: Vec<_> = all.iter().filter_map(|generator| generator.argument()).collect();
        all.extend(inner.into_iter().flat_map(Self::all_generators));
        all
    }

    /// Its free names, each with its stated value.
    pub(crate) fn free_values(&self) -> impl Iterator<Item = (Arc<str>, BigRational)> {
        self.all_generators().into_iter().filter_map(|generator| match generator {
            Generator::Free(free) => Some((Arc::clone(&free.name), free.stated.clone())),
            _ => None,
        })
    }

    pub(crate) fn has_free_names(&self) -> bool {
        self.free_values().next().is_some()
    }

    /// Its value where each free name has its stated one, unless it has none there.
    pub(crate) fn at_stated_values(&self) -> Option<Self> {
        let is_defined = std::cell::Cell::new(true);
        let image = |generator: &Generator, power: BigRational| {
            let inner = match generator {
                Generator::Free(free) => Some(free.stated.clone().into()),
                _ => {
                    generator.argument().filter(|inner| inner.has_free_names())?.at_stated_values()
                }
            };
            let value = inner.filter(|inner| {
                !inner.is_zero() || power.is_positive() && generator.is_algebraic()
            });
            is_defined.set(is_defined.get() && value.is_some());
            let value = value?;
            Some(match generator {
                Generator::Exp(_) => (&value * &power.into()).exp_unchecked(),
                Generator::Log(_) | Generator::Angle(_) => {
                    let base = if matches!(generator, Generator::Log(_)) {
                        value.log()
                    } else {
                        value.argument()
                    };
                    is_defined.set(is_defined.get() && (power.is_positive() || !base.is_zero()));
                    if is_defined.get() { base.whole_power(power.numer()) } else { base }
                }
                _ => value.principal_power(&power),
            })
        };
        self.mapped(&image).filter(|_| is_defined.get())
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
