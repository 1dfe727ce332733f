//! The formulas of a library's entries.

use super::{REFUSALS, SPELLINGS, entries, outcome};
use crate::formula::read_curve;

#[test]
fn an_entry_reads_back_from_its_single_line() {
    for entry in entries(SPELLINGS).unwrap() {
        let line = entry.text();
        assert_eq!(outcome(read_curve(&line)), outcome(Ok(entry.read().unwrap())), "{line}");
    }
}

#[test]
fn each_refusal_has_its_message() {
    let library: Vec<_> =
        entries(REFUSALS).unwrap().iter().map(|entry| outcome(entry.read())).collect();
    insta::assert_snapshot!("refusals", library.join("\n\n"));
}
