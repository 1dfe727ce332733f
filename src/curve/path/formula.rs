//! Any formula over a bounded range, approximated by polynomials to about thirteen digits.

use std::array::from_fn;
use std::f64::consts::PI;

use glam::DVec3;

use super::checks::{Part, PathError, approximately, ordered};
use super::{Bezier, Path, extent};
use crate::algebra::checkpoint;

const DEGREE: usize = 8;
/// The formula is evaluated at this many places at first, and every segment must agree with them.
const SAMPLES: usize = 1 << 14;
/// The errors to aim at in turn, as shares of the size. Cancellation in a formula may spoil the
/// first ones.
const GOALS: [f64; 3] = [1e-13, 1e-9, 1e-6];
const MOST_SEGMENTS: usize = 30_000;
/// The largest error that is put down to the rounding of the parameter, as a share of the size.
const ROUNDING_LIMIT: f64 = 1e-6;
/// A larger step between neighbouring doubles, as a share of the size, is a jump.
const JUMP: f64 = 1e-4;
/// A point that is this many sizes from the samples shows a pole.
const FAR: f64 = 1e3;
/// A segment may hide a spike if the bound on the formula's speed is this many times its own speed.
const SPEED_RATIO: f64 = 32.0;
/// Only so many segments are split for that reason, since the bound may be far too high.
const MOST_SUSPECTS: usize = 4000;

/// A curve that can be evaluated in floating point.
pub(crate) trait PointFunction {
    /// The point at `t`. It is not finite where the formula is undefined.
    fn point(&self, t: f64) -> DVec3;

    /// A bound on the derivative of each coordinate over an interval. It may be infinite.
    fn speed_limit(&self, interval: [f64; 2]) -> f64;
}

struct Fitter<'a> {
    formula: &'a dyn PointFunction,
    range: [f64; 2],
    samples: Vec<(f64, DVec3)>,
    size: f64,
    /// Chebyshev's points in [0, 1]. The even ones are interpolated, and the odd ones checked.
    nodes: [f64; 2 * DEGREE + 1],
}

impl Path {
    pub(crate) fn of_formula(
        formula: &dyn PointFunction,
        range: [f64; 2],
    ) -> Result<Self, PathError> {
        let fitter = Fitter::new(formula, ordered(range)?)?;
        for goal in GOALS {
            if let Some((segments, error)) = fitter.fit_all(goal * fitter.size)? {
                let [from, to] = range.map(approximately);
                let description = format!("the formula from {from} to {to}");
                return Self::new(segments, fitter.origin(), error, description);
            }
        }
        let message = "the formula winds or wavers too often to be followed";
        Err(Part::Range.error(message, "give it a shorter range"))
    }
}

fn undefined_near(t: f64) -> PathError {
    let message = format!("the formula has no finite real value near {}", approximately(t));
    Part::Range.error(message, "give a range in which it is defined")
}

impl<'a> Fitter<'a> {
    fn new(
        formula: &'a dyn PointFunction,
        range @ [from, to]: [f64; 2],
    ) -> Result<Self, PathError> {
        let sample = |i: usize| {
            checkpoint();
            // Uneven steps match no period of the formula, and miss round parameters.
            let jitter = 0.1 + 0.8 * (i as f64 * std::f64::consts::SQRT_2).fract();
            let t = from + (to - from) * ((i as f64 + jitter) / SAMPLES as f64);
            Some((t, formula.point(t)))
                .filter(|(_, point)| point.is_finite())
                .ok_or_else(|| undefined_near(t))
        };
        let samples: Vec<_> = (0..SAMPLES).map(sample).collect::<Result<_, _>>()?;
        let size = extent(samples.iter().map(|&(_, point)| point));
        let nodes = from_fn(|i| (1.0 - (PI * i as f64 / (2 * DEGREE) as f64).cos()) / 2.0);
        Ok(Self { formula, range, samples, size, nodes })
    }

    fn origin(&self) -> DVec3 {
        self.samples[0].1
    }

    /// The point at `t`, from the origin. A gap such as that of sin(t)/t at 0 is filled.
    fn at(&self, t: f64) -> Result<DVec3, PathError> {
        let [from, to] = self.range;
        let step = (4.0 * f64::EPSILON * t.abs()).max(1e-30 * (to - from));
        let beside = if t < from.midpoint(to) { t + step } else { t - step };
        let mut values = [t, beside].into_iter().map(|t| self.formula.point(t));
        let point = values.find(|point| point.is_finite()).ok_or_else(|| undefined_near(t))?;
        let point = point - self.origin();
        if point.abs().max_element() > FAR * self.size {
            return Err(self.break_near(t));
        }
        Ok(point)
    }

