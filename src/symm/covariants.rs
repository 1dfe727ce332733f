//! Invariant functions of low degree, from transvectants modulo p.
//!
//! A similarity that maps one curve to another maps N = X′W − XW′ to a multiple of a rotated N.
//! So it respects Cⱼ = Σ wᵢ·(Nᵢ, Nᵢ), the transvectant that has degree 2j. Ratios of the Cⱼ do the
//! job of κ² and τ at degree 8 or less, and cost linear time. In the other geometries the
//! marked form takes the place of N. See `docs/algorithm.md`.

use num_traits::Zero;

use super::marks::MarkedForm;
use crate::algebra::linear::Vector;
use crate::algebra::luroth::Images;
use crate::algebra::modular::{ModPoly, PrimeField};
use crate::algebra::{Fraction, Polynomial, ZPoly};
use crate::curve::RationalCurve;

#[derive(Clone, Debug)]
pub(super) struct Covariants {
    /// C₂, which is a multiple of F² if a rotation of order 3 or more fixes the roots of F.
    quartic: ModPoly,
    /// C₀·C₄/C₂², unless the curve is a conic, and (C₂, C₂)/(C₀·C₂). Neither depends on scale.
    functions: Vec<Fraction<ModPoly>>,
    /// Their degrees as they are written over Z.
    degrees: Vec<usize>,
}

impl Covariants {
    /// The Euclidean covariants of a curve of the given `degree`, from the image of its velocity.
    pub(super) fn of_velocity(
        curve: &RationalCurve,
        velocity: &Vector<ModPoly>,
        degree: usize,
    ) -> Self {
        let field = velocity[0].field();
        let forms = [0, 1, 2].map(|i| (&velocity[i], field.residue(&curve.weights()[i])));
        let mut covariants = Self::of(&ScaledForms::new(field, &forms, 2 * degree - 2));
        // Cⱼ vanishes to order j at the pole of a polynomial curve.
        if let Some(pole) = only_pole(curve) {
            for (function, degree) in covariants.functions.iter_mut().zip(&mut covariants.degrees) {
                *degree /= 2;
                let common = pole.modulo(field).power(*degree);
                function.num = function.num.div_rem(&common).0;
                function.den = function.den.div_rem(&common).0;
            }
        }
        covariants
    }

    /// The affine or projective covariants, from the image of a marked form of degree 3 or more.
    pub(super) fn of_marks(MarkedForm { poly, degree }: &MarkedForm<ModPoly>) -> Self {
        // Only a form of even degree has the Cⱼ, and the square serves as well as the form.
        let exponent = 1 + degree % 2;
        let even = poly.power(exponent);
        Self::of(&ScaledForms::new(poly.field(), &[(&even, 1)], degree * exponent))
    }

    fn of(forms: &ScaledForms) -> Self {
        let (constant, quartic) = (forms.transvectant(0), forms.transvectant(2));
        let hessian = ScaledForms::new(forms.field, &[(&quartic, 1)], 4).transvectant(2);
        let mut functions = vec![Fraction { num: hessian, den: &constant * &quartic }];
        let mut degrees = vec![4];
        if forms.degree >= 4 {
            let num = &constant * &forms.transvectant(4);
            functions.insert(0, Fraction { num, den: quartic.squared() });
            degrees.insert(0, 8);
        }
        Self { quartic, functions, degrees }
    }

    pub(super) fn into_images(self) -> Images {
        Images { first_degree: self.degrees[0], functions: self.functions }
    }

    /// The monic F with C₂ a multiple of F², if there is one.
    pub(super) fn square_root(&self) -> Option<ModPoly> {
        if self.quartic.degree() < 4 {
            return None;
        }
        let (field, monic) = (self.quartic.field(), self.quartic.monic());
        let half = field.prime().div_ceil(2);
        let linear = field.mul(monic.coeff(3), half);
        let constant = field.mul(field.sub(monic.coeff(2), field.mul(linear, linear)), half);
        Some(ModPoly::new(field, vec![constant, linear, 1])).filter(|root| root.squared() == monic)
    }

    /// Whether C₂ has a repeated root. All maps then keep a pair of points, however many they are.
    pub(super) fn has_repeated_root(&self) -> bool {
        let is_repeated_at_infinity = self.quartic.degree() <= 2;
        !self.quartic.is_zero()
            && (is_repeated_at_infinity
                || self.quartic.gcd(&self.quartic.derivative()).degree() > 0)
    }

