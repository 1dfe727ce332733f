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

#[test]
fn the_simplest_map_comes_first_under_its_name() {
    let cases = [
        ("(t - t^2)/sqrt(2), (t + t^2)/sqrt(2), t^3", "rotation by 45° about the z-axis"),
        ("t^2 + 2, -t, t^3", "rotation by −90° about the line x = 1, y = −1"),
        ("t + 1, t^2, t^3", "translation by (1, 0, 0)"),
        ("t, t^2, -t^3", "reflection in the plane "),
        ("3t, 3t^2, 3t^3", "scaling by 3  "),
        ("(4t - 3t^2)/5, (3t + 4t^2)/5, t^3 + 1", "rotation by ≈36.8699° about the z-axis, then"),
    ];
    for (second, name) in cases {
        let text = run(&["compare", "-e", "t, t^2, t^3", "-e", second]).output();
        let first = text.lines().find_map(|line| line.strip_prefix("1  "));
        assert!(first.is_some_and(|line| line.starts_with(name)), "{text}");
    }
}
