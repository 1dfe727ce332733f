//! The Möbius map that osculates a branch of G(t, s) = 0 at (t₀, ξ): the paper's §3.2.

use num_bigint::BigInt;

use crate::algebra::{Fraction, Polynomial, ZPoly};

/// G and its first two derivatives by t along the line t = t₀, as polynomials in ξ.
#[derive(Clone, Debug)]
pub(super) struct Jet {
    pub(super) t0: i64,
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

    /// a, b, c and d as polynomials in ξ, up to a common factor: the solution of the paper's (13)
    /// to (15).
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
}

/// J = 2·S(h)/h′², with S the Schwarzian derivative. A branch of h(s) = h(t) is a Möbius map
/// exactly when it keeps J.
///
/// For h = P/Q, with w = P′Q − PQ′ and v = P″Q′ − P′Q″, h′ = w/Q² and
/// 2·S(h) = (4vw + 2ww″ − 3w′²)/w².
pub(super) fn schwarzian_invariant<P: Polynomial>(h: &Fraction<P>) -> Fraction<P> {
    let times = |poly: P, factor: u8| poly.scaled(&BigInt::from(factor));
    let (w, v) = (h.num.wronskian(&h.den), h.num.derivative().wronskian(&h.den.derivative()));
    let slope = w.derivative();
    let above =
        w.times(&times(v, 4).plus(&times(slope.derivative(), 2))).minus(&times(slope.squared(), 3));
    Fraction { num: above.times(&h.den.power(4)), den: w.power(4) }
}
