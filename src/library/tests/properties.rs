//! Printed curves read back, values agree with floating point, and no text breaks the reader.

use num_bigint::BigInt;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::{NOTATIONS, REFUSALS, REFUSED, SPELLINGS, blocks, entries, outcome, seeded};
use crate::algebra::{RatFun, ZPoly, quotient_f64};
use crate::curve::{RationalCurve, Substitution};
use crate::formula::one_line;
use crate::library::{Diagnostic, read_bivariate, read_curve, understand};
use crate::report::Style;

fn polynomial() -> impl Strategy<Value = ZPoly> {
    let coefficient =
        prop_oneof![(-2..3).prop_map(BigInt::from), any::<i128>().prop_map(BigInt::from)];
    prop::collection::vec(coefficient, 0..5).prop_map(ZPoly::new)
}

fn curve() -> impl Strategy<Value = RationalCurve> {
    let function = (polynomial(), polynomial().prop_filter("a denominator", |den| !den.is_zero()));
    let functions = prop::array::uniform3(function.prop_map(|(num, den)| RatFun::new(num, den)));
    let weights = prop::array::uniform3(select(&[1, 1, 2, 15]).prop_map(BigInt::from));
    (functions, weights).prop_map(|(functions, weights)| RationalCurve::scaled(functions, weights))
}

const THETA: f64 = 0.37;

/// A formula in circular functions of t, and its value at `THETA`.
fn wave() -> impl Strategy<Value = (String, f64)> {
    let leaf = (0..3usize, -4..5, 1..4, -4..5).prop_map(|(which, num, den, quarters)| {
        let angle = THETA * f64::from(num) / f64::from(den)
            + f64::from(quarters) * std::f64::consts::FRAC_PI_2;
        let name = ["sin", "cos", "3/7*cos"][which];
        (
            format!("{name}({num}*t/{den} + {quarters}*pi/2)"),
            [angle.sin(), angle.cos(), angle.cos() * 3.0 / 7.0][which],
        )
    });
    leaf.prop_recursive(3, 8, 2, |inner| {
        (inner.clone(), inner, 0..4).prop_map(|((a, x), (b, y), operation)| match operation {
            0 => (format!("{a} + {b}"), x + y),
            1 => (format!("{a} - ({b})"), x - y),
            2 => (format!("({a})({b})"), x * y),
            _ => (format!("({a})/(2 + ({b})^2)"), x / (2.0 + y * y)),
        })
    })
}

/// One of `texts`, with pieces of it removed and pieces of the others put in.
fn mutated(texts: Vec<String>) -> impl Strategy<Value = String> {
    let pool: Vec<char> = texts.concat().chars().collect();
    let edit = (any::<Index>(), 0..4usize, any::<Index>(), 0..6usize);
    (select(texts), prop::collection::vec(edit, 1..4)).prop_map(move |(text, edits)| {
        let mut chars: Vec<_> = text.chars().collect();
        for (at, removed, from, added) in edits {
            let (at, from) = (at.index(chars.len() + 1), from.index(pool.len() - added));
            chars.splice(
                at..chars.len().min(at + removed),
                pool[from..from + added].iter().copied(),
            );
        }
        chars.into_iter().collect()
    })
}

fn assert_is_plain_text(error: &Diagnostic) {
    assert!(!error.render().chars().any(|c| c.is_control() && c != '\n'));
    assert!(!error.to_string().chars().any(char::is_control));
}

fn assert_is_read_or_refused(text: &str) {
    let (_, reading) = (read_bivariate(text), read_curve(text));
    match &reading {
        Ok(_) => {
            let wanted = outcome(reading.clone());
            assert_eq!(outcome(read_curve(&understand(text).unwrap().to_string())), wanted);
            assert_eq!(outcome(read_curve(&one_line(text))), wanted);
        }
        Err(error) => {
            assert_is_plain_text(error);
            assert!(text.get(error.span().unwrap()).is_some());
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_printed_curve_reads_back(curve in curve()) {
        for style in [Style::ASCII, Style::UNICODE, Style::LATEX] {
            let text = style.coordinates(&curve.clone().into()).join(", ");
            let read = read_curve(&text).map_err(|error| TestCaseError::fail(error.render()))?.curve;
            prop_assert_eq!(read.to_exprs().map(|e| e.to_string()), curve.to_exprs().map(|e| e.to_string()), "{}", text);
        }
    }

    #[test]
    fn the_substituted_curve_has_the_values_of_its_formula((formula, wanted) in wave()) {
        let curve = read_curve(&format!("{formula}, sin(t)")).unwrap().curve;
        let Substitution::Tangent(rate) = curve.substitution() else { panic!("a tangent") };
        let t = (quotient_f64(rate.numer(), rate.denom()) * THETA).tan();
        let t = RatFun::constant(&num_rational::BigRational::from_float(t).unwrap());
        let value = curve.rounded().coordinates()[0].compose(&t);
        prop_assert!((quotient_f64(value.num().lead(), value.den().lead()) - wanted).abs() < 1e-9);
    }
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn mutated_formulas_are_read_or_refused(text in mutated(blocks(NOTATIONS).into_iter().chain(blocks(REFUSED).into_iter().filter(|text| !text.contains("00"))).collect())) {
        assert_is_read_or_refused(&text);
    }

    #[test]
    fn random_text_is_read_or_refused(text in r"[ -~\n²θ−]{0,12}|[txy12 ,=()\[\]^/.:<>'\\-]{0,12}|\PC{0,6}") {
        assert_is_read_or_refused(&text);
    }

    #[test]
    fn mutated_libraries_are_read_or_refused(
        text in mutated(SPELLINGS.lines().chain(REFUSALS.lines()).map(|line| format!("curves:\n{line}\n")).collect()),
    ) {
        let read = |entries: Vec<crate::library::Entry>| entries.iter().try_for_each(|entry| entry.read().map(drop));
        entries(text).and_then(read).err().iter().for_each(assert_is_plain_text);
    }
}
