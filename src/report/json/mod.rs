//! JSON, one object a line. `docs/output.md` describes the fields, which never change.

mod curve;
mod pair;
mod steps;
mod values;

use serde::Serialize;

use super::{Listed, Refusal};
use crate::algebra::BiPoly;
use crate::diagnostic::is_hazard;
use crate::symm::Factorization;
pub(crate) use curve::report;
pub(crate) use pair::pair;

/// The version of the records. New fields leave it as it is.
const FORMAT: u32 = 1;

/// A polynomial is expanded if that takes at most this many bytes. A larger one is written as an
/// equal formula in its parts: expanded, the G of a plane curve can take gigabytes.
pub(crate) const MOST_EXPANDED_BYTES: u64 = 1 << 20;

pub(crate) fn refusal(refusal: &Refusal<'_>) -> String {
    #[derive(Serialize)]
    struct Record<'a> {
        name: &'a str,
        status: &'a str,
        message: &'a str,
    }
    line(Record { name: refusal.name, status: refusal.status(), message: &refusal.message })
}

pub(crate) fn listed(curve: &Listed<'_>) -> String {
    line(curve)
}

pub(crate) fn factors(polynomial: &BiPoly, found: &Factorization) -> String {
    line(steps::SideRecord::of_polynomial(polynomial, found))
}

/// The record after its version, with every character that a terminal might obey escaped.
fn line(record: impl Serialize) -> String {
    #[derive(Serialize)]
    struct Versioned<T> {
        format: u32,
        #[serde(flatten)]
        record: T,
    }
    let json =
        serde_json::to_string(&Versioned { format: FORMAT, record }).expect("all keys are strings");
    // The steps can take many megabytes. Of the hazards in ASCII, serde leaves only DEL as it is.
    if json.is_ascii() && !json.as_bytes().contains(&0x7f) || !json.contains(is_hazard) {
        return json + "\n";
    }
    let escape = |c| if is_hazard(c) { format!("\\u{:04x}", u32::from(c)) } else { c.to_string() };
    json.chars().map(escape).collect::<String>() + "\n"
}
