//! The list of curves.

use ratatui::layout::Rect;
use unicode_width::UnicodeWidthStr;

use super::painter::Painter;
use crate::answer::Geometry;
use crate::report::{count, printable};
use crate::tui::content::wrap;
use crate::tui::layout::Pane;
use crate::tui::state::{Catalog, Item, ListRow, Origin, Sort};
use crate::tui::theme::Tone;
use crate::tui::work::Status;

/// The columns for the degree and the group are at least this wide.
const FACT_WIDTHS: [usize; 2] = [2, 3];

pub(super) fn draw(painter: &mut Painter) {
    let catalog = painter.app.catalog();
    let Some(area) = painter.pane(Pane::Curves, &title(catalog)) else { return };
    let cursor = catalog.cursor();
    let in_sight = || catalog.rows().iter().skip(cursor.offset).take(area.height.into());
    let widths = in_sight().fold(FACT_WIDTHS, |widths, row| match row {
        ListRow::Heading(_) => widths,
        ListRow::Curve(item) => {
            let (degree, group, _) = facts(painter, *item);
            [widths[0].max(degree.len()), widths[1].max(group.width())]
        }
    });
    for (&row, area) in in_sight().zip(area.rows()) {
        match row {
            ListRow::Heading(item) => heading(painter, area, &catalog.items()[item], widths[1]),
            ListRow::Curve(item) => curve(painter, area, item, widths),
        }
    }
    if catalog.rows().is_empty() {
        for (text, row) in wrap("No curve matches", area.width.into()).zip(area.rows()) {
            painter.line(row, painter.span(text, Tone::Muted).into_centered_line());
        }
    }
    let outer = painter.layout.outer(Pane::Curves);
    painter.scroll_bar(outer, cursor.offset, catalog.rows().len());
    painter.footnote(outer, &tally(painter));
}

fn title(catalog: &Catalog) -> String {
    let mut title = match catalog.shape_filter() {
        Some(shape) => format!("Shaped like {}", catalog.items()[shape.pattern].label),
        None => "Curves".to_owned(),
    };
    if !catalog.filter().is_empty() {
        title = format!("{title} /{}", printable(catalog.filter()));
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
    let counts = if listed == all { count(all, "curve") } else { format!("{listed} of {all}") };
    match collection.unanalysed() {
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
    let app = painter.app;
    let status = app.status(item);
    let (group, tone) = match status {
        Status::Known(_) if app.hides_group() => (String::new(), Tone::Muted),
        Status::Known(known) if known.is_unexpected => (format!("{known}!"), Tone::Bad),
        Status::Known(known) if known.is_measured => (known.to_string(), Tone::Warning),
        Status::Known(known) => (known.to_string(), Tone::Good),
        // Most of these are sound curves, which only the Euclidean geometry takes.
        Status::Refused if app.geometry() != Geometry::Euclidean => ("n/a".into(), Tone::Muted),
        Status::Refused => ("error".into(), Tone::Bad),
        _ if app.catalog().selected() == Some(item) => (painter.spinner().into(), Tone::Muted),
        Status::Pending => (painter.theme.pick("·", ".").into(), Tone::Muted),
    };
    let degree = status.headline().and_then(|known| known.degree);
    (degree.map(|degree| degree.to_string()).unwrap_or_default(), painter.theme.spell(&group), tone)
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
        painter.highlight(area, Pane::Curves);
    }
}
