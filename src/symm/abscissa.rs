//! The choice of t₀: step 3 of Symm±.

use std::fmt;

use crate::algebra::{ZPoly, checkpoint};

/// Why the line t = t₀ does not cross every branch of G at a point of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flaw {
    /// g has a lower degree than G has in s, so a map with φ(t₀) = ∞ would be lost.
    LosesDegree,
    RepeatedRoot,
}

impl fmt::Display for Flaw {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Self::LosesDegree => "g loses degree",
            Self::RepeatedRoot => "g has a repeated root",
        })
    }
}

/// A t₀ that was asked for and cannot be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("t0 = {t0} cannot be used: {flaw} there; the next usable value is {next}")]
pub(crate) struct UnusableAbscissa {
    pub(crate) t0: i64,
    pub(crate) flaw: Flaw,
    pub(crate) next: i64,
}

/// A usable t₀.
#[derive(Debug)]
pub(crate) struct Abscissa<G> {
    pub(crate) t0: i64,
    /// g(ξ) = G(t₀, ξ), up to a constant factor.
    pub(crate) g: G,
    /// The values that were tried first.
    pub(crate) skipped: Vec<(i64, Flaw)>,
}

/// The integers from `start`, or from 2, upward; past the largest they wrap around.
pub(super) fn abscissas_from(start: Option<i64>) -> impl Iterator<Item = i64> {
    std::iter::successors(Some(start.unwrap_or(2)), |t0| Some(t0.wrapping_add(1)))
}

/// The primitive part of g, if it is usable for a G of the given `degree` in s.
pub(super) fn usable_section(g: ZPoly, degree: usize) -> Result<ZPoly, Flaw> {
    if g.is_zero() || g.degree() < degree {
        return Err(Flaw::LosesDegree);
    }
    if g.is_squarefree() { Ok(g.primitive()) } else { Err(Flaw::RepeatedRoot) }
}

impl<G> Abscissa<G> {
    /// The first of the `candidates` for which `section` gives g.
    pub(super) fn first_usable(
        candidates: impl Iterator<Item = i64>,
        section: &dyn Fn(i64) -> Result<G, Flaw>,
    ) -> Option<Self> {
        let mut skipped = Vec::new();
        for t0 in candidates {
            checkpoint();
            match section(t0) {
                Ok(g) => return Some(Self { t0, g, skipped }),
                Err(flaw) => skipped.push((t0, flaw)),
            }
        }
        None
    }

    /// The `wanted` abscissa, or the first usable one from 2 upward, for a squarefree G.
    pub(super) fn choose(
        wanted: Option<i64>,
        section: &dyn Fn(i64) -> Result<G, Flaw>,
    ) -> Result<Self, UnusableAbscissa> {
        let usable =
            Self::first_usable(abscissas_from(wanted), section).expect("the candidates never end");
        match usable.skipped.first() {
            Some(&(t0, flaw)) if wanted.is_some() => {
                Err(UnusableAbscissa { t0, flaw, next: usable.t0 })
            }
            _ => Ok(usable),
        }
    }
}
