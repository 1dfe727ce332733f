//! Finding and proving the maps from one curve to another, or to itself, in any geometry.
//!
//! A fibre of invariant functions modulo p bounds their number from above and proposes them
//! ([`fibres`]). Then each is proved, by an exact [`identity`] or as one of the [`turns`], and the
//! search ends when the two counts meet. It starts in [`symmetries`] for one curve, and in
//! [`between`] for two.

mod basis;
mod between;
mod binomial;
mod circle;
mod fibres;
mod fourier;
mod identity;
mod identity_numbers;
mod isometries;
mod monomial;
mod screen;
mod signature;
mod solutions;
mod substitution;
mod symmetries;
mod turn_angles;
mod turn_mobius;
mod turn_numbers;
mod turns;

pub(super) use between::{MapsBetween, maps_between};
pub(super) use isometries::Isometries;
pub(super) use solutions::Solutions;
pub(super) use symmetries::{SymmetrySearch, Unlisted};
pub(super) use turns::Turns;
