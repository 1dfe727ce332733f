//! The proof of a map by the identity scale·Q·x + b = y∘φ, in the curve's own low degree.
//!
//! The forms of y∘φ must be combinations of those of x. The coefficients are then the affine map,
//! so no frame is needed, nor a point at which the curve is regular.

use std::array::from_fn;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::substitution::substitute;
use crate::algebra::linear::{Matrix, Vector, dot, duals, entrywise};
use crate::algebra::{Atoms, Combination, Number, Polynomial, ZPoly, gcd, ratio};
use crate::symm::map::{Affine, Pair};
use crate::symm::mobius::MobiusFamily;
use crate::symm::steps::{Abscissa, abscissas_from};
use crate::symm::subject::{Subject, primitive};
use crate::symm::{Correspondence, Map};

/// Möbius maps that are proved to come from similarities, which are `affine/unit` at each root.
#[derive(Debug)]
pub(in crate::symm) struct ProvedFamily {
    pub(super) mobius: MobiusFamily,
    t0: i64,
    affine: Affine<ZPoly>,
    unit: ZPoly,
}

/// All branches of the `correspondence`, if each is a Möbius map that comes from a similarity.
pub(super) fn prove_all(
    pair: Pair<'_>,
    correspondence: &Correspondence,
    t0: Option<i64>,
) -> Option<Vec<ProvedFamily>> {
    let degree = correspondence.bidegree().1;
    let Abscissa { t0, g, .. } =
        Abscissa::first_usable(abscissas_from(t0), degree, |t0| correspondence.at(t0))?;
    let families = MobiusFamily::split(&g, &g.real_roots(), &correspondence.jet(t0))?;
    let basis = Basis::of(pair.source);
    let prove = |mobius: MobiusFamily| {
        let is_trivial =
            mobius.as_integers().is_some_and(|[a, b, c, d]| a == d && b.is_zero() && c.is_zero());
        if is_trivial && std::ptr::eq(pair.source, pair.target) {
            return Some(ProvedFamily::identity(pair.source, t0));
        }
        ProvedFamily::prove(pair, &basis, mobius, t0)
    };
    families.into_iter().map(prove).collect()
}

/// Expresses forms in those of a curve.
struct Basis<'a> {
    subject: &'a Subject,
    origin: usize,
    powers: Vec<usize>,
    /// The curve's directions and, for a plane curve, its normal.
    vectors: Matrix<BigInt>,
    duals: Matrix<BigInt>,
}

impl<'a> Basis<'a> {
    fn of(subject: &'a Subject) -> Self {
        let span = subject.forms().span();
        let normal = subject.plane.iter().map(|plane| subject.normal_to(plane));
        let vectors: Vec<_> = span.directions.into_iter().chain(normal).collect();
        let vectors: Matrix<BigInt> = vectors.try_into().expect("the curve spans a plane or space");
        Self { subject, origin: span.origin, powers: span.powers, duals: duals(&vectors), vectors }
    }

    /// The (m, b) with `form = m·X + b·W`, and m = 0 on the normal, if there are any.
    fn express(&self, form: &ZPoly) -> Option<[BigRational; 4]> {
        let (x, w) = (&self.subject.forms().numerators, &self.subject.forms().denominator);
        let (form_at, w_at) = (form.coeff(self.origin), w.coeff(self.origin));
        let mut values = self.powers.iter().map(|&k| form.coeff(k) * w_at - form_at * w.coeff(k));
        let values: Vector<BigInt> = from_fn(|_| values.next().unwrap_or_default());
        let volume = dot(&self.vectors[0], &self.duals[0]);
        let linear: Vector<BigInt> =
            from_fn(|i| dot(&values, &from_fn(|k| self.duals[k][i].clone())));
        let rest = form_at * &volume - dot(&linear, &from_fn(|i| x[i].coeff(self.origin).clone()));
        let row = [
            ratio(linear[0].clone(), volume.clone()),
            ratio(linear[1].clone(), volume.clone()),
            ratio(linear[2].clone(), volume.clone()),
            ratio(rest, volume * w_at),
        ];
        let (integers, denominator) = crate::algebra::common_denominator(&row);
        let terms = x.iter().chain([w]).zip(&integers).filter(|(_, factor)| !factor.is_zero());
        let sum = terms.map(|(own, factor)| own.scale(factor)).reduce(|sum, term| &sum + &term);
        (sum.unwrap_or_default() == form.scale(&denominator)).then_some(row)
    }

