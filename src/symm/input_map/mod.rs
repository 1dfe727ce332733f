//! What a Möbius map of the rational parameter t does to the parameter θ that the user wrote.

mod formula;

use std::array::from_fn;

use num_bigint::BigInt;
use num_traits::One;

use super::{Analysis, Phi};
use crate::algebra::luroth::Pencil;
use crate::algebra::{Number, RatFun, Surd, ZPoly};
use crate::curve::Substitution;
use formula::input_map;

/// How the parameter of a proper curve stands to the θ of its input: it is a Möbius map of the value
/// of a substitution.
#[derive(Clone, Debug)]
struct Input {
    substitution: Substitution,
    mobius: [BigInt; 4],
}

impl Input {
    /// That of a proper input, or of one that is improper only by going round several times.
    fn of(analysis: &Analysis) -> Option<Self> {
        let (substitution, count) = (analysis.curve().substitution(), analysis.tracing_index());
        if count == 1 {
            return Some(Self {
                substitution: substitution.clone(),
                mobius: [1, 0, 0, 1].map(Into::into),
            });
        }
        // The substitution at `count` times the rate, and its value as a function of the given one.
        let (substitution, value) = match substitution {
            Substitution::None => return None,
            Substitution::Exponential(rate) => (
                Substitution::Exponential(rate * BigInt::from(count)),
                ZPoly::monomial(BigInt::one(), count).into(),
            ),
            Substitution::Tangent(rate) => {
                (Substitution::Tangent(rate * BigInt::from(count)), tangent_of_multiple(count))
            }
        };
        let (inner, pencil) = (analysis.over_q()?.inner()?, Pencil::of(&value));
        // The inner function is in the pencil's normal form, so this is the inverse map.
        let back = (pencil.function() == inner).then(|| pencil.decompose(&value))??;
        let [[a, b], [c, d]] =
            [back.num(), back.den()].map(|own| [1, 0].map(|k| own.coeff(k).clone()));
        Some(Self { substitution, mobius: [d, -b, -c, a] })
    }
}

/// tan(k·x) as a function of tan x: the imaginary part of (1 + it)ᵏ over its real part.
fn tangent_of_multiple(k: usize) -> RatFun {
    let [real, imaginary] = (0..k).fold([ZPoly::one(), ZPoly::zero()], |[real, imaginary], _| {
        [&real - &imaginary.clone().shifted(1), &imaginary + &real.shifted(1)]
    });
    RatFun::from_coprime(imaginary, real)
}

/// The inputs of two curves, if maps between the curves can be told in their parameters.
#[derive(Clone, Debug)]
pub(super) struct Inputs(Option<[Input; 2]>);

impl Inputs {
    pub(super) fn of(curves: [&Analysis; 2]) -> Self {
        let [first, second] = curves.map(Input::of);
        Self(first.zip(second).map(Into::into))
    }
}

impl Analysis {
    /// Whether the maps of this curve can be told in the parameter of its input.
    pub(crate) fn has_input_maps(&self) -> bool {
        Input::of(self).is_some()
    }
}

impl Phi {
    /// Fills in [`input_map`](Self::input_map), with the help of the `order` of a symmetry.
    pub(super) fn relate_to_inputs(&mut self, inputs: &Inputs, order: Option<usize>) {
        let (None, Some([from, to])) = (&self.input_map, &inputs.0) else { return };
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
    let back = [to[3].clone(), -&to[1], -&to[2], to[0].clone()];
    let entries: [Number; 4] = from_fn(|entry| {
        let factor = |own: usize| &back[entry / 2 * 2 + own / 2] * &from[own % 2 * 2 + entry % 2];
        let terms =
            phi.iter().enumerate().map(|(own, value)| value.times(&Surd::integer(factor(own))));
        terms.fold(Number::default(), |sum, term| sum.plus(&term))
    });
    let unit = entries.iter().rfind(|entry| !entry.is_zero()).and_then(Number::as_surd);
    let factor = unit.and_then(Surd::recip).unwrap_or_else(|| Surd::integer(1));
    entries.map(|entry| entry.times(&factor))
}

#[cfg(test)]
mod tests {
    use crate::curve::Curve;
    use crate::symm::analyze;

    #[test]
    fn a_curve_that_is_traced_several_times_gets_maps_in_its_own_angle() {
        let cases = [
            ("cos(3t) cos(t), cos(3t) sin(t)", "theta + pi/3"),
            ("cos(5t) cos(t), cos(5t) sin(t)", "2*pi/5 - theta"),
        ];
        for (text, wanted) in cases {
            let analysis = analyze(&text.parse::<Curve>().expect("a curve"), None);
            let maps =
                analysis.symmetries().iter().filter_map(|own| own.map.phi.input_map.as_ref());
            let maps: Vec<_> = maps.map(ToString::to_string).collect();
            assert_eq!((analysis.tracing_index(), analysis.has_input_maps()), (2, true));
            assert!(maps.iter().any(|own| own == wanted), "{maps:?}");
        }
    }
}
