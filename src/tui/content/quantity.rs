//! The values that each step yields, and their names.

use crate::symm::{Sign, Step};

#[derive(Clone, Copy, PartialEq)]
pub(in crate::tui) enum Quantity {
    CurvatureSquared,
    Torsion,
    K,
    T(Sign),
    Gcd,
    Abscissa,
    /// g(ξ).
    Section,
    R1,
    R0,
    Jet(JetValue),
    Roots,
    Factors,
    Verdicts,
}

/// The rational functions of ξ that describe the branch of G through (t₀, ξ).
#[derive(Clone, Copy, PartialEq)]
pub(in crate::tui) enum JetValue {
    Slope,
    Bend,
    A1,
    B1,
    C1,
    A0,
    B0,
}

pub(in crate::tui) fn quantities(step: Step) -> Vec<Quantity> {
    use JetValue::{A0, A1, B0, B1, Bend, C1, Slope};
    use Quantity::*;
    match step {
        Step::Invariants => vec![CurvatureSquared, Torsion, K, T(Sign::Plus), T(Sign::Minus)],
        Step::Gcd(_) => vec![Gcd],
        Step::Abscissa(_) => vec![Abscissa, Section],
        Step::Factors(_) => {
            [R1, R0].into_iter().chain([Slope, Bend, A1, B1, C1, A0, B0].map(Jet)).collect()
        }
        Step::Roots(_) => vec![Roots, Factors],
        Step::SpeedCheck(_) => vec![Verdicts],
    }
}

/// The first step serves both signs.
pub(super) fn sign_of(step: Step) -> Sign {
    match step {
        Step::Invariants => Sign::Plus,
        Step::Gcd(sign)
        | Step::Abscissa(sign)
        | Step::Factors(sign)
        | Step::Roots(sign)
        | Step::SpeedCheck(sign) => sign,
    }
}

impl Quantity {
    pub(in crate::tui) fn name(self) -> &'static str {
        match self {
            Self::CurvatureSquared => "κ²",
            Self::Torsion => "τ",
            Self::K => "K",
            Self::T(Sign::Plus) => "T⁺",
            Self::T(Sign::Minus) => "T⁻",
            Self::Gcd => "G",
            Self::Abscissa => "t₀",
            Self::Section => "g",
            Self::R1 => "R₁",
            Self::R0 => "R₀",
            Self::Jet(JetValue::Slope) => "s₀′",
            Self::Jet(JetValue::Bend) => "s₀″",
            Self::Jet(JetValue::A1) => "a₁",
            Self::Jet(JetValue::B1) => "b₁",
            Self::Jet(JetValue::C1) => "c₁",
            Self::Jet(JetValue::A0) => "a₀",
            Self::Jet(JetValue::B0) => "b₀",
            Self::Roots => "roots",
            Self::Factors => "factors",
            Self::Verdicts => "verdicts",
        }
    }

    /// What the value is, where the meaning of its step does not say so.
    pub(super) fn meaning(self) -> Option<&'static str> {
        Some(match self {
            Self::K => {
                "K(t, s) is the numerator of κ²(t) − κ²(s): it vanishes where t and s have the same curvature."
            }
            Self::T(Sign::Plus) => {
                "T⁺(t, s) is the numerator of τ(t) − τ(s): it vanishes where t and s have the same torsion."
            }
            Self::T(Sign::Minus) => {
                "T⁻(t, s) is the numerator of τ(t) + τ(s): it vanishes where t and s have opposite torsion."
            }
            Self::Jet(JetValue::Slope) => {
                "The slope of the branch s(t) of G = 0 through (t₀, ξ), by implicit differentiation."
            }
            Self::Jet(JetValue::Bend) => {
                "The second derivative of the branch s(t) of G = 0 through (t₀, ξ)."
            }
            Self::Jet(JetValue::A1 | JetValue::B1 | JetValue::C1) => {
                "(a₁t + b₁)/(c₁t + 1) is the Möbius map with the value ξ, the slope s₀′ and the second derivative s₀″ at t₀."
            }
            Self::Jet(JetValue::A0 | JetValue::B0) => {
                "(a₀t + b₀)/t is the Möbius map with d = 0 that has the value ξ and the slope s₀′ at t₀."
            }
            Self::Factors => {
                "Each real root ξ gives a factor F = (ct + d)s − (at + b) of G, whose zero set is the graph of φ."
            }
            _ => return None,
        })
    }

    pub(super) fn signed_name(self, step: Step) -> String {
        let sign = if sign_of(step) == Sign::Plus { "⁺" } else { "⁻" };
        match self {
            Self::Gcd => format!("G{sign}"),
            Self::Roots | Self::Factors | Self::Verdicts => format!("the {}", self.name()),
            _ => self.name().to_owned(),
        }
    }
}
