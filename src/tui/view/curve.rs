//! The Curve tab: the curve in space, and its three projections.

use ratatui::layout::Rect;
use ratatui::text::Line;

use super::figure;
use super::painter::Painter;
use crate::figure::{CurveModel, Projection};
use crate::tui::layout::{Pane, columns, rows};
use crate::tui::state::Aspect;
use crate::tui::theme::Tone;

pub(super) fn draw(painter: &mut Painter) {
    let app = painter.app;
    let title = match app.viewpoint.aspect {
        Aspect::Everything => "In space, and projected".to_owned(),
        Aspect::Space => "In space".to_owned(),
        Aspect::Flat(plane) => format!("Projected on the {} plane", plane.name()),
    };
    let Some(area) = painter.pane(Pane::Figure, &title) else { return };
    match (app.viewpoint.aspect, app.model()) {
        (Aspect::Flat(plane), Some(model)) => projection(painter, area, model, plane),
        (Aspect::Everything, Some(model)) => {
            let (space, tiles) = tile(area);
            figure::in_space(painter, space, None);
            for (tile, plane) in tiles.into_iter().zip(Projection::ALL) {
                let (caption, picture) = rows(tile, 1);
                painter
                    .line(caption, Line::from(painter.span(plane.name(), Tone::Strong)).centered());
                projection(painter, picture, model, plane);
            }
        }
        _ => drop(figure::in_space(painter, area, app.study.model.error())),
    }
}

fn projection(painter: &mut Painter, area: Rect, model: &CurveModel, plane: Projection) {
    let grid = figure::screen(painter, area).projection(model, plane);
    figure::paint(painter, area, &grid);
}

/// The view in space, and three equal tiles, which gives the projections one scale.
fn tile(area: Rect) -> (Rect, [Rect; 3]) {
    // A cell is about twice as high as it is wide; the ticks take a few columns more.
    const TICK_COLUMNS: u16 = 6;
    let height = area.height / 3;
    let width = (2 * height + TICK_COLUMNS).min(area.width / 3 + 2);
    let (space, side) = columns(area, area.width.saturating_sub(width));
    (space, [0, 1, 2].map(|index| Rect { y: side.y + index * height, height, ..side }))
}
