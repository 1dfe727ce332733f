//! Affine and projective symmetries.
