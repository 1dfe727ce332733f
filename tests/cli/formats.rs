//! The look of each format, and what it does with hostile names.

use insta::assert_snapshot;

use crate::answers::EXAMPLE_1;
use crate::support::{run, run_with_input};

fn analyze(arguments: &[&str]) -> String {
    run(&[&["analyze"], arguments].concat()).output()
}

#[test]
fn text_with_steps() {
    assert_snapshot!(analyze(&["--curve", "crunode", "--steps"]));
}

#[test]
fn text_with_square_roots_and_a_substitution() {
    assert_snapshot!(analyze(&["--curve", "trefoil"]));
}

#[test]
fn text_of_what_the_paper_excludes() {
    let curves =
        ["1, 2, 3", "t, 2t + 1, -t", "3cos(u), 5sin(u), 4cos(u)", "t^2, t^4, t^6", "u, u^2 + 1/u"];
    assert_snapshot!(analyze(&curves.map(|curve| ["-e", curve]).concat()));
}

#[test]
fn text_of_example_1() {
    assert_snapshot!(run(&["factors", EXAMPLE_1]).output());
}

#[test]
fn json_record() {
    assert_snapshot!(analyze(&["--curve", "twisted-cubic", "--steps", "--format", "json"]));
}

#[test]
fn latex_document() {
    assert_snapshot!(analyze(&["--curve", "twisted-cubic", "--steps", "--format", "latex"]));
}

#[test]
fn csv_rows() {
    let run = run(&["analyze", "-e", "t,t^2", "-e", "t,t", "-e", "t,1/0", "--format", "csv"]);
    assert_snapshot!(run.stdout);
}

#[test]
fn list_of_a_library() {
    assert_snapshot!(
        run(&["list", "--curve", "trefoil", "--curve", "lissajous-knot", "--curve", "cusp"])
            .output()
    );
}

#[test]
fn ascii_text_is_ascii_and_loses_nothing() {
    for text in [
        analyze(&["--steps", "--ascii", "tests/cases/edge-cases.yaml"]),
        run(&["list", "--ascii"]).output(),
    ] {
        assert!(text.is_ascii() && !text.contains('?'));
    }
}

#[test]
fn rounded_values_come_with_their_exact_ones_unless_decimals_are_asked_for() {
    let (exact, decimal) =
        (analyze(&["--curve", "crown-5"]), analyze(&["--curve", "crown-5", "--decimal"]));
    let axis = "its axis runs along (1 + cos(atan(24/7)/5), −sin(atan(24/7)/5), 0)";
    assert!(exact.contains("in the xy-plane, at ≈172.626°") && exact.contains(axis), "{exact}");
    assert!(decimal.contains("0.809017") && !decimal.contains(['√', 'ξ']), "{decimal}");
}

#[test]
fn maps_act_on_the_parameter_that_was_typed() {
    let cases = [
        ("cos t, sin t, cos 2t", "t ↦ t + π"),
        ("cos θ, sin θ, cos 5θ", "θ ↦ θ + 2π/5"),
        ("cos(2 pi u), sin(2 pi u), cos(6 pi u)", "u ↦ u + 1/3"),
        ("cosh w, 2 sinh w", "w ↦ −w"),
        ("s + 1, s^2", "s ↦ −s"),
        ("t^2, t^4, t^6", "u ↦ −u"),
        ("r = cos 3θ", "θ ↦ θ + 2π/3"),
    ];
    for (curve, mapping) in cases {
        let text = analyze(&["-e", curve]);
        assert!(text.lines().any(|line| line.ends_with(mapping)), "{text}");
    }
}

#[test]
fn text_of_a_large_plane_group() {
    assert_snapshot!(analyze(&["--curve", "epitrochoid-7"]));
    let all = analyze(&["--curve", "epitrochoid-7", "--all"]);
    assert_eq!(all.matches("Q = ").count(), 27, "{all}");
}

#[test]
fn text_of_pieces_constants_and_decimals() {
    let curves = [
        "(0, 0), (1, 2), (3, 2), (4, 0)",
        "t, t^2; t = -1 .. 2",
        "a cos t + b, sin t",
        "cos t - 0.5 cos 2t, 0.866 (sin t + 0.5 sin 2t), 0.5 (sin t + 0.5 sin 2t)",
    ];
    assert_snapshot!(analyze(&curves.map(|curve| ["-e", curve]).concat()));
}

#[test]
fn text_of_other_geometries() {
    assert_snapshot!(analyze(&[
        "--geometry",
        "projective",
        "-e",
        "t^2 + 1, t^3 + t",
        "-e",
        "t, t^2, t^3"
    ]));
}

#[test]
fn a_measured_answer_says_so_in_every_format() {
    let measure = |format| {
        analyze(&[
            "-e",
            "(0, 0), (1, 2.01), (3, 2), (4, 0)",
            "--tolerance",
            "0.01",
            "--format",
            format,
        ])
    };
    let text = measure("text");
    for words in ["Plane group ≈D1", "Measured, not proved", "D1/C2v within 0.00", "Q ≈"] {
        assert!(text.contains(words), "{text}");
    }
    assert!(measure("latex").contains("Measured, not proved"));
    let json = measure("json");
    assert!(json.contains(r#""status":"approximate""#) && !json.contains("exact"), "{json}");
    let csv = measure("csv");
    let deviation: f64 = csv.trim_end().rsplit(',').next().unwrap().parse().unwrap();
    assert!(csv.contains(",approximate,,C2v,4,") && deviation > 1e-4 && deviation < 0.01, "{csv}");
}

const HOSTILE: &str = r#"
title: "\e]0;title\a"
curves:
  - {name: "=1+1\e[2J\u009b\u202e\n\\bye{$%", x: t, y: t^2, note: "\e[31m", tags: ["\e[H"]}
  - {name: "@copy\e[2J", x: t, y: t^2, expect: C1}
  - {name: "+broken\e[2J", x: "\e[2J", y: t}
"#;

fn with_hostile_names(command: &str, format: &str) -> crate::support::Run {
    run_with_input(&[command, "-", "--format", format], HOSTILE)
}

#[test]
fn no_control_character_of_the_user_is_printed() {
    let analyses = ["text", "json", "csv", "latex"].map(|format| ("analyze", format));
    let others = ["list", "compare"].map(|command| [(command, "text"), (command, "json")]);
    for (command, format) in analyses.into_iter().chain(others.concat()) {
        let run = with_hostile_names(command, format);
        assert!(run.stdout.contains("=1+1"), "{command} {format}: {}", run.stderr);
        let is_hazard = |c: char| c.is_control() && c != '\n' || c == '\u{202e}';
        assert!(!(run.stdout + &run.stderr).contains(is_hazard), "{command} {format}");
    }
}

#[test]
fn a_name_is_kept_in_json_and_defused_in_csv_and_latex() {
    let name = &with_hostile_names("analyze", "json").records()[0]["name"];
    assert_eq!(name, "=1+1\u{1b}[2J\u{9b}\u{202e}\n\\bye{$%");
    let csv = with_hostile_names("analyze", "csv").stdout;
    assert_eq!(csv.lines().skip(1).map(|row| &row[..2]).collect::<Vec<_>>(), ["'=", "'@", "'+"]);
    let latex = with_hostile_names("analyze", "latex").stdout;
    assert!(!latex.contains("\\bye") && latex.matches('{').count() == latex.matches('}').count());
}
