//! Exact numbers beyond Q: radicals, roots of unity, π, exponentials, logarithms and free names.
//!
//! A [`Constant`] is a quotient of two sums of monomials in such generators. No field is fixed in
//! advance, and the generators may hide relations, so equality is *decided*, in [`zero`]: an
//! interval refutes it, or an exact gcd proves it. `docs/fields.md` has the reasons.

mod cancellation;
mod common_roots;
mod dense;
mod disc;
mod forms;
mod fraction;
mod function;
mod functions;
mod intervals;
mod limits;
mod monomial;
mod multivariate;
mod notation;
mod poly;
mod real_roots;
mod real_terms;
mod reciprocal;
mod roots;
mod sum;
#[cfg(test)]
mod tests;
mod undecided;
mod zero;

pub(crate) use dense::{Dense, Scalar};
pub(crate) use disc::Disc;
pub(crate) use fraction::Constant;
pub(crate) use function::ConstantFunction;
pub(crate) use limits::{FieldLimit, FieldSize};
pub(crate) use poly::ConstantPoly;
pub use undecided::{Undecided, decided};
