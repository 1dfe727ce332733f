//! Writing a real sum: it is the sum of the real parts of its terms, and each of those is a real
//! monomial times a cosine or a sine.

use std::collections::BTreeMap;

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::Constant;
use super::cancellation::common_monomial;
use super::monomial::{Generator, Monomial};
use super::sum::Sum;
use crate::algebra::{Expr, Function, Symbol, gcd, ratio, sorted};

/// The formula of a quotient of two real sums.
pub(super) fn fraction(above: &Sum, below: &Sum) -> Expr {
    let lowest =
        common_monomial(&[above, below]).only(&|g| !matches!(g, Generator::Exp(_))).recip();
    let [above, below] =
        [above, below].map(|sum| RealSum::shortest(&sum.times(&lowest.clone().into())));
    let [mut top, mut bottom] = [(&above, &below), (&below, &above)]
        .map(|(sum, other)| Vec::from_iter(sum.terms.values().map(|c| c * &other.denominator)));
    let mut common = top.iter().chain(&bottom).fold(BigInt::zero(), |all, c| gcd(&all, c));
    if bottom.iter().all(Signed::is_negative) {
        common = -common;
    }
    top.iter_mut().chain(&mut bottom).for_each(|c| *c /= &common);
    above.written(&top).over(below.written(&bottom))
}

/// The factors of a real term, apart from its coefficient.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct RealTerm {
    sinusoid: Option<Sinusoid>,
    /// The argument of a real exponential.
    exponent: Constant,
    monomial: Monomial,
}

/// The cosine or sine of `angle + π·half_turns`.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Sinusoid {
    angle: Constant,
    half_turns: BigRational,
    is_sine: bool,
}

/// Real terms with their coefficients, over one denominator.
struct RealSum {
    terms: BTreeMap<RealTerm, BigInt>,
    denominator: BigInt,
}

impl RealSum {
    /// The real part of a sum, reduced modulo its cyclotomic polynomial if that saves terms.
    fn shortest(sum: &Sum) -> Self {
        let (plain, reduced) = (Self::of(sum), sum.modulo_roots_of_unity());
        let other = (plain.terms.len() > 1 && reduced != *sum).then(|| Self::of(&reduced));
        other.filter(|other| other.terms.len() < plain.terms.len()).unwrap_or(plain)
    }

    fn of(sum: &Sum) -> Self {
        // Multiples of 15° have square roots as their sines and cosines.
        let parts = sum.components(&|g| *g != Generator::MinusOne).into_iter();
        let with_roots = |(turn, part): (Monomial, Sum)| {
            if part.generators().into_iter().any(Generator::is_phase) {
                return Constant::from(part.times(&turn.into()));
            }
            &Constant::unit_root(&turn.exponent(&Generator::MinusOne).value()) * &part.into()
        };
        let value: Constant = parts.map(with_roots).sum();
        let mut terms = BTreeMap::<_, BigInt>::new();
        for (monomial, coefficient) in value.num.terms() {
            if let Some((sign, term)) = RealTerm::real_part_of(monomial) {
                *terms.entry(term).or_default() += coefficient * sign;
            }
        }
        terms.retain(|_, coefficient| !coefficient.is_zero());
        Self { terms, denominator: value.den.as_integer().cloned().unwrap_or_else(BigInt::one) }
    }

