//! `curvesym completions`: a completion script for a shell.

use clap::CommandFactory;
use clap_complete::Shell;

use super::{Cli, Failure, console};

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// The shell that will read the script
    #[arg(value_enum, ignore_case = true)]
    shell: Shell,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    // The generator panics on a failed write, so it gets memory, not a pipe that may close.
    let mut script = Vec::new();
    clap_complete::generate(arguments.shell, &mut Cli::command(), "curvesym", &mut script);
    console::print(&script)?;
    Ok(())
}
