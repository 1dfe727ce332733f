//! Exact numbers beyond Q: radicals, roots of unity, π, exponentials, logarithms and free names.
//!
//! A [`Constant`] is a quotient of two sums of monomials in such generators. No field is fixed in
//! advance, and the generators may hide relations, so equality is *decided*, in [`zero`]: an
//! interval refutes it, or an exact gcd proves it. `docs/fields.md` has the reasons.

mod angles;
mod binary_form;
mod cancellation;
mod common_roots;
mod complex_ball;
mod constant;
mod exponential;
mod images;
mod intervals;
mod limits;
mod monomial;
mod multivariate;
mod notation;
mod poly;
mod rational_function;
mod real_terms;
mod reciprocal;
mod roots;
mod sturm;
mod sum;
#[cfg(test)]
mod tests;
mod undecided;
mod zero;

pub(crate) use binary_form::{BinaryForm, Coefficient};
pub(crate) use complex_ball::ComplexBall;
pub(crate) use constant::Constant;
pub(crate) use limits::{FieldLimit, FieldSize};
pub(crate) use poly::ConstantPoly;
pub(crate) use rational_function::ConstantFunction;
pub use undecided::{Undecided, decided};
