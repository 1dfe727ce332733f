//! Notations that are read, those that are refused, and the limits.

use num_rational::BigRational;

use super::{NOTATIONS, REFUSALS, REFUSED, SPELLINGS, blocks, entries, outcome};
use crate::curve::Substitution;
use crate::formula::one_line;
use crate::library::{read_bivariate, read_curve, understand};

fn read(text: &str) -> String {
    outcome(read_curve(text))
}

#[test]
fn every_notation_gives_the_curve_of_its_plain_form() {
    let (mut wanted, mut wrong) = (String::new(), Vec::new());
    for block in blocks(NOTATIONS) {
        match block.strip_prefix("= ") {
            Some(plain) => wanted = outcome(Ok(read_curve(plain).unwrap())),
            None if read(&block) != wanted => wrong.push(format!("{block}\n{}", read(&block))),
            None => {}
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n\n"));
}

#[test]
fn the_echo_and_the_single_line_read_back() {
    for block in blocks(NOTATIONS).iter().filter(|block| !block.starts_with("= ")) {
        let line = one_line(block);
        assert!(!line.contains('\n'), "{line}");
        assert_eq!(read(&line), read(block), "{line}");
        assert_eq!(read(&understand(block).unwrap().to_string()), read(block), "{block}");
    }
    for entry in entries(SPELLINGS).unwrap() {
        assert_eq!(read(&entry.text()), outcome(Ok(entry.read().unwrap())), "{}", entry.text());
    }
}

#[test]
fn the_echo_shows_what_binds_to_what() {
    for (text, echo) in [
        ("1/2 t, -t^2^3", "(1/2*t, -t^(2^3))"),
        (r"\sin 2θ \cos^2 θ, \frac12 \tan θ", "(sin(2*theta)*cos(theta)^2, (1/2)*tan(theta))"),
        ("a = 1.5; b = 2; x = 3au; y = x^2; u = 0:9", "a = 1.5; x = 3*a*u; (x, x^2); u = 0 .. 9"),
        ("(0, 1), (-2, 0), (1, 0)", "(-2*2*t*(1 - t) + t^2, (1 - t)^2); t = 0 .. 1"),
    ] {
        assert_eq!(understand(text).unwrap().to_string(), echo);
    }
}

#[test]
fn a_helper_named_like_a_coordinate_is_told_apart() {
    let names = |text: &str| {
        understand(text).unwrap().equations().map(|(name, _)| name).collect::<String>()
    };
    assert_eq!(names("x = t + 1; (x^2, x^3, t)"), "xXyz");
    assert_eq!(names("x = t + 1; (x, x^3, t)"), "xyz");
}

#[test]
fn waves_become_rational_in_the_least_degree() {
    let step = |num: i32, den: i32| BigRational::new(num.into(), den.into());
    for (text, curve, substitution) in [
        (
            "cos(6t), sin(-6t)",
            "(1 - t^2)/(1 + t^2), -2t/(1 + t^2)",
            Substitution::Tangent(step(3, 1)),
        ),
        (
            "tan(2t/3), cot(4t/3)",
            "2t/(1 - t^2), (1 - 6t^2 + t^4)/(4t - 4t^3)",
            Substitution::Tangent(step(1, 3)),
        ),
        ("exp(-2t), 2 sinh(3t)", "1/t^2, t^3 - 1/t^3", Substitution::Exponential(step(1, 1))),
        ("t, t^2 cos(0t)", "t, t^2", Substitution::None),
    ] {
        assert_eq!(read(text), read(curve));
        assert_eq!(read_curve(text).unwrap().curve.substitution(), &substitution);
    }
    assert_eq!(
        read_curve("cos(2πu), sin(4πu)").unwrap().scale,
        Some(crate::algebra::Constant::pi())
    );
}

#[test]
fn a_root_becomes_the_weight_of_its_coordinate() {
    let curve = read_curve("sqrt(12) t, t^2/sqrt(2), sqrt(2) sqrt(8) t^3").unwrap().curve;
    assert_eq!(curve.rounded().weights(), &[3, 2, 1].map(Into::into));
    assert_eq!(
        curve.rounded().coordinates(),
        read_curve("2t, t^2/2, 4t^3").unwrap().curve.rounded().coordinates()
    );
}

#[test]
fn each_refusal_has_its_message() {
    let refusal = |text: &String| read_curve(text).expect_err(text).render();
    let messages: Vec<_> = blocks(REFUSED).iter().map(refusal).collect();
    insta::assert_snapshot!("formulas", messages.join("\n\n"));
    let library: Vec<_> =
        entries(REFUSALS).unwrap().iter().map(|entry| outcome(entry.read())).collect();
    insta::assert_snapshot!("refusals", library.join("\n\n"));
}

#[test]
fn a_span_counts_the_bytes_of_the_text_as_typed() {
    let text = "t² − 1, t³/(t − t)";
    assert_eq!(&text[read_curve(text).unwrap_err().span().unwrap()], "t − t");
}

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
        let error = read_curve(&format!("{}t, t", unit.repeat(TIMES))).unwrap_err();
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
fn polynomials_in_two_variables_are_read() {
    let read = |text| read_bivariate(text).map(|g| g.to_expr().to_string());
    let wanted = read("t^2*s^2 - 2*t*s + 1").unwrap();
    assert_eq!(wanted, "t^2*s^2 - 2*t*s + 1");
    for text in
        ["(ts − 1)²", "G(t, s) = (s t - 1)^2", "t^2 s^2/2 + 0.5 = st", "p = t*s; (1 - p)**2 = 0"]
    {
        assert_eq!(read(text).unwrap(), wanted, "{text}");
    }
    let refused = ["", "t + x", "t/s", "t/0", "sin(t)", "t^2001", "(t + s + 1)^2000"];
    let messages = refused.map(|text| read(text).unwrap_err().render());
    insta::assert_snapshot!("polynomials", messages.join("\n\n"));
}
