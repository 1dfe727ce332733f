//! Curves with irrational and free constants.
