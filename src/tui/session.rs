//! The event loop: it decides when to draw, and sleeps otherwise.

use std::io;
use std::sync::mpsc::{Receiver, Sender};
use std::time::{Duration, Instant};

use super::events::{self, Event, InputPause};
use super::state::{App, Effect};
use super::terminal::{Suspension, Terminal};
use super::theme::SPINNER_FRAME;
use super::{editor, view};

/// How long a key's frame waits for the workers. Most answers come sooner, and then the screen
/// never flashes empty between one curve and the next.
const ANSWER_WAIT: Duration = Duration::from_millis(16);
/// The workers' results, and a symmetry that plays, are drawn this often at most.
const FRAME_INTERVAL: Duration = Duration::from_millis(33);

pub(super) enum Ending {
    Quit,
    Signal(i32),
}

struct Session<'a> {
    app: &'a mut App,
    terminal: Terminal,
    last_frame: Instant,
    /// When the next frame is due; `None` while idle.
    due: Option<Instant>,
    /// Whether the user waits for that frame.
    awaited: bool,
    /// Held until the effects of the last input are carried out.
    input_pause: Option<InputPause>,
}

/// The terminal is restored when this returns.
pub(super) fn run(
    app: &mut App,
    sender: Sender<Event>,
    events: Receiver<Event>,
) -> io::Result<Ending> {
    events::forward_signals(sender.clone())?;
    let terminal = Terminal::take(app.mouse)?;
    events::forward_input(sender)?;
    app.size = terminal.size()?;
    let last_frame = Instant::now();
    let mut session =
        Session { app, terminal, last_frame, due: None, awaited: false, input_pause: None };
    session.await_frame();
    loop {
        session.app.update();
        if let Some(ending) = session.carry_out_effects()? {
            return Ok(ending);
        }
        session.draw_if_due()?;
        let first = match session.due {
            Some(due) => events.recv_timeout(due.saturating_duration_since(Instant::now())).ok(),
            None => events.recv().ok(),
        };
        // All waiting keys are taken before any work starts, so a held key queues none.
        for event in first.into_iter().chain(events.try_iter()) {
            if let Some(ending) = session.take(event)? {
                return Ok(ending);
            }
        }
    }
}

impl Session<'_> {
    fn take(&mut self, event: Event) -> io::Result<Option<Ending>> {
        match event {
            Event::Input(input, pause) => {
                self.input_pause = pause;
                if self.app.handle(input) {
                    self.await_frame();
                }
            }
            Event::Progress if self.awaited => {}
            Event::Progress => self.draw_by(self.last_frame + FRAME_INTERVAL),
            Event::StopRequest => self.stop(Suspension::Process)?,
            Event::Continued => self.resume()?,
            Event::Signal(signal) => return Ok(Some(Ending::Signal(signal))),
            Event::TerminalClosed => return Ok(Some(Ending::Quit)),
        }
        Ok(None)
    }

    fn carry_out_effects(&mut self) -> io::Result<Option<Ending>> {
        self.terminal.set_mouse(self.app.mouse)?;
        for effect in self.app.take_effects() {
            match effect {
                Effect::Quit => return Ok(Some(Ending::Quit)),
                Effect::Suspend => self.stop(Suspension::Job)?,
                Effect::Redraw => self.resume()?,
                Effect::Copy(text) => self.terminal.copy(&text)?,
                Effect::OpenEditor(location) => {
                    let outcome = self.terminal.lend(|| editor::open(&location));
                    self.app.return_from_editor(outcome);
                    self.resume()?;
                }
            }
        }
        self.input_pause = None;
        Ok(None)
    }

    fn stop(&mut self, whom: Suspension) -> io::Result<()> {
        self.terminal.stop(whom)?;
        self.resume()
    }

    /// The terminal may have been resized while the shell had it.
    fn resume(&mut self) -> io::Result<()> {
        self.terminal.resume()?;
        self.app.size = self.terminal.size()?;
        self.await_frame();
        Ok(())
    }

    fn await_frame(&mut self) {
        if !std::mem::replace(&mut self.awaited, true) {
            self.due = Some(Instant::now() + ANSWER_WAIT);
        }
    }

    fn draw_by(&mut self, deadline: Instant) {
        self.due = Some(self.due.map_or(deadline, |due| due.min(deadline)));
    }

    fn draw_if_due(&mut self) -> io::Result<()> {
        let answered = self.awaited && !self.app.is_answering();
        if !answered && self.due.is_none_or(|due| Instant::now() < due) {
            return Ok(());
        }
        let app = &mut *self.app;
        self.terminal.draw(|frame| {
            app.feedback = view::draw(app, frame.buffer_mut());
            app.feedback.cursor.into_iter().for_each(|cursor| frame.set_cursor_position(cursor));
        })?;
        (self.last_frame, self.awaited) = (Instant::now(), false);
        self.due = match self.app.figures.playback.is_running() {
            true => Some(self.last_frame + FRAME_INTERVAL),
            false => self.app.is_busy().then(|| self.last_frame + SPINNER_FRAME),
        };
        Ok(())
    }
}
