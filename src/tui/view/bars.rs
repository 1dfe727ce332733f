//! The header with the tabs, and the footer with the keys or a notice.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::painter::Painter;
use crate::answer::Geometry;
use crate::report::printable;
use crate::tui::content::wrap;
use crate::tui::keys::{self, Action, FooterHint};
use crate::tui::layout::{Tab, columns};
use crate::tui::state::Notice;
use crate::tui::theme::Tone;
use crate::tui::work::Status;

/// On a narrower screen only the tab that is shown has its title.
const TITLED_TABS_WIDTH: u16 = 76;
const NOTICE_ROWS: usize = 4;
const STATUS_WIDTH: usize = 28;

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
    let app = painter.app;
    let Some(index) = app.catalog().selected() else { return };
    let item = &app.catalog().items()[index];
    let (facts, tone) = match app.status(index) {
        Status::Known(_) if app.hides_group() => (vec!["step mode".to_owned()], Tone::Warning),
        Status::Pending => (vec![painter.spinner().to_owned()], Tone::Muted),
        Status::Refused => (vec!["error".to_owned()], Tone::Bad),
        Status::Known(headline) => {
            let name = painter.theme.spell(&headline.to_string());
            let order = headline.order().map(|order| format!("order {order}"));
            ([name].into_iter().chain(order).collect(), Tone::Accent)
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
    let works = |action| app.refusal(action).is_none();
    let mut hints = keys::hints(app.context(), painter.theme.ascii, &works);
    if let Some(play) = hints.iter_mut().find(|hint| hint.action == Action::Play)
        && app.figures.playback.is_running()
    {
        play.word = "pause";
    }
    let width = |hint: &FooterHint| hint.keys.width() + hint.word.len() + 3;
    while hints.iter().map(width).sum::<usize>() > area.width.into() {
        let least = (0..hints.len()).max_by_key(|&index| hints[index].rank);
        hints.remove(least.unwrap_or_default());
    }
    for FooterHint { keys, word, action, .. } in hints {
        let keys = Span::styled(format!(" {keys} "), painter.theme.style(Tone::Accent));
        area = painter.button(area, Line::from(vec![keys, format!("{word} ").into()]), action);
    }
}

/// What is going on, or the setting that the keys beside it change.
fn status(painter: &Painter) -> Option<Span<'static>> {
    let app = painter.app;
    let held = app.results.step_run.held().filter(|_| matches!(app.tab, Tab::Steps | Tab::ZeroSet));
    let measurement = app.results.answer().and_then(|answer| answer.measurement());
    let text = if app.output_jobs.is_writing() {
        format!("{} writing", painter.spinner())
    } else if app.prompt.is_some() || app.help.is_some() {
        return None;
    } else if let Some(next) = held {
        format!("Space runs {}", next.outline.title)
    } else if let Some((name, value)) = app.selected_constant() {
        value.map_or(format!("{name} is free"), |value| format!("{name} = {}", printable(&value)))
    } else if let Some(measurement) = measurement {
        match measurement.tolerance() {
            small @ ..1e-4 => format!("within {small:e}"),
            tolerance => format!("within {tolerance}"),
        }
    } else if app.geometry() != Geometry::Euclidean {
        app.geometry().to_string()
    } else {
        return None;
    };
    let text = format!(" {} ", painter.fit(&text, STATUS_WIDTH));
    Some(Span::styled(text, painter.theme.style(Tone::Warning).reversed()))
}

/// A long notice grows upwards, so that a path is seen whole.
fn notice(painter: &mut Painter, notice: &Notice) {
    let footer = painter.layout.footer;
    let text = painter.theme.spell(&notice.text);
    let rows = wrap(&text, footer.width.saturating_sub(2).into()).take(NOTICE_ROWS);
    let lines: Vec<_> =
        rows.map(|row| painter.span(format!(" {row}"), notice.tone).into()).collect();
    let height = (lines.len() as u16).min(footer.bottom());
    let area = Rect { y: footer.bottom() - height, height, ..footer };
    painter.clear(area);
    painter.lines(area, lines);
}
