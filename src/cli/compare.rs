//! `curvesym compare`: two curves against each other, or many sorted into classes.

use super::batch::{Batch, Take, Tally};
use super::display::{DisplayOptions, TextOrJson};
use super::geometry::GeometryFlag;
use super::{CurveError, Curves, Failure, console};
use crate::answer::{Answer, Classifier, Comparison};
use crate::library::Entry;
use crate::report::{Classes, ComparisonWords, TextPage, count, json, text};

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Text to read, or JSON with one line a pair
    #[arg(short, long, value_enum, default_value_t, ignore_case = true)]
    format: TextOrJson,

    #[command(flatten)]
    geometry: GeometryFlag,

    /// Give the matrices of every map, even where there are many
    #[arg(long)]
    all: bool,

    #[command(flatten)]
    display: DisplayOptions,

    #[command(flatten)]
    batch: Batch,

    #[command(flatten)]
    curves: Curves,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    let entries = arguments.curves.load()?;
    let page = arguments.display.page();
    let tally = match entries.len() {
        2 => arguments.compare_two(&entries, page)?,
        3.. => arguments.classify(&entries, page)?,
        few => {
            return Err(Failure::Usage(format!(
                "compare needs two curves or more, but got {}\nhelp: repeat -e or --curve, or give a library",
                count(few, "curve")
            )));
        }
    };
    tally.finish()
}

impl Arguments {
    fn compare_two(&self, entries: &[Entry], page: TextPage) -> Result<Tally, Failure> {
        let mut first = None;
        self.for_each_answer(entries, &mut |_, second, console| {
            let Some(first) = &first else {
                first = Some(second);
                return Ok(());
            };
            let report = self.batch.guard(|| {
                let comparison = Comparison::of(first, &second)?;
                Ok(match self.format {
                    TextOrJson::Text => text::comparison(&comparison, page, self.all),
                    TextOrJson::Json => json::comparison(&comparison),
                })
            });
            Ok(console.print(report.flatten()?.as_bytes())?)
        })
    }

    fn classify(&self, entries: &[Entry], page: TextPage) -> Result<Tally, Failure> {
        let (mut classifier, mut classes) = (Classifier::default(), Classes::default());
        let tally = self.for_each_answer(entries, &mut |entry, answer, console| {
            let added = self.batch.guard(|| classifier.add(&answer))?;
            let Some((first, comparison)) = added.map_err(CurveError::Input)? else {
                classes.add_first(entry.name());
                return Ok(());
            };
            if self.format == TextOrJson::Json {
                console.print(self.batch.guard(|| json::comparison(&comparison))?.as_bytes())?;
                return Ok(console.flush()?);
            }
            let summary =
                self.batch.guard(|| ComparisonWords::new(&comparison, page.style).summary());
            let relation = summary.as_deref().unwrap_or("the same shape");
            classes.add_copy(entry.name(), first, relation.to_owned());
            Ok(summary.map(drop)?)
        })?;
        if self.format == TextOrJson::Text {
            console::print(classes.to_text(page).as_bytes())?;
        }
        Ok(tally)
    }

    /// Analyses the curves, and hands those with an answer to `take` in order.
    fn for_each_answer<'a>(
        &self,
        entries: &'a [Entry],
        take: &mut Take<'_, 'a, Answer>,
    ) -> Result<Tally, Failure> {
        let (options, keep) = (self.geometry.options(None), |answer: &Answer| Ok(answer.clone()));
        self.batch.run(entries, options, &keep, |_| 0, &mut |entry, answer, console| {
            take(entry, answer?, console)
        })
    }
}
