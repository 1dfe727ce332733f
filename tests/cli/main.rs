//! The command line, tested through the real binary.

mod answers;
mod calculator;
mod compare;
mod fields;
mod formats;
mod geometry;
mod input;
mod measured;
mod numbers;
mod plot;
mod process;
mod steps;
mod support;
