//! Images of a constant under a map of its generators: its conjugate, and its value where the free
//! names have their stated values.

use std::cell::Cell;
use std::sync::Arc;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::Constant;
use super::monomial::{Generator, Monomial};
use super::sum::Sum;
use crate::algebra::sorted;

impl Constant {
    /// The image under a homomorphism, unless the denominator goes to 0. `image` maps a power of a
    /// generator, and gives `None` for one that stays as it is.
    fn mapped(&self, image: &dyn Fn(&Generator, BigRational) -> Option<Self>) -> Option<Self> {
        let map = |sum: &Sum| -> Self {
            let mut known = Vec::new();
            let terms = sum.terms().iter().map(|(monomial, coefficient)| {
                let (mut kept, mut factors) = (Vec::new(), Vec::new());
                for power in &monomial.0 {
                    match sorted::entry(&mut known, power, || image(&power.0, power.1.value())) {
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
            Generator::Radical(x) if !x.is_positive => Some(Self::power_of(generator, &-power)),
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

    /// Its free names, each with its stated value.
    pub(crate) fn free_values(&self) -> impl Iterator<Item = (Arc<str>, BigRational)> {
        self.all_generators().into_iter().filter_map(|generator| match generator {
            Generator::Free(free) => Some((Arc::clone(&free.name), free.stated.clone())),
            _ => None,
        })
    }

    pub(super) fn has_free_names(&self) -> bool {
        self.free_values().next().is_some()
    }

    /// Its value where each free name has its stated one, unless it has none there.
    pub(crate) fn at_stated_values(&self) -> Option<Self> {
        let is_defined = Cell::new(true);
        let image = |generator: &Generator, power: BigRational| {
            let argument = match generator {
                Generator::Free(free) => Some(free.stated.clone().into()),
                _ => generator.argument().filter(|x| x.has_free_names())?.at_stated_values(),
            };
            let value = argument.and_then(|argument| power_at(generator, &argument, power));
            is_defined.set(is_defined.get() && value.is_some());
            value
        };
        self.mapped(&image).filter(|_| is_defined.get())
    }
}

/// The power of a generator whose name or argument takes a `value`, unless it is undefined there.
fn power_at(generator: &Generator, value: &Constant, power: BigRational) -> Option<Constant> {
    if value.is_zero() && !(power.is_positive() && generator.is_algebraic()) {
        return None;
    }
    let base = match generator {
        Generator::Exp(_) => return Some((value * &power.into()).exp_unchecked()),
        Generator::Log(_) => value.log(),
        Generator::Angle(_) => value.argument(),
        _ => return Some(value.principal_power(&power)),
    };
    (power.is_positive() || !base.is_zero()).then(|| base.whole_power(power.numer()))
}
