//! The views as text, for `plot` without a file.

use std::io::IsTerminal;

use crate::figure::{Charset, Grid, Projection, Screen};
use crate::plot::{NO_ZERO_SET, Picture, Size, View};
use crate::report::{Style, printable};

/// The most columns or rows.
pub(super) const LIMIT: u16 = 1000;
/// The size when the output is no terminal.
const PIPED: Size = Size { width: 80, height: 30 };
/// In a terminal, a figure leaves this many rows for its heading, its key and the prompt.
const SPARE_ROWS: u16 = 6;
/// Three projections stand side by side if each gets this many columns.
const LEAST_PROJECTION: u16 = 26;
/// Cells of the tracing grid to a column.
const RESOLUTION: usize = 4;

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

/// The picture with each of its figures `size` characters large.
pub(super) fn draw(picture: &Picture, size: Size, style: Style) -> String {
    let charset = if style == Style::ASCII { Charset::Ascii } else { Charset::Braille };
    let screen = Screen { columns: size.width, rows: size.height, charset };
    let shows = |view| picture.view == view || picture.view == View::Sheet;
    let mut blocks = Vec::new();
    if !picture.name.is_empty() {
        let (name, shape) = (printable(picture.name), style.brief().shape(picture.analysis));
        let words = shape.split(' ').map(str::to_owned);
        blocks.push(style.text(&name) + "\n" + &flow(words, " ", screen));
    }
    if shows(View::Curve) {
        let note = picture.model.note(picture.elements).map(|note| note + "\n");
        let grid = screen.curve(picture.model, &picture.camera, picture.elements);
        blocks.push(keyed(&grid, screen) + &note.unwrap_or_default());
    }
    if picture.view == View::Sheet && !picture.analysis.symmetries().is_empty() {
        blocks.push(symmetries(picture, style.brief()));
    }
    if shows(View::Projections) {
        blocks.push(projections(picture, screen));
    }
    if shows(View::ZeroSet) {
        blocks.push(zero_set(picture, screen).unwrap_or_else(|| style.text(NO_ZERO_SET) + "\n"));
    }
    blocks.join("\n")
}

/// A figure above its key.
fn keyed(grid: &Grid, screen: Screen) -> String {
    let entries = grid.legend().iter().map(|entry| format!("{} {}", entry.sample, entry.meaning));
    grid.to_string() + &flow(entries, "   ", screen)
}

/// Joins pieces of text into lines no wider than the screen.
fn flow(pieces: impl Iterator<Item = String>, gap: &str, screen: Screen) -> String {
    let mut lines: Vec<String> = Vec::new();
    for piece in pieces {
        let room = usize::from(screen.columns).saturating_sub(gap.len() + piece.chars().count());
        match lines.last_mut() {
            Some(line) if line.chars().count() <= room => *line = format!("{line}{gap}{piece}"),
            _ => lines.push(piece),
        }
    }
    lines.into_iter().map(|line| line + "\n").collect()
}

fn symmetries(picture: &Picture, style: Style) -> String {
    let rows = picture.analysis.symmetries().iter().zip(1..).map(|(symmetry, number)| {
        format!(
            "{number:>3}  {}, {}\n",
            style.symmetry(symmetry),
            style.mapping(&symmetry.map.phi.mobius)
        )
    });
    rows.collect()
}

fn projections(picture: &Picture, screen: Screen) -> String {
    let third = screen.columns / 3;
    if third < LEAST_PROJECTION {
        return Projection::ALL
            .map(|which| screen.projection(picture.model, which).to_string())
            .concat();
    }
    let pane = Screen { columns: third - 1, rows: screen.rows.min(third * 2 / 3), ..screen };
    let grids = Projection::ALL.map(|which| pane.projection(picture.model, which));
    let mut lines = vec![String::new(); pane.rows.into()];
    for (index, cells) in grids.iter().flat_map(|grid| grid.rows().enumerate()) {
        lines[index].extend(cells.iter().map(|cell| cell.glyph).chain([' ']));
    }
    lines.iter().map(|line| line.trim_end().to_owned() + "\n").collect()
}

fn zero_set(picture: &Picture, screen: Screen) -> Option<String> {
    let set = picture.zero_set?;
    let window = picture.window.unwrap_or(set.home());
    let contours = set.trace(&window, RESOLUTION * usize::from(screen.columns.clamp(64, 250)));
    Some(keyed(&screen.zero_set(set, &contours, &window, picture.signs), screen))
}
