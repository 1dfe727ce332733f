//! The limits on input, and the refusal that names each.

use crate::diagnostic::{Fault, Span};

pub(crate) const DEGREE: usize = 2_000;
pub(crate) const BITS: u64 = 100_000;
pub(crate) const NESTING: usize = 200;
pub(crate) const FILE_BYTES: usize = 64 << 20;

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
