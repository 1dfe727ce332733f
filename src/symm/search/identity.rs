//! The proof of a map from x = X/W to y = Y/V, by checking matrix·(X, W) = (Y, V)∘φ exactly.
//!
//! The forms of y∘φ must be combinations of those of x. The coefficients are then the matrix,
//! so no frame is needed, nor a point at which the curve is regular.

use std::array::from_fn;

use num_bigint::BigInt;
use num_traits::Zero;

use super::basis::FormBasis;
use super::substitution::substitute;
use crate::algebra::linear::{Vector, dot, entrywise};
use crate::algebra::{Polynomial, RealRoot, ZPoly, common_denominator, gcd};
use crate::group::Geometry;
use crate::symm::Correspondence;
use crate::symm::abscissa::{Abscissa, abscissas_from, usable_section};
use crate::symm::mobius_family::MobiusFamily;
use crate::symm::pair::CurvePair;
use crate::symm::prepared::PreparedCurve;

/// Möbius maps that are proved to come from maps of a geometry.
#[derive(Debug)]
pub(in crate::symm) struct ProvedFamily {
    pub(super) mobius: MobiusFamily,
    /// A multiple of the 4×4 matrix at each root, in rational coordinates. For plane curves it
    /// sends the normal to 0.
    pub(super) matrix: [[ZPoly; 4]; 4],
}

/// All branches of the `correspondence`, if each is a Möbius map that comes from a map of the
/// pair's geometry. If `real_limit` real roots are found, no other map is real, so the complex
/// roots are skipped.
pub(super) fn prove_all(
    pair: CurvePair<'_>,
    correspondence: &Correspondence,
    t0: Option<i64>,
    real_limit: Option<usize>,
) -> Option<Vec<ProvedFamily>> {
    let degree = correspondence.bidegree().1;
    let Abscissa { t0, g, .. } = Abscissa::first_usable(abscissas_from(t0), &|t0| {
        usable_section(correspondence.at(t0), degree)
    })?;
    let roots = g.real_roots();
    let with_root = |all: ZPoly, root: &RealRoot| {
        if root.polynomial().divides(&all) { all } else { &all * root.polynomial() }
    };
    let g = if real_limit == Some(roots.len()) {
        roots.iter().fold(ZPoly::one(), with_root)
    } else {
        g
    };
    let families = MobiusFamily::split(&g, &roots, &correspondence.jet(t0))?;
    let basis = FormBasis::of(pair.source);
    let prove = |mobius: MobiusFamily| {
        let is_trivial =
            mobius.as_integers().is_some_and(|[a, b, c, d]| a == d && b.is_zero() && c.is_zero());
        if is_trivial && pair.is_one_curve {
            return Some(ProvedFamily::identity(pair.source, t0));
        }
        ProvedFamily::prove(pair, &basis, mobius)
    };
    families.into_iter().map(prove).collect()
}

impl ProvedFamily {
    pub(super) fn identity(curve: &PreparedCurve, t0: i64) -> Self {
        let root = RealRoot::rational(BigInt::from(t0).into());
        let entries = [1, 0, 0, 1].map(|entry| ZPoly::from_small(&[entry]));
        let mobius = MobiusFamily {
            t0,
            polynomial: root.polynomial().clone(),
            real_roots: vec![root],
            entries,
        };
        let delta = |i: usize, j: usize| BigInt::from(u8::from(i == j));
        let (Some(plane), Some(normal)) = (&curve.plane, curve.normal_at_infinity()) else {
            return Self { mobius, matrix: from_fn(|i| from_fn(|j| ZPoly::constant(delta(i, j)))) };
        };
        // The projection along the normal on the plane where this linear form vanishes.
        let forms = curve.forms();
        let [x @ .., w] = forms.all().map(|form| form.coeff(forms.denominator.degree()).clone());
        let equation = [&plane[0] * &w, &plane[1] * &w, &plane[2] * &w, -dot(plane, &x)];
        let unit = dot(&equation, &normal);
        let entry = |i: usize, j: usize| delta(i, j) * &unit - &normal[i] * &equation[j];
        Self { mobius, matrix: from_fn(|i| from_fn(|j| ZPoly::constant(entry(i, j)))) }
    }

