//! Framed charts with ticks, the projections and the mismatch.

use glam::DVec2;

use super::theme::{FAINT, GREY, LineStyle, NOTE, TICK, VARIABLE, style_of};
use super::{legend, marks};
use crate::figure::{Chart, CurveModel, MismatchGraph, Projection, Role, Ruler};
use crate::plot::page::{PlotPage, Rect};

/// The room that ticks and titles take to the left of and above a chart's box.
const BEFORE: DVec2 = DVec2::new(54.0, 28.0);
/// The room that they take to the right of and below it.
pub(super) const AFTER: DVec2 = DVec2::new(20.0, 46.0);
const TICK_LENGTH: f64 = 4.0;
/// A projection's box is at most this many times as wide as tall, or as tall as wide.
pub(crate) const LONGEST_BOX: f64 = 1.4;

/// The largest box, no more oblong than `longest`, that leaves room for its scales within `cell`.
pub(crate) fn inner_box(cell: Rect, longest: f64) -> Rect {
    let room = Rect::new(cell.origin + BEFORE, cell.size - BEFORE - AFTER);
    Rect::centred(room.centre(), room.size.min(DVec2::splat(longest * room.size.min_element())))
}

/// The least distance between ticks on a box of this size.
pub(super) fn tick_spacing(size: DVec2) -> DVec2 {
    DVec2::splat((size.min_element() / 10.0).max(TICK.size * 3.3))
}

/// Cuts an area into `count` cells, in the number of columns that gives the largest charts.
pub(crate) fn cells(area: Rect, count: usize) -> Vec<Rect> {
    let grids = (1..=count).map(|columns| area.grid(columns, count.div_ceil(columns)));
    let side = |grid: &Vec<Rect>| inner_box(grid[0], 1.0).size.x;
    grids.max_by(|a, b| side(a).total_cmp(&side(b))).unwrap_or_default()
}

/// Projections, in the first of some equal cells.
pub(crate) fn projections(
    page: &mut PlotPage,
    cells: &[Rect],
    model: &CurveModel,
    shown: &[Projection],
) {
    for (&cell, &which) in cells.iter().zip(shown) {
        let area = inner_box(cell, LONGEST_BOX);
        paint(page, area, &model.project(which, area.size, tick_spacing(area.size)));
    }
}

/// The mismatch of a closed measured curve against the shift, above its legend.
pub(crate) fn mismatch(page: &mut PlotPage, mut area: Rect, graph: MismatchGraph) {
    let mut footer = area.cut_bottom(2.0 * NOTE.line_height());
    let area = inner_box(area, 2.0 * LONGEST_BOX);
    let chart = graph.draw(area.size, tick_spacing(area.size));
    paint(page, area, &chart);
    footer.origin.y = area.at([0.0, 1.0]).y + AFTER.y + NOTE.size / 2.0;
    legend::paint(page, &mut footer, &chart.drawing.legend, false);
}

/// Paints a chart into its box, and its scales round that.
pub(super) fn paint(page: &mut PlotPage, area: Rect, chart: &Chart) {
    rule(page, area, &chart.horizontal, &chart.vertical);
    let thinning = marks::thinning(&chart.drawing, style_of(Role::Curve).width);
    for stroke in &chart.drawing.strokes {
        let style = style_of(stroke.role);
        let keeps_width = matches!(stroke.role, Role::Abscissa | Role::Selected);
        let width = if keeps_width { style.width } else { style.width * thinning };
        marks::stroke(page, area.origin, &stroke.points, LineStyle { width, ..style });
    }
    page.outline(&area.corners(), 1.0, GREY);
    marks::markers(page, area.origin, &chart.drawing, thinning.max(0.4));
}

fn rule(page: &mut PlotPage, area: Rect, horizontal: &Ruler, vertical: &Ruler) {
    for tick in &horizontal.ticks {
        let foot = area.at([tick.position, 1.0]);
        page.line([area.at([tick.position, 0.0]), foot], 0.8, FAINT);
        page.line([foot, foot + DVec2::Y * TICK_LENGTH], 1.0, GREY);
        page.text(&tick.text, TICK, foot + DVec2::Y * (2.0 * TICK_LENGTH + 1.0), [0.5, 0.0]);
    }
    for tick in &vertical.ticks {
        let side = area.at([0.0, 1.0 - tick.position]);
        page.line([side, area.at([1.0, 1.0 - tick.position])], 0.8, FAINT);
        page.line([side, side - DVec2::X * TICK_LENGTH], 1.0, GREY);
        page.text(&tick.text, TICK, side - DVec2::X * 2.0 * TICK_LENGTH, [1.0, 0.42]);
    }
    let title = |ruler: &Ruler| VARIABLE.fit(&ruler.title, area.size.x);
    let below = area.at([0.5, 1.0]) + DVec2::Y * (AFTER.y - VARIABLE.size - 4.0);
    page.text(&title(horizontal), VARIABLE, below, [0.5, 0.0]);
    page.text(&title(vertical), VARIABLE, area.origin - DVec2::new(VARIABLE.size, 9.0), [0.0, 1.0]);
}
