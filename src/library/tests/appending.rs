//! Adding a curve to a file.

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{entries, formulas_of};
use crate::diagnostic::Diagnostic;
use crate::library::append::append_entry;
use crate::library::decode::encode;
use crate::library::{self, Entry};

fn append(file: &[u8], name: &str, text: &str) -> Result<Vec<u8>, Diagnostic> {
    append_entry(file, name, &Entry::from_formula(text))
}

#[test]
fn the_curve_goes_where_a_person_would_put_it() {
    let item = |indent: &str| format!("{indent}- name: \"new\"\n{indent}  curve: \"t, t^3\"\n");
    let flow = r#"{"name": "new", "curve": "t, t^3"}"#;
    for (before, added, after) in [
        ("", format!("curves:\n{}", item("  ")), ""),
        ("# mine", format!("\ncurves:\n{}", item("  ")), ""),
        ("curves:\n", item("  "), ""),
        ("title: T\n", format!("curves:\n{}", item("  ")), ""),
        ("curves:\n    - x: t # first\n      y: t^2", format!("\n{}", item("    ")), ""),
        ("curves:\n- x: t\n  y: t^2\n  tags:\n  - a\n", item(""), "\n# last\ntitle: T\n"),
        ("- {x: t, y: t^2}\r\n", item("").replace('\n', "\r\n"), ""),
        ("curves: [", flow.into(), "]\n"),
        ("{\"curves\": [{\"x\": \"t\", \"y\": \"1\"}", format!(", {flow}"), "\n]}\n"),
        ("x: t\ny: t^2\ntags: [a]\n", format!("---\ncurves:\n{}", item("  ")), ""),
    ] {
        let new = append(format!("{before}{after}").as_bytes(), "new", "t, t^3").unwrap();
        assert_eq!(String::from_utf8(new).unwrap(), format!("{before}{added}{after}"));
    }
}

#[test]
fn the_encoding_stays_and_any_name_survives() {
    let name = "θ \"é\" \\ \u{1b} 𝑡: #";
    let library = "- name: é\n  curve: t, t²\n";
    let marked = format!("\u{feff}{library}");
    for old in [
        encode(library, WINDOWS_1252),
        encode(&marked, UTF_16LE),
        encode(library, UTF_16BE),
        marked.into(),
    ] {
        let new = append(&old, name, "x = \\theta\ny = θ³").unwrap();
        assert!(new.starts_with(&old));
        let [first, second] = &entries(new).unwrap()[..] else { panic!("two entries") };
        assert_eq!([first.name(), second.name()], ["é", name]);
        assert_eq!(formulas_of(second), "t, t^3, 0");
    }
}

#[test]
fn an_entry_keeps_all_that_was_said_about_it() {
    let library =
        "let: {a: 2}\nx: a t\ny: t^2\nrange: [0, a]\ntags: [b, c]\nnote: N\nsource: S\nexpect: C2v";
    let old = entries(library).unwrap().remove(0);
    let new = entries(append_entry(b"", "copy", &old).unwrap()).unwrap().remove(0);
    assert_eq!(new.text(), "a = 2; a t, t^2; 0 .. a");
    assert_eq!(
        (new.tags(), new.note(), new.source(), new.expect()),
        (old.tags(), Some("N"), Some("S"), old.expect())
    );
}

#[test]
fn nothing_is_added_where_harm_could_come_of_it() {
    for (file, name, text, cause) in [
        ("- {name: a, curve: 't, t'}", "a", "t, t", "already has"),
        ("curves: [", "a", "t, t", "YAML"),
        ("t, t^2", "a", "t, t", "cannot be added"),
        ("", " ", "t, t", "no name"),
        ("", "a", "t, (t", "unclosed"),
    ] {
        let error = append(file.as_bytes(), name, text).unwrap_err();
        assert!(error.message().contains(cause), "{file}: {error}");
    }
}

#[test]
fn appends_at_the_same_time_all_arrive() {
    let folder = tempfile::tempdir().unwrap();
    let entry = &Entry::from_formula("t, t^3");
    // In the second file each curve goes into the middle.
    std::fs::write(folder.path().join("old.yaml"), "curves: []\ntitle: T\n").unwrap();
    for path in &["new.yaml", "old.yaml"].map(|name| folder.path().join(name)) {
        let append = |writer, k| library::append(path, &format!("{writer}-{k}"), entry).unwrap();
        std::thread::scope(|scope| {
            for writer in 0..4 {
                scope.spawn(move || (0..5).for_each(|k| append(writer, k)));
            }
        });
        assert_eq!(entries(std::fs::read(path).unwrap()).unwrap().len(), 20);
    }
}

#[cfg(unix)]
#[test]
fn the_file_stays_the_same_file() {
    use std::os::unix::fs::MetadataExt;
    let folder = tempfile::tempdir().unwrap();
    let (path, link) = (folder.path().join("a.yaml"), folder.path().join("b.yaml"));
    std::fs::write(&path, "curves: []\ntitle: T\n").unwrap();
    std::fs::hard_link(&path, &link).unwrap();
    let inode = path.metadata().unwrap().ino();
    library::append(&path, "a", &Entry::from_formula("t, t")).unwrap();
    let error = library::append(&path, "a", &Entry::from_formula("t, t")).unwrap_err();
    assert!(error.message().contains("a.yaml is unchanged: the library already has"), "{error}");
    assert_eq!(path.metadata().unwrap().ino(), inode);
    let text = std::fs::read_to_string(link).unwrap();
    assert_eq!(text, "curves: [{\"name\": \"a\", \"curve\": \"t, t\"}]\ntitle: T\n");
}

#[test]
fn free_names_values_and_the_tolerance_are_kept() {
    let library = "curve: major cos(t), minor sin(t)\nfree: [major, minor]\ntolerance: 0.01";
    let old = entries(library).unwrap().remove(0).with_value("minor", Some("3/2"));
    let new = entries(append_entry(b"", "copy", &old).unwrap()).unwrap().remove(0);
    assert_eq!((formulas_of(&new), new.tolerance()), (formulas_of(&old), Some(0.01)));
    assert_eq!(new.understood().unwrap().free, ["major"]);
    let spline = entries("samples: [[0, 0], [1, 1]]").unwrap().remove(0);
    assert!(append_entry(b"", "copy", &spline).unwrap_err().message().contains("no formulas"));
}
