//! Integers in decimal.

use std::fmt::Write;

use num_bigint::BigUint;

/// Appends the digits of `value`.
pub(crate) fn write(value: &BigUint, out: &mut String) {
    write!(out, "{value}").expect("a string takes any text");
}
