//! Tests of the engine as a whole. They plant an answer and look for it.

mod comparisons;
mod curves;
mod geometries;
mod large_numbers;
mod literal_steps;
mod planted_groups;
mod unlucky;

use super::Analysis;
use crate::curve::RationalCurve;

fn analyze(curve: &RationalCurve, t0: Option<i64>) -> Analysis {
    super::analyze(&curve.clone().into(), t0)
}
