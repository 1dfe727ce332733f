//! The real binary in a pseudo-terminal. Tests wait for what the screen shows, never for a time.
#![cfg(unix)]

mod driver;
mod readme_picture;
mod tasks;
mod terminal_state;

use std::time::Instant;

use portable_pty::{CommandBuilder, ExitStatus};
use tempfile::TempDir;

use driver::{BINARY, PATIENCE, Terminal, command};

const LIBRARY: &str = "\
# Two curves of the paper.
curves:
  - name: crunode
    curve: t/(t^4 + 1), t^2/(t^4 + 1), t^3/(t^4 + 1)
  - name: twisted cubic   # the simplest
    curve: t, t^2, t^3
";

/// A folder that holds `LIBRARY` as `curves.yaml`.
fn folder() -> TempDir {
    let folder = TempDir::new().unwrap();
    std::fs::write(folder.path().join("curves.yaml"), LIBRARY).unwrap();
    folder
}

/// Runs `command` until the explorer shows the crunode's symmetries.
fn opened(command: CommandBuilder) -> Terminal {
    let mut terminal = Terminal::run(command, 100, 30);
    terminal.wait_for("half-turn about the y-axis");
    terminal
}

fn explore(folder: &TempDir, flags: &[&str]) -> Terminal {
    opened(command(BINARY, &[&["curves.yaml"], flags].concat(), folder.path()))
}

impl Terminal {
    /// Reads to the end of the output.
    fn finish(&mut self) -> ExitStatus {
        let deadline = Instant::now() + PATIENCE;
        while self.read(deadline) {}
        self.process.0.wait().unwrap()
    }

    fn has_written(&self, text: &str) -> bool {
        self.transcript.windows(text.len()).any(|bytes| bytes == text.as_bytes())
    }
}
