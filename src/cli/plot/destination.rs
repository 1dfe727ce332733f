//! Where the pictures go.

use std::path::{Path, PathBuf};

use crate::cli::console::{self, Console};
use crate::cli::{CurveError, Failure};
use crate::files::{self, Stems};
use crate::library::Entry;
use crate::plot::{Format, Size, View};
use crate::report::{count, printable};

/// The most columns or rows.
const MOST_CHARACTERS: u16 = 1000;
/// The size when the output is no terminal.
const PIPED: Size = Size { width: 80, height: 30 };
/// In a terminal, a figure leaves this many rows for its heading, its key and the prompt.
const SPARE_ROWS: u16 = 6;

#[derive(Clone, Copy)]
pub(super) enum Medium {
    /// Standard output, with the size in characters.
    Text(Size),
    File(Size, Format),
}

/// Takes the pictures in the order of their curves.
pub(super) struct Destination {
    pub(super) medium: Medium,
    /// The files still to come; none for text.
    paths: std::vec::IntoIter<PathBuf>,
    is_first: bool,
}

impl Destination {
    fn new(medium: Medium, paths: Vec<PathBuf>) -> Self {
        Self { medium, paths: paths.into_iter(), is_first: true }
    }

    pub(super) fn text(size: Option<Size>) -> Result<Self, Failure> {
        match size.unwrap_or_else(text_size) {
            size if size.width.max(size.height) <= MOST_CHARACTERS => {
                Ok(Self::new(Medium::Text(size), Vec::new()))
            }
            _ => Err(Failure::Usage(format!(
                "without -o the size is in characters, at most {MOST_CHARACTERS} a side; add -o FILE.png for pixels"
            ))),
        }
    }

    /// One file, or one for each curve in a folder, which is made if need be.
    pub(super) fn files(
        output: &Path,
        entries: &[Entry],
        view: View,
        size: Size,
        format: Option<Format>,
    ) -> Result<Self, Failure> {
        let name = output.to_string_lossy();
        let shown = printable(&name);
        if name.ends_with(std::path::is_separator) || output.is_dir() {
            std::fs::create_dir_all(output).map_err(|error| {
                Failure::Usage(format!("cannot make the folder `{shown}`: {error}"))
            })?;
            let format = format.unwrap_or(Format::Png);
            let paths = paths_in(output, entries, view, format);
            return Ok(Self::new(Medium::File(size, format), paths));
        }
        let named = Format::of(output).map_err(|error| Failure::Usage(error.to_string()))?;
        if let Some(other) = format.filter(|&format| format != named) {
            let other = other.extension();
            return Err(Failure::Usage(format!("`{shown}` is no name for --format {other}")));
        }
        if entries.len() != 1 {
            return Err(Failure::Usage(format!(
                "`{shown}` can hold one picture, not those of {}: choose one with --curve NAME, or \
                 give a folder, as in -o figures/",
                count(entries.len(), "curve")
            )));
        }
        Ok(Self::new(Medium::File(size, named), vec![output.to_owned()]))
    }

    /// Prints the next curve's picture, or writes its file and prints the path.
    pub(super) fn deliver(
        &mut self,
        picture: Result<Vec<u8>, CurveError>,
        console: &mut Console,
    ) -> Result<(), Failure> {
        let (path, bytes) = (self.paths.next(), picture?);
        if let Some(path) = path {
            files::write(&path, &bytes)?;
            let line = format!("{}\n", printable(&path.to_string_lossy()));
            return Ok(console.print(line.as_bytes())?);
        }
        if !std::mem::take(&mut self.is_first) {
            console.print(b"\n")?;
        }
        Ok(console.print(&bytes)?)
    }
}

/// The view is part of each name but a sheet's, so that several views can share a folder.
fn paths_in(folder: &Path, entries: &[Entry], view: View, format: Format) -> Vec<PathBuf> {
    let infix = if view == View::Sheet { String::new() } else { format!(".{}", view.name()) };
    let mut stems = Stems::default();
    let file =
        |entry: &Entry| format!("{}{infix}.{}", stems.next(entry.name()), format.extension());
    entries.iter().map(file).map(|file| folder.join(file)).collect()
}

/// The columns and rows that suit standard output.
fn text_size() -> Size {
    match console::terminal_size() {
        Some((width @ 1.., height)) if height > 2 * SPARE_ROWS => Size {
            width: width.min(MOST_CHARACTERS),
            height: (height - SPARE_ROWS).min(width / 2 + 1),
        },
        _ => PIPED,
    }
}
