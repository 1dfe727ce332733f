//! `curvesym factors`: the Möbius-like factors of one polynomial.

use std::time::Duration;

use super::batch::{guard, parse_seconds};
use super::display::{DisplayOptions, TextOrJson};
use super::plot::FactorFigure;
use super::{Failure, console};
use crate::formula::read_bivariate;
use crate::library;
use crate::report::{factors_text, json};
use crate::symm::mobius_factors;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// A squarefree polynomial in t and s, with rational coefficients, or - for standard input
    #[arg(value_name = "G(t,s)", allow_hyphen_values = true, value_hint = clap::ValueHint::Other)]
    polynomial: String,

    /// Text to read, or one line of JSON
    #[arg(short, long, value_enum, default_value_t, ignore_case = true)]
    format: TextOrJson,

    /// Cut G(t, s) = 0 along the line t = N [default: the first usable integer from 2]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    t0: Option<i64>,

    /// Give up after this long
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds, allow_negative_numbers = true)]
    timeout: Option<Duration>,

    #[command(flatten)]
    display: DisplayOptions,

    #[command(flatten)]
    figure: FactorFigure,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    let text = match arguments.polynomial.as_str() {
        "-" => library::stdin_text()?,
        typed => typed.to_owned(),
    };
    guard(arguments.timeout, || answer(arguments, &text))?
}

fn refuse(message: String) -> Failure {
    console::complain(&message);
    Failure::Reported
}

fn answer(arguments: &Arguments, text: &str) -> Result<(), Failure> {
    let polynomial = read_bivariate(text).map_err(|fault| refuse(fault.render()))?;
    let found = mobius_factors(&polynomial, arguments.t0)
        .map_err(|error| refuse(format!("error: {error}")))?;
    arguments.figure.write(&polynomial, &found)?;
    let report = match arguments.format {
        TextOrJson::Text => factors_text(arguments.display.page(), &polynomial, &found),
        TextOrJson::Json => json::factors(&polynomial, &found),
    };
    console::print(report.as_bytes())?;
    Ok(())
}
