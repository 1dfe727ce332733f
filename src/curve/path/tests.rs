//! Paths from each kind of input, against plain evaluation.

use std::f64::consts::{PI, TAU};

use glam::DVec3;

use super::*;
use crate::algebra::testing::Random;
use crate::curve::Curve;

type Function = fn(f64) -> f64;

/// A formula that is trusted to have no spike.
pub(crate) struct Plain<F>(pub(crate) F);

impl<F: Fn(f64) -> DVec3> PointFunction for Plain<F> {
    fn point(&self, t: f64) -> DVec3 {
        self.0(t)
    }

    fn speed_limit(&self, _: [f64; 2]) -> f64 {
        0.0
    }
}

pub(crate) fn distance_to(polyline: &[DVec3], point: DVec3) -> f64 {
    let square =
        |ends: &[DVec3]| nearest_on_segment(point, ends[0], ends[1]).0.distance_squared(point);
    polyline.windows(2).map(square).fold(f64::INFINITY, f64::min).sqrt()
}

/// The path must have the curve's ends, and pass through its points.
#[track_caller]
pub(crate) fn assert_follows(path: &Path, [from, to]: [f64; 2], curve: impl Fn(f64) -> DVec3) {
    let (outline, close) = (path.outline(1e-6), 2e-6 * path.placement().scale);
    assert!(outline[0].distance(curve(from)) < close, "starts at {}", outline[0]);
    assert!(
        outline[outline.len() - 1].distance(curve(to)) < close,
        "ends at {}",
        outline[outline.len() - 1]
    );
    for t in (0..23).map(|i| from + (to - from) * f64::from(i) / 23.0) {
        assert!(distance_to(&outline, curve(t)) < close, "misses the point at {t}");
    }
}

fn graph(range: [f64; 2], function: Function) -> Result<Path, PathError> {
    Path::of_formula(&Plain(|t| DVec3::new(t, function(t), 0.0)), range)
}

/// The recurrence of Cox and de Boor.
fn basis(knots: &[f64], t: f64) -> f64 {
    let last = knots.len() - 1;
    if last == 1 {
        return f64::from(knots[0] <= t && t < knots[1]);
    }
    let share = |part: f64, whole: f64| if whole == 0.0 { 0.0 } else { part / whole };
    share(t - knots[0], knots[last - 1] - knots[0]) * basis(&knots[..last], t)
        + share(knots[last] - t, knots[last] - knots[1]) * basis(&knots[1..], t)
}

#[test]
fn a_spline_is_the_sum_of_its_basis_functions() {
    let mut random = Random::new(1);
    for degree in 1..=5 {
        let mut number = |bound| f64::from(random.below(bound));
        let points: Vec<_> =
            (0..9).map(|_| DVec3::new(number(20), number(20), number(20))).collect();
        let weights: Vec<_> = (0..9).map(|_| 0.5 + number(4)).collect();
        let mut knots: Vec<_> = (0..10 + degree).map(|i| i as f64 + number(9) / 10.0).collect();
        knots[6] = if degree > 1 { knots[7] } else { knots[6] };
        let curve = |t| {
            let terms = points.iter().zip(&weights).zip(knots.windows(degree + 2));
            let sum: glam::DVec4 =
                terms.map(|((p, w), knots)| p.extend(1.0) * (w * basis(knots, t))).sum();
            sum.truncate() / sum.w
        };
        let (weights, given) = (Some(weights.clone()), Some(knots.clone()));
        let spline =
            Spline { degree, points: points.clone(), weights, knots: given, closed: false };
        assert_follows(&Path::spline(&spline).unwrap(), [knots[degree], knots[9] - 1e-12], curve);
    }
}

#[test]
fn each_fault_of_a_spline_is_named_with_its_part() {
    let points = vec![DVec3::ZERO, DVec3::X, DVec3::Y, DVec3::Z];
    let valid = Spline { degree: 2, points, ..Spline::default() };
    let knots = |knots: &[f64]| Spline { knots: Some(knots.to_vec()), ..valid.clone() };
    let weights = |weights: &[f64]| Spline { weights: Some(weights.to_vec()), ..valid.clone() };
    let cases = [
        (Spline { degree: 0, ..valid.clone() }, Part::Degree, "from 1 to 64"),
        (Spline { degree: 4, ..valid.clone() }, Part::Points, "at least 5 control points, not 4"),
        (
            Spline { points: vec![DVec3::NAN; 3], ..valid.clone() },
            Part::Points,
            "point 1 is not finite",
        ),
        (Spline { points: vec![DVec3::X; 3], ..valid.clone() }, Part::Whole, "a single point"),
        (knots(&[0.0, 0.0, 1.0, 2.0, 2.0]), Part::Knots, "needs 7 knots, not 5"),
        (
            knots(&[0.0, 0.0, 0.0, 3.0, 2.0, 2.0, 2.0]),
            Part::Knots,
            "decrease from 3 to 2 at knot 5",
        ),
        (knots(&[0.0, 1.0, 1.0, 1.0, 1.0, 1.0, 2.0]), Part::Knots, "empty range"),
        (
            knots(&[0.0, 0.0, 0.0, 1.0, 2.0, 2.0, f64::INFINITY]),
            Part::Knots,
            "knot 7 is not finite",
        ),
        (
            Spline { degree: 1, ..knots(&[0.0, 0.0, 1.0, 1.0, 2.0, 2.0]) },
            Part::Knots,
            "breaks apart",
        ),
        (Spline { closed: true, ..knots(&[0.0; 7]) }, Part::Knots, "takes no knots"),
        (weights(&[1.0; 3]), Part::Weights, "3 weights for 4 control points"),
        (weights(&[1.0, -3.0, 1.0, 1.0]), Part::Weights, "a pole near the parameter 0.13962"),
        (weights(&[0.0; 4]), Part::Weights, "a pole near the parameter 0"),
    ];
    for (spline, part, words) in cases {
        let error = Path::spline(&spline).unwrap_err();
        assert!(error.part == part && error.message.contains(words), "{error:?}");
    }
    assert!(Path::spline(&weights(&[1.0, -0.1, 1.0, 1.0])).is_ok());
}