    /// The formula of its terms with other `coefficients`.
    fn written(&self, coefficients: &[BigInt]) -> Expr {
        // A radical may be long, so it is written once, beside the sum of what it multiplies.
        let is_radical = |g: &Generator| matches!(g, Generator::Radical(_));
        let mut groups = Vec::<(Monomial, Vec<(&BigInt, Vec<Expr>)>)>::new();
        for (term, coefficient) in self.terms.keys().zip(coefficients) {
            let monomial = term.monomial.only(&|g| !is_radical(g));
            let rest = RealTerm { monomial, ..term.clone() }.factors();
            let radicals = term.monomial.only(&is_radical);
            sorted::entry(&mut groups, radicals, Vec::new).push((coefficient, rest));
        }
        let terms = groups.into_iter().flat_map(|(monomial, parts)| {
            let radicals =
                RealTerm { sinusoid: None, exponent: Constant::default(), monomial }.factors();
            let with = |factors: &[Expr]| -> Vec<_> {
                parts.iter().map(|(c, rest)| Expr::term(c, [rest, factors].concat())).collect()
            };
            if parts.len() == 1 || radicals.is_empty() {
                return with(&radicals);
            }
            let sum = Expr::sum_with_positive_first(with(&[]));
            vec![Expr::Product([vec![sum], radicals].concat())]
        });
        Expr::sum_with_positive_first(terms.collect())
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
                Generator::Radical(x) if !x.is_positive => {
                    angle = &angle + &(&x.base.argument_by(Constant::angle_of) * &factor());
                }
                _ => monomial.push((generator.clone(), power.clone())),
            }
        }
        let angle = &angle + &exponent.imaginary();
        let multiple = angle.coefficient_of(&Constant::pi());
        let angle = &angle - &(&Constant::pi() * &multiple.clone().into());
        let (sign, sinusoid) =
            Sinusoid::cosine(angle, multiple + whole.exponent(&Generator::MinusOne).value())?;
        Some((sign, Self { sinusoid, exponent: exponent.real(), monomial: Monomial(monomial) }))
    }

    fn factors(&self) -> Vec<Expr> {
        let (mut radicands, mut factors) = (Vec::new(), Vec::new());
        for (generator, power) in &self.monomial.0 {
            let (power, index) = power.value().into_raw();
            let base = match generator {
                Generator::Prime(prime)
                    if !power.is_one() && prime.bits() * small(&power) as u64 > 10 =>
                {
                    let exponent = Expr::integer(&power).over(Expr::integer(&index));
                    factors.push(Expr::Raised(Box::new(Expr::integer(prime)), Box::new(exponent)));
                    continue;
                }
                Generator::Prime(prime) => {
                    *sorted::entry(&mut radicands, index, BigInt::one) *=
                        prime.pow(small(&power) as u32);
                    continue;
                }
                Generator::Free(free) => Expr::name(&free.name),
                Generator::Log(argument) => Expr::call(Function::Log, argument.to_expr()),
                Generator::Angle(point) => {
                    let tangent = point.imaginary().number_over(&point.real());
                    Expr::call(Function::Atan, tangent.to_expr())
                }
                Generator::Radical(radicand) => radicand.base.to_expr(),
                _ => Expr::Symbol(Symbol::Pi),
            };
            let power =
                if power.is_one() { base } else { Expr::Power(Box::new(base), small(&power)) };
            factors.push(root(power, &index));
        }
        let roots = radicands.iter().map(|(index, radicand)| root(Expr::integer(radicand), index));
        let exponential = match self.exponent.as_plain_rational() {
            Some(value) if value.is_zero() => None,
            Some(value) if value.is_one() => Some(Expr::Symbol(Symbol::E)),
            _ => Some(Expr::call(Function::Exp, argument(&self.exponent, &BigRational::zero()))),
        };
        let sinusoid = self.sinusoid.iter().map(|Sinusoid { angle, half_turns, is_sine }| {
            let function = if *is_sine { Function::Sin } else { Function::Cos };
            Expr::call(function, argument(angle, half_turns))
        });
        roots.chain(factors).chain(exponential).chain(sinusoid).collect()
    }
}

impl Sinusoid {
    /// `cos(angle + π·half_turns)` as ±1 or ± a sinusoid with a small shift, unless it is 0.
    fn cosine(mut angle: Constant, mut half_turns: BigRational) -> Option<(i8, Option<Self>)> {
        // Of an angle and its negative exactly one is taken, so that like terms meet.
        let is_negated = match angle.num.generators().into_iter().any(Generator::is_phase) {
            true => angle.sign() == Sign::Minus,
            false => angle.num.terms().last().is_some_and(|(_, c)| c.is_negative()),
        };
        if is_negated {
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
pub(super) fn argument(value: &Constant, half_turns: &BigRational) -> Expr {
    let number = value.coefficient_of(&Constant::integer(1));
    let others = [value - &number.clone().into(), &Constant::pi() * &half_turns.clone().into()];
    let [rest, turns] = others.map(|part| (!part.is_plain_zero()).then(|| part.to_expr()));
    let number = (!number.is_zero()).then(|| Expr::decimal(&number));
    Expr::sum([rest, number, turns].into_iter().flatten().flat_map(Expr::into_terms))
}

fn root(base: Expr, index: &BigInt) -> Expr {
    match small(index) {
        1 => base,
        2 => base.sqrt(),
        index => Expr::Root(Box::new(base), index),
    }
}

fn small(value: &BigInt) -> usize {
    value.to_usize().expect("the limits bound an exponent, and a fraction has none below 0")
}
