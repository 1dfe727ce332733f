//! `curvesym plot`, and the figure of `curvesym factors`.

use std::fs;
use std::path::Path;

use tempfile::{TempDir, tempdir};

use crate::support::{Run, run, run_with_input};

const SADDLE: &str = "cos(t), sin(t), cos(2t)";

fn path(folder: &TempDir, name: &str) -> String {
    folder.path().join(name).to_str().unwrap().to_owned()
}

fn plot(arguments: &[&str]) -> Run {
    run(&[&["plot", "-e", SADDLE], arguments].concat())
}

fn svg(arguments: &[&str]) -> String {
    let folder = tempdir().unwrap();
    let file = path(&folder, "figure.svg");
    run(&[arguments, &["-o", &file]].concat()).output();
    fs::read_to_string(file).unwrap()
}

/// What each `<text>` element holds, still escaped.
fn texts(svg: &str) -> Vec<&str> {
    let elements = svg.split("<text ").skip(1);
    elements.map(|rest| rest.split(['>', '<']).nth(1).unwrap().trim()).collect()
}

fn png_size(file: impl AsRef<Path>) -> (u32, u32) {
    let bytes = std::io::Cursor::new(fs::read(file).unwrap());
    png::Decoder::new(bytes).read_info().unwrap().info().size()
}

