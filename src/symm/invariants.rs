//! Curvature, torsion and speed, from small forms.
//!
//! With x = X/W, N = X′W − XW′, M = (N × N′)/W and Δ = ⟨M, N″⟩/W:
//! ‖x′‖² = ‖N‖²/W⁴, κ² = ‖M‖²W⁶/‖N‖⁶ and τ = ΔW²/‖M‖².

use std::array::from_fn;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::correspondence::text_bytes_per_term;
use super::{Correspondence, Sign};
use crate::algebra::linear::{Vector, cross, dot};
use crate::algebra::modular::{Field, ModPoly};
use crate::algebra::{Fraction, Polynomial, RatFun, ZPoly, ratio};
use crate::curve::RationalCurve;

/// κ², τ and ‖x′‖² of a curve that is no line.
#[derive(Clone, Debug)]
pub(crate) struct Invariants {
    pub(crate) curvature: Factored,
    /// τ divided by the square root of [`torsion_weight`](Self::torsion_weight).
    pub(crate) torsion: Factored,
    /// ‖N‖²/W⁴, not in lowest terms.
    pub(super) speed: Fraction<ZPoly>,
    torsion_weight: BigInt,
}

impl Invariants {
    pub(super) fn of(curve: &RationalCurve) -> Self {
        let (forms, weights) = (curve.homogeneous(), curve.weights());
        let differentiate = |vector: &Vector<ZPoly>| vector.each_ref().map(ZPoly::derivative);
        let (x, w) = (&forms.numerators, &forms.denominator);
        let (x1, w2) = (differentiate(x), w.derivative().derivative());
        let x2 = differentiate(&x1);
        // Written out in X and W, neither M nor Δ needs a division.
        let velocity = forms.velocity();
        let (turning, moment) = (cross(&velocity, &x2), cross(x, &x1));
        let binormal: Vector<ZPoly> = from_fn(|i| &turning[i] + &(&w2 * &moment[i]));
        let twist = &dot(&binormal, &differentiate(&x2)) - &(&w2.derivative() * &dot(&moment, &x2));

        let norm = |vector: &Vector<ZPoly>, metric: &Vector<BigInt>| {
            (0..3).fold(ZPoly::zero(), |sum, i| &sum + &vector[i].squared().scale(&metric[i]))
        };
        let speed = norm(&velocity, weights);
        let area = norm(&binormal, &from_fn(|i| &weights[(i + 1) % 3] * &weights[(i + 2) % 3]));
        Self {
            curvature: Factored::new([(&area, 1), (w, 6), (&speed, -3)]),
            torsion: Factored::new([(&twist, 1), (w, 2), (&area, -1)]),
            speed: Fraction { num: speed, den: w.pow(4) },
            torsion_weight: weights.iter().product(),
        }
    }

    /// κ² = A/B, expanded.
    pub(crate) fn curvature_squared(&self) -> RatFun {
        self.curvature.expand()
    }

    /// C/D, expanded, where τ = √[`torsion_weight`](Self::torsion_weight)·C/D.
    pub(crate) fn torsion(&self) -> RatFun {
        self.torsion.expand()
    }

    pub(crate) fn torsion_weight(&self) -> &BigInt {
        &self.torsion_weight
    }

    /// K(t, s) = A(t)B(s) − A(s)B(t).
    pub(crate) fn k(&self) -> Correspondence {
        Correspondence::difference(&self.curvature_squared(), Sign::Plus)
    }

    /// T±(t, s) = C(t)D(s) ∓ C(s)D(t).
    pub(crate) fn t(&self, sign: Sign) -> Correspondence {
        Correspondence::difference(&self.torsion(), sign)
    }

    pub(super) fn speed_modulo(&self, field: Field) -> Fraction<ModPoly> {
        Fraction { num: self.speed.num.modulo(field), den: self.speed.den.modulo(field) }
    }
}

