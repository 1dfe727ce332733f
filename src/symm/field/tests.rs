//! Tests of the search over the constants.
