//! The search for the maps from one curve to another.

use num_bigint::BigInt;
use num_traits::Zero;

use super::fourier::Fourier;
use super::signature::ScaleFree;
use super::{QUICK_ATTEMPTS, Solutions, Symmetries, Turns, identity};
use crate::algebra::ZPoly;
use crate::algebra::luroth::{Images, lift_fibres, sample_points};
use crate::algebra::modular::{Field, Primes};
use crate::symm::Correspondence;
use crate::symm::pair::CurvePair;

/// The similarities between two curves of one degree, dimension and group.
pub(in crate::symm) fn similarities(
    pair: CurvePair<'_>,
    [first, second]: [&Symmetries; 2],
) -> Solutions {
    if let Some(turns) =
        first.fourier().zip(second.fourier()).and_then(|(a, b)| by_turns(pair, a, b))
    {
        return Solutions::Turns(turns);
    }
    // If there is one map, there is one for each symmetry. A plane curve has two to each φ.
    let count = first.group.order() / if pair.source.plane.is_some() { 2 } else { 1 };
    let mut primes = Primes::default();
    let covariants =
        |field| [pair.source, pair.target].map(|curve| curve.covariants(field).into_images());
    let quick = (0..QUICK_ATTEMPTS)
        .find_map(|attempt| by_fibres(pair, count, covariants, attempt, &mut primes));
    quick.unwrap_or_else(|| {
        let both = [pair.source, pair.target].map(|curve| ScaleFree::of(&curve.rational));
        let outline = |s: &ScaleFree| (s.helix.as_constant(), s.leading.degree());
        if outline(&both[0]) != outline(&both[1]) {
            return Solutions::Families(Vec::new());
        }
        let complete = |field| both.each_ref().map(|signature| signature.modulo(field));
        let found =
            (0..).find_map(|attempt| by_fibres(pair, count, complete, attempt, &mut primes));
        found.expect("only finitely many primes and points are unlucky")
    })
}

/// A similarity takes one main axis to the other. This needs the two in one quadratic field.
fn by_turns(pair: CurvePair<'_>, first: &Fourier, second: &Fourier) -> Option<Vec<Turns>> {
    let [from, to] = first.circle.in_one_field(&second.circle)?;
    let (source, target) = (Fourier::new(pair.source, from), Fourier::new(pair.target, to));
    Some(
        Turns::solve(&source, &target)
            .into_iter()
            .chain(Turns::solve(&source.reversed(), &target))
            .collect(),
    )
}

fn by_fibres(
    pair: CurvePair<'_>,
    count: usize,
    images: impl Fn(Field) -> [Images; 2],
    attempt: i64,
    primes: &mut Primes,
) -> Option<Solutions> {
    let points = sample_points(attempt);
    let mut are_different = false;
    let fibres = |field| {
        let [source, target] = images(field);
        let across = |index: usize| target.fibre(&source, points[index], 0);
        let within = |index: usize| source.fibre(&source, points[index], 0);
        let first = across(0)?;
        are_different = first.degree() == 0;
        if are_different {
            None
        } else {
            Some([within(0)?, within(1)?, first, across(1)?, across(2)?])
        }
    };
    let accept =
        |fibres| identity::prove_all(pair, &interpolate(fibres, points[2])?, None, Some(count));
    let found = lift_fibres(primes, fibres, accept);
    found.or_else(|| are_different.then(Vec::new)).map(Solutions::Families)
}

/// The correspondence that pairs two fibres in t with the first two in s, and the point `third`
/// with the last.
fn interpolate([p, q, first, second, last]: [ZPoly; 5], third: i64) -> Option<Correspondence> {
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
