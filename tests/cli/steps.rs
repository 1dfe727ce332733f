//! The steps of the algorithm.
