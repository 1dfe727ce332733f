//! Arithmetic modulo word primes. It may refute or propose; it never accepts.

mod field;
mod kernels;
mod poly;
mod primes;
mod product;

pub(crate) use field::Field;
pub(crate) use poly::ModPoly;
pub(crate) use primes::Primes;
