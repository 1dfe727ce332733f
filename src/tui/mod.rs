//! The explorer: a terminal interface to the engine.
//!
//! | Part | Job |
//! |---|---|
//! | `keys` | The key table. |
//! | `state` | The user's choices and the workers' results. It needs no terminal. |
//! | `work` | Threads and their jobs. All computing is done there. |
//! | `content` | The texts of the panes, written on those threads. |
//! | `output` | Values and pictures for the clipboard and for files, made on those threads too. |
//! | `layout`, `theme`, `view` | Drawing, from the state alone. |
//! | `terminal`, `events`, `session`, `editor` | The real terminal, its signals, the event loop and the user's editor. |

mod content;
mod editor;
mod events;
mod keys;
mod layout;
mod output;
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
use self::state::{App, Collection};
use self::theme::Theme;
use self::work::Waker;
use crate::answer::Geometry;
use crate::diagnostic::Diagnostic;
use crate::library::{Request, Source};

/// How the explorer starts. Keys change each of these.
#[derive(Clone, Copy)]
pub(crate) struct Settings {
    pub(crate) ascii: bool,
    pub(crate) mouse: bool,
    pub(crate) geometry: Geometry,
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

/// Runs the explorer until the user leaves it. It loads the curves itself, since it reloads them.
pub(crate) fn explore(request: Request, settings: Settings) -> Result<(), ExplorerError> {
    if !has_terminal(&request) {
        return Err(ExplorerError::NoTerminal);
    }
    let (sender, events) = mpsc::channel();
    let waker = Waker::new(sender.clone());
    let collection = Collection::load(request, settings.geometry, &waker)?;
    let colour = env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    let theme = Theme { ascii: settings.ascii, colour };
    let mut app = App::new(collection, theme, waker);
    app.mouse = settings.mouse;

    let ending = session::run(&mut app, sender, events);
    for line in app.close() {
        // The terminal may have closed.
        let _ = writeln!(io::stderr(), "{line}");
    }
    if let Ending::Signal(signal) = ending? {
        events::act_by_default(signal);
    }
    Ok(())
}

/// When the curves come on standard input, the keys come from the controlling terminal.
fn has_terminal(request: &Request) -> bool {
    let keyboard = io::stdin().is_terminal() || request.sources.contains(&Source::Stdin);
    keyboard && io::stdout().is_terminal() && env::var_os("TERM").is_none_or(|term| term != "dumb")
}
