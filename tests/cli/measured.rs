//! Symmetry within a tolerance, from the input to the output.

use serde_json::{Value, json};

use crate::support::{items, records, run, run_with_input};

const CASES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases/measured.yaml");
const BUILT_IN: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/curves/measured.yaml");

fn column<'a>(rows: &'a [Value], key: &str) -> Vec<&'a str> {
    rows.iter().map(|row| row[key].as_str().unwrap()).collect()
}

#[test]
fn every_case_gets_its_group_and_is_never_called_proved() {
    for library in [CASES, BUILT_IN] {
        let wanted: Value =
            serde_yaml::from_str(&std::fs::read_to_string(library).unwrap()).unwrap();
        let found = records(&["analyze", library]);
        assert_eq!(column(&found, "group"), column(items(&wanted["curves"]), "expect"));
        for record in &found {
            assert_eq!(record["status"], "approximate");
            assert!(record["deviation"].as_f64().unwrap() <= record["tolerance"].as_f64().unwrap());
            assert!(!record.to_string().contains("\"exact\""), "{record}");
        }
    }
}

#[test]
fn measuring_an_exact_curve_agrees_with_its_proof() {
    let names = ["trefoil", "figure-eight-knot", "viviani", "crown-5"];
    let chosen: Vec<_> =
        ["analyze"].into_iter().chain(names.iter().flat_map(|&name| ["--curve", name])).collect();
    let (proved, measured) =
        (records(&chosen), records(&[&chosen[..], &["--tolerance", "1e-11"]].concat()));
    assert_eq!(column(&measured, "group"), column(&proved, "group"));
    for (measured, proved) in measured.iter().zip(&proved) {
        let entries = |symmetry: &Value| -> Vec<f64> {
            let numbers = items(&symmetry["Q"]).iter().flat_map(items).chain(items(&symmetry["b"]));
            numbers.map(|number| number["approx"].as_f64().unwrap()).collect()
        };
        for symmetry in items(&measured["symmetries"]) {
            let is_same = |other: &&Value| {
                entries(other).iter().zip(entries(symmetry)).all(|(a, b)| (a - b).abs() < 1e-10)
            };
            let same =
                items(&proved["symmetries"]).iter().find(is_same).expect("a proved symmetry");
            assert_eq!((&symmetry["kind"], &symmetry["order"]), (&same["kind"], &same["order"]));
        }
    }
}

#[test]
fn a_table_gives_its_diameter_and_its_ladder() {
    let table = "x;y\n0;0\n4,1;0\n4,1;4\n0;4\n0;0\n";
    let record =
        &run_with_input(&["analyze", "-", "--samples", "--format", "json"], table).records()[0];
    assert_eq!(column(items(&record["ladder"]), "group"), ["Cs", "D2h", "D4h"]);
    assert_eq!(
        json!([record["group"], record["order"], record["closed"], record["planar"]]),
        json!(["D2h", 8, true, true])
    );
    assert!((record["diameter"].as_f64().unwrap() - 4.1_f64.hypot(4.0)).abs() < 1e-12);
}

#[test]
fn a_drawing_is_a_library_and_warns_of_what_it_leaves_out() {
    let file = tempfile::Builder::new().suffix(".svg").tempfile().unwrap();
    let drawing = r#"<svg><rect id="tile" width="2" height="2" transform="skewX(45)"/><text>a</text>
        <path d="M0 0a1 1 0 0 0 2 0a1 1 0 0 0-2 0M5 0q1 3 2 0"/></svg>"#;
    std::fs::write(&file, drawing).unwrap();
    let done = run(&["analyze", file.path().to_str().unwrap(), "--format", "json"]);
    assert_eq!(column(&done.records(), "name"), ["tile", "path-1.1", "path-1.2"]);
    assert_eq!(column(&done.records(), "group"), ["C2h", "circle", "C2v"]);
    assert!(done.code == 0 && done.stderr.contains("1 <text>"), "{}", done.stderr);
}

#[test]
fn two_pieces_of_one_helix_compare_by_their_lengths() {
    let relation = |other: &str| {
        let found = records(&[
            "compare",
            "-e",
            "cos(t), sin(t), t/5; t = 0 .. 11",
            "-e",
            other,
            "--tolerance",
            "1e-6",
        ]);
        found[0]["relation"].clone()
    };
    assert_eq!(relation("t/5, cos(t), sin(t); t = 3 .. 14"), "congruent");
    assert_eq!(relation("5 cos(t), 5 sin(t), -t; t = 0 .. 11"), "similar");
    assert_eq!(relation("cos(t), sin(t), t/5; t = 0 .. 11.01"), "different");
}

#[test]
fn the_steps_tell_how_the_answer_was_reached() {
    let text = run(&["analyze", BUILT_IN, "--curve", "surveyed-star", "--steps"]).output();
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    for words in [
        "The curve is closed",
        "lie in dips for n = 5.",
        "D5h holds within",
        "D5h, which is the answer",
    ] {
        assert!(text.contains(words), "{words} is not in {text}");
    }
}
