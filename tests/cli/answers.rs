//! The answers for the paper's examples, the hard cases and the whole collection.

use std::collections::BTreeSet;
use std::f64::consts::TAU;

use serde_json::{Value, json};

use crate::calculator::evaluate;
use crate::support::{exact, items, records, run};

pub const EXAMPLE_1: &str = "3s^4t^4 - 6s^4t^3 + 3s^4t^2 - 6s^2t^4 - s^2t^2 + 2s^2t - s^2 + 2t^2";

#[test]
fn example_1_has_its_four_factors() {
    let found = &records(&["factors", EXAMPLE_1])[0];
    let values = ["t0", "g", "R1", "R0"].map(|key| found[key].clone());
    assert_eq!(json!(values), json!([2, "12*xi^4 - 97*xi^2 + 8", "xi^2 - 8", "12*xi^2 - 1"]));
    let maps: Vec<_> =
        items(&found["candidates"]).iter().map(|map| exact(&map["mobius"])).collect();
    assert_eq!(maps, ["sqrt(2) 0 -1 1", "0 -sqrt(3)/3 1 0", "0 sqrt(3)/3 1 0", "-sqrt(2) 0 -1 1"]);
    assert!(found["candidates"][0].get("speed").is_none());
}

#[test]
fn a_branch_that_meets_its_mobius_map_at_the_first_points_is_no_factor() {
    // The second branch follows s = t to second order at t₀, and meets it again at 8 and 7.
    let found = &records(&["factors", "(s + t)(s - t - (t - 2)^3(t - 8)(t - 7))"])[0];
    let values = ["g", "R1", "R0"].map(|key| found[key].clone());
    assert_eq!(json!(values), json!(["xi^2 - 4", "xi + 2", "1"]));
}

/// G⁺, G⁻, and each symmetry as its kind, φ and Q.
fn summary(name: &str) -> BTreeSet<String> {
    let record = &records(&["analyze", "--curve", name, "--steps"])[0];
    let gcds = ["plus", "minus"].map(|side| format!("{side}: {}", record["steps"][side]["G"]));
    let symmetries = items(&record["symmetries"]).iter().map(|symmetry| {
        assert_eq!(exact(&symmetry["b"]), "0 0 0");
        format!("{} [{}] [{}]", symmetry["kind"], exact(&symmetry["mobius"]), exact(&symmetry["Q"]))
    });
    gcds.into_iter().chain(symmetries).map(|line| line.replace('"', "")).collect()
}

#[test]
fn example_2_is_the_crunode() {
    let expected = [
        "plus: t^2 - s^2",
        "minus: t^2*s^2 - 1",
        "identity [1 0 0 1] [1 0 0 0 1 0 0 0 1]",
        "half-turn [-1 0 0 1] [-1 0 0 0 1 0 0 0 -1]",
        "reflection [0 1 1 0] [0 0 1 0 1 0 1 0 0]",
        "reflection [0 -1 1 0] [0 0 -1 0 1 0 -1 0 0]",
    ];
    assert_eq!(summary("crunode"), expected.map(String::from).into());
}

#[test]
fn example_3_is_the_daisy() {
    let expected = [
        "plus: t^2*s - t*s^2 - t + s",
        "minus: t^2*s + t*s^2 + t + s",
        "identity [1 0 0 1] [1 0 0 0 1 0 0 0 1]",
        "half-turn [0 1 1 0] [-1 0 0 0 1 0 0 0 -1]",
        "reflection [-1 0 0 1] [1 0 0 0 -1 0 0 0 1]",
        "inversion [0 -1 1 0] [-1 0 0 0 -1 0 0 0 -1]",
    ];
    assert_eq!(summary("daisy-8"), expected.map(String::from).into());
}

#[test]
fn the_hard_cases_and_the_classics_get_what_they_expect() {
    for path in ["tests/cases/edge-cases.yaml", "tests/cases/classics.yaml"] {
        let text = std::fs::read_to_string(path).unwrap();
        let expected: Vec<_> =
            text.lines().filter_map(|line| line.trim().strip_prefix("expect: ")).collect();
        let records = records(&["analyze", path, "--steps"]);
        let answers = records.iter().map(|record| record.get("group").unwrap_or(&record["status"]));
        assert_eq!(answers.collect::<Vec<_>>(), expected);
        records.iter().for_each(check_record);
    }
}

