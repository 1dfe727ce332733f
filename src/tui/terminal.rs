//! Takes over the terminal, and gives it back however the explorer ends.

use std::io::{self, BufWriter, Stdout, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::{panic, thread};

use crossterm::clipboard::CopyToClipboard;
use crossterm::cursor::Show;
use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::execute;
use crossterm::terminal::{
    BeginSynchronizedUpdate, EndSynchronizedUpdate, EnterAlternateScreen, LeaveAlternateScreen,
    disable_raw_mode, enable_raw_mode,
};
use ratatui::Frame;
use ratatui::backend::CrosstermBackend;
use ratatui::layout::{Rect, Size};

/// Whether the terminal is ours. Global, because the panic hook must know.
static TAKEN: AtomicBool = AtomicBool::new(false);
/// Whether the user's editor has the terminal. Global, because the signal thread must know.
static LENT: AtomicBool = AtomicBool::new(false);

/// Holds a whole frame of a large screen, so that the terminal gets it in one piece.
const FRAME_BYTES: usize = 1 << 17;

/// The terminal in raw mode, on its alternate screen. Dropping it restores the terminal.
pub(super) struct Terminal {
    // Never dropped: ratatui's own `Drop` reports failure on standard error, which panics once
    // the terminal has closed.
    screen: std::mem::ManuallyDrop<ratatui::Terminal<CrosstermBackend<BufWriter<Stdout>>>>,
    mouse: bool,
}

/// Who stops when the explorer returns to the shell.
pub(super) enum Suspension {
    /// This process, which was sent SIGTSTP.
    Process,
    /// The shell's whole job, as Ctrl-Z would stop it outside raw mode.
    Job,
}

#[cfg(unix)]
pub(super) fn is_lent() -> bool {
    LENT.load(Ordering::SeqCst)
}

impl Terminal {
    pub(super) fn take(mouse: bool) -> io::Result<Self> {
        restore_on_panic();
        let output = BufWriter::with_capacity(FRAME_BYTES, io::stdout());
        let screen = ratatui::Terminal::new(CrosstermBackend::new(output))?;
        let mut terminal = Self { screen: std::mem::ManuallyDrop::new(screen), mouse };
        terminal.resume()?;
        Ok(terminal)
    }

    pub(super) fn size(&self) -> io::Result<Size> {
        self.screen.size()
    }

    pub(super) fn draw(&mut self, render: impl FnOnce(&mut Frame)) -> io::Result<()> {
        crossterm::queue!(self.screen.backend_mut(), BeginSynchronizedUpdate)?;
        self.screen.draw(render)?;
        execute!(self.screen.backend_mut(), EndSynchronizedUpdate)
    }

    pub(super) fn set_mouse(&mut self, wanted: bool) -> io::Result<()> {
        match (std::mem::replace(&mut self.mouse, wanted), wanted) {
            (false, true) => execute!(io::stdout(), EnableMouseCapture),
            (true, false) => execute!(io::stdout(), DisableMouseCapture),
            _ => Ok(()),
        }
    }

    /// Asks the terminal to put `text` on the clipboard (OSC 52).
    pub(super) fn copy(&mut self, text: &str) -> io::Result<()> {
        execute!(self.screen.backend_mut(), CopyToClipboard::to_clipboard_from(text))
    }

    /// Gives the terminal to another program while `run` waits for it. Call `resume` afterwards.
    pub(super) fn lend<T>(&mut self, run: impl FnOnce() -> T) -> T {
        restore();
        LENT.store(true, Ordering::SeqCst);
        let outcome = run();
        LENT.store(false, Ordering::SeqCst);
        outcome
    }

    /// Restores the terminal and stops until the process is continued. Call `resume` afterwards.
    ///
    /// The explorer catches SIGTSTP, so only SIGSTOP can stop it.
    #[cfg(unix)]
    pub(super) fn stop(&mut self, whom: Suspension) -> io::Result<()> {
        use rustix::process::{Signal, getpgrp, getsid, kill_current_process_group};
        restore();
        match whom {
            Suspension::Process => signal_hook::low_level::raise(signal_hook::consts::SIGSTOP),
            // A job that leads its session has no shell that could continue it.
            Suspension::Job if getsid(None)? == getpgrp() => Ok(()),
            Suspension::Job => Ok(kill_current_process_group(Signal::STOP)?),
        }
    }

    /// Only Unix has job control.
    #[cfg(not(unix))]
    pub(super) fn stop(&mut self, _: Suspension) -> io::Result<()> {
        Ok(())
    }

    /// Sets the terminal up afresh, whatever a shell did to it, and forgets what is on screen.
    pub(super) fn resume(&mut self) -> io::Result<()> {
        let was_taken = TAKEN.swap(true, Ordering::SeqCst);
        // Crossterm would skip enabling a mode that it believes to be on.
        disable_raw_mode()?;
        enable_raw_mode()?;
        if !was_taken {
            execute!(io::stdout(), EnterAlternateScreen)?;
        }
        // Old Windows consoles lack it; a paste then arrives as keys.
        let _ = execute!(io::stdout(), EnableBracketedPaste);
        if self.mouse {
            execute!(io::stdout(), EnableMouseCapture)?;
        }
        let size = self.size()?;
        self.screen.resize(Rect::new(0, 0, size.width, size.height))
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        restore();
    }
}

/// Undoes every mode. Errors are dropped: the terminal may be gone, and each step is worth trying.
fn restore() {
    if TAKEN.swap(false, Ordering::SeqCst) {
        let mut output = io::stdout();
        let _ = execute!(output, DisableMouseCapture);
        let _ = execute!(output, DisableBracketedPaste);
        let _ = execute!(output, EndSynchronizedUpdate, LeaveAlternateScreen, Show);
        let _ = output.flush();
        let _ = disable_raw_mode();
    }
}

/// A panic of this thread restores the terminal before it is reported. A worker's panic prints
/// nothing over the screen: the worker catches it, and it shows as an error on the curve.
fn restore_on_panic() {
    let interface = thread::current().id();
    let report = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        if thread::current().id() == interface {
            restore();
        }
        if !TAKEN.load(Ordering::SeqCst) {
            report(info);
        }
    }));
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::Read;

    use portable_pty::{CommandBuilder, PtySize, native_pty_system};

    use super::*;

    /// Runs itself again in a pseudo-terminal, where it panics: first on a worker, then in earnest.
    #[test]
    fn only_a_panic_of_the_interface_leaves_the_screen() {
        const INSIDE: &str = "CURVESYM_TEST_PANIC";
        if std::env::var_os(INSIDE).is_some() {
            let _terminal = Terminal::take(true).unwrap();
            thread::spawn(|| panic!("the worker fell")).join().unwrap_err();
            assert!(!TAKEN.load(Ordering::SeqCst), "the interface fell");
            return;
        }
        let mut command = CommandBuilder::new(std::env::current_exe().unwrap());
        command.args(["only_a_panic_of_the_interface", "--nocapture"]);
        command.env(INSIDE, "1");
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let mut child = pair.slave.spawn_command(command).unwrap();
        drop(pair.slave);
        let mut output = Vec::new();
        let _ = pair.master.try_clone_reader().unwrap().read_to_end(&mut output);
        assert!(!child.wait().unwrap().success());

        let output = String::from_utf8_lossy(&output);
        let (_, after_leaving) = output.split_once("\x1b[?1049l").expect(&output);
        assert!(after_leaving.contains("the interface fell") && !output.contains("worker fell"));
    }
}
