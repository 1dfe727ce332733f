//! The entry points for other programs.

mod comparison;
mod curve;
mod steps;

use std::ops::ControlFlow;

use crate::algebra::Cancelled;
use crate::curve::Curve;
use crate::symm::{self, Analysis};
pub use comparison::{Comparison, Relation, Similarity, compare};
pub use curve::{CoefficientError, ParseError};
pub use steps::{Candidate, Event, Steps, steps, steps_with};

/// Finds and proves the symmetries of a curve.
///
/// To stop it from another thread or after a time, call it inside
/// [`Cancel::run`](crate::Cancel::run). With irrational coefficients it may, rarely, meet a
/// question that it cannot settle; inside [`decided`](crate::decided) that is an error, and else it
/// unwinds.
pub fn analyze(curve: &Curve) -> Analysis {
    symm::analyze(curve, None)
}

/// Like [`analyze`], but also runs each step of Symm± and tells the `observer`. To keep the values
/// of the steps, call [`steps_with`] instead.
///
/// # Errors
///
/// [`Cancelled`] if the observer breaks off.
pub fn analyze_with(
    curve: &Curve,
    observer: impl FnMut(Event) -> ControlFlow<()>,
) -> Result<Analysis, Cancelled> {
    let analysis = analyze(curve);
    steps_with(&analysis, observer).map(|_| analysis)
}
