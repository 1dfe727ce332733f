//! Tests of the engine as a whole. They plant an answer and look for it.

mod checks;
mod comparisons;
mod constants;
pub(super) mod curves;
mod geometries;
mod large_numbers;
mod literal_steps;
mod planted_groups;
mod unlucky;
