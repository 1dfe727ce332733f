//! Points, lines and circles, whose symmetries are infinite, and the plane of a plane curve.

use std::array::from_fn;

use num_bigint::BigInt;
use num_rational::BigRational;

use super::prepared::PreparedCurve;
use super::vectors::{Coordinate, along, nearest_on_line, numbers};
use crate::algebra::linear::{Vector, dot};
use crate::algebra::{Number, Polynomial, Surd, ZPoly, ratio};
use crate::group::PointGroup;

/// What a curve turned out to be.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Shape {
    /// Every coordinate is constant.
    Point {
        /// The point.
        at: [Number; 3],
    },
    /// A straight line.
    Line {
        /// Its point nearest the origin.
        point: [Number; 3],
        /// A vector along it.
        direction: [Number; 3],
    },
    /// A circle.
    Circle {
        /// Its centre.
        centre: [Number; 3],
        /// Its radius.
        radius: Number,
        /// A vector at right angles to its plane.
        axis: [Number; 3],
    },
    /// Any other curve, which has this finite group.
    General(PointGroup),
}

impl Shape {
    /// The line through `point` along `direction`.
    pub(super) fn line<T: Coordinate>(point: &Vector<T>, direction: &Vector<T>) -> Self {
        Self::Line {
            point: nearest_on_line(point, direction),
            direction: T::tidy_direction(direction),
        }
    }
}

/// The plane of a plane curve.
#[derive(Clone, Debug)]
pub(crate) struct Plane {
    /// Its point nearest the origin.
    pub(crate) point: [Number; 3],
    pub(crate) normal: [Number; 3],
}

impl Plane {
    pub(super) fn through<T: Coordinate>(point: &Vector<T>, normal: &Vector<T>) -> Self {
        Self { point: numbers(&along(point, normal)), normal: T::tidy_direction(normal) }
    }
}

impl PreparedCurve {
    /// The shape of a point, a line or a circle.
    pub(super) fn degenerate_shape(&self) -> Option<Shape> {
        let base = || self.in_space(&self.base_point());
        match self.dimension {
            0 => Some(Shape::Point { at: numbers(&base()) }),
            1 => Some(Shape::line(&base(), &self.in_space(&self.forms().span().directions[0]))),
            _ => {
                let (centre, radius) = self.circle()?;
                Some(Shape::Circle {
                    centre: numbers(&self.in_space(&centre)),
                    radius: Surd::sqrt(&dot(
                        &radius,
                        &from_fn(|i| &radius[i] * &self.weights()[i]),
                    ))
                    .into(),
                    axis: self.plane()?.normal,
                })
            }
        }
    }

    /// The centre of a circle, and the radius that points to x(∞).
    pub(super) fn circle(&self) -> Option<(Vector<BigRational>, Vector<BigRational>)> {
        if self.degree != 2 {
            return None;
        }
        // A conic is a circle exactly when its two points at infinity are isotropic.
        let (x, w) = (&self.forms().numerators, &self.forms().denominator);
        let norm =
            (0..3).fold(ZPoly::zero(), |sum, i| &sum + &x[i].squared().scale(&self.weights()[i]));
        if w.degree() < 2 || !w.divides(&norm) {
            return None;
        }
        // The apolar pairing with W takes the mean over the circle.
        let mean = |f: &ZPoly| -> BigInt {
            (f.coeff(0) * w.coeff(2) + f.coeff(2) * w.coeff(0)) * 2 - f.coeff(1) * w.coeff(1)
        };
        let centre = x.each_ref().map(|x| ratio(mean(x), mean(w)));
        let at_infinity = self.base_point();
        let radius = from_fn(|i| &at_infinity[i] - &centre[i]);
        Some((centre, radius))
    }

    pub(super) fn plane(&self) -> Option<Plane> {
        let normal = self.normal()?;
        Some(Plane::through(&self.in_space(&self.base_point()), &normal))
    }
}
