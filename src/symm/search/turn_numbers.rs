//! Writing [`Turns`] out in numbers: sines and cosines of known angles, and maps linear in ξ.
//!
//! Reduced modulo the polynomial of ξ, the same numbers would take megabytes.

use std::array::from_fn;
use std::f64::consts::{PI, TAU};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{FromPrimitive, One, Signed, Zero};

use super::Turns;
use super::circle::Circle;
use crate::algebra::{
    ComplexRatio, Expr, Function, Multiple, Number, RatFun, RealRoot, Surd, Symbol, ValueBasis,
    ZPoly,
};
use crate::algebra::{common_denominator, ratio};
use crate::symm::pair::{Affine, CurvePair};
use crate::symm::{Map, Phi};

/// Bits kept of the cotangents that propose points between the roots.
const FENCE_BITS: u64 = 32;

impl Turns {
    /// The images ξ of `t0`, rising, each with its Möbius map. They must all be finite.
    pub(in crate::symm) fn mobius_maps(&self, t0: i64) -> Vec<(RealRoot, [Number; 4])> {
        let entries = self.mobius_in_xi(t0);
        let over =
            |unit: &ZPoly| entries.each_ref().map(|entry| RatFun::new(entry.clone(), unit.clone()));
        let [.., c, d] = &entries;
        let with_d = (!d.is_zero()).then(|| over(d));
        let map = |root: RealRoot| {
            let map = match &with_d {
                Some(functions) if root.as_rational().is_none() || !root.is_root_of(d) => {
                    functions.clone()
                }
                _ => over(c),
            };
            let map = map.map(|function| Number::at_root(&function, &root));
            let map = if root.closed_form().is_some() {
                map
            } else {
                self.by_tangent(map, self.winding(t0, &root))
            };
            (root, map)
        };
        self.roots(t0).into_iter().map(map).collect()
    }

    pub(super) fn maps(&self, pair: CurvePair<'_>, t0: i64) -> Vec<Map> {
        let (roots, mobius): (Vec<_>, Vec<_>) = self.mobius_maps(t0).into_iter().unzip();
        let (frequencies, affine) = self.affine();
        let windings: Vec<_> = roots.iter().map(|root| self.winding(t0, root)).collect();
        let write = |root: usize, atom: usize| {
            self.write_atom(windings[root], frequencies[(atom - 1) / 2], atom % 2 == 1)
        };
        let combinations = pair.combinations(affine, &self.scale_squared);
        let entries = self.atoms(t0, &frequencies).evaluate(&roots, &combinations, write);
        let scale = Surd::sqrt(&self.scale_squared).into();
        let rows = roots.iter().zip(mobius).zip(&entries);
        rows.flat_map(|((xi, mobius), entries)| {
            pair.maps(&Phi::new(t0, xi.clone(), mobius), &scale, entries, |_, _| false)
        })
        .collect()
    }

    /// The argument of u₂ at the image with winding 0.
    fn first_angle(&self, t0: i64) -> f64 {
        self.equation.value.numerator.argument() / self.count() as f64
            + 2.0 * self.half_angle(t0).argument()
    }

    /// The images lie evenly on the circle, which proposes the points between them.
    fn roots(&self, t0: i64) -> Vec<RealRoot> {
        let Circle { slope, offset, discriminant } = &self.circles[1];
        let bits = FENCE_BITS + slope.bits();
        let root = (-discriminant << (2 * bits)).sqrt();
        let fence = |index: usize| {
            let angle =
                self.first_angle(t0) / 2.0 + PI * (index as f64 + 0.5) / self.count() as f64;
            let cotangent = BigInt::from_f64(2f64.powi(FENCE_BITS as i32) / angle.tan())?;
            Some((((&root * cotangent) >> FENCE_BITS) - (offset << bits)) / slope)
        };
        let mut fences: Vec<_> = (0..self.count()).filter_map(fence).collect();
        fences.sort();
        self.images_of(t0).real_roots_between(&fences, bits)
    }

    /// The j with arg c = (arg γ + 2πj)/k at this root. The angles are known to 10⁻¹⁴ and lie
    /// 2π/k apart, so rounding gives it exactly.
    fn winding(&self, t0: i64, root: &RealRoot) -> i64 {
        let target = &self.circles[1];
        let unit = (-&target.discriminant).sqrt();
        let tau = RatFun::new(target.tau(), ZPoly::constant(unit.clone()));
        let correction =
            crate::algebra::quotient_f64(&-&target.discriminant, &(&unit * &unit)).sqrt();
        let angle = 2.0 * correction.atan2(Number::at_root(&tau, root).approx());
        let steps = (angle - self.first_angle(t0)) / TAU * self.count() as f64;
        (steps.round() as i64).rem_euclid(self.equation.exponent)
    }

