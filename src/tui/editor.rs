//! Opens a place in a file in the user's editor.

use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::path::Path;
use std::process::Command;
use std::{env, fs};

use crate::diagnostic::Location;

const DEFAULT_EDITOR: &str = if cfg!(windows) { "notepad" } else { "vi" };
/// The exit status by which a shell says that it did not find the command.
const COMMAND_NOT_FOUND: i32 = 127;

/// Waits until the editor ends. The error is a sentence for the user.
pub(super) fn open(location: &Location) -> Result<(), String> {
    let chosen = |name| env::var(name).ok().filter(|editor| !editor.trim().is_empty());
    let editor = chosen("VISUAL").or_else(|| chosen("EDITOR")).unwrap_or(DEFAULT_EDITOR.into());
    let mut command = command(&editor);
    command.args(arguments(&editor, location));
    // When the curves came through a pipe, the keys come from the controlling terminal.
    if !io::stdin().is_terminal()
        && let Ok(keyboard) = fs::File::open("/dev/tty")
    {
        command.stdin(keyboard);
    }
    match command.status() {
        Ok(status) if status.success() => Ok(()),
        Ok(status) if status.code() != Some(COMMAND_NOT_FOUND) => {
            Err(format!("The editor `{editor}` failed ({status})"))
        }
        _ => Err(format!("Cannot run the editor `{editor}`: set VISUAL or EDITOR to yours")),
    }
}

/// The variable may hold flags and quotes, so a shell reads it. The file's name stays an argument,
/// which the shell never reads.
fn command(editor: &str) -> Command {
    if Path::new(editor).is_file() {
        return Command::new(editor);
    }
    let mut command;
    if cfg!(unix) {
        command = Command::new("sh");
        command.args(["-c", &format!("exec {editor} \"$@\""), "sh"]);
    } else {
        let mut words = editor.split_whitespace();
        command = Command::new(words.next().unwrap_or_default());
        command.args(words);
    }
    command
}

/// The file and the place in it, as this editor takes them. Most take `+LINE FILE`.
fn arguments(editor: &str, Location { path, line, column }: &Location) -> Vec<OsString> {
    // A relative name could start with `-` or `+`, and pass for a flag.
    let file = std::path::absolute(path).unwrap_or_else(|_| path.clone()).into_os_string();
    let mut file_and_place = file.clone();
    file_and_place.push(format!(":{line}:{column}"));
    let is_one_of = |names: &[&str]| {
        let programs =
            editor.split([' ', '"', '\'']).filter_map(|word| Path::new(word).file_stem());
        programs.into_iter().any(|program| names.iter().any(|name| program == *name))
    };
    if is_one_of(&["code", "code-insiders", "codium", "cursor"]) {
        vec!["--goto".into(), file_and_place]
    } else if is_one_of(&["hx", "helix", "subl", "zed"]) {
        vec![file_and_place]
    } else if is_one_of(&["kate", "mate", "idea"]) {
        vec!["--line".into(), line.to_string().into(), file]
    } else if is_one_of(&["notepad", "open", "xdg-open", "ed"]) {
        vec![file]
    } else {
        vec![format!("+{line}").into(), file]
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn each_editor_gets_the_place_in_its_own_way() {
        let location = Location { path: "/a b.yaml".into(), line: 7, column: 12 };
        for (editor, expected) in [
            ("vim", &["+7", "/a b.yaml"][..]),
            ("emacs -nw", &["+7", "/a b.yaml"]),
            ("'/opt/VS Code/code' --wait", &["--goto", "/a b.yaml:7:12"]),
            ("/usr/bin/hx", &["/a b.yaml:7:12"]),
        ] {
            assert_eq!(arguments(editor, &location), expected, "{editor}");
        }
    }
}