/// A rational function in lowest terms, as a product of powers.
#[derive(Clone, Debug)]
pub(crate) struct Factored {
    pub(crate) scalar: BigRational,
    /// Primitive polynomials with their exponents. Those of opposite signs are coprime.
    factors: Vec<(ZPoly, i32)>,
}

impl Factored {
    /// Cancels among the factors, which is far cheaper than among their powers.
    fn new<const COUNT: usize>(powers: [(&ZPoly, i32); COUNT]) -> Self {
        if powers.iter().any(|(base, _)| base.is_zero()) {
            return Self { scalar: BigRational::zero(), factors: Vec::new() };
        }
        let (mut above, mut below, mut pending) = (BigInt::one(), BigInt::one(), Vec::new());
        for (base, exponent) in powers {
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
                Some((index, [common, own, others])) => {
                    let (_, other_exponent) = factors.remove(index);
                    pending.extend([
                        (own, exponent),
                        (others, other_exponent),
                        (common, exponent + other_exponent),
                    ]);
                }
                None => factors.push((base, exponent)),
            }
        }
        Self {
            scalar: ratio(above, below),
            factors: factors.into_iter().map(with_least_base).collect(),
        }
    }

    pub(crate) fn side(&self, sign: i32) -> impl Iterator<Item = (&ZPoly, usize)> {
        let own = self.factors.iter().filter(move |(_, exponent)| exponent * sign > 0);
        own.map(|(base, exponent)| (base, exponent.unsigned_abs() as usize))
    }

    /// The degrees of numerator and denominator.
    pub(crate) fn degrees(&self) -> (usize, usize) {
        let degree = |sign| self.side(sign).map(|(base, exponent)| base.degree() * exponent).sum();
        (degree(1), degree(-1))
    }

    pub(crate) fn degree(&self) -> usize {
        let (above, below) = self.degrees();
        above.max(below)
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.scalar.is_zero()
    }

    /// About the size of the largest coefficient of the expanded function.
    pub(crate) fn estimated_bits(&self) -> u64 {
        let bits = |sign| {
            self.side(sign).map(|(base, exponent)| base.bits() * exponent as u64).sum::<u64>()
        };
        (bits(1) + self.scalar.numer().bits()).max(bits(-1) + self.scalar.denom().bits())
    }

    /// About how long the text of the expanded function is.
    pub(crate) fn estimated_bytes(&self) -> u64 {
        let (above, below) = self.degrees();
        (above + below + 2) as u64 * text_bytes_per_term(self.estimated_bits())
    }

    fn multiply_out<P: Polynomial>(&self, convert: impl Fn(&ZPoly) -> P) -> Fraction<P> {
        let product = |sign, scalar: &BigInt| {
            let powers = self.side(sign).map(|(base, exponent)| convert(base).power(exponent));
            powers.fold(convert(&ZPoly::one()), |all, power| all.times(&power)).scaled(scalar)
        };
        Fraction { num: product(1, self.scalar.numer()), den: product(-1, self.scalar.denom()) }
    }

    pub(super) fn modulo(&self, field: Field) -> Fraction<ModPoly> {
        self.multiply_out(|base| base.modulo(field))
    }

    pub(crate) fn expand(&self) -> RatFun {
        let Fraction { num, den } = self.multiply_out(ZPoly::clone);
        RatFun::from_coprime(num, den)
    }
}

/// (t² + 1)⁶ for (t⁴ + 2t² + 1)³. It only serves the eye, so a large base is not worth its gcd.
fn with_least_base((base, exponent): (ZPoly, i32)) -> (ZPoly, i32) {
    const READABLE_BITS: u64 = 5_000;
    if base.bits() * base.degree() as u64 > READABLE_BITS {
        return (base, exponent);
    }
    let root = base.squarefree_part();
    let index = base.degree() / root.degree();
    if index > 1 && root.pow(index) == base {
        (root, exponent * index as i32)
    } else {
        (base, exponent)
    }
}
