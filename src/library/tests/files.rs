//! Library files in every shape and encoding, and what is said about faulty ones.

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{entries, formulas_of, load};
use crate::group::Class;
use crate::library::decode::encode;

fn curves(bytes: impl AsRef<[u8]>) -> Vec<String> {
    let entries = entries(bytes).unwrap_or_else(|error| panic!("{}", error.render()));
    entries.iter().map(|entry| format!("{}: {}", entry.name(), formulas_of(entry))).collect()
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
        (&["a".into(), "b".into()][..], Some(Class::Group("C2v".parse().unwrap())))
    );
    assert_eq!((second.name(), second.place().unwrap()), ("lib-2", "lib.yaml:4".into()));
    assert_eq!(formulas_of(second), "t, t^3, 0; 0.000000 .. 6.283185");
}

fn all_that_is_said(library: &str) -> String {
    let loaded = match load(library.as_bytes()) {
        Ok(loaded) => loaded,
        Err(error) => return format!("(the file) {}", error.render()),
    };
    let errors = loaded.entries.iter().filter_map(|entry| entry.read_any().err());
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
        "x: \"\\ud835 t\"\ny: t",
        "curve: [t, !, t]",
        "// exported\n{\n \"curves\": [\"t, t\"]}",
        "a b,c\n0,0\n1,2",
        "spline: [[0, 0], [1, 1]]",
        "spline: {points: [[0, 0], [1, 1]]}",
        "spline: {degree: 1, points: [[0, 0], [1, 1]], closed: maybe}",
        "spline: {degree: 1, control_points: [[0, 0], [1, 1]]}",
        "bezier: {points: [[0, 0], [1, 1]], knots: [0, 0, 1, 1]}",
        "curve: t, t\ntolerance: 2",
        "curve: t, t\ntolerance: small",
        "curve: a t, t\nfree: {a: 1}",
        "curves: &a [*a]",
        "curve: >\n  x = t\n  y = t^2 # a parabola\n  z = t^3\n",
        "curve: 'x = t; y = t^2; % a parabola\n  z = t^3'",
    ];
    insta::assert_snapshot!("files", libraries.map(all_that_is_said).join("\n\n"));
}
