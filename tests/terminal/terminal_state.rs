//! How the explorer treats its terminal.

use std::num::NonZeroU16;
use std::time::{Duration, Instant};

use portable_pty::PtySize;
use rustix::process::{Pid, Signal, WaitOptions, kill_process, waitpid};
use vt100::{Color, MouseProtocolMode};

use crate::driver::{BINARY, PATIENCE, Terminal, command};
use crate::{explore, folder, opened};

impl Terminal {
    fn is_restored(&self) -> bool {
        let screen = self.parser.screen();
        let modes = format!("{:?}", self.master.get_termios().unwrap().local_flags);
        !screen.alternate_screen()
            && !screen.hide_cursor()
            && !screen.bracketed_paste()
            && !self.reports_mouse()
            && modes.contains("ICANON")
    }

    fn reports_mouse(&self) -> bool {
        self.parser.screen().mouse_protocol_mode() != MouseProtocolMode::None
    }

    fn cells(&self) -> impl Iterator<Item = &vt100::Cell> {
        let screen = self.parser.screen();
        let (rows, columns) = screen.size();
        let row = move |row| (0..columns.get()).filter_map(move |column| screen.cell(row, column));
        (0..rows.get()).flat_map(row)
    }
}

fn eventually(what: &str, mut condition: impl FnMut() -> bool) {
    let deadline = Instant::now() + PATIENCE;
    while !condition() {
        assert!(Instant::now() < deadline, "never {what}");
        std::thread::sleep(Duration::from_millis(10));
    }
}

#[test]
fn quitting_restores_the_terminal() {
    for keys in ["q", "\x03", "nt, t^2\x03"] {
        let folder = folder();
        let mut terminal = explore(&folder, &[]);
        assert!(!terminal.is_restored());
        terminal.press(keys);
        assert!(terminal.finish().success(), "{keys:?}");
        assert!(terminal.is_restored(), "{keys:?}");
    }
}

#[test]
fn a_signal_restores_the_terminal_and_stays_the_cause_of_death() {
    for signal in [Signal::TERM, Signal::INT, Signal::HUP] {
        let folder = folder();
        let mut terminal = explore(&folder, &[]);
        let pid = Pid::from_raw(terminal.process.0.process_id().unwrap() as i32).unwrap();
        kill_process(pid, signal).unwrap();
        assert!(terminal.finish().signal().is_some(), "{signal:?}");
        assert!(terminal.is_restored(), "{signal:?}");
    }
}

#[test]
fn ctrl_z_returns_to_the_shell_and_fg_comes_back() {
    let folder = folder();
    let script = r#"set -m; "$0" curves.yaml; echo at the shell; read line; fg"#;
    let mut terminal = opened(command("sh", &["-c", script, BINARY], folder.path()));
    terminal.press("\x1a");
    terminal.wait_for("at the shell");
    assert!(terminal.is_restored());
    terminal.press("\n");
    terminal.wait_for("half-turn about the y-axis");
    terminal.press("q");
    assert!(terminal.finish().success());
    assert!(terminal.is_restored());
}

#[test]
fn a_stop_from_outside_restores_the_terminal_until_it_is_continued() {
    let folder = folder();
    let mut terminal = explore(&folder, &[]);
    let pid = Pid::from_raw(terminal.process.0.process_id().unwrap() as i32).unwrap();
    kill_process(pid, Signal::TSTP).unwrap();
    terminal.wait_until(|terminal| !terminal.parser.screen().alternate_screen());
    waitpid(Some(pid), WaitOptions::UNTRACED).unwrap();
    eventually("restored", || {
        terminal.take_in_waiting_output();
        terminal.is_restored()
    });
    kill_process(pid, Signal::CONT).unwrap();
    terminal.wait_for("half-turn about the y-axis");
    terminal.press("j");
    terminal.wait_for("twisted cubic · C2");
}

#[test]
fn the_editor_gets_the_terminal_every_key_and_the_place_of_the_curve() {
    let folder = folder();
    let script = r#"echo "editing $1 $2"; read formula
        sed "s/t, t^2, t^3/$formula/" "$3" > new && mv new "$3""#;
    std::fs::write(folder.path().join("my editor"), script).unwrap();
    let mut command = command(BINARY, &["curves.yaml"], folder.path());
    command.env("VISUAL", "sh 'my editor' --flag");
    command.env("EDITOR", "false");
    let mut terminal = opened(command);
    terminal.press("jE");
    terminal.wait_for("editing --flag +5");
    assert!(terminal.is_restored());
    terminal.press("t, t^3, t^5\n");
    terminal.wait_for("twisted cubic · Ci");
}

#[test]
fn an_editor_that_cannot_run_is_named() {
    let folder = folder();
    let mut command = command(BINARY, &["curves.yaml"], folder.path());
    command.env("VISUAL", "");
    command.env("EDITOR", "./no-such-editor");
    let mut terminal = opened(command);
    terminal.press("E");
    terminal.wait_for("Cannot run the editor `./no-such-editor`");
}

#[test]
fn the_process_ends_when_its_terminal_closes_with_or_without_a_signal() {
    for gets_signal in [true, false] {
        let folder = folder();
        let mut command = command(BINARY, &["curves.yaml"], folder.path());
        command.set_controlling_tty(gets_signal);
        let Terminal { mut process, master, mut keyboard, output, .. } = opened(command);
        // The thread that reads the screen lets go of the terminal after the next output.
        drop(output);
        keyboard.write_all(b"2").unwrap();
        drop((keyboard, master));
        eventually("ended", || process.0.try_wait().unwrap().is_some());
    }
}

