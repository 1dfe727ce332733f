//! B-splines and NURBS: what makes one valid, and its Bézier segments.

use glam::{DVec3, DVec4};

use super::checks::{MOST_POINTS, Part, PathError, approximately, check_finite, check_points};
use super::{Bezier, Chain, Path, extent};
use crate::algebra::checkpoint;

const HIGHEST_DEGREE: usize = 64;

/// A denominator whose sign is in doubt after this many halvings of a span has a root there, or
/// comes within rounding of one.
const POLE_DEPTH: usize = 22;

/// A jump at a repeated knot is a break if it is more than this share of the spline's size.
const BREAK: f64 = 1e-9;

/// A B-spline, or with weights a NURBS curve, as it was given.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Spline {
    pub(crate) degree: usize,
    pub(crate) points: Vec<DVec3>,
    pub(crate) weights: Option<Vec<f64>>,
    /// Without knots an open spline is clamped and uniform.
    pub(crate) knots: Option<Vec<f64>>,
    /// Periodic and uniform.
    pub(crate) closed: bool,
}

impl Path {
    pub(crate) fn spline(spline: &Spline) -> Result<Self, PathError> {
        spline.chain()?.into_path(spline.description())
    }
}

impl Spline {
    fn description(&self) -> String {
        let closed = if self.closed { "closed " } else { "" };
        let kind = if self.weights.is_some() { "NURBS curve" } else { "B-spline" };
        let (degree, count) = (self.degree, self.points.len());
        format!("the {closed}{kind} of degree {degree} on {count} control points")
    }

    /// The Bézier segments, all with positive weights.
    pub(crate) fn chain(&self) -> Result<Chain, PathError> {
        self.check_counts()?;
        let (controls, knots, degree) = (self.controls()?, self.knots()?, self.degree);
        let widest_gap = BREAK * extent(self.points.iter().copied());
        let mut chain = Chain::default();
        for (controls, knots) in controls.windows(degree + 1).zip(knots[1..].windows(2 * degree)) {
            checkpoint();
            let span = [knots[degree - 1], knots[degree]];
            if span[0] == span[1] {
                continue;
            }
            let joint = chain.0.len();
            push_without_poles(&mut chain.0, span_as_bezier(controls, knots), span, 0)?;
            if joint > 0 && knots[0] == span[0] {
                let (end, start) = (chain.0[joint - 1].end(), chain.0[joint].start());
                let rounding = 8.0 * f64::EPSILON * end.abs().max_element();
                if !end.abs_diff_eq(start, widest_gap + rounding) {
                    let message = format!("the spline breaks apart at the knot {}", span[0]);
                    let help = format!("repeat an inner knot at most {degree} times");
                    return Err(Part::Knots.error(message, help));
                }
            }
        }
        Ok(chain)
    }

    fn check_counts(&self) -> Result<(), PathError> {
        let (degree, count) = (self.degree, self.points.len());
        if !(1..=HIGHEST_DEGREE).contains(&degree) {
            let message = format!("a spline's degree must be from 1 to 64, not {degree}");
            return Err(Part::Degree.error(message, "a cubic spline has degree 3"));
        }
        check_points(&self.points, "control point")?;
        let least = if self.closed { 3 } else { degree + 1 };
        if count < least {
            let spline = match self.closed {
                true => "a closed spline".to_owned(),
                false => format!("a spline of degree {degree}"),
            };
            let message = format!("{spline} needs at least {least} control points, not {count}");
            let help = if self.closed { "add points" } else { "add points, or lower the degree" };
            return Err(Part::Points.error(message, help));
        }
        if count * degree > 4 * MOST_POINTS {
            let message = "the degree times the control points goes past the limit of 4,000,000";
            return Err(Part::Points.error(message, "use fewer points, or a lower degree"));
        }
        Ok(())
    }

