//! Polynomials modulo p and over Z, real algebraic numbers, constants beyond Q, and formulas.
//!
//! Nothing here knows what a curve is.

mod bipoly;
mod cancel;
mod complex;
mod constants;
pub(crate) mod decimal;
pub(crate) mod expr;
mod integer;
pub(crate) mod lift;
pub(crate) mod linear;
pub(crate) mod luroth;
pub(crate) mod modular;
mod polynomial;
mod ratfun;
mod real;
pub(crate) mod sorted;
#[cfg(test)]
pub(crate) mod testing;
mod zpoly;

pub(crate) use bipoly::BiPoly;
pub use cancel::{Cancel, Cancelled};
pub(crate) use cancel::{
    STACK_BYTES, checkpoint, checkpoint_after, panic_message, with_large_stack,
};
pub(crate) use complex::{Complex, ComplexRatio};
pub(crate) use constants::{
    BinaryForm, Coefficient, ComplexBall, Constant, ConstantFunction, ConstantPoly, FieldLimit,
    FieldSize,
};
pub use constants::{Undecided, decided};
pub(crate) use expr::{Expr, Function, Symbol};
pub(crate) use integer::{common_denominator, exact_sqrt, gcd, lcm, quotient_f64, ratio};
pub(crate) use polynomial::{Fraction, Polynomial};
pub(crate) use ratfun::RatFun;
pub use real::Number;
pub(crate) use real::{
    Ball, Combination, FIRST_BITS, Multiple, RealRoot, Root, Surd, ValueBasis, with_enough_bits,
};
pub(crate) use zpoly::ZPoly;
