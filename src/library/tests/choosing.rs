//! Requests: sources, names, the user's own library, values and tolerances.

use std::fs;
use std::path::Path;

use crate::diagnostic::Location;
use crate::library::{Request, Source};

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
    assert_eq!((entry.location(), entry.read().unwrap_err().location()), (at(2, 5), at(5, 13)));
    let broken = request(&[file(folder.path(), "a.yaml", "x: t\ny: 't")], &[]);
    assert_eq!(broken.load().unwrap_err().location(), at(2, 4));
    assert_eq!(Request::default().load().unwrap().entries[0].location(), None);
}
