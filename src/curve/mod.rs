//! What a curve is: rational over Q or over the constants, or a [`path`] in floating point.

mod coverage;
mod field;
mod homogeneous;
mod parameter;
pub(crate) mod path;
mod proper;
mod rational;
mod understood;

use std::fmt;

use num_rational::BigRational;

use crate::algebra::{ConstantFunction, Expr};
pub(crate) use field::{Chart, FieldCurve, is_onto};
pub(crate) use homogeneous::Homogeneous;
pub(crate) use parameter::{Piece, Substitution};
pub(crate) use proper::Proper;
pub(crate) use rational::RationalCurve;
pub(crate) use understood::Understood;

/// A curve in space whose coordinates are rational functions with exact real coefficients. Cloning
/// it is cheap.
#[derive(Clone, Debug)]
pub struct Curve(Coefficients);

#[derive(Clone, Debug)]
enum Coefficients {
    Rational(RationalCurve),
    Field(FieldCurve),
}

impl Curve {
    /// The curve with these real coordinates. Their variable is t, except that for t = tan(rθ) it
    /// is exp(2irθ).
    pub(crate) fn over_constants(
        coordinates: [ConstantFunction; 3],
        substitution: Substitution,
    ) -> Self {
        let is_in_tangent = matches!(substitution, Substitution::Tangent(_));
        let chart = if is_in_tangent { Chart::Circle } else { Chart::Line };
        FieldCurve::new(coordinates, chart, substitution).into()
    }

    /// The curve itself, if it lies over Q up to a square root on each axis.
    pub(crate) fn as_rational(&self) -> Option<&RationalCurve> {
        match &self.0 {
            Coefficients::Rational(curve) => Some(curve),
            Coefficients::Field(_) => None,
        }
    }

    /// The same curve with constants as its coefficients, whatever field they lie in.
    pub(crate) fn over_field(&self) -> FieldCurve {
        match &self.0 {
            Coefficients::Rational(curve) => curve.into(),
            Coefficients::Field(curve) => curve.clone(),
        }
    }

    /// The curve with any irrational coefficients rounded. It serves pictures and measurements.
    pub(crate) fn rounded(&self) -> &RationalCurve {
        match &self.0 {
            Coefficients::Rational(curve) => curve,
            Coefficients::Field(curve) => curve.rounded(),
        }
    }

    /// The names of its free constants, each with the value that it has in approximations.
    pub(crate) fn free_values(&self) -> Vec<(String, BigRational)> {
        if let Coefficients::Field(curve) = &self.0 { curve.free_values() } else { Vec::new() }
    }

    /// The curve where each free constant has that value, unless it is undefined there.
    pub(crate) fn at_stated_values(&self) -> Option<Self> {
        match &self.0 {
            Coefficients::Field(curve) if !curve.free_values().is_empty() => {
                curve.at_stated_values().map(Self::from)
            }
            _ => Some(self.clone()),
        }
    }

    pub(crate) fn substitution(&self) -> &Substitution {
        match &self.0 {
            Coefficients::Rational(curve) => curve.substitution(),
            Coefficients::Field(curve) => curve.substitution(),
        }
    }

    /// The highest degree of a numerator or denominator: the paper's m.
    pub(crate) fn degree(&self) -> usize {
        match &self.0 {
            Coefficients::Rational(curve) => curve.degree(),
            Coefficients::Field(curve) => curve.degree(),
        }
    }

    /// The three formulas in t.
    pub(crate) fn to_exprs(&self) -> [Expr; 3] {
        match &self.0 {
            Coefficients::Rational(curve) => curve.to_exprs(),
            Coefficients::Field(curve) => curve.to_exprs(),
        }
    }
}

/// A curve that turns out to lie over Q takes the fast path.
impl From<FieldCurve> for Curve {
    fn from(curve: FieldCurve) -> Self {
        curve.to_rational().map_or(Self(Coefficients::Field(curve)), Self::from)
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
