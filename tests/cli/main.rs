//! The command line, tested through the real binary.

mod answers;
mod calculator;
mod compare;
mod formats;
mod input;
mod plot;
mod process;
mod support;
