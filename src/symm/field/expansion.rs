//! Forms in a coordinate u that has a kept pair of points at 0 and ∞.
//!
//! Every map is then u ↦ cu or u ↦ c/u, and scales each coefficient by a power of c.

use super::forms::{FieldForm, real_and_cleared};
use super::kept_pair::{KeptPair, PairUse, kept_pairs};
use super::linear::{dot, duals, independent};
use super::marks::Mark;
use super::span::{SpannedCurve, W};
use crate::algebra::Constant;
use crate::curve::Chart;
use crate::group::Geometry;
use crate::symm::mobius::{Mobius, inverse};

/// Forms expanded in the powers of u.
#[derive(Debug)]
pub(in crate::symm) struct Expansion {
    /// t as a function of u.
    pub(in crate::symm) to_t: Mobius,
    /// Whether t is real on the unit circle, and not on the real line.
    pub(super) is_on_circle: bool,
    /// For the variable z of [`Chart::Circle`], whether u is z (1) or 1/z (−1).
    pub(super) power_of_z: Option<i64>,
    /// For each power of u, its coefficients in all the forms. The last form is the denominator.
    pub(in crate::symm) vectors: Vec<Vec<Constant>>,
    /// The places of forms that span all.
    pub(super) rows: Vec<usize>,
    /// The first powers whose vectors span all.
    pub(super) basis: Vec<usize>,
    /// The first power that the denominator has. It is in the basis.
    pub(in crate::symm) origin: usize,
    /// The dual vectors of the basis within `rows`, times `volume`.
    pub(super) duals: Vec<Vec<Constant>>,
    pub(super) volume: Constant,
}

impl Expansion {
    /// The expansion of a trigonometric polynomial at its two poles, which every affine map keeps.
    pub(super) fn of_trigonometric(curve: &SpannedCurve, geometry: Geometry) -> Option<Self> {
        let (forms, middle) = (curve.curve.forms(), curve.degree() / 2);
        let mut others = forms[W].coeffs().iter().enumerate().filter(|(power, _)| *power != middle);
        let applies = geometry != Geometry::Projective && curve.curve.chart() == Chart::Circle;
        (applies && middle > 0 && others.all(|(_, other)| other.is_plain_zero())).then(|| {
            let pair = KeptPair { to_t: inverse(&Chart::Circle.variable()), is_conjugate: true };
            Self { power_of_z: Some(1), ..Self::new(pair, by_power(forms), &curve.rows) }
        })
    }

    /// The expansions of a curve at each of the [`kept_pairs`] of its marks.
    pub(super) fn at_kept_pairs(
        curve: &SpannedCurve,
        geometry: Geometry,
        purpose: PairUse,
    ) -> impl Iterator<Item = Self> {
        let (forms, rows) = (curve.real_forms(), &curve.rows[..]);
        let marks =
            Mark::all(geometry).iter().map(move |mark| real_and_cleared(&mark.of(forms, rows)));
        kept_pairs(marks, purpose).map(move |pair| Self::of(pair, forms, rows))
    }

    /// The expansion of real `forms` in t at a `pair`.
    pub(in crate::symm) fn of(pair: KeptPair, forms: &[FieldForm], rows: &[usize]) -> Self {
        let forms: Vec<_> = forms.iter().map(|form| form.compose(&pair.to_t)).collect();
        let cleared = Constant::cleared(&by_power(&forms).concat());
        Self::new(pair, cleared.chunks(forms.len()).map(<[_]>::to_vec).collect(), rows)
    }

    /// The same forms in the coordinate 1/u.
    pub(in crate::symm) fn reversed(&self) -> Self {
        let [a, b, c, d] = self.to_t.clone();
        let pair = KeptPair { to_t: [b, a, d, c], is_conjugate: self.is_on_circle };
        let vectors = self.vectors.iter().rev().cloned().collect();
        Self {
            power_of_z: self.power_of_z.map(|power| -power),
            ..Self::new(pair, vectors, &self.rows)
        }
    }

    fn new(pair: KeptPair, vectors: Vec<Vec<Constant>>, rows: &[usize]) -> Self {
        let within = |vector: &Vec<Constant>| rows.iter().map(|&row| vector[row].clone()).collect();
        let basis = independent(vectors.iter().map(within), rows.len());
        let matrix: Vec<Vec<Constant>> =
            basis.iter().map(|&power| within(&vectors[power])).collect();
        let duals = duals(&matrix);
        let has_denominator = |vector: &Vec<Constant>| vector.last().is_some_and(|w| !w.is_zero());
        Self {
            to_t: pair.to_t,
            is_on_circle: pair.is_conjugate,
            power_of_z: None,
            origin: vectors.iter().position(has_denominator).expect("the denominator is not 0"),
            volume: dot(&matrix[0], &duals[0]),
            vectors,
            rows: rows.to_vec(),
            basis,
            duals,
        }
    }

    /// The coefficient of the denominator at a power.
    pub(in crate::symm) fn weight(&self, power: usize) -> &Constant {
        self.vectors[power].last().expect("there is a denominator")
    }

    /// The coordinate of a vector on one of the basis, times `volume`.
    pub(super) fn coordinate(&self, vector: &[Constant], index: usize) -> Constant {
        self.rows.iter().zip(&self.duals[index]).map(|(&row, dual)| &vector[row] * dual).sum()
    }

    /// Xⱼ·Wᵣ − Xᵣ·Wⱼ for the origin r, which a translation does not change.
    pub(super) fn direction(&self, power: usize) -> Vec<Constant> {
        let pairs = self.vectors[power].iter().zip(&self.vectors[self.origin]).take(3);
        pairs
            .map(|(x, origin)| &(x * self.weight(self.origin)) - &(origin * self.weight(power)))
            .collect()
    }

    /// The power of c by which u ↦ cu scales the direction of a power.
    pub(in crate::symm) fn exponent(&self, power: usize) -> i64 {
        power as i64 - self.origin as i64
    }

    /// The basis without the origin.
    pub(super) fn directions(&self) -> impl Iterator<Item = usize> {
        self.basis.iter().copied().filter(|&power| power != self.origin)
    }

    /// The turn u ↦ cu has the powers of c with these exponents as its eigenvalues.
    pub(super) fn exponents(&self) -> impl Iterator<Item = i64> {
        self.directions().map(|power| self.exponent(power))
    }
}

fn by_power(forms: &[FieldForm]) -> Vec<Vec<Constant>> {
    let vector = |power: usize| forms.iter().map(|form| form.coeffs()[power].clone()).collect();
    (0..=forms[0].degree()).map(vector).collect()
}
