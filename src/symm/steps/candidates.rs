//! R₁, R₀ and the Möbius maps at their real roots: steps 4, 5, 7 and 8 of Symm±.

use super::{Sign, Verdict};
use crate::algebra::{Number, RealRoot, Root, ZPoly};
use crate::symm::Jet;
use crate::symm::mobius::MobiusFamily;
use crate::symm::search::Solutions;

/// The factors of g whose roots, real or not, carry a Möbius-like factor of G.
#[derive(Clone, Debug)]
pub(crate) struct Factors {
    /// For d ≠ 0.
    pub(crate) r1: ZPoly,
    /// For d = 0.
    pub(crate) r0: ZPoly,
}

impl Factors {
    /// Splits the primitive `product` R₁·R₀.
    pub(in crate::symm) fn of(product: &ZPoly, jet: &Jet) -> Self {
        let [.., d] = jet.mobius();
        let r0 = product.gcd(&d);
        Self { r1: product.without(&r0), r0 }
    }
}

/// A real Möbius-like factor (ct + d)s − (at + b) of G.
#[derive(Clone, Debug)]
pub(crate) struct Candidate {
    pub(crate) xi: Root,
    /// a, b, c and d, with d = 1, or else c = 1 and d = 0.
    pub(crate) mobius: [Number; 4],
    /// Absent before the speed check, and for a G that comes from no curve.
    pub(crate) verdict: Option<Verdict>,
}

impl Candidate {
    /// The candidates at the real roots of the `families`.
    pub(in crate::symm) fn in_families(families: &[MobiusFamily]) -> Vec<Self> {
        sorted(
            families
                .iter()
                .flat_map(|family| family.real_roots.iter().cloned().zip(family.numbers())),
        )
    }
}

fn sorted(maps: impl Iterator<Item = (RealRoot, [Number; 4])>) -> Vec<Candidate> {
    let mut all: Vec<_> = maps.collect();
    all.sort_by(|a, b| a.0.cmp_distinct(&b.0));
    all.into_iter().map(|(xi, mobius)| Candidate { xi: xi.into(), mobius, verdict: None }).collect()
}

/// The candidates at the real roots of `polynomial`. If they are just the `known` symmetries,
/// those may give shorter formulas.
pub(super) fn find(
    polynomial: &ZPoly,
    jet: &Jet,
    known: Option<&Solutions>,
    sign: Sign,
) -> Vec<Candidate> {
    if let Some(Solutions::Turns(turns)) = known {
        let own = turns.iter().filter(|turns| turns.has_det(sign.det()));
        return sorted(own.flat_map(|turns| turns.mobius_maps(jet.t0())));
    }
    let families = MobiusFamily::split(polynomial, &polynomial.real_roots(), jet);
    Candidate::in_families(&families.expect("the branches are Möbius maps"))
}
