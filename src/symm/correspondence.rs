//! Polynomials in t and s that say h(t) = k(s), kept unexpanded.

use num_bigint::BigInt;

use super::{Jet, Sign};
use crate::algebra::luroth::Pencil;
use crate::algebra::{BiPoly, Expr, RatFun, Symbol, ZPoly, checkpoint};

/// The polynomial a(t)·b(s) − c(t)·d(s). K, T± and G± all have this form.
#[derive(Clone, Debug)]
pub(crate) struct Correspondence {
    parts: [ZPoly; 4],
}

impl Correspondence {
    /// From a, b, c and d.
    pub(crate) fn new(parts: [ZPoly; 4]) -> Self {
        Self { parts }
    }

    pub(super) fn one() -> Self {
        Self::new([ZPoly::one(), ZPoly::one(), ZPoly::zero(), ZPoly::zero()])
    }

    /// The numerator of f(t) ∓ f(s) in the paper's (9). For κ² and τ that is K and T± of (8).
    pub(super) fn difference(function: &RatFun, sign: Sign) -> Self {
        let (num, den) = (function.num(), function.den());
        let signed = if sign == Sign::Plus { num.clone() } else { -num };
        Self::new([num.clone(), den.clone(), den.clone(), signed])
    }

    /// The pairs (t, s) that `outer` identifies and `inner` does not, where `outer` is a function
    /// of `inner` of degree 1 or 2.
    pub(super) fn between(inner: &Pencil, outer: &Pencil) -> Self {
        if inner.degree() == outer.degree() {
            return Self::one();
        }
        let quadratic = inner.decompose(outer.function()).expect("the fields are nested");
        let (num, den) = (quadratic.num(), quadratic.den());
        let minor = |i, j| num.coeff(i) * den.coeff(j) - num.coeff(j) * den.coeff(i);
        // (r(u) − r(v))/(u − v) has the numerator α·uv + β·(u + v) + γ.
        let bezoutian = ZPoly::new(vec![minor(1, 0), minor(2, 0), minor(2, 1)]).primitive();
        let [gamma, beta, alpha] = [0, 1, 2].map(|power| bezoutian.coeff(power));
        let (p, q) = (inner.function().num(), inner.function().den());
        let (with_p, with_q) = (&p.scale(alpha) + &q.scale(beta), &p.scale(beta) + &q.scale(gamma));
        Self::new([p.clone(), with_p, q.clone(), -&with_q])
    }

    /// a(t), b(s), c(t) and d(s).
    pub(crate) fn pairs(&self) -> &[ZPoly; 4] {
        &self.parts
    }

    /// The degrees in t and in s.
    pub(crate) fn bidegree(&self) -> (usize, usize) {
        let [a, b, c, d] = &self.parts;
        (a.degree().max(c.degree()), b.degree().max(d.degree()))
    }

    pub(crate) fn is_constant(&self) -> bool {
        self.bidegree() == (0, 0)
    }

    fn combine(&self, a: &ZPoly, c: &ZPoly, t0: i64) -> ZPoly {
        let point = BigInt::from(t0);
        &self.parts[1].scale(&a.eval(&point)) - &self.parts[3].scale(&c.eval(&point))
    }

    /// The polynomial in s at t = `t0`.
    pub(crate) fn at(&self, t0: i64) -> ZPoly {
        self.combine(&self.parts[0], &self.parts[2], t0)
    }

    pub(super) fn jet(&self, t0: i64) -> Jet {
        let (a, c) = (self.parts[0].derivative(), self.parts[2].derivative());
        let second = self.combine(&a.derivative(), &c.derivative(), t0);
        Jet::new(t0, [self.at(t0), self.combine(&a, &c, t0), second])
    }

    /// The formula in its four parts.
    pub(super) fn to_expr(&self) -> Expr {
        let [a, b, c, d] = &self.parts;
        let product = |sign: i8, in_t: &ZPoly, in_s: &ZPoly| {
            Expr::term(&sign.into(), vec![in_t.to_expr(Symbol::T), in_s.to_expr(Symbol::S)])
        };
        Expr::sum([product(1, a, b), product(-1, c, d)])
    }

    /// The primitive expanded polynomial.
    pub(crate) fn expand(&self) -> BiPoly {
        let [a, b, c, d] = &self.parts;
        let row = |power| {
            checkpoint();
            &b.scale(a.coeff(power)) - &d.scale(c.coeff(power))
        };
        BiPoly::from_rows((0..=self.bidegree().0).map(row).collect()).primitive()
    }
}
