//! What keys and the mouse do.

use std::fs;

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEventKind,
};

use super::{Explorer, LIBRARY, wide};
use crate::symm::Step;
use crate::tui::layout::{Pane, Tab};
use crate::tui::work::step_job::Stage;

#[test]
fn the_filter_matches_names_tags_and_groups() {
    for (filter, expected) in [
        ("CUB", &["twisted cubic", "large cubic"][..]),
        ("knot", &["trefoil"]),
        ("c2", &["twisted cubic", "large cubic"]),
        ("C2v", &["crunode"]),
        ("circle", &["ring"]),
        ("c2 large", &["large cubic"]),
    ] {
        assert_eq!(wide().press("/").press(filter).listed(), expected, "{filter}");
    }
}

#[test]
fn escape_brings_back_the_list_and_its_selection() {
    let mut explorer = wide();
    assert_eq!(explorer.press("j/ring").selected(), "ring");
    assert_eq!(explorer.press("\x1b").selected(), "twisted cubic");
    assert_eq!(explorer.listed().len(), 6);
}

#[test]
fn sorting_keeps_the_selection() {
    let mut explorer = wide();
    for first in [
        ["crunode", "large cubic"],
        ["ring", "twisted cubic"],
        ["trefoil", "crunode"],
        ["crunode", "twisted cubic"],
    ] {
        assert_eq!(explorer.press("o").listed()[..2], first);
        assert_eq!(explorer.selected(), "crunode");
    }
}

#[test]
fn numbers_in_names_sort_by_value() {
    let library =
        "[{name: d 12, curve: 't, t^2'}, {name: D 8, curve: 't, t^2'}, {name: d, curve: 't, t^2'}]";
    assert_eq!(Explorer::with_library(library, 80, 24).press("o").listed(), ["d", "D 8", "d 12"]);
}

#[test]
fn a_reload_keeps_the_selection_and_analyses_the_new_text() {
    let mut explorer = wide();
    explorer.press("j").shows("twisted cubic · C2");
    let changed = LIBRARY
        .replace("t, t^2, t^3", "t, t^3, t^5")
        .replace("curves:\n", "curves:\n  - {name: first, curve: 't, t^2'}\n");
    fs::write(explorer.path("samples.yaml"), changed).unwrap();
    explorer.press("r").shows("Reloaded 7 curves").shows("twisted cubic · Ci");

    fs::remove_file(explorer.path("samples.yaml")).unwrap();
    explorer.press("r").shows("Not reloaded").shows("twisted cubic · Ci");
}

#[test]
fn a_group_that_contradicts_the_library_is_flagged() {
    let library = "[{name: cubic, curve: 't, t^2, t^3', expect: D3}]";
    Explorer::with_library(library, 160, 50)
        .shows("C2!")
        .shows("`expect` says D3, but its group is C2");
}

#[test]
fn step_mode_holds_the_worker_and_another_curve_frees_it() {
    let done = |explorer: &Explorer| {
        let rows = explorer.app.results.step_run.rows();
        rows.iter().filter(|row| matches!(row.stage, Stage::Done(_))).count()
    };
    let mut explorer = wide();
    assert_eq!(done(explorer.press("2")), Step::ALL.len());
    assert_eq!(done(explorer.press("s")), 0);
    assert_eq!(done(explorer.press("   ")), 3);
    assert!(explorer.app.results.step_run.rows()[3].outline.outcome.is_none());
    assert_eq!(done(explorer.press("j ")), 1);
    assert_eq!(done(explorer.press("s")), Step::ALL.len());
}

#[test]
fn another_abscissa_is_used_or_refused_with_its_reason() {
    let mut explorer = wide();
    explorer.press("2t").answer("1/2").shows("must be an integer");
    explorer.answer("5").shows("t₀ = 5");
    assert_eq!(explorer.copied("\tjjlly"), "xi^2 - 25");
    explorer.press("t").answer("0").shows("repeated root");
}

#[test]
fn decimals_replace_exact_numbers() {
    wide().press("jj").shows("√3/2").press("d").shows("0.866025");
}

#[test]
fn a_mistyped_curve_stays_open_and_an_abandoned_one_comes_back() {
    let mut explorer = wide();
    explorer.press("nt, t^3, t^\r").shows("Try a curve");
    assert_eq!(explorer.listed().len(), 6);
    explorer.press("\x1bn").send(Event::Key(KeyCode::Up.into()));
    explorer.press("5\r").shows("new curve 1 · Ci");
}

