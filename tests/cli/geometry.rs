//! Affine and projective symmetries and equivalences.

use serde_json::Value;

use crate::support::{exact, items, records};

const CASES: &str = "tests/cases/equivalences.yaml";

#[test]
fn each_case_has_as_many_maps_as_its_note_says() {
    let library: Value = serde_yaml::from_str(&std::fs::read_to_string(CASES).unwrap()).unwrap();
    let [affine, projective] = ["affine", "projective"]
        .map(|geometry| records(&["analyze", CASES, "--geometry", geometry]));
    let count = |record: &Value| match record["status"].as_str() {
        Some("ok") => items(&record["symmetries"]).len().to_string(),
        other => other.unwrap().to_owned(),
    };
    let found = affine.iter().zip(&projective).map(|(affine, projective)| {
        format!("affine {}, projective {}", count(affine), count(projective))
    });
    let notes = items(&library["curves"]).iter().map(|curve| curve["note"].as_str().unwrap());
    assert_eq!(found.collect::<Vec<_>>(), notes.collect::<Vec<_>>());
}

#[test]
fn a_cubic_with_an_isolated_point_has_projective_turns() {
    let record = &records(&["analyze", "-e", "t^2+1, t^3+t", "--geometry", "projective"])[0];
    let symmetries = items(&record["symmetries"]);
    assert_eq!(record["group"], "Dih3");
    assert_eq!(Vec::from_iter(symmetries.iter().map(|own| &own["order"])), [1, 2, 3, 3, 2, 2]);
    assert_eq!(exact(&symmetries[0]["matrix"]), "1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1");
    assert_eq!(exact(&symmetries[1]["matrix"]), "1 0 0 0 0 -1 0 0 0 0 1 0 0 0 0 1");
}

#[test]
fn large_coefficients_beside_complex_turns_are_no_runaway() {
    let curve = "t + 3^400 t^7, t^2 + 5^400 t^8, t^3 + 7^400 t^9";
    assert_eq!(records(&["analyze", "-e", curve, "--geometry", "projective"])[0]["group"], "Z2");
}

#[test]
fn curves_are_equivalent_only_by_real_maps_of_their_geometry() {
    let cases = [
        ("t, t^3", "t^2, t^3", ["different", "equivalent"]),
        ("cos(t), sin(t)", "t, 1/t", ["different", "equivalent"]),
        ("t^2-1, t^3-t", "t^2+1, t^3+t", ["different", "different"]),
        ("t^2-1, t^3-t", "t^2-2, t^3-2t", ["equivalent", "equivalent"]),
        ("t^2+1, t^3+t", "t^2+2, t^3+2t", ["equivalent", "equivalent"]),
        ("t, t^27 + t^53", "t, t^27 + 5t^53", ["equivalent", "equivalent"]),
        ("t, t^27 + t^53", "t, t^27 - 5t^53", ["different", "different"]),
    ];
    for (first, second, expected) in cases {
        let relations = ["affine", "projective"].map(|geometry| {
            records(&["compare", "-e", first, "-e", second, "--geometry", geometry])[0]["relation"].clone()
        });
        assert_eq!(relations, expected, "{first} and {second}");
    }
}
