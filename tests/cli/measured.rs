//! Symmetry within a tolerance.
