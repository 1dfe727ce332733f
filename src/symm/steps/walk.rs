//! Algorithm Symm± of the paper, from top to bottom.

use super::frames::Reconstruction;
use super::lazy::Lazy;
use super::values::{Factors, Gcd, InvariantFormulas, Roots, Section, SignedSteps, Steps, Verdict};
use crate::algebra::checkpoint;
use crate::symm::{Phi, Sign, UnusableAbscissa};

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
    /// Step 1: κ² and τ, and K and T± of (8).
    fn invariants(&mut self) -> InvariantFormulas;
    /// Step 1: G± of (7).
    fn gcd(&mut self, sign: Sign) -> Gcd;
    /// Step 3: g on the line through the `wanted` t₀, or else through the first usable one.
    fn abscissa(&mut self, gcd: &Gcd, wanted: Option<i64>) -> Result<Section, UnusableAbscissa>;
    /// Steps 2, 4 and 7: R₁ and R₀.
    fn factors(&mut self, sign: Sign, gcd: &Gcd, t0: i64) -> Factors;
    /// Steps 5 and 8: their real roots, each with its Möbius map.
    fn roots(&mut self, sign: Sign, gcd: &Gcd, t0: i64) -> Roots;
    /// Steps 6 and 9: condition (11) for one of those maps.
    fn speed_check(&mut self, candidate: &Phi) -> Verdict;
    /// §4: Q and b for the maps that the `steps` have accepted.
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
        let Steps { plus, minus, .. } = &mut steps;
        match step {
            // A plane curve has τ = 0, so G⁻ = G⁺ = K, and Symm⁻ finds what Symm⁺ has found.
            Step::Gcd(Sign::Minus) if is_planar => minus.gcd = plus.gcd.clone(),
            Step::Abscissa(Sign::Minus) if is_planar => minus.section = plus.section.clone(),
            Step::Factors(Sign::Minus) if is_planar => minus.factors = plus.factors.clone(),
            Step::Roots(Sign::Minus) if is_planar => minus.roots = plus.roots.clone(),
            Step::SpeedCheck(Sign::Minus) if is_planar => minus.verdicts = plus.verdicts.clone(),

            Step::Invariants => steps.invariants = Some(source.invariants().into()),
            Step::Gcd(sign) => steps.side_mut(sign).gcd = Some(source.gcd(sign).into()),
            Step::Abscissa(sign) => {
                let side = steps.side_mut(sign);
                side.section = Some(source.abscissa(gcd_of(side), t0)?.into());
            }
            Step::Factors(sign) => {
                let side = steps.side_mut(sign);
                side.factors = Some(source.factors(sign, gcd_of(side), t0_of(side)).into());
            }
            Step::Roots(sign) => {
                let side = steps.side_mut(sign);
                side.roots = Some(source.roots(sign, gcd_of(side), t0_of(side)).into());
            }
            Step::SpeedCheck(sign) => {
                let side = steps.side_mut(sign);
                let (mut verdicts, total) = (Vec::new(), side.candidates().count());
                for (candidate, _) in side.candidates() {
                    observer(Progress::Advanced { step, done: verdicts.len(), total });
                    checkpoint();
                    verdicts.push(source.speed_check(candidate));
                }
                side.verdicts = Some(verdicts.into());
            }
            Step::Isometries => steps.isometries = Some(source.isometries(&steps)),
        }
        observer(Progress::Finished(step, &steps));
    }
    Ok(steps)
}

fn gcd_of(side: &SignedSteps) -> &Gcd {
    side.gcd.as_ref().expect("G is found first")
}

fn t0_of(side: &SignedSteps) -> i64 {
    side.t0().expect("t₀ is chosen first")
}
