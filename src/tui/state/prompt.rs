//! The line that the user types into.

use std::path::PathBuf;

use tui_input::Input;

use crate::diagnostic::Diagnostic;
use crate::formula;
use crate::library::Entry;
use crate::plot::Format;
use crate::tui::content::Topic;
use crate::tui::output::Export;
use crate::tui::work::{Derived, Waker};

/// Why the line is open.
pub(in crate::tui) enum Purpose {
    /// The filter, with the text and the selection that Esc brings back.
    Filter {
        before: String,
        selected: Option<usize>,
    },
    Curve,
    /// The t₀ of the steps.
    Abscissa,
    /// The value of the constant of this name.
    Constant(String),
    Tolerance,
    /// The name under which to save this curve. Its library is asked for next.
    Name(Entry),
    Library {
        entry: Entry,
        name: String,
    },
    /// The file for a value, with the name that the prompt gives the value.
    ValueFile(Topic, String),
    PictureFile(Box<Export>),
}

impl Purpose {
    pub(super) fn is_file(&self) -> bool {
        matches!(self, Self::Library { .. } | Self::ValueFile(..) | Self::PictureFile(_))
    }
}

pub(in crate::tui) struct Prompt {
    pub(in crate::tui) purpose: Purpose,
    pub(in crate::tui) input: Input,
    /// Why the last Enter was refused.
    pub(in crate::tui) objection: Option<String>,
    /// The names among which the last Tab could not decide.
    pub(in crate::tui) completions: Vec<String>,
}

/// What the user last chose, to be offered again.
#[derive(Default)]
pub(super) struct PromptHistory {
    /// A curve whose line was closed with Esc.
    pub(super) abandoned: String,
    pub(super) library: Option<String>,
    pub(super) picture_folder: PathBuf,
    pub(super) picture_format: Format,
}

/// The typed curve as the reader understood it.
pub(in crate::tui) type TypedCurve = Derived<String, Result<String, Diagnostic>>;

pub(super) fn typed_curve(waker: &Waker) -> TypedCurve {
    Derived::new("typed_curve", waker, |text| {
        Entry::named("", text).read_any()?;
        formula::understand(text).map(|understood| understood.summary())
    })
}
