//! The size of the figures of `plot` without a file.

use std::io::IsTerminal;

use crate::plot::Size;

/// The most columns or rows.
pub(super) const LIMIT: u16 = 1000;
/// The size when the output is no terminal.
const PIPED: Size = Size { width: 80, height: 30 };
/// In a terminal, a figure leaves this many rows for its heading, its key and the prompt.
const SPARE_ROWS: u16 = 6;

/// The columns and rows that suit standard output.
pub(super) fn default_size() -> Size {
    let measured = std::io::stdout().is_terminal().then(crossterm::terminal::size);
    match measured {
        Some(Ok((width @ 1.., height))) if height > 2 * SPARE_ROWS => {
            Size { width: width.min(LIMIT), height: (height - SPARE_ROWS).min(width / 2 + 1) }
        }
        _ => PIPED,
    }
}
