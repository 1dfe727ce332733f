//! The list of keys, made from the key table.

use ratatui::layout::{Constraint, Margin, Rect};
use ratatui::text::{Line, Span};

use super::painter::Painter;
use crate::tui::keys::{Section, TABLE};
use crate::tui::theme::Tone;

const GUTTER: usize = 4;
/// The help takes the whole width if it would leave fewer columns than this.
const SLIVER: u16 = 20;

pub(super) fn draw(painter: &mut Painter) {
    let Some(offset) = painter.app.help else { return };
    let body = painter.layout.body;
    let lines: Vec<_> = TABLE.iter().flat_map(|section| lines(painter, section)).skip(1).collect();
    let width = lines.iter().map(Line::width).max().unwrap_or(0);

    // Where two columns fit, they part at the gap between sections that is nearest the middle.
    let gaps = (0..lines.len()).filter(|&index| lines[index].width() == 0);
    let middle = gaps.min_by_key(|index| index.abs_diff(lines.len() / 2));
    let columns = match middle.filter(|_| 2 * (width + GUTTER) <= body.width.into()) {
        Some(gap) => vec![&lines[..gap], &lines[gap + 1..]],
        None => vec![&lines[..]],
    };
    let height = columns.iter().map(|column| column.len()).max().unwrap_or(0);
    let wanted = (columns.len() * (width + GUTTER)) as u16;
    let outer = body.centered(
        Constraint::Length(if body.width < wanted + SLIVER { body.width } else { wanted }),
        Constraint::Length(height as u16 + 2),
    );
    painter.frame(outer, "Keys", true);
    let inner = outer.inner(Margin::new(2, 1));
    let overflow = height.saturating_sub(inner.height.into());
    let offset = offset.min(overflow);
    for (number, column) in columns.into_iter().enumerate() {
        let area = Rect { x: inner.x + (number * (width + GUTTER)) as u16, ..inner };
        painter.lines(area.intersection(inner), column.iter().skip(offset).cloned());
    }
    painter.scroll_bar(outer, offset, height);
    painter.footnote(outer, "Mouse: click, scroll, and drag a figure");
    painter.feedback.help_overflow = overflow;
}

/// A blank line, the title, and a line for each binding.
fn lines(painter: &Painter, section: &Section) -> Vec<Line<'static>> {
    const KEYS_WIDTH: usize = 20;
    let mut lines = vec![Line::default(), painter.span(section.title, Tone::Strong).into()];
    for binding in section.bindings {
        let keys = binding.label(painter.theme.ascii);
        let keys =
            Span::styled(format!("  {keys:KEYS_WIDTH$} "), painter.theme.style(Tone::Accent));
        lines.push(Line::from(vec![keys, painter.span(binding.help, Tone::Plain)]));
    }
    lines
}
