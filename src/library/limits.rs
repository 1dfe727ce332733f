//! The limits on input, and the refusal that names each.

use super::diagnostic::{Fault, Span};

pub(super) const DEGREE: usize = 2_000;
pub(super) const BITS: u64 = 100_000;
pub(super) const NESTING: usize = 200;
pub(super) const FILE_BYTES: usize = 64 << 20;

pub(super) fn degree(span: Span) -> Fault {
    Fault::new(span, "this goes past the degree limit of 2,000", "use a curve of lower degree")
}

pub(super) fn bits(span: Span) -> Fault {
    Fault::new(span, "this goes past the coefficient limit of 100,000 bits", "use smaller numbers")
}

pub(super) fn nesting(span: Span) -> Fault {
    Fault::new(
        span,
        "this goes past the nesting limit of 200 levels",
        "remove some brackets, or define the inner parts under `let`",
    )
}

pub(super) fn check_degree(found: usize, span: Span) -> Result<(), Fault> {
    if found > DEGREE { Err(degree(span)) } else { Ok(()) }
}

pub(super) fn check_bits(found: u64, span: Span) -> Result<(), Fault> {
    if found > BITS { Err(bits(span)) } else { Ok(()) }
}
