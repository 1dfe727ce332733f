//! A page: lines, polygons and texts in painting order.

mod antialias;
mod encode;
mod font;
mod rect;

use glam::DVec2;
use plotters::style::{Color, RGBAColor, RGBColor};

use super::Size;
pub(super) use font::{Face, Font};
pub(super) use rect::Rect;

pub(super) struct PlotPage {
    size: DVec2,
    items: Vec<PageItem>,
}

enum PageItem {
    /// A polyline with round ends and joins.
    Line {
        points: Vec<DVec2>,
        width: f64,
        colour: RGBColor,
    },
    /// A convex polygon.
    Polygon {
        corners: Vec<DVec2>,
        colour: RGBAColor,
    },
    Text {
        text: String,
        font: Font,
        area: Rect,
    },
}

impl PlotPage {
    /// The smallest page in the shape of `size` that is at least as wide and as tall as `least`.
    pub(super) fn new(size: Size, least: DVec2) -> PlotPage {
        let pixels = DVec2::new(size.width.into(), size.height.into());
        PlotPage { size: pixels * (least / pixels).max_element(), items: Vec::new() }
    }

    pub(super) fn area(&self) -> Rect {
        Rect::new(DVec2::ZERO, self.size)
    }

    pub(super) fn line(
        &mut self,
        points: impl IntoIterator<Item = DVec2>,
        width: f64,
        colour: RGBColor,
    ) {
        self.items.push(PageItem::Line { points: points.into_iter().collect(), width, colour });
    }

    /// The outline of a polygon.
    pub(super) fn outline(&mut self, corners: &[DVec2], width: f64, colour: RGBColor) {
        self.line(corners.iter().chain(corners.first()).copied(), width, colour);
    }

    /// Fills a convex polygon.
    pub(super) fn fill(&mut self, corners: impl IntoIterator<Item = DVec2>, colour: impl Color) {
        self.items.push(PageItem::Polygon {
            corners: corners.into_iter().collect(),
            colour: colour.to_rgba(),
        });
    }

    /// Sets a text so that the point at the fractions `anchor` of its box lies at `at`.
    pub(super) fn text(&mut self, text: &str, font: Font, at: DVec2, anchor: [f64; 2]) -> Rect {
        let size = font.measure(text);
        let area = Rect::new(at - size * DVec2::from(anchor), size);
        if !text.is_empty() {
            self.items.push(PageItem::Text { text: text.to_owned(), font, area });
        }
        area
    }

    /// Sets lines of text from the top of `area` down, and takes their room off it.
    pub(super) fn lines(&mut self, lines: &[String], font: Font, area: &mut Rect) {
        for line in lines {
            self.text(line, font, area.cut_top(font.line_height()).at([0.0, 0.5]), [0.0, 0.5]);
        }
    }

    /// Each text with the box that it takes.
    #[cfg(test)]
    pub(super) fn texts(&self) -> impl Iterator<Item = (&str, Rect)> {
        self.items.iter().filter_map(|item| match item {
            PageItem::Text { text, area, .. } => Some((text.as_str(), *area)),
            _ => None,
        })
    }
}
