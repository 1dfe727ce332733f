//! The maps u ↦ c·u between two curves in [`Fourier`] form, found and proved at once.
//!
//! Such a map scales each coefficient by a power of c. It is projective exactly when it keeps their
//! linear relations, affine if it also keeps W, and a similarity if it keeps their inner products
//! too, each up to one factor. Every such condition reads cᵉ = γ.

use std::sync::Arc;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::binomial::Binomial;
use super::fourier::{Fourier, Harmonic};
use crate::algebra::linear::dot;
use crate::algebra::{Complex, ZPoly, checkpoint};
use crate::group::Geometry;

/// One term `c^exponent·image ⊗ dual` of the 4×4 matrix of a map.
#[derive(Clone, Debug)]
pub(super) struct Term {
    pub(super) exponent: i64,
    pub(super) image: Harmonic,
    pub(super) dual: Harmonic,
}

/// The maps u₂ = c·u₁ for all c that solve one equation.
#[derive(Clone, Debug)]
pub(in crate::symm) struct Turns {
    pub(super) source: Arc<Fourier>,
    pub(super) target: Arc<Fourier>,
    pub(super) equation: Binomial,
    /// Their sum over `below` is the real matrix. An affine one has the last row (0, 0, 0, 1).
    pub(super) terms: Vec<Term>,
    pub(super) below: Complex,
    /// The squared scale of a similarity. It is 1 for other maps.
    pub(super) scale_squared: BigRational,
    /// The determinant of all the maps, once they are split by it.
    det: Option<i8>,
}

impl Turns {
    /// The real maps of a geometry, if there are some and they are finitely many.
    pub(super) fn solve(
        source: &Arc<Fourier>,
        target: &Arc<Fourier>,
        geometry: Geometry,
    ) -> Option<Self> {
        (source.basis == target.basis).then_some(())?;
        let mut equation = Binomial::always(&source.circle.discriminant);
        if geometry != Geometry::Projective {
            keep_denominator(&mut equation, source, target)?;
        }
        keep_relations(&mut equation, source, target)?;
        let scale_squared = match geometry {
            Geometry::Euclidean => keep_angles(&mut equation, source, target)?,
            _ => BigRational::one(),
        };
        (equation.exponent > 0).then_some(())?;

        // The matrix takes the j-th coefficient to that of the target times cʲ and a common factor.
        let (factors, unit) = match geometry {
            Geometry::Projective => (real_factor(source, &equation), source.circle.integer(1)),
            _ => (
                vec![(source.origin, source.origin_weight().clone())],
                target.origin_weight().clone(),
            ),
        };
        let terms = factors.iter().flat_map(|(shift, factor)| {
            source.basis.iter().zip(&source.duals).map(move |(&j, dual)| Term {
                exponent: j as i64 - *shift as i64,
                image: target.coefficients[j].each_ref().map(|entry| entry * factor),
                dual: dual.clone(),
            })
        });
        Some(Self {
            source: Arc::clone(source),
            target: Arc::clone(target),
            equation,
            terms: terms.collect(),
            below: &source.volume * &unit,
            scale_squared,
            det: None,
        })
    }

    /// The number of Möbius maps.
    pub(super) fn count(&self) -> usize {
        self.equation.exponent as usize
    }

    /// Whether these symmetries reverse the curve's direction.
    pub(super) fn is_flip(&self) -> bool {
        self.source.circle.slope.is_negative()
    }

    /// The symmetries of a space curve, by their determinant.
    pub(super) fn split_by_det(self) -> Vec<Self> {
        // The determinant is c to the sum of the exponents, times the quotient of these volumes.
        let volume = |curve: &Fourier, other: &Fourier| {
            let square = other.origin_weight() * other.origin_weight();
            &curve.volume * &(&square * &square)
        };
        let (after, before) =
            (volume(&self.target, &self.source), volume(&self.source, &self.target));
        let with_det = |det: i8| {
            let mut equation = self.equation.clone();
            let exponent = self.terms.iter().map(|term| term.exponent).sum();
            equation.require(&after, exponent, &before.scale(&det.into()))?;
            Some(Self { equation, det: Some(det), ..self.clone() })
        };
        [1, -1].into_iter().filter_map(with_det).collect()
    }

    /// Whether these are symmetries with the given determinant. Each map of a plane curve has both.
    pub(in crate::symm) fn has_det(&self, det: i8) -> bool {
        self.det.is_none_or(|known| known == det)
    }

    /// Whether c = −1 would be a reflection, for turns of a space curve to itself.
    pub(super) fn reverses_one_axis(&self) -> bool {
        self.terms.iter().filter(|term| term.exponent % 2 != 0).count() == 1
    }

    /// A number whose argument is half that of u₁ at `point`.
    pub(super) fn half_angle(&self, point: i64) -> Complex {
        let source = &self.source.circle;
        source.number(source.linear().eval(&point.into()), BigInt::one())
    }

