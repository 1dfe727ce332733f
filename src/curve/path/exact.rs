//! An exact curve, or a piece of one, as Bézier segments. They are split over the integers until
//! rounding their control points costs no digits.

use std::array::from_fn;
use std::f64::consts::{FRAC_PI_2, PI};

use glam::DVec3;
use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, ToPrimitive};

use super::checks::{Part, PathError, approximately, ordered};
use super::{Bezier, Path, extent};
use crate::algebra::{ZPoly, checkpoint, common_denominator, quotient_f64};
use crate::curve::{Curve, Substitution};

const HIGHEST_DEGREE: usize = 512;
/// The control points of a segment may spread over this many times the size of the curve.
const REACH: f64 = 4.0;
/// The weights of a segment may differ by this factor.
const WEIGHT_RATIO: f64 = 1e6;

/// A parameter t = p/q of the projective line, as (p, q).
type Parameter = [f64; 2];

/// X, Y, Z and W on one segment, in a parameter that runs from 0 to ∞. Their coefficients are the
/// weighted control points, times binomial coefficients.
struct ExactSegment {
    forms: [ZPoly; 4],
    degree: usize,
}

impl Path {
    /// The range is in the parameter that the curve was written in. Without one the whole curve
    /// must be bounded.
    pub(crate) fn of_curve(curve: &Curve, range: Option<[f64; 2]>) -> Result<Self, PathError> {
        let curve = curve.rounded();
        let homogeneous = curve.homogeneous();
        let degree = homogeneous.degree.max(1);
        if degree > HIGHEST_DEGREE {
            let message = format!("the degree {degree} goes past the limit of 512 for measuring");
            return Err(Part::Whole.error(message, "leave out the tolerance for the exact answer"));
        }
        let [x, y, z] = homogeneous.numerators.clone();
        let whole = ExactSegment { forms: [x, y, z, homogeneous.denominator.clone()], degree };
        let cuts = cuts(curve.substitution(), range.map(ordered).transpose()?)?;
        let parts: Vec<_> = cuts.windows(2).map(|ends| whole.between(ends[0], ends[1])).collect();
        if parts.iter().any(ExactSegment::has_pole) {
            return Err(match range {
                Some(_) => Part::Range.error(
                    "the curve has a pole in its range, so it cannot be measured",
                    "give a range on one side of the pole",
                ),
                None => Part::Whole.error(
                    "the curve is not bounded, so it cannot be measured as a whole",
                    "give it a range, such as `range: [-1, 1]` or `; t = -1 .. 1`",
                ),
            });
        }
        let scales =
            DVec3::from(curve.weights().each_ref().map(|w| w.to_f64().unwrap_or(f64::NAN).sqrt()));
        let start = parts[0].forms.each_ref().map(|form| form.coeff(0).clone());
        let origin = DVec3::from(from_fn(|axis| quotient_f64(&start[axis], &start[3]))) * scales;
        let description = match range.map(|ends| ends.map(approximately)) {
            Some([from, to]) => format!("the exact curve from {from} to {to}"),
            None => "the whole exact curve".to_owned(),
        };
        Self::new(rounded_segments(parts, &start, scales), origin, 0.0, description)
    }
}

/// Parameters that cut the range into parts, each less than the whole projective line.
fn cuts(substitution: &Substitution, range: Option<[f64; 2]>) -> Result<Vec<Parameter>, PathError> {
    let whole = vec![[-1.0, 1.0], [1.0, 1.0], [1.0, -1.0]];
    let times = |ends: [f64; 2], rate: &BigRational| {
        ordered(ends.map(|end| end * rate.to_f64().unwrap_or(f64::NAN)))
    };
    Ok(match (substitution, range) {
        (Substitution::Exponential(_), None) => vec![[0.0, 1.0], [1.0, 0.0]],
        (_, None) => whole,
        (Substitution::None, Some(ends)) => ends.map(|t| [t, 1.0]).to_vec(),
        (Substitution::Exponential(rate), Some(ends)) => {
            ordered(times(ends, rate)?.map(f64::exp))?.map(|t| [t, 1.0]).to_vec()
        }
        (Substitution::Tangent(rate), Some(ends)) => match times(ends, rate)? {
            [from, to] if to - from >= PI * (1.0 - 4.0 * f64::EPSILON) => whole,
            [from, to] => [from, from.midpoint(to), to].map(tangent).to_vec(),
        },
    })
}

