//! The root ξ that the formulas of a map may name.

use std::sync::Arc;

use num_rational::BigRational;

use super::{Number, RealRoot};
use crate::algebra::{Expr, Symbol, ZPoly};

/// The only root of a polynomial in a closed interval, whatever field the coefficients lie in.
#[derive(Clone, Debug)]
pub(crate) enum Root {
    /// The polynomial may be long, so its formula is written only on request.
    OverZ(RealRoot),
    /// A root over the constants, whose polynomial is kept only as a formula.
    Written { polynomial: Arc<Expr>, degree: usize, interval: [BigRational; 2], value: Number },
}

impl Root {
    /// The root of a `polynomial` in ξ. Its `value` is a closed form, or else the symbol ξ.
    pub(crate) fn new(
        polynomial: Arc<Expr>,
        degree: usize,
        interval: [BigRational; 2],
        value: Number,
    ) -> Self {
        Self::Written { polynomial, degree, interval, value }
    }

    /// The root, if its polynomial lies over Z.
    pub(crate) fn over_z(&self) -> Option<&RealRoot> {
        if let Self::OverZ(root) = self { Some(root) } else { None }
    }

    /// The polynomial, in ξ.
    pub(crate) fn polynomial(&self) -> Expr {
        match self {
            Self::OverZ(root) => root.polynomial().to_expr(Symbol::Xi),
            Self::Written { polynomial, .. } => Expr::clone(polynomial),
        }
    }

    pub(crate) fn degree(&self) -> usize {
        match self {
            Self::OverZ(root) => root.polynomial().degree(),
            Self::Written { degree, .. } => *degree,
        }
    }

    pub(crate) fn shares_polynomial(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::OverZ(first), Self::OverZ(second)) => first.polynomial() == second.polynomial(),
            _ => self.polynomial() == other.polynomial(),
        }
    }

    pub(crate) fn interval(&self) -> (&BigRational, &BigRational) {
        match self {
            Self::OverZ(root) => root.interval(),
            Self::Written { interval: [low, high], .. } => (low, high),
        }
    }

    /// The closed form, or else the symbol ξ with its value.
    pub(crate) fn value(&self) -> Number {
        match self {
            Self::OverZ(root) => Number::at_root(&ZPoly::variable_power(1).into(), root),
            Self::Written { value, .. } => value.clone(),
        }
    }

    /// The value, if it can be written without ξ.
    pub(crate) fn closed_form(&self) -> Option<Number> {
        match self {
            Self::OverZ(root) => root.as_surd().map(Number::from),
            Self::Written { value, .. } => (!value.uses_xi()).then(|| value.clone()),
        }
    }

    pub(crate) fn approx(&self) -> f64 {
        match self {
            Self::OverZ(root) => root.approx(),
            Self::Written { value, .. } => value.approx(),
        }
    }
}

impl From<RealRoot> for Root {
    fn from(root: RealRoot) -> Self {
        Self::OverZ(root)
    }
}
