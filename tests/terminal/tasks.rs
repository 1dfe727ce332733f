//! Whole tasks, from the first key to the file or the clipboard.

use std::fs;

use crate::driver::{BINARY, Terminal, command};
use crate::{LIBRARY, explore, folder};

/// Clears the line that is being typed.
const CTRL_U: &str = "\x15";

#[test]
fn with_no_arguments_it_opens_on_the_built_in_curves() {
    let folder = folder();
    let mut terminal = Terminal::run(command(BINARY, &[], folder.path()), 80, 24);
    terminal.wait_for("/ filter");
    terminal.press("/crunode\r");
    terminal.wait_for("crunode · C2v");
}

#[test]
fn a_curve_saved_to_the_offered_library_opens_first_next_time() {
    let folder = folder();
    let mut terminal = Terminal::run(command(BINARY, &[], folder.path()), 80, 24);
    terminal.wait_for("q quit");
    terminal.press("nt, t^3, t^5\rwmine\r\r");
    terminal.wait_for("Appended mine");
    Terminal::run(command(BINARY, &[], folder.path()), 80, 24).wait_for("mine · Ci");
}

#[test]
fn step_mode_goes_one_step_for_each_space() {
    let folder = folder();
    let mut terminal = explore(&folder, &[]);
    terminal.press("2s");
    for done in 0..3 {
        terminal.wait_until(|terminal| {
            let text = terminal.text();
            text.contains("waits for Space") && text.matches('✓').count() == done
        });
        terminal.press(" ");
    }
    terminal.press("s");
    terminal.wait_until(|terminal| terminal.text().matches('✓').count() == 12);
}

#[test]
fn a_pasted_curve_is_analysed_and_appended_to_its_library() {
    let folder = folder();
    let mut terminal = explore(&folder, &[]);
    terminal.press("\x1b[200~x = cos(t)\ry = sin(t)\rz = cos(3t)\r\x1b[201~");
    terminal.wait_for("Read as");
    terminal.press("\r");
    terminal.wait_for("D3d, order 12");
    terminal.press("wcrown\r\r");
    terminal.wait_for("Appended crown");
    let saved = fs::read_to_string(folder.path().join("curves.yaml")).unwrap();
    assert!(saved.strip_prefix(LIBRARY).unwrap().contains("crown"), "{saved}");
    terminal.press("r");
    terminal.wait_for("Reloaded 3 curves");
}

#[test]
fn a_typed_curve_that_is_in_no_file_is_printed_at_the_end() {
    let folder = folder();
    let mut terminal = explore(&folder, &[]);
    terminal.press("nt, t^3, t^5\r");
    terminal.wait_for("Ci, order 2");
    terminal.press("q");
    terminal.finish();
    assert!(terminal.text().contains("Not saved: t, t^3, t^5"), "{}", terminal.text());
}

#[test]
fn a_long_text_arrives_whole_even_as_plain_keys() {
    let folder = folder();
    let mut terminal = explore(&folder, &[]);
    terminal.press(&format!("nt, t^3, {}t^5\r", "t + ".repeat(700)));
    terminal.wait_for("Ci, order 2");
}

#[test]
fn copying_goes_through_osc_52() {
    let folder = folder();
    let mut terminal = explore(&folder, &[]);
    terminal.press("\tly");
    terminal.wait_for("Copied φ");
    // The half-turn's φ is -t.
    assert!(terminal.has_written("\x1b]52;c;LXQ="));
}

#[test]
fn an_export_says_where_it_went_and_replaces_nothing() {
    let folder = folder();
    fs::write(folder.path().join("view.svg"), "mine").unwrap();
    let mut terminal = explore(&folder, &[]);
    terminal.press(&format!("e{CTRL_U}view.svg\r"));
    terminal.wait_for("since view.svg exists");
    assert_eq!(fs::read_to_string(folder.path().join("view.svg")).unwrap(), "mine");
    assert!(fs::read_to_string(folder.path().join("view-2.svg")).unwrap().contains("<svg"));
}

#[test]
fn quitting_waits_for_an_export() {
    let folder = folder();
    let mut terminal = explore(&folder, &[]);
    terminal.press("e\rq");
    assert!(terminal.finish().success());
    assert!(fs::read(folder.path().join("crunode-curve.png")).unwrap().starts_with(b"\x89PNG"));
}
