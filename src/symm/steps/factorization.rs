//! The Möbius-like factors of any squarefree G(t, s): the paper's §3.2.

use num_bigint::BigInt;

use super::factors::by_rising_root;
use super::formula::Formula;
use super::lazy::Lazy;
use super::values::{Factors, MobiusBranch, Osculating, Section};
use crate::algebra::luroth::lift_fibres;
use crate::algebra::modular::{ModPoly, PrimeField, Primes};
use crate::algebra::{BiPoly, ZPoly, checkpoint};
use crate::symm::abscissa::{Abscissa, abscissas_from, usable_section};
use crate::symm::mobius::{Point, image_of_integer};
use crate::symm::mobius_family::MobiusFamily;
use crate::symm::{Jet, Phi, UnusableAbscissa};

/// Almost every squarefree G has a usable abscissa among so many.
const FIRST_ABSCISSAS: usize = 4;

/// Any of the points give a bound on R₁·R₀, and this many almost always give the least.
const FIRST_POINTS: usize = 2;

/// A longer repeated factor is named by its bidegree.
const LONGEST_NAMED_FACTOR: usize = 200;

/// The values of §3.2 for one G.
#[derive(Debug)]
pub(crate) struct Factorization {
    pub(crate) section: Section,
    pub(crate) factors: Factors,
    /// The maps of the real Möbius-like factors, by rising ξ.
    pub(crate) candidates: Vec<Phi>,
}

impl Factorization {
    pub(crate) fn t0(&self) -> i64 {
        self.section.t0
    }

    /// The candidates, for pictures.
    pub(crate) fn branches(&self) -> Vec<MobiusBranch> {
        let branch = |phi: &Phi| MobiusBranch { mobius: phi.mobius.clone(), accepted: None };
        self.candidates.iter().map(branch).collect()
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum FactorError {
    #[error("G is 0, which every polynomial divides")]
    Zero,
    #[error("G must be squarefree, but it has a repeated factor; divide it by {}", divisor_name(.0))]
    NotSquarefree(BiPoly),
    #[error(transparent)]
    Abscissa(#[from] UnusableAbscissa),
}

fn divisor_name(divisor: &BiPoly) -> String {
    let (in_t, in_s) = divisor.bidegree();
    let formula =
        Some(divisor.to_expr().to_string()).filter(|text| text.len() <= LONGEST_NAMED_FACTOR);
    formula.unwrap_or_else(|| format!("gcd(G, dG/ds), which has bidegree ({in_t}, {in_s})"))
}

/// Finds the Möbius-like factors at the abscissa `t0`, or at the first usable one.
pub(crate) fn mobius_factors(poly: &BiPoly, t0: Option<i64>) -> Result<Factorization, FactorError> {
    if poly.is_zero() {
        return Err(FactorError::Zero);
    }
    let degree = poly.bidegree().1;
    let section = |t0: i64| usable_section(poly.at(&t0.into()), degree);
    // A usable abscissa shows that G is squarefree. Then only finitely many are unusable.
    if Abscissa::first_usable(abscissas_from(t0).take(FIRST_ABSCISSAS), &section).is_none()
        && let Some(divisor) = poly.repeated_part()
    {
        return Err(FactorError::NotSquarefree(divisor));
    }
    let Abscissa { t0, g, skipped } = Abscissa::choose(t0, &section)?;
    let (point, first) = (BigInt::from(t0), poly.derivative());
    let jet = Jet::new(t0, [poly.at(&point), first.at(&point), first.derivative().at(&point)]);
    let (product, families) = mobius_roots(poly, &g, &jet);
    let owned = jet.clone();
    let osculating = (degree > 0).then(|| Lazy::new(move || Osculating::of(&owned)));
    Ok(Factorization {
        section: Section { t0, g: Formula::in_xi(g), skipped },
        factors: Factors::of(&product, &jet, osculating),
        candidates: by_rising_root(families.iter().flat_map(MobiusFamily::phis).collect()),
    })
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
    let image = |field: PrimeField, count: usize| {
        let mut common = sloped.modulo(field);
        if common.degree() < sloped.degree() {
            return None;
        }
        let entries = entries.each_ref().map(|entry| entry.modulo(field).div_rem(&common).1);
        for point in points().rev().take(count) {
            if common.degree() > 0 {
                let row = poly.at(&point).modulo(field);
                let s = image_of_integer(&entries, &point);
                common = common.gcd(&resultant_modulo(&row, in_s, &s, &common));
            }
        }
        Some([common])
    };
    let divides_poly = |family: &MobiusFamily| {
        points().all(|t| {
            let [num, den] = image_of_integer(&family.entries, &t);
            family.polynomial.divides(&poly.at(&t).compose_form(&num, &den, in_s))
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

/// Res(F, G) by the paper's (31) at one t, modulo a polynomial in ξ. There G is `row`, of the given
/// `degree` in s, and F has the root s = `num/den`.
fn resultant_modulo(
    row: &ModPoly,
    degree: usize,
    [num, den]: &Point<ModPoly>,
    modulus: &ModPoly,
) -> ModPoly {
    let mut power = ModPoly::constant(row.field(), 1);
    let mut sum = power.scale(row.coeff(degree));
    for index in (0..degree).rev() {
        checkpoint();
        power = (&power * den).div_rem(modulus).1;
        sum = (&(&sum * num) + &power.scale(row.coeff(index))).div_rem(modulus).1;
    }
    sum
}
