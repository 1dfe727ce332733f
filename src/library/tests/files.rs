//! Library files in every shape and encoding, and what is said about faulty ones.

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{entries, outcome};
use crate::library::decode::encode;
use crate::library::file::{self, Origin};
use crate::library::source::{load, select};
use crate::library::{Expect, Source, choose};

fn curves(bytes: impl AsRef<[u8]>) -> Vec<String> {
    let entries = entries(bytes).unwrap_or_else(|error| panic!("{}", error.render()));
    entries.iter().map(|entry| format!("{}: {}", entry.name(), outcome(entry.read()))).collect()
}

#[test]
fn every_encoding_and_line_end_gives_the_same_curve() {
    let clean = "curves:\n  - name: Bézier\n    x: t\n    y: 2·t²\n";
    for line_end in ["\n", "\r\n", "\r"] {
        for encoding in [UTF_8, UTF_16LE, UTF_16BE, WINDOWS_1252] {
            for mark in ["", "\u{feff}"]
                .into_iter()
                .filter(|mark| mark.is_empty() || encoding != WINDOWS_1252)
            {
                let bytes = encode(&format!("{mark}{}", clean.replace('\n', line_end)), encoding);
                assert_eq!(curves(bytes), ["Bézier: t, 2*t^2, 0"], "{encoding:?} {line_end:?}");
            }
        }
    }
}

#[test]
fn a_stray_byte_does_not_spoil_the_utf8_around_it() {
    assert_eq!(curves(b"name: B\xc3\xa9zier\ncurve: t, t\xb2"), ["Bézier: t, t^2, 0"]);
}

#[test]
fn every_shape_gives_the_same_curve() {
    for library in [
        "format: 1\ncurves:\n- name: lib\n  x: t\n  y: t^2\n  z: 0.1\n",
        "CURVES:\n  - {Name: lib, X: t, Y: t^2, Z: 1e-1}",
        "- {x: t, y: x^2, z: '0.1', name: lib}",
        "x: t\ny: t^2\nz: .1",
        "title: A title\ncurve: [t, t^2, 0.1]",
        "curve: {t, t^2, 0.1}",
        "curve: {x: t, y: t^2, z: 0.1}",
        "curves: {lib: 't, t^2, 0.1'}",
        "curves:\n  lib:\n    x: x(u) = u\n    y: |\n      u^2 + u\n      - u\n    z: !!str 0.1",
        "---\n---\ncurve: >\n  x = t\n  y = t^2\n  z = 0.1\n...\n",
        "curve: >\n  x = t\n  y = t^2\n  z = 0.1 # flat\n",
        "curve: |\n  x = t # a\n  y = t^2 # parabola\n  z = 0.1\n",
        "curve: [t, pow(t, 2), Rational(1,10)]",
        "let: {f(u): u^2, a: 0.1}\ncurve: t, f(t), a",
        "let: [a = 0.1, {b: t^2}]\ncurve: t, b, a",
        "base: &base {x: t, y: t^3, z: 0.1}\ncurves:\n  - {<<: *base, name: lib, Y: t^2}",
        "a: &a {x: t}\nb: &b {x: 1, y: &y t^2}\ncurves: [{name: lib, <<: [*a, *b], z: 0.1 + 0*t}]",
        "curves:\n\u{a0}\u{a0}-\u{a0}name: lib\n\u{a0}\u{a0}\u{a0}\u{a0}curve:\u{a0}“t, t^2, 0.1”\n\u{1a}",
        "{\"curves\": [{\"name\": \"lib\", \"x\": \"t\", \"y\": \"t\\u00b2\", \"z\": 0.1}]}",
        "x = t\ny = t^2\nz = 0.1\n",
        "[t, t^2, 0.1]",
        "```yaml\ncurve: t, t^2, 0.1\n```\n",
        "x: &u t\ny: t^2\nz: 0.1\nlet: {a: *u, b: *u}",
    ] {
        assert_eq!(curves(library), ["lib: t, t^2, 1/10"], "{library}");
    }
}

#[test]
fn numbers_keep_every_digit() {
    let long = "123456789012345678901234567890123456789012345678901";
    let library = format!("{{name: 1.10, x: {long}, y: 0.30000000000000001, z: 010}}");
    assert_eq!(
        curves(library),
        [format!("1.10: {long}, 30000000000000001/100000000000000000, 10")]
    );
}

#[test]
fn documents_keep_their_own_titles_and_keys() {
    let library = "title: A\ncurves: [{curve: 't, t^2', tags: 'a, b', expect: c_2V}]\n---\n- curve: t, t^3\n  range: [2pi, 0]";
    let [first, second] = &entries(library).unwrap()[..] else { panic!("two entries") };
    assert_eq!([first, second].map(|entry| entry.library().name()), ["A", "lib"]);
    assert_eq!(
        (first.tags(), first.expect()),
        (&["a".into(), "b".into()][..], Some(&Expect::Group("C2v".parse().unwrap())))
    );
    assert_eq!((second.name(), second.place().unwrap()), ("lib-2", "lib.yaml:4".into()));
    assert_eq!(second.read().unwrap().range, Some([0.0, std::f64::consts::TAU]));
}

fn all_that_is_said(library: &str) -> String {
    let loaded = match file::read(&Origin { label: "lib.yaml", path: None }, library.into()) {
        Ok(loaded) => loaded,
        Err(error) => return format!("(the file) {}", error.render()),
    };
    let errors = loaded.entries.iter().filter_map(|entry| entry.read().err());
    let said: Vec<_> =
        errors.chain(loaded.warnings).map(|diagnostic| diagnostic.render()).collect();
    assert!(!said.is_empty(), "{library}");
    said.join("\n")
}

