//! `curvesym analyze`: the symmetries of each curve.

use super::batch::Batch;
use super::look::Look;
use super::trouble::{Tally, Trouble, contradiction};
use super::{Curves, Failure, Outcome, console};
use crate::library::Entry;
use crate::report::{Answer, Input, Page, Refusal, Style, csv, json, latex};
use crate::symm::{self, Analysis};

#[derive(Debug, clap::Args)]
pub(super) struct Arguments {
    /// Text to read, JSON with one line a curve, CSV with one row a curve, or a LaTeX document
    #[arg(short, long, value_enum, default_value_t, ignore_case = true)]
    format: Format,

    /// Also give every intermediate value of the algorithm (not in CSV)
    #[arg(long)]
    steps: bool,

    /// Cut G(t, s) = 0 along the line t = N [default: the first usable integer from 2]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    t0: Option<i64>,

    #[command(flatten)]
    look: Look,

    #[command(flatten)]
    batch: Batch,

    #[command(flatten)]
    curves: Curves,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    #[default]
    Text,
    Json,
    Csv,
    Latex,
}

/// The report on a curve that got an answer.
struct Report {
    bytes: Vec<u8>,
    contradiction: Option<String>,
}

pub(super) fn run(arguments: &Arguments) -> Result<Outcome, Failure> {
    let entries = arguments.curves.load()?;
    let (format, page) = (arguments.format, arguments.look.page());
    if arguments.steps && format == Format::Csv {
        console::complain("warning: CSV has no place for the steps; use --format json");
    }
    let [opening, between, closing] = match format {
        Format::Text => ["", "\n", ""],
        Format::Json => ["", "", ""],
        Format::Csv => [csv::HEADER, "", ""],
        Format::Latex => [latex::OPENING, "", latex::CLOSING],
    };
    console::print(opening.as_bytes())?;
    let (mut tally, mut separator) = (Tally::default(), "");
    arguments.batch.run_bounded(
        &entries,
        |_, entry| arguments.report(entry, page),
        |report| report.as_ref().map_or(0, |report| report.bytes.len()),
        |entry, result, console| {
            console.print(std::mem::replace(&mut separator, between).as_bytes())?;
            match result.unwrap_or_else(|stopped| Err(stopped.into())) {
                Ok(Report { bytes, contradiction }) => {
                    console.print(&bytes)?;
                    if let Some(message) = contradiction {
                        tally.contradicted(entry, &message, console);
                    }
                }
                Err(trouble) => {
                    console.print(&format.refusal(&trouble.refusal(entry), page))?;
                    tally.unanswered(entry, &trouble, console);
                }
            }
            Ok(())
        },
    )?;
    console::print(closing.as_bytes())?;
    Ok(tally.finish(entries.len()))
}

impl Arguments {
    fn report(&self, entry: &Entry, page: Page) -> Result<Report, Trouble> {
        let analysis = symm::analyze(&entry.read()?.curve, self.t0);
        let in_full =
            |write: &dyn Fn(&Answer<'_>) -> String| self.write_in_full(entry, &analysis, write);
        let bytes = match self.format {
            Format::Csv => csv::answer(entry.name(), &analysis),
            Format::Text => in_full(&|answer| answer.to_text(page))?,
            Format::Json => in_full(&json::answer)?,
            Format::Latex => {
                in_full(&|answer| latex::answer(answer, self.look.digits(Style::LATEX)))?
            }
        };
        Ok(Report { bytes, contradiction: contradiction(entry, &analysis) })
    }

    fn write_in_full(
        &self,
        entry: &Entry,
        analysis: &Analysis,
        write: &dyn Fn(&Answer<'_>) -> String,
    ) -> Result<Vec<u8>, Trouble> {
        let steps = self.steps.then(|| symm::trace(analysis, self.t0, &mut |_| ())).transpose()?;
        let (name, note) = (entry.name(), entry.note().map(str::trim));
        Ok(write(&Answer { name, note, input: input(entry), analysis, steps: steps.as_ref() })
            .into_bytes())
    }
}

impl Format {
    fn refusal(self, refusal: &Refusal<'_>, page: Page) -> Vec<u8> {
        match self {
            Self::Text => refusal.to_text(page).into_bytes(),
            Self::Json => json::refusal(refusal).into_bytes(),
            Self::Csv => csv::refusal(refusal),
            Self::Latex => latex::refusal(refusal).into_bytes(),
        }
    }
}

fn input(entry: &Entry) -> Input {
    let Some(understood) = entry.understood() else { return Input::default() };
    let coordinates = ["x", "y", "z"].map(String::from).into_iter().zip(understood.coordinates);
    let equations = understood.definitions.into_iter().chain(coordinates).collect();
    Input { equations, parameter: understood.parameter }
}
