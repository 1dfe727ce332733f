//! The search over the constants: irrational numbers, and names without a value.
//!
//! Over Q a prime bounds the group and an identity proves it. Here division is dear, so covariants
//! first single out two points that every map keeps ([`kept_pair`]). With those at 0 and ∞ ([`expansion`])
//! the maps are the solutions of one equation cᵏ = γ ([`turns`]), in any geometry and between any
//! two curves. `docs/fields.md` has the reasons.

mod binomial;
mod groups;
mod compare;
mod expansion;
mod linear;
mod marks;
mod matrices;
mod phi;
mod kept_pair;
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
pub(super) use search::SearchOverField;
pub(super) use steps::StepsOverField;
