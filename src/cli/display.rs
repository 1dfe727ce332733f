//! The options that say how a report looks.

use std::io::{self, IsTerminal};

use super::console;
use crate::report::{Style, TextPage};

/// A terminal that claims to be narrower than this has not been told its size.
const NARROWEST_TERMINAL: usize = 20;

/// The formats of every command but `analyze`, which has more.
#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub(super) enum TextOrJson {
    #[default]
    Text,
    Json,
}

#[derive(Clone, Copy, Default, clap::Args)]
pub(super) struct DisplayOptions {
    /// Round numbers to six digits in place of exact formulas (not in JSON)
    #[arg(long)]
    pub(super) decimal: bool,

    /// Write text in plain ASCII, with formulas that other programs read
    #[arg(long)]
    pub(super) ascii: bool,
}

impl DisplayOptions {
    /// The layout that suits standard output.
    pub(super) fn page(self) -> TextPage {
        let width = console::terminal_size().map(|(columns, _)| columns.into());
        let is_plain = || {
            std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
                || std::env::var_os("TERM").is_none_or(|name| name == "dumb")
        };
        TextPage {
            style: self.digits(console::style(self.ascii)),
            width: width.filter(|&width| width >= NARROWEST_TERMINAL),
            has_bold: io::stdout().is_terminal() && !is_plain(),
        }
    }

    pub(super) fn digits(self, style: Style) -> Style {
        if self.decimal { style.decimal() } else { style }
    }
}
