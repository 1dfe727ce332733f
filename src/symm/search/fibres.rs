//! Bounding the maps by fibres of invariant functions modulo p, and lifting those to a proposal.

use super::screen::screened;
use super::signature::Signature;
use super::solutions::Solutions;
use crate::algebra::ZPoly;
use crate::algebra::luroth::{Images, lift_fibres, sample_points};
use crate::algebra::modular::{ModPoly, PrimeField, Primes};
use crate::group::Geometry;
use crate::symm::covariants::Covariants;
use crate::symm::marks::MarkedForm;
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
pub(super) const MOST_IN_ONE_RING: usize = 24;
const ICOSAHEDRAL_ORDER: usize = 60;

/// The signature of a form with larger coefficients costs more than a search by radicals.
const DEAR_BITS: u64 = 500;

/// The curve on which a fibre over a point of the source lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum FibreCurve {
    Source,
    Target,
}

pub(super) enum Outcome {
    Proved(Solutions),
    /// The bound leaves only the identity of one curve, or no map between two.
    Trivial,
    /// There may be too many complex maps to prove in one ring.
    TooMany,
}

/// Proves what some fibres over Z propose, given the sample points.
type Prove<'a, const COUNT: usize> = &'a dyn Fn([ZPoly; COUNT], [i64; 3]) -> Option<Solutions>;

/// The attempts of one search.
pub(super) struct Fibres<'a, const COUNT: usize> {
    pair: CurvePair<'a>,
    /// The side and the sample point of each fibre. The first lies on the target.
    wanted: [(FibreCurve, usize); COUNT],
    prove: Prove<'a, COUNT>,
    primes: Primes,
}

impl<'a, const COUNT: usize> Fibres<'a, COUNT> {
    pub(super) fn new(
        pair: CurvePair<'a>,
        wanted: [(FibreCurve, usize); COUNT],
        prove: Prove<'a, COUNT>,
    ) -> Self {
        Self { pair, wanted, prove, primes: Primes::default() }
    }

    /// The outcome by covariants of low degree, unless they are too weak for these curves.
    pub(super) fn by_covariants(&mut self) -> Option<Outcome> {
        let pair = self.pair;
        let images = |field| {
            pair.curves().map(|own| own.covariants(pair.geometry, field).into_images()).collect()
        };
        (0..QUICK_ATTEMPTS).find_map(|attempt| self.attempt(attempt, &images))
    }

    /// The affine or projective outcome by the squarefree `marks` of the one curve or the two. A
    /// multiple root may have made the covariants of the whole marked form vanish.
    pub(super) fn by_marks(&mut self, marks: &[MarkedForm<ZPoly>]) -> Outcome {
        if marks.iter().any(|own| own.degree != marks[0].degree) {
            return Outcome::Trivial;
        }
        let covariants = |own: &MarkedForm<ZPoly>, field| {
            Covariants::of_marks(&MarkedForm { poly: own.poly.modulo(field), degree: own.degree })
        };
        let images = |field| marks.iter().map(|own| covariants(own, field).into_images()).collect();
        self.attempt(QUICK_ATTEMPTS, &images).unwrap_or_else(|| {
            let is_dear = marks[0].degree > MOST_IN_ONE_RING || marks[0].poly.bits() > DEAR_BITS;
            // The groups of the Platonic solids, which keep no pair, have only orbits of even size.
            let keeps_a_pair = marks[0].degree % 2 == 1
                || covariants(&marks[0], Primes::first()).has_repeated_root();
            if is_dear && keeps_a_pair {
                return Outcome::TooMany;
            }
            self.by_signatures(&Vec::from_iter(marks.iter().map(Signature::of_marks)))
        })
    }

    /// The outcome by the `signatures` of the one curve or the two.
    pub(super) fn by_signatures(&mut self, signatures: &[Signature]) -> Outcome {
        if signatures.iter().any(|own| !own.may_match(&signatures[0])) {
            return Outcome::Trivial;
        }
        let images = |field| signatures.iter().map(|own| own.modulo(field)).collect();
        let found = (QUICK_ATTEMPTS..).find_map(|attempt| self.attempt(attempt, &images));
        found.expect("only finitely many primes and points are unlucky")
    }

    /// After how many primes an attempt starts to screen its fibres, if ever.
    fn first_screened(&self, attempt: i64) -> Option<usize> {
        let degree = self.pair.source.degree;
        let at_once = match self.pair.geometry {
            // The Euclidean signatures are complete, so they propose no false map.
            Geometry::Euclidean if attempt >= QUICK_ATTEMPTS => return None,
            Geometry::Euclidean => attempt > 0 && degree > MOST_IN_ONE_RING,
            _ => attempt > 0,
        };
        Some(if at_once || degree > UNSCREENED_DEGREE { 0 } else { UNSCREENED_PRIMES })
    }

    fn attempt(
        &mut self,
        number: i64,
        images: &dyn Fn(PrimeField) -> Vec<Images>,
    ) -> Option<Outcome> {
        let (pair, points) = (self.pair, sample_points(number));
        let least = usize::from(pair.is_one_curve);
        // Every complex isometry is real, and the search has a quick proof for any number of those.
        let may_be_too_many = !pair.is_one_curve || pair.geometry != Geometry::Euclidean;
        let first_screened = self.first_screened(number);
        let (mut primes_used, mut screen_helps, mut settled) = (0, false, None);
        let fibres = |field| {
            let (images, screens) =
                (images(field), Some(primes_used) == first_screened || screen_helps);
            primes_used += 1;
            let mut found: Vec<ModPoly> = Vec::new();
            for (side, point) in self.wanted {
                let (pair, onto) = match side {
                    FibreCurve::Source => {
                        (CurvePair { target: pair.source, ..pair }, images.first()?)
                    }
                    FibreCurve::Target => (pair, images.last()?),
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
