//! Requests: sources, names, the user's own library, values and tolerances.

use std::fs;
use std::path::Path;

use crate::diagnostic::{Diagnostic, Location};
use crate::library::{Entry, Request, Source};

fn request(sources: &[Source], names: &[&str]) -> Request {
    let names = names.iter().map(|&name| name.into()).collect();
    Request { sources: sources.to_vec(), names, ..Request::default() }
}

fn file(folder: &Path, name: &str, text: &str) -> Source {
    fs::write(folder.join(name), text).unwrap();
    Source::Path(folder.join(name))
}

#[track_caller]
fn names(request: &Request) -> Vec<String> {
    request.load().unwrap().entries.iter().map(|entry| entry.name().into()).collect()
}

fn with_values(formulas: &[&str], values: &[&str]) -> Result<Vec<Entry>, Diagnostic> {
    let sources = formulas.iter().map(|&formula| Source::Formula(formula.into())).collect();
    let values = values.iter().map(|value| value.parse()).collect::<Result<_, _>>()?;
    Request { sources, values, ..Request::default() }.load().map(|loaded| loaded.entries)
}

#[test]
fn a_folder_gives_its_libraries_in_order() {
    let folder = tempfile::tempdir().unwrap();
    let all =
        request(&[Source::Path(folder.path().into()), Source::Formula("t,\n t^3".into())], &[]);
    assert!(all.load().unwrap_err().message().contains("holds no library"));
    fs::create_dir(folder.path().join("b")).unwrap();
    for name in ["c.YML", "b/inner.yaml", "a.yaml", ".hidden.yaml", "notes.txt"] {
        file(folder.path(), name, "curve: t, t^2");
    }
    assert_eq!(names(&all), ["a", "inner", "c", "t, t^3"]);

    let huge = folder.path().join("huge.yaml");
    fs::File::create(&huge).unwrap().set_len((64 << 20) + 1).unwrap();
    assert!(request(&[Source::Path(huge)], &[]).load().unwrap_err().message().contains("64 MiB"));
}

