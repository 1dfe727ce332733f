//! Rational functions kept as products of powers, which are far shorter than their expansions.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use crate::algebra::modular::{ModPoly, PrimeField};
use crate::algebra::{Expr, Fraction, Function, Polynomial, RatFun, Symbol, ZPoly, ratio};
use crate::symm::Sign;

/// A rational function in lowest terms, as a product of powers.
#[derive(Clone, Debug)]
pub(in crate::symm) struct Factored {
    scalar: BigRational,
    /// Primitive polynomials with positive leading coefficients, and their exponents. Those with
    /// exponents of opposite signs are coprime.
    factors: Vec<(ZPoly, i32)>,
    expanded: Arc<OnceLock<RatFun>>,
}

impl Factored {
    /// Cancels among the factors, which is far cheaper than among their powers.
    pub(super) fn new(powers: &[(&ZPoly, i32)]) -> Self {
        if powers.iter().any(|(base, _)| base.is_zero()) {
            return Self {
                scalar: BigRational::zero(),
                factors: Vec::new(),
                expanded: Arc::default(),
            };
        }
        let (mut above, mut below, mut pending) = (BigInt::one(), BigInt::one(), Vec::new());
        for &(base, exponent) in powers {
            let content = base.content();
            *if exponent > 0 { &mut above } else { &mut below } *=
                content.pow(exponent.unsigned_abs());
            pending.push((base.clone().unscale(&content), exponent));
        }
        let mut factors: Vec<(ZPoly, i32)> = Vec::new();
        while let Some((base, exponent)) = pending.pop() {
            if exponent == 0 || base.degree() == 0 {
                continue;
            }
            let mut opposed = factors.iter().enumerate().filter(|(_, (_, e))| e * exponent < 0);
            match opposed.find_map(|(index, (other, _))| Some((index, base.common_factor(other)?)))
            {
                Some((index, [common, rest, others])) => {
                    let (_, other_exponent) = factors.remove(index);
                    pending.extend([
                        (rest, exponent),
                        (others, other_exponent),
                        (common, exponent + other_exponent),
                    ]);
                }
                None => factors.push((base, exponent)),
            }
        }
        Self { scalar: ratio(above, below), factors, expanded: Arc::default() }
    }

    /// The powers in the numerator for the sign 1, and in the denominator for −1.
    fn side(&self, sign: i32) -> impl Iterator<Item = (&ZPoly, usize)> {
        let powers = self.factors.iter().filter(move |(_, exponent)| exponent * sign > 0);
        powers.map(|(base, exponent)| (base, exponent.unsigned_abs() as usize))
    }

    /// The polynomials whose powers it is made of.
    pub(in crate::symm) fn bases(&self) -> impl Iterator<Item = &ZPoly> {
        self.factors.iter().map(|(base, _)| base)
    }

    /// The degrees of numerator and denominator.
    pub(in crate::symm) fn degrees(&self) -> (usize, usize) {
        let degree = |sign| self.side(sign).map(|(base, exponent)| base.degree() * exponent).sum();
        (degree(1), degree(-1))
    }

    pub(in crate::symm) fn degree(&self) -> usize {
        let (above, below) = self.degrees();
        above.max(below)
    }

    pub(in crate::symm) fn is_zero(&self) -> bool {
        self.scalar.is_zero()
    }

    /// About the size of the largest coefficient of the expanded function.
    pub(in crate::symm) fn estimated_bits(&self) -> u64 {
        let bits = |sign| {
            self.side(sign).map(|(base, exponent)| base.bits() * exponent as u64).sum::<u64>()
        };
        (bits(1) + self.scalar.numer().bits()).max(bits(-1) + self.scalar.denom().bits())
    }

    fn multiply_out<P: Polynomial>(&self, convert: impl Fn(&ZPoly) -> P) -> Fraction<P> {
        let product = |sign, scalar: &BigInt| {
            let powers = self.side(sign).map(|(base, exponent)| convert(base).power(exponent));
            powers.fold(convert(&ZPoly::constant(scalar.clone())), |all, power| all.times(&power))
        };
        Fraction { num: product(1, self.scalar.numer()), den: product(-1, self.scalar.denom()) }
    }

    pub(in crate::symm) fn modulo(&self, field: PrimeField) -> Fraction<ModPoly> {
        self.multiply_out(|base| base.modulo(field))
    }

    /// The function multiplied out, which is done once for all clones.
    pub(in crate::symm) fn expand(&self) -> &RatFun {
        self.expanded.get_or_init(|| {
            let Fraction { num, den } = self.multiply_out(ZPoly::clone);
            RatFun::from_coprime(num, den)
        })
    }

    /// The factors of one [`side`](Self::side), the lowest degree first.
    fn powers(&self, sign: i32, variable: Symbol) -> Vec<Expr> {
        let mut powers: Vec<_> = self.side(sign).map(with_least_base).collect();
        powers.sort_by_key(|(base, _)| base.degree());
        let power = |(base, exponent): (Cow<'_, ZPoly>, usize)| match base.to_expr(variable) {
            formula if exponent == 1 => formula,
            Expr::Power(symbol, inner) => Expr::Power(symbol, inner * exponent),
            formula => Expr::Power(Box::new(formula), exponent),
        };
        powers.into_iter().map(power).collect()
    }

    /// A(t)·B(s) ∓ B(t)·A(s) for this function A/B, up to a constant factor, with the powers in A
    /// and B left standing.
    pub(in crate::symm) fn to_difference_expr(&self, sign: Sign) -> Expr {
        if self.is_zero() {
            return Expr::sum([]);
        }
        let part = |side: i32, variable: Symbol| {
            Expr::Group(Expr::product(self.powers(side, variable)).into())
        };
        let term = |coefficient: i8, side: i32| {
            Expr::term(&coefficient.into(), vec![part(side, Symbol::T), part(-side, Symbol::S)])
        };
        Expr::sum([term(1, 1), term(-sign.det(), -1)])
    }

    /// √`weight` times the function, multiplied out.
    pub(in crate::symm) fn to_expanded_expr(&self, weight: &BigInt) -> Expr {
        let expanded = self.expand().to_expr(Symbol::T);
        match square_root(weight).filter(|_| !self.is_zero()) {
            Some(root) => Expr::Product(vec![root, expanded]),
            None => expanded,
        }
    }

    /// √`weight` times the function, as a quotient of products of powers.
    pub(in crate::symm) fn to_expr(&self, weight: &BigInt) -> Expr {
        if self.is_zero() {
            return Expr::sum([]);
        }
        let [above, below] = [1, -1].map(|sign| self.powers(sign, Symbol::T));
        let above = square_root(weight).into_iter().chain(above).collect();
        Expr::term(self.scalar.numer(), above).over(Expr::term(self.scalar.denom(), below))
    }
}

fn square_root(weight: &BigInt) -> Option<Expr> {
    (!weight.is_one()).then(|| Expr::call(Function::Sqrt, Expr::integer(weight)))
}

/// (t² + 1)⁶ for (t⁴ + 2t² + 1)³. This only helps the reader, so a large base is not worth its gcd.
fn with_least_base((base, exponent): (&ZPoly, usize)) -> (Cow<'_, ZPoly>, usize) {
    const READABLE_BITS: u64 = 5_000;
    if base.bits() * base.degree() as u64 <= READABLE_BITS {
        let root = base.squarefree_part();
        let index = base.degree() / root.degree();
        if index > 1 && root.pow(index) == *base {
            return (Cow::Owned(root), exponent * index);
        }
    }
    (Cow::Borrowed(base), exponent)
}
