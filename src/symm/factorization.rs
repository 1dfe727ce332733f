//! The Möbius-like factors of any squarefree G(t, s): the paper's §3.2.

use num_bigint::BigInt;

use super::mobius::MobiusFamily;
use super::steps::MobiusBranch;
use super::{Abscissa, Candidate, Factors, Jet, UnusableAbscissa};
use crate::algebra::luroth::lift_fibres;
use crate::algebra::modular::{Field, ModPoly, Primes};
use crate::algebra::{BiPoly, ZPoly, checkpoint};

/// Far from the small integers at which branches tend to meet.
const REMOTE_ABSCISSAS: [i64; 3] = [1_000_003, -70_000_027, 9_007_199_254_740_881];

/// Enough to decide every G up to bidegree (16, 16).
const MOST_PROBED_TERMS: usize = 150_000;

/// Any of the points give a bound on R₁·R₀, and this many almost always give the least.
const FIRST_POINTS: usize = 2;

/// The values of §3.2 for one G.
#[derive(Clone, Debug)]
pub(crate) struct Factorization {
    pub(crate) abscissa: Abscissa,
    pub(crate) jet: Jet,
    pub(crate) factors: Factors,
    /// The real Möbius-like factors, by rising ξ.
    pub(crate) candidates: Vec<Candidate>,
}

impl Factorization {
    pub(crate) fn t0(&self) -> i64 {
        self.abscissa.t0
    }

    pub(crate) fn branches(&self) -> Vec<MobiusBranch> {
        self.candidates.iter().map(MobiusBranch::of).collect()
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum FactorError {
    #[error("G is 0, which every polynomial divides")]
    Zero,
    #[error(
        "G must be squarefree, but G(t0, s) has a repeated root at every t0 tried; divide out the repeated factor"
    )]
    NotSquarefree,
    #[error(transparent)]
    Abscissa(#[from] UnusableAbscissa),
}

pub(crate) fn mobius_factors(poly: &BiPoly, t0: Option<i64>) -> Result<Factorization, FactorError> {
    if poly.is_zero() {
        return Err(FactorError::Zero);
    }
    let (degree, at) = (poly.bidegree().1, |t0: i64| poly.at(&t0.into()));
    // One usable abscissa shows that all but finitely many are.
    let probes = t0.into_iter().chain(REMOTE_ABSCISSAS).chain((2..).take(probe_count(poly)));
    Abscissa::first_usable(probes, degree, at).ok_or(FactorError::NotSquarefree)?;
    let abscissa = Abscissa::choose(t0, degree, at)?;
    let (point, first) = (BigInt::from(abscissa.t0), poly.derivative());
    let jet =
        Jet::new(abscissa.t0, [poly.at(&point), first.at(&point), first.derivative().at(&point)]);
    let (product, families) = mobius_roots(poly, &abscissa.g, &jet);
    let (factors, candidates) = (Factors::of(&product, &jet), Candidate::in_families(&families));
    Ok(Factorization { abscissa, jet, factors, candidates })
}

/// A squarefree G is unusable only at the roots of Res(G, ∂G/∂s), so one probe more than the degree
/// of that proves a repeated factor. A G too large for so many gets fewer, and `--t0` adds one.
fn probe_count(poly: &BiPoly) -> usize {
    let (in_t, in_s) = poly.bidegree();
    (2 * in_t * in_s + 1).min(MOST_PROBED_TERMS / ((in_t + 1) * (in_s + 1)))
}

/// R₁·R₀ and its maps. The paper's gcd with the coefficients of Res(F, G) is taken modulo p, which
/// bounds it from above, and the lifted factor is then checked exactly.
fn mobius_roots(poly: &BiPoly, g: &ZPoly, jet: &Jet) -> (ZPoly, Vec<MobiusFamily>) {
    // A horizontal branch carries no Möbius map.
    let [slope, ..] = jet.implicit_derivatives();
    let sloped = g.without(&g.gcd(&slope));
    let (entries, (in_t, in_s)) = (jet.mobius(), poly.bidegree());
    // The resultant is a polynomial in t, and vanishes if it does at more points than its degree.
    let points = || (0..=in_t + in_s).map(BigInt::from);
    let image = |field: Field, count: usize| {
        let mut common = sloped.modulo(field);
        if common.degree() < sloped.degree() {
            return None;
        }
        let entries = entries.each_ref().map(|entry| entry.modulo(field).div_rem(&common).1);
        for point in points().rev().take(count) {
            if common.degree() > 0 {
                let row = poly.at(&point).modulo(field);
                common = common.gcd(&resultant_modulo(
                    &row,
                    in_s,
                    field.residue(&point),
                    &entries,
                    &common,
                ));
            }
        }
        Some([common])
    };
    let divides_poly = |family: &MobiusFamily| {
        let [a, b, c, d] = &family.entries;
        points().all(|t| {
            let resultant =
                poly.at(&t).compose_form(&(&a.scale(&t) + b), &(&c.scale(&t) + d), in_s);
            family.polynomial.divides(&resultant)
        })
    };
    let accept = |[product]: [ZPoly; 1]| {
        sloped.div_exact(&product)?;
        let families = MobiusFamily::split(&product, &product.real_roots(), jet)?;
        families.iter().all(divides_poly).then_some((product, families))
    };
    let (mut primes, mut count) = (Primes::default(), FIRST_POINTS);
    loop {
        if let Some(found) = lift_fibres(&mut primes, |field| image(field, count), accept) {
            return found;
        }
        count = count.saturating_mul(4);
    }
}

/// Res(F, G) at one t, where G is `row`, modulo a polynomial in ξ.
fn resultant_modulo(
    row: &ModPoly,
    degree: usize,
    t: u32,
    [a, b, c, d]: &[ModPoly; 4],
    modulus: &ModPoly,
) -> ModPoly {
    let (num, den) = (&a.scale(t) + b, &c.scale(t) + d);
    let mut power = ModPoly::constant(row.field(), 1);
    let mut sum = power.scale(row.coeff(degree));
    for index in (0..degree).rev() {
        checkpoint();
        power = (&power * &den).div_rem(modulus).1;
        sum = (&(&sum * &num) + &power.scale(row.coeff(index))).div_rem(modulus).1;
    }
    sum
}
