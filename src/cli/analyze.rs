//! `curvesym analyze`: the symmetries of each curve.

use super::batch::Batch;
use super::console::Console;
use super::display::DisplayOptions;
use super::geometry::GeometryFlag;
use super::{CurveError, Curves, Failure, console};
use crate::algebra::Cancel;
use crate::answer::Answer;
use crate::library::Entry;
use crate::report::{Refusal, Report, Style, TextPage, csv, json, latex, text};
use crate::symm::{Progress, Step, Steps};

/// Writing the steps takes about three times their length in memory.
const MOST_STEP_BYTES: u64 = 300_000_000;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Text to read, JSON with one line a curve, CSV with one row a curve, or a LaTeX document
    #[arg(short, long, value_enum, default_value_t, ignore_case = true)]
    format: ReportFormat,

    #[command(flatten)]
    geometry: GeometryFlag,

    /// Give the matrices of every symmetry, not only of a large group's generators
    #[arg(long)]
    all: bool,

    /// Also give every step of the algorithm or of the measurement (not in CSV)
    #[arg(long)]
    steps: bool,

    /// Cut G(t, s) = 0 along the line t = N [default: the first usable integer from 2]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    t0: Option<i64>,

    #[command(flatten)]
    display: DisplayOptions,

    #[command(flatten)]
    batch: Batch,

    #[command(flatten)]
    curves: Curves,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
enum ReportFormat {
    #[default]
    Text,
    Json,
    Csv,
    Latex,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    let entries = arguments.curves.load()?;
    let (format, page) = (arguments.format, arguments.display.page());
    if arguments.steps && format == ReportFormat::Csv {
        console::complain("warning: CSV has no place for the steps; use --format json");
    }
    let [opening, between, closing] = match format {
        ReportFormat::Text => ["", "\n", ""],
        ReportFormat::Json => ["", "", ""],
        ReportFormat::Csv => [csv::HEADER, "", ""],
        ReportFormat::Latex => [latex::OPENING, "", latex::CLOSING],
    };
    console::print(opening.as_bytes())?;
    let mut separator = "";
    let mut print = |entry: &Entry, report: Result<Vec<u8>, CurveError>, console: &mut Console| {
        console.print(std::mem::replace(&mut separator, between).as_bytes())?;
        let error = match report {
            Ok(bytes) => return Ok(console.print(&bytes)?),
            Err(error) => error,
        };
        // A terminal shows the error once: as the curve's record, or in text as the diagnostic.
        let is_one_screen = console::is_one_screen();
        if is_one_screen && format == ReportFormat::Text {
            return Err(error.into());
        }
        console.print(&format.refusal(entry, &error, page))?;
        Err(if is_one_screen { Failure::Reported } else { error.into() })
    };
    let options = arguments.geometry.options(arguments.t0);
    let report = |answer: &Answer| arguments.report(answer, page);
    let tally = arguments.batch.run(&entries, options, &report, Vec::len, &mut print)?;
    console::print(closing.as_bytes())?;
    tally.finish()
}

impl Arguments {
    fn report(&self, answer: &Answer, page: TextPage) -> Result<Vec<u8>, CurveError> {
        let shows_steps = self.steps && self.format != ReportFormat::Csv;
        let steps = shows_steps.then(|| trace(answer)).transpose()?;
        let report = Report { answer, steps: steps.as_ref(), shows_all: self.all };
        Ok(match self.format {
            ReportFormat::Csv => csv::report(answer),
            ReportFormat::Text => text::report(&report, page).into(),
            ReportFormat::Json => json::report(&report).into(),
            ReportFormat::Latex => latex::report(&report, self.display.digits(Style::LATEX)).into(),
        })
    }
}

impl ReportFormat {
    fn refusal(self, entry: &Entry, error: &CurveError, page: TextPage) -> Vec<u8> {
        let is_timeout = matches!(error, CurveError::TimedOut(_));
        let refusal = &Refusal { name: entry.name(), is_timeout, message: error.to_string() };
        match self {
            Self::Text => text::refusal(refusal, page).into_bytes(),
            Self::Json => json::refusal(refusal).into_bytes(),
            Self::Csv => csv::refusal(refusal),
            Self::Latex => latex::refusal(refusal).into_bytes(),
        }
    }
}

/// The steps, unless κ² shows that they would be too long to write.
fn trace(answer: &Answer) -> Result<Steps, CurveError> {
    let (too_long, mut bytes) = (Cancel::new(), 0);
    let mut observer = |progress: Progress<'_>| {
        // Only a plane curve has G = K, which holds κ² twice, for each of the two signs.
        if let Progress::Finished(Step::Invariants, steps) = progress
            && answer.is_planar()
        {
            bytes = 4 * steps.curvature_bytes().unwrap_or(0);
            if bytes > MOST_STEP_BYTES {
                too_long.cancel();
            }
        }
    };
    match too_long.run(|| answer.trace(&mut observer)) {
        Ok(steps) => Ok(steps?),
        Err(_) => Err(CurveError::StepsTooLong { bytes, limit: MOST_STEP_BYTES }),
    }
}
