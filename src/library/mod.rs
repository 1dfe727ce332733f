//! All input: library files, formulas, and what to say when they cannot be read.
//!
//! [`load`] turns sources into entries without evaluating any formula; [`Entry::read`] then builds
//! one curve, on whichever thread wants it.

mod append;
mod builtin;
mod damage;
mod decode;
mod drawing;
mod entry;
mod expect;
mod fields;
mod file;
mod source;
#[cfg(test)]
pub(crate) mod tests;
mod yaml;

pub(crate) use crate::diagnostic::Diagnostic;
pub(crate) use crate::formula::{Reading, read_bivariate, read_curve, understand};
pub(crate) use append::append_entry;
pub(crate) use entry::Entry;
pub(crate) use expect::Expect;
pub(crate) use file::pasted_curve;
pub(crate) use source::{Source, choose};
