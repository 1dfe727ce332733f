//! Draws the state. One file a view; `painter` holds what they share.

mod bars;
mod compare;
mod curve;
mod curve_list;
mod figure;
mod help;
mod painter;
mod prompt;
mod steps;
mod symmetries;
mod table;
mod text;
mod zero_set;

use ratatui::buffer::Buffer;

use self::painter::Painter;
use super::layout::Tab;
use super::state::{App, FrameFeedback};

pub(super) fn draw(app: &App, buffer: &mut Buffer) -> FrameFeedback {
    let (theme, layout) = (app.theme, app.layout());
    let mut painter = Painter { app, theme, layout, buffer, feedback: FrameFeedback::default() };
    bars::header(&mut painter);
    curve_list::draw(&mut painter);
    match app.tab {
        _ if app.placeholder().is_some() => text::summary(&mut painter, app.curve_name()),
        Tab::Symmetries => symmetries::draw(&mut painter),
        Tab::Steps => steps::draw(&mut painter),
        Tab::ZeroSet => zero_set::draw(&mut painter),
        Tab::Curve => curve::draw(&mut painter),
        Tab::Compare => compare::draw(&mut painter),
    }
    bars::footer(&mut painter);
    help::draw(&mut painter);
    painter.feedback.cursor = prompt::draw(&mut painter);
    scrub(painter.buffer, theme.ascii);
    painter.feedback
}

/// The last guard: whatever a view wrote, no control character reaches the terminal, and an ASCII
/// screen is ASCII.
fn scrub(buffer: &mut Buffer, ascii: bool) {
    for cell in &mut buffer.content {
        let symbol = cell.symbol();
        if symbol.chars().any(char::is_control) || ascii && !symbol.is_ascii() {
            cell.set_char('?');
        }
    }
}
