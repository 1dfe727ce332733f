//! Finding and proving the maps from one curve to another, or to itself, in any geometry.
//!
//! A fibre of invariant functions modulo p bounds their number from above and proposes them
//! ([`fibres`]). [`identity`] or [`turns`] then proves each, and the search ends when the two
//! counts meet.

mod basis;
mod binomial;
mod circle;
mod fibres;
mod fourier;
mod identity;
mod identity_numbers;
mod isometries;
mod projective;
mod screen;
mod signature;
mod similarities;
mod substitution;
mod symmetries;
mod turn_angles;
mod turn_mobius;
mod turn_numbers;
mod turns;

pub(super) use isometries::Isometries;
pub(super) use projective::projective_symmetries;
pub(super) use similarities::{MapsBetween, maps_between};
pub(super) use symmetries::Found;
pub(super) use turns::Turns;

use super::abscissa::abscissas_from;
use super::pair::CurvePair;
use super::{Collineation, Map};
use crate::algebra::ZPoly;
use identity::ProvedFamily;

/// All maps between two curves, proved, but not yet written out in numbers.
#[derive(Debug)]
pub(super) enum Solutions {
    /// The identity of one curve.
    Identity,
    /// Maps by their values at one abscissa.
    Families(Vec<ProvedFamily>),
    /// Maps between curves with a turn of order 3 or more.
    Turns(Vec<Turns>),
}

impl Solutions {
    /// The number of real Möbius maps.
    fn count(&self) -> usize {
        match self {
            Self::Identity => 1,
            Self::Families(all) => all.iter().map(|own| own.mobius.real_roots.len()).sum(),
            Self::Turns(all) => all.iter().map(Turns::count).sum(),
        }
    }

    /// How many of the symmetries of one curve reverse its direction.
    fn count_flips(&self) -> usize {
        match self {
            Self::Identity => 0,
            Self::Families(all) => all.iter().map(|own| own.mobius.count_flips()).sum(),
            Self::Turns(all) => all.iter().filter(|own| own.is_flip()).map(Turns::count).sum(),
        }
    }

    /// The real similarities, with `t0` as the first abscissa to try where one is still to be chosen.
    pub(super) fn maps(&self, pair: CurvePair<'_>, t0: Option<i64>) -> Vec<Map> {
        self.written(pair, t0, ProvedFamily::maps, Turns::maps)
    }

    /// The real affine or projective maps, with `t0` as for [`maps`](Self::maps).
    pub(super) fn collineations(&self, pair: CurvePair<'_>, t0: Option<i64>) -> Vec<Collineation> {
        self.written(pair, t0, ProvedFamily::collineations, Turns::collineations)
    }

    fn written<T>(
        &self,
        pair: CurvePair<'_>,
        t0: Option<i64>,
        of_family: fn(&ProvedFamily, CurvePair<'_>) -> Vec<T>,
        of_turns: fn(&Turns, CurvePair<'_>, i64) -> Vec<T>,
    ) -> Vec<T> {
        match self {
            Self::Identity => {
                of_family(&ProvedFamily::identity(pair.source, t0.unwrap_or(2)), pair)
            }
            Self::Families(all) => {
                let real = all.iter().filter(|own| !own.mobius.real_roots.is_empty());
                real.flat_map(|own| of_family(own, pair)).collect()
            }
            Self::Turns(all) => {
                let is_free = |&t0: &i64| {
                    let orbit = orbit(all, t0);
                    orbit.degree() == self.count() && orbit.is_squarefree()
                };
                let t0 = abscissas_from(t0).find(is_free).expect("almost every orbit is free");
                all.iter().flat_map(|own| of_turns(own, pair, t0)).collect()
            }
        }
    }
}

/// The polynomial whose roots are the images of `point`.
fn orbit<'a>(turns: impl IntoIterator<Item = &'a Turns>, point: i64) -> ZPoly {
    turns.into_iter().fold(ZPoly::one(), |all, turns| &all * &turns.images_of(point))
}
