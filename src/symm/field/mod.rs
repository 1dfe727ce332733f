//! The search over the constants: irrational numbers, and names without a value.
//!
//! Over Q a prime bounds the group and an identity proves it. Here division is dear, so covariants
//! first single out two points that every map keeps ([`poles`]). With those at 0 and ∞ ([`frame`])
//! the maps are the solutions of one equation cᵏ = γ ([`turns`]), in any geometry and between any
//! two curves. `docs/fields.md` has the reasons.

mod binomial;
mod census;
mod compare;
mod frame;
mod linear;
mod marks;
mod matrices;
mod phi;
mod poles;
mod search;
mod span;
mod steps;
mod symmetries;
#[cfg(test)]
mod tests;
mod turns;
mod vectors;

pub(super) use compare::{equivalences, similarities};
pub(super) use linear::{are_one_point, image};
pub(super) use search::OverField;
pub(super) use steps::StepsOverField;
