//! The curvature κ, the torsion τ and the speed of the paper's §2, from forms of low degree.
//!
//! With x = X/W, N = X′W − XW′, M = (N × N′)/W and Ω = ⟨M, N″⟩/W:
//! ‖x′‖² = ‖N‖²/W⁴, κ² = ‖M‖²W⁶/‖N‖⁶ and τ = ΩW²/‖M‖².

mod factored;

use std::array::from_fn;

use num_bigint::BigInt;

use crate::algebra::linear::Vector;
use crate::algebra::modular::{ModPoly, PrimeField};
use crate::algebra::{Fraction, Polynomial, RatFun, ZPoly};
use crate::curve::{Homogeneous, RationalCurve};
pub(super) use factored::Factored;

/// The forms that κ², τ and ‖x′‖² are made of, over Z or modulo p.
pub(super) struct FrenetForms<P> {
    pub(super) w: P,
    /// ‖N‖².
    pub(super) speed: P,
    /// ‖M‖².
    pub(super) area: P,
    /// Ω.
    pub(super) twist: P,
}

impl<P: Polynomial> FrenetForms<P> {
    pub(super) fn of(forms: &Homogeneous<P>, weights: &Vector<BigInt>) -> Self {
        let differentiate = |vector: &Vector<P>| vector.each_ref().map(P::derivative);
        let negate = |form: &P| form.scaled(&BigInt::from(-1));
        let (x, w) = (&forms.numerators, &forms.denominator);
        let (x1, w2) = (differentiate(x), w.derivative().derivative());
        let (x2, velocity) = (differentiate(&x1), forms.velocity());
        let (x3, minus_x1, minus_x2) =
            (differentiate(&x2), x1.each_ref().map(negate), x2.each_ref().map(negate));
        // Written out in X and W, neither M nor Ω needs a division:
        // M = N × X″ + W″·(X × X′) and Ω = ⟨M, X‴⟩ − W‴·⟨X × X′, X″⟩.
        let others = |i: usize| ((i + 1) % 3, (i + 2) % 3);
        let moment: Vector<P> = from_fn(others)
            .map(|(j, k)| P::sum_of_products(&[[&x[j], &x1[k]], [&x[k], &minus_x1[j]]]));
        let binormal: Vector<P> = from_fn(|i| {
            let (j, k) = others(i);
            P::sum_of_products(&[
                [&velocity[j], &x2[k]],
                [&velocity[k], &minus_x2[j]],
                [&w2, &moment[i]],
            ])
        });
        let volume = P::sum_of_products(&from_fn::<_, 3, _>(|i| [&moment[i], &minus_x2[i]]));
        let [m1, m2, m3] = from_fn(|i| [&binormal[i], &x3[i]]);
        Self {
            w: w.clone(),
            speed: squared_length(&velocity, weights),
            area: squared_length(
                &binormal,
                &from_fn(others).map(|(j, k)| &weights[j] * &weights[k]),
            ),
            twist: P::sum_of_products(&[m1, m2, m3, [&w2.derivative(), &volume]]),
        }
    }
}

fn squared_length<P: Polynomial>(vector: &Vector<P>, weights: &Vector<BigInt>) -> P {
    let weighted: Vector<_> =
        from_fn(|i| (weights[i] != BigInt::from(1)).then(|| vector[i].scaled(&weights[i])));
    P::sum_of_products(&from_fn::<_, 3, _>(|i| {
        [&vector[i], weighted[i].as_ref().unwrap_or(&vector[i])]
    }))
}

/// κ², τ and ‖x′‖² of a curve that is no line.
#[derive(Clone, Debug)]
pub(super) struct Invariants {
    /// κ².
    pub(super) curvature: Factored,
    /// τ divided by the square root of [`torsion_weight`](Self::torsion_weight).
    pub(super) torsion: Factored,
    /// ‖N‖²/W⁴, not in lowest terms.
    pub(super) speed: Fraction<ZPoly>,
    /// W.
    denominator: ZPoly,
    torsion_weight: BigInt,
}

impl Invariants {
    pub(super) fn of(curve: &RationalCurve) -> Self {
        let FrenetForms { w, speed, area, twist } =
            FrenetForms::of(curve.homogeneous(), curve.weights());
        Self {
            curvature: Factored::new(&[(&area, 1), (&w, 6), (&speed, -3)]),
            torsion: Factored::new(&[(&twist, 1), (&w, 2), (&area, -1)]),
            speed: Fraction { num: speed, den: w.pow(4) },
            denominator: w,
            torsion_weight: curve.weights().iter().product(),
        }
    }

    /// ‖x′‖² in lowest terms.
    pub(super) fn speed_squared(&self) -> Factored {
        Factored::new(&[(&self.speed.num, 1), (&self.denominator, -4)])
    }

    /// κ² = A/B of the paper's §3.1, expanded.
    pub(super) fn curvature_squared(&self) -> RatFun {
        self.curvature.expand().clone()
    }

    /// C/D, expanded, where τ = √[`torsion_weight`](Self::torsion_weight)·C/D.
    pub(super) fn torsion(&self) -> RatFun {
        self.torsion.expand().clone()
    }

    pub(super) fn torsion_weight(&self) -> &BigInt {
        &self.torsion_weight
    }

    pub(super) fn speed_modulo(&self, field: PrimeField) -> Fraction<ModPoly> {
        Fraction { num: self.speed.num.modulo(field), den: self.speed.den.modulo(field) }
    }
}
