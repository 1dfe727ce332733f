//! The line being typed: the filter in the footer, everything else in a box.

use std::ops::Range;

use ratatui::layout::{Constraint, Margin, Position, Rect};
use ratatui::text::{Line, Span};
use tui_input::Input;
use unicode_width::UnicodeWidthChar;

use super::painter::Painter;
use crate::report::printable;
use crate::tui::content::wrap;
use crate::tui::layout::{columns, rows};
use crate::tui::state::{Prompt, Purpose};
use crate::tui::theme::Tone;

const BOX_WIDTH: u16 = 96;
/// A longer text scrolls.
const INPUT_ROWS: usize = 6;
const REMARK_ROWS: usize = 4;

/// Returns where the terminal's cursor belongs.
pub(super) fn draw(painter: &mut Painter) -> Option<Position> {
    let prompt = painter.app.prompt.as_ref()?;
    if matches!(prompt.purpose, Purpose::Filter { .. }) {
        return filter(painter, &prompt.input);
    }
    painter.feedback.buttons.retain(|(area, _)| area.y == painter.layout.footer.y);
    let body = painter.layout.body;
    let column =
        body.centered_horizontally(Constraint::Length(BOX_WIDTH.min(body.width.saturating_sub(4))));
    let width = column.width.saturating_sub(4);
    let (title, hint) = wording(prompt);
    let (remarks, fault) = remarks(painter, prompt, hint);
    let typed = InputRows::new(painter, &prompt.input, width.into(), INPUT_ROWS, fault);

    let mut lines = typed.lines;
    if !typed.has_carets {
        lines.push(Line::default());
    }
    for (tone, remark) in remarks {
        let remark = painter.fit(&remark, REMARK_ROWS * usize::from(width));
        lines.extend(wrap(&remark, width.into()).map(|row| Line::from(painter.span(row, tone))));
    }
    // The box starts at a fixed row, so that the line stays still while the remarks change.
    let height = lines.len() as u16 + 2;
    let (_, lower) = rows(column, (body.height / 4).min(body.height.saturating_sub(height)));
    let (outer, _) = rows(lower, height);
    painter.frame(outer, &title, true);
    let inner = outer.inner(Margin::new(2, 1));
    painter.lines(inner, lines);
    place(inner, typed.cursor)
}

fn place(area: Rect, (column, row): (usize, usize)) -> Option<Position> {
    let position = Position::new(area.x + column as u16, area.y + row as u16);
    area.contains(position).then_some(position)
}

fn filter(painter: &mut Painter, input: &Input) -> Option<Position> {
    let footer = painter.layout.footer;
    painter.feedback.buttons.clear();
    painter.clear(footer);
    let (slash, area) = columns(footer, 3);
    painter.line(slash, painter.span(" /", Tone::Accent));
    let hint = "name, tag, group or note; Enter keeps it, Esc cancels ";
    if input.value().len() + hint.len() + 2 < area.width.into() {
        painter.line(area, painter.span(hint, Tone::Muted).into_right_aligned_line());
    }
    let mut typed = InputRows::new(painter, input, area.width.into(), 1, None);
    painter.line(area, typed.lines.pop().unwrap_or_default());
    place(area, typed.cursor)
}

fn wording(prompt: &Prompt) -> (String, &'static str) {
    const NOT_REPLACED: &str = "An existing file is never replaced: the new one gets a number.";
    let (title, hint) = match &prompt.purpose {
        Purpose::Filter { .. } => ("Filter".to_owned(), ""),
        Purpose::Curve => (
            "Try a curve".to_owned(),
            "Type or paste x, y, z in any common notation, such as t, t^2, t^3 or \
             cos t, sin t, cos 3t. Leave out z for a plane curve. Up recalls a dropped line.",
        ),
        Purpose::Abscissa => (
            "Set t₀".to_owned(),
            "An integer. Leave it empty for the first usable one from 2 upward.",
        ),
        Purpose::Constant(name) => (
            format!("Set {name}"),
            "A number such as 3/2, sqrt(2) or pi/5. Leave it empty for general values.",
        ),
        Purpose::Tolerance => (
            "Measure within a tolerance".to_owned(),
            "A fraction of the curve's diameter. Leave it empty for the curve as it was given.",
        ),
        Purpose::Name(_) => ("Save under the name".to_owned(), "The library file comes next."),
        Purpose::Library { name, .. } => (
            format!("Append {} to the library", printable(name)),
            "All that the file holds stays as it is, and a missing file is created. Up and Down \
             offer the open libraries and your own, which a bare `curvesym` lists first.",
        ),
        Purpose::ValueFile(_, name) => {
            (format!("Write {name} to a file (.tex for LaTeX)"), NOT_REPLACED)
        }
        Purpose::PictureFile(_) => ("Export to a .png or .svg file".to_owned(), NOT_REPLACED),
    };
    (title, hint)
}

