//! The command line: one file a subcommand, and what they share.

mod analyze;
mod batch;
mod compare;
mod completions;
mod console;
mod curves;
mod display;
mod factors;
mod failure;
mod geometry;
mod help;
mod list;
mod ordered;
mod plot;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::report::Style;
use crate::tui;
use curves::Curves;
use failure::{CurveError, Failure};

/// Exact, proved symmetries of rational space curves.
///
/// Without a command, curvesym opens the explorer: browse curves, watch each step of the
/// algorithm, and see the symmetries drawn. Splines, drawings and tables of points have no exact
/// form, so their symmetries are measured within a tolerance.
#[derive(Parser)]
#[command(name = "curvesym", version, args_conflicts_with_subcommands = true, max_term_width = 100)]
#[command(after_help = help::MAIN, after_long_help = help::main_in_full())]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,

    /// Draw the explorer in plain ASCII
    #[arg(long)]
    ascii: bool,

    /// Leave the mouse to the terminal, for selecting text
    #[arg(long)]
    no_mouse: bool,

    #[command(flatten)]
    geometry: geometry::GeometryFlag,

    #[command(flatten)]
    curves: Curves,
}

#[derive(Subcommand)]
enum Command {
    /// Find the symmetries of curves
    #[command(alias = "analyse", after_help = help::ANALYZE)]
    Analyze(analyze::Arguments),
    /// Draw curves with their symmetries, as PNG, SVG or text
    #[command(after_help = help::PLOT)]
    Plot(plot::Arguments),
    /// Tell whether curves are congruent, similar or equivalent, with every map between them
    #[command(after_help = help::COMPARE)]
    Compare(compare::Arguments),
    /// Find the Möbius-like factors of a polynomial G(t, s)
    #[command(after_help = help::FACTORS)]
    Factors(factors::Arguments),
    /// List the curves of libraries, or your own and the built-in ones
    #[command(after_help = help::LIST)]
    List(list::Arguments),
    /// Print a script that completes commands and options in a shell
    #[command(after_help = help::COMPLETIONS)]
    Completions(completions::Arguments),
}

/// Runs the `curvesym` program on the arguments of this process.
#[doc(hidden)]
pub fn run_command_line() -> ExitCode {
    let cli = Cli::parse();
    let outcome = match &cli.command {
        Some(Command::Analyze(arguments)) => analyze::run(arguments),
        Some(Command::Plot(arguments)) => plot::run(arguments),
        Some(Command::Compare(arguments)) => compare::run(arguments),
        Some(Command::Factors(arguments)) => factors::run(arguments),
        Some(Command::List(arguments)) => list::run(arguments),
        Some(Command::Completions(arguments)) => completions::run(arguments),
        None => explore(&cli),
    };
    outcome.map_or_else(Failure::exit_code, |()| ExitCode::SUCCESS)
}

fn explore(cli: &Cli) -> Result<(), Failure> {
    help::check_for_misspelt_command(&cli.curves.0.sources)?;
    let ascii = console::style(cli.ascii) == Style::ASCII;
    let settings = tui::Settings { ascii, mouse: !cli.no_mouse, geometry: cli.geometry.geometry };
    match tui::explore(cli.curves.0.clone(), settings) {
        Ok(()) => Ok(()),
        Err(tui::ExplorerError::Library(diagnostic)) => Err(diagnostic.into()),
        Err(error) => Err(Failure::Usage(error.to_string())),
    }
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    #[test]
    fn the_arguments_are_consistent() {
        super::Cli::command().debug_assert();
    }
}
