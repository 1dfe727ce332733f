//! The maps that a search over Q has proved.

use std::sync::Arc;

use super::fourier::Fourier;
use super::identity::{ProvedFamily, prove_all};
use super::turns::Turns;
use crate::algebra::ZPoly;
use crate::symm::abscissa::abscissas_from;
use crate::symm::pair::CurvePair;
use crate::symm::{Collineation, Correspondence, Map};

/// All maps between two curves, proved, but not yet written out in numbers.
#[derive(Debug)]
pub(in crate::symm) enum Solutions {
    /// The identity of one curve.
    Identity,
    /// Maps by their values at one abscissa, and the polynomial whose branches they are.
    Families(Vec<ProvedFamily>, Correspondence),
    /// Maps between curves with a turn of order 3 or more.
    Turns(Vec<Turns>),
}

impl Solutions {
    /// The branches of a `correspondence`, if [`prove_all`] proves them.
    pub(super) fn of_branches(
        pair: CurvePair<'_>,
        correspondence: Correspondence,
        t0: Option<i64>,
        real_limit: Option<usize>,
    ) -> Option<Self> {
        Some(Self::Families(prove_all(pair, &correspondence, t0, real_limit)?, correspondence))
    }

    /// The curve in the coordinate that its turns of order 3 or more multiply, if it has any.
    pub(in crate::symm) fn fourier(&self) -> Option<&Arc<Fourier>> {
        if let Self::Turns(all) = self { Some(&all[0].target) } else { None }
    }

    /// The number of real Möbius maps.
    pub(in crate::symm) fn count(&self) -> usize {
        match self {
            Self::Identity => 1,
            Self::Families(all, _) => all.iter().map(|family| family.mobius.real_roots.len()).sum(),
            Self::Turns(all) => all.iter().map(Turns::count).sum(),
        }
    }

    /// How many of the symmetries of one curve reverse its direction.
    pub(in crate::symm) fn count_flips(&self) -> usize {
        match self {
            Self::Identity => 0,
            Self::Families(all, _) => all.iter().map(|family| family.mobius.count_flips()).sum(),
            Self::Turns(all) => all.iter().filter(|turns| turns.is_flip()).map(Turns::count).sum(),
        }
    }

    /// The real similarities. If their abscissa is still to be chosen, `t0` is the first to try.
    pub(in crate::symm) fn maps(&self, pair: CurvePair<'_>, t0: Option<i64>) -> Vec<Map> {
        self.write_out(pair, t0, ProvedFamily::maps, Turns::maps)
    }

    /// The real affine or projective maps, with `t0` as for [`maps`](Self::maps).
    pub(in crate::symm) fn collineations(
        &self,
        pair: CurvePair<'_>,
        t0: Option<i64>,
    ) -> Vec<Collineation> {
        self.write_out(pair, t0, ProvedFamily::collineations, Turns::collineations)
    }

    fn write_out<T>(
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
            Self::Families(all, _) => {
                let real = all.iter().filter(|family| !family.mobius.real_roots.is_empty());
                real.flat_map(|family| of_family(family, pair)).collect()
            }
            Self::Turns(all) => {
                let is_free = |&t0: &i64| {
                    let orbit = orbit(all, t0);
                    orbit.degree() == self.count() && orbit.is_squarefree()
                };
                let t0 = abscissas_from(t0).find(is_free).expect("almost every orbit is free");
                all.iter().flat_map(|turns| of_turns(turns, pair, t0)).collect()
            }
        }
    }
}

/// The polynomial whose roots are the images of `point`.
pub(super) fn orbit<'a>(turns: impl IntoIterator<Item = &'a Turns>, point: i64) -> ZPoly {
    turns.into_iter().fold(ZPoly::one(), |all, turns| &all * &turns.images_of(point))
}