#[test]
fn every_built_in_curve_is_documented_and_gets_what_it_expects() {
    let listed = records(&["list"]);
    let files = std::fs::read_dir("curves").unwrap().map(|file| file.unwrap().path());
    let texts = files.map(|path| std::fs::read_to_string(path).unwrap());
    assert_eq!(
        texts.map(|text| text.matches("\n    expect: ").count()).sum::<usize>(),
        listed.len()
    );
    let names: BTreeSet<_> = listed.iter().map(|curve| curve["name"].as_str()).collect();
    assert!(names.len() == listed.len() && names.len() >= 80);
    for curve in &listed {
        assert!(curve["note"].is_string() && !items(&curve["tags"]).is_empty(), "{curve}");
    }
    let answers = records(&["analyze"]);
    assert_eq!(answers.len(), listed.len());
    answers.iter().for_each(check_record);
}

/// The formula with each free name of the record replaced by its value.
fn at_stated_values(formula: &str, record: &Value) -> String {
    let with_value = |piece: &str| {
        let word = piece.trim_end_matches(|c: char| !c.is_alphanumeric());
        record["at"]
            .get(word)
            .map_or(piece.to_owned(), |value| format!("({value}){}", &piece[word.len()..]))
    };
    formula.split_inclusive(|c: char| !c.is_alphanumeric() && c != '_').map(with_value).collect()
}

/// Checks in floating point that a record says what the manual promises.
fn check_record(record: &Value) {
    let Some(symmetries) = record["symmetries"].as_array() else { return };
    assert_eq!(record["order"], symmetries.len());
    let is_measured = record["status"] == "approximate";
    let evaluate = |formula: &str, variable| evaluate(&at_stated_values(formula, record), variable);
    for symmetry in symmetries {
        let close = |a: f64, b: f64| {
            assert!(
                (a - b).abs() < 1e-6 * (1.0 + a.abs()),
                "{}: {a} and {b} in {symmetry}",
                record["name"]
            );
        };
        let xi = symmetry["xi"]["approx"].as_f64();
        let numbers = |vector: &Value| -> Vec<f64> {
            let value = |number: &Value| {
                let approx = number["approx"].as_f64().unwrap();
                assert_eq!(number.get("exact").is_none(), is_measured);
                if let Some(exact) = number["exact"].as_str() {
                    close(approx, evaluate(exact, xi.unwrap()));
                }
                approx
            };
            items(vector).iter().map(value).collect()
        };
        let b = numbers(&symmetry["b"]);
        let q: Vec<_> = items(&symmetry["Q"]).iter().map(numbers).collect();
        let image = |x: &[f64], i: usize| (0..3).map(|j| q[i][j] * x[j]).sum::<f64>() + b[i];
        let turn = evaluate(symmetry["turn"].as_str().unwrap(), 0.0);
        let det = symmetry["det"].as_f64().unwrap();
        close(q[0][0] + q[1][1] + q[2][2], det + 2.0 * (TAU * turn).cos());
        if let Some(point) = symmetry.get("point").map(numbers) {
            (0..3).for_each(|i| close(point[i], image(&point, i)));
        }
        if is_measured {
            assert!(symmetry["deviation"].as_f64() <= record["tolerance"].as_f64());
            continue;
        }
        let mobius = numbers(&symmetry["mobius"]);
        let phi = |t: f64| (mobius[0] * t + mobius[1]) / (mobius[2] * t + mobius[3]);
        close(xi.unwrap(), phi(symmetry["xi"]["t0"].as_f64().unwrap()));
        if let Some(formulas) = record["parametrization"].as_array() {
            let at =
                |t| formulas.iter().map(|x| evaluate(x.as_str().unwrap(), t)).collect::<Vec<_>>();
            (0..3).for_each(|i| close(at(phi(0.3))[i], image(&at(0.3), i)));
        }
    }
}

