//! Input as users give it: the samples, the manual's examples, and files that are at fault.

use crate::support::{records, run, run_with_input};

const MANUAL: &str = include_str!("../../docs/input.md");

fn fixture(name: &str) -> String {
    format!("{}/tests/fixtures/input/{name}", env!("CARGO_MANIFEST_DIR"))
}

#[test]
fn every_spelling_has_the_group_that_it_expects() {
    assert_eq!(records(&["analyze", &fixture("spellings.yaml")]).len(), 29);
}

#[test]
fn refused_curves_do_not_stop_the_others() {
    let run = run(&["analyze", &fixture("refusals.yaml"), "--format", "json"]);
    let records = run.records();
    let (survivor, refused) = records.split_last().unwrap();
    assert_eq!((run.code, refused.len(), survivor["group"].as_str()), (1, 18, Some("C2")));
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
