//! The header with the tabs, and the footer with the keys or a notice.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Clear, Widget};
use unicode_width::UnicodeWidthStr;

use super::painter::{Painter, row_of};
use crate::tui::content::wrap;
use crate::tui::keys::{self, Action, Reminder};
use crate::tui::layout::{Tab, columns};
use crate::tui::state::Notice;
use crate::tui::theme::Tone;
use crate::tui::work::Finding;

/// On a narrower screen only the tab that is shown has its title.
const TITLED_TABS_WIDTH: u16 = 76;
const NOTICE_ROWS: usize = 4;

pub(super) fn header(painter: &mut Painter) {
    let mut rest = painter.layout.header;
    let titled = rest.width >= TITLED_TABS_WIDTH;
    for (number, tab) in (1..).zip(Tab::ALL) {
        let label = if tab == painter.app.tab {
            // Brackets, so that the tab is known even where nothing can be highlighted.
            let (open, close) = if painter.theme.colour { (' ', ' ') } else { ('[', ']') };
            let text = format!("{open}{number} {}{close}", tab.title());
            Line::from(Span::styled(text, painter.theme.selection(true)))
        } else {
            let title = if titled { format!("{} ", tab.title()) } else { String::new() };
            Line::from(vec![painter.span(format!(" {number} "), Tone::Accent), title.into()])
        };
        rest = painter.button(rest, label, Action::Show(tab));
    }
    selected_curve(painter, rest);
}

fn selected_curve(painter: &mut Painter, area: Rect) {
    let Some(item) = painter.app.catalog().selected_item() else { return };
    let (facts, tone) = match item.finding {
        Finding::Pending => (vec![painter.spinner().to_owned()], Tone::Muted),
        Finding::Broken => (vec!["error".to_owned()], Tone::Bad),
        Finding::Known { class, .. } => {
            let order = class.order().map(|order| format!("order {order}"));
            ([class.to_string()].into_iter().chain(order).collect(), Tone::Accent)
        }
    };
    let dot = painter.theme.pick(" · ", " | ");
    let room = usize::from(area.width.saturating_sub(2));
    let all = dot.to_owned() + &facts.join(dot);
    let facts =
        if all.width() + item.label.width() <= room { all } else { dot.to_owned() + &facts[0] };
    let name = painter.fit(&item.label, room.saturating_sub(facts.width()));
    let spans = vec![painter.span(name, Tone::Strong), painter.span(facts + " ", tone)];
    painter.line(area, Line::from(spans).right_aligned());
}

pub(super) fn footer(painter: &mut Painter) {
    let app = painter.app;
    let mut area = painter.layout.footer;
    if let Some(notice) = &app.notice {
        return self::notice(painter, notice);
    }
    if let Some(status) = status(painter) {
        let (own, rest) = columns(area, status.width() as u16);
        painter.line(own, status);
        area = rest;
    }
    let mut reminders = keys::reminders(app.context(), painter.theme.ascii);
    reminders.retain(|reminder| !reminder.needs_view || app.obstacle().is_none());
    let width = |reminder: &Reminder| reminder.keys.width() + reminder.word.len() + 3;
    while reminders.iter().map(width).sum::<usize>() > area.width.into() {
        let least = (0..reminders.len()).max_by_key(|&index| reminders[index].rank);
        reminders.remove(least.unwrap_or_default());
    }
    for Reminder { keys, word, action, .. } in reminders {
        let keys = Span::styled(format!(" {keys} "), painter.theme.style(Tone::Accent));
        area = painter.button(area, Line::from(vec![keys, format!("{word} ").into()]), action);
    }
}

fn status(painter: &Painter) -> Option<Span<'static>> {
    let app = painter.app;
    let text = if app.errands.is_writing() {
        format!(" {} writing ", painter.spinner())
    } else {
        let on_steps = matches!(app.tab, Tab::Steps | Tab::ZeroSet) && app.prompt.is_none();
        let next = app.study.trace.held().filter(|_| on_steps)?;
        let next = painter.theme.notation().step_title(next);
        format!(" Space runs {next} ")
    };
    Some(Span::styled(text, painter.theme.style(Tone::Warning).reversed()))
}

/// A long notice grows upwards, so that a path is seen whole.
fn notice(painter: &mut Painter, notice: &Notice) {
    let footer = painter.layout.footer;
    let text = painter.theme.notation().text(&notice.text);
    let rows: Vec<_> =
        wrap(&text, footer.width.saturating_sub(2).into()).take(NOTICE_ROWS).collect();
    let height = (rows.len() as u16).min(footer.bottom());
    let area = Rect { y: footer.bottom() - height, height, ..footer };
    Clear.render(area.intersection(painter.buffer.area), painter.buffer);
    for (index, row) in rows.into_iter().enumerate() {
        painter.line(row_of(area, index), painter.span(format!(" {row}"), notice.tone));
    }
}
