//! Exact real numbers as they are reported.

use std::fmt;
use std::sync::Arc;

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::ball::Ball;
use super::enclosure::Enclosure;
use super::{RealRoot, Surd};
use crate::algebra::{Expr, RatFun, Symbol, common_denominator};

/// A multiple of a formula.
pub(crate) type Multiple = (Surd, Expr);

/// An exact real number.
///
/// It displays as a formula in integers, `+ - * / ^`, `sqrt`, `sin`, `cos`, `atan`, `pi`, the
/// constants of the curve, and `xi` for the root ξ of the symmetry that it belongs to.
#[derive(Clone, Debug, Default)]
pub struct Number {
    constant: Surd,
    /// Multiples of formulas that are no sums of square roots.
    terms: Vec<Multiple>,
    /// The value of the whole, if there are such terms.
    value: Option<Arc<Enclosure>>,
}

impl Number {
    pub(crate) fn integer(value: impl Into<BigInt>) -> Self {
        Surd::integer(value).into()
    }

    /// The number with this formula. `enclose` gives an interval around it at any working
    /// precision, or `None` where that is too low.
    pub(crate) fn enclosed(
        formula: Expr,
        enclose: impl Fn(u64) -> Option<Ball> + Send + Sync + 'static,
    ) -> Self {
        let (sign, formula) = formula.split_sign();
        let value = Enclosure::new(None, true, Box::new(enclose));
        Self::with_terms(Surd::default(), vec![(Surd::integer(sign), formula)], value)
    }

    /// `constant` plus the `terms`, where `value` encloses the whole.
    pub(super) fn with_terms(constant: Surd, terms: Vec<Multiple>, value: Enclosure) -> Self {
        if terms.is_empty() {
            return constant.into();
        }
        Self { constant, terms, value: Some(Arc::new(value)) }
    }

    /// The value of a rational function at a root that is neither a pole nor, unless the root has
    /// a closed form, a zero of it.
    pub(crate) fn at_root(function: &RatFun, root: &RealRoot) -> Self {
        if let Some(value) = function.as_constant() {
            return value.into();
        }
        if let Some(xi) = root.as_surd() {
            let inverse = xi.image(function.den()).recip().expect("the root is no pole");
            return (&xi.image(function.num()) * &inverse).into();
        }
        let sign = function.num().lead().signum();
        let term = (Surd::integer(sign.clone()), function.scale(&sign).to_expr(Symbol::Xi));
        let (function, root) = (function.clone(), root.clone());
        let enclose = move |bits| {
            let xi = root.ball(bits);
            xi.image(function.num()).over(&xi.image(function.den()))
        };
        Self::with_terms(
            Surd::default(),
            vec![term],
            Enclosure::new(None, false, Box::new(enclose)),
        )
    }

    /// The nearest `f64`, or an infinity beyond their range.
    pub fn approx(&self) -> f64 {
        match &self.value {
            Some(value) => value.good_ball().as_ref().map_or(0.0, Ball::to_f64),
            None => self.constant.approx(),
        }
    }

    /// A rational number, not in lowest terms, with a relative error below 2⁻¹⁰⁰. It is 0 for a
    /// number that thousands of bits cannot tell from 0.
    pub(crate) fn approximation(&self) -> BigRational {
        match &self.value {
            Some(value) => value.good_ball().as_ref().map(Ball::midpoint).unwrap_or_default(),
            None => self.constant.approximation(),
        }
    }

    /// An interval with `bits` after the point. Its radius tends to 0 as they grow.
    pub(crate) fn ball(&self, bits: u64) -> Ball {
        self.value.as_ref().map_or_else(|| self.constant.ball(bits), |value| value.ball(bits))
    }

    /// Whether the formula is 0.
    pub(crate) fn is_zero(&self) -> bool {
        self.terms.is_empty() && self.constant.is_zero()
    }

    pub(crate) fn as_surd(&self) -> Option<&Surd> {
        self.terms.is_empty().then_some(&self.constant)
    }

    pub(crate) fn as_rational(&self) -> Option<BigRational> {
        self.as_surd()?.as_rational()
    }

    /// Whether the formula names ξ.
    pub(crate) fn uses_xi(&self) -> bool {
        self.terms.iter().any(|(_, formula)| formula.mentions(Symbol::Xi))
    }

    /// The sign, unless the number cannot be told from 0 and is not known to be 0.
    pub(crate) fn sign(&self) -> Option<Sign> {
        match &self.value {
            Some(value) => value.good_ball()?.sign(),
            None => Some(self.constant.sign()),
        }
    }

    /// Whether two numbers are equal, if their formulas or their intervals decide it.
    pub(crate) fn equals(&self, other: &Self) -> Option<bool> {
        let is_shared =
            self.value.as_ref().map(Arc::as_ptr) == other.value.as_ref().map(Arc::as_ptr);
        let difference = self.plus(&other.negated());
        // The same formula in ξ may belong to two roots.
        if difference.as_surd().is_some() && (is_shared || !self.uses_xi()) {
            return Some(difference.is_zero());
        }
        self.sum_enclosure(&other.negated()).good_ball().map(|_| false)
    }

