//! Makes `assets/explorer.svg` from the explorer's real screen. Braille dots and borders become
//! shapes, so that the picture does not depend on the reader's fonts for them.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::Path;
use std::time::Duration;

use vt100::{Cell, Color, Screen};

use crate::driver::{BINARY, Terminal, command};

const COLUMNS: u16 = 168;
const ROWS: u16 = 36;
/// A cell, in the picture's units. Braille dots then lie on a square grid of 5.
const WIDTH: i32 = 10;
const HEIGHT: i32 = 20;
const MARGIN: i32 = 14;
const PAPER: &str = "#11141a";
const INK: &str = "#dde2ea";

#[test]
#[ignore = "writes assets/explorer.svg"]
fn write_the_readme_picture() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut terminal = Terminal::run(command(BINARY, &[], root), COLUMNS, ROWS);
    let at_rest = |terminal: &Terminal| {
        let text = terminal.text();
        text.contains("Q =")
            && !["analyse", "drawing", "computing"].iter().any(|word| text.contains(word))
    };
    terminal.wait_until(at_rest);
    // Half of the three seconds for which a symmetry plays.
    terminal.press("p");
    terminal.wait_for("p pause");
    std::thread::sleep(Duration::from_millis(1500));
    terminal.press("p");
    terminal.wait_for("p play");
    std::fs::write(root.join("assets/explorer.svg"), svg(terminal.parser.screen())).unwrap();
}

/// A colour of xterm's 256, of which the explorer uses the cube and the greys.
fn colour(colour: Color, default: &str) -> String {
    let level = |step: u8| if step == 0 { 0 } else { 55 + 40 * step };
    let [red, green, blue] = match colour {
        Color::Idx(grey @ 232..) => [8 + 10 * (grey - 232); 3],
        Color::Idx(index @ 16..) => [36, 6, 1].map(|place| level((index - 16) / place % 6)),
        _ => return default.to_owned(),
    };
    format!("#{red:02x}{green:02x}{blue:02x}")
}

/// The stroke's width and the path that draw `glyph` from its cell's corner, if it is a shape.
fn shape(glyph: char) -> Option<(f32, String)> {
    const DOTS: [(i32, i32); 8] = [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)];
    let path = match glyph {
        '\u{2800}'..='\u{28ff}' => {
            let raised =
                DOTS.iter().enumerate().filter(|(bit, _)| u32::from(glyph) >> bit & 1 == 1);
            let mut pen = (-2, -2);
            let dot = |(_, &(x, y))| {
                let (last_x, last_y) = std::mem::replace(&mut pen, (5 * x, 5 * y));
                format!("m{} {}h0", pen.0 - last_x, pen.1 - last_y)
            };
            return Some((3.6, raised.map(dot).collect()));
        }
        '▐' => return Some((4.0, "m5 0v20".to_owned())),
        '─' => "m0 10h10",
        '│' => "m5 0v20",
        '╭' => "m10 10q-5 0-5 5v5",
        '╮' => "m0 10q5 0 5 5v5",
        '╰' => "m5 0v5q0 5 5 5",
        '╯' => "m5 0v5q0 5-5 5",
        '⎡' => "m8 3h-4v17",
        '⎢' => "m4 0v20",
        '⎣' => "m4 0v17h4",
        '⎤' => "m2 3h4v17",
        '⎥' => "m6 0v20",
        '⎦' => "m6 0v17h-4",
        _ => return None,
    };
    Some((1.2, path.to_owned()))
}

/// What is drawn, gathered by its attributes.
#[derive(Default)]
struct Layers {
    fills: BTreeMap<String, String>,
    strokes: BTreeMap<String, String>,
    /// Each word with its corner, since not every viewer places single letters or keeps spaces.
    texts: BTreeMap<String, Vec<(i32, i32, String)>>,
}

impl Layers {
    fn add(&mut self, cell: &Cell, x: i32, y: i32) {
        if cell.bgcolor() != Color::Default {
            let fill = self.fills.entry(colour(cell.bgcolor(), PAPER)).or_default();
            write!(fill, "M{x} {y}h{WIDTH}v{HEIGHT}h-{WIDTH}z").unwrap();
        }
        let Some(glyph) = cell.contents().chars().next().filter(|&glyph| glyph != ' ') else {
            return;
        };
        let ink = colour(cell.fgcolor(), INK);
        if let Some((width, path)) = shape(glyph) {
            let look = format!(r#"stroke="{ink}" stroke-width="{width}" "#);
            write!(self.strokes.entry(look).or_default(), "M{x} {y}{path}").unwrap();
        } else {
            let weight = if cell.bold() { r#" font-weight="bold""# } else { "" };
            let words = self.texts.entry(format!(r#"fill="{ink}"{weight}"#)).or_default();
            match words.last_mut() {
                Some((left, top, word)) if (*left + width_of(word), *top) == (x, y) => {
                    word.push(glyph)
                }
                _ => words.push((x, y, glyph.into())),
            }
        }
    }
}

fn svg(screen: &Screen) -> String {
    let mut layers = Layers::default();
    for (row, column) in (0..ROWS).flat_map(|row| (0..COLUMNS).map(move |column| (row, column))) {
        let (x, y) = (MARGIN + WIDTH * i32::from(column), MARGIN + HEIGHT * i32::from(row));
        layers.add(screen.cell(row, column).unwrap(), x, y);
    }
    let (width, height) =
        (2 * MARGIN + WIDTH * i32::from(COLUMNS), 2 * MARGIN + HEIGHT * i32::from(ROWS));
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" font-size="16.5" font-family="DejaVu Sans Mono,Menlo,Consolas,monospace">"#
        ),
        format!(r#"<rect width="{width}" height="{height}" rx="10" fill="{PAPER}"/>"#),
    ];
    lines.extend(
        layers.fills.iter().map(|(fill, path)| format!(r#"<path fill="{fill}" d="{path}"/>"#)),
    );
    for (look, path) in layers.strokes {
        lines.push(format!(r#"<path fill="none" stroke-linecap="round" {look} d="{path}"/>"#));
    }
    for (look, words) in layers.texts {
        lines.push(format!("<g {look}>"));
        lines.extend(words.iter().map(|(x, y, word)| {
            let (baseline, length) = (y + HEIGHT * 3 / 4, width_of(word));
            let word = word.replace('&', "&amp;").replace('<', "&lt;");
            format!(r#"<text x="{x}" y="{baseline}" textLength="{length}">{word}</text>"#)
        }));
        lines.push("</g>".to_owned());
    }
    lines.join("\n") + "\n</svg>\n"
}

fn width_of(word: &str) -> i32 {
    WIDTH * word.chars().count() as i32
}
