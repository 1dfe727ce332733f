//! From a [`Model`] to an exact curve, within the limits.

mod bivariate;
mod constants;
mod evaluator;
mod failure;
mod power;
mod rational;
mod sum;
mod value;
mod waves;

use std::collections::{BTreeMap, BTreeSet};

use num_rational::BigRational;

use super::term::{Model, Op, Term};
use super::token::Name;
use super::{Reading, approximate};
use crate::algebra::{Constant, FieldLimit, decided, quotient_f64, ratio};
use crate::curve::Piece;
use crate::diagnostic::{Fault, Span};
pub(super) use bivariate::bivariate;
use evaluator::Evaluator;
pub(super) use failure::Failure;
pub(super) use rational::binomials;

const FREE_NAMES: usize = 16;

/// The values of a to z in tenths. Few stand in a simple ratio, and a > b > c and p > q > r.
const TENTHS: [usize; 26] = [
    17, 11, 6, 23, 3, 13, 19, 9, 2, 21, 14, 26, 16, 29, 27, 12, 8, 7, 18, 22, 24, 28, 4, 5, 15, 25,
];

/// The value at which a free name is drawn, in hundredths. It depends on the name alone, so that
/// two curves agree on it. A capital is larger than its small letter.
fn hundredths(name: &str) -> usize {
    let first = name.bytes().next().unwrap_or_default();
    let letter = usize::from(first.to_ascii_lowercase().saturating_sub(b'a')) % TENTHS.len();
    let rest = name.bytes().skip(1).fold(0, |hash, byte| (hash * 7 + usize::from(byte)) % 97);
    10 * TENTHS[letter] + if first.is_ascii_uppercase() { 130 } else { 0 } + rest
}

/// The choices of values for the free names, which are tried until every root and logarithm is
/// real: the usual values, values below 1 and large values, each also in the opposite order.
fn stated_values(model: &Model) -> impl Iterator<Item = BTreeMap<Name, BigRational>> {
    let scales = [(0, 100), (0, 1_000), (1_000, 100)].into_iter();
    scales.flat_map(|scale| [(scale, false), (scale, true)]).map(|((shift, unit), reverses)| {
        let mut taken = BTreeSet::new();
        let value = |(name, _): (&Name, _)| {
            let wanted = if reverses { 600 - hundredths(name) } else { hundredths(name) };
            let unused = (wanted..).find(|&value| taken.insert(value)).unwrap_or(wanted);
            (name.clone(), ratio((unused + shift).into(), unit.into()))
        };
        model.free_names().map(value).collect()
    })
}

pub(super) fn curve(model: &Model) -> Result<Reading, Failure> {
    if let Some((_, span)) = model.free_names().nth(FREE_NAMES) {
        let help = "give some of them values with `--let`";
        return Err(Fault::new(span, FieldLimit::Transcendentals.to_string(), help).into());
    }
    let mut outcome = None;
    for stated in stated_values(model) {
        let read = decided_or_refused(model.coordinates[0].span, || reading(model, &stated));
        if !matches!(read, Err(Failure::OffDomain(_))) {
            return read;
        }
        outcome.get_or_insert(read);
    }
    outcome.expect("there is a choice of values")
}

/// Checks that the model's one formula is a real number.
pub(super) fn check_number(model: &Model) -> Result<(), Fault> {
    let term = &model.coordinates[0];
    Ok(decided_or_refused(term.span, || Evaluator::number(model, &BTreeMap::new(), term))
        .map(drop)?)
}

/// Makes a fault of a question that exact arithmetic cannot settle.
fn decided_or_refused<T>(
    span: Span,
    work: impl FnOnce() -> Result<T, Failure>,
) -> Result<T, Failure> {
    let help = "simplify the constants, or round them to decimals";
    decided(work).map_err(|question| Fault::new(span, question.to_string(), help))?
}

fn reading(model: &Model, stated: &BTreeMap<Name, BigRational>) -> Result<Reading, Failure> {
    let tries_tangent = !model.is_polar && !model.has_imaginary_unit();
    let (curve, scale) = match Evaluator::new(model, stated, tries_tangent).curve() {
        Err(Failure::IrrationalInTangent) => Evaluator::new(model, stated, false).curve(),
        outcome => outcome,
    }?;
    let rounded = |(name, value): (&Name, &BigRational)| {
        (name.clone(), quotient_f64(value.numer(), value.denom()))
    };
    let ends = approximate::ends(model, stated.iter().map(rounded).collect())?;
    let factor = scale.as_ref().map_or(1.0, Constant::approx);
    let range = ends.map(|[a, b]| [a.min(b) * factor, a.max(b) * factor]);
    let mut has_decimals = false;
    model.walk(&model.coordinates, &mut |leaf| {
        has_decimals |= matches!(leaf, Op::Number(digits) if digits.contains(['.', '-']));
    });
    Ok(Reading {
        curve,
        range: range.filter(|[from, to]| from < to && (to - from).is_finite()),
        piece: ends.and_then(|[a, b]| piece(model, stated, scale.as_ref(), a > b)).map(Box::new),
        scale,
        has_decimals,
    })
}

/// The range in θ, unless an end is past the limits of exact arithmetic.
fn piece(
    model: &Model,
    stated: &BTreeMap<Name, BigRational>,
    scale: Option<&Constant>,
    is_reversed: bool,
) -> Option<Piece> {
    let end = |term: &Term| {
        if term.is_infinite() {
            return Some(None);
        }
        let end = decided_or_refused(term.span, || Evaluator::number(model, stated, term)).ok()?;
        Some(Some(scale.map(|scale| scale * &end).unwrap_or(end)))
    };
    let [first, second] = model.range.as_ref()?.each_ref().map(end);
    Some(Piece { ends: if is_reversed { [second?, first?] } else { [first?, second?] } })
}
