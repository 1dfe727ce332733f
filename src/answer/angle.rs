//! Angles, exact where that can be proved.

use glam::DVec3;
use num_traits::{Signed, Zero};

use crate::algebra::{Number, Surd, quotient_f64};
use crate::group::Turn;

/// An angle as a share of a full turn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Angle {
    Exact(Turn),
    Rounded(f64),
}

impl Angle {
    /// The angle near `turns`, exact if its cosine proves it a multiple of 3°. No other rational
    /// angle has a cosine in square roots of integers.
    pub(super) fn with_cosine(turns: f64, cosine: impl FnOnce() -> Option<Surd>) -> Self {
        const STEPS: usize = 120;
        let steps = (turns * STEPS as f64).round();
        let is_near = (turns * STEPS as f64 - steps).abs() < 1e-9;
        let is_exact = is_near
            && cosine().is_some_and(|cosine| {
                let multiplied = [2, 2, 2, 3, 5].into_iter().fold(cosine, chebyshev);
                (&multiplied - &Surd::integer(1)).is_zero()
            });
        if is_exact { Self::Exact(Turn::new(steps as usize, STEPS)) } else { Self::Rounded(turns) }
    }

    /// The angle that makes a full turn with this one.
    pub(crate) fn reversed(self) -> Self {
        match self {
            Self::Exact(turn) => Self::Exact((Turn::from(1) - turn).fract()),
            Self::Rounded(turns) => Self::Rounded(1.0 - turns),
        }
    }

    pub(crate) fn turns(self) -> f64 {
        match self {
            Self::Exact(turn) => *turn.numer() as f64 / *turn.denom() as f64,
            Self::Rounded(turns) => turns,
        }
    }
}

/// cos(n·α), given cos α.
fn chebyshev(cosine: Surd, n: usize) -> Surd {
    let twice = &cosine + &cosine;
    let (mut before, mut last) = (Surd::integer(1), cosine);
    for _ in 1..n {
        let next = &(&twice * &last) - &before;
        before = std::mem::replace(&mut last, next);
    }
    last
}

/// The unit vector along a vector of any size, unless that is 0.
pub(super) fn unit(vector: &[Number; 3]) -> Option<DVec3> {
    let close = vector.each_ref().map(Number::approximation);
    let longest = close.iter().map(Signed::abs).max().filter(|size| !size.is_zero())?;
    let scaled =
        close.map(|x| quotient_f64(&(x.numer() * longest.denom()), &(x.denom() * longest.numer())));
    DVec3::from(scaled).try_normalize()
}
