//! A part of a path that is straight, or so nearly straight that a point has one foot on it.

use glam::{DVec3, DVec4};

use crate::curve::path::{Bezier, nearest_on_segment};

/// The control points of a curved cell are this near to even steps along its chord, as a share of
/// the chord…
const EVENNESS: f64 = 0.04;
/// …and neighbouring weights differ by less than this factor.
const WEIGHT_STEP: f64 = 1.2;
const NEWTON_STEPS: usize = 8;

#[derive(Clone, Debug)]
pub(in crate::measure) struct Cell {
    pub(in crate::measure) start: DVec3,
    pub(in crate::measure) end: DVec3,
    /// A bound on the distance between the cell and its chord.
    pub(in crate::measure) sag: f64,
    /// The weighted control points times binomial coefficients. A straight cell has none.
    terms: Box<[DVec4]>,
}

/// The point of a cell that is nearest to another point.
#[derive(Clone, Copy, Debug)]
pub(in crate::measure) struct Foot {
    pub(in crate::measure) t: f64,
    pub(in crate::measure) point: DVec3,
    pub(in crate::measure) distance: f64,
}

impl Foot {
    pub(in crate::measure) fn is_at_an_end(&self) -> bool {
        self.t == 0.0 || self.t == 1.0
    }
}

impl Cell {
    pub(super) fn straight(segment: &Bezier) -> Self {
        Self { start: segment.start(), end: segment.end(), sag: 0.0, terms: Box::default() }
    }

    pub(super) fn curved(segment: &Bezier) -> Self {
        let (degree, mut binomial) = (segment.degree(), segment.controls()[0].w.recip());
        let term = |(i, control): (usize, &DVec4)| {
            let term = *control * binomial;
            binomial *= (degree - i) as f64 / (i + 1) as f64;
            term
        };
        let terms = segment.controls().iter().enumerate().map(term).collect();
        Self { sag: segment.sag(), terms, ..Self::straight(segment) }
    }

    /// Whether a segment runs nearly straight and at nearly even speed, as a curved cell must.
    pub(super) fn is_even(segment: &Bezier) -> bool {
        let (start, chord) = (segment.start(), segment.end() - segment.start());
        let (step, limit) = (chord / segment.degree() as f64, EVENNESS * chord.length());
        let is_near = |(i, point): (usize, DVec3)| point.distance(start + step * i as f64) <= limit;
        let are_alike = |a: f64, b: f64| a.max(b) < WEIGHT_STEP * a.min(b);
        segment.points().enumerate().all(is_near)
            && segment.controls().windows(2).all(|pair| are_alike(pair[0].w, pair[1].w))
    }

    pub(in crate::measure) fn is_straight(&self) -> bool {
        self.terms.is_empty()
    }

    pub(in crate::measure) fn at(&self, t: f64) -> DVec3 {
        self.with_velocity(t).0
    }

    /// The point at `t` and its derivative, by Horner's rule in t/(1 − t) or its reciprocal.
    pub(in crate::measure) fn with_velocity(&self, t: f64) -> (DVec3, DVec3) {
        if self.is_straight() {
            let chord = self.end - self.start;
            return (self.start + chord * t, chord);
        }
        let far = t.max(1.0 - t).recip();
        let ratio = t.min(1.0 - t) * far;
        let step = |(value, slope): (DVec4, DVec4), term: &DVec4| {
            (value * ratio + *term, slope * ratio + value)
        };
        let zeros = (DVec4::ZERO, DVec4::ZERO);
        let ((value, slope), rate) = match t <= 0.5 {
            true => (self.terms.iter().rfold(zeros, step), far * far),
            false => (self.terms.iter().fold(zeros, step), -far * far),
        };
        let point = value.truncate() / value.w;
        (point, (slope.truncate() - point * slope.w) * (rate / value.w))
    }

    /// The foot lies on the cell in any case, so its distance is never understated.
    pub(in crate::measure) fn foot(&self, of: DVec3) -> Foot {
        let (point, t) = nearest_on_segment(of, self.start, self.end);
        if self.is_straight() {
            return Foot { t, point, distance: of.distance(point) };
        }
        let (mut t, mut best) = (t, Foot { t, point, distance: f64::INFINITY });
        for _ in 0..NEWTON_STEPS {
            let (point, velocity) = self.with_velocity(t);
            let foot = Foot { t, point, distance: of.distance(point) };
            if foot.distance >= best.distance {
                break;
            }
            best = foot;
            t = (t + (of - point).dot(velocity) / velocity.length_squared()).clamp(0.0, 1.0);
            if (t - foot.t).abs() * velocity.length() <= 1e-3 * foot.distance + f64::EPSILON {
                break;
            }
        }
        best
    }
}
