//! The intermediate values of Symm± in JSON.

use std::sync::Arc;

use serde::Serialize;

use super::MOST_EXPANDED_BYTES;
use super::values::{Real, Root};
use crate::algebra::BiPoly;
use crate::symm::steps::{Factors, Formula, Section, Side, Verdict};
use crate::symm::{Factorization, Phi, Steps};

#[derive(Serialize)]
pub(super) struct StepsRecord {
    kappa2: String,
    tau: String,
    plus: SharedSide,
    minus: SharedSide,
}

/// A plane curve has one side for both signs.
#[derive(Clone)]
struct SharedSide(Arc<SideRecord>);

impl Serialize for SharedSide {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(serializer)
    }
}

impl StepsRecord {
    /// A point, a line or a circle has none.
    pub(super) fn of(steps: &Steps) -> Option<Self> {
        let invariants = steps.invariants.as_deref()?;
        let side = |side| Some(SharedSide(SideRecord::of(side)?.into()));
        let plus = side(&steps.plus)?;
        Some(Self {
            kappa2: text(&invariants.curvature_squared),
            tau: text(&invariants.torsion),
            minus: if steps.has_equal_sides() { plus.clone() } else { side(&steps.minus)? },
            plus,
        })
    }
}

fn text(formula: &Formula) -> String {
    formula.expanded(MOST_EXPANDED_BYTES).to_string()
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
        let candidates = found.candidates.iter().map(|phi| (phi, None));
        Self::new(polynomial.to_expr().to_string(), &found.section, &found.factors, candidates)
    }

    fn of(side: &Side) -> Option<Self> {
        let gcd = text(&side.gcd.as_ref()?.formula);
        Some(Self::new(gcd, side.section.as_ref()?, side.factors.as_ref()?, side.candidates()))
    }

    fn new<'a>(
        gcd: String,
        section: &Section,
        factors: &Factors,
        candidates: impl Iterator<Item = (&'a Phi, Option<&'a Verdict>)>,
    ) -> Self {
        let [g, r1, r0] = [&section.g, &factors.r1, &factors.r0].map(text);
        let candidates = candidates.map(|(phi, verdict)| CandidateRecord::new(phi, verdict));
        Self { gcd, t0: section.t0, g, r1, r0, candidates: candidates.collect() }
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
    fn new(phi: &Phi, verdict: Option<&Verdict>) -> Self {
        let witness = match verdict {
            Some(Verdict::Rejected(witness)) => Some(WitnessRecord {
                t: witness.t,
                speed2: Real::of(&witness.speed_squared),
                image_speed2: Real::of(&witness.image_speed_squared),
            }),
            _ => None,
        };
        Self {
            xi: Root::new(phi.t0, &phi.xi),
            mobius: Real::each(&phi.mobius),
            speed: verdict.map(Verdict::is_accepted),
            witness,
        }
    }
}
