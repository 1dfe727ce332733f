//! Planted groups.
