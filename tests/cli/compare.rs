//! `compare` on two curves and on a library.

use insta::assert_snapshot;

use crate::support::{exact, items, records, run, run_with_input};

const PAIRS: &str = "tests/cases/pairs.yaml";

#[test]
fn each_copy_is_matched_with_the_first_of_its_class() {
    let summary = |record: &serde_json::Value| {
        let maps = items(&record["maps"]);
        let direct = maps.iter().filter(|map| map["det"] == 1).count();
        let [first, second, relation] =
            ["first", "second", "relation"].map(|key| record[key].as_str().unwrap());
        format!("{first} {second} {relation} {} {direct}/{}", exact(&maps[0]["scale"]), maps.len())
    };
    let expected = [
        "cubic cubic-mirrored congruent 1 0/2",
        "cubic cubic-shifted congruent 1 2/2",
        "cubic cubic-tripled similar 3 2/2",
        "parabola parabola-tilted similar sqrt(2) 2/4",
        "crown crown-turned congruent 1 10/20",
        "circle circle-tilted similar 5 1/1",
    ];
    assert_eq!(records(&["compare", PAIRS]).iter().map(summary).collect::<Vec<_>>(), expected);
}

#[test]
fn different_curves_are_an_answer_too() {
    let record = &records(&["compare", PAIRS, "--curve", "cubic", "--curve", "stretched-cubic"])[0];
    assert_eq!((record["relation"].as_str(), items(&record["maps"])), (Some("different"), &[][..]));
    assert!(record["difference"].as_str().unwrap().contains("curvature and torsion"));
}

#[test]
fn files_and_formulas_keep_their_order() {
    let scale = |arguments: &[&str]| {
        let run = run_with_input(
            &[&["compare", "--format", "json"], arguments].concat(),
            "- {name: a, x: t, y: t^2}",
        );
        exact(&run.records()[0]["maps"][0]["scale"])
    };
    assert_eq!([scale(&["-", "-e", "t, 3t^2"]), scale(&["-e", "t, 3t^2", "-"])], ["1/3", "3"]);
}

#[test]
fn a_broken_curve_leaves_the_others_matched_rightly() {
    let run = run(&[
        "compare", "-e", "t, (", "-e", "t, t^3", "-e", "t, t^2", "-e", "t^2, t", "--format", "json",
    ]);
    let records = run.records();
    assert_eq!((run.code, records.len()), (1, 1));
    assert_eq!([&records[0]["first"], &records[0]["second"]], ["t, t^2", "t^2, t"]);
}

#[test]
fn verdicts_in_words() {
    let pair =
        |first, second| run(&["compare", PAIRS, "--curve", first, "--curve", second]).output();
    let reports = [
        pair("cubic", "cubic-mirrored"),
        pair("circle", "circle-tilted"),
        pair("cubic", "parabola"),
        run(&["compare", PAIRS]).output(),
    ];
    assert_snapshot!(reports.join("\n--------\n"));
}
