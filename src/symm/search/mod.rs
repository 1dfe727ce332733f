//! Finding and proving the maps from one curve to another, or to itself.
//!
//! A fibre of invariant functions modulo p bounds their number from above and proposes them.
//! [`identity`] or [`turns`] then proves each, and the search ends when the two counts meet.

mod basis;
mod circle;
mod fourier;
mod identity;
mod identity_numbers;
mod signature;
mod similarities;
mod substitution;
mod symmetries;
mod turn_numbers;
mod turns;

pub(super) use similarities::similarities;
pub(super) use symmetries::{Symmetries, symmetries};

use super::Map;
use super::abscissa::abscissas_from;
use super::pair::CurvePair;
use crate::algebra::ZPoly;
use identity::ProvedFamily;
pub(super) use turns::Turns;

/// Attempts with the covariants before the search turns to curvature and torsion. A second one
/// gets past an unlucky prime or point; more would seldom help.
const QUICK_ATTEMPTS: i64 = 2;

/// All maps between two curves, proved, but not yet written out in numbers.
#[derive(Debug)]
pub(super) enum Solutions {
    /// The identity of one curve.
    Identity,
    /// Maps by their values at one abscissa.
    Families(Vec<ProvedFamily>),
    /// Maps between curves with a rotation of order 3 or more.
    Turns(Vec<Turns>),
}

impl Solutions {
    pub(super) fn is_empty(&self) -> bool {
        match self {
            Self::Identity => false,
            Self::Families(families) => families.iter().all(|f| f.mobius.real_roots.is_empty()),
            Self::Turns(turns) => turns.is_empty(),
        }
    }

    /// The real maps, with `t0` as the first abscissa to try where one is still to be chosen.
    pub(super) fn maps(&self, pair: CurvePair<'_>, t0: Option<i64>) -> Vec<Map> {
        match self {
            Self::Identity => ProvedFamily::identity(pair.source, t0.unwrap_or(2)).maps(pair),
            Self::Families(families) => {
                families.iter().flat_map(|family| family.maps(pair)).collect()
            }
            Self::Turns(turns) => {
                let count: usize = turns.iter().map(Turns::count).sum();
                let is_free = |&t0: &i64| {
                    let orbit = orbit(turns, t0);
                    orbit.degree() == count && orbit.is_squarefree()
                };
                let t0 = abscissas_from(t0).find(is_free).expect("almost every orbit is free");
                turns.iter().flat_map(|turns| turns.maps(pair, t0)).collect()
            }
        }
    }
}

/// The polynomial whose roots are the images of `point`.
fn orbit<'a>(turns: impl IntoIterator<Item = &'a Turns>, point: i64) -> ZPoly {
    turns.into_iter().fold(ZPoly::one(), |all, turns| &all * &turns.images_of(point))
}
