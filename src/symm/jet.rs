//! The Möbius map that osculates a branch of G(t, s) = 0 at (t₀, ξ): the paper's §3.2.

use num_bigint::BigInt;

use crate::algebra::{Polynomial, RatFun, ZPoly};

/// G and its first two derivatives by t along the line t = t₀, as polynomials in ξ.
#[derive(Clone, Debug)]
pub(crate) struct Jet {
    t0: i64,
    derivatives: [ZPoly; 3],
}

/// The paper's rational functions of ξ.
#[derive(Clone, Debug)]
pub(crate) struct Osculating {
    /// s₀′.
    pub(crate) slope: RatFun,
    /// s₀″.
    pub(crate) bend: RatFun,
    /// a₁, b₁ and c₁, for d = 1. There are none if 2s₀′ + t₀s₀″ is 0 for every ξ.
    pub(crate) with_d_one: Option<[RatFun; 3]>,
    /// a₀ and b₀, for c = 1 and d = 0.
    pub(crate) with_d_zero: [RatFun; 2],
}

impl Jet {
    pub(super) fn new(t0: i64, derivatives: [ZPoly; 3]) -> Self {
        Self { t0, derivatives }
    }

    pub(super) fn t0(&self) -> i64 {
        self.t0
    }

    /// (u, v, z) with s₀′ = u/v and s₀″ = z/v³.
    pub(super) fn implicit_derivatives(&self) -> [ZPoly; 3] {
        let [g, g_t, g_tt] = &self.derivatives;
        let (u, v) = (-g_t, g.derivative());
        let mixed = (&(&g_t.derivative() * &u) * &v).scale(&2.into());
        let z = -&(&(&(g_tt * &v.squared()) + &mixed) + &(&v.derivative() * &u.squared()));
        [u, v, z]
    }

    /// a, b, c and d as polynomials in ξ, up to a common factor.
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

    /// The functions in lowest terms, unless G has no s in it.
    pub(crate) fn osculating(&self) -> Option<Osculating> {
        let [u, v, z] = self.implicit_derivatives();
        if v.is_zero() {
            return None;
        }
        let [a, b, c, d] = self.mobius();
        let (bend, slope) = (RatFun::new(z, v.pow(3)), RatFun::new(u, v));
        let t0 = BigInt::from(self.t0);
        let a0 = &RatFun::from(ZPoly::from_small(&[0, 1])) + &slope.scale(&t0);
        Some(Osculating {
            with_d_one: (!d.is_zero())
                .then(|| [a, b, c].map(|entry| RatFun::new(entry, d.clone()))),
            with_d_zero: [a0, slope.scale(&-(&t0 * &t0))],
            slope,
            bend,
        })
    }
}
