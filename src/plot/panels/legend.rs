//! The key under a panel.

use glam::DVec2;
use plotters::style::Color;

use super::marks;
use super::theme::{GLASS, GREEN, INK, NOTE, pen, rim};
use crate::figure::{Role, Symbol};
use crate::plot::page::{Page, Rect};

const SAMPLE_WIDTH: f64 = 24.0;
/// Between a sample and its text; entries are three times as far apart.
const GAP: f64 = 7.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sample {
    Line(Role),
    Marker(Symbol),
    Glass,
}

pub(super) type Entry = (Sample, String);

/// Sets the entries in centred rows from the top of `area`.
pub(super) fn paint(page: &mut Page, mut area: Rect, entries: &[Entry]) {
    let width = |(sample, text): &Entry| sample.width() + NOTE.measure(text).x + 4.0 * GAP;
    let total: f64 = entries.iter().map(width).sum();
    let rows = (total / area.size.x).ceil().max(1.0) as usize;
    for row in entries.chunks(entries.len().div_ceil(rows).max(1)) {
        let size = DVec2::new(row.iter().map(width).sum::<f64>() - 3.0 * GAP, NOTE.size);
        let mut line = Rect::centred(area.cut_top(NOTE.line_height()).centre(), size);
        for entry @ (sample, text) in row {
            let mut place = line.cut_left(width(entry));
            sample.paint(page, place.cut_left(sample.width()));
            page.text(text, NOTE, place.origin + DVec2::X * GAP, [0.0; 2]);
        }
    }
}

impl Sample {
    fn width(self) -> f64 {
        if matches!(self, Sample::Marker(_)) { marks::MARKER_RADIUS } else { SAMPLE_WIDTH }
    }

    fn paint(self, page: &mut Page, area: Rect) {
        match self {
            Sample::Line(role) => {
                let ends = [0.0, 1.0].map(|side| area.at([side, 0.45]).extend(0.0));
                marks::stroke(page, DVec2::ZERO, &ends, pen(role));
            }
            Sample::Marker(symbol) => marks::marker(page, area.at([0.5, 0.45]), symbol, INK, 1.0),
            Sample::Glass => {
                page.fill(area.corners(), GREEN.mix(GLASS));
                page.outline(&area.corners(), rim().width, rim().colour);
            }
        }
    }
}
