//! A curve in the coordinate u of a [`Circle`], where a turn u ↦ c·u scales each coefficient.

use std::array::from_fn;

use num_bigint::BigInt;
use num_traits::Zero;

use super::circle::Circle;
use crate::algebra::linear::{Matrix, Vector, cross, dot, duals};
use crate::algebra::modular::Primes;
use crate::algebra::{Complex, checkpoint};
use crate::symm::prepared::PreparedCurve;
use crate::symm::symmetry::MainAxis;

/// The curve Σ Xⱼuʲ / Σ Wⱼuʲ.
#[derive(Clone, Debug)]
pub(super) struct Fourier {
    pub(super) circle: Circle,
    numerators: Vec<Vector<Complex>>,
    pub(super) denominator: Vec<Complex>,
    weights: Vector<BigInt>,
    normal: Option<Vector<Complex>>,
    /// The first r with Wᵣ ≠ 0. The point Xᵣ/Wᵣ serves as the origin.
    pub(super) origin: usize,
    /// Zⱼ = Xⱼ·Wᵣ − Xᵣ·Wⱼ, which a translation does not change.
    pub(super) directions: Vec<Vector<Complex>>,
    /// The first j whose Zⱼ span the curve's directions.
    pub(super) basis: Vec<usize>,
    /// Their dual vectors, which vanish on the normal of a plane curve, times `volume`.
    pub(super) duals: Matrix<Complex>,
    pub(super) volume: Complex,
}

impl Fourier {
    pub(super) fn new(curve: &PreparedCurve, circle: Circle) -> Self {
        let forms = curve.forms();
        let [x, y, z] =
            forms.numerators.each_ref().map(|form| circle.transform(form, forms.degree));
        let numerators = x.into_iter().zip(y).zip(z).map(|((x, y), z)| [x, y, z]).collect();
        let denominator = circle.transform(&forms.denominator, forms.degree);
        let real = |entry| circle.number(entry, BigInt::zero());
        let normal = curve.plane.as_ref().map(|plane| curve.normal_to(plane).map(real));
        Self::from_coefficients(circle, numerators, denominator, curve.weights().clone(), normal)
    }

    /// The same curve in the coordinate 1/u.
    pub(super) fn reversed(&self) -> Self {
        let numerators = self.numerators.iter().rev().cloned().collect();
        let denominator = self.denominator.iter().rev().cloned().collect();
        let circle = self.circle.scaled(&BigInt::from(-1));
        Self::from_coefficients(
            circle,
            numerators,
            denominator,
            self.weights.clone(),
            self.normal.clone(),
        )
    }

    fn from_coefficients(
        circle: Circle,
        numerators: Vec<Vector<Complex>>,
        denominator: Vec<Complex>,
        weights: Vector<BigInt>,
        normal: Option<Vector<Complex>>,
    ) -> Self {
        let origin = denominator.iter().position(|w| !w.is_zero()).expect("W is not 0");
        let direction = |(x, w): (&Vector<Complex>, &Complex)| {
            checkpoint();
            from_fn(|i| &(&x[i] * &denominator[origin]) - &(&numerators[origin][i] * w))
        };
        let directions: Vec<Vector<Complex>> =
            numerators.iter().zip(&denominator).map(direction).collect();
        let (mut basis, mut vectors) = (Vec::new(), Vec::new());
        let dimension = if normal.is_some() { 2 } else { 3 };
        for (j, next) in directions.iter().enumerate().filter(|(_, next)| !is_zero(next)) {
            let is_new = match &vectors[..] {
                [] => true,
                [first] => !is_zero(&cross(first, next)),
                [first, second] if dimension == 3 => !dot(&cross(first, second), next).is_zero(),
                _ => break,
            };
            if is_new {
                basis.push(j);
                vectors.push(next.clone());
            }
        }
        vectors.extend(normal.clone());
        let vectors: Matrix<Complex> =
            vectors.try_into().expect("the curve spans a plane or space");
        let duals = duals(&vectors);
        let volume = dot(&vectors[0], &duals[0]);
        Self {
            circle,
            numerators,
            denominator,
            weights,
            normal,
            origin,
            directions,
            basis,
            duals,
            volume,
        }
    }

    /// The power of c by which a turn scales Zⱼ.
    pub(super) fn exponent(&self, j: usize) -> i64 {
        j as i64 - self.origin as i64
    }

    /// The bilinear inner product in the curve's metric.
    pub(super) fn product(&self, a: &Vector<Complex>, b: &Vector<Complex>) -> Complex {
        dot(a, &from_fn(|i| b[i].scale(&self.weights[i])))
    }

    /// Xᵣ and Wᵣ.
    pub(super) fn origin_point(&self) -> (&Vector<Complex>, &Complex) {
        (&self.numerators[self.origin], &self.denominator[self.origin])
    }

    /// The axis, given the number of turns that are symmetries.
    pub(super) fn main_axis(&self, curve: &PreparedCurve, turns: usize) -> MainAxis {
        let turning = self.basis.iter().find(|&&j| (2 * self.exponent(j)) % turns as i64 != 0);
        // An eigenvector with an eigenvalue that is not real spans the plane of rotation.
        let vector = &self.directions[*turning.expect("a turn of order 3 or more has one")];
        let plane =
            cross(&from_fn(|i| vector[i].real.clone()), &from_fn(|i| vector[i].imaginary.clone()));
        let (x, w) = self.origin_point();
        MainAxis {
            centre: curve.in_space(&x.each_ref().map(|x| x.over(w).real())),
            direction: curve.in_space(&curve.normal_to(&plane)),
        }
    }

    /// The residue of a number that similar curves share: how the energy of the curve, about its
    /// mean, spreads over the frequencies.
    pub(super) fn fingerprint(&self) -> Option<u32> {
        let terms = || self.numerators.iter().zip(&self.denominator);
        let mass: BigInt = self.denominator.iter().map(Complex::norm).sum();
        let mean: Vector<BigInt> =
            from_fn(|i| terms().map(|(x, w)| (&x[i] * &w.conjugate()).real).sum());
        let (mut total, mut spread) = (BigInt::zero(), BigInt::zero());
        for (j, (x, w)) in terms().enumerate() {
            let part =
                |i: usize| (&x[i].scale(&mass) - &w.scale(&mean[i])).norm() * &self.weights[i];
            let energy: BigInt = (0..3).map(part).sum();
            // Any weight does that 1/u keeps; this one tells the frequencies apart.
            spread += &energy * BigInt::from(j * (self.denominator.len() - 1 - j) + 2).pow(5);
            total += energy;
        }
        let (field, share) = (Primes::first(), crate::algebra::ratio(spread, total));
        let below = field.residue(share.denom());
        (below != 0).then(|| field.mul(field.residue(share.numer()), field.inv(below)))
    }
}

fn is_zero(vector: &Vector<Complex>) -> bool {
    vector.iter().all(Complex::is_zero)
}
