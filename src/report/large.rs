//! Values that may be far too large to expand: κ², τ, K, T± and G±.

use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::Style;
use crate::algebra::{Expr, Function, Symbol, ZPoly};
use crate::symm::{Correspondence, Factored, Invariants};

/// People read a polynomial expanded up to this many bytes: a few screens.
const READABLE_BYTES: u64 = 20_000;

impl Style {
    /// K, T± or G±: expanded if that is small, and else as a(t)·b(s) − c(t)·d(s).
    pub(crate) fn correspondence(self, polynomial: &Correspondence) -> String {
        self.expr(&correspondence_formula(polynomial, READABLE_BYTES))
    }

    /// κ² as a quotient of products of powers.
    pub(crate) fn curvature_squared(self, invariants: &Invariants) -> String {
        self.expr(&factored(&invariants.curvature, &BigInt::one()))
    }

    /// τ as a quotient of products of powers.
    pub(crate) fn torsion(self, invariants: &Invariants) -> String {
        self.expr(&factored(&invariants.torsion, invariants.torsion_weight()))
    }
}

/// The polynomial, expanded unless that takes more than `most_bytes`.
pub(super) fn correspondence_formula(polynomial: &Correspondence, most_bytes: u64) -> Expr {
    if polynomial.estimated_bytes() <= most_bytes {
        return polynomial.expand().to_expr();
    }
    let [a, b, c, d] = polynomial.pairs();
    let product = |sign: i8, in_t: &ZPoly, in_s: &ZPoly| {
        Expr::term(&sign.into(), vec![in_t.to_expr(Symbol::T), in_s.to_expr(Symbol::S)])
    };
    Expr::sum([product(1, a, b), product(-1, c, d)])
}

/// `√weight · function`, expanded unless that takes more than `most_bytes`.
pub(super) fn invariant_formula(function: &Factored, weight: &BigInt, most_bytes: u64) -> Expr {
    if function.is_zero() || function.estimated_bytes() > most_bytes {
        return factored(function, weight);
    }
    let expanded = function.expand().to_expr(Symbol::T);
    match square_root(weight) {
        Some(root) => Expr::Product(vec![root, expanded]),
        None => expanded,
    }
}

fn factored(function: &Factored, weight: &BigInt) -> Expr {
    if function.is_zero() {
        return Expr::sum([]);
    }
    let mut scalar = function.scalar.numer().clone();
    let [above, below] = [1, -1].map(|side| {
        let mut powers: Vec<_> = function.side(side).collect();
        powers.sort_by_key(|(base, _)| base.degree());
        let power = |(base, exponent): (&ZPoly, usize)| {
            let formula = base.primitive().to_expr(Symbol::T);
            if base.lead().is_negative() && exponent % 2 == 1 {
                scalar = -&scalar;
            }
            match formula {
                _ if exponent == 1 => formula,
                Expr::Power(symbol, inner) => Expr::Power(symbol, inner * exponent),
                _ => Expr::Power(Box::new(formula), exponent),
            }
        };
        powers.into_iter().map(power).collect::<Vec<_>>()
    });
    let above = square_root(weight).into_iter().chain(above).collect();
    Expr::term(&scalar, above).over(Expr::term(function.scalar.denom(), below))
}

fn square_root(weight: &BigInt) -> Option<Expr> {
    (!weight.is_one()).then(|| Expr::call(Function::Sqrt, Expr::integer(weight)))
}
