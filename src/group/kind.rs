//! The kinds of isometry, and their angles.

use num_integer::Integer;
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

impl Kind {
    /// The kind of a rotation by `turn`, followed by the reflection across its axis if `det` is −1.
    pub(crate) fn of(det: i8, turn: Turn) -> Self {
        match (det > 0, *turn.denom()) {
            (true, 1) => Self::Identity,
            (true, 2) => Self::HalfTurn,
            (true, _) => Self::Rotation,
            (false, 1) => Self::Reflection,
            (false, 2) => Self::Inversion,
            (false, _) => Self::RotatoryReflection,
        }
    }
}

/// The order of the isometry that [`Kind::of`] describes.
pub(crate) fn order_of(det: i8, turn: Turn) -> usize {
    if det > 0 { *turn.denom() } else { turn.denom().lcm(&2) }
}
