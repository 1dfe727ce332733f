//! The limits, and formulas that go on and on within them.

use super::read;
use crate::formula::{read_curve, understand};

#[test]
fn the_limits_are_exact() {
    let nested = |depth| format!("{}t{}, t", "(".repeat(depth), ")".repeat(depth));
    for (within, past, limit) in [
        ("t^2000, t".into(), "t^2001, t".into(), "degree"),
        ("t^1000 - t^-1000, t".into(), "t^1001 - t^-1000, t".into(), "degree"),
        ("cos(1000t), sin(t)".into(), "cos(1001t), sin(t)".into(), "degree"),
        ("2^99999 t, t".into(), "2^100000 t, t".into(), "coefficient"),
        ("1e30102 t, t".into(), "1e-30103 t, t".into(), "coefficient"),
        ("(3^30 t + 1)^2000, t".into(), "(3^31 t + 3^31)^2000, t".into(), "coefficient"),
        (nested(200), nested(201), "nesting"),
    ] {
        assert!(read_curve(&within).is_ok(), "{within}");
        let message = read_curve(&past).unwrap_err().message().to_owned();
        assert!(message.contains(&format!("{limit} limit")), "{message}");
    }
}

#[test]
fn the_deepest_formula_fits_the_stack_of_a_thread() {
    let text = format!("{}0{}, t", "0 + 2*sin(".repeat(200), ")^2".repeat(200));
    assert_eq!(read(&text), "0, t, 0");
    assert!(understand(&text).is_ok());
}

#[test]
fn endless_repetition_is_read_or_refused() {
    const TIMES: usize = 100_000;
    for unit in ["(", "2^", "sin ", "√", "\\frac ", "a = ", "t -> "] {
        let error = read_curve(&format!("{}t, t", unit.repeat(TIMES / 2))).unwrap_err();
        assert!(error.message().contains("nesting limit"), "{unit}: {error}");
    }
    assert_eq!(
        read(&format!("{}t, 0{}", "-".repeat(TIMES), " + t^2000/2".repeat(TIMES))),
        "t, 50000*t^2000, 0"
    );
    let doubling = (1..40).map(|k| format!("f{k}(t) = f{0}(t) + f{0}(t);", k - 1));
    let error =
        read_curve(&format!("f0(t) = t; {} f39(t), t", doubling.collect::<String>())).unwrap_err();
    assert!(error.message().contains("size limit"), "{error}");
}

#[test]
fn a_formula_past_a_limit_is_refused_by_its_name() {
    let names = Vec::from_iter((0..17).map(|k| format!("a_{k} t^{k}"))).join(" + ");
    for (text, limit) in [
        (format!("{}t, t", "t+".repeat(400_000)), "length limit of 800,000"),
        (format!("t, {names}"), "limit of 16 free"),
        ("t, 2^(1/17) t^2 + 3^(1/16) t^3".into(), "limit of degree 256"),
        ("t, cos(pi/1009) t^2".into(), "limit of degree 256"),
        ("t, (a + b + c + d + t)^100".into(), "operations on irrational terms"),
        (format!("t, {}t, t = 0..1", "abs(t) + ".repeat(10_001)), "limit of 20,000 operations"),
    ] {
        assert!(read(&text).contains(limit), "{}", read(&text));
    }
}
