//! Rational space curves.

mod coverage;
mod homogeneous;
pub(crate) mod path;
mod proper;
mod rational;
mod understood;

use std::fmt;

use num_rational::BigRational;

use crate::algebra::Expr;
pub(crate) use homogeneous::Homogeneous;
pub(crate) use proper::Proper;
pub(crate) use rational::RationalCurve;
pub(crate) use understood::Understood;

/// How the parameter t of a curve stands to the parameter θ that its formulas were written in.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) enum Substitution {
    /// t = θ.
    #[default]
    None,
    /// t = tan(r·θ).
    Tangent(BigRational),
    /// t = exp(r·θ).
    Exponential(BigRational),
}

/// A curve in space whose coordinates are rational functions with exact real coefficients. Cloning
/// it is cheap.
#[derive(Clone, Debug)]
pub struct Curve(Coefficients);

#[derive(Clone, Debug)]
enum Coefficients {
    Rational(RationalCurve),
}

impl Curve {
    /// The curve itself, if it lies over Q up to a square root on each axis.
    pub(crate) fn as_rational(&self) -> Option<&RationalCurve> {
        match &self.0 {
            Coefficients::Rational(curve) => Some(curve),
        }
    }

    /// The curve with any irrational coefficients rounded. It serves pictures and measurements.
    pub(crate) fn rounded(&self) -> &RationalCurve {
        match &self.0 {
            Coefficients::Rational(curve) => curve,
        }
    }

    pub(crate) fn substitution(&self) -> &Substitution {
        self.rounded().substitution()
    }

    /// The three formulas in t.
    pub(crate) fn to_exprs(&self) -> [Expr; 3] {
        match &self.0 {
            Coefficients::Rational(curve) => curve.to_exprs(),
        }
    }
}

impl From<RationalCurve> for Curve {
    fn from(curve: RationalCurve) -> Self {
        Self(Coefficients::Rational(curve))
    }
}

/// The three formulas in t, in a form that parses back.
impl fmt::Display for Curve {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [x, y, z] = self.to_exprs();
        write!(out, "{x}, {y}, {z}")
    }
}
