//! The Curve tab: the curve in space, and its projections.

use ratatui::layout::Rect;

use super::figure;
use super::painter::Painter;
use crate::figure::{CurveModel, Projection};
use crate::tui::layout::{Pane, columns, rows};
use crate::tui::state::CurveView;
use crate::tui::theme::Tone;

pub(super) fn draw(painter: &mut Painter) {
    let app = painter.app;
    let title = match app.curve_view() {
        CurveView::Everything => "In space, and projected".to_owned(),
        CurveView::Space => "In space".to_owned(),
        CurveView::Flat(plane) => format!("Projected on the {} plane", plane.name()),
    };
    let Some(area) = painter.pane(Pane::Figure, &title) else { return };
    match (app.curve_view(), app.model()) {
        (CurveView::Flat(plane), Some(model)) => {
            projection(painter, area, model, plane);
            let outer = painter.layout.outer(Pane::Figure);
            painter.footnote(outer, model.assumption().unwrap_or_default());
        }
        (CurveView::Everything, Some(model)) => {
            let (space, tiles) = tile(area, model.projections().len());
            figure::in_space(painter, space, None);
            for (tile, plane) in tiles.into_iter().zip(model.projections()) {
                let (caption, picture) = rows(tile, 1);
                painter
                    .line(caption, painter.span(plane.name(), Tone::Strong).into_centered_line());
                projection(painter, picture, model, plane);
            }
        }
        _ => drop(figure::in_space(painter, area, app.results.model.error())),
    }
}

fn projection(painter: &mut Painter, area: Rect, model: &CurveModel, plane: Projection) {
    let grid = figure::screen(painter, area).projection(model, plane);
    figure::paint(painter, area, &grid);
}

/// The view in space, and `count` equal tiles, which gives the projections one scale.
fn tile(area: Rect, count: usize) -> (Rect, Vec<Rect>) {
    // A cell is about twice as high as it is wide; the scales take a few columns more.
    const SCALE_COLUMNS: u16 = 6;
    /// In a column of lower tiles than this, a projection could not be read.
    const LEAST_HEIGHT: u16 = 14;
    let height = area.height / (count as u16).max(1);
    if count == 3 && height < LEAST_HEIGHT {
        let (width, height) = (area.width / 2, area.height / 2);
        let quarter = |index: u16| {
            Rect::new(area.x + index % 2 * width, area.y + index / 2 * height, width, height)
        };
        return (quarter(0), (1..4).map(quarter).collect());
    }
    let width = (2 * height + SCALE_COLUMNS).min(area.width / 2);
    let (space, side) = columns(area, area.width - width);
    let tiles = (0..count as u16).map(|index| Rect { y: side.y + index * height, height, ..side });
    (space, tiles.collect())
}
