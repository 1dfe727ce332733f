//! The paper's three examples, and the route of large curves held against that of small ones.

use super::over_q::StepsOverQ;
use super::walk::walk;
use super::*;
use crate::algebra::Number;
use crate::algebra::linear::Matrix;
use crate::algebra::modular::Primes;
use crate::formula::read_bivariate;
use crate::symm::tests::curves::{CRUNODE, SPEED_CHECK_FAILS, all_steps, analysis_of};
use crate::symm::{Analysis, Sign};

const DAISY: &str =
    "(1 - t^2)*(t^4 - 6t^2 + 1)/(1 + t^2)^3, 2t*(t^4 - 6t^2 + 1)/(1 + t^2)^3, (1 - t^8)/(1 + t^8)";

fn steps_of(text: &str) -> Steps {
    all_steps(&analysis_of(text))
}

fn text(formula: &Formula) -> String {
    formula.expanded(u64::MAX).to_string()
}

fn listed(numbers: &[Number]) -> String {
    numbers.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
}

fn rows(matrix: &Matrix<Number>) -> String {
    matrix.each_ref().map(|row| listed(row)).join(", ")
}

/// B, C, Q and b of the map with these entries.
fn matrices(steps: &Steps, mobius: &str) -> [String; 4] {
    let all = steps.isometries.as_ref().expect("finished").get();
    let found = all.iter().find(|found| listed(&found.map.phi.mobius) == mobius).expect("accepted");
    let similarity = &found.map.similarity;
    [rows(&found.frame), rows(&found.image_frame), rows(&similarity.q), listed(&similarity.b)]
}

fn gcds(steps: &Steps) -> [String; 2] {
    Sign::BOTH.map(|sign| text(&steps.side(sign).gcd.as_ref().expect("finished").formula))
}

#[test]
fn example_1_gives_the_papers_factors() {
    let g = read_bivariate("3s^4t^4 - 6s^4t^3 + 3s^4t^2 - 6s^2t^4 - s^2t^2 + 2s^2t - s^2 + 2t^2");
    let found = mobius_factors(&g.expect("a polynomial"), None).expect("squarefree");
    assert_eq!([&found.factors.r1, &found.factors.r0].map(text), ["xi^2 - 8", "12*xi^2 - 1"]);
    let maps: Vec<_> = found.candidates.iter().map(|phi| listed(&phi.mobius)).collect();
    assert_eq!(maps, ["sqrt(2) 0 -1 1", "0 -sqrt(3)/3 1 0", "0 sqrt(3)/3 1 0", "-sqrt(2) 0 -1 1"]);
    let [slope, _] = &found.factors.osculating.as_ref().expect("G has an s").get().derivatives;
    assert_eq!(text(slope), "(-18*xi^4 + 97*xi^2 - 4)/(24*xi^3 - 97*xi)");
}

#[test]
fn example_2_comes_out_in_order_and_matrix_for_matrix() {
    let mut finished = Vec::new();
    let mut observer = |progress: Progress<'_>| {
        if let Progress::Finished(step, steps) = progress {
            finished.push((step, steps.reveals_group()));
        }
    };
    let steps = trace(&analysis_of(CRUNODE), None, &mut observer).expect("any t0 will do");
    let reveals = |step| matches!(step, Step::SpeedCheck(Sign::Minus) | Step::Isometries);
    assert_eq!(finished, Step::ALL.map(|step| (step, reveals(step))));
    assert_eq!(gcds(&steps), ["t^2 - s^2", "t^2*s^2 - 1"]);
    assert_eq!(
        matrices(&steps, "-1 0 0 1"),
        ["1 0 0, 0 2 0, 0 0 2", "-1 0 0, 0 2 0, 0 0 -2", "-1 0 0, 0 1 0, 0 0 -1", "0 0 0"]
    );
    assert_eq!(matrices(&steps, "0 1 1 0")[2..], ["0 0 1, 0 1 0, 1 0 0", "0 0 0"]);
    assert_eq!(matrices(&steps, "0 -1 1 0")[2..], ["0 0 -1, 0 1 0, -1 0 0", "0 0 0"]);
}

#[test]
fn example_3_comes_out_matrix_for_matrix() {
    let steps = steps_of(DAISY);
    assert_eq!(gcds(&steps), ["t^2*s - t*s^2 - t + s", "t^2*s + t*s^2 + t + s"]);
    assert_eq!(
        matrices(&steps, "0 1 1 0"),
        ["0 -20 0, 2 0 0, 0 0 40", "0 20 0, 2 0 0, 0 0 -40", "-1 0 0, 0 1 0, 0 0 -1", "0 0 0"]
    );
    assert_eq!(matrices(&steps, "-1 0 0 1")[2..], ["1 0 0, 0 -1 0, 0 0 1", "0 0 0"]);
    assert_eq!(matrices(&steps, "0 -1 1 0")[2..], ["-1 0 0, 0 -1 0, 0 0 -1", "0 0 0"]);
}

