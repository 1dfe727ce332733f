//! The entry points for other programs.

mod comparison;
mod curve;

use std::ops::ControlFlow;

use crate::algebra::{Cancel, Cancelled, Number, Root};
use crate::curve::Curve;
use crate::symm::{self, Analysis, Progress, Step};
pub use comparison::{Comparison, Relation, Similarity, compare};
pub use curve::{CoefficientError, ParseError};

/// What [`analyze_with`] tells its observer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// The step is about to run.
    Started(Step),
    /// The step has run.
    Finished(Step),
}

/// Finds and proves the symmetries of a curve.
///
/// To stop it from another thread or after a time, call it inside [`Cancel::run`].
pub fn analyze(curve: &Curve) -> Analysis {
    symm::analyze(curve, None)
}

/// Like [`analyze`], but also runs each step of Symm± and tells the `observer`. The steps cost far
/// more than the answer. A point, a line or a circle has none.
///
/// # Errors
///
/// [`Cancelled`] if the observer breaks off.
pub fn analyze_with(
    curve: &Curve,
    mut observer: impl FnMut(Event) -> ControlFlow<()>,
) -> Result<Analysis, Cancelled> {
    let cancel = Cancel::new();
    cancel.run(|| {
        let analysis = analyze(curve);
        let mut report = |progress: Progress<'_>| {
            let event = match progress {
                Progress::Started(step) => Event::Started(step),
                Progress::Finished(step, _) => Event::Finished(step),
                Progress::Advanced { .. } => return,
            };
            if observer(event).is_break() {
                cancel.cancel();
                crate::algebra::checkpoint();
            }
        };
        symm::trace(&analysis, None, &mut report).expect("no abscissa was prescribed");
        analysis
    })
}

/// The polynomial of a root ξ, and the interval in which that has no other root.
fn definition(xi: &Root) -> (String, [Number; 2]) {
    let (low, high) = xi.interval();
    (xi.polynomial().to_string(), [low, high].map(|end| end.clone().into()))
}
