//! `curvesym compare`: two curves against each other, or many sorted into classes.

use std::sync::Arc;

use super::batch::{Batch, Done, Tally, contradiction};
use super::console::Console;
use super::display::{DisplayOptions, TextOrJson};
use super::{Curves, Failure, console};
use crate::library::Entry;
use crate::report::{Classes, Page, Pairing, count, json};
use crate::symm::{self, Analysis, Classifier, Comparison};

#[derive(Debug, clap::Args)]
pub(super) struct Arguments {
    /// Text to read, or JSON with one line a pair
    #[arg(short, long, value_enum, default_value_t, ignore_case = true)]
    format: TextOrJson,

    #[command(flatten)]
    display: DisplayOptions,

    #[command(flatten)]
    batch: Batch,

    #[command(flatten)]
    curves: Curves,
}

/// A curve with its answer.
type Known<'a> = (&'a Entry, Arc<Analysis>);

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
    fn compare_two(&self, entries: &[Entry], page: Page) -> Result<Tally, Failure> {
        let mut first = None;
        self.for_each_answer(entries, |second, console| {
            let Some(first) = &first else {
                first = Some(second);
                return Ok(());
            };
            let report = self.batch.guard(|| {
                let comparison = symm::compare(&first.1, &second.1);
                let pairing = pairing([first, &second], &comparison);
                match self.format {
                    TextOrJson::Text => pairing.to_text(
                        [first.0, second.0].map(|entry| entry.understood().unwrap_or_default()),
                        page,
                    ),
                    TextOrJson::Json => json::comparison(&pairing),
                }
            });
            Ok(console.print(report?.as_bytes())?)
        })
    }

    fn classify(&self, entries: &[Entry], page: Page) -> Result<Tally, Failure> {
        let (mut classifier, mut classes) = (Classifier::default(), Classes::default());
        // By the classifier's numbers. Only the first of each class is needed again.
        let mut firsts: Vec<Option<Known<'_>>> = Vec::new();
        let tally = self.for_each_answer(entries, |curve, console| {
            let name = curve.0.name();
            let Some((number, comparison)) =
                self.batch.guard(|| classifier.add(Arc::clone(&curve.1)))?
            else {
                classes.add_first(name);
                firsts.push(Some(curve));
                return Ok(());
            };
            firsts.push(None);
            let first = firsts[number].as_ref().expect("a class is known by its first curve");
            let pairing = pairing([first, &curve], &comparison);
            if self.format == TextOrJson::Json {
                let line = self.batch.guard(|| json::comparison(&pairing))?;
                return Ok(console.print(line.as_bytes()).and_then(|()| console.flush())?);
            }
            let summary = self.batch.guard(|| pairing.summary(page));
            classes.add_copy(
                name,
                number,
                summary.as_deref().unwrap_or("the same shape").to_owned(),
            );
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
        mut take: impl FnMut(Known<'a>, &mut Console) -> Result<(), Failure>,
    ) -> Result<Tally, Failure> {
        let analyze = |entry: &Entry| {
            let result = Arc::new(symm::analyze(&entry.read()?.curve, None));
            Ok(Done { contradiction: contradiction(entry, &result), result, bytes: 0 })
        };
        self.batch.run(entries, analyze, |entry, answer, console| take((entry, answer?), console))
    }
}

fn pairing<'a>(curves: [&'a Known<'_>; 2], comparison: &'a Comparison) -> Pairing<'a> {
    let names = curves.map(|(entry, _)| entry.name());
    Pairing { names, analyses: curves.map(|(_, analysis)| &**analysis), comparison }
}
