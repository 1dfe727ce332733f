//! The legend under a panel.

use glam::DVec2;
use plotters::style::Color;

use super::marks;
use super::theme::{GREEN, MIRROR_OPACITY, NOTE, mirror_edge, style_of};
use crate::figure::{LegendEntry, Role};
use crate::plot::page::{PlotPage, Rect};

const SAMPLE_WIDTH: f64 = 24.0;
/// The gap between a sample and its text. Entries are three times as far apart.
const GAP: f64 = 7.0;

/// Sets a legend in centred rows from the top of `area`, and takes their room off it. With
/// `has_planes`, a mirror is shown as a plane instead of a line.
pub(super) fn paint(page: &mut PlotPage, area: &mut Rect, all: &[LegendEntry], has_planes: bool) {
    let fits = |count: &usize| {
        all.chunks(*count).all(|row| row.iter().map(width).sum::<f64>() <= area.size.x)
    };
    let per_row = (1..=all.len()).map(|rows| all.len().div_ceil(rows)).find(fits).unwrap_or(1);
    for row in all.chunks(per_row) {
        let size = DVec2::new(row.iter().map(width).sum::<f64>() - 3.0 * GAP, NOTE.size);
        let mut line = Rect::centred(area.cut_top(NOTE.line_height()).centre(), size);
        for entry in row {
            let mut place = line.cut_left(width(entry));
            paint_sample(page, place.cut_left(sample_width(entry)), entry, has_planes);
            page.text(&entry.meaning, NOTE, place.origin + DVec2::X * GAP, [0.0; 2]);
        }
    }
}

/// The width of an entry, with the gap to the next.
fn width(entry: &LegendEntry) -> f64 {
    sample_width(entry) + NOTE.measure(&entry.meaning).x + 4.0 * GAP
}

fn sample_width(entry: &LegendEntry) -> f64 {
    entry.shape.map_or(SAMPLE_WIDTH, |_| SAMPLE_WIDTH / 2.0)
}

fn paint_sample(page: &mut PlotPage, area: Rect, entry: &LegendEntry, has_planes: bool) {
    let style = style_of(entry.role);
    match entry.shape {
        Some(shape) => marks::marker(page, area.at([0.5, 0.45]), shape, style.colour, 0.8),
        None if entry.role == Role::Mirror && has_planes => {
            page.fill(area.corners(), GREEN.mix(MIRROR_OPACITY));
            page.outline(&area.corners(), mirror_edge().width, mirror_edge().colour);
        }
        None => {
            let ends = [0.0, 1.0].map(|side| area.at([side, 0.45]).extend(0.0));
            marks::stroke(page, DVec2::ZERO, &ends, style);
        }
    }
}