    fn prove(pair: CurvePair<'_>, basis: &FormBasis<'_>, mobius: MobiusFamily) -> Option<Self> {
        // Four forms, four coefficients each, for every power of ξ.
        let mut coefficients = Vec::new();
        for by_power in substitute(pair.target.forms(), &mobius) {
            for form in &by_power {
                coefficients.extend(basis.express(form)?);
            }
        }
        let (mut integers, _) = common_denominator(&coefficients);
        let common = integers.iter().fold(BigInt::zero(), |all, integer| gcd(&all, integer));
        integers.iter_mut().for_each(|integer| *integer /= &common);
        let count = mobius.polynomial.degree();
        let entry = |row: usize, column: usize| {
            let coefficient = |power: usize| integers[4 * (row * count + power) + column].clone();
            ZPoly::new((0..count).map(coefficient).collect())
        };
        let family = Self { mobius, matrix: from_fn(|i| from_fn(|j| entry(i, j))) };
        let is_affine = family.matrix[3][..3].iter().all(ZPoly::is_zero);
        let belongs = match pair.geometry {
            Geometry::Euclidean => is_affine && family.is_similarity(pair, basis),
            Geometry::Affine => is_affine,
            Geometry::Projective => true,
        };
        belongs.then_some(family)
    }

    /// What the matrix of an affine map must be divided by.
    pub(super) fn unit(&self) -> &ZPoly {
        &self.matrix[3][3]
    }

    /// The inner product of the images of two vectors, times the square of the unit.
    fn product_of_images(&self, pair: CurvePair<'_>, vectors: [&Vector<BigInt>; 2]) -> ZPoly {
        let image = |vector: &Vector<BigInt>| -> Vector<ZPoly> {
            from_fn(|i| {
                (0..3).fold(ZPoly::zero(), |sum, j| &sum + &self.matrix[i][j].scale(&vector[j]))
            })
        };
        let (first, second) = (image(vectors[0]), image(vectors[1]));
        dot(&first, &from_fn(|i| second[i].scale(&pair.target.weights()[i])))
    }

    /// The squared scale times the squared unit, as a numerator and a denominator.
    pub(super) fn stretch(&self, pair: CurvePair<'_>, tangent: &Vector<BigInt>) -> (ZPoly, BigInt) {
        let length = dot(tangent, &entrywise(tangent, pair.source.weights()));
        (self.product_of_images(pair, [tangent, tangent]), length)
    }

    fn is_similarity(&self, pair: CurvePair<'_>, basis: &FormBasis<'_>) -> bool {
        let (modulus, tangents) = (&self.mobius.polynomial, basis.tangents());
        let (stretch, length) = self.stretch(pair, &tangents[0]);
        let mut pairs = tangents
            .iter()
            .enumerate()
            .flat_map(|(k, a)| tangents[k..].iter().map(move |b| [a, b]));
        let keeps_angles = pairs.all(|[a, b]| {
            let before = dot(a, &entrywise(b, pair.source.weights()));
            modulus.divides(
                &(&self.product_of_images(pair, [a, b]).scale(&length) - &stretch.scale(&before)),
            )
        });
        // A curve may be similar to itself by a complex scale, which is no symmetry.
        let keeps_size = !pair.is_one_curve
            || modulus.divides(&(&stretch - &self.unit().squared().scale(&length)));
        keeps_angles
            && keeps_size
            && [&stretch, self.unit()].iter().all(|f| modulus.common_factor(f).is_none())
    }

    /// Whether the linear part has this trace, on the curve's plane if it has one.
    pub(super) fn has_trace(&self, trace: i8) -> bool {
        let sum = &(&self.matrix[0][0] + &self.matrix[1][1]) + &self.matrix[2][2];
        sum == self.unit().scale(&trace.into())
    }
}
