//! Tests of the reader as a whole.

mod appending;
mod choosing;
mod files;
mod formulas;
mod properties;
mod yaml;

use super::{Entry, Loaded, file};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::text::Origin;
use crate::formula::AnyCurve;
use crate::formula::tests::{outcome, seeded};

const SPELLINGS: &str = include_str!("../../../tests/fixtures/input/spellings.yaml");
const REFUSALS: &str = include_str!("../../../tests/fixtures/input/refusals.yaml");

fn load(bytes: &[u8]) -> Result<Loaded, Diagnostic> {
    file::read(Origin::named("lib.yaml"), bytes.to_vec(), file::Tables::ControlPoints)
}

fn entries(bytes: impl AsRef<[u8]>) -> Result<Vec<Entry>, Diagnostic> {
    load(bytes.as_ref()).map(|loaded| loaded.entries)
}

/// The exact curve and its range as text, or else the error.
fn formulas_of(entry: &Entry) -> String {
    outcome(entry.read_any().map(|curve| match curve {
        AnyCurve::Exact(reading) => reading,
        AnyCurve::Inexact(path) => panic!("{} is not exact", path.description()),
    }))
}
