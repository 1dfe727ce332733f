//! Libraries: from files, drawings and typed formulas to entries.
//!
//! [`Request::load`] turns sources into entries without evaluating any formula.
//! [`Entry::read_any`] then builds one curve, on whichever thread wants it.

mod append;
mod body;
mod builtin;
mod damage;
mod decode;
mod documents;
mod drawing;
mod entry;
mod expect;
mod family;
mod fields;
mod file;
mod keys;
mod limits;
mod request;
mod source;
#[cfg(test)]
mod tests;
mod yaml;

pub(crate) use append::append;
pub(crate) use entry::{Entry, Loaded};
pub(crate) use family::Let;
pub(crate) use fields::parse_tolerance;
pub(crate) use file::pasted_curve;
pub(crate) use request::{Request, own_library};
pub(crate) use source::{Source, is_yaml, stdin_text};
