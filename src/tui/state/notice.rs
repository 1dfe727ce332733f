//! What the explorer tells the user of an action.

use crate::report::printable;
use crate::tui::theme::Tone;

/// A message in place of the footer, until the next key.
pub(in crate::tui) struct Notice {
    pub(in crate::tui) tone: Tone,
    pub(in crate::tui) text: String,
}

impl Notice {
    fn new(tone: Tone, text: impl AsRef<str>) -> Self {
        Self { tone, text: printable(text.as_ref()).into_owned() }
    }

    pub(super) fn done(text: impl AsRef<str>) -> Self {
        Self::new(Tone::Good, text)
    }

    pub(super) fn warning(text: impl AsRef<str>) -> Self {
        Self::new(Tone::Warning, text)
    }

    pub(super) fn error(text: impl AsRef<str>) -> Self {
        Self::new(Tone::Bad, text)
    }
}
