//! Writing a real constant in the terms that it was given in.
//!
//! A real sum is the sum of the real parts of its terms, and each of those is a real monomial times
//! a cosine or a sine.

use std::collections::{BTreeMap, BTreeSet};

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::Constant;
use super::cancellation::common_monomial;
use super::monomial::{Exponent, Generator, Monomial};
use super::sum::Sum;
use super::zero::{FIRST_BITS, simple_fraction_near};
use crate::algebra::{Expr, Function, Number, Surd, Symbol, gcd, ratio};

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

    fn coefficient_of(&self, term: &Self) -> BigRational {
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

impl Sum {
    /// The formula of its real part.
    pub(super) fn to_expr(&self) -> Expr {
        fraction(self, &BigInt::one().into())
    }
}

/// The formula of a quotient of two real sums.
fn fraction(above: &Sum, below: &Sum) -> Expr {
    let mut lowest = common_monomial([above, below]).only(|own| !matches!(own, Generator::Exp(_)));
    lowest = lowest.recip();
    let [above, below] =
        [above, below].map(|sum| RealSum::shortest(&sum.times(&lowest.clone().into())));
    let (up, down) = (below.denominator.clone(), above.denominator.clone());
    let scaled =
        |sum: &RealSum, factor: &BigInt| sum.terms.values().map(|own| own * factor).collect();
    let [mut top, mut bottom]: [Vec<BigInt>; 2] = [scaled(&above, &up), scaled(&below, &down)];
    let mut common = top.iter().chain(&bottom).fold(BigInt::zero(), |all, own| gcd(&all, own));
    if bottom.iter().all(Signed::is_negative) {
        common = -common;
    }
    top.iter_mut().chain(&mut bottom).for_each(|own| *own /= &common);
    above.written(&top).over(below.written(&bottom))
}

/// The factors of a real term, apart from its coefficient.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct RealTerm {
    wave: Option<Wave>,
    /// The argument of a real exponential.
    growth: Constant,
    monomial: Monomial,
}

/// The cosine or sine of `angle + π·half_turns`.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Wave {
    angle: Constant,
    half_turns: BigRational,
    is_sine: bool,
}

struct RealSum {
    terms: BTreeMap<RealTerm, BigInt>,
    denominator: BigInt,
}

impl RealSum {
    fn shortest(sum: &Sum) -> Self {
        let (own, reduced) = (Self::of(sum), sum.modulo_roots_of_unity());
        let other = (own.terms.len() > 1 && reduced != *sum).then(|| Self::of(&reduced));
        other.filter(|other| other.terms.len() < own.terms.len()).unwrap_or(own)
    }

    fn of(sum: &Sum) -> Self {
        // Multiples of 15° have square roots as their sines and cosines.
        let parts = sum.components(|own| *own != Generator::MinusOne).into_iter();
        let value: Constant = parts
            .map(|(turn, part)| {
                match part.terms().iter().any(|term| term.0.0.iter().any(|own| own.0.is_phase())) {
                    true => part.times(&turn.into()).into(),
                    false => {
                        &Constant::unit_root(&turn.exponent(&Generator::MinusOne).value())
                            * &part.into()
                    }
                }
            })
            .sum();
        let mut terms = BTreeMap::<_, BigInt>::new();
        for (monomial, coefficient) in value.num.terms() {
            if let Some((sign, term)) = RealTerm::real_part_of(monomial) {
                *terms.entry(term).or_default() += coefficient * sign;
            }
        }
        terms.retain(|_, coefficient| !coefficient.is_zero());
        Self { terms, denominator: value.den.as_integer().cloned().unwrap_or_else(BigInt::one) }
    }

    fn written(&self, coefficients: &[BigInt]) -> Expr {
        let terms = self.terms.keys().zip(coefficients);
        let mut terms: Vec<_> = terms.map(|(term, own)| Expr::term(own, term.factors())).collect();
        if let Some(positive) = terms.iter().position(|term| !matches!(term, Expr::Neg(_))) {
            terms[..=positive].rotate_right(1);
        }
        Expr::sum(terms)
    }
}