#[test]
#[cfg(target_os = "linux")]
fn an_idle_explorer_never_wakes_even_after_a_symmetry_has_played() {
    let folder = folder();
    let mut terminal = explore(&folder, &[]);
    terminal.press("p");
    terminal.wait_for("pause");
    terminal.wait_for("p play");
    let wake_ups = |terminal: &Terminal| {
        let threads = format!("/proc/{}/task", terminal.process.0.process_id().unwrap());
        let status =
            |thread: std::fs::DirEntry| std::fs::read_to_string(thread.path().join("status"));
        let all: String = std::fs::read_dir(threads).unwrap().flatten().flat_map(status).collect();
        all.lines().filter(|line| line.contains("ctxt_switches")).collect::<String>()
    };
    let falls_asleep = |terminal: &Terminal| {
        eventually("slept for five frames of a spinner", || {
            let before = wake_ups(terminal);
            std::thread::sleep(Duration::from_millis(500));
            let states = terminal.thread_states().unwrap();
            wake_ups(terminal) == before && states.iter().all(|&state| state == 'S')
        });
    };
    falls_asleep(&terminal);
    terminal.press("2s");
    terminal.wait_for("waits for Space");
    falls_asleep(&terminal);
}

#[test]
fn without_a_terminal_it_says_what_to_run() {
    let output =
        std::process::Command::new(BINARY).env("CURVESYM_LIBRARY", "unread.yaml").output().unwrap();
    assert_eq!((output.status.code(), &output.stdout[..]), (Some(2), &b""[..]));
    assert!(String::from_utf8(output.stderr).unwrap().contains("curvesym analyze"));
}

#[test]
fn curves_may_come_through_a_pipe() {
    let folder = folder();
    let script = r#"cat curves.yaml | "$0" -"#;
    let mut terminal = opened(command("sh", &["-c", script, BINARY], folder.path()));
    terminal.press("r");
    terminal.wait_for("Reloaded 2 curves");
}

#[test]
fn the_flag_or_the_locale_makes_every_byte_ascii() {
    let folder = folder();
    let mut in_c_locale = command(BINARY, &["curves.yaml"], folder.path());
    in_c_locale.env("LC_ALL", "C");
    for mut terminal in [explore(&folder, &["--ascii"]), opened(in_c_locale)] {
        for (key, text) in
            [("2", "kappa^2 ="), ("3", "Zero set of G+"), ("4", "xz"), ("?", "Moving")]
        {
            terminal.press(key);
            terminal.wait_for(text);
        }
        assert!(terminal.transcript.is_ascii());
    }
}

#[test]
fn no_color_leaves_no_colour_and_still_shows_the_selection() {
    let folder = folder();
    let coloured = |cell: &vt100::Cell| [cell.fgcolor(), cell.bgcolor()] != [Color::Default; 2];
    assert!(explore(&folder, &[]).cells().any(coloured));

    let mut command = command(BINARY, &["curves.yaml"], folder.path());
    command.env("NO_COLOR", "1");
    let terminal = opened(command);
    assert!(!terminal.cells().any(coloured));
    let reversed = terminal.cells().filter(|cell| cell.inverse());
    assert!(reversed.map(vt100::Cell::contents).collect::<String>().contains("crunode"));
}

#[test]
fn the_mouse_works_and_can_be_turned_off() {
    let folder = folder();
    let mut terminal = explore(&folder, &["--no-mouse"]);
    assert!(!terminal.reports_mouse());
    terminal.press("M");
    terminal.wait_until(Terminal::reports_mouse);
    terminal.press("\x1b[<0;8;5M\x1b[<0;8;5m");
    terminal.wait_for("twisted cubic · C2");
    terminal.press("M");
    terminal.wait_until(|terminal| !terminal.reports_mouse());
}

#[test]
fn the_screen_follows_the_size_of_the_terminal() {
    let folder = folder();
    let mut terminal = explore(&folder, &[]);
    let [rows, columns] = [40, 150].map(|length| NonZeroU16::new(length).unwrap());
    terminal.parser.screen_mut().set_size(rows, columns);
    terminal.master.resize(PtySize { rows: 40, cols: 150, ..PtySize::default() }).unwrap();
    terminal.wait_until(|terminal| {
        terminal.text().lines().nth(39).is_some_and(|last| last.contains("quit"))
    });
}

#[test]
fn an_escape_sequence_in_a_name_stays_text() {
    let folder = folder();
    let library =
        r#"{title: "\e[5m", curves: [{name: "\e]0;X\a", curve: "t, t^2", note: "\e[8m"}]}"#;
    std::fs::write(folder.path().join("odd.yaml"), library).unwrap();
    let mut terminal = Terminal::run(command(BINARY, &["odd.yaml"], folder.path()), 160, 50);
    terminal.wait_for(r"\u{1b}[8m");
    terminal.press("w");
    terminal.wait_for("Save under the name");
    for sequence in ["\x1b]0;", "\x07", "\x1b[5m", "\x1b[8m"] {
        assert!(!terminal.has_written(sequence), "{sequence:?}");
    }
}
