//! A curve in a [`CircleCoordinate`] u, where a turn u ↦ c·u scales each coefficient.

use std::array::from_fn;

use num_bigint::BigInt;
use num_traits::Zero;

use super::circle::CircleCoordinate;
use crate::algebra::linear::{Vector, cross, dot, duals_4};
use crate::algebra::modular::Primes;
use crate::algebra::{Complex, checkpoint, ratio};
use crate::symm::PreparedCurve;
use crate::symm::symmetry::MainAxis;

/// The coefficients of one power of u in X and W.
pub(super) type Harmonic = [Complex; 4];

/// The curve Σ Xⱼuʲ / Σ Wⱼuʲ.
#[derive(Debug)]
pub(in crate::symm) struct Fourier {
    pub(super) circle: CircleCoordinate,
    /// (Xⱼ, Wⱼ). Those of j and of d − j are conjugate.
    pub(super) coefficients: Vec<Harmonic>,
    weights: Vector<BigInt>,
    /// The normal of a plane curve, as a point at infinity.
    normal: Option<Harmonic>,
    /// The first r with Wᵣ ≠ 0. The point Xᵣ/Wᵣ serves as the origin.
    pub(super) origin: usize,
    /// The first j whose coefficients span all others.
    pub(super) basis: Vec<usize>,
    /// Their dual vectors, which vanish on the normal, times `volume`.
    pub(super) duals: [Harmonic; 4],
    pub(super) volume: Complex,
}

impl Fourier {
    pub(super) fn new(curve: &PreparedCurve, circle: CircleCoordinate) -> Self {
        let forms = curve.forms();
        let mut columns = forms.all().map(|form| circle.transform(form, forms.degree).into_iter());
        let next =
            || Some(columns.each_mut().map(|column| column.next().expect("the degrees agree")));
        let coefficients = std::iter::from_fn(next).take(forms.degree + 1).collect();
        let normal =
            curve.normal_at_infinity().map(|vector| vector.map(|entry| circle.integer(entry)));
        Self::from_coefficients(circle, coefficients, curve.weights().clone(), normal)
    }

    /// The same curve in the coordinate 1/u.
    pub(super) fn reversed(&self) -> Self {
        let coefficients = self.coefficients.iter().rev().cloned().collect();
        let circle = self.circle.scaled(&BigInt::from(-1));
        Self::from_coefficients(circle, coefficients, self.weights.clone(), self.normal.clone())
    }

    fn from_coefficients(
        circle: CircleCoordinate,
        coefficients: Vec<Harmonic>,
        weights: Vector<BigInt>,
        normal: Option<Harmonic>,
    ) -> Self {
        let origin = coefficients.iter().position(|term| !term[3].is_zero()).expect("W is not 0");
        let basis = first_independent(&coefficients, if normal.is_some() { 3 } else { 4 });
        let vectors = basis.iter().map(|&j| &coefficients[j]).chain(&normal).cloned();
        let vectors: [Harmonic; 4] =
            Vec::from_iter(vectors).try_into().expect("the curve spans a plane or space");
        let duals = duals_4(&vectors);
        let volume = dot(&vectors[0], &duals[0]);
        Self { circle, coefficients, weights, normal, origin, basis, duals, volume }
    }

    /// Zⱼ = Xⱼ·Wᵣ − Xᵣ·Wⱼ, which a translation does not change.
    pub(super) fn direction(&self, j: usize) -> Vector<Complex> {
        let (term, origin) = (&self.coefficients[j], &self.coefficients[self.origin]);
        from_fn(|i| &(&term[i] * &origin[3]) - &(&origin[i] * &term[3]))
    }

    /// The power of c by which a turn scales Zⱼ.
    pub(super) fn exponent(&self, j: usize) -> i64 {
        j as i64 - self.origin as i64
    }

    /// The bilinear inner product in the curve's metric.
    pub(super) fn product(&self, a: &Vector<Complex>, b: &Vector<Complex>) -> Complex {
        dot(a, &from_fn(|i| b[i].scale(&self.weights[i])))
    }

    /// Wᵣ.
    pub(super) fn origin_weight(&self) -> &Complex {
        &self.coefficients[self.origin][3]
    }

    /// The axis, given the number of turns that are symmetries.
    pub(super) fn main_axis(&self, curve: &PreparedCurve, turns: usize) -> MainAxis {
        let turning = self.basis.iter().find(|&&j| (2 * self.exponent(j)) % turns as i64 != 0);
        // An eigenvector with an eigenvalue that is not real spans the plane of rotation.
        let vector = self.direction(*turning.expect("a turn of order 3 or more has one"));
        let plane =
            cross(&from_fn(|i| vector[i].real.clone()), &from_fn(|i| vector[i].imaginary.clone()));
        let [x @ .., w] = &self.coefficients[self.origin];
        let centre = curve.in_space(&x.each_ref().map(|x| x.over(w).real()));
        MainAxis::new(&centre, &curve.in_space(&curve.normal_to(&plane)))
    }

    /// The residue of a number that similar curves share: how the energy of the curve, about its
    /// mean, spreads over the frequencies.
    pub(in crate::symm) fn fingerprint(&self) -> Option<u32> {
        let terms = || self.coefficients.iter().map(|[x @ .., w]| (x, w));
        let mass: BigInt = terms().map(|(_, w)| w.norm()).sum();
        let mean: Vector<BigInt> =
            from_fn(|i| terms().map(|(x, w)| (&x[i] * &w.conjugate()).real).sum());
        let (mut total, mut spread) = (BigInt::zero(), BigInt::zero());
        for (j, (x, w)) in terms().enumerate() {
            let part =
                |i: usize| (&x[i].scale(&mass) - &w.scale(&mean[i])).norm() * &self.weights[i];
            let energy: BigInt = (0..3).map(part).sum();
            // The weight must be the same for j and d − j, and should tell the frequencies apart.
            spread += &energy * BigInt::from(j * (self.coefficients.len() - 1 - j) + 2).pow(5);
            total += energy;
        }
        let (field, share) = (Primes::first(), ratio(spread, total));
        let below = field.residue(share.denom());
        (below != 0).then(|| field.mul(field.residue(share.numer()), field.inv(below)))
    }
}

/// The places of the first `count` points that are independent, by Gaussian elimination.
fn first_independent(points: &[Harmonic], count: usize) -> Vec<usize> {
    let (mut places, mut reduced) = (Vec::new(), Vec::<(usize, Harmonic)>::new());
    for (place, point) in points.iter().enumerate() {
        checkpoint();
        let rest = reduced.iter().fold(point.clone(), |rest, (pivot, row)| {
            if rest[*pivot].is_zero() {
                return rest;
            }
            from_fn(|i| &(&rest[i] * &row[*pivot]) - &(&row[i] * &rest[*pivot]))
        });
        if let Some(pivot) = rest.iter().position(|entry| !entry.is_zero()) {
            places.push(place);
            reduced.push((pivot, rest));
        }
        if places.len() == count {
            break;
        }
    }
    places
}
