//! The matrices of [`Turns`] in numbers: combinations of sines and cosines of known angles.
//!
//! Reduced modulo the polynomial of ξ, the same numbers would take megabytes.

use num_rational::BigRational;
use num_traits::Zero;

use super::turns::Turns;
use crate::algebra::{ComplexRatio, Number, Surd, ValueBasis};
use crate::symm::pair::CurvePair;
use crate::symm::{Collineation, Map, Phi};

impl Turns {
    pub(super) fn maps(&self, pair: CurvePair<'_>, t0: i64) -> Vec<Map> {
        let scale = Surd::sqrt(&self.scale_squared).into();
        let all = self.numbers(pair, t0, 3).into_iter();
        all.flat_map(|(phi, entries)| pair.maps(&phi, &scale, &entries, |_, _| false)).collect()
    }

    pub(super) fn collineations(&self, pair: CurvePair<'_>, t0: i64) -> Vec<Collineation> {
        let all = self.numbers(pair, t0, 4).into_iter();
        all.map(|(phi, entries)| pair.collineation(phi, &entries)).collect()
    }

    /// For each map, φ and the entries of the first `rows` of its matrix.
    fn numbers(&self, pair: CurvePair<'_>, t0: i64, rows: usize) -> Vec<(Phi, Vec<Number>)> {
        let angles = self.angles();
        let (phis, windings): (Vec<_>, Vec<_>) =
            self.phis_with_windings(t0, &angles).into_iter().unzip();
        let (frequencies, coordinates) = self.coordinates(rows);
        let write = |root: usize, element: usize| {
            let (winding, frequency) = (windings[root], frequencies[(element - 1) / 2]);
            match element % 2 {
                1 => angles.cosine(winding, frequency),
                _ => angles.sine(winding, frequency),
            }
        };
        let roots: Vec<_> = phis.iter().filter_map(|phi| phi.xi.over_z()).cloned().collect();
        let combinations = pair.combinations(coordinates, &self.scale_squared);
        let entries = self.value_basis(t0, &frequencies).evaluate(&roots, &combinations, write);
        phis.into_iter().zip(entries).collect()
    }

    /// The frequencies m, and the coordinates of each entry of the first `rows` on 1, then on Re cᵐ
    /// and Im cᵐ/√−D for each m.
    fn coordinates(&self, rows: usize) -> (Vec<i64>, Vec<Vec<BigRational>>) {
        let (count, discriminant) = (self.equation.exponent, &self.source.circle.discriminant);
        let wraps = |exponent: i64| (exponent + (count - 1) / 2).div_euclid(count);
        let rest = |exponent: i64| exponent - count * wraps(exponent);
        let mut frequencies: Vec<_> =
            self.terms.iter().map(|term| rest(term.exponent).abs()).collect();
        frequencies.retain(|&frequency| frequency != 0);
        frequencies.sort_unstable();
        frequencies.dedup();
        let mut entries = vec![vec![BigRational::zero(); 1 + 2 * frequencies.len()]; 4 * rows];
        // The matrix is real, so it is the sum of the real parts of its terms.
        for term in &self.terms {
            let known = self.equation.value.unimodular_power(wraps(term.exponent));
            let rest = rest(term.exponent);
            let place = frequencies.iter().position(|&frequency| frequency == rest.abs());
            for (index, coordinates) in entries.iter_mut().enumerate() {
                let product = &term.image[index / 4] * &term.dual[index % 4];
                if product.is_zero() {
                    continue;
                }
                let factor = product.over(&self.below).times(&known);
                coordinates[place.map_or(0, |place| 1 + 2 * place)] += factor.real();
                if let Some(place) = place {
                    coordinates[2 + 2 * place] +=
                        factor.imaginary() * (discriminant * rest.signum());
                }
            }
        }
        (frequencies, entries)
    }

    /// What the [`coordinates`](Self::coordinates) multiply, as functions of ξ.
    fn value_basis(&self, t0: i64, frequencies: &[i64]) -> ValueBasis {
        let (target, half) = (&self.target.circle, self.half_angle(t0));
        let top = frequencies.last().map_or(0, |&frequency| frequency as usize);
        let (norm, inverse) = (target.norm(), half.conjugate().over(&half));
        let unit = |power: usize| num_traits::pow(inverse.denominator.clone(), power);
        let denominator = norm.pow(top).scale(&unit(top));
        let mut numerators = vec![denominator.clone()];
        for &frequency in frequencies {
            // cᵐ = u₁(t₀)⁻ᵐ·(ℓ + √D)²ᵐ/(ℓ² − D)ᵐ.
            let ComplexRatio { numerator, denominator } = inverse.unimodular_power(frequency);
            let filler = norm.pow(top - frequency as usize).scale(&(unit(top) / denominator));
            numerators.extend(
                target.power(&numerator, 2 * frequency as usize).map(|part| &part * &filler),
            );
        }
        // As cᵏ = γ, the denominator of γ clears that of each lower power of c.
        let multiplier = &self.equation.value.denominator * -&target.discriminant * 2;
        ValueBasis { numerators, denominator, multiplier, powers_modulo: None }
    }
}
