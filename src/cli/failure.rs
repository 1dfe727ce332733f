//! What can go wrong with one curve or a whole command, and the exit code that says so.

use std::io;
use std::process::ExitCode;
use std::time::Duration;

use super::console;
use crate::algebra::Undecided;
use crate::diagnostic::Diagnostic;
use crate::files::WriteError;
use crate::library::Entry;
use crate::plot::PlotError;
use crate::report::{byte_size, printable};
use crate::symm::UnusableAbscissa;

/// Why a curve got no answer.
#[derive(Debug, thiserror::Error)]
pub(super) enum CurveError {
    #[error(transparent)]
    Input(#[from] Diagnostic),
    #[error(transparent)]
    Abscissa(#[from] UnusableAbscissa),
    #[error(transparent)]
    Plot(#[from] PlotError),
    #[error(transparent)]
    Undecided(Undecided),
    #[error("no answer within the time limit of {} s; raise --timeout", .0.as_secs_f64())]
    TimedOut(Duration),
    #[error("a fault in curvesym, not in the curve: {}", printable(.0))]
    Panicked(String),
    #[error(
        "the steps would take about {}, past the limit of {}; leave out --steps",
        byte_size(*bytes as usize),
        byte_size(*limit as usize)
    )]
    StepsTooLong { bytes: u64, limit: u64 },
}

impl CurveError {
    /// The error for a terminal, with the curve's name.
    pub(super) fn render(&self, entry: &Entry) -> String {
        match self {
            // A typed curve is named by its formula, which the excerpt shows.
            Self::Input(fault)
                if entry.place().is_none()
                    && entry.values().is_empty()
                    && fault.span().is_some() =>
            {
                fault.render()
            }
            Self::Input(fault) => fault.clone().about(entry.name()).render(),
            _ => format!("error: {}: {self}", printable(entry.name())),
        }
    }
}

/// Why a command does not end with the exit code 0.
#[derive(Debug, thiserror::Error)]
pub(super) enum Failure {
    /// A batch reports this under the curve's name, and goes on with the next curve.
    #[error("error: {0}")]
    Curve(#[from] CurveError),
    #[error("some input got no answer or an unexpected one, and the user has been told")]
    Reported,
    #[error("error: {0}")]
    Usage(String),
    #[error("{}", .0.render())]
    Input(#[from] Diagnostic),
    #[error("error: {0}")]
    File(#[from] WriteError),
    #[error("error: cannot write the output: {0}")]
    Output(#[from] io::Error),
}

impl Failure {
    /// Tells the user, if that is still to be done.
    pub(super) fn exit_code(self) -> ExitCode {
        match self {
            Self::Reported => ExitCode::from(1),
            // The reader has all that it wants, as with `| head`.
            Self::Output(error) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
            _ => {
                console::complain(&self.to_string());
                ExitCode::from(if matches!(self, Self::Curve(_)) { 1 } else { 2 })
            }
        }
    }
}
