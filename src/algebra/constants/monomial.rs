//! Products of generators with rational exponents.

use std::cmp::Ordering;
use std::sync::Arc;

use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};

use super::Constant;

/// A number that constants are built from. None is 0.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Generator {
    /// Its power q is the root of unity e^{iπq}, and stays in [0, 1).
    MinusOne,
    /// A prime, or a number with no small factor. Its exponent stays in [0, 1).
    Prime(Arc<BigInt>),
    Pi,
    Free(Arc<FreeName>),
    /// Its power q is exp(q·x), for an x of one term with the coefficient 1.
    Exp(Arc<Constant>),
    /// The logarithm of a positive number other than 1.
    Log(Arc<Constant>),
    /// The argument of a number of absolute value 1, in the first quadrant.
    Angle(Arc<Constant>),
    Radical(Arc<Radicand>),
}

/// A constant without a value.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct FreeName {
    pub(super) name: Arc<str>,
    /// The value at which it is drawn and approximated.
    pub(super) stated: BigRational,
}

/// The base of a principal power with a fractional exponent.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Radicand {
    /// How deeply radicals are nested in it, so that a radical sorts after those in its base.
    pub(super) depth: usize,
    /// A base that is not positive has absolute value 1, and its exponent stays in (−½, ½].
    pub(super) is_positive: bool,
    pub(super) base: Constant,
}

impl Generator {
    /// Whether some power of it lies in the field of the generators before it.
    pub(super) fn is_algebraic(&self) -> bool {
        matches!(self, Self::MinusOne | Self::Prime(_) | Self::Radical(_))
    }

    /// Whether its powers may turn by an angle that is no rational multiple of π.
    pub(super) fn is_phase(&self) -> bool {
        match self {
            Self::Radical(radicand) => !radicand.is_positive,
            _ => matches!(self, Self::Exp(_)),
        }
    }

    /// The constant that it is a function of.
    pub(super) fn argument(&self) -> Option<&Constant> {
        match self {
            Self::Exp(inner) | Self::Log(inner) | Self::Angle(inner) => Some(inner),
            Self::Radical(radicand) => Some(&radicand.base),
            _ => None,
        }
    }
}

/// A rational number that is cheap while it is small. Its order is not that of the values.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Exponent {
    Small(i32, i32),
    Large(Arc<BigRational>),
}

impl Exponent {
    pub(super) const ZERO: Self = Self::Small(0, 1);
    pub(super) const HALF: Self = Self::Small(1, 2);
    pub(super) const ONE: Self = Self::Small(1, 1);

    pub(super) fn value(&self) -> BigRational {
        match self {
            Self::Small(above, below) => BigRational::new_raw((*above).into(), (*below).into()),
            Self::Large(value) => (**value).clone(),
        }
    }

    fn plus(&self, other: &Self) -> Self {
        if let (&Self::Small(a, b), &Self::Small(c, d)) = (self, other) {
            let [a, b, c, d] = [a, b, c, d].map(i64::from);
            let (above, below) = (a * d + c * b, b * d);
            let common = if below == 1 { 1 } else { above.gcd(&below) };
            if let (Ok(above), Ok(below)) =
                ((above / common).try_into(), (below / common).try_into())
            {
                return Self::Small(above, below);
            }
        }
        (self.value() + other.value()).into()
    }

    fn is_at_least_one(&self) -> bool {
        match self {
            Self::Small(above, below) => above >= below,
            Self::Large(value) => value.numer() >= value.denom(),
        }
    }
}

impl From<BigRational> for Exponent {
    fn from(value: BigRational) -> Self {
        match (value.numer().to_i32(), value.denom().to_i32()) {
            (Some(above), Some(below)) => Self::Small(above, below),
            _ => Self::Large(Arc::new(value)),
        }
    }
}

/// Generators in rising order, each with an exponent other than 0. The default is 1.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Monomial(pub(super) Vec<(Generator, Exponent)>);

impl Monomial {
    /// The exponent of −1 or of a prime must lie in [0, 1).
    pub(super) fn power(generator: Generator, exponent: Exponent) -> Self {
        Self(if exponent == Exponent::ZERO { Vec::new() } else { vec![(generator, exponent)] })
    }

    pub(super) fn is_one(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn generators(&self) -> impl Iterator<Item = &Generator> {
        self.0.iter().map(|(generator, _)| generator)
    }

    pub(super) fn exponent(&self, generator: &Generator) -> &Exponent {
        self.0.iter().find(|(g, _)| g == generator).map_or(&Exponent::ZERO, |(_, power)| power)
    }

    /// The powers of the generators that are `wanted`.
    pub(super) fn only(&self, wanted: &dyn Fn(&Generator) -> bool) -> Self {
        Self(self.0.iter().filter(|(generator, _)| wanted(generator)).cloned().collect())
    }

    /// The reciprocal of a monomial without algebraic generators.
    pub(super) fn recip(&self) -> Self {
        Self(self.0.iter().map(|(g, power)| (g.clone(), (-power.value()).into())).collect())
    }

    /// The product. Whole powers of −1 and of primes go into the `coefficient`.
    pub(super) fn times(&self, other: &Self, coefficient: &mut BigInt) -> Self {
        let mut product = Vec::with_capacity(self.0.len() + other.0.len());
        let (mut left, mut right) = (&self.0[..], &other.0[..]);
        while let (Some((first, a)), Some((second, b))) = (left.first(), right.first()) {
            let order = first.cmp(second);
            let (generator, mut exponent) = match order {
                Ordering::Less => (first, a.clone()),
                Ordering::Greater => (second, b.clone()),
                Ordering::Equal => (first, a.plus(b)),
            };
            if matches!(generator, Generator::MinusOne | Generator::Prime(_))
                && exponent.is_at_least_one()
            {
                exponent = exponent.plus(&Exponent::Small(-1, 1));
                match generator {
                    Generator::Prime(prime) => *coefficient *= &**prime,
                    _ => *coefficient = -std::mem::take(coefficient),
                }
            }
            if exponent != Exponent::ZERO {
                product.push((generator.clone(), exponent));
            }
            left = &left[usize::from(order.is_le())..];
            right = &right[usize::from(order.is_ge())..];
        }
        product.extend(left.iter().chain(right).cloned());
        Self(product)
    }

    /// A radical whose exponent has left its range, and the whole power to take out of it.
    pub(super) fn overflow(&self) -> Option<(&Arc<Radicand>, BigInt)> {
        let mut radicals = self.0.iter().rev().map_while(|(generator, power)| match generator {
            Generator::Radical(radicand) => Some((radicand, power.value())),
            _ => None,
        });
        radicals.find_map(|(radicand, power)| {
            let whole = match radicand.is_positive {
                true => power.floor(),
                false => (power - Exponent::HALF.value()).ceil(),
            };
            (!whole.is_zero()).then(|| (radicand, whole.to_integer()))
        })
    }
}
