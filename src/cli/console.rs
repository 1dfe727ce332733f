//! Standard output, standard error and the progress bar, kept out of each other's way.

use std::io::{self, IsTerminal, Write};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use crate::report::Style;

/// What a pipe holds on Linux. Collecting more before a write saves nothing.
const BUFFER_BYTES: usize = 1 << 16;

const BAR_TICK: Duration = Duration::from_millis(100);

/// Where a command writes. Output is collected until [`flush`](Self::flush).
pub(super) struct Console {
    held: Vec<u8>,
    bar: Option<ProgressBar>,
}

impl Console {
    /// A console that counts up to `total` on standard error, if that is a terminal.
    pub(super) fn new(total: usize) -> Self {
        let bar = io::stderr().is_terminal().then(|| {
            let template = if total > 1 {
                "{spinner} [{bar:30}] {pos}/{len}  {elapsed}"
            } else {
                "{spinner} {elapsed}"
            };
            let style = ProgressStyle::with_template(template).expect("the templates are valid");
            let style = style.progress_chars("=> ").tick_chars("-\\|/ ");
            let bar = ProgressBar::new(total as u64).with_style(style);
            bar.enable_steady_tick(BAR_TICK);
            bar
        });
        Self { held: Vec::new(), bar }
    }

    pub(super) fn print(&mut self, bytes: &[u8]) -> io::Result<()> {
        if self.held.len() + bytes.len() <= BUFFER_BYTES {
            self.held.extend_from_slice(bytes);
            return Ok(());
        }
        self.flush()?;
        self.with_bar_hidden(|| print(bytes))
    }

    /// Writes a line to standard error, after all that was printed so far.
    pub(super) fn complain(&mut self, message: &str) {
        // A failed write keeps its bytes, so the next flush reports it.
        let _ = self.flush();
        self.with_bar_hidden(|| complain(message));
    }

    pub(super) fn flush(&mut self) -> io::Result<()> {
        if !self.held.is_empty() {
            self.with_bar_hidden(|| print(&self.held))?;
            self.held.clear();
        }
        Ok(())
    }

    pub(super) fn advance(&self) {
        if let Some(bar) = &self.bar {
            bar.inc(1);
        }
    }

    fn with_bar_hidden<T>(&self, write: impl FnOnce() -> T) -> T {
        match &self.bar {
            Some(bar) => bar.suspend(write),
            None => write(),
        }
    }
}

impl Drop for Console {
    fn drop(&mut self) {
        if let Some(bar) = &self.bar {
            bar.finish_and_clear();
        }
    }
}

/// Writes to standard output at once. Unlike `print!`, it survives a closed pipe.
pub(super) fn print(bytes: &[u8]) -> io::Result<()> {
    let mut output = io::stdout().lock();
    output.write_all(bytes)?;
    output.flush()
}

/// Writes a line to standard error. If that fails, there is nowhere left to say so.
pub(super) fn complain(message: &str) {
    let _ = writeln!(io::stderr(), "{message}");
}

/// Whether results and diagnostics both go to a terminal.
pub(super) fn is_one_screen() -> bool {
    io::stdout().is_terminal() && io::stderr().is_terminal()
}

/// The columns and rows of standard output, if that is a terminal.
pub(super) fn terminal_size() -> Option<(u16, u16)> {
    io::stdout().is_terminal().then(crossterm::terminal::size)?.ok()
}

/// Unicode, unless ASCII is asked for or the output goes to a terminal that lacks UTF-8.
pub(super) fn style(wants_ascii: bool) -> Style {
    let is_limited = io::stdout().is_terminal() && !locale_has_utf8();
    if wants_ascii || is_limited { Style::ASCII } else { Style::UNICODE }
}

fn locale_has_utf8() -> bool {
    let mut settings = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().flat_map(std::env::var);
    match settings.find(|locale| !locale.is_empty()) {
        Some(locale) => locale.to_ascii_lowercase().replace('-', "").contains("utf8"),
        None => cfg!(windows),
    }
}
