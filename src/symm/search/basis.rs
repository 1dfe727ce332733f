//! Writing a form as a combination of the forms of a curve.

use std::array::from_fn;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

use crate::algebra::linear::{Matrix, Vector, cross, dot, duals};
use crate::algebra::{ZPoly, common_denominator, ratio};
use crate::symm::prepared::{PreparedCurve, primitive};
use crate::symm::vectors::axes;

/// The coefficients of X and W at the first powers of t that span all the others.
pub(super) struct FormBasis<'a> {
    curve: &'a PreparedCurve,
    origin: usize,
    powers: Vec<usize>,
    /// The curve's directions and, for a plane curve, its normal.
    vectors: Matrix<BigInt>,
    duals: Matrix<BigInt>,
}

impl<'a> FormBasis<'a> {
    pub(super) fn of(curve: &'a PreparedCurve) -> Self {
        let span = curve.forms().span();
        let normal = curve.plane.iter().map(|plane| curve.normal_to(plane));
        let vectors: Vec<_> = span.directions.into_iter().chain(normal).collect();
        let vectors: Matrix<BigInt> = vectors.try_into().expect("the curve spans a plane or space");
        Self { curve, origin: span.origin, powers: span.powers, duals: duals(&vectors), vectors }
    }

    /// The (m, b) with `form = m·X + b·W`, and m = 0 on the normal, if there are any.
    pub(super) fn express(&self, form: &ZPoly) -> Option<[BigRational; 4]> {
        let (x, w) = (&self.curve.forms().numerators, &self.curve.forms().denominator);
        let (form_at, w_at) = (form.coeff(self.origin), w.coeff(self.origin));
        let mut values = self.powers.iter().map(|&k| form.coeff(k) * w_at - form_at * w.coeff(k));
        let values: Vector<BigInt> = from_fn(|_| values.next().unwrap_or_default());
        let volume = dot(&self.vectors[0], &self.duals[0]);
        let linear: Vector<BigInt> =
            from_fn(|i| dot(&values, &from_fn(|k| self.duals[k][i].clone())));
        let rest = form_at * &volume - dot(&linear, &from_fn(|i| x[i].coeff(self.origin).clone()));
        let row = [
            ratio(linear[0].clone(), volume.clone()),
            ratio(linear[1].clone(), volume.clone()),
            ratio(linear[2].clone(), volume.clone()),
            ratio(rest, volume * w_at),
        ];
        let (integers, denominator) = common_denominator(&row);
        let terms = x.iter().chain([w]).zip(&integers).filter(|(_, factor)| !factor.is_zero());
        let sum = terms.map(|(form, factor)| form.scale(factor)).reduce(|sum, term| &sum + &term);
        (sum.unwrap_or_default() == form.scale(&denominator)).then_some(row)
    }

    /// Small vectors that span the curve's directions.
    pub(super) fn tangents(&self) -> Vec<Vector<BigInt>> {
        let axes = axes(BigInt::from);
        let Some(plane) = &self.curve.plane else { return axes.into() };
        let across = axes.iter().map(|axis| cross(plane, axis));
        across.filter(|vector| !vector.iter().all(Zero::is_zero)).map(primitive).collect()
    }
}