    /// The sum of two numbers in which ξ means the same root.
    pub(crate) fn plus(&self, other: &Self) -> Self {
        if other.is_zero() {
            return self.clone();
        }
        let (constant, mut terms) = (&self.constant + &other.constant, self.terms.clone());
        for (coefficient, formula) in &other.terms {
            match terms.iter_mut().find(|(_, known)| known == formula) {
                Some((sum, _)) => *sum = &*sum + coefficient,
                None => terms.push((coefficient.clone(), formula.clone())),
            }
        }
        terms.retain(|(coefficient, _)| !coefficient.is_zero());
        if terms.is_empty() {
            return constant.into();
        }
        Self::with_terms(constant, terms, self.sum_enclosure(other))
    }

    /// Whether the formulas of two numbers with the same ξ add up to 0.
    pub(crate) fn cancels(&self, other: &Self) -> bool {
        let has_partner = |(multiple, formula): &Multiple| {
            other.terms.iter().any(|term| term.1 == *formula && (&term.0 + multiple).is_zero())
        };
        self.terms.len() == other.terms.len()
            && (&self.constant + &other.constant).is_zero()
            && self.terms.iter().all(has_partner)
    }

    fn sum_enclosure(&self, other: &Self) -> Enclosure {
        let (first, second) = (self.clone(), other.clone());
        let enclose = move |bits| Some(first.ball(bits).plus(&second.ball(bits)));
        Enclosure::new(None, true, Box::new(enclose))
    }

    pub(crate) fn times(&self, factor: &Surd) -> Self {
        let constant = &self.constant * factor;
        let Some(value) = self.value.clone().filter(|_| !factor.is_zero()) else {
            return constant.into();
        };
        let terms = self.terms.iter().map(|(c, formula)| (c * factor, formula.clone())).collect();
        let (factor, may_vanish) = (factor.clone(), value.may_vanish);
        let enclose = move |bits| Some(value.ball(bits).times(&factor.ball(bits)));
        Self::with_terms(constant, terms, Enclosure::new(None, may_vanish, Box::new(enclose)))
    }

    pub(crate) fn negated(&self) -> Self {
        self.times(&Surd::integer(-1))
    }

    /// The square root of a number that is not negative.
    pub(crate) fn sqrt(&self) -> Self {
        if let Some(root) = self.as_surd().and_then(Surd::denested_sqrt) {
            return root.into();
        }
        let terms = vec![(Surd::integer(1), self.to_expr().sqrt())];
        let may_vanish = self.value.as_ref().is_some_and(|value| value.may_vanish);
        let square = self.clone();
        let enclose = move |bits| Some(square.ball(bits).square_root());
        Self::with_terms(
            Surd::default(),
            terms,
            Enclosure::new(None, may_vanish, Box::new(enclose)),
        )
    }

    /// The same number, written as `constant` plus the `term`. A sum of square roots stays one.
    pub(crate) fn rewritten(&self, constant: Surd, term: Multiple) -> Self {
        match &self.value {
            Some(value) => Self { constant, terms: vec![term], value: Some(Arc::clone(value)) },
            None => self.clone(),
        }
    }

    /// The same positive number as a radical, given that its `exponent`-th power is `power`.
    pub(crate) fn as_radical(&self, power: &BigRational, mut exponent: usize) -> Self {
        let mut parts = [power.numer().clone(), power.denom().clone()];
        let indices = 2..=exponent;
        for index in indices {
            while exponent.is_multiple_of(index) {
                let roots = parts.each_ref().map(|part| part.nth_root(index as u32));
                if roots.each_ref().map(|root| root.pow(index as u32)) != parts {
                    break;
                }
                (parts, exponent) = (roots, exponent / index);
            }
        }
        let [above, below] = parts.map(Expr::Integer);
        self.rewritten(
            Surd::default(),
            (Surd::integer(1), Expr::Root(Box::new(above.over(below)), exponent)),
        )
    }

    /// The formula: integer multiples over one denominator.
    pub(crate) fn to_expr(&self) -> Expr {
        Self::formula(&self.constant, &self.terms)
    }

    pub(crate) fn formula(constant: &Surd, terms: &[Multiple]) -> Expr {
        let multiples = terms.iter().map(|(coefficient, formula)| (coefficient, Some(formula)));
        let (mut coefficients, mut factors) = (Vec::new(), Vec::new());
        for (surd, formula) in [(constant, None)].into_iter().chain(multiples) {
            for (radicand, coefficient) in surd.terms() {
                let root = (!radicand.is_one()).then(|| Expr::integer(radicand).sqrt());
                coefficients.push(coefficient.clone());
                factors.push(root.into_iter().chain(formula.cloned()).collect());
            }
        }
        let (numerators, denominator) = common_denominator(&coefficients);
        let mut terms: Vec<_> =
            numerators.iter().zip(factors).map(|(n, f)| Expr::term(n, f)).collect();
        if let [Expr::Neg(_), second] = &terms[..]
            && !matches!(second, Expr::Neg(_))
        {
            terms.reverse();
        }
        Expr::sum(terms).over(Expr::integer(&denominator))
    }
}

impl From<Surd> for Number {
    fn from(constant: Surd) -> Self {
        Self { constant, ..Self::default() }
    }
}

impl From<BigRational> for Number {
    fn from(value: BigRational) -> Self {
        Surd::from(value).into()
    }
}

impl fmt::Display for Number {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let formula = self.to_expr();
        if self.terms.is_empty() { formula } else { formula.without_tangents() }.fmt(out)
    }
}
