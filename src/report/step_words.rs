//! The steps of Symm± in words.

use super::Style;
use crate::symm::{Candidate, Sign, Step, Verdict};

/// "⁺" or "⁻".
pub(super) fn raised_sign(sign: Sign) -> &'static str {
    if sign == Sign::Plus { "⁺" } else { "⁻" }
}

impl Style {
    /// A name of a few characters.
    pub(crate) fn step_title(self, step: Step) -> String {
        self.prose(&match step {
            Step::Invariants => "$κ², τ$".into(),
            Step::Gcd(sign) => format!("$G{}$", raised_sign(sign)),
            Step::Abscissa(_) => "$t₀, g$".into(),
            Step::Factors(_) => "$R₁, R₀$".into(),
            Step::Roots(_) => "real roots".into(),
            Step::SpeedCheck(_) => "speed check".into(),
        })
    }

    /// What the step does and why, in about two lines.
    pub(crate) fn step_meaning(self, step: Step) -> String {
        self.prose(match step {
            Step::Invariants => {
                "A symmetry keeps the curvature $κ$, and the torsion $τ$ up to sign. Both $κ²$ and \
                 $τ$ are rational in $t$."
            }
            Step::Gcd(Sign::Plus) => {
                "$G⁺ = gcd(K, T⁺)$ vanishes where $t$ and $s$ have the same curvature and the same \
                 torsion."
            }
            Step::Gcd(Sign::Minus) => {
                "$G⁻ = gcd(K, T⁻)$ vanishes where $t$ and $s$ have the same curvature and opposite \
                 torsion."
            }
            Step::Abscissa(_) => {
                "The line $t = t₀$ must cut each branch of $G = 0$ at a point of its own: a root of \
                 $g(ξ) = G(t₀, ξ)$."
            }
            Step::Factors(_) => {
                "$R₁$ and $R₀$ keep the roots of $g$ whose branch is a Möbius map \
                 $s = (at + b)/(ct + d)$, with $d ≠ 0$ and $d = 0$."
            }
            Step::Roots(_) => {
                "Each real root $ξ$ gives one map $φ$ with $φ(t₀) = ξ$ that keeps $κ$ and $±τ$: a \
                 candidate for a symmetry."
            }
            Step::SpeedCheck(_) => {
                "A candidate $φ$ comes from a symmetry exactly when $x$ and $x∘φ$ have the same \
                 speed for every $t$."
            }
        })
    }

    /// What the speed check said, with the witness of a rejection.
    pub(crate) fn verdict(self, candidate: &Candidate) -> String {
        self.prose(&match &candidate.verdict {
            None => "not checked".into(),
            Some(Verdict::Accepted) => "accepted: it keeps the speed".into(),
            Some(Verdict::Rejected(witness)) => {
                let speeds = [&witness.speed_squared, &witness.image_speed_squared];
                let [own, image] = match speeds.map(|speed| self.number(speed)) {
                    [own, image] if own == image => speeds.map(|speed| self.exact().number(speed)),
                    distinct => distinct,
                };
                format!(
                    "rejected: at $t = {}$, $‖x′‖² = {own}$ but $‖(x∘φ)′‖² = {image}$",
                    witness.t
                )
            }
        })
    }
}
