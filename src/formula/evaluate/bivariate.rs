//! Polynomials in t and s with rational coefficients, for the `factors` command.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::rational::Rational;
use crate::algebra::{BiPoly, checkpoint, gcd, ratio};
use crate::diagnostic::{Fault, Span, quoted};
use crate::formula::digits;
use crate::formula::limits;
use crate::formula::term::{Model, Op, Term};

/// The most products of words that one product or power may take, which is some seconds' work.
const WORK: u64 = 1 << 27;
/// The most that the coefficients of a product or a power may take.
const BYTES: u64 = 64 << 20;

/// The model's one coordinate, with its denominators cleared.
pub(in crate::formula) fn bivariate(model: &Model) -> Result<BiPoly, Fault> {
    let mut helpers = vec![SparsePoly::default(); model.helpers.len()];
    for (index, term) in model.needed(&model.coordinates) {
        helpers[index] = value(term, &helpers)?;
    }
    let terms = value(&model.coordinates[0], &helpers)?.terms;
    Ok(BiPoly::from_terms(terms.into_iter().map(|([i, j], coefficient)| (i, j, coefficient))))
}

fn value(term: &Term, helpers: &[SparsePoly]) -> Result<SparsePoly, Fault> {
    checkpoint();
    let span = term.span;
    match &term.op {
        Op::Number(text) => Ok(SparsePoly::monomial(digits::decimal(text, span)?, [0, 0])),
        Op::Parameter(name) | Op::Constant(name) => match &**name {
            "t" => Ok(SparsePoly::monomial(BigRational::one(), [1, 0])),
            "s" => Ok(SparsePoly::monomial(BigRational::one(), [0, 1])),
            _ => Err(Fault::new(
                span,
                format!("{} is neither t nor s", quoted(name)),
                "write the polynomial in t and s, with `^` for powers",
            )),
        },
        Op::Helper(index) => Ok(helpers[*index].clone()),
        Op::Sum(terms) => terms.iter().try_fold(SparsePoly::default(), |sum, (negates, term)| {
            sum.plus(value(term, helpers)?, *negates, span)
        }),
        Op::Product(factors) => factors.iter().try_fold(
            SparsePoly::monomial(BigRational::one(), [0, 0]),
            |all, (divides, term)| {
                let factor = value(term, helpers)?;
                all.times(&if *divides { factor.recip(term.span)? } else { factor }, span)
            },
        ),
        Op::Power(base, exponent) => {
            let power = value(exponent, helpers)?
                .as_number()
                .filter(BigRational::is_integer)
                .ok_or_else(|| not_polynomial(exponent.span))?;
            let base = value(base, helpers)?;
            if power.is_negative() { base.recip(span)? } else { base }
                .power(&power.numer().abs(), span)
        }
        _ => Err(not_polynomial(span)),
    }
}

fn not_polynomial(span: Span) -> Fault {
    Fault::new(
        span,
        "this is not part of a polynomial in t and s",
        "use rational numbers, sums, products and whole powers",
    )
}

/// Integer coefficients other than 0 by their powers of t and s, over one denominator.
#[derive(Clone)]
struct SparsePoly {
    terms: BTreeMap<[usize; 2], BigInt>,
    den: BigInt,
}

impl Default for SparsePoly {
    fn default() -> Self {
        Self { terms: BTreeMap::new(), den: BigInt::one() }
    }
}

impl SparsePoly {
    fn monomial(coefficient: BigRational, powers: [usize; 2]) -> Self {
        let (num, den) = coefficient.into_raw();
        Self { terms: (!num.is_zero()).then_some((powers, num)).into_iter().collect(), den }
    }

    fn as_number(&self) -> Option<BigRational> {
        let constant = self.terms.get(&[0, 0]).cloned().unwrap_or_default();
        (self.degrees() == [0, 0]).then(|| ratio(constant, self.den.clone()))
    }

    fn degrees(&self) -> [usize; 2] {
        [0, 1].map(|side| self.terms.keys().map(|powers| powers[side]).max().unwrap_or(0))
    }