    /// The primitive polynomial whose roots are the images of `point`.
    pub(super) fn images_of(&self, point: i64) -> ZPoly {
        // u₂(ξ)ᵏ = γ·u₁(point)ᵏ. With that value as w/w̄, it says that w̄·(ℓ + √D)ᵏ is real.
        let (half, target) = (self.half_angle(point), &self.target.circle);
        let power = half.over(&half.conjugate()).unimodular_power(self.equation.exponent);
        let value = power.times(&self.equation.value);
        let w =
            target.number(&value.numerator.real + &value.denominator, value.numerator.imaginary);
        let w = if w.is_zero() { target.number(0.into(), 1.into()) } else { w };
        let [_, imaginary] = target.power(&w.conjugate(), self.count());
        imaginary.primitive()
    }
}

/// The map must take W to a multiple of the target's W.
fn keep_denominator(equation: &mut Binomial, source: &Fourier, target: &Fourier) -> Option<()> {
    (source.origin == target.origin).then_some(())?;
    for (j, ([.., from], [.., to])) in
        source.coefficients.iter().zip(&target.coefficients).enumerate()
    {
        let (factor, wanted) = (to * source.origin_weight(), from * target.origin_weight());
        equation.require(&factor, source.exponent(j), &wanted)?;
    }
    Some(())
}

/// Each coefficient is a combination of the basis, with factors that the map must keep.
fn keep_relations(equation: &mut Binomial, source: &Fourier, target: &Fourier) -> Option<()> {
    let is_one_curve = std::ptr::eq(source, target);
    for (j, (from, to)) in source.coefficients.iter().zip(&target.coefficients).enumerate() {
        if source.basis.contains(&j) || from.iter().chain(to).all(Complex::is_zero) {
            continue;
        }
        checkpoint();
        for (k, &base) in source.basis.iter().enumerate() {
            let exponent = j as i64 - base as i64;
            if is_one_curve && equation.makes_one(exponent) {
                continue;
            }
            let factor = &dot(to, &target.duals[k]) * &source.volume;
            equation.require(
                &factor,
                exponent,
                &(&dot(from, &source.duals[k]) * &target.volume),
            )?;
        }
    }
    Some(())
}

/// The inner products of the directions must all grow by one factor: the square of the scale.
fn keep_angles(equation: &mut Binomial, source: &Fourier, target: &Fourier) -> Option<BigRational> {
    let powers: Vec<_> = source.basis.iter().copied().filter(|&j| j != source.origin).collect();
    let [from, to] =
        [source, target].map(|curve| Vec::from_iter(powers.iter().map(|&j| curve.direction(j))));
    let pairs = (0..powers.len()).flat_map(|a| (a..powers.len()).map(move |b| (a, b)));
    let products = pairs.map(|(a, b)| {
        let exponent = source.exponent(powers[a]) + source.exponent(powers[b]);
        (exponent, source.product(&from[a], &from[b]), target.product(&to[a], &to[b]))
    });
    let products: Vec<_> = products.collect();
    let (first_exponent, first_from, first_to) =
        products.iter().find(|product| !product.1.is_zero())?;
    (!first_to.is_zero()).then_some(())?;
    for (exponent, from, to) in &products {
        equation.require(&(to * first_from), exponent - first_exponent, &(from * first_to))?;
    }
    // Each direction carries the factor Wᵣ².
    let ratio = source.origin_weight().over(target.origin_weight());
    let square = ratio.times(&ratio);
    let power = equation.value.unimodular_power(first_exponent.checked_div(equation.exponent)?);
    Some(first_to.over(first_from).times(&square).times(&square).times(&power).real())
}

/// A factor Σ value·c^(−shift) that makes each of the matrices real, and none of them 0.
///
/// Conjugation multiplies a matrix by c⁻ᵈ. So c^(−d/2) serves if the degree d is even, and else
/// its product with the real number w·√c + w̄/√c, for a w with which that never vanishes.
fn real_factor(source: &Fourier, equation: &Binomial) -> Vec<(usize, Complex)> {
    let (degree, circle) = (source.coefficients.len() - 1, &source.circle);
    if degree.is_multiple_of(2) {
        return vec![(degree / 2, circle.integer(1))];
    }
    let never_vanishes = |w: &Complex| {
        let zero = w.conjugate().scale(&BigInt::from(-1)).over(w);
        zero.unimodular_power(equation.exponent) != equation.value
    };
    let mut candidates = (0..).map(|imaginary| circle.number(BigInt::one(), imaginary.into()));
    let w = candidates.find(never_vanishes).expect("the equation has finitely many solutions");
    vec![(degree / 2 + 1, w.conjugate()), (degree / 2, w)]
}
