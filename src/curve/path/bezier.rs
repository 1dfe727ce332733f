//! One rational Bézier segment.

use glam::{DAffine3, DVec3, DVec4};

/// No segment is halved more often than a double has bits to tell its parameters apart.
const MOST_HALVINGS: usize = 60;

/// A rational Bézier curve over [0, 1], by its control points (w·x, w·y, w·z, w). With positive
/// weights it lies in their convex hull.
#[derive(Clone, Debug)]
pub(crate) struct Bezier(Vec<DVec4>);

/// The point of the straight segment from `start` to `end` that is nearest to `point`, and its
/// share of the way.
pub(crate) fn nearest_on_segment(point: DVec3, start: DVec3, end: DVec3) -> (DVec3, f64) {
    let chord = end - start;
    let square = chord.length_squared().max(f64::MIN_POSITIVE);
    let share = ((point - start).dot(chord) / square).clamp(0.0, 1.0);
    (start + chord * share, share)
}

fn projected(control: &DVec4) -> DVec3 {
    control.truncate() / control.w
}

impl Bezier {
    pub(super) fn new(controls: Vec<DVec4>) -> Self {
        Self(controls)
    }

    pub(crate) fn polynomial(points: &[DVec3]) -> Self {
        Self(points.iter().map(|point| point.extend(1.0)).collect())
    }

    pub(crate) fn line(start: DVec3, end: DVec3) -> Self {
        Self::polynomial(&[start, end])
    }

    /// The arc of a conic, whose middle control point has a weight.
    pub(crate) fn conic([start, middle, end]: [DVec3; 3], weight: f64) -> Self {
        Self(vec![start.extend(1.0), middle.extend(1.0) * weight, end.extend(1.0)])
    }

    pub(crate) fn controls(&self) -> &[DVec4] {
        &self.0
    }

    pub(crate) fn degree(&self) -> usize {
        self.0.len() - 1
    }

    pub(crate) fn points(&self) -> impl Iterator<Item = DVec3> {
        self.0.iter().map(projected)
    }

    pub(crate) fn start(&self) -> DVec3 {
        projected(&self.0[0])
    }

    pub(crate) fn end(&self) -> DVec3 {
        projected(&self.0[self.degree()])
    }

    /// A bound on the distance between the curve and its chord.
    pub(crate) fn sag(&self) -> f64 {
        if self.degree() == 1 {
            return 0.0;
        }
        let (start, end) = (self.start(), self.end());
        let height = |point: DVec3| point.distance(nearest_on_segment(point, start, end).0);
        self.points().map(height).fold(0.0, f64::max)
    }

    /// The two halves, by de Casteljau's algorithm.
    pub(super) fn halves(&self) -> [Self; 2] {
        let (mut first, mut second) = (Vec::with_capacity(self.0.len()), self.0.clone());
        for count in (0..self.0.len()).rev() {
            first.push(second[0]);
            (0..count).for_each(|i| second[i] = (second[i] + second[i + 1]) / 2.0);
        }
        [Self(first), Self(second)]
    }

    /// Halves the curve until each part `is_fine` after that many halvings, and visits the parts
    /// in order.
    pub(crate) fn subdivide(
        &self,
        is_fine: &dyn Fn(&Self, usize) -> bool,
        visit: &mut dyn FnMut(&Self),
    ) {
        if is_fine(self, 0) {
            return visit(self);
        }
        let mut pending = vec![(self.clone(), 0)];
        while let Some((part, depth)) = pending.pop() {
            if depth == MOST_HALVINGS || is_fine(&part, depth) {
                visit(&part);
            } else {
                pending.extend(part.halves().into_iter().rev().map(|half| (half, depth + 1)));
            }
        }
    }

    pub(super) fn reverse(&mut self) {
        self.0.reverse();
    }

    pub(super) fn transform(&mut self, map: &DAffine3) {
        for control in &mut self.0 {
            let image = map.matrix3 * control.truncate() + map.translation * control.w;
            *control = image.extend(control.w);
        }
    }

    /// Takes `origin` to 0, and then divides by `scale`.
    pub(super) fn rescale(&mut self, origin: DVec3, scale: f64) {
        for control in &mut self.0 {
            *control = ((control.truncate() - origin * control.w) / scale).extend(control.w);
        }
    }
}
