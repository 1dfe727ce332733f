//! The intermediate values of Symm± in JSON.

use num_bigint::BigInt;
use num_traits::One;
use serde::Serialize;

use super::MOST_EXPANDED_BYTES;
use super::values::{Real, Root};
use crate::algebra::{BiPoly, Expr, Symbol};
use crate::report::large::{correspondence_formula, invariant_formula};
use crate::symm::{Abscissa, Candidate, Factorization, Factors, Side, Steps, Verdict};

#[derive(Serialize)]
pub(super) struct StepsRecord {
    kappa2: String,
    tau: String,
    plus: SideRecord,
    minus: SideRecord,
}

impl StepsRecord {
    /// A point, a line or a circle has none.
    pub(super) fn of(steps: &Steps) -> Option<Self> {
        let invariants = steps.invariants.as_deref()?;
        let formula =
            |function, weight| invariant_formula(function, weight, MOST_EXPANDED_BYTES).to_string();
        let one = BigInt::one();
        Some(Self {
            kappa2: formula(&invariants.curvature, &one),
            tau: formula(&invariants.torsion, invariants.torsion_weight()),
            plus: SideRecord::of(&steps.plus)?,
            minus: SideRecord::of(&steps.minus)?,
        })
    }
}

#[derive(Serialize)]
pub(super) struct SideRecord {
    #[serde(rename = "G")]
    gcd: String,
    t0: i64,
    g: String,
    #[serde(rename = "R1")]
    r1: String,
    #[serde(rename = "R0")]
    r0: String,
    candidates: Vec<CandidateRecord>,
}

impl SideRecord {
    pub(super) fn of_polynomial(polynomial: &BiPoly, found: &Factorization) -> Self {
        Self::new(&polynomial.to_expr(), &found.abscissa, &found.factors, &found.candidates)
    }

    pub(super) fn new(
        gcd: &Expr,
        abscissa: &Abscissa,
        factors: &Factors,
        candidates: &[Candidate],
    ) -> Self {
        let [g, r1, r0] = [&abscissa.g, &factors.r1, &factors.r0]
            .map(|poly| poly.to_expr(Symbol::Xi).to_string());
        let t0 = abscissa.t0;
        let candidates =
            candidates.iter().map(|candidate| CandidateRecord::new(t0, candidate)).collect();
        Self { gcd: gcd.to_string(), t0, g, r1, r0, candidates }
    }

    fn of(side: &Side) -> Option<Self> {
        let gcd = correspondence_formula(side.gcd.as_deref()?, MOST_EXPANDED_BYTES);
        Some(Self::new(
            &gcd,
            side.abscissa.as_deref()?,
            side.factors.as_deref()?,
            side.candidates.as_deref()?,
        ))
    }
}

#[derive(Serialize)]
struct CandidateRecord {
    xi: Root,
    mobius: [Real; 4],
    #[serde(skip_serializing_if = "Option::is_none")]
    speed: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    witness: Option<WitnessRecord>,
}

#[derive(Serialize)]
struct WitnessRecord {
    t: i64,
    speed2: Real,
    image_speed2: Real,
}

impl CandidateRecord {
    fn new(t0: i64, candidate: &Candidate) -> Self {
        let witness = match &candidate.verdict {
            Some(Verdict::Rejected(witness)) => Some(WitnessRecord {
                t: witness.t,
                speed2: Real::of(&witness.speed_squared),
                image_speed2: Real::of(&witness.image_speed_squared),
            }),
            _ => None,
        };
        let speed = candidate.verdict.as_ref().map(Verdict::is_accepted);
        Self {
            xi: Root::new(t0, &candidate.xi),
            mobius: Real::each(&candidate.mobius),
            speed,
            witness,
        }
    }
}