    fn break_near(&self, t: f64) -> PathError {
        let t = if t.abs() < 1e-6 * (self.range[1] - self.range[0]) { 0.0 } else { t };
        let message = format!("the formula has a pole or a jump near {}", approximately(t));
        Part::Range.error(message, "give a range on one side of it")
    }

    /// The segments and their largest error, unless the goal takes too many.
    fn fit_all(&self, goal: f64) -> Result<Option<(Vec<Bezier>, f64)>, PathError> {
        let (mut segments, mut worst, mut pending) = (Vec::new(), 0.0_f64, vec![self.range]);
        let finest = 1e-60 * (self.range[1] - self.range[0]);
        let mut suspects = 0..MOST_SUSPECTS;
        while let Some([from, to]) = pending.pop() {
            checkpoint();
            let mut values = [DVec3::ZERO; 2 * DEGREE + 1];
            for (value, node) in values.iter_mut().zip(self.nodes) {
                *value = self.at(from * (1.0 - node) + to * node)?;
            }
            let (reach, step) = (extent(values), f64::EPSILON * from.abs().max(to.abs()));
            let rounding = (4.0 * reach * (step / (to - from))).min(ROUNDING_LIMIT * self.size)
                + 8.0 * f64::EPSILON * self.origin().abs().max_element();
            let can_split = to - from > (32.0 * step).max(finest);
            let fitted = self.fit([from, to], &values, goal + rounding).filter(|_| {
                let travel = self.formula.speed_limit([from, to]) * (to - from);
                !can_split || travel <= SPEED_RATIO * reach + goal || suspects.next().is_none()
            });
            let (segment, error) = match fitted {
                Some(fitted) => fitted,
                None if can_split => {
                    pending.extend([[from.midpoint(to), to], [from, from.midpoint(to)]]);
                    continue;
                }
                None if reach > JUMP * self.size => return Err(self.break_near(from)),
                None => (Bezier::line(values[0], values[2 * DEGREE]), reach),
            };
            worst = worst.max(error);
            segments.push(segment);
            if segments.len() > MOST_SEGMENTS {
                return Ok(None);
            }
        }
        // The factor allows for the error between the checked points, and in the other coordinates.
        Ok(Some((segments, 3.0 * worst)))
    }

    /// The polynomial through the even values and its error, if that is within the goal.
    fn fit(&self, [from, to]: [f64; 2], values: &[DVec3], goal: f64) -> Option<(Bezier, f64)> {
        let nodes: [f64; DEGREE + 1] = from_fn(|i| self.nodes[2 * i]);
        let mut differences: [DVec3; DEGREE + 1] = from_fn(|i| values[2 * i]);
        for order in 1..=DEGREE {
            for i in (order..=DEGREE).rev() {
                differences[i] =
                    (differences[i] - differences[i - 1]) / (nodes[i] - nodes[i - order]);
            }
        }
        let newton = |share: f64| {
            let terms = differences.iter().zip(nodes);
            terms.rfold(DVec3::ZERO, |sum, (difference, node)| sum * (share - node) + *difference)
        };
        let between = self.nodes.into_iter().zip(values.iter().copied()).skip(1).step_by(2);
        let first = self.samples.partition_point(|&(t, _)| t < from);
        let sampled = self.samples[first..].iter().take_while(|&&(t, _)| t <= to);
        let sampled = sampled.map(|&(t, point)| ((t - from) / (to - from), point - self.origin()));
        let mut errors = between
            .chain(sampled)
            .map(|(share, point)| (newton(share) - point).abs().max_element());
        let error =
            errors.try_fold(0.0, |worst, error| (error <= goal).then(|| error.max(worst)))?;
        let mut points = bernstein_form(&differences, &nodes);
        [points[0], points[DEGREE]] = [values[0], values[2 * DEGREE]];
        Some((Bezier::polynomial(&points), error))
    }
}

/// The control points of a polynomial in Newton's form, by Horner's rule on Bernstein polynomials.
fn bernstein_form(differences: &[DVec3], nodes: &[f64]) -> [DVec3; DEGREE + 1] {
    let mut points = [differences[DEGREE]; DEGREE + 1];
    for degree in 1..=DEGREE {
        let (difference, node) = (differences[DEGREE - degree], nodes[DEGREE - degree]);
        for i in (0..=degree).rev() {
            let share = i as f64 / degree as f64;
            let product = points[i.saturating_sub(1)] * share * (1.0 - node)
                - points[i] * (1.0 - share) * node;
            points[i] = product + difference;
        }
    }
    points
}