#[test]
fn each_fault_of_a_file_has_its_message() {
    let libraries = [
        "",
        "# nothing\ncurves: []",
        "Just some words",
        "format: 2\nshapes: []",
        "format: one\nx: t\ny: t",
        "curvs:\n  - {x: t, y: t^2}",
        "curve:\n  - {name: a, x: t, y: t^2}",
        "author: me\ncurves: [{x: t, y: t^2}]",
        "curves:\n  - x: t\n    y: t^2\nz: t^3",
        "curves:\n  - x: t\n\ty: t^2",
        "curves:\n  - x: t\n    y: t^2\n    zz: t^3",
        "x: t\ny: t^2\nw: t^3",
        "x: t\ny: t^2\nz:",
        "x: t\ny: t^2\nz:t^3\nname: a",
        "x: t\ny: t^2\n  z: t^3",
        "x: t\ny: t^2\n  z = t^3",
        "x: t\ny: t^2\nlet:\n  z: t^3",
        "x: t\ny: t^2\nX: t^3",
        "x: t\ny: t^2\ncurve: t, t^3",
        "x: t\ny: 0,5*t",
        "x: t\ny: - t",
        "x: t\ny: 't",
        "x: t\ny: t\u{7}",
        "x: \"\\cos t\"\ny: t",
        "x: \"\\theta\"\ny: t",
        "x: t\ny: *t",
        "x: t\ny: t\nexpect: C2x",
        "x: t\ny: t\nrange: [0]",
        "x: t\ny: t\nname: [a]",
        "let: {a: 1,5}\ncurve: a t, t",
        "let: {2a: 1}\ncurve: t, t",
        "- {name: a, curve: t, t^2}",
        "- {name: a}",
        "- {<<: t}",
        "curve: {Sin[t], Cos[t]}",
        "bezier: {point: [[0, 0], [1, 1]]}",
        "bezier: {weights: [1, 1]}",
        "- {name: a, curve: 't, t'}\n- {name: a, curve: 't, t'}",
        "name: é\ncurve: |\n  x = t\n  y = t/0\n",
        "x: t\r\ny: \"t\\e[2J\"\r\n",
        "- &a {x: t, y: t}\n- &a {x: t, y: 1}\n- &b {x: t, y: 2}\n- *a",
        "curves: &a [*a]",
        "curve: >\n  x = t\n  y = t^2 # a parabola\n  z = t^3\n",
        "curve: 'x = t; y = t^2; % a parabola\n  z = t^3'",
    ];
    insta::assert_snapshot!("files", libraries.map(all_that_is_said).join("\n\n"));
}

#[test]
fn yaml_that_would_exhaust_the_machine_is_refused() {
    let deep = format!("curve: {}", "[".repeat(100_000));
    assert!(entries(deep).unwrap_err().message().contains("nesting limit"));
    let wide = format!("a: &a {}\nb: [{}]", "t".repeat(100_000), "*a, ".repeat(1_000));
    assert!(entries(wide).unwrap_err().message().contains("64 MiB"));
    let levels = (1..12).map(|k| format!("a{k}: &a{k} [{}]\n", format!("*a{}, ", k - 1).repeat(9)));
    let nested = format!("a0: &a0 t\n{}", levels.collect::<String>());
    assert!(entries(nested).unwrap_err().message().contains("64 MiB"));
}

#[test]
fn a_folder_gives_its_libraries_in_order() {
    let folder = tempfile::tempdir().unwrap();
    let sources = [Source::Path(folder.path().into()), Source::Formula("t,\n t^3".into())];
    assert!(load(&sources).unwrap_err().message().contains("holds no library"));
    std::fs::create_dir(folder.path().join("b")).unwrap();
    for name in ["c.YML", "b/inner.yaml", "a.yaml", ".hidden.yaml", "notes.txt"] {
        std::fs::write(folder.path().join(name), "curve: t, t^2").unwrap();
    }
    let entries = load(&sources).unwrap().entries;
    assert_eq!(
        Vec::from_iter(entries.iter().map(|entry| entry.name())),
        ["a", "inner", "c", "t, t^3"]
    );

    let huge = folder.path().join("huge.yaml");
    std::fs::File::create(&huge).unwrap().set_len((64 << 20) + 1).unwrap();
    assert!(load(&[Source::Path(huge)]).unwrap_err().message().contains("64 MiB"));
}

#[test]
fn an_unknown_name_gets_the_nearest_ones() {
    let all = entries("curves: {daisy-8: t, daisy-12: t, crunode: t}").unwrap();
    let choose = |names: &[&str]| {
        select(all.clone(), &Vec::from_iter(names.iter().map(|&name| name.into())))
    };
    let chosen = choose(&["crunode", "daisy-8"]).unwrap();
    assert_eq!(Vec::from_iter(chosen.iter().map(|entry| entry.name())), ["crunode", "daisy-8"]);
    for (name, help) in [
        ("Crunod", "did you mean `crunode`?"),
        ("daisy", "did you mean `daisy-8` or `daisy-12`?"),
        ("knot", "`curvesym list` shows the names"),
    ] {
        assert_eq!(choose(&[name]).unwrap_err().help(), Some(help));
    }
}

#[test]
fn a_name_beside_formulas_adds_a_built_in_curve() {
    let chosen = choose(&[Source::Formula("t, t^2".into())], &["crunode".into()]).unwrap().entries;
    assert_eq!(Vec::from_iter(chosen.iter().map(|entry| entry.name())), ["t, t^2", "crunode"]);
}
