//! Bounding the maps by fibres of invariant functions modulo p, and lifting those to a proposal.

use super::screen::screened;
use super::signature::Signature;
use crate::algebra::ZPoly;
use crate::algebra::luroth::{Images, lift_fibres, sample_points};
use crate::algebra::modular::{Field, ModPoly, Primes};
use crate::group::Geometry;
use crate::symm::pair::CurvePair;

/// Attempts with the covariants before the search turns to a complete signature. A second one gets
/// past an unlucky prime or point; more would seldom help.
const QUICK_ATTEMPTS: i64 = 2;

/// A proposal is screened once it needs more primes than this, or the curve has a higher degree
/// than that. Below both, a failed proof costs too little to be worth the screen.
const UNSCREENED_PRIMES: usize = 2;
const UNSCREENED_DEGREE: usize = 600;

/// The most complex maps that are proved in one ring, unless they are the 60 of an icosahedron.
/// Any other finite group that is larger keeps a pair of points, which leads to a quicker proof.
const MOST_IN_ONE_RING: usize = 24;
const ICOSAHEDRAL_ORDER: usize = 60;

/// The curve on which a fibre over a point of the source lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Side {
    Source,
    Target,
}

pub(super) enum Outcome<T> {
    Proved(T),
    /// The bound leaves only the identity of one curve, or no map between two.
    Trivial,
    /// There may be too many complex maps to prove in one ring.
    TooMany,
}

/// Proves what some fibres over Z propose, given the sample points.
type Prove<'a, T, const COUNT: usize> = &'a dyn Fn([ZPoly; COUNT], [i64; 3]) -> Option<T>;

/// The attempts of one search.
pub(super) struct Fibres<'a, T, const COUNT: usize> {
    pair: CurvePair<'a>,
    /// The side and the sample point of each fibre. The first lies on the target.
    wanted: [(Side, usize); COUNT],
    prove: Prove<'a, T, COUNT>,
    primes: Primes,
}

impl<'a, T, const COUNT: usize> Fibres<'a, T, COUNT> {
    pub(super) fn new(
        pair: CurvePair<'a>,
        wanted: [(Side, usize); COUNT],
        prove: Prove<'a, T, COUNT>,
    ) -> Self {
        Self { pair, wanted, prove, primes: Primes::default() }
    }

    /// The outcome by covariants of low degree, unless they are too weak for these curves.
    pub(super) fn by_covariants(&mut self) -> Option<Outcome<T>> {
        let pair = self.pair;
        let images = |field| {
            pair.curves().map(|own| own.covariants(pair.geometry, field).into_images()).collect()
        };
        (0..QUICK_ATTEMPTS).find_map(|attempt| self.attempt(attempt, &images))
    }

    /// The outcome by the `signatures` of the one curve or the two.
    pub(super) fn by_signatures(&mut self, signatures: &[Signature]) -> Outcome<T> {
        let images = |field| signatures.iter().map(|own| own.modulo(field)).collect();
        let found = (QUICK_ATTEMPTS..).find_map(|attempt| self.attempt(attempt, &images));
        found.expect("only finitely many primes and points are unlucky")
    }

    fn attempt(
        &mut self,
        number: i64,
        images: &dyn Fn(Field) -> Vec<Images>,
    ) -> Option<Outcome<T>> {
        let (pair, points) = (self.pair, sample_points(number));
        let least = usize::from(pair.is_one_curve);
        // Every complex isometry is real, and the search has a quick proof for any number of those.
        let may_be_too_many = !pair.is_one_curve || pair.geometry != Geometry::Euclidean;
        let screens_at_once = number > 0 || pair.source.degree > UNSCREENED_DEGREE;
        let first_screened = if screens_at_once { 0 } else { UNSCREENED_PRIMES };
        let (mut primes_used, mut screen_helps, mut settled) = (0, false, None);
        let fibres = |field| {
            let (images, screens) = (images(field), primes_used == first_screened || screen_helps);
            primes_used += 1;
            let mut found: Vec<ModPoly> = Vec::new();
            for (side, point) in self.wanted {
                let (pair, onto) = match side {
                    Side::Source => (CurvePair { target: pair.source, ..pair }, images.first()?),
                    Side::Target => (pair, images.last()?),
                };
                let mut fibre = onto.fibre(&images[0], points[point], least)?;
                let bound = fibre.degree();
                let fits_one_ring = bound <= MOST_IN_ONE_RING || bound == ICOSAHEDRAL_ORDER;
                if screens && fits_one_ring && bound > least {
                    let functions = [&images[0].functions[0], &onto.functions[0]];
                    fibre = screened(pair, functions, points[point], fibre);
                    screen_helps |= fibre.degree() < bound;
                }
                if found.is_empty() && fibre.degree() == least {
                    settled = Some(Outcome::Trivial);
                } else if may_be_too_many && !fits_one_ring {
                    settled = Some(Outcome::TooMany);
                }
                settled.is_none().then(|| found.push(fibre))?;
            }
            found.try_into().ok()
        };
        let found = lift_fibres(&mut self.primes, fibres, |all| (self.prove)(all, points));
        found.map(Outcome::Proved).or(settled)
    }
}
