//! The maps u ↦ c·u between two curves in [`Fourier`] form, found and proved at once.
//!
//! Such a map scales each coefficient by a power of c. It comes from a similarity exactly when it
//! keeps their linear relations and, up to one factor, their inner products. Each condition reads
//! cᵉ = γ, and Euclid's algorithm on the exponents leaves one.

use std::array::from_fn;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::circle::Circle;
use super::fourier::Fourier;
use crate::algebra::linear::{Vector, dot};
use crate::algebra::{Complex, ComplexRatio, ZPoly};

/// The equation c^exponent = value, for a value of absolute value 1.
#[derive(Clone, Debug)]
pub(super) struct Binomial {
    pub(super) exponent: i64,
    pub(super) value: ComplexRatio,
}

impl Binomial {
    /// Adds the condition `factor·c^exponent = wanted`. It is `None` if no c of absolute value 1,
    /// and so no real map, is left.
    fn require(&mut self, factor: &Complex, exponent: i64, wanted: &Complex) -> Option<()> {
        if factor.is_zero() || wanted.is_zero() {
            return (factor == wanted).then_some(());
        }
        let value =
            if factor == wanted { self.value.unimodular_power(0) } else { wanted.over(factor) };
        if !value.is_unimodular() {
            return None;
        }
        let value = if exponent < 0 { value.conjugate() } else { value };
        let mut other = Self { exponent: exponent.abs(), value };
        while self.exponent > 0 {
            other.value =
                other.value.times(&self.value.unimodular_power(-(other.exponent / self.exponent)));
            other.exponent %= self.exponent;
            std::mem::swap(self, &mut other);
        }
        std::mem::swap(self, &mut other);
        (other.value == other.value.unimodular_power(0)).then_some(())
    }
}

/// One term `c^exponent·image ⊗ dual/below` of the linear part of a map.
#[derive(Clone, Debug)]
pub(super) struct Term {
    pub(super) exponent: i64,
    pub(super) image: Vector<Complex>,
    /// The dual vector, and last what it gives the translation.
    pub(super) dual: [Complex; 4],
}

/// The similarities u₂ = c·u₁ for all c that solve one equation.
#[derive(Clone, Debug)]
pub(in crate::symm) struct Turns {
    pub(super) circles: [Circle; 2],
    pub(super) equation: Binomial,
    pub(super) terms: Vec<Term>,
    /// The common denominator of the terms.
    pub(super) below: Complex,
    /// The target's origin.
    pub(super) centre: Vector<ComplexRatio>,
    pub(super) scale_squared: BigRational,
    /// For space curves, the determinant is c to the sum of the exponents times this quotient.
    volumes: [Complex; 2],
    /// The determinant of all the maps, once they are split by it.
    det: Option<i8>,
}

impl Turns {
    pub(super) fn solve(source: &Fourier, target: &Fourier) -> Option<Self> {
        if (source.origin, &source.basis) != (target.origin, &target.basis) {
            return None;
        }
        let mut equation =
            Binomial { exponent: 0, value: ComplexRatio::one(&source.circle.discriminant) };
        let ((from_x, from_w), (to_x, to_w)) = (source.origin_point(), target.origin_point());
        for (j, (from, to)) in source.denominator.iter().zip(&target.denominator).enumerate() {
            equation.require(&(to * from_w), source.exponent(j), &(from * to_w))?;
        }
        keep_relations(&mut equation, source, target)?;
        let (exponent, stretch) = keep_angles(&mut equation, source, target)?;

        // Zⱼ carries the factor Wᵣ².
        let (from_unit, to_unit) = (from_w * from_w, to_w * to_w);
        let rescale = from_unit.over(&to_unit);
        let power = equation.value.unimodular_power(exponent / equation.exponent);
        let scale_squared = stretch.times(&rescale).times(&rescale).times(&power).real();
        let term = |(&j, dual): (&usize, &Vector<Complex>)| Term {
            exponent: source.exponent(j),
            image: target.directions[j].each_ref().map(|entry| entry * from_w),
            dual: from_fn(|k| {
                dual.get(k).map_or_else(|| dot(dual, from_x).scale(&-BigInt::one()), |d| d * from_w)
            }),
        };
        let cube = |unit: &Complex| &(unit * unit) * unit;
        Some(Self {
            circles: [source.circle.clone(), target.circle.clone()],
            equation,
            terms: source.basis.iter().zip(&source.duals).map(term).collect(),
            below: &source.volume * &to_unit,
            centre: to_x.each_ref().map(|x| x.over(to_w)),
            scale_squared,
            volumes: [&target.volume * &cube(&from_unit), &source.volume * &cube(&to_unit)],
            det: None,
        })
    }