#[test]
fn the_frames_move_past_poles_and_flat_points() {
    use Obstacle::{NoCurvature, Pole};
    let cases = [
        ("t, t^3, t^5", vec![(0, NoCurvature)]),
        ("1/t, t, t^2", vec![(0, Pole)]),
        ("t^2/(t^2 - 1), t^3, sqrt(2)*(t^4 + 5)", vec![(0, NoCurvature), (1, Pole)]),
    ];
    for (curve, skipped) in cases {
        let analysis = analysis_of(curve);
        let steps = all_steps(&analysis);
        let all = steps.isometries.as_ref().expect("finished").get();
        assert_eq!((all[0].at, &all[0].skipped), (skipped.len() as i64, &skipped));
        for symmetry in analysis.symmetries() {
            let [_, _, q, b] = matrices(&steps, &listed(symmetry.mobius()));
            assert_eq!([q, b], [rows(symmetry.matrix()), listed(symmetry.translation())]);
        }
    }
}

#[test]
fn the_rest_of_a_gcd_is_what_its_real_maps_leave() {
    // κ² = 4/(1 + 4t²)³, and with u = 1 + 4t² and v = 1 + 4s², K = (u − v)(u² + uv + v²).
    let rest = steps_of("t, t^2").plus.roots.and_then(|roots| roots.rest.as_ref().map(text));
    assert_eq!(rest.as_deref(), Some("16*t^4 + 16*t^2*s^2 + 12*t^2 + 16*s^4 + 12*s^2 + 3"));
    // Its R₁ has complex roots, and one real root belongs to no symmetry.
    let rest =
        steps_of(SPEED_CHECK_FAILS).plus.roots.and_then(|roots| roots.rest.as_ref().map(text));
    assert_eq!(rest.as_deref(), Some("t^6 + t^4*s^2 + t^2*s^4 + 8*t^2 + s^6 + 8*s^2"));
    assert!(steps_of(CRUNODE).plus.roots.is_some_and(|roots| roots.rest.is_none()));
}

#[test]
fn k_and_t_are_the_same_in_powers_as_multiplied_out() {
    let read = |formula: crate::algebra::Expr| {
        read_bivariate(&formula.to_string()).expect("a polynomial").primitive()
    };
    for curve in [CRUNODE, "t, t^2, t^3", "t, t^4"] {
        let invariants = steps_of(curve).invariants.expect("finished");
        for formula in invariants.t.iter().chain([&invariants.k]) {
            assert_eq!(read(formula.expanded(0)), read(formula.expanded(u64::MAX)), "{curve}");
        }
    }
}

/// The steps with κ² and τ deferred however small they are, if nothing cancels in κ².
fn deferred_steps(analysis: &Analysis) -> Option<Steps> {
    let search = analysis.over_q()?;
    let mut source =
        StepsOverQ::new(analysis, &search.curve, search.isometries.as_ref()?).deferring()?;
    walk(&mut source, analysis.is_planar(), None, &mut |_| ()).ok()
}

fn all_values(steps: &Steps) -> Vec<String> {
    let InvariantFormulas { curvature_squared, torsion, speed_squared, .. } =
        &**steps.invariants.as_ref().expect("finished");
    let mut values = [curvature_squared, torsion, speed_squared].map(text).to_vec();
    for side in [&steps.plus, &steps.minus] {
        let (section, factors) =
            side.section.as_ref().zip(side.factors.as_ref()).expect("finished");
        values.extend([&section.g, &factors.r1, &factors.r0].map(text));
        values.extend(side.accepted().map(|phi| listed(&phi.mobius)));
    }
    [values, gcds(steps).into()].concat()
}

#[test]
fn deferring_the_invariants_changes_no_value_and_computes_none() {
    let curves = [
        CRUNODE,
        "t, t^2, t^3 + t",
        "t, t^3 - 2t",
        "t/(t^2 + 2), t^3/(t^2 + 3)",
        "t^3/(t + 1), 1/(t - 5), t^2",
    ];
    for curve in curves {
        let deferred = deferred_steps(&analysis_of(curve)).unwrap_or_else(|| panic!("{curve}"));
        let invariants = deferred.invariants.as_ref().expect("finished");
        let formulas =
            [&invariants.curvature_squared, &invariants.torsion, &invariants.speed_squared];
        assert!(invariants.curvature_squared.is_deferred());
        assert_eq!(all_values(&deferred), all_values(&steps_of(curve)), "{curve}");
        for formula in formulas {
            assert!(
                formula.size().degree >= formula.degrees().0.max(formula.degrees().1),
                "{curve}"
            );
        }
    }
}

#[test]
fn nothing_is_deferred_where_the_prime_shows_a_cancellation() {
    let prime = Primes::first().prime();
    // A cusp, a cusp modulo the prime only, and a degree that the prime lowers.
    for curve in
        ["t^2, t^3, t^4", &format!("t^2 + {prime}t, t^3, t^4"), &format!("t, t^2, {prime}t^3")]
    {
        assert!(deferred_steps(&analysis_of(curve)).is_none(), "{curve}");
    }
}
