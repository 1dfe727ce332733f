//! The two panes of text: the summary, and the selected value.

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::painter::{Painter, bottom_edge, top_edge};
use crate::tui::content::PaneText;
use crate::tui::keys::Action;
use crate::tui::layout::Pane;
use crate::tui::state::Pager;
use crate::tui::theme::Tone;

pub(super) fn summary(painter: &mut Painter, title: &str) {
    if let Some(area) = painter.pane(Pane::Summary, title) {
        page(painter, Pane::Summary, area, &painter.app.summary);
    }
}

/// The value pane, whose top edge names the values of the selected row.
pub(super) fn value(painter: &mut Painter) {
    let Some(area) = painter.pane(Pane::Value, "") else { return };
    let (pager, outer) = (&painter.app.value, painter.layout.outer(Pane::Value));
    let Some(text) = pager.text() else { return };
    value_strip(painter, top_edge(outer), text);
    if text.expandable.is_some() && !pager.is_busy() {
        let hint = painter.edge_text("x writes it out", usize::MAX, Tone::Warning);
        painter.button(bottom_edge(outer), hint.into(), Action::Expand);
    }
    page(painter, Pane::Value, area, pager);
}

/// The names of the values. A long strip starts late enough to hold the chosen one.
fn value_strip(painter: &mut Painter, mut area: Rect, text: &PaneText) {
    let (theme, chosen) = (painter.theme, text.shown_value);
    let names: Vec<_> = text.value_names.iter().map(|name| theme.spell(name)).collect();
    let mut used = 0;
    let fits = |name: &&String| {
        used += name.width() + 2;
        used <= area.width.into()
    };
    let up_to_next = &names[..names.len().min(chosen + 2)];
    let first = up_to_next.len() - up_to_next.iter().rev().take_while(fits).count();
    for (index, name) in names.iter().enumerate().skip(first.min(chosen)) {
        let span = match (index == chosen, theme.colour) {
            (true, true) => Span::styled(format!(" {name} "), theme.selection(true)),
            (true, false) => Span::styled(format!("[{name}]"), theme.selection(true)),
            (false, _) => Span::styled(format!(" {name} "), Style::reset()),
        };
        area = painter.button(area, span.into(), Action::ChooseValue(index));
    }
}

fn page(painter: &mut Painter, pane: Pane, area: Rect, pager: &Pager) {
    let Some(text) = pager.text() else { return };
    let (theme, offset, height) = (painter.theme, pager.offset(), usize::from(area.height));
    for (row, area) in text.rows_from(offset).zip(area.rows()) {
        let line = Line::from(vec![
            " ".repeat(row.indent).into(),
            Span::styled(row.name, theme.style(Tone::Accent)),
            Span::styled(row.text, theme.style(row.tone)),
        ]);
        painter.line(area, line);
    }
    let outer = painter.layout.outer(pane);
    painter.scroll_bar(outer, offset, text.len());
    if pager.is_busy() {
        painter.footnote(outer, &format!("{} computing", painter.spinner()));
    } else if text.len() > height {
        let lines = format!("{}-{} of {} lines", offset + 1, offset + height, text.len());
        painter.footnote(outer, &lines);
    }
}