    /// a, b, c and d of the turn that takes `t0` to ξ.
    fn mobius_in_xi(&self, t0: i64) -> [ZPoly; 4] {
        self.mobius_of(self.circles[1].power(&self.half_angle(t0).conjugate(), 1))
    }

    /// The same map, with its entries written through the tangent of half its angle.
    fn by_tangent(&self, map: [Number; 4], winding: i64) -> [Number; 4] {
        let (sign, angle) = self.write_angle(winding, ratio(1.into(), 2.into()), 1);
        let tangent = Expr::call(Function::Tan, angle);
        // q/p is this multiple of the tangent.
        let unit = self.imaginary_unit().scale(&sign);
        let entries = self.mobius_of([ZPoly::one(), ZPoly::monomial(BigInt::one(), 1)]);
        let [.., c, d] = &entries;
        let below = if d.is_zero() { c } else { d };
        from_fn(|index| {
            if map[index].as_surd().is_some() {
                return map[index].clone();
            }
            let function = RatFun::new(entries[index].clone(), below.clone());
            let linear = |form: &ZPoly, divisor: &BigInt| {
                let [constant, slope] =
                    [0, 1].map(|k| ratio(form.coeff(k).clone(), divisor.clone()));
                (Surd::from(constant), (unit.scale(&slope), tangent.clone()))
            };
            if function.den().degree() == 0 {
                let (constant, term) = linear(function.num(), function.den().lead());
                return map[index].rewritten(constant, term);
            }
            let [above, below] = [function.num(), function.den()].map(|form| {
                let (constant, term) = linear(form, &BigInt::one());
                Number::formula(&constant, &[term])
            });
            map[index].rewritten(Surd::default(), (Surd::integer(1), above.over(below)))
        })
    }

    /// a, b, c and d of the turn that multiplies τ + √D by p + q√D.
    fn mobius_of(&self, [p, q]: [ZPoly; 2]) -> [ZPoly; 4] {
        let [source, target] = &self.circles;

        // τ₂ = (p·τ₁ + q·D)/(q·τ₁ + p).
        let (c, d) = (q.scale(&source.slope), &q.scale(&source.offset) + &p);
        let (a, b) =
            (p.scale(&source.slope), &p.scale(&source.offset) + &q.scale(&source.discriminant));
        let (a, b) = (&a - &c.scale(&target.offset), &b - &d.scale(&target.offset));
        [a, b, c.scale(&target.slope), d.scale(&target.slope)]
    }

    /// The frequencies m, and the map's coordinates on 1, then Re cᵐ and Im cᵐ/√−D for each.
    fn affine(&self) -> (Vec<i64>, Affine<Vec<BigRational>>) {
        let (count, discriminant) = (self.equation.exponent, &self.circles[0].discriminant);
        let wraps = |exponent: i64| (exponent + (count - 1) / 2).div_euclid(count);
        let rest = |exponent: i64| exponent - count * wraps(exponent);
        let mut frequencies: Vec<_> =
            self.terms.iter().map(|term| rest(term.exponent).abs()).collect();
        frequencies.retain(|&frequency| frequency != 0);
        frequencies.sort_unstable();
        frequencies.dedup();
        let entry = |row: usize, column: usize| {
            let mut coordinates = vec![BigRational::zero(); 1 + 2 * frequencies.len()];
            if column == 3 {
                coordinates[0] = self.centre[row].real();
            }
            // The map is real, so it is the sum of the real parts of its terms.
            for term in &self.terms {
                let known = self.equation.value.unimodular_power(wraps(term.exponent));
                let factor =
                    (&term.image[row] * &term.dual[column]).over(&self.below).times(&known);
                let rest = rest(term.exponent);
                match frequencies.iter().position(|&frequency| frequency == rest.abs()) {
                    None => coordinates[0] += factor.real(),
                    Some(index) => {
                        coordinates[1 + 2 * index] += factor.real();
                        coordinates[2 + 2 * index] +=
                            factor.imaginary() * (discriminant * rest.signum());
                    }
                }
            }
            coordinates
        };
        let affine = from_fn(|row| from_fn(|column| entry(row, column)));
        (frequencies, affine)
    }

