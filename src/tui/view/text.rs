//! The two panes of text: the summary, and the selected value.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::painter::{Painter, edge, row_of};
use crate::tui::keys::Action;
use crate::tui::layout::Pane;
use crate::tui::state::Pager;
use crate::tui::theme::Tone;

/// The name of the selected curve, as a pane's title.
pub(super) fn curve_name<'a>(painter: &Painter<'a>) -> &'a str {
    painter.app.catalog().selected_item().map_or("", |item| &item.label)
}

pub(super) fn obstacle(painter: &mut Painter) {
    summary(painter, curve_name(painter));
}

pub(super) fn summary(painter: &mut Painter, title: &str) {
    if let Some(area) = painter.pane(Pane::Summary, title) {
        page(painter, Pane::Summary, area, &painter.app.summary);
    }
}

/// Its title is the strip of the selected row's values.
pub(super) fn value(painter: &mut Painter) {
    let Some(area) = painter.pane(Pane::Value, "") else { return };
    let mut rest = edge(painter.layout.outer(Pane::Value), true);
    for (index, name) in painter.app.value_names().into_iter().enumerate() {
        let name = painter.theme.notation().text(name);
        let span = match (index == painter.app.choice().value, painter.theme.colour) {
            (true, true) => Span::styled(format!(" {name} "), painter.theme.selection(true)),
            (true, false) => Span::styled(format!("[{name}]"), painter.theme.selection(true)),
            (false, _) => Span::styled(format!(" {name} "), Style::reset()),
        };
        rest = painter.button(rest, span.into(), Action::ChooseValue(index));
    }
    page(painter, Pane::Value, area, &painter.app.value);
}

fn page(painter: &mut Painter, pane: Pane, area: Rect, pager: &Pager) {
    let Some(text) = pager.text() else { return };
    let (theme, offset, height) = (painter.theme, pager.offset(), usize::from(area.height));
    for (index, row) in text.rows_from(offset).take(height).enumerate() {
        let line = Line::from(vec![
            " ".repeat(row.indent).into(),
            Span::styled(row.name, theme.style(Tone::Accent)),
            Span::styled(row.text, theme.style(row.tone)),
        ]);
        painter.line(row_of(area, index), line);
    }
    let outer = painter.layout.outer(pane);
    painter.scroll_bar(outer, offset, text.len());
    if pager.is_busy() {
        painter.footnote(outer, &format!("{} computing", painter.spinner()), Tone::Muted);
    } else if text.len() > height {
        let lines = format!("{}-{} of {} lines", offset + 1, offset + height, text.len());
        painter.footnote(outer, &lines, Tone::Muted);
    }
}
