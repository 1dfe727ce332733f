//! The Rust API, as another crate sees it.

use std::ops::ControlFlow;
use std::time::Duration;

use curvesym::{Cancel, Cancelled, Curve, Event, Shape, Sign, Step, analyze, analyze_with};

fn curve(text: &str) -> Curve {
    text.parse().expect("a curve")
}

#[test]
fn an_observer_can_break_off() {
    let mut last = None;
    let outcome = analyze_with(&curve("t, t^2, t^3"), |event| {
        last = Some(event);
        match event {
            Event::Finished(Step::Gcd(_)) => ControlFlow::Break(()),
            _ => ControlFlow::Continue(()),
        }
    });
    assert_eq!(outcome.err(), Some(Cancelled));
    assert_eq!(last, Some(Event::Finished(Step::Gcd(Sign::Plus))));
}

#[test]
fn a_deadline_cancels() {
    let cubic = curve("t, t^2, t^3");
    assert!(Cancel::after(Duration::ZERO).run(|| analyze(&cubic)).is_err());
}

#[test]
fn an_error_has_a_place() {
    let error = "t, t^2/(t - t)".parse::<Curve>().expect_err("a division by zero");
    assert!(error.to_string().contains("zero"), "{error}");
    assert!(error.span().is_some_and(|span| span.start >= 6));
}

#[test]
fn the_proper_curve_can_be_printed_and_read_back() {
    let analysis = analyze(&curve("t^2, t^4, sqrt(2) t^6"));
    assert_eq!(analysis.tracing_index(), 2);
    assert_eq!(analysis.curve().to_string(), "t, t^2, sqrt(2)*t^3");
    assert_eq!(analyze(&curve(&analysis.curve().to_string())).group(), analysis.group());
}

#[test]
fn a_circle_has_a_shape_and_no_group() {
    let analysis = analyze(&curve("3 cos(t), 5 sin(t), 4 cos(t)"));
    assert!(matches!(analysis.shape(), Shape::Circle { radius, .. } if radius.to_string() == "5"));
    assert_eq!((analysis.group(), analysis.symmetries().len()), (None, 0));
}

#[test]
fn a_curve_can_be_made_from_its_coefficients() {
    use curvesym::CoefficientError;

    let made = Curve::from_coefficients([&[0, 1], &[0, 0, 1], &[0, 0, 0, 1]], &[1, 0, 0, 0, 1]);
    let crunode = curve("t/(t^4 + 1), t^2/(t^4 + 1), t^3/(t^4 + 1)");
    assert_eq!(made.expect("a curve").to_string(), crunode.to_string());
    let refusal = |numerator: &[i8], denominator: &[i8]| {
        Curve::from_coefficients([numerator, &[], &[]], denominator).err()
    };
    assert_eq!(refusal(&[0, 1], &[0, 0]), Some(CoefficientError::ZeroDenominator));
    assert_eq!(refusal(&[1; 2002], &[1]), Some(CoefficientError::TooLarge));
}

#[test]
fn a_comparison_gives_its_maps_or_its_reason() {
    use curvesym::{Relation, compare};

    let [cubic, mirrored, parabola] =
        ["t, t^2, t^3", "2t + 1, 2t^2, -2t^3", "t, t^2"].map(|text| analyze(&curve(text)));
    let alike = compare(&cubic, &mirrored);
    assert_eq!((alike.relation(), alike.maps().len()), (Relation::Similar, 2));
    for map in alike.maps() {
        assert_eq!((map.scale().to_string(), map.is_direct()), ("2".into(), false));
        assert_eq!(map.translation().each_ref().map(ToString::to_string), ["1", "0", "0"]);
    }
    let different = compare(&cubic, &parabola);
    assert_eq!((different.relation(), different.maps().len()), (Relation::Different, 0));
    assert!(different.difference().is_some_and(|reason| reason.contains("plane")));
}

#[test]
fn the_steps_keep_their_values() {
    let analysis = analyze(&curve("t, t^2, t^3"));
    let steps = curvesym::steps(&analysis).expect("a twisted cubic has steps");
    assert_eq!(steps.torsion(), "3/(9*t^4 + 9*t^2 + 1)");
    assert_eq!([Sign::Plus, Sign::Minus].map(|sign| steps.gcd(sign)), ["t^2 - s^2", "1"]);
    assert_eq!(steps.section(Sign::Plus), (2, "xi^2 - 4".into()));
    assert_eq!(steps.factors(Sign::Plus), ["xi^2 - 4", "1"]);
    let candidates = steps.candidates(Sign::Plus);
    let slopes = candidates.iter().map(|map| (map.mobius()[0].approx(), map.is_accepted()));
    assert_eq!(Vec::from_iter(slopes), [(-1.0, true), (1.0, true)]);
    assert!(curvesym::steps(&analyze(&curve("t, 2t"))).is_none());
}

#[test]
fn a_free_constant_is_general_until_it_gets_a_value() {
    let text = "t + a, t^2, t^3";
    let names = curve(text).free_constants().into_iter().map(|(name, _)| name);
    assert_eq!(Vec::from_iter(names), ["a"]);
    let shift = |curve: &Curve| analyze(curve).symmetries()[1].translation()[0].to_string();
    assert_eq!(shift(&curve(text)), "2*a");
    assert_eq!(shift(&Curve::parse_with(text, &[("a", "pi/2")]).expect("a curve")), "pi");
    let unknown = Curve::parse_with(text, &[("b", "1")]).expect_err("there is no b");
    assert!(unknown.to_string().contains("`b`"), "{unknown}");
}

#[test]
fn the_deepest_formulas_are_read_on_a_small_stack() {
    let read = || {
        for (opening, closing) in [
            ("0 + 1*1^-sin(", ")"),
            ("sin 2(", ")"),
            ("0 + 1*\\frac{", "}{1}^1"),
            ("0 + 1*pow(", ", 1)^1"),
            ("f(", ")"),
        ] {
            // Each depth is read or refused, and the deepest are refused.
            let outcomes = [1, 60, 99, 199, 201].map(|depth| {
                let [opening, closing] = [opening, closing].map(|part| part.repeat(depth));
                format!("f(u) = 0 + (0 + (0 + u)); {opening}0{closing}, f(t)").parse::<Curve>()
            });
            assert!(outcomes[0].is_ok(), "{opening}");
            assert!(outcomes[4].as_ref().unwrap_err().to_string().contains("nesting limit"));
        }
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(read).unwrap().join().unwrap();
}

#[test]
fn reading_a_formula_can_be_cancelled() {
    let cancel = curvesym::Cancel::new();
    let outcome = cancel.run(|| {
        cancel.cancel();
        "t, t^2".parse::<Curve>().is_ok()
    });
    assert_eq!(outcome, Err(curvesym::Cancelled));
}
