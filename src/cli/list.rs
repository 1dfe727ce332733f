//! `curvesym list`: names, tags and notes, without evaluating any formula.

use super::display::{DisplayOptions, TextOrJson};
use super::{Curves, Failure, console};
use crate::library::Entry;
use crate::report::{Listed, json, library_text};

#[derive(Debug, clap::Args)]
pub(super) struct Arguments {
    /// Text to read, or JSON with one line a curve
    #[arg(short, long, value_enum, default_value_t, ignore_case = true)]
    format: TextOrJson,

    /// Write text in plain ASCII
    #[arg(long)]
    ascii: bool,

    #[command(flatten)]
    curves: Curves,
}

pub(super) fn run(arguments: &Arguments) -> Result<(), Failure> {
    let entries = arguments.curves.load()?;
    let output = match arguments.format {
        TextOrJson::Json => entries.iter().map(|entry| json::listed(&listed(entry))).collect(),
        TextOrJson::Text => {
            let page =
                DisplayOptions { ascii: arguments.ascii, ..DisplayOptions::default() }.page();
            let libraries = entries.chunk_by(|a, b| a.library().name() == b.library().name());
            let sections = libraries.map(|entries| {
                let curves: Vec<_> = entries.iter().map(listed).collect();
                library_text(page, entries[0].library().description(), &curves)
            });
            sections.collect::<Vec<_>>().join("\n")
        }
    };
    console::print(output.as_bytes())?;
    Ok(())
}

fn listed(entry: &Entry) -> Listed<'_> {
    let (name, library) = (entry.name(), entry.library().name());
    Listed { name, library, tags: entry.tags(), note: entry.note(), source: entry.source() }
}
