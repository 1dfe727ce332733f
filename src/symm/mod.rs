//! The symmetries of a curve, the steps of Symm±, and maps between two curves. No I/O.
//!
//! [`analyze`] proves the group by the shortest route: [`search`] over Q, or [`field`] over the
//! constants. [`trace`] then takes the paper's [`steps`] and yields every intermediate value.
//! `docs/algorithm.md` has the derivations, and leads from each step of the paper to its function.

mod abscissa;
mod analysis;
mod arc;
mod collineations;
mod compare;
mod correspondence;
mod covariants;
mod field;
mod input_map;
mod invariants;
mod jet;
mod map;
mod marks;
mod mobius;
mod mobius_family;
mod over_q;
mod pair;
mod prepared;
mod search;
mod shape;
mod sign;
pub(crate) mod steps;
mod symmetry;
#[cfg(test)]
mod tests;
mod vectors;

pub(crate) use abscissa::UnusableAbscissa;
pub use analysis::Analysis;
pub(crate) use analysis::analyze;
pub(crate) use arc::PieceSymmetries;
pub(crate) use compare::{Classifier, Comparison, compare, compare_in};
pub(crate) use correspondence::Correspondence;
use invariants::{Factored, Invariants};
use jet::Jet;
pub(crate) use map::{Collineation, Map, Phi, Similarity};
use prepared::PreparedCurve;
pub(crate) use shape::Plane;
pub use shape::Shape;
pub use sign::Sign;
pub use steps::Step;
pub(crate) use steps::{Factorization, Progress, SignedSteps, Steps, mobius_factors, trace};
pub(crate) use symmetry::Element;
pub use symmetry::Symmetry;
