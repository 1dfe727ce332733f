//! The root ξ that the formulas of a map may name.

use std::sync::Arc;

use num_rational::BigRational;

use super::{Number, RealRoot};
use crate::algebra::{Expr, Symbol, ZPoly};

/// The only root of a polynomial in a closed interval, whatever field the coefficients lie in.
#[derive(Clone, Debug)]
pub(crate) struct Root(Definition);

#[derive(Clone, Debug)]
enum Definition {
    /// The polynomial may be long, so its formula is written only on request.
    OverZ(RealRoot),
    Written {
        polynomial: Arc<Expr>,
        degree: usize,
        interval: [BigRational; 2],
        value: Number,
    },
}

impl Root {
    /// The root of a `polynomial` in ξ. Its `value` is a closed form, or else the symbol ξ.
    pub(crate) fn new(
        polynomial: Arc<Expr>,
        degree: usize,
        interval: [BigRational; 2],
        value: Number,
    ) -> Self {
        Self(Definition::Written { polynomial, degree, interval, value })
    }

    /// The root, if its polynomial lies over Z.
    pub(crate) fn over_z(&self) -> Option<&RealRoot> {
        if let Definition::OverZ(root) = &self.0 { Some(root) } else { None }
    }

    /// The polynomial, in ξ.
    pub(crate) fn polynomial(&self) -> Expr {
        match &self.0 {
            Definition::OverZ(root) => root.polynomial().to_expr(Symbol::Xi),
            Definition::Written { polynomial, .. } => Expr::clone(polynomial),
        }
    }

    pub(crate) fn degree(&self) -> usize {
        match &self.0 {
            Definition::OverZ(root) => root.polynomial().degree(),
            Definition::Written { degree, .. } => *degree,
        }
    }

    pub(crate) fn shares_polynomial(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Definition::OverZ(first), Definition::OverZ(second)) => {
                first.polynomial() == second.polynomial()
            }
            _ => self.polynomial() == other.polynomial(),
        }
    }

    pub(crate) fn interval(&self) -> (&BigRational, &BigRational) {
        match &self.0 {
            Definition::OverZ(root) => root.interval(),
            Definition::Written { interval: [low, high], .. } => (low, high),
        }
    }

    /// The closed form, or else the symbol ξ with its value.
    pub(crate) fn value(&self) -> Number {
        match &self.0 {
            Definition::OverZ(root) => Number::at_root(&ZPoly::variable_power(1).into(), root),
            Definition::Written { value, .. } => value.clone(),
        }
    }

    /// The value, if it can be written without ξ.
    pub(crate) fn closed_form(&self) -> Option<Number> {
        match &self.0 {
            Definition::OverZ(root) => root.as_surd().map(Number::from),
            Definition::Written { value, .. } => (!value.uses_xi()).then(|| value.clone()),
        }
    }

    pub(crate) fn approx(&self) -> f64 {
        match &self.0 {
            Definition::OverZ(root) => root.approx(),
            Definition::Written { value, .. } => value.approx(),
        }
    }
}

impl From<RealRoot> for Root {
    fn from(root: RealRoot) -> Self {
        Self(Definition::OverZ(root))
    }
}
