//! Arithmetic modulo word primes. One prime may refute or propose, but never accepts.
//! Only a [`convolution`] is exact, since its primes exceed a proved bound on the result.

pub(super) mod convolution;
mod field;
pub(super) mod kernels;
mod poly;
mod primes;
mod product;
mod transform;

pub(crate) use field::PrimeField;
pub(crate) use poly::ModPoly;
pub(crate) use primes::Primes;
