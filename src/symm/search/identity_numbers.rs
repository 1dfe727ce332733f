//! Writing a [`ProvedFamily`] out in numbers: polynomials in ξ, or their closed forms.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::basis::FormBasis;
use super::identity::ProvedFamily;
use crate::algebra::{Combination, Number, Polynomial, Surd, ZPoly, common_denominator, ratio};
use crate::symm::pair::CurvePair;
use crate::symm::{Collineation, Map};

impl ProvedFamily {
    /// The coordinates of `numerator/denominator` on the powers of ξ.
    fn quotient(&self, numerator: &ZPoly, denominator: &ZPoly) -> Vec<BigRational> {
        if denominator.degree() == 0 && numerator.degree() < self.mobius.polynomial.degree() {
            return self.mobius.coordinates(numerator, denominator.lead());
        }
        let (above, below) = numerator.divide_modulo(denominator, &self.mobius.polynomial);
        self.mobius.coordinates(&above, &below)
    }

    /// The coordinates of each entry of the first `rows`, divided by `unit`.
    fn entries_over(&self, rows: usize, unit: &ZPoly) -> Vec<Vec<BigRational>> {
        self.matrix[..rows].iter().flatten().map(|entry| self.quotient(entry, unit)).collect()
    }

    /// The affine or projective maps at the real roots.
    pub(super) fn collineations(&self, pair: CurvePair<'_>) -> Vec<Collineation> {
        let never_vanishes = |entry: &&ZPoly| self.mobius.polynomial.common_factor(entry).is_none();
        let unit = self.matrix[3].iter().rfind(never_vanishes).cloned().unwrap_or_else(ZPoly::one);
        let all =
            self.mobius.evaluate(&pair.combinations(self.entries_over(4, &unit), &One::one()));
        self.mobius
            .phis()
            .into_iter()
            .zip(all)
            .map(|(phi, entries)| pair.collineation(phi, &entries))
            .collect()
    }

    /// The similarities at the real roots, of which there is at least one.
    pub(super) fn maps(&self, pair: CurvePair<'_>) -> Vec<Map> {
        let (stretch, length) = self.stretch(pair, &FormBasis::of(pair.source).tangents()[0]);
        let coordinates = self.quotient(&stretch, &self.unit().squared().scale(&length));
        let (scale, rational_square) = self.scale(coordinates);
        let affine = self.entries_over(3, self.unit());
        let mut entries = self.mobius.evaluate(
            &pair.combinations(affine, &rational_square.clone().unwrap_or_else(One::one)),
        );
        if rational_square.is_none() {
            self.divide_by_irrational_scale(pair, &mut entries, (&stretch, &length));
        }
        let rows = self.mobius.real_roots.iter().zip(self.mobius.phis()).zip(&entries);
        rows.flat_map(|((xi, phi), entries)| {
            let is_multiple = |row: usize, multiple: &Surd| {
                // Both sides are squared, and multiplied by the square of the unit.
                let square = (multiple * multiple).as_rational().expect("the metric is rational");
                let weight = &pair.target.weights()[row] * &length * square.denom();
                let entry = self.matrix[row][3].squared().scale(&weight);
                xi.is_root_of(&(&entry - &stretch.scale(square.numer())))
            };
            pair.maps(&phi, &scale, entries, is_multiple)
        })
        .collect()
    }

    /// The scale with these coordinates of its square, and that square if it is rational.
    fn scale(&self, coordinates: Vec<BigRational>) -> (Number, Option<BigRational>) {
        let (integers, common) = common_denominator(&coordinates);
        let squares =
            self.mobius.evaluate(&[Combination { radicand: BigRational::one(), coordinates }]);
        let (scale, rational_square) = (squares[0][0].sqrt(), squares[0][0].as_rational());
        if rational_square.is_some() {
            return (scale, rational_square);
        }
        // The complex similarities of a curve to itself form a finite group. So the conjugates of
        // the square differ by roots of unity, and their product is a power of it.
        let conjugates = ZPoly::new(integers).conjugates(&common, &self.mobius.polynomial);
        let product = ratio(conjugates.coeff(0).abs(), conjugates.lead().abs());
        (scale.as_radical(&product, 2 * conjugates.degree()), None)
    }

    /// The scale need not lie in Q(ξ), but the squares of the entries of Q do.
    fn divide_by_irrational_scale(
        &self,
        pair: CurvePair<'_>,
        entries: &mut [Vec<Number>],
        (stretch, length): (&ZPoly, &BigInt),
    ) {
        for (i, j) in (0..3).flat_map(|i| (0..3).map(move |j| (i, j))) {
            let coordinates = self.quotient(&self.matrix[i][j].squared().scale(length), stretch);
            let radicand = pair.radicand(i, j).pow(2);
            for (row, square) in entries
                .iter_mut()
                .zip(self.mobius.evaluate(&[Combination { radicand, coordinates }]))
            {
                let entry = &mut row[4 * i + j];
                let size = square[0].sqrt();
                *entry = if entry.sign() == Some(Sign::Minus) { size.negated() } else { size };
            }
        }
    }
}
