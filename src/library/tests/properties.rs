//! Printed curves read back, and no text breaks the reader of libraries.

use num_bigint::BigInt;
use proptest::prelude::*;
use proptest::sample::select;

use super::{REFUSALS, SPELLINGS, entries, seeded};
use crate::algebra::{RatFun, ZPoly};
use crate::curve::RationalCurve;
use crate::formula::read_curve;
use crate::formula::tests::{assert_is_plain_text, mutated};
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

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_printed_curve_reads_back(curve in curve()) {
        for style in [Style::ASCII, Style::UNICODE, Style::LATEX] {
            let text = curve.to_exprs().map(|formula| style.expr(&formula)).join(", ");
            let read = read_curve(&text).map_err(|error| TestCaseError::fail(error.render()))?.curve;
            prop_assert_eq!(read.to_exprs().map(|e| e.to_string()), curve.to_exprs().map(|e| e.to_string()), "{}", text);
        }
    }
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn mutated_libraries_are_read_or_refused(
        text in mutated(SPELLINGS.lines().chain(REFUSALS.lines()).map(|line| format!("curves:\n{line}\n")).collect()),
    ) {
        let read = |entries: Vec<crate::library::Entry>| entries.iter().try_for_each(|entry| entry.read_any().map(drop));
        entries(text).and_then(read).err().iter().for_each(assert_is_plain_text);
    }
}
