//! The Symmetries tab: the curve and its group, the table, the selected symmetry, and its picture.

use super::painter::Painter;
use super::{figure, table, text};
use crate::figure::Elements;
use crate::tui::layout::Pane;

pub(super) fn draw(painter: &mut Painter) {
    let (app, study) = (painter.app, &painter.app.study);
    text::summary(painter, text::curve_name(painter));
    if let Some(area) = painter.pane(Pane::Table, "Symmetries") {
        match study.symmetries.get() {
            Some(rows) => table::draw(painter, area, rows),
            None if study.subject().is_none() => painter.waiting(area, "analysing", None),
            None => painter.waiting(area, "finding Q and b", study.symmetries.error()),
        }
    }
    text::value(painter);

    let title = match (app.elements(), study.symmetries.get()) {
        (Elements::Of(row), Some(rows)) => rows.get(row).map_or("", |row| &row.cells[0]),
        _ if app.viewpoint.all_elements => "All axes and mirrors",
        _ => "",
    };
    if let Some(area) = painter.pane(Pane::Figure, title) {
        figure::in_space(painter, area, study.model.error());
    }
}