fn files_in(folder: impl AsRef<Path>) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap();
    let mut names: Vec<_> =
        entries.map(|e| e.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

#[test]
fn each_view_has_the_size_that_was_asked_for() {
    let folder = tempdir().unwrap();
    let file = path(&folder, "figure.PNG");
    assert_eq!(plot(&["-o", &file]).output(), format!("{file}\n"));
    assert_eq!(png_size(&file), (1600, 1200));
    let cases =
        [("sheet", 1, 1), ("curve", 8192, 9), ("projections", 300, 900), ("zeroset", 7, 8192)];
    for (view, width, height) in cases {
        plot(&["--view", view, "--size", &format!("{width}x{height}"), "-o", &file]).output();
        assert_eq!(png_size(&file), (width, height));
    }
    assert_eq!(files_in(&folder), ["figure.PNG"]);
}

#[test]
fn a_name_stays_text_in_svg() {
    let svg = svg(&["plot", "-e", SADDLE, "--title", "</text><b>&\"\u{1b}\u{ffff}"]);
    assert!(texts(&svg)[0].starts_with("&lt;/text&gt;&lt;b&gt;&amp;&quot;"), "{}", texts(&svg)[0]);
    assert!(!svg.contains("<b>") && !svg.contains(['\u{1b}', '\u{ffff}']));
}

#[test]
fn the_camera_and_the_selection_decide_what_is_seen() {
    let view = ["plot", "-e", SADDLE, "--view", "curve", "--title", ""];
    let labels = |flags: &[&str]| texts(&svg(&[&view, flags].concat())).join(" ");
    assert_eq!(labels(&["--symmetry", "none", "--azimuth", "-90", "--elevation", "90"]), "x y");
    assert_eq!(labels(&["--symmetry", "none", "--azimuth", "0", "--elevation", "0"]), "y z");
    assert_eq!(labels(&["--symmetry", "2"]), "C₂ x y z axis, with its order");
    assert!(labels(&[]).starts_with("C₂ S₄ C₂ C₂") && labels(&[]).ends_with("mirror plane"));
}

#[test]
fn a_folder_gets_a_safe_and_distinct_file_for_each_curve_that_has_an_answer() {
    let library = "[{name: ../up, curve: 't, t^2'}, {name: broken, curve: 't, t^'}, \
                   {name: Up, curve: 't, t^3', expect: C1}, {name: '?', curve: '1, 2'}]";
    let folder = tempdir().unwrap();
    let target = path(&folder, "new/figures/");
    let run = run_with_input(
        &["plot", "-", "--view", "curve", "--format", "svg", "-o", &target],
        library,
    );
    assert_eq!(run.code, 1);
    assert!(run.stderr.contains("error: broken: ") && run.stderr.contains("`expect` says C1"));
    assert_eq!(files_in(&target), ["Up-2.curve.svg", "curve.curve.svg", "up.curve.svg"]);
    let second = fs::read_to_string(Path::new(&target).join("Up-2.curve.svg")).unwrap();
    assert_eq!(texts(&second)[0], "Up");
}

#[test]
fn bad_targets_and_flags_are_refused_and_nothing_is_written() {
    let folder = tempdir().unwrap();
    let [file, missing, jpeg, blocked] =
        ["a.png", "no/a.png", "a.jpg", "a.png/in/"].map(|name| path(&folder, name));
    fs::write(&file, "mine").unwrap();
    let cases: [(&[&str], i32, &str); 11] = [
        (&["-o", &missing], 2, "a.png: its folder does not exist"),
        (&["-o", &jpeg], 2, "end it in .png or .svg"),
        (&["-o", &blocked], 2, "cannot make the folder"),
        (&["-o", &file, "--size", "8193x100"], 2, "from 1 to 8192 pixels"),
        (&["-o", &file, "--size", "big"], 2, "such as 1600x1200"),
        (&["-o", &file, "--format", "svg"], 2, "no name for --format svg"),
        (&["-o", &file, "-e", "t, t^2"], 2, "not those of 2 curves"),
        (&["-o", &file, "--azimuth", "nan"], 2, "expected a number"),
        (&["-o", &file, "--window", "0,0,-1"], 2, "positive RADIUS"),
        (
            &["-o", &file, "--symmetry", "9"],
            1,
            "no symmetry number 9: the curve's table has 8 rows",
        ),
        (&["--size", "1600x1200"], 2, "the size is in characters"),
    ];
    for (arguments, code, message) in cases {
        let run = plot(arguments);
        assert_eq!((run.code, run.stdout.as_str()), (code, ""), "{arguments:?}");
        assert!(run.stderr.contains(message), "{arguments:?}: {}", run.stderr);
    }
    assert_eq!(files_in(&folder), ["a.png"]);
    assert_eq!(fs::read(&file).unwrap(), b"mine");
}

#[test]
fn without_a_file_it_draws_in_characters() {
    let braille = plot(&["--view", "curve", "--size", "50x20"]).output();
    assert!(braille.chars().filter(|c| ('⠁'..='⣿').contains(c)).count() > 100);
    assert!(braille.lines().all(|line| line.chars().count() <= 50), "{braille}");
    let ascii = plot(&["--ascii"]).output();
    assert!(ascii.is_ascii(), "{ascii}");
    assert!(ascii.contains("*** opposite"), "{ascii}");
    assert!(ascii.contains("2  half-turn; z-axis; t -> t + pi"), "{ascii}");
}

#[test]
fn a_symmetry_is_shown_at_work() {
    let view = ["plot", "-e", SADDLE, "--view", "curve", "--title", ""];
    let labels = |flags: &[&str]| texts(&svg(&[&view, flags].concat())).join(", ");
    assert!(
        labels(&["--symmetry", "2", "--phase", "0.3"]).contains("a point, its image, moved copy")
    );
    assert!(labels(&["--fundamental"]).contains("fundamental piece"));
    assert_eq!(labels(&["--symmetry", "2", "--along"]), "C₂, x, y");
}

#[test]
fn a_measured_curve_shows_its_mismatch_and_projective_maps_their_graphs() {
    let measured = svg(&["plot", "-e", SADDLE, "--tolerance", "0.01", "--view", "mismatch"]);
    for text in ["≈D", "shift c / length", "tolerance 0.01"] {
        assert!(texts(&measured).contains(&text), "{text}: {:?}", texts(&measured));
    }
    let cubic = ["plot", "-e", "t^2 + 1, t^3 + t", "--geometry", "projective", "--view", "zeroset"];
    let projective = svg(&cubic);
    let names =
        texts(&projective).into_iter().filter(|text| text.starts_with('φ') && !text.contains('='));
    assert_eq!(names.count(), 6, "{:?}", texts(&projective));
}

#[test]
fn a_drawing_stands_as_it_does_in_a_viewer() {
    let folder = tempdir().unwrap();
    let file = path(&folder, "tent.svg");
    let tent = r#"<svg xmlns="http://www.w3.org/2000/svg"><path d="M0 9L5 0L10 9Z"/></svg>"#;
    fs::write(&file, tent).unwrap();
    for view in ["curve", "projections"] {
        let flags = ["--view", view, "--title", "", "--symmetry", "none", "--size", "34x13"];
        let text = run(&[&["plot", &file], &flags[..]].concat()).output();
        let inks =
            text.lines().map(|line| line.chars().filter(|c| ('⠁'..='⣿').contains(c)).count());
        let inks: Vec<_> = inks.filter(|&cells| cells > 0).collect();
        assert!(inks[0] < 5 && inks[inks.len() - 1] > 15, "{text}");
    }
}

#[test]
fn a_circle_is_drawn_and_has_no_zero_set() {
    let output = run(&["plot", "-e", "cos(t), sin(t)", "--view", "zeroset"]).output();
    assert!(output.contains("a circle has no G± to draw"), "{output}");
}

#[test]
fn factors_draws_the_papers_first_figure() {
    let g = "3s^4t^4 - 6s^4t^3 + 3s^4t^2 - 6s^2t^4 - s^2t^2 + 2s^2t - s^2 + 2t^2";
    let svg = svg(&["factors", g]);
    let maps: Vec<_> = texts(&svg).into_iter().filter(|text| text.starts_with("s = ")).collect();
    assert_eq!(maps.len(), 4);
    assert!(maps.contains(&"s = √2 t/(t − 1)") && texts(&svg).contains(&"t = t₀ = 2"), "{maps:?}");
}
