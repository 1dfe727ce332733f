//! The list of curves.

use ratatui::layout::Rect;
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use super::painter::{Painter, row_of};
use crate::answer::Geometry;
use crate::tui::content::wrap;
use crate::tui::layout::Pane;
use crate::tui::state::{Catalog, Item, Origin, Row, Sort};
use crate::tui::theme::Tone;
use crate::tui::work::Finding;

/// The columns for the degree and the group are at least this wide.
const FACT_WIDTHS: [usize; 2] = [2, 3];

pub(super) fn draw(painter: &mut Painter) {
    let catalog = painter.app.catalog();
    let Some(area) = painter.pane(Pane::Curves, &title(catalog)) else { return };
    let cursor = catalog.cursor();
    let in_sight = || catalog.rows().iter().skip(cursor.offset).take(area.height.into());
    let widths = in_sight().fold(FACT_WIDTHS, |widths, row| match row {
        Row::Heading(_) => widths,
        Row::Curve(item) => {
            let (degree, group, _) = facts(painter, *item);
            [widths[0].max(degree.len()), widths[1].max(group.width())]
        }
    });
    for (index, row) in in_sight().enumerate() {
        match *row {
            Row::Heading(item) => {
                heading(painter, row_of(area, index), &catalog.items()[item], widths[1])
            }
            Row::Curve(item) => curve(painter, row_of(area, index), item, widths),
        }
    }
    if catalog.rows().is_empty() {
        for (index, row) in wrap("No curve matches", area.width.into()).enumerate() {
            painter
                .line(row_of(area, index), Line::from(painter.span(row, Tone::Muted)).centered());
        }
    }
    let outer = painter.layout.outer(Pane::Curves);
    painter.scroll_bar(outer, cursor.offset, catalog.rows().len());
    painter.footnote(outer, &tally(painter), Tone::Muted);
}

fn title(catalog: &Catalog) -> String {
    let mut title = match catalog.shape_filter() {
        Some(shape) => format!("Shaped like {}", catalog.items()[shape.pattern].label),
        None => "Curves".to_owned(),
    };
    if !catalog.filter().is_empty() {
        title = format!("{title} /{}", crate::report::printable(catalog.filter()));
    }
    title
        + match catalog.sort() {
            Sort::Library => "",
            Sort::Name => " by name",
            Sort::Degree => " by degree",
            Sort::Order => " by order",
        }
}

fn tally(painter: &Painter) -> String {
    let collection = &painter.app.collection;
    let (listed, all) = (collection.catalog.listed(), collection.catalog.count());
    let counts = if listed == all {
        crate::report::count(all, "curve")
    } else {
        format!("{listed} of {all}")
    };
    match collection.unswept() {
        _ if !collection.is_busy() => counts,
        0 => format!("{} {counts}", painter.spinner()),
        waiting => format!("{} {waiting} to analyse", painter.spinner()),
    }
}

/// The library's name, and over the degrees their title if there is room.
fn heading(painter: &mut Painter, area: Rect, first: &Item, groups: usize) {
    const TITLE: &str = " deg";
    let room = usize::from(area.width).saturating_sub(groups + 1 + TITLE.len());
    let spans = match first.heading.width() <= room {
        true => vec![
            painter.column(&first.heading, room, Tone::Accent),
            painter.span(TITLE, Tone::Muted),
        ],
        false => vec![painter.span(painter.fit(&first.heading, area.width.into()), Tone::Accent)],
    };
    painter.line(area, spans);
}

/// The algebraic degree and the group, or what stands for them.
fn facts(painter: &Painter, item: usize) -> (String, String, Tone) {
    let catalog = painter.app.catalog();
    let app = painter.app;
    let (mark, tone) = match app.finding(item) {
        Finding::Known(headline) => {
            let degree = headline.degree.map(|degree| degree.to_string()).unwrap_or_default();
            let (group, tone) = match headline.is_unexpected {
                _ if app.keeps_answer_back() => (String::new(), Tone::Muted),
                true => (format!("{headline}!"), Tone::Bad),
                false => (
                    headline.to_string(),
                    if headline.is_measured { Tone::Warning } else { Tone::Good },
                ),
            };
            return (degree, painter.theme.notation().text(&group), tone);
        }
        // Most of these are sound curves, which only the Euclidean geometry takes.
        Finding::Refused if app.geometry() != Geometry::Euclidean => ("n/a", Tone::Muted),
        Finding::Refused => ("error", Tone::Bad),
        Finding::Pending if catalog.selected() == Some(item) => (painter.spinner(), Tone::Muted),
        Finding::Pending => (painter.theme.pick("·", "."), Tone::Muted),
    };
    (String::new(), mark.to_owned(), tone)
}

fn curve(painter: &mut Painter, area: Rect, index: usize, [degrees, groups]: [usize; 2]) {
    let catalog = painter.app.catalog();
    let (item, selected) = (&catalog.items()[index], catalog.selected() == Some(index));
    let pointer = match (selected, catalog.marked == Some(index)) {
        (_, true) => painter.span(painter.theme.pick("◆", "*"), Tone::Warning),
        (true, false) => painter.span(painter.theme.pick("▸", ">"), Tone::Accent),
        (false, false) => " ".into(),
    };
    let (degree, group, tone) = facts(painter, index);
    let room = usize::from(area.width).saturating_sub(degrees + groups + 4);
    let name_tone = if item.origin == Origin::Typed { Tone::Warning } else { Tone::Plain };
    let spans = vec![
        pointer,
        " ".into(),
        painter.column(&item.label, room, name_tone),
        painter.span(format!(" {degree:>degrees$} "), Tone::Muted),
        painter.column(&group, groups, tone),
    ];
    painter.line(area, spans);
    if selected {
        painter.restyle(area, painter.theme.selection(painter.has_focus(Pane::Curves)));
    }
}