    /// The number of Möbius maps.
    pub(super) fn count(&self) -> usize {
        self.equation.exponent as usize
    }

    /// Whether these symmetries reverse the curve's direction.
    pub(super) fn is_flip(&self) -> bool {
        self.circles[0].slope.is_negative()
    }

    /// The symmetries of a space curve, by their determinant.
    pub(super) fn split_by_det(self) -> Vec<Self> {
        let with_det = |det: i8| {
            let mut equation = self.equation.clone();
            let exponent = self.terms.iter().map(|term| term.exponent).sum();
            equation.require(&self.volumes[0], exponent, &self.volumes[1].scale(&det.into()))?;
            Some(Self { equation, det: Some(det), ..self.clone() })
        };
        [1, -1].into_iter().filter_map(with_det).collect()
    }

    /// Whether these are symmetries with the given determinant. Each map of a plane curve has both.
    pub(in crate::symm) fn has_det(&self, det: i8) -> bool {
        self.det.is_none_or(|own| own == det)
    }

    /// Whether c = −1 is among these turns of a space curve to itself, and is a reflection.
    pub(super) fn has_reflection(&self) -> bool {
        let reversed_axes = self.terms.iter().filter(|term| term.exponent % 2 != 0).count();
        self.count().is_multiple_of(2) && reversed_axes == 1
    }

    /// A number whose argument is half that of u₁ at `point`.
    pub(super) fn half_angle(&self, point: i64) -> Complex {
        let source = &self.circles[0];
        source.number(source.tau().eval(&point.into()), BigInt::one())
    }

    /// The primitive polynomial whose roots are the images of `point`.
    pub(super) fn images_of(&self, point: i64) -> ZPoly {
        // u₂(ξ)ᵏ = γ·u₁(point)ᵏ. With that value as w/w̄, it says that w̄·(τ + √D)ᵏ is real.
        let (half, target) = (self.half_angle(point), &self.circles[1]);
        let power = half.over(&half.conjugate()).unimodular_power(self.equation.exponent);
        let value = power.times(&self.equation.value);
        let w =
            target.number(&value.numerator.real + &value.denominator, value.numerator.imaginary);
        let w = if w.is_zero() { target.number(0.into(), 1.into()) } else { w };
        let [_, imaginary] = target.power(&w.conjugate(), self.count());
        imaginary.primitive()
    }
}

/// Each Zⱼ is a combination of the basis, with coefficients that the map must keep.
fn keep_relations(equation: &mut Binomial, source: &Fourier, target: &Fourier) -> Option<()> {
    for (j, (from, to)) in source.directions.iter().zip(&target.directions).enumerate() {
        if from.iter().chain(to).all(Complex::is_zero) {
            continue;
        }
        for (k, &base) in source.basis.iter().enumerate() {
            let factor = &dot(to, &target.duals[k]) * &source.volume;
            equation.require(
                &factor,
                j as i64 - base as i64,
                &(&dot(from, &source.duals[k]) * &target.volume),
            )?;
        }
    }
    Some(())
}

/// The inner products of the basis all grow by one factor, which is returned as `c^exponent·ratio`.
fn keep_angles(
    equation: &mut Binomial,
    source: &Fourier,
    target: &Fourier,
) -> Option<(i64, ComplexRatio)> {
    let pairs = source
        .basis
        .iter()
        .flat_map(|&j| source.basis.iter().filter(move |&&k| k >= j).map(move |&k| (j, k)));
    let product = |curve: &Fourier, (j, k): (usize, usize)| {
        curve.product(&curve.directions[j], &curve.directions[k])
    };
    let products: Vec<_> = pairs
        .map(|pair| {
            (
                source.exponent(pair.0) + source.exponent(pair.1),
                product(source, pair),
                product(target, pair),
            )
        })
        .collect();
    let (first_exponent, first_from, first_to) =
        products.iter().find(|(_, from, _)| !from.is_zero())?;
    if first_to.is_zero() {
        return None;
    }
    for (exponent, from, to) in &products {
        equation.require(&(to * first_from), exponent - first_exponent, &(from * first_to))?;
    }
    Some((*first_exponent, first_to.over(first_from)))
}
