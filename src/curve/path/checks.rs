//! Why some input is no path, and the checks that every kind of input shares.

use glam::DVec3;

/// The most points of a table, and the most control points of a spline.
pub(crate) const MOST_POINTS: usize = 1_000_000;

/// Why some input is no path.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub(crate) struct PathError {
    pub(crate) message: String,
    pub(crate) help: String,
    pub(crate) part: Part,
}

/// The part of the input that an error is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Whole,
    Degree,
    Points,
    Weights,
    Knots,
    Range,
}

impl Part {
    pub(super) fn error(self, message: impl Into<String>, help: impl Into<String>) -> PathError {
        PathError { message: message.into(), help: help.into(), part: self }
    }
}

pub(super) fn check_points(points: &[DVec3], noun: &str) -> Result<(), PathError> {
    if points.len() > MOST_POINTS {
        let message = format!("{} {noun}s go past the limit of 1,000,000", points.len());
        return Err(Part::Points.error(message, "keep every second or every tenth one"));
    }
    check_finite(points.iter().map(|point| point.is_finite()), noun, Part::Points)
}

pub(super) fn check_finite(
    mut are_finite: impl Iterator<Item = bool>,
    noun: &str,
    part: Part,
) -> Result<(), PathError> {
    are_finite.position(|is_finite| !is_finite).map_or(Ok(()), |index| {
        let help = "every number must be finite, and below 1e300 in size";
        Err(part.error(format!("{noun} {} is not finite", index + 1), help))
    })
}

/// The ends of a range in increasing order.
pub(super) fn ordered([from, to]: [f64; 2]) -> Result<[f64; 2], PathError> {
    if !(to - from).is_finite() {
        return Err(Part::Range.error("the range is not bounded", "give it two finite ends"));
    }
    if from == to {
        return Err(Part::Range.error("the range is empty", "give it two different ends"));
    }
    Ok([from.min(to), from.max(to)])
}

/// A value of the parameter in a message, to six digits.
pub(super) fn approximately(value: f64) -> f64 {
    format!("{value:.5e}").parse::<f64>().unwrap_or(value) + 0.0
}
