//! The limits on input, and the refusal that names each.

use crate::diagnostic::{Fault, Span, quoted};

pub(crate) const DEGREE: usize = 2_000;
pub(crate) const BITS: u64 = 100_000;
pub(crate) const NESTING: usize = 200;
/// The numbers, names, operators and brackets of one curve. The digits of a number are not counted.
pub(super) const SYMBOLS: usize = 800_000;
/// A polynomial in two variables has the square of a curve's number of terms.
pub(super) const POLYNOMIAL_SYMBOLS: usize = 2_000_000;

pub(super) fn symbols(limit: usize, span: Span) -> Fault {
    let limit = if limit == SYMBOLS { "800,000" } else { "2,000,000" };
    Fault::new(
        span,
        format!("this goes past the length limit of {limit} numbers, names and signs"),
        "collect like terms; read a long table of points with `--samples`",
    )
}

pub(crate) fn degree(span: Span) -> Fault {
    Fault::new(span, "this goes past the degree limit of 2,000", "use a curve of lower degree")
}

pub(crate) fn bits(span: Span) -> Fault {
    Fault::new(span, "this goes past the coefficient limit of 100,000 bits", "use smaller numbers")
}

pub(crate) fn nesting(span: Span) -> Fault {
    Fault::new(
        span,
        "this goes past the nesting limit of 200 levels",
        "remove some brackets, or define the inner parts under `let`",
    )
}

pub(crate) fn check_degree(found: usize, span: Span) -> Result<(), Fault> {
    if found > DEGREE { Err(degree(span)) } else { Ok(()) }
}

pub(crate) fn check_bits(found: u64, span: Span) -> Result<(), Fault> {
    if found > BITS { Err(bits(span)) } else { Ok(()) }
}

/// The refusal of a free name in `what`, such as "a frequency".
pub(super) fn needs_value(what: &str, name: &str, span: Span) -> Fault {
    Fault::new(
        span,
        format!("{what} needs a value for {}", quoted(name)),
        format!("give one with `--let {name}=2`, or a family with `--let {name}=2..9`"),
    )
}
