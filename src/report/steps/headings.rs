//! What each step is called, what it does, and what it found in a few words.

use super::PageWriter;
use crate::report::count;
use crate::symm::steps::Formula;
use crate::symm::{Sign, Step, Steps};

/// "⁺" or "⁻".
pub(super) fn raised_sign(sign: Sign) -> &'static str {
    if sign == Sign::Plus { "⁺" } else { "⁻" }
}

/// The first step and the last serve both signs.
pub(super) fn sign_of(step: Step) -> Option<Sign> {
    match step {
        Step::Invariants | Step::Isometries => None,
        Step::Gcd(sign)
        | Step::Abscissa(sign)
        | Step::Factors(sign)
        | Step::Roots(sign)
        | Step::SpeedCheck(sign) => Some(sign),
    }
}

/// The half of the algorithm that a step belongs to.
pub(super) fn part(step: Step) -> &'static str {
    match sign_of(step) {
        None => "",
        Some(Sign::Plus) => "Symm$⁺$",
        Some(Sign::Minus) => "Symm$⁻$",
    }
}

impl PageWriter {
    /// A few characters for a table, or a heading for a report.
    pub(super) fn title(&self, step: Step) -> String {
        let abscissa = [format!("${}₀, g$", self.t), format!("the line ${0} = {0}₀$", self.t)];
        let [short, long] = match step {
            Step::Invariants => ["$κ², τ$", "Curvature and torsion"],
            Step::Gcd(Sign::Plus) => ["$G⁺$", "direct symmetries, det $Q = +1$"],
            Step::Gcd(Sign::Minus) => ["$G⁻$", "opposite symmetries, det $Q = −1$"],
            Step::Abscissa(_) => abscissa.each_ref().map(String::as_str),
            Step::Factors(_) => ["$R₁, R₀$", "the roots of $g$ whose branch is a Möbius map"],
            Step::Roots(_) => ["real roots", "the candidates"],
            Step::SpeedCheck(_) => ["speed check", "the speed check"],
            Step::Isometries => ["$Q, b$", "From each map to its isometry"],
        };
        self.style.prose(if self.is_report() { long } else { short })
    }

    /// What the step does and why, in about two lines.
    pub(super) fn meaning(&self, step: Step) -> String {
        let Self { t, s, .. } = self;
        self.style.prose(&match step {
            Step::Invariants => format!(
                "A symmetry keeps the curvature $κ$, and the torsion $τ$ up to sign. Both $κ² = A/B$ and \
                 $τ = C/D$ are rational in ${t}$."
            ),
            Step::Gcd(sign) => {
                let (sign, relation) = (raised_sign(sign), if sign == Sign::Plus { "the same" } else { "opposite" });
                format!(
                    "$G{sign} = gcd(K, T{sign})$ vanishes where ${t}$ and ${s}$ have the same curvature and \
                     {relation} torsion."
                )
            }
            Step::Abscissa(_) => format!(
                "The line ${t} = {t}₀$ must cut each branch of $G = 0$ at a point of its own: a root of \
                 $g(ξ) = G({t}₀, ξ)$."
            ),
            Step::Factors(_) => format!(
                "$R₁$ and $R₀$ keep the roots of $g$ whose branch is a Möbius map \
                 ${s} = (a{t} + b)/(c{t} + d)$, with $d ≠ 0$ and $d = 0$."
            ),
            Step::Roots(_) => format!(
                "Each real root $ξ$ gives a factor $F = (c{t} + d){s} − (a{t} + b)$ of $G$, and so a map $φ$ \
                 with $φ({t}₀) = ξ$ that keeps $κ$ and $±τ$: a candidate for a symmetry."
            ),
            Step::SpeedCheck(_) => format!(
                "A candidate $φ$ comes from a symmetry exactly when $x$ and $x∘φ$ have the same speed for \
                 every ${t}$."
            ),
            Step::Isometries => "$Qx + b = x∘φ$ takes the frame $B$ of $x$ at one point to the frame $C$ of \
                 $x∘φ$ there. So $Q = CB⁻¹$, and that point gives $b$."
                .into(),
        })
    }

    /// What a finished step found. It reads degrees and counts, and computes nothing.
    pub(super) fn outcome(&self, step: Step, steps: &Steps) -> Option<String> {
        let side = steps.side(sign_of(step).unwrap_or(Sign::Plus));
        let degrees = |[first, second]: [_; 2]| format!("degrees {first}, {second}");
        Some(self.style.prose(&match step {
            Step::Invariants => {
                let invariants = steps.invariants.as_ref()?;
                let both = [&invariants.curvature_squared, &invariants.torsion];
                if both.iter().any(|formula| formula.is_deferred()) {
                    format!("degree {}, on request", both[0].size().degree)
                } else {
                    degrees(both.map(Formula::degrees).map(|(above, below)| above.max(below)))
                }
            }
            Step::Gcd(_) => match side.gcd.as_ref()?.degree {
                0 => "constant".to_owned(),
                degree => format!("bidegree ({degree}, {degree})"),
            },
            Step::Abscissa(_) => format!("${}₀ = {}$", self.t, self.integer(side.t0()?)),
            Step::Factors(_) => {
                let factors = side.factors.as_ref()?;
                degrees([factors.r1.size().degree, factors.r0.size().degree])
            }
            Step::Roots(_) => count(side.roots.as_ref()?.candidates.len(), "real root"),
            Step::SpeedCheck(_) => match side.verdicts.as_ref()?.len() {
                0 => "no candidate".to_owned(),
                total => format!("{} of {total} pass", side.accepted().count()),
            },
            Step::Isometries => {
                steps.isometries.as_ref()?;
                count(steps.plus.accepted().chain(steps.minus.accepted()).count(), "isometry")
            }
        }))
    }
}
