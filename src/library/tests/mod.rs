//! Tests of the reader as a whole.

mod appending;
mod choosing;
mod files;
mod formulas;
mod properties;
mod yaml;

use proptest::test_runner::{Config, RngSeed};

use super::{Entry, file};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::text::Origin;
use crate::formula::Reading;

const NOTATIONS: &str = include_str!("../../../tests/fixtures/input/notations.txt");
const REFUSED: &str = include_str!("../../../tests/fixtures/input/refused.txt");
const SPELLINGS: &str = include_str!("../../../tests/fixtures/input/spellings.yaml");
const REFUSALS: &str = include_str!("../../../tests/fixtures/input/refusals.yaml");

pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// The blocks of a fixture, without its heading.
fn blocks(fixture: &str) -> Vec<String> {
    fixture.replace("\r\n", "\n").trim_end().split("\n\n").skip(1).map(Into::into).collect()
}

fn entries(bytes: impl AsRef<[u8]>) -> Result<Vec<Entry>, Diagnostic> {
    file::read(Origin::named("lib.yaml"), bytes.as_ref().to_vec(), false)
        .map(|loaded| loaded.entries)
}

fn formulas_of(entry: &Entry) -> String {
    outcome(entry.read())
}

/// The curve and its range as text, to compare and to show.
fn outcome(reading: Result<Reading, Diagnostic>) -> String {
    let Reading { curve, range, .. } = match reading {
        Ok(reading) => reading,
        Err(error) => return error.render(),
    };
    let formulas = curve.to_exprs().map(|formula| formula.to_string()).join(", ");
    range.map_or(formulas.clone(), |[from, to]| format!("{formulas}; {from:.6} .. {to:.6}"))
}
