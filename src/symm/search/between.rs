//! The search for the maps from one curve to another.

use std::sync::Arc;

use num_bigint::BigInt;
use num_traits::Zero;

use super::fibres::{FibreCurve, Fibres, MOST_IN_ONE_RING, Outcome};
use super::fourier::Fourier;
use super::signature::{ScaleFree, Signature};
use super::solutions::Solutions;
use super::turns::Turns;
use crate::algebra::ZPoly;
use crate::algebra::modular::Primes;
use crate::group::Geometry;
use crate::symm::pair::CurvePair;
use crate::symm::{Correspondence, PreparedCurve};

/// What the search over Q says of two curves.
pub(in crate::symm) enum MapsBetween {
    Different,
    Proved(Solutions),
    /// Any maps would need a ring of high degree here. The search over the constants finds them in
    /// radicals.
    NeedsRadicals,
}

/// The maps between two curves of one degree and dimension, given the symmetries of each, which
/// form the same finite group.
pub(in crate::symm) fn maps_between(
    pair: CurvePair<'_>,
    [first, second]: [&Solutions; 2],
) -> MapsBetween {
    if let (Some(first), Some(second)) = (first.fourier(), second.fourier()) {
        return by_turns(pair, first, second);
    }
    // If there is one real map, there is one for each symmetry.
    let real_limit = first.count();
    let prove = |fibres, points: [i64; 3]| {
        Solutions::of_branches(pair, interpolate(fibres, points[2])?, None, Some(real_limit))
    };
    let wanted = [
        (FibreCurve::Target, 0),
        (FibreCurve::Target, 1),
        (FibreCurve::Target, 2),
        (FibreCurve::Source, 0),
        (FibreCurve::Source, 1),
    ];
    let mut fibres = Fibres::new(pair, wanted, &prove);
    let outcome = fibres.by_covariants().unwrap_or_else(|| {
        let (curves, geometry) = ([pair.source, pair.target], pair.geometry);
        if geometry != Geometry::Euclidean {
            return fibres.by_marks(
                &curves.map(|curve| curve.marks(curve.forms(), geometry).squarefree_part()),
            );
        }
        // The signature of a curve of high degree costs more than a search by radicals.
        let covariants = pair.source.covariants(geometry, Primes::first());
        if pair.source.degree > MOST_IN_ONE_RING && covariants.has_repeated_root() {
            return Outcome::TooMany;
        }
        let signature = |curve: &PreparedCurve| Box::new(ScaleFree::of(&curve.rational));
        fibres.by_signatures(&curves.map(signature).map(Signature::ScaleFree))
    });
    match outcome {
        Outcome::Proved(solutions) => unless_empty(solutions),
        Outcome::Trivial => MapsBetween::Different,
        Outcome::TooMany => MapsBetween::NeedsRadicals,
    }
}

fn unless_empty(solutions: Solutions) -> MapsBetween {
    if solutions.count() == 0 { MapsBetween::Different } else { MapsBetween::Proved(solutions) }
}

/// A map takes the fixed points of one curve's turns to those of the other's.
fn by_turns(pair: CurvePair<'_>, first: &Fourier, second: &Fourier) -> MapsBetween {
    let Some([from, to]) = first.circle.in_one_field(&second.circle) else {
        let prints = [first, second].map(Fourier::fingerprint);
        return match (pair.geometry, prints) {
            (Geometry::Euclidean, [Some(first), Some(second)]) if first != second => {
                MapsBetween::Different
            }
            _ => MapsBetween::NeedsRadicals,
        };
    };
    let (source, target) =
        (Fourier::new(pair.source, from), Arc::new(Fourier::new(pair.target, to)));
    let reversed = source.reversed();
    let both =
        [source, reversed].map(|source| Turns::solve(&source.into(), &target, pair.geometry));
    unless_empty(Solutions::Turns(both.into_iter().flatten().collect()))
}

/// The correspondence that pairs the two fibres `p` and `q` in t with the first two in s, and the
/// point `third` with the last.
fn interpolate([first, second, last, p, q]: [ZPoly; 5], third: i64) -> Option<Correspondence> {
    let top = first.degree();
    let minor =
        |a: &ZPoly, b: &ZPoly, k: usize| a.coeff(top) * b.coeff(k) - a.coeff(k) * b.coeff(top);
    let k = (0..top).find(|&k| !minor(&first, &second, k).is_zero())?;
    // `last` is a multiple of α·first + β·second.
    let (alpha, beta) = (minor(&last, &second, k), minor(&first, &last, k));
    let third = BigInt::from(third);
    let factors = ZPoly::new(vec![beta * q.eval(&third), -alpha * p.eval(&third)]).primitive();
    let is_proper = factors.coeffs().len() == 2 && !factors.coeff(0).is_zero();
    let are_coprime = p.common_factor(&q).is_none() && first.common_factor(&second).is_none();
    (is_proper && are_coprime).then(|| {
        Correspondence::new([p.scale(factors.coeff(0)), second, q.scale(factors.coeff(1)), first])
    })
}
