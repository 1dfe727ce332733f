//! Irrational and free constants, values from outside, and the piece that a range gives.

use super::{outcome, read};
use crate::algebra::Constant;
use crate::diagnostic::Span;
use crate::formula::{Assignment, Reading, Recipe, diagnose, read_curve, understand};

fn with_values(text: &str, values: &[(&str, &str)]) -> Recipe {
    let values = values.iter().map(|(name, value)| Assignment::new(name, value).unwrap());
    Recipe { values: values.collect(), ..Recipe::of_text(text) }
}

#[test]
fn a_number_in_disguise_is_that_number() {
    for (number, value) in [
        ("sqrt(2) + sqrt(3) - sqrt(5 + 2 sqrt(6))", "0"),
        ("4 cos(pi/5) - sqrt(5)", "1"),
        ("sin(1.4)/(sin(0.7) cos(0.7))", "2"),
        ("log(8)/log(2) + exp(log(2))", "5"),
        ("4 atan(1)/pi + asin(1/2)/acos(1/2)", "3/2"),
        ("(a + b)^2 - a^2 - b(2a + b)", "0"),
        ("abs(1 - sqrt(2)) - 2^(1/2) + abs(3 + 4i)", "4"),
        ("cosh(c)^2 - sinh(c)^2 + e^(i pi)", "0"),
        ("cbrt(2) ∛4 + root(2, 5)^5 - \\sqrt[4]{16}", "2"),
        ("(2^sqrt(2))^sqrt(2)", "4"),
    ] {
        let [found, wanted] =
            [number, value].map(|own| read(&format!("t, t^2, t^3 + ({own}) t^4")));
        assert_eq!(found, wanted, "{number}");
    }
    let near = read_curve("t, t^2 + (sqrt(2) - 1.41421356237309504880168872420969807856967) t^3");
    assert!(near.unwrap().curve.as_rational().is_none());
}

#[test]
fn one_name_is_the_parameter_and_other_letters_are_free() {
    for (text, parameter, free) in [
        ("a cos t, b sin t", "t", "a b"),
        ("x_0 + R cos θ, y0 + ρ sin θ", "theta", "R rho x0 y0"),
        ("at^2, 2at", "t", "a"),
        ("a cos(w), b sin(w)", "w", "a b"),
        ("a λ, λ^2", "lambda", "a"),
        ("p q, q^2, 0 <= q <= 1", "q", "p"),
        ("x = x1 + (x2 - x1) t, y = t^2", "t", "x1 x2"),
        ("(0, 0, 0), (1, h, 1), (a, 0, 1)", "t", "a h"),
        ("r = a", "t", "a"),
        ("r = a cos(3α)", "alpha", "a"),
        ("a(1 - cos t), a(sin t)^3", "t", "a"),
    ] {
        let (understood, reading) = (understand(text).unwrap(), read_curve(text).unwrap());
        assert_eq!(
            (&*understood.parameter, &*understood.free.join(" ")),
            (parameter, free),
            "{text}"
        );
        assert_eq!(reading.curve.free_values().len(), understood.free.len(), "{text}");
    }
}

#[test]
fn a_free_name_is_drawn_where_its_formulas_are_real() {
    let values = |text| read_curve(text).unwrap().curve.free_values();
    assert_eq!(values("b t, t^2")[0], values("a t, b t^2")[1]);
    for (text, larger) in [("sqrt(a^2 - b^2) t, t^2", 0), ("sqrt(b^2 - a^2) t, t^2", 1)] {
        assert!(values(text)[larger].1 > values(text)[1 - larger].1, "{text}");
    }
    assert_eq!(values("asin(a) t, log(1 - b) t^2").len(), 2);
}

#[test]
fn a_value_from_outside_fills_only_a_name_that_is_open() {
    for (text, values, wanted) in [
        ("cos(t), sin(kt)", &[("k", "3")][..], "cos(t), sin(3t)"),
        ("t, t^n", &[("n", "2"), ("n", "-1")], "t, 1/t"),
        ("amp cos(t + φ), sin t", &[("amp", "sqrt(2)"), ("phi", "pi/4")], "cos t - sin t, sin t"),
        ("exp(i t) + exp(i k t)/2", &[("k", "-2")], "exp(i t) + exp(-2 i t)/2"),
        ("a = 2; a t, t^2", &[("a", "3")], "2t, t^2"),
        ("k, k^2", &[("k", "3")], "t, t^2"),
        ("t i + t^2 j + t^3 k", &[("k", "3"), ("t", "1")], "t, t^2, t^3"),
    ] {
        let recipe = with_values(text, values);
        let found = outcome(recipe.read(text).map_err(|fault| diagnose(text, &fault)));
        assert_eq!(found, read(wanted), "{text}");
        assert_eq!(read(&recipe.to_line(text)), found, "{text}");
    }
    let text = "cos(t), sin(k t)";
    assert_eq!(with_values(text, &[("k", "3")]).understand(text).unwrap().free, ["k"]);
    for (name, value) in [("2a", "1"), ("f(t)", "1"), ("a", "b"), ("a", "1/0"), ("a", "1, 2")] {
        assert!(Assignment::new(name, value).is_err(), "{name} = {value}");
    }
}

#[test]
fn any_name_may_be_listed_as_free() {
    let buffer = "e s cos(t), size sin(t)";
    let free = [0..1, 2..3, 12..16].map(|at| Span::new(at.start, at.end)).to_vec();
    let curve = Recipe { free, ..Recipe::of_text(buffer) }.read(buffer).unwrap().curve;
    assert_eq!(
        Vec::from_iter(curve.free_values().into_iter().map(|own| own.0)),
        ["e", "s", "size"]
    );
}

#[test]
fn a_range_gives_an_exact_piece_in_rising_order() {
    let ends = |text| read_curve(text).unwrap().piece.map(|piece| piece.ends);
    let [zero, one] = [0, 1].map(|end| Some(Constant::integer(end)));
    assert_eq!(ends("(0, 0), (1, 2), (2, 0)"), Some([zero.clone(), one.clone()]));
    assert_eq!(ends("t, t^2, t = 1 .. -infinity"), Some([None, one]));
    assert_eq!(
        ends("cos(2πu), sin(2πu), u = 0..1/3"),
        Some([zero, Some(Constant::pi().scale(1, 3))])
    );
    assert_eq!(ends("t, t^2, t = 0 .. 2^(1/1000)"), None);
    assert_eq!(ends("t, t^2"), None);
}

#[test]
fn decimals_count_only_in_coefficients() {
    let has_decimals = |text| matches!(read_curve(text), Ok(Reading { has_decimals: true, .. }));
    assert!(has_decimals("a = 0.866; a t, t^2") && has_decimals("(0, 0), (1, 25e-1), (2, 0)"));
    assert!(!has_decimals("b = 0.5; 1e3 t, t^2/2, t = 0 .. 0.5"));
}