    /// The residue of a rational number that similar curves share, if this prime shows it: the
    /// product of the first function, less a fixed value, over a fixed fibre of the second.
    pub(super) fn fingerprint(&self) -> Option<u32> {
        /// Any two values serve, as long as they are unlikely to be special for a curve.
        const VALUES: [u32; 2] = [1009, 2003];
        let ([first, second], [_, degree]) = (&self.functions[..], &self.degrees[..]) else {
            return None;
        };
        let fibre = &second.num - &second.den.scale(VALUES[0]);
        if fibre.degree() != *degree {
            return None;
        }
        let (field, below) = (fibre.field(), fibre.norm_of(&first.den));
        let above = fibre.norm_of(&(&first.num - &first.den.scale(VALUES[1])));
        (below != 0).then(|| field.mul(above, field.inv(below)))
    }
}

/// The primitive linear form ℓ with W a power of ℓ, if there is one: 1 for the pole ∞.
fn only_pole(curve: &RationalCurve) -> Option<ZPoly> {
    let coordinates = curve.coordinates();
    let Some(den) = coordinates.iter().map(|x| x.den()).find(|den| den.degree() > 0) else {
        return Some(ZPoly::one());
    };
    let top = den.degree();
    let (slope, offset) = (den.lead() * top, den.coeff(top - 1));
    // The powers of ℓ are the solutions of ℓ·f′ = deg f·ℓ′·f.
    let is_power = |f: &ZPoly| {
        (0..f.degree()).all(|k| {
            (offset * f.coeff(k + 1) * (k + 1) - &slope * f.coeff(k) * (f.degree() - k)).is_zero()
        })
    };
    let has_one_pole =
        coordinates.iter().all(|x| x.degree() == x.den().degree() && is_power(x.den()));
    has_one_pole.then(|| ZPoly::new(vec![offset.clone(), slope]).primitive())
}

/// The binomial coefficients for 0, 2 and 4.
const PASCAL: [&[u32]; 3] = [&[1], &[1, 2, 1], &[1, 4, 6, 4, 1]];

/// Weighted binary forms of one degree, with their coefficients divided by the binomial ones.
struct ScaledForms {
    field: PrimeField,
    degree: usize,
    /// Each form's weight, and its coefficients forward and backward.
    forms: Vec<(u32, Vec<u32>, Vec<u32>)>,
    inverse_factorials: Vec<u32>,
}

impl ScaledForms {
    fn new(field: PrimeField, forms: &[(&ModPoly, u32)], degree: usize) -> Self {
        let mut factorials = vec![1; degree + 1];
        for n in 1..=degree {
            factorials[n] = field.mul(factorials[n - 1], n as u32);
        }
        let mut inverse_factorials = vec![field.inv(factorials[degree]); degree + 1];
        for n in (1..=degree).rev() {
            inverse_factorials[n - 1] = field.mul(inverse_factorials[n], n as u32);
        }
        let scales: Vec<u32> =
            (0..=degree).map(|i| field.mul(factorials[i], factorials[degree - i])).collect();
        let normalise = |&(form, weight): &(&ModPoly, u32)| {
            let forward: Vec<u32> =
                (0..=degree).map(|i| field.mul(form.coeff(i), scales[i])).collect();
            let backward = forward.iter().rev().copied().collect();
            (weight, forward, backward)
        };
        let forms = forms.iter().filter(|(form, _)| !form.is_zero()).map(normalise).collect();
        Self { field, degree, forms, inverse_factorials }
    }

    /// Σ w·(f, f) for the transvectant of degree `2·half`, up to a factor that depends only on the
    /// degrees. `half` is 0, 2 or 4, and the degree of the forms is even.
    fn transvectant(&self, half: usize) -> ModPoly {
        let (field, order) = (self.field, self.degree - half);
        let signed_binomial = |i: usize| {
            let value = field.mul(self.inverse_factorials[i], self.inverse_factorials[order - i]);
            if i % 2 == 1 { field.neg(value) } else { value }
        };
        let binomials: Vec<u32> = (0..=order).map(signed_binomial).collect();
        let pascal = PASCAL[half / 2];
        let mut coeffs = vec![0; 2 * half + 1];
        let mut weighted = vec![0; order + 1];
        for (weight, forward, backward) in &self.forms {
            for a in 0..=half {
                for ((slot, &c), &binomial) in
                    weighted.iter_mut().zip(&forward[a..]).zip(&binomials)
                {
                    *slot = field.mul(c, binomial);
                }
                for b in a..=half {
                    let count = pascal[a] * pascal[b] * if a == b { 1 } else { 2 };
                    let sum = field.mul(field.dot(&weighted, &backward[half - b..]), count);
                    coeffs[a + b] = field.add(coeffs[a + b], field.mul(sum, *weight));
                }
            }
        }
        ModPoly::new(field, coeffs)
    }
}
