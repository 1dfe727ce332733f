//! The Symmetries tab: the curve and its group, the table, the selected symmetry, and its picture.

use super::painter::Painter;
use super::{figure, table, text};
use crate::figure::{Elements, GridLegendEntry, Role};
use crate::tui::layout::{Pane, rows};

/// A picture has a legend only if it has this many rows for each line of it.
const ROWS_FOR_A_LEGEND_LINE: usize = 14;

pub(super) fn draw(painter: &mut Painter) {
    let app = painter.app;
    text::summary(painter, app.curve_name());
    table::maps(painter, "Symmetries");
    text::value(painter);

    let title = match (app.scene().elements, app.results.table.get()) {
        (Elements::Of(row), Some(table)) => table.rows.get(row).map_or("", |row| &row.cells[0]),
        _ if app.figures.all_elements => "All axes and mirrors",
        _ => "",
    };
    let Some(area) = painter.pane(Pane::Figure, title) else { return };
    // A measured curve keeps a row to say what the mark of its worst departure is.
    let (picture, below) = rows(area, area.height - u16::from(app.is_measured()));
    let Some(grid) = figure::in_space(painter, picture, app.results.model.error()) else { return };
    let lines_for = |wanted: &dyn Fn(Role) -> bool| {
        let meaning = |entry: &GridLegendEntry| wanted(entry.role).then(|| entry.meaning.clone());
        figure::legend(painter, area.width, &grid, &meaning)
    };
    let (departure, others) = (
        lines_for(&|role| role == Role::Departure),
        lines_for(&|role| matches!(role, Role::Runner | Role::Image | Role::Copy)),
    );
    painter.lines(below, departure);
    // The others lie over the foot of the picture, which must not jump when a symmetry plays.
    if app.scene().phase.is_some() && others.len() * ROWS_FOR_A_LEGEND_LINE <= picture.height.into()
    {
        painter.lines(rows(picture, picture.height - others.len() as u16).1, others);
    }
}
