//! The ± of Symm±.

/// The sign of det Q: Symm⁺ finds the direct symmetries and Symm⁻ the opposite ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Sign {
    /// det Q = +1.
    Plus,
    /// det Q = −1.
    Minus,
}

impl Sign {
    pub(crate) const BOTH: [Self; 2] = [Self::Plus, Self::Minus];

    pub(crate) fn det(self) -> i8 {
        if self == Self::Plus { 1 } else { -1 }
    }
}
