//! The steps of Symm±, with every intermediate value, for both signs.

mod candidates;
mod gcd;
mod speed_check;

use std::sync::Arc;

pub(crate) use candidates::{Candidate, Factors};
pub(crate) use speed_check::Verdict;

use super::analysis::OverQ;
use super::search::Symmetries;
use super::{Abscissa, Analysis, Correspondence, Invariants, Sign, UnusableAbscissa};
use crate::algebra::Number;
use gcd::Tower;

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
}

impl Step {
    /// In the order in which they run.
    pub(crate) const ALL: [Self; 11] = [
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
    ];
}

/// What [`trace`] tells its observer.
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

/// The values of the steps that have finished. Cloning is cheap.
#[derive(Clone, Debug, Default)]
pub(crate) struct Steps {
    pub(crate) invariants: Option<Arc<Invariants>>,
    pub(crate) plus: Side,
    pub(crate) minus: Side,
}

/// The values for one sign. A constant G gives g = R₁ = R₀ = 1 and no candidates.
#[derive(Clone, Debug, Default)]
pub(crate) struct Side {
    pub(crate) gcd: Option<Arc<Correspondence>>,
    pub(crate) abscissa: Option<Arc<Abscissa>>,
    pub(crate) factors: Option<Arc<Factors>>,
    /// By rising ξ. The verdicts come with the speed check.
    pub(crate) candidates: Option<Arc<Vec<Candidate>>>,
}

/// A real Möbius map whose graph lies in the zero set of G.
#[derive(Clone, Debug)]
pub(crate) struct MobiusBranch {
    /// Where the graph meets the line t = t₀.
    pub(crate) xi: f64,
    pub(crate) mobius: [Number; 4],
    /// The verdict of the speed check, once there is one.
    pub(crate) accepted: Option<bool>,
}

impl MobiusBranch {
    pub(super) fn of(candidate: &Candidate) -> Self {
        let accepted = candidate.verdict.as_ref().map(Verdict::is_accepted);
        Self { xi: candidate.xi.approx(), mobius: candidate.mobius.clone(), accepted }
    }
}

impl Side {
    /// G± with integer coefficients, for pictures.
    pub(crate) fn zero_set(&self) -> Option<&Correspondence> {
        self.gcd.as_deref()
    }

    pub(crate) fn t0(&self) -> Option<i64> {
        Some(self.abscissa.as_ref()?.t0)
    }

    /// Whether the real roots have been sought.
    pub(crate) fn has_roots(&self) -> bool {
        self.candidates.is_some()
    }

    /// The candidates so far, for pictures.
    pub(crate) fn branches(&self) -> Vec<MobiusBranch> {
        self.candidates.iter().flat_map(|all| all.iter()).map(MobiusBranch::of).collect()
    }
}

impl Steps {
    /// About how long κ² is when it is multiplied out, once the first step has finished.
    pub(crate) fn curvature_bytes(&self) -> Option<u64> {
        Some(self.invariants.as_ref()?.curvature.estimated_bytes())
    }

    /// Whether the steps have come far enough to know every symmetry.
    pub(crate) fn reveals_group(&self) -> bool {
        self.minus.candidates.as_ref().is_some_and(|all| all.iter().all(|c| c.verdict.is_some()))
    }

    pub(crate) fn side(&self, sign: Sign) -> &Side {
        if sign == Sign::Plus { &self.plus } else { &self.minus }
    }

    fn side_mut(&mut self, sign: Sign) -> &mut Side {
        if sign == Sign::Plus { &mut self.plus } else { &mut self.minus }
    }
}

/// Runs Symm⁺ and Symm⁻ at the abscissa `t0`, or at the first usable one. A point, a line or a
/// circle has no steps.
///
/// The proved symmetries serve as lower bounds, which spare almost every curve the work over Z.
pub(crate) fn trace(
    analysis: &Analysis,
    t0: Option<i64>,
    observer: &mut dyn FnMut(Progress<'_>),
) -> Result<Steps, UnusableAbscissa> {
    let Some(OverQ { curve, found: Some(found), .. }) = analysis.over_q() else {
        return Ok(Steps::default());
    };
    let mut run = Run { steps: Steps::default(), observer };
    run.start(Step::Invariants);
    let invariants = Arc::new(Invariants::of(&curve.rational));
    run.steps.invariants = Some(Arc::clone(&invariants));
    run.finish(Step::Invariants);

    let mut tower = Tower::new(curve, found, &invariants);
    for sign in Sign::BOTH {
        run.one_sign(sign, t0, &mut tower, (found, &invariants))?;
    }
    Ok(run.steps)
}

struct Run<'a> {
    steps: Steps,
    observer: &'a mut dyn FnMut(Progress<'_>),
}

impl Run<'_> {
    fn start(&mut self, step: Step) {
        (self.observer)(Progress::Started(step));
        crate::algebra::checkpoint();
    }

    fn finish(&mut self, step: Step) {
        (self.observer)(Progress::Finished(step, &self.steps));
    }

    fn one_sign(
        &mut self,
        sign: Sign,
        t0: Option<i64>,
        tower: &mut Tower<'_>,
        (found, invariants): (&Symmetries, &Invariants),
    ) -> Result<(), UnusableAbscissa> {
        self.start(Step::Gcd(sign));
        let gcd = Arc::new(tower.gcd(sign));
        self.steps.side_mut(sign).gcd = Some(Arc::clone(&gcd));
        self.finish(Step::Gcd(sign));

        self.start(Step::Abscissa(sign));
        let abscissa = Abscissa::choose(t0, gcd.bidegree().1, |t0| gcd.at(t0))?;
        let t0 = abscissa.t0;
        self.steps.side_mut(sign).abscissa = Some(Arc::new(abscissa));
        self.finish(Step::Abscissa(sign));

        self.start(Step::Factors(sign));
        let mobius_part = tower.mobius_part(sign);
        let (polynomial, jet) = (mobius_part.at(t0).primitive(), mobius_part.jet(t0));
        self.steps.side_mut(sign).factors = Some(Arc::new(Factors::of(&polynomial, &jet)));
        self.finish(Step::Factors(sign));

        self.start(Step::Roots(sign));
        let symmetric = tower.symmetric_part(sign).at(t0);
        let known = (symmetric.degree() == polynomial.degree()).then_some(&found.solutions);
        let mut candidates = candidates::find(&polynomial, &jet, known, sign);
        self.steps.side_mut(sign).candidates = Some(Arc::new(candidates.clone()));
        self.finish(Step::Roots(sign));

        let (step, total) = (Step::SpeedCheck(sign), candidates.len());
        self.start(step);
        for (done, candidate) in candidates.iter_mut().enumerate() {
            (self.observer)(Progress::Advanced { step, done, total });
            candidate.verdict = (candidate.xi.over_z())
                .map(|xi| speed_check::verdict(xi, &symmetric, &jet, invariants));
        }
        self.steps.side_mut(sign).candidates = Some(Arc::new(candidates));
        self.finish(step);
        Ok(())
    }
}
