//! All input: library files, formulas, and what to say when they cannot be read.
//!
//! [`load`] turns sources into entries without evaluating any formula; [`Entry::read`] then builds
//! one curve, on whichever thread wants it.

mod append;
mod builtin;
mod damage;
mod decode;
mod diagnostic;
mod entry;
mod expect;
mod fields;
mod file;
mod formula;
mod limits;
mod source;
mod suggest;
#[cfg(test)]
mod tests;
mod text;
mod yaml;

pub(crate) use append::append_entry;
pub(crate) use diagnostic::Diagnostic;
pub(crate) use entry::Entry;
pub(crate) use expect::Expect;
pub(crate) use file::pasted_curve;
pub(crate) use formula::{Reading, read_bivariate, read_curve, understand};
pub(crate) use source::{Source, choose};
