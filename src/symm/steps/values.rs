//! What each step yields, in the same form over every field.

use std::sync::Arc;

use super::formula::Formula;
use super::frames::Reconstruction;
use super::lazy::Lazy;
use crate::algebra::Number;
use crate::symm::abscissa::Abscissa;
use crate::symm::{Correspondence, Phi, Sign};

/// The values of the steps that have finished. Cloning is cheap.
#[derive(Clone, Debug, Default)]
pub(crate) struct Steps {
    pub(crate) invariants: Option<Arc<InvariantFormulas>>,
    pub(crate) plus: SignedSteps,
    pub(crate) minus: SignedSteps,
    /// Q and b of each accepted candidate, the direct ones first.
    pub(crate) isometries: Option<Lazy<Vec<Reconstruction>>>,
}

/// The functions of t that both signs start from.
#[derive(Debug)]
pub(crate) struct InvariantFormulas {
    /// κ² = A/B.
    pub(crate) curvature_squared: Formula,
    /// τ = C/D.
    pub(crate) torsion: Formula,
    /// ‖x′‖².
    pub(crate) speed_squared: Formula,
    /// K of the paper's (8).
    pub(crate) k: Formula,
    /// T⁺ and T⁻ of the paper's (8).
    pub(crate) t: [Formula; 2],
}

/// The values for one sign. A constant G gives g = R₁ = R₀ = 1 and no candidates.
#[derive(Clone, Debug, Default)]
pub(crate) struct SignedSteps {
    pub(crate) gcd: Option<Arc<Gcd>>,
    pub(crate) section: Option<Arc<Section>>,
    pub(crate) factors: Option<Arc<Factors>>,
    pub(crate) roots: Option<Arc<Roots>>,
    /// One for each candidate.
    pub(crate) verdicts: Option<Arc<Vec<Verdict>>>,
}

/// G± of the paper's (7).
#[derive(Debug)]
pub(crate) struct Gcd {
    pub(crate) formula: Formula,
    /// The degree in t, which is also that in s.
    pub(crate) degree: usize,
    /// G± for pictures, with integer coefficients. Irrational ones are rounded.
    pub(super) zero_set: Lazy<Correspondence>,
}

/// G along a usable line t = t₀.
pub(crate) type Section = Abscissa<Formula>;

/// The factors of g whose roots, real or not, carry a Möbius-like factor of G, as in Theorem 6.
#[derive(Debug)]
pub(crate) struct Factors {
    /// R₁, for d ≠ 0.
    pub(crate) r1: Formula,
    /// R₀, for d = 0.
    pub(crate) r0: Formula,
    /// It is absent if G has no s in it, and for a curve over the constants.
    pub(crate) osculating: Option<Lazy<Osculating>>,
}

/// The functions of ξ that give the Möbius map which osculates the branch through (t₀, ξ).
#[derive(Debug)]
pub(crate) struct Osculating {
    /// s₀′ and s₀″ of the paper's (16).
    pub(crate) derivatives: [Formula; 2],
    /// a₁, b₁ and c₁ of (17), for d = 1. There are none if 2s₀′ + t₀s₀″ is 0 for every ξ.
    pub(crate) with_d_one: Option<[Formula; 3]>,
    /// a₀ and b₀ of (18), for c = 1 and d = 0.
    pub(crate) with_d_zero: [Formula; 2],
}

/// The real Möbius-like factors of G, and what is left of it.
#[derive(Debug)]
pub(crate) struct Roots {
    /// The map of each factor (ct + d)s − (at + b), by rising ξ.
    pub(crate) candidates: Vec<Phi>,
    /// G without those factors, up to a constant. It is absent if it is constant, and where it is
    /// not worked out because its coefficients are irrational.
    pub(crate) rest: Option<Formula>,
}

/// What the speed check says about a candidate.
#[derive(Debug)]
pub(crate) enum Verdict {
    /// The map comes from a symmetry.
    Accepted,
    Rejected(Box<Witness>),
}

/// A parameter at which the two speeds differ.
#[derive(Debug)]
pub(crate) struct Witness {
    pub(crate) t: i64,
    /// ‖x′(t)‖².
    pub(crate) speed_squared: Number,
    /// ‖(x∘φ)′(t)‖².
    pub(crate) image_speed_squared: Number,
    /// For a map over Q: ‖(x∘φ)′‖² as a function, and W_ξ of the paper's (19).
    pub(crate) formulas: Option<[Formula; 2]>,
}

/// A real Möbius map whose graph lies in the zero set of G.
#[derive(Clone, Debug)]
pub(crate) struct MobiusBranch {
    pub(crate) mobius: [Number; 4],
    /// The verdict of the speed check, once there is one.
    pub(crate) accepted: Option<bool>,
}

impl Steps {
    pub(crate) fn side(&self, sign: Sign) -> &SignedSteps {
        if sign == Sign::Plus { &self.plus } else { &self.minus }
    }

    pub(super) fn side_mut(&mut self, sign: Sign) -> &mut SignedSteps {
        if sign == Sign::Plus { &mut self.plus } else { &mut self.minus }
    }

    /// Whether Symm⁻ has repeated Symm⁺, as it does for a plane curve.
    pub(crate) fn has_equal_sides(&self) -> bool {
        self.plus.gcd.as_ref().zip(self.minus.gcd.as_ref()).is_some_and(|(a, b)| Arc::ptr_eq(a, b))
    }

    /// Whether the steps have come far enough to know every symmetry.
    pub(crate) fn reveals_group(&self) -> bool {
        self.minus.verdicts.is_some()
    }

    /// About how long κ² is when it is multiplied out, once the first step has finished.
    pub(crate) fn curvature_bytes(&self) -> Option<u64> {
        Some(self.invariants.as_ref()?.curvature_squared.size().expanded_bytes)
    }
}

impl SignedSteps {
    /// G± with integer coefficients, for pictures. For a large plane curve this computes κ².
    pub(crate) fn zero_set(&self) -> Option<&Correspondence> {
        Some(self.gcd.as_ref()?.zero_set.get())
    }

    pub(crate) fn t0(&self) -> Option<i64> {
        Some(self.section.as_ref()?.t0)
    }

    /// Whether the real roots have been sought.
    pub(crate) fn has_roots(&self) -> bool {
        self.roots.is_some()
    }

    /// The candidates so far, each with its verdict once there is one.
    pub(crate) fn candidates(&self) -> impl Iterator<Item = (&Phi, Option<&Verdict>)> {
        let candidates = self.roots.iter().flat_map(|roots| &roots.candidates).enumerate();
        candidates.map(|(index, phi)| (phi, self.verdicts.as_ref().map(|all| &all[index])))
    }

    /// The candidates that have passed the speed check. Step 10 of Symm± returns their number.
    pub(crate) fn accepted(&self) -> impl Iterator<Item = &Phi> {
        self.candidates()
            .filter(|(_, verdict)| verdict.is_some_and(Verdict::is_accepted))
            .map(|(phi, _)| phi)
    }

    /// The candidates so far, for pictures.
    pub(crate) fn branches(&self) -> Vec<MobiusBranch> {
        let branch = |(phi, verdict): (&Phi, Option<&Verdict>)| MobiusBranch {
            mobius: phi.mobius.clone(),
            accepted: verdict.map(Verdict::is_accepted),
        };
        self.candidates().map(branch).collect()
    }
}

impl Verdict {
    pub(crate) fn is_accepted(&self) -> bool {
        matches!(self, Self::Accepted)
    }
}
