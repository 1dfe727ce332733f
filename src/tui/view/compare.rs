//! The Compare tab: the verdict on the marked and the selected curve, their maps, and both drawn.

use super::painter::Painter;
use super::{figure, table, text};
use crate::figure::{GridLegendEntry, Role};
use crate::tui::layout::{Pane, rows};

/// A legend's piece of line, with the spaces around it and the name.
const SAMPLE_WIDTH: usize = 8;
/// A narrower legend gives each name a row.
const ONE_ROW_WIDTH: u16 = 56;

pub(super) fn draw(painter: &mut Painter) {
    let (app, results) = (painter.app, &painter.app.results);
    let marked = app.catalog().marked.map_or("", |item| &app.catalog().items()[item].label);
    let selected = app.curve_name();
    text::summary(painter, &format!("{marked} and {selected}"));
    if results.pair.is_busy() {
        painter.waiting(painter.layout.inner(Pane::Summary), "comparing", None);
    }
    table::maps(painter, "Maps");
    text::value(painter);

    let carried =
        app.figures.carried && results.table.get().is_some_and(|maps| !maps.rows.is_empty());
    let title = if carried { "After the map" } else { "As given" };
    let Some(area) = painter.pane(Pane::Figure, title) else { return };
    let names_a_row = if area.width < ONE_ROW_WIDTH { 1 } else { 2 };
    let (picture, below) = rows(area, area.height.saturating_sub(2 / names_a_row));
    let Some(grid) = figure::in_space(painter, picture, results.pair_model.error()) else { return };
    let room = usize::from(area.width / names_a_row).saturating_sub(SAMPLE_WIDTH);
    let [first, second] = [marked, selected].map(|name| painter.fit(name, room));
    let name = |entry: &GridLegendEntry| {
        Some(if entry.role == Role::Curve { &first } else { &second }.clone())
    };
    painter.lines(below, figure::legend(painter, area.width, &grid, &name));
}
