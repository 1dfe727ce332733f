//! What a Möbius map of the rational parameter t does to the parameter θ that the user wrote.

mod formula;

use std::array::from_fn;

use num_bigint::BigInt;

use super::Phi;
use super::map::normalising_factor;
use super::mobius::{Mobius, inverse};
use crate::algebra::luroth::Pencil;
use crate::algebra::{Number, RatFun, Surd, ZPoly};
use crate::curve::Substitution;
use formula::input_map;

/// How the parameter of a proper curve depends on the θ of its input: it is a Möbius map of the
/// value of a substitution.
#[derive(Debug)]
pub(super) struct Input {
    substitution: Substitution,
    mobius: Mobius<BigInt>,
}

impl Input {
    pub(super) fn proper(substitution: &Substitution) -> Self {
        Self { substitution: substitution.clone(), mobius: [1, 0, 0, 1].map(Into::into) }
    }

    /// The input with this `inner` function, if it is improper only by going round several times.
    pub(super) fn repeating(substitution: &Substitution, inner: &RatFun) -> Option<Self> {
        let count = inner.degree();
        // The substitution at `count` times the rate, and its value as a function of the given one.
        let (substitution, value) = match substitution {
            Substitution::None => return None,
            Substitution::Exponential(rate) => (
                Substitution::Exponential(rate * BigInt::from(count)),
                ZPoly::variable_power(count).into(),
            ),
            Substitution::Tangent(rate) => {
                (Substitution::Tangent(rate * BigInt::from(count)), tangent_of_multiple(count))
            }
        };
        let pencil = Pencil::of(&value);
        // The inner function is in the pencil's normal form, so this is the inverse map.
        let back = (pencil.function() == inner).then(|| pencil.decompose(&value))??;
        let [[a, b], [c, d]] =
            [back.num(), back.den()].map(|part| [1, 0].map(|k| part.coeff(k).clone()));
        Some(Self { substitution, mobius: inverse(&[a, b, c, d]) })
    }
}

/// tan(k·x) as a function of tan x: the imaginary part of (1 + it)ᵏ over its real part.
fn tangent_of_multiple(k: usize) -> RatFun {
    let [real, imaginary] = (0..k).fold([ZPoly::one(), ZPoly::zero()], |[real, imaginary], _| {
        [&real - &imaginary.clone().shifted(1), &imaginary + &real.shifted(1)]
    });
    RatFun::from_coprime(imaginary, real)
}

impl Phi {
    /// Fills in [`input_map`](Self::input_map), if both curves have an [`Input`]. The `order` of a
    /// symmetry lets its angle be written as a multiple of π.
    pub(super) fn relate_to_inputs(&mut self, inputs: [Option<&Input>; 2], order: Option<usize>) {
        let (None, [Some(from), Some(to)]) = (&self.input_map, inputs) else { return };
        let substitutions = [&from.substitution, &to.substitution];
        if substitutions != [&Substitution::None; 2] {
            let mobius = between_values(&self.mobius, [&from.mobius, &to.mobius]);
            self.input_map = Some(input_map(&mobius, order, substitutions));
        }
    }
}

/// to⁻¹∘φ∘from, with d = 1, or else c = 1, where that needs no more than a square root.
fn between_values(phi: &[Number; 4], [from, to]: [&[BigInt; 4]; 2]) -> [Number; 4] {
    if [from, to] == [&[1, 0, 0, 1].map(BigInt::from); 2] {
        return phi.clone();
    }
    let back = inverse(to);
    let entries: [Number; 4] = from_fn(|entry| {
        let factor = |k: usize| &back[entry / 2 * 2 + k / 2] * &from[k % 2 * 2 + entry % 2];
        let terms = phi.iter().enumerate().map(|(k, value)| value.times(&Surd::integer(factor(k))));
        terms.fold(Number::default(), |sum, term| sum.plus(&term))
    });
    let factor = normalising_factor(&entries);
    entries.map(|entry| entry.times(&factor))
}