#[test]
fn curves_of_two_drawings_have_different_names() {
    let folder = tempfile::tempdir().unwrap();
    let drawing = |stem: &str| {
        let svg = format!(r#"<svg><path d="M0 0L1 1"/><path id="in-{stem}" d="M0 0L1 2"/></svg>"#);
        file(folder.path(), &format!("{stem}.svg"), &svg)
    };
    assert_eq!(names(&request(&[drawing("a")], &[])), ["path-1", "in-a"]);
    assert_eq!(
        names(&request(&[drawing("a"), drawing("b")], &[])),
        ["a/path-1", "in-a", "b/path-1", "in-b"]
    );
}

#[test]
fn an_unknown_name_gets_the_nearest_ones() {
    let folder = tempfile::tempdir().unwrap();
    let mine = [file(folder.path(), "a.yaml", "curves: {daisy-8: t, daisy-12: t, crunode: t}")];
    assert_eq!(names(&request(&mine, &["crunode", "daisy-8"])), ["crunode", "daisy-8"]);
    for (name, help) in [
        ("Crunod", "did you mean `crunode`?"),
        ("daisy", "did you mean `daisy-8` or `daisy-12`?"),
        ("vivianni", "did you mean `viviani`?"),
        ("zzz", "`curvesym list` shows the names"),
    ] {
        assert_eq!(request(&mine, &[name]).load().unwrap_err().help(), Some(help));
    }
}

#[test]
fn a_name_finds_a_built_in_curve_beside_formulas_and_files() {
    let folder = tempfile::tempdir().unwrap();
    let mine = [file(folder.path(), "a.yaml", "curves: {a: t, cusp: t}")];
    assert_eq!(
        names(&request(&[Source::Formula("t, t^2".into())], &["crunode"])),
        ["t, t^2", "crunode"]
    );
    assert_eq!(names(&request(&mine, &["crunode"])), ["a", "cusp", "crunode"]);
    assert_eq!(names(&request(&mine, &["crunode", "a"])), ["crunode", "a"]);
    let [cusp] = &request(&mine, &["cusp"]).load().unwrap().entries[..] else {
        panic!("one entry")
    };
    assert_eq!(cusp.library().name(), "a");
}

#[test]
fn the_own_library_comes_first_and_never_stops_a_command() {
    let folder = tempfile::tempdir().unwrap();
    let own = |names| Request {
        own_library: Some(folder.path().join("own.yaml")),
        ..request(&[], names)
    };
    let built_in = names(&Request::default());
    assert_eq!(names(&own(&[])), built_in);
    for (text, warnings) in [("", 0), ("curves:\n", 0), ("curves: [", 1)] {
        file(folder.path(), "own.yaml", text);
        let loaded = own(&[]).load().unwrap();
        assert_eq!((loaded.entries.len(), loaded.warnings.len()), (built_in.len(), warnings));
    }
    file(folder.path(), "own.yaml", "curves: {mine: 't, t^2'}");
    assert_eq!(names(&own(&[])), [vec!["mine".into()], built_in].concat());
    assert_eq!(names(&own(&["cusp", "mine"])), ["cusp", "mine"]);
    let typed = Request { sources: vec![Source::Formula("t, t".into())], ..own(&[]) };
    assert_eq!(names(&typed), ["t, t"]);
}

#[test]
fn an_editor_finds_an_entry_and_its_fault() {
    let folder = tempfile::tempdir().unwrap();
    let text = "curves:\n  - name: a\n    curve: |\n      x = t\n      y = t/0\n";
    let entry =
        request(&[file(folder.path(), "a.yaml", text)], &[]).load().unwrap().entries.remove(0);
    let at = |line, column| Some(Location { path: folder.path().join("a.yaml"), line, column });
    assert_eq!((entry.location(), entry.read_any().unwrap_err().location()), (at(2, 5), at(5, 13)));
    let broken = request(&[file(folder.path(), "a.yaml", "x: t\ny: 't")], &[]);
    assert_eq!(broken.load().unwrap_err().location(), at(2, 4));
    assert_eq!(Request::default().load().unwrap().entries[0].location(), None);
}

#[test]
fn a_range_of_values_multiplies_only_the_curves_that_use_it() {
    let family =
        with_values(&["t, a t^k", "t, t^2", "t, b t"], &["k=2..3", "a = -1..0", "b=1/2"]).unwrap();
    let expected = ["(k=2) (a=-1)", "(k=2) (a=0)", "(k=3) (a=-1)", "(k=3) (a=0)"]
        .map(|values| format!("t, a t^k {values}"));
    assert_eq!(Vec::from_iter(family[..4].iter().map(Entry::name)), expected);
    let curves = Vec::from_iter(family.iter().map(super::formulas_of));
    assert_eq!(
        curves,
        ["t, -t^2, 0", "t, 0, 0", "t, -t^3, 0", "t, 0, 0", "t, t^2, 0", "t, t/2, 0"]
    );
}

#[test]
fn values_that_cannot_be_meant_are_refused() {
    for (values, cause) in [
        (&["a"][..], "missing"),
        (&["a=9..2"], "not a range"),
        (&["a=0.5..2"], "not a range"),
        (&["a=1..1000000000000"], "500,000"),
        (&["a=1..1000", "b=1..1000"], "500,000"),
        (&["a=1", "a=2"], "twice"),
        (&["c=1"], "no curve has a free constant `c`"),
    ] {
        let error = with_values(&["a t, b t^2"], values).unwrap_err();
        assert!(error.message().contains(cause), "{values:?}: {error}");
    }
}

#[test]
fn expect_holds_for_the_curve_as_written() {
    let library = "- {curve: 'a cos t, sin t', expect: D2h, tolerance: 0.1%}\n- {curve: 't, t^2', expect: C2v}";
    let [ellipse, parabola] = &super::entries(library).unwrap()[..] else { panic!("two entries") };
    assert_eq!((ellipse.tolerance(), parabola.tolerance()), (Some(0.001), None));
    let circle = ellipse.with_values(vec![crate::formula::Assignment::new("a", "1").unwrap()]);
    let entries = [
        ellipse,
        &circle,
        &ellipse.with_tolerance(Some(0.5)),
        &parabola.with_tolerance(Some(0.01)),
    ];
    assert_eq!(entries.map(|entry| entry.expect().is_some()), [true, false, false, true]);
}
