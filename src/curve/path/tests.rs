//! Paths from each kind of input.