    /// The weighted control points. A closed spline repeats its first ones.
    fn controls(&self) -> Result<Vec<DVec4>, PathError> {
        let count = self.points.len();
        let weights = self.weights.clone().unwrap_or_else(|| vec![1.0; count]);
        if weights.len() != count {
            let message = format!("there are {} weights for {count} control points", weights.len());
            return Err(Part::Weights.error(message, "give one weight for each point"));
        }
        check_finite(weights.iter().map(|weight| weight.is_finite()), "weight", Part::Weights)?;
        let largest = weights.iter().fold(f64::MIN_POSITIVE, |most, w| most.max(w.abs()));
        let controls = self.points.iter().zip(weights).map(|(p, w)| p.extend(1.0) * (w / largest));
        Ok(controls.cycle().take(if self.closed { count + self.degree } else { count }).collect())
    }

    fn knots(&self) -> Result<Vec<f64>, PathError> {
        let (degree, count) = (self.degree, self.points.len());
        let wanted = count + degree + 1;
        let knots = match (&self.knots, self.closed) {
            (None, true) => return Ok((0..wanted + degree).map(|i| i as f64).collect()),
            (None, false) => {
                return Ok((0..wanted).map(|i| (i.clamp(degree, count) - degree) as f64).collect());
            }
            (Some(_), true) => {
                let message = "a closed spline is periodic and uniform, so it takes no knots";
                return Err(Part::Knots.error(message, "leave out either `closed` or the knots"));
            }
            (Some(knots), false) => knots,
        };
        if knots.len() != wanted {
            let message = format!(
                "a spline of degree {degree} on {count} control points needs {wanted} knots, not {}",
                knots.len()
            );
            let help = match knots.len() + 2 == wanted {
                true => {
                    "Rhino and Maya leave out the first and the last knot: repeat each once more"
                }
                false => "the knots number the points plus the degree plus 1, with every repeat",
            };
            return Err(Part::Knots.error(message, help));
        }
        let are_finite = knots.iter().map(|knot| (knot - knots[0]).is_finite());
        check_finite(are_finite, "knot", Part::Knots)?;
        if let Some(i) = (1..wanted).find(|&i| knots[i] < knots[i - 1]) {
            let (before, after) = (knots[i - 1], knots[i]);
            let message = format!("the knots decrease from {before} to {after} at knot {}", i + 1);
            return Err(Part::Knots.error(message, "each knot must be at least the one before"));
        }
        if knots[degree] == knots[count] {
            let help = format!("knot {} must be greater than knot {}", count + 1, degree + 1);
            return Err(Part::Knots.error("the knots leave the spline an empty range", help));
        }
        Ok(knots.clone())
    }
}

/// The span between the two middle knots, by inserting each of them up to the degree.
fn span_as_bezier(controls: &[DVec4], knots: &[f64]) -> Bezier {
    let (mut controls, degree) = (controls.to_vec(), controls.len() - 1);
    let (from, to) = (knots[degree - 1], knots[degree]);
    let between = |a: DVec4, b: DVec4, share: f64| a * (1.0 - share) + b * share;
    for round in 1..degree {
        for j in 0..degree - round {
            let (low, high) = (knots[j + round - 1], knots[j + degree]);
            controls[j] = between(controls[j], controls[j + 1], (from - low) / (high - low));
        }
    }
    for round in 1..degree {
        for j in (round + 1..=degree).rev() {
            let share = (to - from) / (knots[degree + j - round] - from);
            controls[j] = between(controls[j - 1], controls[j], share);
        }
    }
    Bezier::new(controls)
}

/// Halves a segment until the weights of each part have one sign, which shows that it has no pole.
fn push_without_poles(
    segments: &mut Vec<Bezier>,
    segment: Bezier,
    [from, to]: [f64; 2],
    depth: usize,
) -> Result<(), PathError> {
    let controls = segment.controls();
    let sign = controls[0].w.signum();
    if controls.iter().all(|control| control.w * sign > 0.0) {
        segments.push(Bezier::new(controls.iter().map(|control| *control * sign).collect()));
        return Ok(());
    }
    let middle = from.midpoint(to);
    if depth == POLE_DEPTH {
        let place = approximately(if controls[0].w == 0.0 { from } else { middle });
        let message = format!("the spline has a pole near the parameter {place}");
        return Err(Part::Weights.error(message, "its weights sum to 0 there; make them positive"));
    }
    let [first, second] = segment.halves();
    push_without_poles(segments, first, [from, middle], depth + 1)?;
    push_without_poles(segments, second, [middle, to], depth + 1)
}
