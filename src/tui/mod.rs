//! The explorer: a terminal interface to the engine.
//!
//! | Part | Job |
//! |---|---|
//! | `keys` | The key table. |
//! | `state` | The user's choices and the workers' results. It needs no terminal. |
//! | `work` | Threads and their jobs. All computing is done there. |
//! | `content` | The texts of the panes, written on those threads. |
//! | `layout`, `theme`, `view` | Drawing, from the state alone. |
//! | `terminal`, `events`, `session` | The real terminal, its signals and the event loop. |

mod content;
mod events;
mod keys;
mod layout;
mod session;
mod state;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod view;
mod work;

use std::env;
use std::io::{self, IsTerminal, Write};
use std::sync::mpsc;

use self::session::Ending;
use self::state::{App, Shelf};
use self::theme::Theme;
use self::work::Waker;
use crate::library::{Diagnostic, Source};

/// The curves to explore. The explorer loads them itself, since it can reload them.
#[derive(Clone, Default)]
pub(crate) struct Request {
    pub(crate) sources: Vec<Source>,
    /// If any are given, only the curves of these names.
    pub(crate) names: Vec<String>,
}

#[derive(Clone, Copy)]
pub(crate) struct Options {
    pub(crate) ascii: bool,
    pub(crate) mouse: bool,
}

#[derive(Debug, thiserror::Error)]
pub(crate) enum ExplorerError {
    #[error(
        "the explorer needs a terminal\n\
         help: `curvesym analyze` prints the symmetries, `curvesym list` the curves, and \
         `curvesym plot` draws them"
    )]
    NoTerminal,
    #[error(transparent)]
    Library(#[from] Diagnostic),
    #[error("cannot use the terminal: {0}")]
    Terminal(#[from] io::Error),
}

/// Runs the explorer until the user leaves it.
pub(crate) fn run(request: Request, options: Options) -> Result<(), ExplorerError> {
    if !has_terminal(&request) {
        return Err(ExplorerError::NoTerminal);
    }
    let shelf = Shelf::load(&request)?;
    let colour = env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    let (sender, events) = mpsc::channel();
    let theme = Theme { ascii: options.ascii, colour };
    let mut app = App::new(request, shelf, theme, Waker::new(sender.clone()));
    app.mouse = options.mouse;

    let ending = session::run(&mut app, sender, events);
    for line in app.close() {
        // The terminal may have closed.
        let _ = writeln!(io::stderr(), "{line}");
    }
    if let Ending::Signal(signal) = ending? {
        events::die_of(signal);
    }
    Ok(())
}

/// When the curves come on standard input, the keys come from the controlling terminal.
fn has_terminal(request: &Request) -> bool {
    let keyboard = io::stdin().is_terminal() || request.sources.contains(&Source::Stdin);
    keyboard && io::stdout().is_terminal() && env::var_os("TERM").is_none_or(|term| term != "dumb")
}
