//! Invariant functions that are complete: a branch s(t) that keeps them all is one of the maps.

use crate::algebra::luroth::Images;
use crate::algebra::modular::{Field, ModPoly};
use crate::algebra::{Fraction, RatFun};
use crate::curve::RationalCurve;
use crate::symm::Invariants;

/// κ², τ², and the squared derivative by arc length of the first that varies: the paper's
/// conditions together with its speed check.
pub(super) fn of_isometries(invariants: &Invariants, field: Field) -> Images {
    let (curvature, torsion) =
        (invariants.curvature.modulo(field), invariants.torsion.modulo(field));
    let (mut functions, first_degree) = match invariants.curvature.degree() {
        0 => (vec![square(&torsion)], 2 * invariants.torsion.degree()),
        degree => (vec![curvature, square(&torsion)], degree),
    };
    functions.push(square(&functions[0].derivative()).over(&invariants.speed_modulo(field)));
    Images { functions, first_degree }
}

fn square(function: &Fraction<ModPoly>) -> Fraction<ModPoly> {
    function.times(function)
}

/// Invariants that do not depend on scale.
pub(super) struct ScaleFree {
    invariants: Invariants,
    /// τ²/κ².
    pub(super) helix: RatFun,
    /// τ²/κ² if that varies, and otherwise 4(dκ/ds)²/κ⁴. Both are constant only on spirals, which
    /// are not algebraic.
    pub(super) leading: RatFun,
}

impl ScaleFree {
    pub(super) fn of(curve: &RationalCurve) -> Self {
        let invariants = Invariants::of(curve);
        let curvature = invariants.curvature_squared();
        let helix = &invariants.torsion().pow(2).scale(invariants.torsion_weight()) / &curvature;
        let leading = if helix.degree() > 0 {
            helix.clone()
        } else {
            let growth = &curvature.derivative() / &curvature;
            &growth.pow(2) / &(&curvature * &invariants.speed.clone().into())
        };
        Self { invariants, helix, leading }
    }

    /// A branch that keeps the leading function I and dI²/(κ·ds)² keeps the angle κ·ds. If it
    /// keeps dI·dκ²/(κ²·(κ·ds)²) too, it scales κ by a constant.
    pub(super) fn modulo(&self, field: Field) -> Images {
        let (leading, curvature) =
            (self.leading.modulo(field), self.invariants.curvature.modulo(field));
        let slope = leading.derivative();
        let rate = slope.over(&curvature.times(&self.invariants.speed_modulo(field)));
        let growth = curvature.derivative().over(&curvature);
        let functions =
            vec![leading, rate.times(&slope), rate.times(&growth), self.helix.modulo(field)];
        Images { functions, first_degree: self.leading.degree() }
    }
}
