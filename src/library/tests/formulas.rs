//! The formulas of a library's entries.

use super::{REFUSALS, SPELLINGS, entries, formulas_of};
use crate::answer::{Answer, Options};
use crate::formula::read_curve;
use crate::formula::tests::outcome;

const MISREADS: &str = include_str!("../../../tests/fixtures/input/misreads.yaml");

#[test]
fn an_entry_reads_back_from_its_single_line() {
    for entry in entries(SPELLINGS).unwrap() {
        let line = entry.text();
        assert_eq!(outcome(Ok(read_curve(&line).unwrap())), formulas_of(&entry), "{line}");
    }
}

#[test]
fn each_refusal_has_its_message() {
    let library: Vec<_> = entries(REFUSALS).unwrap().iter().map(formulas_of).collect();
    insta::assert_snapshot!("refusals", library.join("\n\n"));
}

#[test]
fn pasted_text_is_read_as_its_system_reads_it_or_refused() {
    let mut read = Vec::new();
    for entry in entries(MISREADS).unwrap() {
        if let Ok(answer) = Answer::of(&entry, Options::default()) {
            assert!(
                entry.expect().is_some() && answer.contradiction().is_none(),
                "{}",
                entry.name()
            );
            read.push(entry.name().to_owned());
        }
    }
    assert_eq!(read, ["block-comment"]);
}
