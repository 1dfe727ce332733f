//! Rectangles, for laying out a page by cutting strips off it.

use glam::DVec2;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Rect {
    /// The top left corner.
    pub(crate) origin: DVec2,
    pub(crate) size: DVec2,
}

impl Rect {
    pub(crate) fn new(origin: DVec2, size: DVec2) -> Rect {
        Rect { origin, size }
    }

    pub(crate) fn centred(centre: DVec2, size: DVec2) -> Rect {
        Rect::new(centre - size / 2.0, size)
    }

    /// The point at these fractions of the width and the height.
    pub(crate) fn at(self, fractions: [f64; 2]) -> DVec2 {
        self.origin + self.size * DVec2::from(fractions)
    }

    pub(crate) fn centre(self) -> DVec2 {
        self.at([0.5, 0.5])
    }

    pub(crate) fn corners(self) -> [DVec2; 4] {
        [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]].map(|fractions| self.at(fractions))
    }

    /// Larger by `margin` on each side, or smaller if that is negative.
    pub(crate) fn grown(self, margin: f64) -> Rect {
        Rect::new(self.origin - margin, self.size + 2.0 * margin)
    }

    pub(crate) fn contains(self, other: Rect) -> bool {
        self.origin.cmple(other.origin).all() && other.at([1.0; 2]).cmple(self.at([1.0; 2])).all()
    }

    pub(crate) fn cut_top(&mut self, height: f64) -> Rect {
        let strip = Rect::new(self.origin, self.size.with_y(height));
        self.origin.y += height;
        self.size.y -= height;
        strip
    }

    pub(crate) fn cut_bottom(&mut self, height: f64) -> Rect {
        self.size.y -= height;
        Rect::new(self.at([0.0, 1.0]), self.size.with_y(height))
    }

    pub(crate) fn cut_left(&mut self, width: f64) -> Rect {
        let strip = Rect::new(self.origin, self.size.with_x(width));
        self.origin.x += width;
        self.size.x -= width;
        strip
    }

    /// Equal cells, row by row.
    pub(crate) fn grid(self, columns: usize, rows: usize) -> Vec<Rect> {
        let size = self.size / DVec2::new(columns as f64, rows as f64);
        let place = |i: usize| DVec2::new((i % columns) as f64, (i / columns) as f64);
        (0..columns * rows).map(|i| Rect::new(self.origin + size * place(i), size)).collect()
    }
}
