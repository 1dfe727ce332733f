//! The kinds of isometry, and their angles.

use num_rational::Ratio;

/// An angle as a fraction of a full turn, at least 0 and below 1.
pub(crate) type Turn = Ratio<usize>;

/// The kinds of isometry that can map a curve other than a line to itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Kind {
    /// The trivial symmetry.
    Identity,
    /// A rotation by an angle other than 0 and π.
    Rotation,
    /// A rotation by π.
    HalfTurn,
    /// A reflection in a plane.
    Reflection,
    /// A reflection in a point.
    Inversion,
    /// A rotation by an angle other than 0 and π, and the reflection across its axis.
    RotatoryReflection,
}