    /// Small vectors that span the curve's directions.
    fn tangents(&self) -> Vec<Vector<BigInt>> {
        let axes: Matrix<BigInt> = from_fn(|i| from_fn(|j| u8::from(i == j).into()));
        let Some(plane) = &self.subject.plane else { return axes.into() };
        let across = axes.iter().map(|axis| crate::algebra::linear::cross(plane, axis));
        across.filter(|vector| !vector.iter().all(Zero::is_zero)).map(primitive).collect()
    }
}

impl ProvedFamily {
    pub(super) fn identity(subject: &Subject, t0: i64) -> Self {
        let root = crate::algebra::RealRoot::rational(BigInt::from(t0).into());
        let entries = [1, 0, 0, 1].map(|entry| ZPoly::from_small(&[entry]));
        let mobius =
            MobiusFamily { polynomial: root.polynomial().clone(), real_roots: vec![root], entries };
        let delta = |i: usize, j: usize| BigInt::from(u8::from(i == j));
        let Some(plane) = &subject.plane else {
            return Self {
                mobius,
                t0,
                affine: from_fn(|i| from_fn(|j| ZPoly::constant(delta(i, j)))),
                unit: ZPoly::one(),
            };
        };
        // The projection on the plane n·x = height/below.
        let forms = subject.forms();
        let (below, normal) = (forms.denominator.lead(), subject.normal_to(plane));
        let height =
            dot(plane, &from_fn(|i| forms.numerators[i].coeff(forms.denominator.degree()).clone()));
        let unit = dot(plane, &normal) * below;
        let entry = |i: usize, j: usize| match plane.get(j) {
            Some(n) => delta(i, j) * &unit - &normal[i] * n * below,
            None => &normal[i] * &height,
        };
        let affine = from_fn(|i| from_fn(|j| ZPoly::constant(entry(i, j))));
        Self { mobius, t0, affine, unit: ZPoly::constant(unit) }
    }

    fn prove(pair: Pair<'_>, basis: &Basis<'_>, mobius: MobiusFamily, t0: i64) -> Option<Self> {
        // Four forms, four coefficients each, for every power of ξ.
        let mut coefficients = Vec::new();
        for by_power in substitute(pair.target.forms(), &mobius) {
            for form in &by_power {
                coefficients.extend(basis.express(form)?);
            }
        }
        let (mut integers, _) = crate::algebra::common_denominator(&coefficients);
        let common = integers.iter().fold(BigInt::zero(), |all, integer| gcd(&all, integer));
        integers.iter_mut().for_each(|integer| *integer /= &common);
        let count = mobius.polynomial.degree();
        let entry = |row: usize, column: usize| {
            ZPoly::new(
                (0..count)
                    .map(|power| integers[4 * (row * count + power) + column].clone())
                    .collect(),
            )
        };
        let is_affine = (0..3).all(|column| entry(3, column).is_zero());
        let family =
            Self { mobius, t0, affine: from_fn(|i| from_fn(|j| entry(i, j))), unit: entry(3, 3) };
        (is_affine && family.is_similarity(pair, basis)).then_some(family)
    }

    /// The inner product of the images of two vectors, times the square of the unit.
    fn product_of_images(&self, pair: Pair<'_>, vectors: [&Vector<BigInt>; 2]) -> ZPoly {
        let image = |vector: &Vector<BigInt>| -> Vector<ZPoly> {
            from_fn(|i| {
                (0..3).fold(ZPoly::zero(), |sum, j| &sum + &self.affine[i][j].scale(&vector[j]))
            })
        };
        let (first, second) = (image(vectors[0]), image(vectors[1]));
        dot(&first, &from_fn(|i| second[i].scale(&pair.target.weights()[i])))
    }

