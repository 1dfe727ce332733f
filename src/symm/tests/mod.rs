//! Tests of the engine as a whole. They plant an answer and look for it.

mod comparisons;
mod curves;
mod literal_steps;
mod planted_groups;
mod unlucky;