/// The tangent of an angle. A multiple of π/4 is met exactly, since a pole may lie there.
fn tangent(angle: f64) -> Parameter {
    let eighths = 2.0 * angle / FRAC_PI_2;
    let parameter: Parameter = angle.sin_cos().into();
    match (eighths - eighths.round()).abs() <= 4.0 * f64::EPSILON * eighths.abs() {
        true => parameter.map(f64::round),
        false => parameter,
    }
}

/// Halves the parts until each is well conditioned, and rounds them relative to `start`.
fn rounded_segments(parts: Vec<ExactSegment>, start: &[BigInt; 4], scales: DVec3) -> Vec<Bezier> {
    let mut pending: Vec<_> = parts.into_iter().rev().collect();
    let (mut segments, mut size) = (Vec::new(), 0.0_f64);
    while let Some(part) = pending.pop() {
        checkpoint();
        let point = |index: usize| part.control_point(index, start) * scales;
        size = size.max(extent([DVec3::ZERO, point(part.degree)]));
        if let Some(weights) = part.weights() {
            let points: Vec<_> = (0..=part.degree).map(point).collect();
            // The path refuses a size that is not finite.
            if !size.is_finite() || extent(points.iter().copied()) <= REACH * size {
                let controls = points.iter().zip(weights).map(|(point, w)| point.extend(1.0) * w);
                segments.push(Bezier::new(controls.collect()));
                continue;
            }
        }
        pending
            .extend([[2, 1, 0, 1], [1, 0, 1, 2]].map(|half| part.compose(&half.map(BigInt::from))));
    }
    segments
}

impl ExactSegment {
    fn compose(&self, mobius: &[BigInt; 4]) -> Self {
        let forms = self.forms.each_ref().map(|form| form.compose_mobius(mobius, self.degree));
        Self { forms, degree: self.degree }
    }

    fn between(&self, from: Parameter, to: Parameter) -> Self {
        let exact = |value| BigRational::from_float(value).expect("the ends are finite");
        let (integers, _) = common_denominator(&[to[0], from[0], to[1], from[1]].map(exact));
        self.compose(&from_fn(|i| integers[i].clone()))
    }

    fn has_pole(&self) -> bool {
        let denominator = &self.forms[3];
        let sign = denominator.coeff(0).sign();
        if sign == Sign::NoSign || denominator.coeff(self.degree).sign() != sign {
            return true;
        }
        denominator.coeffs().iter().any(|coefficient| coefficient.sign() == -sign)
            && denominator.squarefree_part().approximate_real_roots().iter().any(|&t| t > 0.0)
    }

    /// The weights over the first one, if they are positive and of like size.
    fn weights(&self) -> Option<Vec<f64>> {
        let (denominator, mut binomial) = (&self.forms[3], BigInt::one());
        let weight = |i: usize| {
            let weight = quotient_f64(denominator.coeff(i), &(denominator.coeff(0) * &binomial));
            binomial = &binomial * (self.degree - i) / (i + 1);
            (WEIGHT_RATIO.recip()..WEIGHT_RATIO).contains(&weight).then_some(weight)
        };
        (0..=self.degree).map(weight).collect()
    }

    /// A control point whose weight is not 0, relative to the point `start`.
    fn control_point(&self, index: usize, start: &[BigInt; 4]) -> DVec3 {
        let weight = self.forms[3].coeff(index);
        let denominator = weight * &start[3];
        DVec3::from(from_fn(|axis| {
            let numerator = self.forms[axis].coeff(index) * &start[3] - &start[axis] * weight;
            quotient_f64(&numerator, &denominator)
        }))
    }
}
