//! A proper curve with the few facts that every search needs.

use std::array::from_fn;
use std::sync::OnceLock;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

use super::covariants::Covariants;
use super::marks::{MarkedForm, wronskian};
use crate::algebra::linear::{Vector, cross};
use crate::algebra::modular::{ModPoly, PrimeField, Primes};
use crate::algebra::{Polynomial, Surd, ZPoly, gcd, ratio};
use crate::curve::{Homogeneous, RationalCurve};
use crate::group::Geometry;

/// A proper curve. Vectors are in its rational coordinates, which lack the square roots.
#[derive(Clone, Debug)]
pub(super) struct PreparedCurve {
    pub(super) rational: RationalCurve,
    /// The degree of the algebraic curve.
    pub(super) degree: usize,
    /// The dimension of the flat that it spans.
    pub(super) dimension: usize,
    /// For dimension 2, the n with n·x constant.
    pub(super) plane: Option<Vector<BigInt>>,
    /// The forms modulo the first prime.
    image: Homogeneous<ModPoly>,
    /// The covariants of each geometry, modulo the first prime.
    covariants: [OnceLock<Covariants>; 3],
}

impl PreparedCurve {
    pub(super) fn new(curve: RationalCurve) -> Self {
        let image = curve.homogeneous_modulo(Primes::first());
        let velocity = image.velocity();
        let (dimension, plane) = if leaves_every_plane(&velocity) {
            (3, None)
        } else {
            match &curve.homogeneous().span().directions[..] {
                [first, second] => (2, Some(primitive(cross(first, second)))),
                directions => (directions.len(), None),
            }
        };
        let covariants: [OnceLock<_>; 3] = Default::default();
        if dimension > 1 {
            covariants[0].get_or_init(|| Covariants::of_velocity(&curve, &velocity, image.degree));
        }
        Self { rational: curve, degree: image.degree, dimension, plane, image, covariants }
    }

    pub(super) fn forms(&self) -> &Homogeneous<ZPoly> {
        self.rational.homogeneous()
    }

    pub(super) fn forms_modulo(&self, field: PrimeField) -> Homogeneous<ModPoly> {
        match field == Primes::first() {
            true => self.image.clone(),
            false => self.rational.homogeneous_modulo(field),
        }
    }

    pub(super) fn weights(&self) -> &Vector<BigInt> {
        self.rational.weights()
    }

    /// The covariants of a curve of dimension 2 or 3.
    pub(super) fn covariants(&self, geometry: Geometry, field: PrimeField) -> Covariants {
        let compute = || {
            let forms = self.forms_modulo(field);
            match geometry {
                Geometry::Euclidean => {
                    Covariants::of_velocity(&self.rational, &forms.velocity(), self.degree)
                }
                _ => Covariants::of_marks(&self.marks(&forms, geometry)),
            }
        };
        if field != Primes::first() {
            return compute();
        }
        self.covariants[geometry as usize].get_or_init(compute).clone()
    }

    /// The degree of [`marks`](Self::marks).
    pub(super) fn degree_of_marks(&self, geometry: Geometry) -> usize {
        let poles = if geometry == Geometry::Projective { 0 } else { self.degree };
        (self.dimension + 1) * (self.degree - self.dimension) + poles
    }

    /// The Wronskian of the `forms`, for affine maps times W. The curve is no point or line.
    pub(super) fn marks<P: Polynomial>(
        &self,
        forms: &Homogeneous<P>,
        geometry: Geometry,
    ) -> MarkedForm<P> {
        let wronskian = wronskian(&self.independent_forms(forms));
        let poly = match geometry {
            Geometry::Projective => wronskian,
            _ => wronskian.times(&forms.denominator),
        };
        MarkedForm { poly, degree: self.degree_of_marks(geometry) }
    }

    /// A basis of the span of the forms. In a plane, one coordinate follows from the others.
    pub(super) fn independent_forms<'a, P>(&self, forms: &'a Homogeneous<P>) -> Vec<&'a P> {
        let mut all = forms.all().to_vec();
        if let Some(axis) = self.plane.iter().flatten().position(|entry| !entry.is_zero()) {
            all.remove(axis);
        }
        all
    }

    /// A vector in space at right angles to a plane curve.
    pub(super) fn normal(&self) -> Option<Vector<Surd>> {
        self.plane.as_ref().map(|plane| self.in_space(&self.normal_to(plane)))
    }

    /// The normal of a plane curve, with 0 as its fourth coordinate.
    pub(super) fn normal_at_infinity(&self) -> Option<[BigInt; 4]> {
        let [x, y, z] = self.normal_to(self.plane.as_ref()?);
        Some([x, y, z, BigInt::ZERO])
    }

    /// A vector at right angles to the plane n·x = 0.
    pub(super) fn normal_to(&self, n: &Vector<BigInt>) -> Vector<BigInt> {
        let w = self.weights();
        from_fn(|i| &n[i] * &w[(i + 1) % 3] * &w[(i + 2) % 3])
    }

    /// A rational point of the flat that the curve spans.
    pub(super) fn base_point(&self) -> Vector<BigRational> {
        let Homogeneous { numerators, denominator, .. } = self.forms();
        let at =
            |x: &ZPoly| ratio(x.coeff(denominator.degree()).clone(), denominator.lead().clone());
        numerators.each_ref().map(at)
    }

    /// The vector in space that has these rational coordinates.
    pub(super) fn in_space<T: Clone + Into<BigRational>>(
        &self,
        vector: &Vector<T>,
    ) -> Vector<Surd> {
        from_fn(|i| Surd::sqrt(&self.weights()[i].clone().into()).scale(&vector[i].clone().into()))
    }
}

/// Whether x′, x″ and x‴ at 0 are independent modulo p, and so over Q.
fn leaves_every_plane(velocity: &Vector<ModPoly>) -> bool {
    let field = velocity[0].field();
    let term =
        |axes: [usize; 3]| (0..3).fold(1, |all, k| field.mul(all, velocity[axes[k]].coeff(k)));
    let sum =
        |orders: [[usize; 3]; 3]| orders.map(term).into_iter().fold(0, |a, b| field.add(a, b));
    sum([[0, 1, 2], [1, 2, 0], [2, 0, 1]]) != sum([[2, 1, 0], [0, 2, 1], [1, 0, 2]])
}

/// The multiple with coprime entries of a vector other than 0.
pub(super) fn primitive(vector: Vector<BigInt>) -> Vector<BigInt> {
    let common = gcd(&gcd(&vector[0], &vector[1]), &vector[2]);
    vector.map(|entry| entry / &common)
}
