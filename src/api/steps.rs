//! The steps of Symm± and their values, for other programs.

use std::ops::ControlFlow;

use crate::algebra::{Cancel, Cancelled, Number, checkpoint};
use crate::report::json::MOST_EXPANDED_BYTES;
use crate::symm::{self, Analysis, Phi, Progress, Sign, Step};

const FINISHED: &str = "every step has run";

/// What [`steps_with`] and [`analyze_with`](crate::analyze_with) tell their observer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// The step is about to run.
    Started(Step),
    /// The step has run.
    Finished(Step),
}

/// Runs the steps of Symm±, which cost far more than the answer. A point, a line or a circle has
/// none.
///
/// ```
/// use curvesym::{Sign, analyze, steps};
///
/// let crunode = analyze(&"t/(t^4 + 1), t^2/(t^4 + 1), t^3/(t^4 + 1)".parse()?);
/// let steps = steps(&crunode).expect("the crunode is no line or circle");
/// assert_eq!(steps.gcd(Sign::Plus), "t^2 - s^2");
/// assert!(steps.candidates(Sign::Minus).iter().all(|map| map.is_accepted()));
/// # Ok::<(), curvesym::ParseError>(())
/// ```
pub fn steps(analysis: &Analysis) -> Option<Steps> {
    trace(analysis, &mut |_| {})
}

/// Like [`steps`], but tells the `observer` of each step.
///
/// # Errors
///
/// [`Cancelled`] if the observer breaks off.
pub fn steps_with(
    analysis: &Analysis,
    mut observer: impl FnMut(Event) -> ControlFlow<()>,
) -> Result<Option<Steps>, Cancelled> {
    let cancel = Cancel::new();
    let mut report = |progress: Progress<'_>| {
        let event = match progress {
            Progress::Started(step) => Event::Started(step),
            Progress::Finished(step, _) => Event::Finished(step),
            Progress::Advanced { .. } => return,
        };
        if observer(event).is_break() {
            cancel.cancel();
            checkpoint();
        }
    };
    cancel.run(|| trace(analysis, &mut report))
}

fn trace(analysis: &Analysis, observer: &mut dyn FnMut(Progress<'_>)) -> Option<Steps> {
    let values = symm::trace(analysis, None, observer).expect("no abscissa was prescribed");
    values.invariants.is_some().then_some(Steps(values))
}

/// The intermediate values of Symm±, for the parameter t of [`Analysis::curve`].
///
/// Formulas are written on each call, as the `steps` of the JSON output have them.
#[derive(Clone, Debug)]
pub struct Steps(symm::Steps);

impl Steps {
    /// κ², in `t`.
    pub fn curvature_squared(&self) -> String {
        let invariants = self.0.invariants.as_ref().expect(FINISHED);
        invariants.curvature_squared.expanded(MOST_EXPANDED_BYTES).to_string()
    }

    /// τ, in `t`.
    pub fn torsion(&self) -> String {
        let invariants = self.0.invariants.as_ref().expect(FINISHED);
        invariants.torsion.expanded(MOST_EXPANDED_BYTES).to_string()
    }

    /// G⁺ or G⁻, in `t` and `s`, up to a constant factor.
    pub fn gcd(&self, sign: Sign) -> String {
        let gcd = self.0.side(sign).gcd.as_ref().expect(FINISHED);
        gcd.formula.expanded(MOST_EXPANDED_BYTES).to_string()
    }

    /// t₀, and g = G(t₀, ξ) in `xi`.
    pub fn section(&self, sign: Sign) -> (i64, String) {
        let section = self.0.side(sign).section.as_ref().expect(FINISHED);
        (section.t0, section.g.to_expr().to_string())
    }

    /// R₁ and R₀ in `xi`: the factors of g whose roots carry a Möbius-like factor of G, with d ≠ 0
    /// and with d = 0.
    pub fn factors(&self, sign: Sign) -> [String; 2] {
        let factors = self.0.side(sign).factors.as_ref().expect(FINISHED);
        [&factors.r1, &factors.r0].map(|factor| factor.to_expr().to_string())
    }

    /// The Möbius maps of their real roots, by rising ξ.
    pub fn candidates(&self, sign: Sign) -> Vec<Candidate> {
        let candidates = self.0.side(sign).candidates();
        let judged =
            candidates.map(|(phi, verdict)| (phi.clone(), verdict.expect(FINISHED).is_accepted()));
        judged.map(|(phi, is_accepted)| Candidate { phi, is_accepted }).collect()
    }
}

/// A Möbius map that keeps the curvature, and the torsion up to its sign.
#[derive(Clone, Debug)]
pub struct Candidate {
    phi: Phi,
    is_accepted: bool,
}

impl Candidate {
    /// a, b, c and d of φ, as for [`Symmetry::mobius`](crate::Symmetry::mobius).
    pub fn mobius(&self) -> &[Number; 4] {
        &self.phi.mobius
    }

    /// The root ξ of the map, as for [`Symmetry::xi`](crate::Symmetry::xi).
    pub fn xi(&self) -> (String, [Number; 2]) {
        self.phi.xi_definition()
    }

    /// Whether it keeps the speed too, and so comes from a symmetry.
    pub fn is_accepted(&self) -> bool {
        self.is_accepted
    }
}
