//! Curves with irrational and free constants.

use serde_json::Value;

use crate::support::{exact, items, records, run};

const CASES: &str = "tests/cases/real-coefficients.yaml";

fn one(formula: &str, options: &[&str]) -> Value {
    records(&[&["analyze", "-e", formula], options].concat()).remove(0)
}

fn approx(numbers: &Value) -> Vec<f64> {
    items(numbers).iter().map(|number| number["approx"].as_f64().unwrap()).collect()
}

/// A run succeeds only if every curve meets its `expect`.
#[test]
fn the_steps_accept_just_the_maps_of_the_search() {
    let all = records(&["analyze", CASES, "--steps"]);
    assert_eq!(all.len(), 39);
    for record in all.iter().filter(|record| record["status"] == "ok") {
        for (side, det) in [("plus", 1), ("minus", -1)] {
            let candidates = items(&record["steps"][side]["candidates"]).iter();
            let accepted: Vec<_> = candidates.filter(|own| own["speed"] == true).collect();
            let found = items(&record["symmetries"]).iter().filter(|own| own["det"] == det);
            assert_eq!(accepted.len(), found.clone().count(), "{}", record["name"]);
            for symmetry in found {
                let is_same = |candidate: &&Value| {
                    let mut pairs =
                        approx(&candidate["mobius"]).into_iter().zip(approx(&symmetry["mobius"]));
                    pairs.all(|(a, b)| (a - b).abs() <= 1e-12 * (1.0 + a.abs()))
                };
                assert!(accepted.iter().any(is_same), "{}", record["name"]);
            }
        }
    }
}

/// Only the text and LaTeX of the steps have B and C.
#[test]
fn the_frames_are_written_for_a_turn_by_nested_radicals() {
    let arguments = ["analyze", CASES, "--curve", "cube-root-crown", "--steps", "--ascii"];
    let text = run(&arguments).output();
    let counts = ["+1", "-1"].map(|det| text.matches(&format!("with det Q = {det}")).count());
    assert_eq!(counts, [6, 6]);
    // Each symmetry keeps or reverses the z axis, so the last row of C is that of B up to sign.
    let plain = text.replace([' ', '-'], "");
    assert_eq!(plain.matches("[636*2^(1/3)8]").count(), 1 + 12);
}

#[test]
fn the_speed_check_rejects_over_other_fields_too() {
    let plain = records(&["analyze", "--curve", "speed-check-fails", "--steps"]).remove(0);
    let input: Vec<_> = items(&plain["input"]).iter().map(|own| own.as_str().unwrap()).collect();
    let shifted = one(&format!("{}; (pi x, pi y, pi z + sqrt(2))", input.join("; ")), &["--steps"]);
    let verdicts = |record: &Value| {
        ["plus", "minus"].map(|side| {
            let candidates = items(&record["steps"][side]["candidates"]).iter();
            candidates.map(|own| (exact(&own["mobius"]), own["speed"] == true)).collect::<Vec<_>>()
        })
    };
    assert!(verdicts(&plain).concat().iter().any(|(_, is_accepted)| !is_accepted));
    assert_eq!(verdicts(&shifted), verdicts(&plain));
}

#[test]
fn answers_are_written_in_the_constants_of_the_input() {
    let parabola = one("t + a, (t - b)^2/c", &[]);
    let mirror =
        items(&parabola["symmetries"]).iter().find(|own| own["kind"] == "half-turn").unwrap();
    assert_eq!(exact(&mirror["b"]), "2*a + 2*b 0 0");
    assert_eq!(exact(&mirror["mobius"]), "-1 2*b 0 1");

    let eight = one("cos(t + 0.7), sin(2t + 1.4)", &[]);
    let maps: Vec<_> =
        items(&eight["symmetries"]).iter().map(|own| own["input_map"].as_str().unwrap()).collect();
    assert!(maps.contains(&"-theta - 1.4") && maps.contains(&"pi - theta - 1.4"), "{maps:?}");
}

#[test]
fn an_irrational_scale_is_found_between_two_curves() {
    let pair = [
        "compare",
        "-e",
        "cos(t), sin(t), cos(3t)",
        "-e",
        "pi cos(t + 1), pi sin(t + 1), pi cos(3t)",
    ];
    let record = records(&pair).remove(0);
    assert_eq!((record["relation"].as_str(), items(&record["maps"]).len()), (Some("similar"), 12));
    assert_eq!(exact(&record["maps"][0]["scale"]), "pi");
}

#[test]
fn the_echo_keeps_its_released_names_of_the_inverse_functions() {
    let record = one("cos(t + atan(3/4)), sin(2t)", &[]);
    assert_eq!(record["input"][0], "x = cos(t + arctan(3/4))");
}
