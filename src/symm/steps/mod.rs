//! The steps of Symm±, with every intermediate value, for both signs.
//!
//! [`walk`] takes them in the paper's order. A [`StepSource`] computes each over one field, and
//! [`values`] holds the results.

mod candidates;
pub(super) mod formula;
pub(super) mod frames;
mod functions;
mod gcd;
mod lazy;
mod over_q;
mod speed_check;
#[cfg(test)]
mod tests;
mod values;

use std::sync::Arc;

pub(super) use candidates::maps_in;
pub(crate) use formula::{Formula, Size};
pub(crate) use frames::{Obstacle, Reconstruction};
pub(super) use gcd::schwarzian_invariant;
pub(crate) use lazy::Lazy;
pub(super) use over_q::StepsOverQ;
pub(crate) use values::{
    Factors, Gcd, InvariantFormulas, MobiusBranch, Osculating, Roots, Section, Side, Steps,
    Verdict, Witness,
};

use super::{Phi, Sign, UnusableAbscissa};
use crate::algebra::checkpoint;

/// A step of Symm±.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Step {
    /// κ² and τ.
    Invariants,
    /// G± = gcd(K, T±).
    Gcd(Sign),
    /// The choice of t₀, and g(ξ) = G±(t₀, ξ).
    Abscissa(Sign),
    /// R₁ and R₀, the factors of g that carry Möbius-like factors of G±.
    Factors(Sign),
    /// Their real roots, each with its Möbius map.
    Roots(Sign),
    /// Whether each map keeps the speed.
    SpeedCheck(Sign),
    /// Q and b of each map that does, as in the paper's §4.
    Isometries,
}

impl Step {
    /// In the order in which they run.
    pub(crate) const ALL: [Self; 12] = [
        Self::Invariants,
        Self::Gcd(Sign::Plus),
        Self::Abscissa(Sign::Plus),
        Self::Factors(Sign::Plus),
        Self::Roots(Sign::Plus),
        Self::SpeedCheck(Sign::Plus),
        Self::Gcd(Sign::Minus),
        Self::Abscissa(Sign::Minus),
        Self::Factors(Sign::Minus),
        Self::Roots(Sign::Minus),
        Self::SpeedCheck(Sign::Minus),
        Self::Isometries,
    ];
}

/// What [`walk`] tells its observer.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Progress<'a> {
    Started(Step),
    Advanced {
        step: Step,
        done: usize,
        total: usize,
    },
    /// With all values so far.
    Finished(Step, &'a Steps),
}

/// The arithmetic of the steps over one field. The methods are called in this order, and those of
/// one sign before those of the other. For a plane curve only the first sign is asked for.
pub(super) trait StepSource {
    /// Step 1 of Symm±, up to the gcd.
    fn invariants(&mut self) -> InvariantFormulas;
    /// The rest of step 1.
    fn gcd(&mut self, sign: Sign) -> Gcd;
    /// Step 3, at `t0` or else at the first usable abscissa.
    fn section(&mut self, sign: Sign, t0: Option<i64>) -> Result<Section, UnusableAbscissa>;
    /// Steps 2, 4 and 7.
    fn factors(&mut self, sign: Sign, t0: i64) -> Factors;
    /// Steps 5 and 8.
    fn roots(&mut self, sign: Sign, t0: i64) -> Roots;
    /// Steps 6 and 9.
    fn verdict(&mut self, sign: Sign, candidate: &Phi) -> Verdict;
    /// The paper's §4, for the candidates that the `steps` have accepted.
    fn isometries(&mut self, steps: &Steps) -> Lazy<Vec<Reconstruction>>;
}

/// Takes the steps of one `source` in order.
pub(super) fn walk(
    source: &mut dyn StepSource,
    is_planar: bool,
    t0: Option<i64>,
    observer: &mut dyn FnMut(Progress<'_>),
) -> Result<Steps, UnusableAbscissa> {
    let mut steps = Steps::default();
    for step in Step::ALL {
        observer(Progress::Started(step));
        checkpoint();
        // A plane curve has τ = 0, so G⁻ = G⁺ = K, and Symm⁻ finds what Symm⁺ has found.
        let known = if is_planar { steps.plus.clone() } else { Side::default() };
        let abscissa = |side: &Side| side.t0().expect("the abscissa is chosen first");
        match step {
            Step::Invariants => steps.invariants = Some(source.invariants().into()),
            Step::Gcd(sign) => {
                steps.side_mut(sign).gcd = known.gcd.or_else(|| Some(source.gcd(sign).into()));
            }
            Step::Abscissa(sign) if known.section.is_some() => {
                steps.side_mut(sign).section = known.section
            }
            Step::Abscissa(sign) => {
                steps.side_mut(sign).section = Some(source.section(sign, t0)?.into())
            }
            Step::Factors(sign) => {
                let side = steps.side_mut(sign);
                side.factors =
                    known.factors.or_else(|| Some(source.factors(sign, abscissa(side)).into()));
            }
            Step::Roots(sign) => {
                let side = steps.side_mut(sign);
                side.roots =
                    known.roots.or_else(|| Some(source.roots(sign, abscissa(side)).into()));
            }
            Step::SpeedCheck(sign) => {
                let side = steps.side_mut(sign);
                side.verdicts =
                    known.verdicts.or_else(|| Some(check_speeds(source, sign, side, observer)));
            }
            Step::Isometries => steps.isometries = Some(source.isometries(&steps)),
        }
        observer(Progress::Finished(step, &steps));
    }
    Ok(steps)
}

fn check_speeds(
    source: &mut dyn StepSource,
    sign: Sign,
    side: &Side,
    observer: &mut dyn FnMut(Progress<'_>),
) -> Arc<Vec<Verdict>> {
    let (step, total) = (Step::SpeedCheck(sign), side.candidates().count());
    let check = |(done, (candidate, _))| {
        observer(Progress::Advanced { step, done, total });
        checkpoint();
        source.verdict(sign, candidate)
    };
    Arc::new(side.candidates().enumerate().map(check).collect())
}
