//! Tests of the reader of formulas as a whole.

pub(crate) use crate::library::tests::seeded;