    fn bits(&self) -> u64 {
        self.terms.values().map(BigInt::bits).fold(self.den.bits(), u64::max)
    }

    fn add_term(&mut self, powers: [usize; 2], coefficient: BigInt) {
        let sum = self.terms.entry(powers).or_default();
        *sum += coefficient;
        if sum.is_zero() {
            self.terms.remove(&powers);
        }
    }

    fn plus(mut self, other: Self, negates: bool, span: Span) -> Result<Self, Fault> {
        let common = gcd(&self.den, &other.den);
        let (missing, factor) =
            (other.den / &common, &self.den / common * if negates { -1 } else { 1 });
        if !missing.is_one() {
            self.terms.values_mut().for_each(|coefficient| *coefficient *= &missing);
            self.den *= missing;
            limits::check_bits(self.bits(), span)?;
        }
        other
            .terms
            .into_iter()
            .for_each(|(powers, coefficient)| self.add_term(powers, coefficient * &factor));
        Ok(self)
    }

    fn recip(&self, span: Span) -> Result<Self, Fault> {
        match self.as_number() {
            Some(number) if number.is_zero() => {
                Err(Fault::new(span, "division by zero", "correct the divisor"))
            }
            Some(number) => Ok(Self::monomial(number.recip(), [0, 0])),
            None => Err(not_polynomial(span)),
        }
    }

    fn times(&self, other: &Self, span: Span) -> Result<Self, Fault> {
        let degrees = [0, 1].map(|side| self.degrees()[side] + other.degrees()[side]);
        let pairs = (self.terms.len() * other.terms.len()) as u64;
        check_size(
            degrees,
            self.bits() + other.bits(),
            pairs,
            pairs * words(self.bits()) * words(other.bits()),
            span,
        )?;
        let mut product = Self { terms: BTreeMap::new(), den: &self.den * &other.den };
        for ([i, j], a) in &self.terms {
            checkpoint();
            other.terms.iter().for_each(|([k, l], b)| product.add_term([i + k, j + l], a * b));
        }
        Ok(product)
    }

    fn power(&self, exponent: &BigInt, span: Span) -> Result<Self, Fault> {
        let count = exponent.to_usize().unwrap_or(usize::MAX);
        let degrees = self.degrees().map(|degree| degree.saturating_mul(count));
        limits::check_degree(degrees[0].max(degrees[1]), span)?;
        if self.terms.len() <= 1 {
            let coefficient = ratio(self.terms.values().sum(), self.den.clone());
            let power = Rational::Monomial(coefficient, 0)
                .power(exponent.magnitude(), span)?
                .into_function();
            return Ok(Self::monomial(power.as_constant().unwrap_or_default(), degrees));
        }
        let norm: BigInt = self.terms.values().map(Signed::abs).sum();
        let bits = (norm - 1u8).bits().max(self.den.bits()) * count as u64;
        // A binomial's power lies on a line; other powers may fill their rectangle.
        let terms =
            if self.terms.len() == 2 { count + 1 } else { (degrees[0] + 1) * (degrees[1] + 1) }
                as u64;
        check_size(
            degrees,
            bits,
            terms,
            terms * (count * self.terms.len()) as u64 * words(self.bits()),
            span,
        )?;
        (0..count).try_fold(Self::monomial(BigRational::one(), [0, 0]), |power, _| {
            power.times(self, span)
        })
    }
}

fn words(bits: u64) -> u64 {
    bits / 64 + 1
}

/// Checks estimates of a result, and of the work to reach it.
fn check_size(
    [m, n]: [usize; 2],
    bits: u64,
    terms: u64,
    work: u64,
    span: Span,
) -> Result<(), Fault> {
    limits::check_degree(m.max(n), span)?;
    limits::check_bits(bits.saturating_sub(2), span)?;
    if terms.min(((m + 1) * (n + 1)) as u64) * bits / 8 > BYTES || work > WORK {
        return Err(Fault::new(
            span,
            "expanding this goes past the size limit for a polynomial",
            "use one of lower degree",
        ));
    }
    Ok(())
}
