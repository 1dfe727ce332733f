//! R₁, R₀ and the Möbius maps at their real roots: steps 4, 5, 7 and 8 of Symm±.

use super::{Factors, Formula, Lazy, Osculating};
use crate::algebra::{Number, RealRoot, ZPoly};
use crate::symm::mobius::MobiusFamily;
use crate::symm::{Jet, Phi};

impl Factors {
    /// Splits the primitive `product` R₁·R₀, given the `jet` of a factor of G that has its roots.
    pub(in crate::symm) fn of(
        product: &ZPoly,
        jet: &Jet,
        osculating: Option<Lazy<Osculating>>,
    ) -> Self {
        let [.., d] = jet.mobius();
        let r0 = product.gcd(&d);
        Self { r1: Formula::in_xi(product.without(&r0)), r0: Formula::in_xi(r0), osculating }
    }
}

/// The maps at the real roots of the `families`, by rising ξ.
pub(in crate::symm) fn maps_in(families: &[MobiusFamily], t0: i64) -> Vec<Phi> {
    let maps =
        families.iter().flat_map(|family| family.real_roots.iter().cloned().zip(family.numbers()));
    by_rising_root(maps, t0)
}

pub(super) fn by_rising_root(
    maps: impl Iterator<Item = (RealRoot, [Number; 4])>,
    t0: i64,
) -> Vec<Phi> {
    let mut all: Vec<_> = maps.collect();
    all.sort_by(|a, b| a.0.cmp_distinct(&b.0));
    all.into_iter().map(|(xi, mobius)| Phi::new(t0, xi, mobius)).collect()
}
