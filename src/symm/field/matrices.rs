//! The 4×4 matrices of [`FieldTurns`], which act on (x, 1).

use std::array::from_fn;

use super::linear::{self, duals};
use super::span::{SpannedCurve, W};
use super::turns::FieldTurns;
use crate::algebra::linear::{Vector, dot};
use crate::algebra::{Constant, Number};

pub(in crate::symm) type Matrix4 = [[Constant; 4]; 4];

/// The matrices of some turns, as a function of c.
pub(super) struct Matrices {
    /// The map within the span is the sum of these matrices, each times c to its exponent.
    within: Vec<(i64, Matrix4)>,
    /// For each normal, the map to the target's normal, and the ratio of their squared lengths.
    across: Vec<(Matrix4, Constant)>,
    /// A real direction of the source, unless the scale is known to be 1.
    tangent: Option<Vector<Constant>>,
}

impl Matrices {
    pub(super) fn of(turns: &FieldTurns, curves: [&SpannedCurve; 2]) -> Self {
        let (source, target) = (&turns.source, &turns.target);
        let [from, to] = curves.map(SpannedCurve::normals);
        let at_infinity =
            |normal: &Vector<Constant>| [&normal[..], &[Constant::default()]].concat();
        let vectors = source.basis.iter().map(|&power| source.vectors[power].clone());
        let vectors: Vec<_> = vectors.chain(from.iter().map(at_infinity)).collect();
        let duals = duals(&vectors);
        let unit = linear::dot(&vectors[0], &duals[0]).recip().expect("the vectors are a basis");
        let outer = |image: &[Constant], dual: &[Constant], factor: &Constant| -> Matrix4 {
            let dual: Vec<_> = dual.iter().map(|entry| entry * factor).collect();
            from_fn(|row| from_fn(|column| &image[row] * &dual[column]))
        };
        let weights = source.weight(source.origin).over(target.weight(target.origin));
        let factor = &unit * &weights.expect("the origin has a weight");
        let within = source.basis.iter().zip(&duals).map(|(&power, dual)| {
            (source.exponent(power), outer(&target.vectors[power], dual, &factor))
        });
        let across =
            from.iter().zip(&to).zip(&duals[source.basis.len()..]).map(|((from, to), dual)| {
                let ratio = dot(from, from).over(&dot(to, to)).expect("a normal has a length");
                (outer(&at_infinity(to), dual, &unit), ratio)
            });
        let is_one_curve = std::ptr::eq(curves[0], curves[1]);
        let tangent = (!is_one_curve).then(|| curves[0].directions().into_iter().next()).flatten();
        Self { within: within.collect(), across: across.collect(), tangent }
    }

    fn within(&self, c: &Constant) -> Matrix4 {
        // On the unit circle the conjugate spares a division.
        let power = |exponent: i64| match exponent < 0 && !c.is_real() {
            true => c.conjugate().pow(-exponent),
            false => c.pow(exponent),
        };
        let powers: Vec<_> = self.within.iter().map(|(exponent, _)| power(*exponent)).collect();
        let terms = || self.within.iter().zip(&powers);
        from_fn(|row| {
            from_fn(|column| terms().map(|((_, part), power)| &part[row][column] * power).sum())
        })
    }

    fn with_normals(&self, mut matrix: Matrix4, factors: &[Constant]) -> Matrix4 {
        for ((part, _), factor) in self.across.iter().zip(factors) {
            matrix = from_fn(|row| {
                from_fn(|column| &matrix[row][column] + &(&part[row][column] * factor))
            });
        }
        matrix
    }

    /// The projective map with the factor `c`. Its last entry other than 0 is 1.
    pub(super) fn collineation(&self, c: &Constant) -> [[Number; 4]; 4] {
        let within = self.within(c);
        let unit = within
            .iter()
            .flatten()
            .rfind(|entry| !entry.is_zero())
            .expect("the map is not 0")
            .clone();
        let matrix = self.with_normals(within, &vec![unit.clone(); self.across.len()]);
        matrix.map(|row| row.map(|entry| entry.number_over(&unit)))
    }

    /// The scale of the similarity with the factor `c`.
    pub(super) fn scale(&self, c: &Constant) -> Constant {
        let Some(tangent) = &self.tangent else { return Constant::integer(1) };
        let within = self.within(c);
        let image: Vector<Constant> = from_fn(|row| linear::dot(&within[row][..W], tangent));
        dot(&image, &image).over(&dot(tangent, tangent)).expect("a direction has a length").root(2)
    }

    /// The similarities with the factor `c` and this `scale`. A curve that does not span space has
    /// one for each way to send its last normal.
    pub(super) fn similarities(&self, c: &Constant, scale: &Constant) -> Vec<Matrix4> {
        let within = self.within(c);
        let mut factors: Vec<_> =
            self.across.iter().map(|(_, ratio)| scale * &ratio.root(2)).collect();
        let mut all = vec![self.with_normals(within.clone(), &factors)];
        if let Some(last) = factors.last_mut() {
            *last = -&*last;
            all.push(self.with_normals(within, &factors));
        }
        all
    }
}
