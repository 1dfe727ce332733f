//! Figures as grids of characters, in Braille or plain ASCII.

mod canvas;
mod grid;
mod pens;
mod scales;
#[cfg(test)]
mod tests;

use glam::DVec2;

use super::{Camera, CanvasFit, CurveModel, Elements, Projection, Scene};
use super::{MismatchGraph, ZeroSet, ZeroSetView};
use canvas::{Canvas, DOTS, size_in_dots};
pub(crate) use grid::Grid;
pub(crate) use pens::{Charset, GridLegendEntry};

/// The least distance between ticks, in dots: room for the longest text, and two rows.
const TICK_SPACING: DVec2 = DVec2::new(11.0, 8.0);
/// A view needs this many columns and rows before it can spare a corner for the coordinate triad.
const LEAST_FOR_TRIAD: [usize; 2] = [36, 14];

/// A rectangle of a terminal, with cells about twice as tall as wide.
#[derive(Clone, Copy)]
pub(crate) struct Screen {
    pub(crate) columns: u16,
    pub(crate) rows: u16,
    pub(crate) charset: Charset,
}

impl Screen {
    /// The curve in space.
    pub(crate) fn curve(self, model: &CurveModel, camera: &Camera, scene: Scene) -> Grid {
        let [columns, rows] = self.cells();
        let has_triad = columns >= LEAST_FOR_TRIAD[0] && rows >= LEAST_FOR_TRIAD[1];
        let fit = CanvasFit {
            size: size_in_dots([columns, rows]),
            margin: if scene.elements == Elements::None { 1.0 } else { 2.0 },
            gap: self.charset.pick(2.5, 3.5),
            triad: if has_triad { 7.0 } else { 0.0 },
            is_steady: true,
        };
        Canvas::paint([columns, rows], self.charset, &model.draw(camera, scene, &fit))
    }

    /// One projection with its scales.
    pub(crate) fn projection(self, model: &CurveModel, which: Projection) -> Grid {
        self.chart(&model.project(which, self.chart_size(), TICK_SPACING))
    }

    /// A zero set with its scales.
    pub(crate) fn zero_set(self, set: &ZeroSet, view: ZeroSetView) -> Grid {
        let width_of = |text: &str| DOTS.x * self.charset.spell(text).chars().count() as f64;
        self.chart(&set.draw(view, self.chart_size(), TICK_SPACING, &width_of))
    }

    /// The mismatch of a closed measured curve against the shift.
    pub(crate) fn mismatch(self, graph: MismatchGraph) -> Grid {
        self.chart(&graph.draw(self.chart_size(), TICK_SPACING))
    }

    fn cells(self) -> [usize; 2] {
        [self.columns, self.rows].map(usize::from)
    }
}