    /// The squared scale times the squared unit, as a numerator and a denominator.
    fn stretch(&self, pair: Pair<'_>, tangent: &Vector<BigInt>) -> (ZPoly, BigInt) {
        let length = dot(tangent, &entrywise(tangent, pair.source.weights()));
        (self.product_of_images(pair, [tangent, tangent]), length)
    }

    fn is_similarity(&self, pair: Pair<'_>, basis: &Basis<'_>) -> bool {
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
        let keeps_size = !std::ptr::eq(pair.source, pair.target)
            || modulus.divides(&(&stretch - &self.unit.squared().scale(&length)));
        keeps_angles
            && keeps_size
            && [&stretch, &self.unit].iter().all(|f| modulus.common_factor(f).is_none())
    }

    /// Whether the linear part has this trace, on the curve's plane if it has one.
    pub(super) fn has_trace(&self, trace: i8) -> bool {
        let sum = &(&self.affine[0][0] + &self.affine[1][1]) + &self.affine[2][2];
        sum == self.unit.scale(&trace.into())
    }

    /// The coordinates of `numerator/denominator` on the powers of ξ.
    fn quotient(&self, numerator: &ZPoly, denominator: &ZPoly) -> Vec<BigRational> {
        if denominator.degree() == 0 && numerator.degree() < self.mobius.polynomial.degree() {
            return self.mobius.coordinates(numerator, denominator.lead());
        }
        let (above, below) = numerator.divide_modulo(denominator, &self.mobius.polynomial);
        self.mobius.coordinates(&above, &below)
    }

    fn evaluate(&self, combinations: &[Combination]) -> Vec<Vec<Number>> {
        Atoms::powers(&self.mobius.polynomial).evaluate(
            &self.mobius.real_roots,
            combinations,
            Atoms::write_power,
        )
    }

    /// The maps at the real roots.
    pub(super) fn maps(&self, pair: Pair<'_>) -> Vec<Map> {
        let roots = &self.mobius.real_roots;
        if roots.is_empty() {
            return Vec::new();
        }
        let (stretch, length) = self.stretch(pair, &Basis::of(pair.source).tangents()[0]);
        let coordinates = self.quotient(&stretch, &self.unit.squared().scale(&length));
        let squares = self.evaluate(&[Combination { radicand: BigRational::one(), coordinates }]);
        let rational_square = squares[0][0].as_rational();
        let affine = self
            .affine
            .each_ref()
            .map(|row| row.each_ref().map(|entry| self.quotient(entry, &self.unit)));
        let mut entries = self.evaluate(
            &pair.combinations(affine, &rational_square.clone().unwrap_or_else(One::one)),
        );
        if rational_square.is_none() {
            self.divide_by_irrational_scale(pair, &mut entries, (&stretch, &length));
        }
        let rows = roots.iter().zip(self.mobius.numbers()).zip(entries.iter().zip(&squares));
        rows.flat_map(|((xi, mobius), (entries, square))| {
            pair.maps(&square[0].sqrt(), (self.t0, xi, mobius), entries)
        })
        .collect()
    }

    /// The scale need not lie in Q(ξ), but the squares of the entries of Q do.
    fn divide_by_irrational_scale(
        &self,
        pair: Pair<'_>,
        entries: &mut [Vec<Number>],
        (stretch, length): (&ZPoly, &BigInt),
    ) {
        for (i, j) in (0..3).flat_map(|i| (0..3).map(move |j| (i, j))) {
            let coordinates = self.quotient(&self.affine[i][j].squared().scale(length), stretch);
            let radicand = pair.radicand(i, j).pow(2);
            for (row, square) in
                entries.iter_mut().zip(self.evaluate(&[Combination { radicand, coordinates }]))
            {
                let entry = &mut row[4 * i + j];
                *entry = square[0].sqrt().times(&entry.signum());
            }
        }
    }
}
