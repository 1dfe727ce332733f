//! The limits on input, and the refusal that names each.

use crate::diagnostic::{Fault, Span, quoted};

pub(crate) const DEGREE: usize = 2_000;
pub(crate) const BITS: u64 = 100_000;
pub(super) const NESTING: usize = 200;
/// The length of a curve's formulas, as [`check_length`] counts it.
pub(super) const LENGTH: usize = 800_000;
/// A polynomial in two variables has the square of a curve's number of terms.
pub(super) const POLYNOMIAL_LENGTH: usize = 2_000_000;

/// Checks the length of texts in bytes, each with one more for its end. A run of digits counts as
/// one and space as none, so that the length bounds the memory of their trees.
pub(super) fn check_length(buffer: &str, spans: &[Span], limit: usize) -> Result<(), Fault> {
    let mut length = 0;
    for span in spans {
        let mut follows_digit = false;
        length += 1;
        for (at, byte) in (span.start..).zip(&buffer.as_bytes()[span.start..span.end]) {
            length += match byte {
                _ if byte.is_ascii_whitespace() || follows_digit && byte.is_ascii_digit() => 0,
                // The two bytes of `½` give seven tokens.
                0x80.. => 3,
                _ => 1,
            };
            follows_digit = byte.is_ascii_digit();
            if length > limit {
                let limit = if limit == LENGTH { "800,000" } else { "2,000,000" };
                let message = format!("this goes past the length limit of {limit} characters");
                let help = "collect like terms, or read a long table of points with `--samples`";
                let place =
                    Span::new(buffer.floor_char_boundary(at), buffer.ceil_char_boundary(at + 1));
                return Err(Fault::new(place, message, help));
            }
        }
    }
    Ok(())
}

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

/// The refusal of a free name in `what`, such as "a frequency".
pub(super) fn needs_value(what: &str, name: &str, span: Span) -> Fault {
    Fault::new(
        span,
        format!("{what} needs a value for {}", quoted(name)),
        format!("give one with `--let {name}=2`, or a family with `--let {name}=2..9`"),
    )
}
