//! Values agree with floating point, and no text breaks the reader.

use std::f64::consts::{FRAC_PI_2, PI};

use proptest::prelude::*;
use proptest::string::string_regex;

use super::{NOTATIONS, REFUSED, assert_is_plain_text, blocks, mutated, outcome, seeded};
use crate::algebra::{RatFun, quotient_f64};
use crate::curve::Substitution;
use crate::formula::{one_line, read_bivariate, read_curve, understand};

const THETA: f64 = 0.37;

/// A formula in circular functions of t with multiples of `shift` as phases, and its value at `THETA`.
fn wave(shift: (&'static str, f64), depth: u32) -> impl Strategy<Value = (String, f64)> {
    let leaf = (0..3usize, -4..5, 1..4, -4..5).prop_map(move |(which, num, den, shifts)| {
        let angle = THETA * f64::from(num) / f64::from(den) + f64::from(shifts) * shift.1;
        let name = ["sin", "cos", "3/7*cos"][which];
        (
            format!("{name}({num}*t/{den} + {shifts}*{})", shift.0),
            [angle.sin(), angle.cos(), angle.cos() * 3.0 / 7.0][which],
        )
    });
    leaf.prop_recursive(depth, 8, 2, |inner| {
        (inner.clone(), inner, 0..4).prop_map(|((a, x), (b, y), operation)| match operation {
            0 => (format!("{a} + {b}"), x + y),
            1 => (format!("{a} - ({b})"), x - y),
            2 => (format!("({a})({b})"), x * y),
            _ => (format!("({a})/(2 + ({b})^2)"), x / (2.0 + y * y)),
        })
    })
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
    #![proptest_config(seeded(300))]

    #[test]
    fn the_substituted_curve_has_the_values_of_its_formula((formula, wanted) in prop_oneof![
        3 => wave(("pi/2", FRAC_PI_2), 3),
        1 => wave(("pi/5", PI / 5.0), 1),
        1 => wave(("0.7", 0.7), 1),
    ]) {
        let curve = read_curve(&format!("{formula}, sin(t)")).unwrap().curve;
        let Substitution::Tangent(rate) = curve.substitution() else { panic!("a tangent") };
        let t = (quotient_f64(rate.numer(), rate.denom()) * THETA).tan();
        let t = RatFun::constant(&num_rational::BigRational::from_float(t).unwrap());
        let value = curve.rounded().coordinates()[0].compose(&t);
        let root = quotient_f64(&curve.rounded().weights()[0], &1.into()).sqrt();
        prop_assert!((root * quotient_f64(value.num().lead(), value.den().lead()) - wanted).abs() < 1e-9);
    }
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn mutated_formulas_are_read_or_refused(text in mutated(blocks(NOTATIONS).into_iter().chain(blocks(REFUSED).into_iter().filter(|text| !text.contains("00"))).collect())) {
        assert_is_read_or_refused(&text);
    }

    #[test]
    fn random_text_is_read_or_refused(text in string_regex(r"[ -~\n²θ−]{0,12}|[txy12 ,=()\[\]^/.:<>'\\-]{0,12}|\PC{0,6}").unwrap()) {
        assert_is_read_or_refused(&text);
    }
}