#[test]
fn a_rejected_candidate_is_kept_with_its_witness() {
    let record = &records(&["analyze", "--curve", "speed-check-fails", "--steps"])[0];
    let candidates = items(&record["steps"]["plus"]["candidates"]);
    let verdicts: Vec<_> =
        candidates.iter().map(|map| (exact(&map["mobius"]), map["speed"].as_bool())).collect();
    assert_eq!(verdicts, [("-1 0 0 1".into(), Some(false)), ("1 0 0 1".into(), Some(true))]);
    assert_ne!(candidates[0]["witness"]["speed2"], candidates[0]["witness"]["image_speed2"]);
}

#[test]
fn an_improper_input_is_reported_as_such() {
    let record = &records(&["analyze", "-e", "t^2, t^4, t^6"])[0];
    let values =
        ["tracing_index", "traces_whole_curve", "inner", "parametrization"].map(|key| &record[key]);
    assert_eq!(json!(values), json!([2, false, "t^2", ["t", "t^2", "t^3"]]));
}

#[test]
fn the_abscissa_can_be_chosen_but_not_an_unusable_one() {
    let record = &records(&["analyze", "--curve", "crunode", "--steps", "--t0", "-3"])[0];
    assert_eq!(
        json!([record["steps"]["plus"]["t0"], record["steps"]["plus"]["g"]]),
        json!([-3, "xi^2 - 9"])
    );
    let refused = run(&["analyze", "--curve", "crunode", "--steps", "--t0", "0"]);
    assert_eq!(refused.code, 1);
    assert!(refused.stderr.contains("t0 = 0 cannot be used"), "{}", refused.stderr);
}

#[test]
fn a_value_beyond_floating_point_still_has_a_numeric_approximation() {
    let record = &records(&["analyze", "-e", "t - 10^400, t^2, t^3"])[0];
    let shift = &record["symmetries"][1]["b"][0];
    assert_eq!(*shift, json!({"exact": format!("-2{}", "0".repeat(400)), "approx": f64::MIN}));
}

#[test]
fn a_huge_gcd_stays_unexpanded() {
    let curve = "(t^9 + 3^200 t + 1)/(t^9 + 5^100 t^4 + 2), (t^8 - 7^90 t^3)/(t^9 + t + 11^70)";
    let record = &records(&["analyze", "-e", curve, "--steps"])[0];
    let gcd = record["steps"]["plus"]["G"].as_str().unwrap();
    assert!(gcd.len() < 1 << 20 && gcd.matches(")*(").count() == 2);
}

#[test]
fn a_record_speaks_in_the_users_terms() {
    let fields = |curve, keys: &[&str]| {
        let record = &records(&["analyze", "-e", curve])[0];
        json!(Vec::from_iter(keys.iter().map(|key| record.pointer(key))))
    };
    let keys = ["/group", "/plane_group", "/degree", "/algebraic_degree", "/arc"];
    assert_eq!(fields("t, 1/t", &keys), json!(["D2h", "D2", 1, 2, null]));
    assert_eq!(
        fields("t, t^2, t^3; t = 0 .. 1", &keys),
        json!(["C2", null, 3, 3, {"group": "C1", "order": 1}])
    );
    let keys = ["/symmetries/1/turn", "/symmetries/1/input_map"];
    assert_eq!(fields("cos u, sin u, cos 5u", &keys), json!(["1/5", "theta + 2*pi/5"]));
    assert_eq!(
        fields("cos(2 pi u), sin(2 pi u), cos(10 pi u)", &keys),
        json!(["1/5", "theta + 1/5"])
    );
    assert_eq!(fields("cos t, cos 2t", &keys), json!(["1/2", null]));
    let general = fields("t + a, t^2, t^3", &["/free", "/at/a", "/symmetries/1/b/0"]);
    let twice = 2.0 * general[1].as_f64().unwrap();
    assert_eq!(
        [&general[0], &general[2]],
        [&json!(["a"]), &json!({"exact": "2*a", "approx": twice})]
    );
}
