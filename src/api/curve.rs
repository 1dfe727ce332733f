//! The ways for a program to make a curve.

use std::str::FromStr;

use num_bigint::BigInt;

use crate::algebra::{Number, RatFun, ZPoly, with_large_stack};
use crate::curve::{Curve, RationalCurve};
use crate::diagnostic::{Diagnostic, quoted};
use crate::formula::{self, Assignment, Recipe, limits};

/// Why a text is not a curve. It displays as one line with the cause and what to do.
#[derive(Clone, Debug, thiserror::Error)]
#[error(transparent)]
pub struct ParseError(Diagnostic);

impl ParseError {
    /// The bytes of the text that are at fault, if the fault has a place.
    pub fn span(&self) -> Option<std::ops::Range<usize>> {
        self.0.span()
    }
}

/// Why coefficients give no curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CoefficientError {
    /// Every coefficient of the denominator is 0.
    #[error("the denominator is 0")]
    ZeroDenominator,
    /// A polynomial goes past the limits that hold for formulas too.
    #[error("a polynomial goes past degree {} or {} bits", limits::DEGREE, limits::BITS)]
    TooLarge,
}

impl FromStr for Curve {
    type Err = ParseError;

    /// Reads an exact curve in any form that `curvesym -e` takes.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::parse_with(text, &[])
    }
}

impl Curve {
    /// Reads a curve, with values for some of its free constants. A value is any constant formula.
    ///
    /// ```
    /// let circle = curvesym::Curve::parse_with("a cos t, sqrt(2) sin t", &[("a", "sqrt(2)")])?;
    /// assert!(matches!(curvesym::analyze(&circle).shape(), curvesym::Shape::Circle { .. }));
    /// # Ok::<(), curvesym::ParseError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the text or a value cannot be read, or the curve has no free constant of a name.
    pub fn parse_with(text: &str, values: &[(&str, &str)]) -> Result<Self, ParseError> {
        // The deepest formula needs more than the stack that the caller's thread may have.
        with_large_stack(&|| Self::read(text, values))
    }

    fn read(text: &str, values: &[(&str, &str)]) -> Result<Self, ParseError> {
        if values.is_empty() {
            return formula::read_curve(text).map(|reading| reading.curve).map_err(ParseError);
        }
        let fail = |fault| ParseError(formula::diagnose(text, &fault));
        let mut recipe = Recipe::of_text(text);
        let free = recipe.understand(text).map_err(fail)?.free;
        for (name, value) in values {
            let assignment = Assignment::new(name, value).map_err(ParseError)?;
            if !free.iter().any(|own| own == assignment.name()) {
                let message = format!("the curve has no free constant {}", quoted(name));
                return Err(ParseError(Diagnostic::new(message, "leave that value out")));
            }
            recipe.values.push(assignment);
        }
        Ok(recipe.read(text).map_err(fail)?.curve)
    }

    /// The curve (X/W, Y/W, Z/W), from the integer coefficients of X, Y, Z and W, each with its
    /// constant term first. An empty list is 0.
    ///
    /// ```
    /// let cubic = curvesym::Curve::from_coefficients([&[0, 1], &[0, 0, 1], &[0, 0, 0, 1]], &[2])?;
    /// assert_eq!(cubic.to_string(), "t/2, t^2/2, t^3/2");
    /// # Ok::<(), curvesym::CoefficientError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If W is 0, or a polynomial is past the limits on input.
    pub fn from_coefficients<T: Clone + Into<BigInt>>(
        numerators: [&[T]; 3],
        denominator: &[T],
    ) -> Result<Self, CoefficientError> {
        let polynomial = |list: &[T]| ZPoly::new(list.iter().cloned().map(Into::into).collect());
        Self::from_polynomials(numerators.map(polynomial), &polynomial(denominator))
    }

    fn from_polynomials(
        numerators: [ZPoly; 3],
        denominator: &ZPoly,
    ) -> Result<Self, CoefficientError> {
        let is_too_large =
            |part: &ZPoly| part.degree() > limits::DEGREE || part.bits() > limits::BITS;
        if numerators.iter().chain([denominator]).any(is_too_large) {
            return Err(CoefficientError::TooLarge);
        }
        if denominator.is_zero() {
            return Err(CoefficientError::ZeroDenominator);
        }
        Ok(RationalCurve::new(numerators.map(|part| RatFun::new(part, denominator.clone()))).into())
    }

    /// The constants that have no value, such as `a` in `a cos t, sin t`. An [`Analysis`] holds for
    /// general values of them. Each comes with the stated value at which [`Number::approx`], the
    /// steps and comparisons take it.
    ///
    /// [`Analysis`]: crate::Analysis
    pub fn free_constants(&self) -> Vec<(String, Number)> {
        self.free_values().into_iter().map(|(name, value)| (name, value.into())).collect()
    }
}
