//! Numbers that were once wrong or took too long, and maps in the input's own parameter.

use serde_json::Value;

use crate::support::{exact, items, records};

fn fields<'a>(maps: &'a Value, name: &str) -> Vec<&'a Value> {
    items(maps).iter().map(|map| &map[name]).collect()
}

fn maps(first: &str, second: &str) -> Value {
    records(&["compare", "-e", first, "-e", second])[0]["maps"].take()
}

#[test]
fn a_huge_shift_of_the_parameter_turns_no_half_turn_into_a_mirror() {
    let record = &records(&["analyze", "tests/cases/faults/half-turn-shown-as-mirror.yaml"])[0];
    let symmetries = &record["symmetries"];
    assert_eq!(fields(symmetries, "kind"), ["identity", "half-turn", "half-turn", "half-turn"]);
    for row in fields(symmetries, "Q").into_iter().flat_map(items) {
        let squares = items(row).iter().map(|entry| entry["approx"].as_f64().unwrap().powi(2));
        assert!((squares.sum::<f64>() - 1.0).abs() < 1e-14);
    }
}

#[test]
fn a_huge_shift_keeps_the_orientation_of_maps_between_curves() {
    let far = "sqrt(2)*(t-10^67), 3*sqrt(2)*(t-10^67)^4, 9*sqrt(2)*(t-10^67)^7";
    assert_eq!(fields(&maps("t, t^4, t^7", far), "det"), [1, 1]);
}

#[test]
fn a_translation_that_cancels_is_written_as_zero() {
    let maps = maps("3t+10^100, 4t, 5t^4", "3t, 4t, 10t^4");
    let second_entries = fields(&maps, "b").into_iter().map(|b| exact(&b[1]));
    assert_eq!(second_entries.filter(|entry| entry == "0").count(), 2);
}

#[test]
fn short_inputs_that_invite_a_runaway_are_answered() {
    let all = records(&["analyze", "tests/cases/faults/slow.yaml"]);
    let answer = |record: &Value| record.get("group").unwrap_or(&record["status"]).clone();
    assert_eq!(Vec::from_iter(all.iter().map(answer)), ["C2v", "line", "S6", "C1"]);

    assert_eq!(fields(&maps("t, t^300", "t, t^300"), "det"), [1, 1, -1, -1]);
    let scaled = maps("t, t^120", "2t+1, 2(2t+1)^120");
    assert!((scaled[0]["scale"]["approx"].as_f64().unwrap().powi(119) - 0.5).abs() < 1e-13);
}

#[test]
fn maps_act_on_the_parameter_that_was_typed() {
    let cases = [
        ("cos(t), sin(t), cos(2t)", "theta + pi"),
        ("cos(t), sin(t), cos(5t)", "theta + 2*pi/5"),
        ("cos(t), sin(t), cos(7t)", "2*pi/7 - theta"),
        ("cos(2t), sin(2t), cos(8t)", "pi/4 - theta"),
        ("cos(t), sin(t), 3 cos(2t) + 4 sin(2t)", "2*atan(1/2) - theta"),
        ("cosh(t), sinh(t), cosh(2t)", "-theta"),
        ("exp(t), 2 exp(-t)", "log(2) - theta"),
    ];
    for (curve, wanted) in cases {
        let record = &records(&["analyze", "-e", curve])[0];
        let all = fields(&record["symmetries"], "input_map");
        assert!(all[0] == "theta" && all.iter().any(|own| *own == wanted), "{curve}: {all:?}");
    }
}
