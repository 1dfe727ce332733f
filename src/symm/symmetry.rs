//! One symmetry, with its kind and the points that it fixes.

use std::array::from_fn;
use std::f64::consts::TAU;

use num_bigint::Sign;

use super::vectors::{Coordinate, nearest_on_line, numbers};
use super::{Map, Similarity};
use crate::algebra::linear::{Matrix, Vector, column};
use crate::algebra::{Constant, Number, Surd, ratio};
use crate::group::{Kind, Turn, order_of};

/// An isometry that maps a curve x to itself: Q·x(t) + b = x(φ(t)) for a Möbius map φ.
#[derive(Clone, Debug)]
pub struct Symmetry {
    /// With the scale 1.
    pub(crate) map: Map,
    pub(crate) element: Element,
}

/// What kind of isometry a symmetry is, and where it lies.
#[derive(Clone, Debug)]
pub(crate) struct Element {
    pub(crate) kind: Kind,
    pub(crate) order: usize,
    /// The angle about `direction`, by the right-hand rule.
    pub(crate) turn: Turn,
    /// The fixed point nearest the origin.
    pub(crate) point: Option<Vector<Number>>,
    pub(crate) direction: Option<Vector<Number>>,
}

/// The axis that all symmetries of order 3 or more share.
#[derive(Clone, Debug)]
pub(super) struct MainAxis {
    /// A point that they all fix.
    centre: Vector<Number>,
    /// The point of the axis nearest the origin.
    foot: Vector<Number>,
    direction: Vector<Number>,
}

impl MainAxis {
    pub(super) fn new<T: Coordinate>(centre: &Vector<T>, direction: &Vector<T>) -> Self {
        let foot = nearest_on_line(centre, direction);
        Self { centre: numbers(centre), foot, direction: T::tidy_direction(direction) }
    }
}

impl Symmetry {
    /// Finds the kind and the fixed points of a `map` of a curve to itself, as at the end of the
    /// paper's §4. A map over the constants comes with its `exact` matrix, which has Q and b in its
    /// first three rows and gives shorter formulas.
    pub(super) fn classify(
        map: Map,
        exact: Option<&[[Constant; 4]; 4]>,
        group_order: usize,
        main_axis: Option<&MainAxis>,
    ) -> Self {
        let Similarity { det, ref q, ref b, .. } = map.similarity;
        let close = q.each_ref().map(|row| row.each_ref().map(Number::approx));
        let axis = main_axis.map(|axis| &axis.direction);
        let turn = turn_of(&close, det, axis, group_order);
        // An involution takes the origin to b, so it fixes b/2.
        let midpoint = || match exact {
            Some(matrix) => numbers(&from_fn(|row| matrix[row][3].scale(1, 2))),
            None => b.each_ref().map(|entry| entry.times(&ratio(1.into(), 2.into()).into())),
        };
        let kind = Kind::of(det, turn);
        let (point, direction) = match kind {
            Kind::Identity => (None, None),
            Kind::Inversion => (Some(midpoint()), None),
            Kind::HalfTurn | Kind::Reflection => {
                (Some(midpoint()), Some(eigenvector(q, exact, &close, det)))
            }
            Kind::Rotation => (main_axis.map(|axis| axis.foot.clone()), axis.cloned()),
            Kind::RotatoryReflection => (main_axis.map(|axis| axis.centre.clone()), axis.cloned()),
        };
        Self { map, element: Element { kind, order: order_of(det, turn), turn, point, direction } }
    }

    /// What kind of isometry this is.
    pub fn kind(&self) -> Kind {
        self.element.kind
    }

    /// How often it must be applied to give the identity.
    pub fn order(&self) -> usize {
        self.element.order
    }

    /// The angle about [`direction`](Self::direction), by the right-hand rule, as numerator and
    /// denominator of a fraction of a full turn.
    pub fn turn(&self) -> (usize, usize) {
        self.element.turn.into_raw()
    }

    /// The orthogonal matrix Q, by rows.
    pub fn matrix(&self) -> &[[Number; 3]; 3] {
        &self.map.similarity.q
    }

    /// The translation b.
    pub fn translation(&self) -> &[Number; 3] {
        &self.map.similarity.b
    }

    /// a, b, c and d of φ(t) = (at + b)/(ct + d), with d = 1, or else c = 1 and d = 0. The
    /// parameter is that of [`Analysis::curve`](crate::Analysis::curve).
    pub fn mobius(&self) -> &[Number; 4] {
        &self.map.phi.mobius
    }

    /// The fixed point nearest the origin. The identity has none.
    pub fn point(&self) -> Option<&[Number; 3]> {
        self.element.point.as_ref()
    }

    /// The axis, or the normal of the mirror. The identity and an inversion have none.
    pub fn direction(&self) -> Option<&[Number; 3]> {
        self.element.direction.as_ref()
    }

    /// The number `xi` in this symmetry's formulas: the only root of the polynomial in `xi` that
    /// lies in the closed interval.
    pub fn xi(&self) -> (String, [Number; 2]) {
        self.map.phi.xi_definition()
    }
}

/// The angle is a multiple of a turn over the group's order, which the degree limit keeps below
/// 10⁵. The entries are at most 1 and certified to the last bit, so the angle is right to 10⁻¹⁴
/// and rounding gives the exact multiple.
fn turn_of(q: &Matrix<f64>, det: i8, axis: Option<&Vector<Number>>, group_order: usize) -> Turn {
    let cosine = (q[0][0] + q[1][1] + q[2][2] - f64::from(det)) / 2.0;
    let skew: Vector<f64> =
        from_fn(|i| (q[(i + 2) % 3][(i + 1) % 3] - q[(i + 1) % 3][(i + 2) % 3]) / 2.0);
    let longest = (0..3).max_by(|&i, &j| skew[i].abs().total_cmp(&skew[j].abs())).unwrap_or(0);
    let agrees =
        axis.is_none_or(|axis| (axis[longest].sign() == Some(Sign::Plus)) == (skew[longest] > 0.0));
    let sine = skew.iter().map(|x| x * x).sum::<f64>().sqrt() * if agrees { 1.0 } else { -1.0 };
    let steps = (sine.atan2(cosine) / TAU).rem_euclid(1.0) * group_order as f64;
    Turn::new(steps.round() as usize % group_order, group_order)
}

/// The axis of a half-turn or the normal of a mirror: Q + det·I is twice the projection on it,
/// up to sign.
fn eigenvector(
    q: &Matrix<Number>,
    exact: Option<&[[Constant; 4]; 4]>,
    close: &Matrix<f64>,
    det: i8,
) -> Vector<Number> {
    let size = |i: usize| close[i][i] * f64::from(det);
    let by_size = |&i: &usize, &j: &usize| size(i).total_cmp(&size(j));
    if let Some(matrix) = exact {
        let longest = (0..3).max_by(by_size).unwrap_or(0);
        let shift = |row: usize| Constant::integer(if row == longest { det } else { 0 });
        return Constant::tidy_direction(&from_fn(|row| &matrix[row][longest] + &shift(row)));
    }
    let longest = (0..3).rev().max_by(by_size).unwrap_or(0);
    let mut vector = column(q, longest).map(|entry| entry.times(&Surd::integer(det)));
    vector[longest] = vector[longest].plus(&Number::integer(1));
    match vector.each_ref().map(Number::as_surd) {
        [Some(x), Some(y), Some(z)] => Surd::tidy_direction(&[x.clone(), y.clone(), z.clone()]),
        _ => vector,
    }
}
