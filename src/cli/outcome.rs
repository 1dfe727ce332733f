//! How a command ends, and the exit code that says so.

use std::io;
use std::process::ExitCode;

use super::console;
use crate::library::Diagnostic;

/// A command ran to its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Outcome {
    /// Every curve got an answer.
    Answered,
    /// Some curve got none, or contradicts its `expect`.
    Incomplete,
}

/// A command could not run.
#[derive(Debug, thiserror::Error)]
pub(super) enum Failure {
    #[error("error: {0}")]
    Usage(String),
    #[error("{}", .0.render())]
    Input(#[from] Diagnostic),
    #[error("error: cannot write the output: {0}")]
    Output(#[from] io::Error),
}

pub(super) fn exit_code(ending: Result<Outcome, Failure>) -> ExitCode {
    match ending {
        Ok(Outcome::Answered) => ExitCode::SUCCESS,
        Ok(Outcome::Incomplete) => ExitCode::from(1),
        // The reader has all that it wants, as with `| head`.
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            ExitCode::SUCCESS
        }
        Err(failure) => {
            console::complain(&failure.to_string());
            ExitCode::from(2)
        }
    }
}
