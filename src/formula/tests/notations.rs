//! Notations that are read, and their echo.

use num_rational::BigRational;

use super::{NOTATIONS, blocks, outcome, read};
use crate::algebra::Constant;
use crate::curve::Substitution;
use crate::formula::{AnyCurve, Recipe, one_line, read_curve, understand};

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
}

#[test]
fn the_echo_shows_what_binds_to_what() {
    for (text, echo) in [
        ("1/2 t, -t^2^3", "(1/2*t, -t^(2^3))"),
        (r"\sin 2θ \cos^2 θ, \frac12 \tan θ", "(sin(2*theta)*cos(theta)^2, (1/2)*tan(theta))"),
        ("a = 1.5; b = 2; x = 3au; y = x^2; u = 0:9", "a = 1.5; x = 3*a*u; (x, x^2); u = 0 .. 9"),
        (
            "bezier([[1, 0], [0, 2]], [1, 3])",
            "(((1 - t))/((1 - t) + 3*t), (3*2*t)/((1 - t) + 3*t)); t = 0 .. 1",
        ),
        ("(0, 1), (-2, 0), (1, 0)", "(-2*2*t*(1 - t) + t^2, (1 - t)^2); t = 0 .. 1"),
    ] {
        assert_eq!(understand(text).unwrap().to_string(), echo);
    }
}

#[test]
fn points_are_echoed_as_what_they_stand_for() {
    let summary = |text: &str| understand(text).unwrap().summary();
    assert_eq!(summary("0,0\n1,2\n3,2\n4,0"), "the Bézier curve of degree 3 on these points");
    assert_eq!(
        summary("degree = 1; P = [(0, 0), (1, 1), (2, 0)]; knots = [0, 0, 1, 2, 2]"),
        "the spline of degree 1 on these points"
    );
    // The points of a moved curve are no longer those that were written.
    assert_eq!(summary("2*bezier((0, 0), (1, 3))"), "(2*(t), 2*(3*t)); t = 0 .. 1");
}

#[test]
fn a_polar_curve_that_no_radius_stands_for_is_echoed_by_its_coordinates() {
    for text in [
        "2*polarplot(cos(3t))",
        "polarplot(cos(3t)) + (1, 0)",
        "polarplot(cos(3t))*a",
        "polarplot(r + rho + R cos t)",
    ] {
        let understood = understand(text).unwrap();
        assert!(!understood.is_polar, "{text}");
        assert_eq!(read(&understood.to_string()), read(text), "{text}");
    }
}

#[test]
fn a_helper_named_like_a_coordinate_is_told_apart() {
    let names =
        |text: &str| understand(text).unwrap().formulas().map(|(name, _)| name).collect::<String>();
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
    assert_eq!(read_curve("cos(2πu), sin(4πu)").unwrap().scale, Some(Constant::pi()));
}

#[test]
fn a_rose_is_traced_once() {
    for (text, rate) in
        [("r = sin(5θ)", 1), ("r = sin(4θ)", 2), ("r = cos(θ/3)", 3), ("e^(it) cos(t)", 1)]
    {
        let substitution = Substitution::Tangent(BigRational::new(1.into(), rate.into()));
        assert_eq!(read_curve(text).unwrap().curve.substitution(), &substitution, "{text}");
    }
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
fn the_manual_tells_the_truth() {
    const MANUAL: &str = include_str!("../../../docs/formulas.md");
    // The formulas in one column of the table under a heading.
    let examples = |heading: &str, column: usize| {
        let section = MANUAL.split("\n## ").find(|section| section.starts_with(heading)).unwrap();
        let cells = section.lines().filter_map(|line| line.split('|').nth(column + 1));
        Vec::from_iter(cells.filter_map(|cell| cell.trim().strip_prefix('`')?.strip_suffix('`')))
    };
    let kind = |text: &str| match Recipe::of_text(text).read_any(text) {
        Ok(AnyCurve::Exact(_)) => "exact",
        Ok(AnyCurve::Inexact(_)) => "measured",
        Err(_) => "refused",
    };
    for (heading, column, count, wanted) in [
        ("Exact curves", 2, 3, "exact"),
        ("Constants", 1, 4, "exact"),
        ("Whole curves", 1, 19, "exact"),
        ("Measured curves", 1, 3, "measured"),
        ("What is refused", 0, 25, "refused"),
    ] {
        let examples = examples(heading, column);
        assert_eq!(examples.len(), count, "{heading}");
        examples.into_iter().for_each(|text| assert_eq!(kind(text), wanted, "{text}"));
    }
}
