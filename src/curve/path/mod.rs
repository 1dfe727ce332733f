//! Bounded curves in floating point: splines, polylines and sampled formulas.
