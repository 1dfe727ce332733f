//! Choosing the shortest form of a real constant, in the terms that it was given in.

use std::collections::BTreeSet;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;

use super::Constant;
use super::monomial::{Exponent, Generator, Monomial};
use super::real_terms::{argument, fraction};
use super::sum::Sum;
use super::zero::simple_fraction_near;
use crate::algebra::{Expr, FIRST_BITS, Number, Surd};

/// Quotients are worked out in number fields up to this degree. In larger ones they only grow.
const MOST_DIVIDED_DEGREE: usize = 8;

impl Constant {
    /// The formula of a real constant.
    pub(crate) fn to_expr(&self) -> Expr {
        let value = self.simplified();
        if value.den.as_integer().is_some() {
            return fraction(&value.num, &value.den);
        }
        // A denominator with phases is real only up to a factor.
        let [above, below] = Self::shortest_multiple(&[value.num, value.den].map(Self::from));
        let factor = Self::realising(&below);
        let [above, below] = [above, below].map(|part| &part * &factor);
        fraction(&above.num.times(&below.den), &below.num.times(&above.den))
    }

    /// The formula of a real angle times a `factor`. The multiple of π in the angle is brought into
    /// [0, 2π), and a phase keeps its decimal point.
    pub(crate) fn to_angle_expr(&self, factor: &BigRational) -> Expr {
        let half_turns = self.coefficient_of(&Self::pi());
        let rest = self - &(&Self::pi() * &half_turns.clone().into());
        let whole_turns = (&half_turns / BigInt::from(2)).floor() * BigInt::from(2);
        argument(&(&rest * &factor.clone().into()), &((half_turns - whole_turns) * factor))
    }

    pub(super) fn coefficient_of(&self, term: &Self) -> BigRational {
        self.terms().find(|(_, rest)| rest == term).map(|(own, _)| own).unwrap_or_default()
    }

    /// A real constant as it is reported.
    pub(crate) fn to_number(&self) -> Number {
        let value = self.simplified();
        let root = |(coefficient, rest): (BigRational, Self)| {
            let is_root =
                rest.all_generators().iter().all(|own| matches!(own, Generator::Prime(_)));
            Some(
                Surd::sqrt(&is_root.then(|| &rest * &rest)?.as_plain_rational()?)
                    .scale(&coefficient),
            )
        };
        let surd = value.terms().map(root).try_fold(Surd::default(), |sum, own| Some(&sum + &own?));
        surd.map_or_else(
            || Number::enclosed(value.to_expr(), move |bits| Some(value.disc(bits)?.real)),
            Number::from,
        )
    }

    /// A real quotient as it is reported. It is not worked out where that would make it longer.
    pub(crate) fn number_over(&self, below: &Self) -> Number {
        if self.is_zero() {
            return Number::default();
        }
        let parts = [self.clone(), below.clone()];
        let enclose =
            move |bits| Some((&parts[0].disc(bits)? * &parts[1].disc(bits)?.recip()?).real);
        let is_value = |guess: &Self| self.equals(&(below * guess));
        if let Some(value) =
            enclose(FIRST_BITS).and_then(|ball| closed_form(&ball.midpoint(), is_value))
        {
            return value.to_number();
        }
        let has_radical =
            below.num.generators().iter().any(|own| matches!(own, Generator::Radical(_)));
        let is_short =
            below.is_algebraic() && below.field_degree() <= MOST_DIVIDED_DEGREE && !has_radical;
        if below.size() == 1 || is_short || below.num.last_algebraic().is_none() {
            return self.over(below).expect("the divisor is not 0").to_number();
        }
        let [above, below] = Self::shortest_multiple(&[self.clone(), below.clone()]);
        let factor = Self::realising(&below);
        let [above, below] = [above, below].map(|part| &part * &factor);
        Number::enclosed(
            fraction(&above.num.times(&below.den), &below.num.times(&above.den)),
            enclose,
        )
    }

    /// A multiple of the `values` that is cleared, and has no square root where a root less would do:
    /// x·√r : r is x : √r.
    pub(crate) fn shortest_multiple<const COUNT: usize>(values: &[Self; COUNT]) -> [Self; COUNT] {
        let generators: BTreeSet<_> = values.iter().flat_map(|own| own.num.generators()).collect();
        let is_root =
            |own: &&Generator| matches!(own, Generator::Radical(radicand) if radicand.is_positive);
        let size = |all: &Vec<Self>| all.iter().map(Self::size).sum::<usize>();
        let shortest =
            generators.into_iter().filter(is_root).fold(Self::cleared(values), |known, root| {
                let root = Self::power_of(root, &Exponent::HALF.value());
                let other = Self::cleared(&Vec::from_iter(known.iter().map(|own| own * &root)));
                if size(&other) < size(&known) { other } else { known }
            });
        std::array::from_fn(|index| shortest[index].clone())
    }

    /// A short factor that makes a constant other than 0 real.
    pub(crate) fn realising(value: &Self) -> Self {
        let conjugate = value.conjugate();
        if conjugate.equals(value) {
            return Self::integer(1);
        }
        let term = |term: &(Monomial, BigInt)| Self::from(Sum::from_iter([term.clone()]));
        let own = term(&value.num.terms()[0]);
        // If the conjugate is the value times a monomial, the root of that monomial serves.
        let ends = conjugate
            .num
            .terms()
            .iter()
            .filter(|other| other.1.abs() == own.num.terms()[0].1.abs());
        let mut ratios = ends.take(8).filter_map(|other| term(other).over(&own));
        let ratio = ratios.find(|ratio| ratio.size() == 1 && conjugate.equals(&(value * ratio)));
        ratio.map_or(conjugate, |ratio| ratio.root(2))
    }

    /// The same real value as a rational number or the root of one, if it is that in disguise.
    pub(crate) fn simplified(&self) -> Self {
        let is_plain = self.num.has_independent_terms() && self.den.as_integer().is_some();
        let guess = || closed_form(&self.disc(FIRST_BITS)?.real.midpoint(), |own| self.equals(own));
        (!is_plain).then(guess).flatten().unwrap_or_else(|| self.clone())
    }
}

/// The rational number, or signed root of one, that `value` suggests and `is_value` confirms.
fn closed_form(value: &BigRational, is_value: impl Fn(&Constant) -> bool) -> Option<Constant> {
    let square = BigRational::new_raw(value.numer().pow(2), value.denom().pow(2));
    let size = match simple_fraction_near(value) {
        Some(rational) => rational.abs().into(),
        None => Constant::from(simple_fraction_near(&square)?).root(2),
    };
    Some(if value.is_negative() { -&size } else { size }).filter(is_value)
}
