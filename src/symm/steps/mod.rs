//! The steps of Symm±, with every intermediate value, for both signs.
//!
//! [`walk`] takes them in the paper's order, [`over_q`] and [`over_field`] compute each of them,
//! and [`values`] holds the results. [`factorization`] is the paper's §3.2 alone, for any G.

mod factorization;
mod factors;
mod formula;
mod frames;
mod lazy;
mod over_field;
mod over_q;
#[cfg(test)]
mod tests;
mod trace;
mod values;
mod walk;

pub(crate) use factorization::{Factorization, mobius_factors};
pub(crate) use formula::Formula;
pub(crate) use frames::{Obstacle, Reconstruction};
pub(crate) use trace::trace;
pub(crate) use values::{
    Factors, Gcd, InvariantFormulas, Osculating, Roots, Section, SignedSteps, Steps, Verdict,
    Witness,
};
pub(crate) use walk::Progress;
pub use walk::Step;
