//! R₁, R₀ and the Möbius maps at their real roots, over Q: steps 4, 5, 7 and 8 of Symm±.

use num_bigint::BigInt;

use super::formula::Formula;
use super::lazy::Lazy;
use super::values::{Factors, Osculating};
use crate::algebra::{RatFun, RealRoot, ZPoly};
use crate::symm::{Jet, Phi};

impl Factors {
    /// Splits the primitive `product` R₁·R₀, given the `jet` of a factor of G that has its roots.
    pub(super) fn of(product: &ZPoly, jet: &Jet, osculating: Option<Lazy<Osculating>>) -> Self {
        let [.., d] = jet.mobius();
        let r0 = product.gcd(&d);
        Self { r1: Formula::in_xi(product.without(&r0)), r0: Formula::in_xi(r0), osculating }
    }
}

impl Osculating {
    /// The paper's (16), (17) and (18) in lowest terms, for a G that has an s in it.
    pub(super) fn of(jet: &Jet) -> Self {
        let [u, v, z] = jet.implicit_derivatives();
        let [a, b, c, d] = jet.mobius();
        let (bend, slope) = (RatFun::new(z, v.pow(3)), RatFun::new(u, v));
        let t0 = BigInt::from(jet.t0);
        let a0 = &RatFun::from(ZPoly::variable_power(1)) + &slope.scale(&t0);
        let over_d = |entry| Formula::in_xi(RatFun::new(entry, d.clone()));
        Self {
            with_d_one: (!d.is_zero()).then(|| [a, b, c].map(over_d)),
            with_d_zero: [a0, slope.scale(&-(&t0 * &t0))].map(Formula::in_xi),
            derivatives: [slope, bend].map(Formula::in_xi),
        }
    }
}

/// The ξ of a map of a curve over Q.
pub(super) fn root_of(phi: &Phi) -> &RealRoot {
    phi.xi.over_z().expect("the curve lies over Q")
}

pub(super) fn by_rising_root(mut maps: Vec<Phi>) -> Vec<Phi> {
    maps.sort_by(|a, b| root_of(a).cmp_distinct(root_of(b)));
    maps
}
