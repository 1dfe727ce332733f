//! Tests of the reader of formulas as a whole.

mod constants;
mod limits;
mod measured;
mod notations;
mod properties;
mod refusals;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngAlgorithm, RngSeed};

use super::{Reading, read_curve};
use crate::diagnostic::Diagnostic;

const NOTATIONS: &str = include_str!("../../../tests/fixtures/input/notations.txt");
const REFUSED: &str = include_str!("../../../tests/fixtures/input/refused.txt");

pub(crate) fn seeded(cases: u32) -> Config {
    // The default generator is a cipher, which is slow in a debug build.
    let (rng_algorithm, rng_seed) = (RngAlgorithm::XorShift, RngSeed::Fixed(1));
    Config { cases, rng_algorithm, rng_seed, failure_persistence: None, ..Config::default() }
}

/// The blocks of a fixture, without its heading.
fn blocks(fixture: &str) -> Vec<String> {
    fixture.replace("\r\n", "\n").trim_end().split("\n\n").skip(1).map(Into::into).collect()
}

/// The curve and its range as text, to compare and to show.
pub(crate) fn outcome(reading: Result<Reading, Diagnostic>) -> String {
    let Reading { curve, range, .. } = match reading {
        Ok(reading) => reading,
        Err(error) => return error.render(),
    };
    let formulas = curve.to_exprs().map(|formula| formula.to_string()).join(", ");
    range.map_or(formulas.clone(), |[from, to]| format!("{formulas}; {from:.6} .. {to:.6}"))
}

fn read(text: &str) -> String {
    outcome(read_curve(text))
}

/// One of `texts`, with pieces of it removed and pieces of the others put in.
pub(crate) fn mutated(texts: Vec<String>) -> impl Strategy<Value = String> {
    let pool: Vec<char> = texts.concat().chars().collect();
    let edit = (any::<Index>(), 0..4usize, any::<Index>(), 0..6usize);
    (select(texts), prop::collection::vec(edit, 1..4)).prop_map(move |(text, edits)| {
        let mut chars: Vec<_> = text.chars().collect();
        for (at, removed, from, added) in edits {
            let (at, from) = (at.index(chars.len() + 1), from.index(pool.len() - added));
            chars.splice(
                at..chars.len().min(at + removed),
                pool[from..from + added].iter().copied(),
            );
        }
        chars.into_iter().collect()
    })
}

pub(crate) fn assert_is_plain_text(error: &Diagnostic) {
    assert!(!error.render().chars().any(|c| c.is_control() && c != '\n'));
    assert!(!error.to_string().chars().any(char::is_control));
}
