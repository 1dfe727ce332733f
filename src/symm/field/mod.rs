//! The search over the constants: irrational numbers, and names without a value.
//!
//! Over Q a prime bounds the group and an identity proves it. Here division is dear, so covariants
//! first single out two points that every map keeps ([`kept_pair`]). With those at 0 and ∞
//! ([`expansion`]) the maps are the solutions of one equation cᵏ = γ ([`turns`]), in any geometry
//! and between any two curves. `docs/fields.md` has the reasons.

mod between;
pub(super) mod binomial;
pub(super) mod expansion;
pub(super) mod forms;
mod groups;
pub(super) mod kept_pair;
pub(super) mod linear;
mod marks;
mod matrices;
pub(super) mod numbers;
pub(super) mod phi;
mod search;
mod span;
pub(super) mod turns;

pub(super) use between::FieldMaps;
pub(super) use search::SearchOverField;
pub(super) use span::SpannedCurve;
