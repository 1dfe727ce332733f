//! The entry points for other programs.

use std::ops::ControlFlow;
use std::str::FromStr;

use crate::algebra::{Cancel, Cancelled};
use crate::curve::Curve;
use crate::library::{self, Diagnostic};
use crate::symm::{self, Analysis, Progress, Step};

/// Why a text is not a curve. It displays as one line with the cause and what to do.
#[derive(Clone, Debug, thiserror::Error)]
#[error(transparent)]
pub struct ParseError(Diagnostic);

impl ParseError {
    /// The bytes of the text that are at fault, if the fault has a place.
    pub fn span(&self) -> Option<std::ops::Range<usize>> {
        self.0.span()
    }
}

impl FromStr for Curve {
    type Err = ParseError;

    /// Reads two or three coordinates in any form that `curvesym -e` takes.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        library::read_curve(text).map(|reading| reading.curve).map_err(ParseError)
    }
}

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
