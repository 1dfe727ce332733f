//! The Möbius maps of [`Turns`] in numbers: closed forms, or tangents of known angles.

use std::array::from_fn;
use std::f64::consts::{PI, TAU};

use num_bigint::BigInt;
use num_traits::{FromPrimitive, One};

use super::circle::CircleCoordinate;
use super::turn_angles::Angles;
use super::turns::Turns;
use crate::algebra::{
    Ball, Multiple, Number, RatFun, RealRoot, Surd, ZPoly, ratio, with_enough_bits,
};
use crate::symm::Phi;

/// Bits kept of the cotangents that propose points between the roots.
const FENCE_BITS: u64 = 32;

impl Turns {
    /// The Möbius maps, by their rising values ξ at `t0`, which must all be finite.
    pub(in crate::symm) fn phis(&self, t0: i64) -> Vec<Phi> {
        self.phis_with_windings(t0, &self.angles()).into_iter().map(|(phi, _)| phi).collect()
    }

    pub(super) fn angles(&self) -> Angles {
        Angles::of(&self.equation, &self.source.circle.discriminant)
    }

    /// The same maps, each with its winding: the j with arg c = (arg γ + 2πj)/k.
    pub(super) fn phis_with_windings(&self, t0: i64, angles: &Angles) -> Vec<(Phi, i64)> {
        let in_xi = self.mobius_of(self.target.circle.power(&self.half_angle(t0).conjugate(), 1));
        let (by_xi, first_angle) = (normalised(&in_xi), self.first_angle(t0));
        let by_tangent = normalised(&self.mobius_of([ZPoly::one(), ZPoly::variable_power(1)]));
        let map = |xi: RealRoot| {
            let [.., c, d] = &in_xi;
            let values = if xi.as_rational().is_some() && xi.is_root_of(d) {
                over(&in_xi, c).map(|function| Number::at_root(&function, &xi))
            } else {
                by_xi.each_ref().map(|function| Number::at_root(function, &xi))
            };
            let winding = self.winding(first_angle, &xi);
            if xi.polynomial().degree() <= 2 {
                return (Phi::new(t0, xi, values), winding);
            }
            let tangent = angles.half_tangent(winding);
            let mobius = from_fn(|index| in_tangent(&values[index], &by_tangent[index], &tangent));
            (Phi::new(t0, xi, mobius), winding)
        };
        self.roots(t0, first_angle).into_iter().map(map).collect()
    }

    /// The argument of u₂ at the image with winding 0.
    fn first_angle(&self, t0: i64) -> f64 {
        self.equation.value.numerator.argument() / self.count() as f64
            + 2.0 * self.half_angle(t0).argument()
    }

    /// The images of `t0`. They lie evenly on the circle, so floating point can propose the points
    /// that separate them.
    fn roots(&self, t0: i64, first_angle: f64) -> Vec<RealRoot> {
        let CircleCoordinate { slope, offset, discriminant } = &self.target.circle;
        let bits = FENCE_BITS + slope.bits();
        let root = (-discriminant << (2 * bits)).sqrt();
        let fence = |index: usize| {
            let angle = first_angle / 2.0 + PI * (index as f64 + 0.5) / self.count() as f64;
            let cotangent = BigInt::from_f64(2f64.powi(FENCE_BITS as i32) / angle.tan())?;
            Some((((&root * cotangent) >> FENCE_BITS) - (offset << bits)) / slope)
        };
        let mut fences: Vec<_> = (0..self.count()).filter_map(fence).collect();
        fences.sort();
        self.images_of(t0).real_roots_between(&fences, bits)
    }

    /// The winding of the map with this ξ. Each angle comes from a quotient that is certified to
    /// 2⁻⁶⁴, so it is right to 10⁻¹⁴. They lie 2π/k apart, and rounding gives the winding exactly.
    fn winding(&self, first_angle: f64, xi: &RealRoot) -> i64 {
        let target = &self.target.circle;
        let cotangent = with_enough_bits(|bits| {
            let unit = Ball::sqrt(&-&target.discriminant, bits);
            xi.ball(bits).image(&target.linear()).over(&unit).filter(|ball| ball.is_within(64))
        });
        let angle = 2.0 * 1f64.atan2(cotangent.to_f64());
        let steps = (angle - first_angle) / TAU * self.count() as f64;
        (steps.round() as i64).rem_euclid(self.equation.exponent)
    }

    /// a, b, c and d of the turn that multiplies ℓ + √D by p + q√D.
    fn mobius_of(&self, [p, q]: [ZPoly; 2]) -> [ZPoly; 4] {
        let (source, target) = (&self.source.circle, &self.target.circle);
        // ℓ₂ = (p·ℓ₁ + q·D)/(q·ℓ₁ + p).
        let (c, d) = (q.scale(&source.slope), &q.scale(&source.offset) + &p);
        let (a, b) =
            (p.scale(&source.slope), &p.scale(&source.offset) + &q.scale(&source.discriminant));
        let (a, b) = (&a - &c.scale(&target.offset), &b - &d.scale(&target.offset));
        [a, b, c.scale(&target.slope), d.scale(&target.slope)]
    }
}

/// The entries over d, or over c if d is 0.
fn normalised(entries @ [.., c, d]: &[ZPoly; 4]) -> [RatFun; 4] {
    over(entries, if d.is_zero() { c } else { d })
}

fn over(entries: &[ZPoly; 4], unit: &ZPoly) -> [RatFun; 4] {
    entries.each_ref().map(|entry| RatFun::new(entry.clone(), unit.clone()))
}

/// The same `value`, written as this `function` of degree 1 of the `tangent`.
fn in_tangent(value: &Number, function: &RatFun, (unit, tangent): &Multiple) -> Number {
    if value.as_surd().is_some() {
        return value.clone();
    }
    let linear = |form: &ZPoly, divisor: &BigInt| {
        let [constant, slope] = [0, 1].map(|k| ratio(form.coeff(k).clone(), divisor.clone()));
        (Surd::from(constant), (unit.scale(&slope), tangent.clone()))
    };
    if function.den().degree() == 0 {
        let (constant, term) = linear(function.num(), function.den().lead());
        return value.rewritten(constant, term);
    }
    let [above, below] = [function.num(), function.den()].map(|form| {
        let (constant, term) = linear(form, &BigInt::one());
        Number::formula(&constant, &[term])
    });
    value.rewritten(Surd::default(), (Surd::integer(1), above.over(below)))
}
