//! `curvesym list`: names, tags and notes, without evaluating any formula.

use super::display::{DisplayOptions, TextOrJson};
use super::{Curves, Failure, console};
use crate::report::{json, library_text};

#[derive(clap::Args)]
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
        TextOrJson::Json => entries.iter().map(json::entry).collect(),
        TextOrJson::Text => {
            let page =
                DisplayOptions { ascii: arguments.ascii, ..DisplayOptions::default() }.page();
            let libraries = entries.chunk_by(|a, b| a.library().name() == b.library().name());
            Vec::from_iter(libraries.map(|entries| library_text(page, entries))).join("\n")
        }
    };
    console::print(output.as_bytes())?;
    Ok(())
}
