//! The steps of the algorithm, as people read them.

use insta::assert_snapshot;

use crate::support::{items, records, run};

fn steps(curve: &[&str]) -> String {
    let text = run(&[&["analyze", "--steps"], curve].concat()).output();
    text[text.find("  Curvature and torsion").unwrap()..].to_owned()
}

#[test]
fn example_3_of_the_paper() {
    assert_snapshot!(steps(&["--curve", "daisy-8"]));
}

#[test]
fn example_2_has_its_gcds_in_factors() {
    let text = steps(&["--curve", "crunode"]);
    assert!(
        text.contains("G⁺ = (t − s)(t + s)") && text.contains("G⁻ = (ts − 1)(ts + 1)"),
        "{text}"
    );
}

#[test]
fn a_rejected_candidate_shows_both_speeds() {
    let text = steps(&["--curve", "speed-check-fails"]);
    let start = text.find("  Symm⁺: the speed check").unwrap();
    assert_snapshot!(text[start..text.find("  Symm⁻").unwrap()]);
}

#[test]
fn a_plane_curve_with_a_rest_and_a_flat_origin() {
    assert_snapshot!(steps(&["-e", "t, t^4"]));
}

#[test]
fn a_squarefree_polynomial_is_answered_however_many_abscissas_fail() {
    let remote = [1_000_003, -70_000_027, 9_007_199_254_740_881_i64];
    let lines: String = (2..130).chain(remote).map(|t| format!("(t - ({t}))*")).collect();
    let polynomial = format!("{lines}(s^9 - t)*(s - t)");
    let record = &records(&["factors", &polynomial])[0];
    assert_eq!((&record["t0"], &record["R1"]), (&130.into(), &"xi - 130".into()));
    assert_eq!(items(&record["candidates"]).len(), 1);
    let text = run(&["factors", &polynomial]).output();
    assert!(text.contains("Each t₀ from 2 to 129 is no use: g loses degree there."));
}

#[test]
fn a_repeated_factor_is_proved_and_named() {
    let refused = run(&["factors", "(t - 2)*(t*s - 1)^2*(s^20 - t^20 - 1)"]);
    assert_eq!(refused.code, 1);
    assert!(refused.stderr.contains("repeated factor; divide it by t*s - 1"), "{}", refused.stderr);
}
