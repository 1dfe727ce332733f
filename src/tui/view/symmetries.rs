//! The Symmetries tab: the curve and its group, the table, the selected symmetry, and its picture.

use super::painter::Painter;
use super::{figure, table, text};
use crate::figure::Elements;
use crate::tui::layout::Pane;

pub(super) fn draw(painter: &mut Painter) {
    let app = painter.app;
    text::summary(painter, text::curve_name(painter));
    table::maps(painter, "Symmetries");
    text::value(painter);

    let title = match (app.scene().elements, app.results.table.get()) {
        (Elements::Of(row), Some(table)) => table.rows.get(row).map_or("", |row| &row.cells[0]),
        _ if app.figures.all_elements => "All axes and mirrors",
        _ => "",
    };
    let Some(area) = painter.pane(Pane::Figure, title) else { return };
    let playback = app.figures.playback;
    let Some(grid) = figure::in_space(painter, area, app.results.model.error()) else { return };
    if playback.phase().is_some() || app.is_measured() {
        figure::legend_if_room(painter, area, &grid);
    }
}
