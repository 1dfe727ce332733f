//! Input as users give it: the samples, the manual's examples, and files that are at fault.

use crate::support::{command, records, run, run_with_input};

const MANUAL: &str = include_str!("../../docs/input.md");

fn fixture(name: &str) -> String {
    format!("{}/tests/fixtures/input/{name}", env!("CARGO_MANIFEST_DIR"))
}

fn curves_in(name: &str) -> usize {
    std::fs::read_to_string(fixture(name)).unwrap().matches("name:").count()
}

#[test]
fn every_spelling_has_the_group_that_it_expects() {
    let found = records(&["analyze", &fixture("spellings.yaml")]);
    assert_eq!(found.len(), curves_in("spellings.yaml"));
}

#[test]
fn refused_curves_do_not_stop_the_others() {
    let run = run(&["analyze", &fixture("refusals.yaml"), "--format", "json"]);
    let records = run.records();
    let (survivor, refused) = records.split_last().unwrap();
    assert_eq!(
        (run.code, records.len(), survivor["group"].as_str()),
        (1, curves_in("refusals.yaml"), Some("C2"))
    );
    for record in refused {
        assert_eq!(record["status"], "error");
        assert!(record["message"].as_str().unwrap().contains("refusals.yaml:"), "{record}");
    }
}

#[test]
fn the_manual_tells_the_truth() {
    let library = MANUAL.split("```").nth(1).unwrap().strip_prefix("yaml").unwrap();
    let run = run_with_input(&["analyze", "-", "--format", "json"], library);
    let groups: Vec<_> = run.records().iter().map(|record| record["group"].clone()).collect();
    assert_eq!(groups, ["C2v", "C2h", "D3", "C2", "D2h", "C2v", "C2h"]);
    assert_eq!(run.code, 0);
}

#[test]
fn a_fault_in_the_yaml_stops_the_command_and_one_in_a_curve_does_not() {
    let arguments = ["analyze", "-", "--format", "json"];
    let tab = run_with_input(&arguments, "curves:\n  - x: t\n\ty: t^2\n");
    assert_eq!((tab.code, tab.stdout.as_str()), (2, ""));
    assert!(tab.stderr.contains("stdin:3:1") && tab.stderr.contains("tab"), "{}", tab.stderr);

    let slip = run_with_input(&arguments, "- {x: t, y: t^2, zz: t^3}\n- {x: t, y: t^2}\n");
    let statuses: Vec<_> = slip.records().iter().map(|record| record["status"].clone()).collect();
    assert_eq!((slip.code, statuses), (1, vec!["error".into(), "ok".into()]));
}

#[test]
fn a_missing_file_gets_advice_that_fits_its_name() {
    for (argument, advice) in
        [("t, t^2", "put -e before it"), ("crunode", "--curve"), ("no.yaml", "check the path")]
    {
        let run = run(&["analyze", argument]);
        assert!(run.code == 2 && run.stderr.contains(advice), "{}", run.stderr);
    }
}

/// The name, status and group of each record, from the rows of a run that must succeed.
#[track_caller]
fn summaries(run: crate::support::Run) -> Vec<String> {
    assert_eq!(run.code, 0, "{}", run.stderr);
    let summary = |record: &serde_json::Value| {
        ["name", "status", "group"].map(|key| record[key].as_str().unwrap_or("-")).join(" ")
    };
    run.records().iter().map(summary).collect()
}

#[test]
fn let_lists_the_groups_of_a_family() {
    let family = run(&["analyze", "-f", "json", "-e", "r=cos(k t)", "--let", "k=2..4"]);
    let expected =
        ["r=cos(k t) (k=2) ok D4h", "r=cos(k t) (k=3) ok D3h", "r=cos(k t) (k=4) ok D8h"];
    assert_eq!(summaries(family), expected);
    // The library's `expect` is that for general values.
    let circle = run(&[
        "analyze",
        "-f",
        "json",
        "-c",
        "ellipse-family",
        "--let",
        "a=sqrt(4)",
        "--let",
        "b=2",
    ]);
    assert_eq!(summaries(circle), ["ellipse-family circle -"]);
}

#[test]
fn a_table_is_a_bezier_curve_unless_it_is_samples() {
    let table = "x,y\n0,0\n2,0\n2,1\n0,1\n0,0\n";
    let read = |flags: &[&str]| {
        summaries(run_with_input(&[&["analyze", "-", "-f", "json"], flags].concat(), table))
    };
    assert_eq!(read(&[]), ["stdin ok Cs"]);
    assert_eq!(read(&["--samples"]), ["stdin approximate D2h"]);
}

#[test]
fn drawings_are_libraries_and_other_formats_are_refused_by_name() {
    let folder = tempfile::tempdir().unwrap();
    let analyze = |name: &str, text: &str| {
        let path = folder.path().join(name);
        std::fs::write(&path, text).unwrap();
        run(&["analyze", "-f", "json", path.to_str().unwrap()])
    };
    let svg = r#"<svg xmlns="http://www.w3.org/2000/svg"><rect id="box" width="2" height="2"/><text>a</text></svg>"#;
    let drawing = analyze("a.SVG", svg);
    assert!(drawing.stderr.starts_with("warning: 1 thing is left out"), "{}", drawing.stderr);
    assert_eq!(summaries(drawing), ["box approximate D4h"]);
    for (name, format) in
        [("a.stp", "STEP"), ("a.igs", "IGES"), ("a.3dm", "3dm"), ("a.cptw", "geomdl")]
    {
        let run = analyze(name, "0,0,1\n1,1,1\n2,0,1\n");
        assert!(
            run.code == 2 && run.stderr.contains(name) && run.stderr.contains(format),
            "{}",
            run.stderr
        );
    }
}

#[test]
fn the_own_library_is_listed_first() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("curvesym")).unwrap();
    let path = folder.path().join("curvesym/curves.yaml");
    std::fs::write(&path, "curves: {mine: 't, t^2'}").unwrap();
    let lists_it_first = |command: &mut std::process::Command| {
        let output = command.args(["list", "-f", "json"]).output().unwrap().stdout;
        String::from_utf8(output).unwrap().lines().next().unwrap().contains("\"mine\"")
    };
    assert!(lists_it_first(command().env("CURVESYM_LIBRARY", &path)));
    assert!(!lists_it_first(command().env("XDG_DATA_HOME", folder.path())));
    #[cfg(target_os = "linux")]
    assert!(lists_it_first(
        command().env_remove("CURVESYM_LIBRARY").env("XDG_DATA_HOME", folder.path())
    ));
}

#[test]
fn factors_reads_standard_input() {
    let piped = run_with_input(&["factors", "-"], "\u{feff}t^2 s^2 -\r\n 4\r\n").output();
    assert_eq!(piped, run(&["factors", "t^2 s^2 - 4"]).output());
}
