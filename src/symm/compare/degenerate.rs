//! One of the infinitely many maps between two points, two lines or two circles.

use std::array::from_fn;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use crate::algebra::linear::{Matrix, Vector, column, cross, dot};
use crate::algebra::{Number, RealRoot, Surd, ZPoly};
use crate::symm::abscissa::abscissas_from;
use crate::symm::mobius::{Mobius, compose, image, inverse};
use crate::symm::prepared::PreparedCurve;
use crate::symm::vectors::{Coordinate, axes, numbers, unit};
use crate::symm::{Map, Phi, Similarity};

/// The motion, scale and change of parameter from a standard point, line or circle to a given one.
struct StandardPosition {
    origin: Vector<Surd>,
    /// Right-handed and orthonormal.
    axes: Matrix<Surd>,
    size_squared: BigRational,
    /// The Möbius map from the curve's parameter to the standard one.
    parameter: Mobius<Surd>,
}

pub(super) fn one_map(source: &PreparedCurve, target: &PreparedCurve) -> Map {
    let (from, to) = (StandardPosition::of(source), StandardPosition::of(target));
    let scale = Surd::sqrt(&(&to.size_squared / &from.size_squared));
    let q: Matrix<Surd> =
        from_fn(|i| from_fn(|j| dot(&column(&to.axes, i), &column(&from.axes, j))));
    let b = from_fn(|i| &to.origin[i] - &(&scale * &dot(&q[i], &from.origin)));

    let map = compose(&inverse(&to.parameter), &from.parameter);
    // The entries are sums of the same two roots, so their quotients are quadratic.
    let factor = map[3].recip().or_else(|| map[2].recip()).expect("c and d are not both 0");
    let map = map.map(|entry| &entry * &factor);
    let value = |t0: i64| {
        let [above, below] = image(&map, &[t0, 1].map(Surd::integer));
        Some((t0, above.over(&below)?))
    };
    let (t0, xi) = abscissas_from(None).find_map(value).expect("a Möbius map has one pole");
    Map {
        phi: Phi::new(t0, RealRoot::of_quadratic(&xi), map.map(Number::from)),
        similarity: Similarity::new(scale.into(), q.each_ref().map(numbers), numbers(&b)),
    }
}

impl StandardPosition {
    fn of(curve: &PreparedCurve) -> Self {
        let point = Self {
            origin: curve.in_space(&curve.base_point()),
            axes: axes(Surd::integer),
            size_squared: BigRational::one(),
            parameter: [1, 0, 0, 1].map(Surd::integer),
        };
        match (curve.dimension, curve.circle()) {
            (0, _) => point,
            (_, None) => point.along_line(curve),
            (_, Some((centre, radius))) => Self::around(curve, &centre, &radius),
        }
    }

    /// The standard parameter of a line is the distance from its base point.
    fn along_line(self, curve: &PreparedCurve) -> Self {
        let (span, w) = (curve.forms().span(), &curve.forms().denominator);
        let direction = &span.directions[0];
        let planes = axes(BigInt::from).map(|axis| cross(direction, &axis));
        let plane = planes.into_iter().find(|n| !n.iter().all(Zero::is_zero));
        let across = curve.in_space(&curve.normal_to(&plane.expect("the direction is not 0")));
        let direction = curve.in_space(direction);
        let length =
            Surd::sqrt(&dot(&direction, &direction).as_rational().expect("the metric is rational"));
        // x = base + direction·tᵖ/(lead·W).
        let above = ZPoly::variable_power(span.powers[0]);
        let [a, b] = [1, 0].map(|k| &length * &Surd::integer(above.coeff(k).clone()));
        let [c, d] = [1, 0].map(|k| Surd::integer(w.coeff(k) * w.lead()));
        Self { axes: orthonormal_axes(&direction, &across), parameter: [a, b, c, d], ..self }
    }

    /// The standard parameter of a circle has its poles at ±i, and x(∞) on the first axis.
    fn around(
        curve: &PreparedCurve,
        centre: &Vector<BigRational>,
        radius: &Vector<BigRational>,
    ) -> Self {
        let (forms, radius) = (curve.forms(), curve.in_space(radius));
        let w = forms.denominator.primitive();
        let [c, b, a] = [0, 1, 2].map(|power| w.coeff(power));
        let root = Surd::sqrt(&(a * c * BigInt::from(4) - b * b).into());
        Self {
            origin: curve.in_space(centre),
            axes: orthonormal_axes(&radius, &curve.in_space(&forms.direction(2, 1))),
            size_squared: dot(&radius, &radius).as_rational().expect("the metric is rational"),
            parameter: [Surd::integer(a * 2), Surd::integer(b.clone()), Surd::default(), root],
        }
    }
}

fn orthonormal_axes(first: &Vector<Surd>, second: &Vector<Surd>) -> Matrix<Surd> {
    let (first, second) = (unit(first), unit(second));
    let third = cross(&first, &second);
    [first, second, third]
}
