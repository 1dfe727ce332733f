//! Forms in a coordinate u that has a kept pair of points at 0 and ∞.
//!
//! Every map is then u ↦ cu or u ↦ c/u, and scales each coefficient by a power of c.

use super::linear::{Mobius, dot, duals, independent, inverse};
use super::kept_pair::KeptPair;
use crate::algebra::{Constant, Dense};
use crate::curve::Chart;

#[derive(Clone, Debug)]
pub(super) struct Expansion {
    pub(super) to_t: Mobius,
    /// Whether t is real on the unit circle, and not on the real line.
    pub(super) is_on_circle: bool,
    /// For the variable z of [`Chart::Circle`], whether u is z (1) or 1/z (−1).
    pub(super) power_of_z: Option<i64>,
    /// For each power of u, its coefficients in all the forms. The last form is the denominator.
    pub(super) vectors: Vec<Vec<Constant>>,
    /// The places of forms that span all.
    pub(super) rows: Vec<usize>,
    /// The first powers whose vectors span all.
    pub(super) basis: Vec<usize>,
    /// The first power that the denominator has. It is in the basis.
    pub(super) origin: usize,
    /// The dual vectors of the basis within `rows`, times `volume`.
    pub(super) duals: Vec<Vec<Constant>>,
    pub(super) volume: Constant,
}

impl Expansion {
    pub(super) fn of_circle_chart(forms: Vec<Dense<Constant>>, rows: &[usize]) -> Self {
        let pair = KeptPair { to_t: inverse(&Chart::Circle.variable()), is_conjugate: true };
        Self { power_of_z: Some(1), ..Self::new(pair, by_power(&forms), rows) }
    }

    /// The expansion of a `pair`, for real forms in t.
    pub(super) fn of(pair: KeptPair, forms: &[Dense<Constant>], rows: &[usize]) -> Self {
        let forms: Vec<_> = forms.iter().map(|form| form.compose(&pair.to_t)).collect();
        let cleared = Constant::cleared(&by_power(&forms).concat());
        Self::new(pair, cleared.chunks(forms.len()).map(<[_]>::to_vec).collect(), rows)
    }

    /// The same forms in the coordinate 1/u.
    pub(super) fn reversed(&self) -> Self {
        let [a, b, c, d] = self.to_t.clone();
        let pair = KeptPair { to_t: [b, a, d, c], is_conjugate: self.is_on_circle };
        let vectors = self.vectors.iter().rev().cloned().collect();
        Self { power_of_z: self.power_of_z.map(|own| -own), ..Self::new(pair, vectors, &self.rows) }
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
    pub(super) fn weight(&self, power: usize) -> &Constant {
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
    pub(super) fn exponent(&self, power: usize) -> i64 {
        power as i64 - self.origin as i64
    }

    /// The basis without the origin.
    pub(super) fn directions(&self) -> impl Iterator<Item = usize> + Clone {
        self.basis.iter().copied().filter(|&power| power != self.origin)
    }
}

fn by_power(forms: &[Dense<Constant>]) -> Vec<Vec<Constant>> {
    let vector = |power: usize| forms.iter().map(|form| form.coeffs()[power].clone()).collect();
    (0..=forms[0].degree()).map(vector).collect()
}
