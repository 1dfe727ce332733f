//! Invariant functions whose fibres hold finitely many maps, whatever the curve.

use num_bigint::BigInt;

use crate::algebra::luroth::Images;
use crate::algebra::modular::{ModPoly, PrimeField};
use crate::algebra::{Fraction, Polynomial, RatFun, ZPoly};
use crate::curve::RationalCurve;
use crate::symm::Invariants;
use crate::symm::marks::MarkedForm;

pub(super) enum Signature {
    /// A branch s(t) that keeps these functions comes from an isometry.
    Isometric(Invariants),
    /// One that keeps these comes from a similarity.
    ScaleFree(Box<ScaleFree>),
    /// One that keeps these is a Möbius map that permutes the marked points.
    Marks([RatFun; 2]),
}

impl Signature {
    /// The signature of a squarefree form S with at least three roots: T²/H³ and U/H², for its
    /// Hessian H and the Jacobians T = (S, H) and U = (S, T).
    pub(super) fn of_marks(marks: &MarkedForm<ZPoly>) -> Self {
        let (form, degree) = (&marks.poly, BigInt::from(marks.degree));
        let slope = form.derivative();
        let hessian =
            &(form * &slope.derivative()).scale(&degree) - &slope.squared().scale(&(&degree - 1));
        // The degree of the other form is `multiple` times that of S less 2.
        let jacobian = |other: &ZPoly, multiple: u8| {
            let weight = (&degree - 2) * multiple;
            &(&slope * other).scale(&weight) - &(form * &other.derivative()).scale(&degree)
        };
        let third = jacobian(&hessian, 2);
        let (fourth, square) = (jacobian(&third, 3), hessian.squared());
        Self::Marks([RatFun::new(third.squared(), &square * &hessian), RatFun::new(fourth, square)])
    }

    pub(super) fn modulo(&self, field: PrimeField) -> Images {
        match self {
            Self::Isometric(invariants) => of_isometries(invariants, field),
            Self::ScaleFree(functions) => functions.modulo(field),
            Self::Marks(functions) => Images {
                functions: functions.iter().map(|function| function.modulo(field)).collect(),
                first_degree: functions[0].degree(),
            },
        }
    }

    /// Whether the degrees and constant values of the functions allow a map between two curves.
    pub(super) fn may_match(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::ScaleFree(first), Self::ScaleFree(other)) => {
                first.helix.as_constant() == other.helix.as_constant()
                    && first.leading.degree() == other.leading.degree()
            }
            (Self::Marks([first, _]), Self::Marks([other, _])) => first.degree() == other.degree(),
            _ => true,
        }
    }
}

/// κ², τ², and the squared derivative by arc length of the first that varies: the paper's
/// conditions together with its speed check.
fn of_isometries(invariants: &Invariants, field: PrimeField) -> Images {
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
    helix: RatFun,
    /// τ²/κ² if that varies, and otherwise 4(dκ/ds)²/κ⁴. Both are constant only on spirals, which
    /// are not algebraic.
    leading: RatFun,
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
    fn modulo(&self, field: PrimeField) -> Images {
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