impl RealTerm {
    /// The real part as a sign and a term, unless it is 0.
    fn real_part_of(whole: &Monomial) -> Option<(i8, Self)> {
        let (mut exponent, mut angle, mut monomial) =
            (Constant::default(), Constant::default(), Vec::new());
        for (generator, power) in &whole.0 {
            let factor = || Constant::from(power.value());
            match generator {
                Generator::MinusOne => {}
                Generator::Exp(argument) => exponent = &exponent + &(&**argument * &factor()),
                Generator::Radical(own) if !own.is_positive => {
                    angle = &angle + &(&own.base.argument_by(Constant::angle_of) * &factor());
                }
                _ => monomial.push((generator.clone(), power.clone())),
            }
        }
        let angle = &angle + &exponent.imaginary();
        let multiple = angle.coefficient_of(&Constant::pi());
        let angle = &angle - &(&Constant::pi() * &multiple.clone().into());
        let (sign, wave) =
            Wave::cosine(angle, multiple + whole.exponent(&Generator::MinusOne).value())?;
        Some((sign, Self { wave, growth: exponent.real(), monomial: Monomial(monomial) }))
    }

    fn factors(&self) -> Vec<Expr> {
        let (mut radicands, mut factors) = (BTreeMap::<BigInt, BigInt>::new(), Vec::new());
        for (generator, power) in &self.monomial.0 {
            let (power, index) = power.value().into_raw();
            let base = match generator {
                Generator::Prime(prime) => {
                    *radicands.entry(index).or_insert_with(BigInt::one) *=
                        prime.pow(small(&power) as u32);
                    continue;
                }
                Generator::Free(free) => Expr::name(&free.name),
                Generator::Log(argument) => Expr::call(Function::Log, argument.to_expr()),
                Generator::Angle(point) => Expr::call(
                    Function::Atan,
                    point.imaginary().number_over(&point.real()).to_expr(),
                ),
                Generator::Radical(radicand) => radicand.base.to_expr(),
                _ => Expr::Symbol(Symbol::Pi),
            };
            let power =
                if power.is_one() { base } else { Expr::Power(Box::new(base), small(&power)) };
            factors.push(root(power, &index));
        }
        let roots = radicands.iter().map(|(index, radicand)| root(Expr::integer(radicand), index));
        let growth = match self.growth.as_plain_rational() {
            Some(value) if value.is_zero() => None,
            Some(value) if value.is_one() => Some(Expr::Symbol(Symbol::E)),
            _ => Some(Expr::call(Function::Exp, argument(&self.growth, &BigRational::zero()))),
        };
        let wave = self.wave.iter().map(|Wave { angle, half_turns, is_sine }| {
            Expr::call(
                if *is_sine { Function::Sin } else { Function::Cos },
                argument(angle, half_turns),
            )
        });
        roots.chain(factors).chain(growth).chain(wave).collect()
    }
}

impl Wave {
    /// `cos(angle + π·half_turns)` as a sign times 1 or a wave of a small shift, unless it is 0.
    fn cosine(mut angle: Constant, mut half_turns: BigRational) -> Option<(i8, Option<Self>)> {
        if angle.num.terms().last().is_some_and(|(_, coefficient)| coefficient.is_negative()) {
            (angle, half_turns) = (-&angle, -half_turns);
        }
        let half = ratio(1.into(), 2.into());
        let quarters = (&half_turns / &half - &half).ceil();
        half_turns -= &quarters * &half;
        let quadrant = small(&quarters.numer().mod_floor(&4.into()));
        let (mut sign, mut is_sine) = ([1, -1, -1, 1][quadrant], quadrant % 2 == 1);
        if angle.is_plain_zero() {
            if half_turns.is_zero() {
                return (!is_sine).then_some((sign, None));
            }
            if is_sine && half_turns.is_negative() {
                sign = -sign;
            }
            half_turns = half_turns.abs();
            if (&half - &half_turns).denom() < half_turns.denom() {
                (half_turns, is_sine) = (half - half_turns, !is_sine);
            }
        }
        Some((sign, Some(Self { angle, half_turns, is_sine })))
    }
}

/// `value + π·half_turns`. A phase is most often typed with a decimal point, so it keeps that.
fn argument(value: &Constant, half_turns: &BigRational) -> Expr {
    let number = value.coefficient_of(&Constant::integer(1));
    let others = [value - &number.clone().into(), &Constant::pi() * &half_turns.clone().into()];
    let [rest, turns] = others.map(|part| (!part.is_plain_zero()).then(|| part.to_expr()));
    let number = (!number.is_zero()).then(|| Expr::decimal(&number));
    Expr::sum([rest, number, turns].into_iter().flatten().flat_map(|part| match part {
        Expr::Sum(terms) => terms,
        term => vec![term],
    }))
}

fn root(base: Expr, index: &BigInt) -> Expr {
    match small(index) {
        1 => base,
        2 => Expr::call(Function::Sqrt, base),
        index => Expr::Root(Box::new(base), index),
    }
}

fn small(value: &BigInt) -> usize {
    value.to_usize().expect("the limits bound an exponent, and a fraction has none below 0")
}
