//! The part of the (t, s) plane that is shown.

use std::f64::consts::FRAC_PI_2;

use glam::{DVec2, DVec3};

use crate::figure::draw::Ruler;

/// In the view of all of ℙ¹×ℙ¹, this value stands for infinity.
const BORDER: f64 = 1e9;
/// The radius stays between this share of the centre's size and its reciprocal.
const SMALLEST: f64 = 1e-9;

/// A square in view coordinates. These are t and s themselves, or in the view of ℙ¹×ℙ¹ their
/// arctangents, scaled so that ±1 is infinity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Window {
    pub(crate) centre: [f64; 2],
    pub(crate) radius: f64,
    pub(crate) projective: bool,
}

impl Window {
    /// All of ℙ¹×ℙ¹: every real t and s, with infinity along the border.
    pub(crate) const WHOLE: Window = Window { centre: [0.0; 2], radius: 1.0, projective: true };

    /// The square |t − t₁|, |s − s₁| ≤ `radius`, as near as doubles can draw it.
    pub(crate) fn around(centre: [f64; 2], radius: f64) -> Window {
        Window { centre, radius, projective: false }.clamped()
    }

    /// Moves the window by fractions of its width.
    pub(crate) fn pan_by(&mut self, shift: DVec2) {
        let centre = DVec2::from(self.centre) + 2.0 * self.radius * shift;
        *self = Window { centre: centre.into(), ..*self }.clamped();
    }

    /// Magnifies about the centre.
    pub(crate) fn zoom_by(&mut self, factor: f64) {
        *self = Window { radius: self.radius / factor, ..*self }.clamped();
    }

    /// The nearest window that doubles can draw, and that stays within ℙ¹×ℙ¹.
    fn clamped(self) -> Window {
        let size = DVec2::from(self.centre).abs().max_element().max(1.0);
        let largest = if self.projective { 1.0 } else { size / SMALLEST };
        let radius = self.radius.clamp(SMALLEST * size, largest);
        let limit = if self.projective { 1.0 - radius } else { f64::MAX.sqrt() };
        Window { centre: self.centre.map(|x| x.clamp(-limit, limit)), radius, ..self }
    }

    /// The value of t (`axis` 0) or s (`axis` 1) at a fraction of the way across or up.
    pub(super) fn value(&self, axis: usize, fraction: f64) -> f64 {
        let view = self.centre[axis] + (2.0 * fraction - 1.0) * self.radius;
        if self.projective { (view * FRAC_PI_2).tan().clamp(-BORDER, BORDER) } else { view }
    }

    /// The inverse of [`Window::value`].
    pub(super) fn fraction(&self, axis: usize, value: f64) -> f64 {
        let view = if self.projective { value.atan() / FRAC_PI_2 } else { value };
        ((view - self.centre[axis]) / self.radius).midpoint(1.0)
    }

    pub(super) fn range(&self, axis: usize) -> [f64; 2] {
        [0.0, 1.0].map(|fraction| self.value(axis, fraction))
    }

    /// Where the point (t, s) lies on a canvas.
    pub(super) fn place(&self, point: DVec2, size: DVec2) -> DVec3 {
        (size * DVec2::new(self.fraction(0, point.x), 1.0 - self.fraction(1, point.y))).extend(0.0)
    }

    pub(super) fn ruler(&self, name: &str, axis: usize, spacing: f64) -> Ruler {
        let [low, high] = self.range(axis);
        if !self.projective {
            return Ruler::linear(name, [low, high], spacing);
        }
        let warped = Ruler::warped(name, [low, high], spacing, |value| self.fraction(axis, value));
        if warped.ticks.len() > 1 || low <= -BORDER || high >= BORDER {
            return warped;
        }
        let mut ruler = Ruler::linear(name, [low, high], spacing);
        for tick in &mut ruler.ticks {
            tick.position = self.fraction(axis, low + tick.position * (high - low));
        }
        ruler
    }
}
