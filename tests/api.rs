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