#[test]
fn a_formula_is_followed_through_corners_and_gaps() {
    let cases: [([f64; 2], Function); 4] = [
        ([-1.0, 2.0], f64::abs),
        ([-1.0, 1.0], |t| (1.0 - t * t).sqrt()),
        ([-1.0, 1.0], f64::cbrt),
        ([0.0, 9.0], |t| t.sin() / t),
    ];
    for (range, function) in cases {
        let path = graph(range, function).unwrap();
        assert_follows(&path, range, |t| {
            DVec3::new(t, if function(t).is_nan() { 1.0 } else { function(t) }, 0.0)
        });
        assert!(path.error() < 1e-5);
    }
    assert!(graph([0.0, 7.0], f64::sin).unwrap().error() < 1e-12);
}

#[test]
fn a_formula_that_is_no_path_is_refused_with_the_place() {
    let cases: [(Function, &str); 5] = [
        (f64::tan, "a pole or a jump near 1.57"),
        (f64::recip, "a pole or a jump near 0"),
        (|t| (t - 0.7).abs().ln(), "a pole or a jump near 0.7"),
        (|t| (t - 0.3).signum(), "a pole or a jump near 0.3"),
        (|t| (1.0 - t).sqrt(), "no finite real value near 1"),
    ];
    for (function, words) in cases {
        let error = graph([0.0, 2.0], function).unwrap_err();
        assert!(error.message.contains(words), "{error:?}");
    }
}

#[test]
fn a_bound_on_the_speed_betrays_a_spike_between_the_samples() {
    struct Spike;
    const PLACE: f64 = 0.312_345_678;
    impl PointFunction for Spike {
        fn point(&self, t: f64) -> DVec3 {
            DVec3::new(t, 0.1 * (-(1e8 * (t - PLACE)).powi(2)).exp(), 0.0)
        }

        fn speed_limit(&self, [from, to]: [f64; 2]) -> f64 {
            if from - 1e-7 < PLACE && PLACE < to + 1e-7 { 1e7 } else { 1.0 }
        }
    }
    let outline = Path::of_formula(&Spike, [0.0, 1.0]).unwrap().outline(1e-6);
    assert!(distance_to(&outline, DVec3::new(PLACE, 0.1, 0.0)) < 1e-5);
}

#[test]
fn an_exact_curve_is_taken_in_the_parameter_that_it_was_written_in() {
    let path = |text: &str, range| Path::of_curve(&text.parse::<Curve>().unwrap(), range);
    let crown = |t: f64| DVec3::new(t.cos(), 2_f64.sqrt() * t.sin(), (9.0 * t).cos());
    for range in [[1.0, 5.0], [-7.0, -6.5]] {
        assert_follows(
            &path("cos(t), sqrt(2) sin(t), cos(9t)", Some(range)).unwrap(),
            range,
            crown,
        );
    }
    let whole = path("cos(t), sqrt(2) sin(t), cos(9t)", None).unwrap();
    assert_follows(&whole, [-PI / 2.0, TAU - PI / 2.0], crown);
    let hyperbola = path("cosh(t), sinh(t)", Some([-1.0, 2.0])).unwrap();
    assert_follows(&hyperbola, [-1.0, 2.0], |t| DVec3::new(t.cosh(), t.sinh(), 0.0));
    let shifted = path("t - 10^9, (t - 10^9)^8", Some([1e9 - 1.0, 1e9 + 1.0])).unwrap();
    assert_follows(&shifted, [-1.0, 1.0], |t| DVec3::new(t, t.powi(8), 0.0));

    assert!(path("t, t^2", None).unwrap_err().help.contains("range"));
    for (text, range) in [("t, 1/(t^2 - 2)^2", [0.0, 2.0]), ("cos(t), tan(t)", [0.0, PI / 2.0])] {
        assert!(path(text, Some(range)).unwrap_err().message.contains("pole"), "{text}");
    }
}