#[test]
fn a_new_line_holds_nothing_of_a_cancelled_one() {
    assert_eq!(wide().press("nt, t^9\x1bnt, t^2\r4").copied("y"), "t, t^2");
}

#[test]
fn only_a_typed_curve_can_be_removed() {
    let mut explorer = wide();
    explorer.press("Dnt, t^5\r");
    assert_eq!(explorer.listed().len(), 7);
    explorer.press("D").shows("Removed").shows("6 curves");
    assert_eq!(explorer.app.close(), [""; 0]);
}

#[test]
fn an_entry_of_a_library_can_be_pasted() {
    wide()
        .press("n")
        .answer("- name: cubic\r  x: t\r  y: t^3\r  z: t^5\r")
        .shows("new curve 1 · Ci");
}

#[test]
fn a_curve_saved_to_an_open_library_joins_it() {
    let mut explorer = wide();
    explorer.press("nt, t^3, t^5\rw").answer("odd").press("\r").shows("Appended odd");
    assert_eq!((explorer.listed().last(), explorer.selected()), (Some(&"odd"), "odd"));
}

#[test]
fn broken_entries_can_be_listed_alone() {
    assert_eq!(wide().press("/error\r").listed(), ["misspelt"]);
}

#[test]
fn an_empty_zero_set_says_why() {
    wide().press("j3vv").shows("G⁻ is constant");
}

#[test]
fn a_changed_curve_is_a_copy() {
    let mut explorer = wide();
    explorer.press("jc + t^4\r").shows("new curve 1 · C1");
    explorer.press("/twisted\r").shows("twisted cubic · C2");
}

#[test]
fn a_refused_append_leaves_the_file_and_the_curve() {
    let mut explorer = wide();
    explorer.press("nt, t^3, t^5\rw").answer("crunode").press("\r").shows("unchanged");
    assert_eq!(fs::read_to_string(explorer.path("samples.yaml")).unwrap(), LIBRARY);
    assert_eq!(explorer.app.close(), ["Not saved: t, t^3, t^5"]);
}

#[test]
fn a_marked_curve_is_compared_with_the_selected_one() {
    let mut explorer = wide();
    explorer.press("jmjj").shows("similar").shows("λ = 2");
    explorer.press("j").shows("different");
    assert_eq!(explorer.press("kS").listed(), ["twisted cubic", "large cubic"]);
    assert_eq!(explorer.press("\x1b").listed().len(), 6);
}

#[test]
fn a_turned_copy_of_another_degree_has_the_same_shape() {
    let library =
        "[{name: a, curve: '5/t, 5/(t - 1), 5/(t + 2)'}, {name: other, curve: 't, t^2, t^3'},
        {name: b, curve: '3/t + 4/(t - 1), 4/t - 3/(t - 1), 5/(t + 2)'}]";
    assert_eq!(Explorer::with_library(library, 80, 24).press("S").listed(), ["a", "b"]);
}

#[test]
fn escape_with_a_letter_close_behind_is_both_keys() {
    let mut explorer = wide();
    explorer.press("n").send(Event::Key(KeyEvent::new(KeyCode::Char('j'), KeyModifiers::ALT)));
    assert_eq!(explorer.selected(), "twisted cubic");
}

#[test]
fn a_key_release_does_nothing() {
    let mut explorer = wide();
    let release = KeyEvent::new_with_kind(KeyCode::Down, KeyModifiers::NONE, KeyEventKind::Release);
    explorer.send(Event::Key(release));
    assert_eq!(explorer.selected(), "crunode");
}

#[test]
fn the_mouse_chooses_scrolls_and_turns() {
    let (mut explorer, left) = (wide(), MouseButton::Left);
    explorer.point(MouseEventKind::Down(left), 5, 5);
    assert_eq!(explorer.selected(), "trefoil");
    explorer.point(MouseEventKind::ScrollUp, 5, 5);
    assert_eq!(explorer.selected(), "twisted cubic");
    explorer.point(MouseEventKind::Down(left), 38, 0);
    assert_eq!(explorer.app.tab, Tab::Curve);

    explorer.point(MouseEventKind::Down(left), 80, 20);
    let before = explorer.screen();
    explorer.point(MouseEventKind::Drag(left), 100, 20);
    assert_eq!(explorer.app.focus(), Pane::Figure);
    assert_ne!(explorer.screen(), before);
    assert_eq!(explorer.press("0").screen(), before);
}
