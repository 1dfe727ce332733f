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

    pub(super) fn signed_name(self, step: Step) -> String {
        let sign = if sign_of(step) == Sign::Plus { "⁺" } else { "⁻" };
        match self {
            Self::Gcd => format!("G{sign}"),
            Self::Roots | Self::Factors | Self::Verdicts => format!("the {}", self.name()),
            _ => self.name().to_owned(),
        }
    }
}