    /// The atoms of [`affine`](Self::affine) as functions of ξ.
    fn atoms(&self, t0: i64, frequencies: &[i64]) -> ValueBasis {
        let (target, half) = (&self.circles[1], self.half_angle(t0));
        let top = frequencies.last().map_or(0, |&frequency| frequency as usize);
        let (norm, inverse) = (target.norm(), half.conjugate().over(&half));
        let unit = |power: usize| num_traits::pow(inverse.denominator.clone(), power);
        let denominator = norm.pow(top).scale(&unit(top));
        let mut numerators = vec![denominator.clone()];
        for &frequency in frequencies {
            // cᵐ = u₁(t₀)⁻ᵐ·(τ + √D)²ᵐ/(τ² − D)ᵐ.
            let ComplexRatio { numerator, denominator } = inverse.unimodular_power(frequency);
            let filler = norm.pow(top - frequency as usize).scale(&(unit(top) / denominator));
            numerators.extend(
                target.power(&numerator, 2 * frequency as usize).map(|part| &part * &filler),
            );
        }
        // As cᵏ = γ, the denominator of γ clears that of each lower power of c.
        let multiplier = &self.equation.value.denominator * -&target.discriminant * 2;
        ValueBasis { numerators, denominator, multiplier, powers_modulo: None }
    }

    fn write_atom(&self, winding: i64, frequency: i64, is_cosine: bool) -> Multiple {
        let (sign, angle) = self.write_angle(winding, BigInt::from(frequency).into(), 2);
        if is_cosine {
            return (Surd::integer(1), Expr::call(Function::Cos, angle));
        }
        (self.imaginary_unit().scale(&sign), Expr::call(Function::Sin, angle))
    }

    /// 1/√−D.
    fn imaginary_unit(&self) -> Surd {
        Surd::sqrt(&ratio(BigInt::one(), -&self.circles[0].discriminant))
    }

    /// A `multiple` of arg c as a sign and a formula, up to a `period` of so many half-turns.
    fn write_angle(&self, winding: i64, multiple: BigRational, period: u8) -> (BigRational, Expr) {
        let (tangent, half_turns) =
            argument_of(&self.equation.value, &self.circles[0].discriminant);
        let (share, period) =
            (multiple / BigInt::from(self.equation.exponent), BigInt::from(period));
        let angle = (half_turns + BigInt::from(2 * winding)) * &share;
        let mut parts =
            vec![(&angle - (&angle / &period).round() * &period, Expr::Symbol(Symbol::Pi))];
        parts.extend(
            tangent.map(|(sign, tangent)| (share * sign, Expr::call(Function::Atan, tangent))),
        );
        parts.retain(|(coefficient, _)| !coefficient.is_zero());
        let sign = parts.first().map_or_else(One::one, |(coefficient, _)| coefficient.signum());
        let coefficients: Vec<_> =
            parts.iter().map(|(coefficient, _)| coefficient * &sign).collect();
        let (integers, denominator) = common_denominator(&coefficients);
        let terms =
            integers.iter().zip(parts).map(|(n, (_, formula))| Expr::term(n, vec![formula]));
        (sign, Expr::sum(terms).over(Expr::integer(&denominator)))
    }
}

/// The argument of a number of absolute value 1, above −π and at most π: ± the arctangent of a
/// positive formula, unless the number is a root of unity, plus a multiple of π.
fn argument_of(
    value: &ComplexRatio,
    discriminant: &BigInt,
) -> (Option<(BigInt, Expr)>, BigRational) {
    let (real, imaginary) = (value.real(), value.imaginary());
    let side = if imaginary.is_negative() { -1 } else { 1 };
    // The roots of unity in a quadratic field are those with 2·cos an integer.
    let twice = &real * BigInt::from(2);
    let sixths = [(2, 0), (1, 2), (0, 3), (-1, 4), (-2, 6)];
    if let Some((_, sixths)) =
        sixths.iter().find(|(cosine, _)| twice == BigInt::from(*cosine).into())
    {
        return (None, ratio((side * sixths).into(), 6.into()));
    }
    let tangent = imaginary / &real;
    let formula = Number::from(Surd::sqrt(&(-discriminant).into()).scale(&tangent.abs())).to_expr();
    let half_turns = if real.is_negative() { side } else { 0 };
    (Some((tangent.numer().signum(), formula)), BigInt::from(half_turns).into())
}
