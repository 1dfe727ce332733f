use glam::DMat4;

use super::*;
use crate::group::Turn;

impl Answer {
    /// The answer for a typed curve.
    pub(crate) fn of_text(formula: &str) -> Self {
        Self::of(&Entry::from_formula(formula), Options::default()).expect("a curve")
    }
}

/// The rounded matrices that products of the generators reach.
fn closure(generators: &[DMat4]) -> Vec<DMat4> {
    let mut reached = vec![DMat4::IDENTITY];
    let mut next = 0;
    while let Some(&known) = reached.get(next).filter(|_| reached.len() < 100) {
        for product in generators.iter().map(|generator| *generator * known) {
            if !reached.iter().any(|other| other.abs_diff_eq(product, 1e-6)) {
                reached.push(product);
            }
        }
        next += 1;
    }
    reached
}

#[test]
fn the_generators_give_every_listed_map() {
    let families = [
        ("cos t + cos(4t)/3 - sin(7t)/5, sin t + sin(4t)/3 + cos(7t)/5, cos 3t", "C3"),
        ("cos t, sin t, cos 3t + cos(6t)/3", "C3v"),
        ("cos t + cos(3t)/3, sin t - sin(3t)/3, cos 2t + sin(2t)/2", "S4"),
        ("sin t + 2 sin 2t, cos t - 2 cos 2t, sin 3t", "D3"),
        ("cos t, sin t, cos 2t", "D2d"),
        ("cos t + 1, sin t, cos 5t + 2", "D5d"),
        ("3 cos t - cos 7t, 3 sin t - sin 7t", "D6"),
        ("cos t + cos(4t)/3 - sin(7t)/5, sin t + sin(4t)/3 + cos(7t)/5", "C3"),
    ];
    for (formula, name) in families {
        let answer = Answer::of_text(formula);
        assert_eq!(answer.headline().to_string(), name);
        let maps = answer.listed_maps();
        let generators: Vec<_> = answer.generators().iter().map(|&i| maps[i].rounded()).collect();
        assert!(generators.len() <= 2, "{name}");
        assert_eq!(closure(&generators).len(), maps.len(), "{name}");
    }
}

#[test]
fn a_plane_curve_answers_to_both_of_its_names() {
    let headline = Answer::of_text("t, t^2").headline();
    assert_eq!((headline.to_string(), headline.order()), ("D1".into(), Some(2)));
    assert!(["d1", "C2V"].iter().all(|word| headline.is_named(word)));
    assert!(!["C2", "Cs", "line"].iter().any(|word| headline.is_named(word)));
}

#[test]
fn an_angle_is_exact_only_where_it_is_proved() {
    let first_angle = |second: &str| {
        let curves = ["t, t^2, t^3", second].map(Answer::of_text);
        let comparison = Comparison::of(&curves[0], &curves[1]).expect("both are exact");
        comparison.maps()[0].motion().expect("they are congruent").angle
    };
    assert_eq!(
        first_angle("(sqrt(3) t - t^2)/2, (t + sqrt(3) t^2)/2, t^3"),
        Angle::Exact(Turn::new(1, 12))
    );
    // The tangent of half this angle is 10⁻³⁰.
    let tiny =
        "((10^60 - 1) t - 2*10^30 t^2)/(10^60 + 1), (2*10^30 t + (10^60 - 1) t^2)/(10^60 + 1), t^3";
    assert!(matches!(first_angle(tiny), Angle::Rounded(turns) if turns > 0.0 && turns < 1e-30));
}

#[test]
fn what_cannot_be_answered_as_asked_is_refused() {
    let refusal = |formula, tolerance, geometry| {
        let entry = Entry::from_formula(formula).with_tolerance(tolerance);
        Answer::of(&entry, Options { geometry, t0: None }).expect_err(formula).to_string()
    };
    assert!(refusal("a cos t, sin t", None, Geometry::Affine).contains("`a`"));
    assert!(refusal("a cos t, sin t", Some(0.01), Geometry::Euclidean).contains("`a`"));
    assert!(refusal("2 cos t, sin t", Some(0.01), Geometry::Projective).contains("never measured"));
    assert!(refusal("t, t^2", Some(0.01), Geometry::Euclidean).contains("range"));
}
