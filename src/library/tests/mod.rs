//! Tests of the reader as a whole.

mod appending;
mod choosing;
mod files;
mod formulas;
mod properties;
mod yaml;

use super::{Entry, file};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::text::Origin;
use crate::formula::AnyCurve;
use crate::formula::tests::outcome;
pub(crate) use crate::formula::tests::seeded;

const SPELLINGS: &str = include_str!("../../../tests/fixtures/input/spellings.yaml");
const REFUSALS: &str = include_str!("../../../tests/fixtures/input/refusals.yaml");

fn entries(bytes: impl AsRef<[u8]>) -> Result<Vec<Entry>, Diagnostic> {
    file::read(Origin::named("lib.yaml"), bytes.as_ref().to_vec(), false)
        .map(|loaded| loaded.entries)
}

/// The exact curve and its range as text, or else the error.
fn formulas_of(entry: &Entry) -> String {
    outcome(entry.read_any().map(|curve| match curve {
        AnyCurve::Exact(reading) => reading,
        AnyCurve::Inexact(path) => panic!("{} is not exact", path.description()),
    }))
}