/// What to say under the line, and the bytes of it that are at fault.
fn remarks(
    painter: &Painter,
    prompt: &Prompt,
    hint: &str,
) -> (Vec<(Tone, String)>, Option<Range<usize>>) {
    let typed_curve = &painter.app.typed_curve;
    if let Some(objection) = prompt.objection.as_deref().or(typed_curve.error()) {
        return (vec![(Tone::Bad, printable(objection).into_owned())], None);
    }
    if !prompt.completions.is_empty() {
        return (vec![(Tone::Plain, printable(&prompt.completions.join("  ")).into_owned())], None);
    }
    match typed_curve.get() {
        Some(Ok(understood)) => (vec![(Tone::Good, format!("Read as {understood}"))], None),
        Some(Err(error)) => {
            let mut remarks = vec![(Tone::Bad, error.message().to_owned())];
            remarks.extend(error.help().map(|help| (Tone::Plain, help.to_owned())));
            (remarks, error.span())
        }
        None if typed_curve.is_busy() => {
            (vec![(Tone::Muted, format!("{} reading", painter.spinner()))], None)
        }
        None => (vec![(Tone::Muted, hint.to_owned())], None),
    }
}

/// The rows of the typed text up to the cursor's and a few beyond, with carets under a fault.
struct InputRows {
    lines: Vec<Line<'static>>,
    cursor: (usize, usize),
    has_carets: bool,
}

impl InputRows {
    fn new(
        painter: &Painter,
        input: &Input,
        width: usize,
        most: usize,
        fault: Option<Range<usize>>,
    ) -> Self {
        // A character that cannot be shown as itself takes one column, as the cursor expects.
        let shown = |letter: char| match letter.width() {
            Some(1..) if letter.is_ascii() || !painter.theme.ascii => letter,
            _ => '?',
        };
        // The final space is where the cursor stands at the end, and a missing piece is marked.
        let letters = || input.value().char_indices().chain([(input.value().len(), ' ')]);
        let placed = || {
            letters().scan((0, 0_usize), move |(column, row), (byte, letter)| {
                let columns = shown(letter).width().unwrap_or(1);
                if *column + columns > width {
                    (*column, *row) = (0, *row + 1);
                }
                *column += columns;
                Some((byte, shown(letter), *column - columns, *row))
            })
        };
        let (.., column, row) = placed().nth(input.cursor()).unwrap_or_default();
        let first = (row + 1).saturating_sub(most);
        let mut rows: Vec<(Line, String)> = Vec::new();
        let fault = fault.map_or(0..0, |fault| fault.start..fault.end.max(fault.start + 1));
        let in_sight = placed().skip_while(|at| at.3 < first).take_while(|at| at.3 < first + most);
        for (byte, letter, column, row) in in_sight {
            rows.resize_with(rows.len().max(row - first + 1), Default::default);
            let (line, carets) = &mut rows[row - first];
            let tone = if fault.contains(&byte) { Tone::Bad } else { Tone::Plain };
            line.push_span(Span::styled(letter.to_string(), painter.theme.style(tone)));
            if tone == Tone::Bad {
                *carets = format!("{carets:column$}^");
            }
        }
        // Only the first faulty row gets carets, so that the box keeps its height.
        let faulty = rows.iter().position(|(_, carets)| !carets.is_empty());
        let (mut lines, carets): (Vec<_>, Vec<_>) = rows.into_iter().unzip();
        if let Some(faulty) = faulty {
            lines.insert(faulty + 1, painter.span(&carets[faulty], Tone::Bad).into());
        }
        let is_below_carets = faulty.is_some_and(|faulty| row - first > faulty);
        let cursor = (column, row - first + usize::from(is_below_carets));
        Self { lines, cursor, has_carets: faulty.is_some() }
    }
}
