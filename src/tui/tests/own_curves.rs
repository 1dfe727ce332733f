//! Working with one's own curves: files that change, the user's library, the editor and paths.

use std::fs;

use crossterm::event::{Event, KeyCode};
use tempfile::TempDir;

use super::{Explorer, LIBRARY, wide};
use crate::library::{Request, Source};
use crate::tui::state::Effect;

impl Explorer {
    /// The line at which these keys open the editor.
    #[track_caller]
    fn edited_line(&mut self, keys: &str) -> usize {
        match self.press(keys).app.take_effects().pop() {
            Some(Effect::OpenEditor(location)) => location.line,
            _ => panic!("no editor was opened at\n{}", self.screen()),
        }
    }

    fn typed_line(&self) -> &str {
        self.app.prompt.as_ref().unwrap().input.value()
    }
}

#[test]
fn a_file_that_changes_is_read_again_and_the_selection_stays() {
    let mut explorer = wide();
    let (file, draft) = (explorer.path("samples.yaml"), explorer.path("draft"));
    explorer.press("j").shows("twisted cubic · C2");
    fs::write(&file, LIBRARY.replace("t, t^2, t^3", "t, t^3, t^5")).unwrap();
    explorer.comes_to_show("twisted cubic · Ci");

    // Editors rename a new file over the old one.
    fs::write(&draft, LIBRARY.replace("curves:\n", "curves:\n  - {name: a, curve: 't, t^2'}\n"))
        .unwrap();
    fs::rename(&draft, &file).unwrap();
    explorer.comes_to_show("7 curves").shows("twisted cubic · C2");
}

#[test]
fn a_new_library_in_an_open_folder_is_listed() {
    let mut explorer = Explorer::with_files(&[("samples.yaml", LIBRARY)], "", 80, 24);
    fs::write(explorer.path("more.yaml"), "[{name: newcomer, curve: 't, t^2'}]").unwrap();
    assert_eq!(explorer.comes_to_show("newcomer").selected(), "crunode");
}

#[test]
fn a_value_outlasts_a_reload_but_does_not_pass_to_a_namesake() {
    let library = "[{name: ellipse, curve: 'a cos t, sin t'}]";
    let mut explorer =
        Explorer::with_files(&[("a.yaml", library), ("b.yaml", library)], "", 80, 24);
    explorer.press(":").answer("2").press("r").shows("Reloaded").press("1").shows("a = 2");
    explorer.press("j").shows("a is free");
}

#[test]
fn the_editor_opens_at_the_curve_or_at_its_fault() {
    let library =
        "curves:\n  - name: sound\n    curve: t, t^2\n  - name: faulty\n    x: t\n    y: t^^2\n";
    let mut explorer = Explorer::with_library(library, 80, 24);
    assert_eq!(explorer.edited_line("E"), 2);
    assert_eq!(explorer.edited_line("jE"), 6);

    fs::write(explorer.path("samples.yaml"), library.replace("    curve:", "\tcurve:")).unwrap();
    assert_eq!(explorer.comes_to_show("Not reloaded").edited_line("E"), 3);
    fs::write(explorer.path("samples.yaml"), library).unwrap();
    assert_eq!(explorer.comes_to_show("Reloaded").edited_line("E"), 6);
}

#[test]
fn a_curve_without_a_file_is_saved_to_the_users_library() {
    let folder = TempDir::new().unwrap();
    let own_library = Some(folder.path().join("own.yaml"));
    let sources = vec![Source::Formula("t, t^3, t^5".into())];
    let request = Request { sources, own_library, ..Request::default() };
    let mut explorer = Explorer::start(request, folder, 160, 50);
    explorer.lacks("E edit").press("E").shows("not read from a file");
    explorer.press("w").answer("mine").press("\r").shows("Appended mine");
    assert!(fs::read_to_string(explorer.path("own.yaml")).unwrap().contains("t, t^3, t^5"));
}

#[test]
fn saving_a_namesake_does_not_count_as_saving_a_typed_curve() {
    let mut explorer = Explorer::with_library("[{name: new curve 1, curve: 't, t^2'}]", 160, 50);
    explorer.press("nt, t^3\rGw").answer("parabola").press("\r").shows("Appended parabola");
    assert_eq!(explorer.app.close(), ["Not saved: t, t^3"]);
}

#[test]
fn saving_offers_the_open_library_and_then_the_users_own() {
    let folder = TempDir::new().unwrap();
    let (open, own) = (folder.path().join("samples.yaml"), folder.path().join("own.yaml"));
    fs::write(&open, LIBRARY).unwrap();
    let sources = vec![Source::Path(open.clone())];
    let request = Request { sources, own_library: Some(own.clone()), ..Request::default() };
    let mut explorer = Explorer::start(request, folder, 80, 24);
    assert_eq!(explorer.press("w\r").typed_line(), open.to_str().unwrap());
    explorer.send(Event::Key(KeyCode::Down.into()));
    assert_eq!(explorer.typed_line(), own.to_str().unwrap());
}

#[test]
fn tab_completes_a_path_as_far_as_it_is_certain() {
    let mut explorer = wide();
    fs::create_dir(explorer.path("pictures")).unwrap();
    for file in ["pictures/knot one.svg", "pictures/knot two.svg", "pictures/.hidden"] {
        fs::write(explorer.path(file), "").unwrap();
    }
    let start = explorer.path("pi").display().to_string();
    explorer.press("e\x15").send(Event::Paste(start));
    assert!(explorer.press("\t\t").typed_line().ends_with("knot "), "{}", explorer.typed_line());
    explorer.shows("knot one.svg  knot two.svg");
    assert!(explorer.press("t\t").typed_line().ends_with("knot two.svg"));
    explorer.press("x\t").shows("No file or folder starts so");
}

#[test]
fn the_filter_searches_notes_and_sources_but_selects_a_name_first() {
    let library = "[{name: a, curve: 't, t^3', note: 'Unlike the folium, or any D3 curve.'},
        {name: folium, curve: 't, t^2', source: 'René Descartes'}]";
    let filtered = |filter: &str| {
        let mut explorer = Explorer::with_library(library, 80, 24);
        explorer.press("/").press(filter);
        format!("{} of {}", explorer.selected(), explorer.listed().join(", "))
    };
    assert_eq!(filtered("rene descartes"), "folium of folium");
    assert_eq!(filtered("unlike"), "a of a");
    assert_eq!(filtered("foli"), "folium of a, folium");
    assert_eq!(filtered("d3"), " of ");
}

#[test]
fn an_entry_with_a_mistyped_key_offers_the_editor_but_no_copy() {
    let mut explorer = Explorer::with_library("[{name: a, cruve: 't, t^2'}]", 200, 50);
    explorer.shows("E edit").shows("E opens the file").lacks("c change");
}
