//! Everything that wakes the interface arrives on one channel, so an idle explorer sleeps.

use std::io;
use std::sync::mpsc::{self, Sender};
use std::thread;

use super::keys;

pub(super) enum Event {
    Input(crossterm::event::Event, Option<InputPause>),
    /// A worker has sent a message, or a watched file has changed.
    Progress,
    /// Another process asks this one to stop until it is continued.
    #[cfg_attr(not(unix), expect(dead_code, reason = "only Unix has job control"))]
    StopRequest,
    /// The process was continued after a stop; the shell has had the terminal meanwhile.
    #[cfg_attr(not(unix), expect(dead_code, reason = "only Unix has job control"))]
    Continued,
    /// The signal of this number asks the process to end.
    #[cfg_attr(not(unix), expect(dead_code, reason = "only Unix has signals"))]
    Signal(i32),
    TerminalClosed,
}

/// No further input is read until this is dropped. A blocked read cannot be called back, and it
/// would steal keys from the user's editor.
pub(super) type InputPause = Sender<()>;

pub(super) fn forward_input(events: Sender<Event>) -> io::Result<()> {
    spawn("input", move || {
        while let Ok(input) = crossterm::event::read() {
            let (pause, end_of_pause) = mpsc::channel();
            let pause = Some(pause).filter(|_| keys::may_open_editor(&input));
            if events.send(Event::Input(input, pause)).is_err() {
                return;
            }
            let _ = end_of_pause.recv();
        }
        let _ = events.send(Event::TerminalClosed);
    })
}

/// Forwards signals. A second request to end is obeyed at once, in case the interface is stuck
/// writing to a terminal that does not read.
#[cfg(unix)]
pub(super) fn forward_signals(events: Sender<Event>) -> io::Result<()> {
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};

    use super::terminal::is_lent;
    let mut signals =
        signal_hook::iterator::Signals::new([SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP])?;
    forward_hang_up(events.clone())?;
    spawn("signals", move || {
        let mut asked_before = false;
        for signal in signals.forever() {
            let event = match signal {
                // Ctrl-C and Ctrl-Z in the editor signal its whole process group.
                SIGINT | SIGQUIT if is_lent() => continue,
                SIGTSTP if is_lent() => {
                    act_by_default(signal);
                    continue;
                }
                SIGTSTP => Event::StopRequest,
                SIGCONT => Event::Continued,
                // A closing terminal and its shell each send a SIGHUP.
                SIGHUP => Event::Signal(signal),
                _ if std::mem::replace(&mut asked_before, true) => return act_by_default(signal),
                _ => Event::Signal(signal),
            };
            if events.send(event).is_err() {
                act_by_default(signal);
            }
        }
    })
}

#[cfg(not(unix))]
pub(super) fn forward_signals(_: Sender<Event>) -> io::Result<()> {
    Ok(())
}

/// Ends or stops the process as `signal` would have, so that the parent learns the cause.
pub(super) fn act_by_default(signal: i32) {
    let _ = signal_hook::low_level::emulate_default_handler(signal);
}

/// A closing terminal does not always send SIGHUP, and crossterm then spins on the dead input.
#[cfg(unix)]
fn forward_hang_up(events: Sender<Event>) -> io::Result<()> {
    use rustix::event::{PollFd, PollFlags, poll};
    spawn("hang-up", move || {
        let terminal = io::stdout();
        let mut watched = [PollFd::new(&terminal, PollFlags::empty())];
        while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
        if watched[0].revents().contains(PollFlags::HUP) {
            let _ = events.send(Event::TerminalClosed);
        }
    })
}

fn spawn(name: &str, work: impl FnOnce() + Send + 'static) -> io::Result<()> {
    thread::Builder::new().name(name.to_owned()).spawn(work).map(drop)
}
