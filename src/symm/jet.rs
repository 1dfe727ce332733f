//! The Möbius map that osculates a branch of G(t, s) = 0 at (t₀, ξ): the paper's §3.2.

use num_bigint::BigInt;

use super::steps::{Formula, Osculating};
use crate::algebra::{Polynomial, RatFun, ZPoly};

/// G and its first two derivatives by t along the line t = t₀, as polynomials in ξ.
#[derive(Clone, Debug)]
pub(crate) struct Jet {
    t0: i64,
    derivatives: [ZPoly; 3],
}

impl Jet {
    pub(super) fn new(t0: i64, derivatives: [ZPoly; 3]) -> Self {
        Self { t0, derivatives }
    }

    /// (u, v, z) with s₀′ = u/v and s₀″ = z/v³: the paper's (16).
    pub(super) fn implicit_derivatives(&self) -> [ZPoly; 3] {
        let [g, g_t, g_tt] = &self.derivatives;
        let (u, v) = (-g_t, g.derivative());
        let mixed = (&(&g_t.derivative() * &u) * &v).scale(&2.into());
        let z = -&(&(&(g_tt * &v.squared()) + &mixed) + &(&v.derivative() * &u.squared()));
        [u, v, z]
    }

    /// a, b, c and d as polynomials in ξ, up to a common factor: the solution of (13) to (15).
    pub(super) fn mobius(&self) -> [ZPoly; 4] {
        let [u, v, z] = self.implicit_derivatives();
        let t0 = BigInt::from(self.t0);
        let twice_uv = (&u * &v).scale(&2.into());
        // c·t₀ + d, the denominator of the map at t₀.
        let at_t0 = &twice_uv * &v;
        let a = &(&twice_uv * &u) - &z.clone().shifted(1);
        let b = &at_t0.clone().shifted(1) - &a.scale(&t0);
        [a, b, -&z, &at_t0 + &z.scale(&t0)]
    }

    /// The functions of (16), (17) and (18) in lowest terms, for a G that has an s in it.
    pub(super) fn osculating(&self) -> Osculating {
        let [u, v, z] = self.implicit_derivatives();
        let [a, b, c, d] = self.mobius();
        let (bend, slope) = (RatFun::new(z, v.pow(3)), RatFun::new(u, v));
        let t0 = BigInt::from(self.t0);
        let a0 = &RatFun::from(ZPoly::from_small(&[0, 1])) + &slope.scale(&t0);
        let over_d = |entry| Formula::in_xi(RatFun::new(entry, d.clone()));
        Osculating {
            with_d_one: (!d.is_zero()).then(|| [a, b, c].map(over_d)),
            with_d_zero: [a0, slope.scale(&-(&t0 * &t0))].map(Formula::in_xi),
            derivatives: [slope, bend].map(Formula::in_xi),
        }
    }
}
