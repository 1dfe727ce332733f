//! Exact real numbers as they are reported.

use std::fmt;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::ball::{Ball, GOOD_BITS, with_enough_bits};
use super::{Atom, RealRoot, Surd};
use crate::algebra::{Expr, Function, RatFun, Symbol, common_denominator, quotient_f64, ratio};

/// An exact real algebraic number.
///
/// It displays as a formula in integers, `+ - * / ^`, `sqrt`, `sin`, `cos`, `atan`, `pi`, and `xi`
/// for the root ξ of the symmetry that it belongs to.
#[derive(Clone, Debug, Default)]
pub struct Number {
    constant: Surd,
    /// Multiples of formulas that have no closed form.
    terms: Vec<(Surd, Expr)>,
    /// That sum, to more bits than an `f64` holds.
    terms_value: Surd,
}

impl Number {
    pub(crate) fn integer(value: impl Into<BigInt>) -> Self {
        Surd::integer(value).into()
    }

    /// `constant` plus the `terms`, where `value` encloses the whole.
    pub(super) fn open(constant: Surd, terms: Vec<(Surd, Expr)>, value: &Ball) -> Self {
        let terms_value =
            &Surd::from(value.midpoint()) - &constant.ball(value.bits).midpoint().into();
        Self { constant, terms, terms_value }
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
        let value = with_enough_bits(|bits| {
            let xi = root.ball(bits);
            xi.image(function.num()).over(&xi.image(function.den())).filter(Ball::is_good)
        });
        let sign = function.num().lead().signum();
        let term = (Surd::integer(sign.clone()), function.scale(&sign).to_expr(Symbol::Xi));
        Self::open(Surd::default(), vec![term], &value)
    }

    /// The nearest `f64`, or an infinity beyond their range.
    pub fn approx(&self) -> f64 {
        let close = self.approximation();
        quotient_f64(close.numer(), close.denom())
    }

    /// A rational number, not in lowest terms, with more correct bits than an `f64` has.
    pub(crate) fn approximation(&self) -> BigRational {
        (&self.constant + &self.terms_value).approximation()
    }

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

    /// −1, 0 or 1.
    pub(crate) fn signum(&self) -> Surd {
        Surd::integer(self.approximation().numer().signum())
    }

    pub(crate) fn plus(&self, other: &Self) -> Self {
        let mut terms = self.terms.clone();
        for (coefficient, formula) in &other.terms {
            match terms.iter_mut().find(|(_, known)| known == formula) {
                Some((sum, _)) => *sum = &*sum + coefficient,
                None => terms.push((coefficient.clone(), formula.clone())),
            }
        }
        terms.retain(|(coefficient, _)| !coefficient.is_zero());
        let terms_value =
            if terms.is_empty() { Surd::default() } else { &self.terms_value + &other.terms_value };
        Self { constant: &self.constant + &other.constant, terms, terms_value }
    }

    pub(crate) fn times(&self, factor: &Surd) -> Self {
        if factor.is_zero() {
            return Self::default();
        }
        let terms = self.terms.iter().map(|(c, formula)| (c * factor, formula.clone())).collect();
        Self { constant: &self.constant * factor, terms, terms_value: &self.terms_value * factor }
    }

    /// The square root of a number that is not negative.
    pub(crate) fn sqrt(&self) -> Self {
        if let Some(root) = self.as_surd().and_then(Surd::denested_sqrt) {
            return root.into();
        }
        let (above, below) = self.approximation().into_raw();
        let value = ratio(((above * &below) << (2 * GOOD_BITS)).sqrt(), below << GOOD_BITS);
        let terms = vec![(Surd::integer(1), Expr::call(Function::Sqrt, self.to_expr()))];
        Self { constant: Surd::default(), terms, terms_value: value.into() }
    }

    /// The same number, written as `constant + multiple·formula`.
    pub(crate) fn rewritten(&self, constant: Surd, (multiple, formula): Atom) -> Self {
        let terms_value = &(&self.constant + &self.terms_value) - &constant;
        Self { constant, terms: vec![(multiple, formula)], terms_value }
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

    pub(crate) fn formula(constant: &Surd, terms: &[Atom]) -> Expr {
        let open = terms.iter().map(|(coefficient, formula)| (coefficient, Some(formula)));
        let (mut coefficients, mut factors) = (Vec::new(), Vec::new());
        for (surd, formula) in [(constant, None)].into_iter().chain(open) {
            for (radicand, coefficient) in surd.terms() {
                let root = (!radicand.is_one())
                    .then(|| Expr::call(Function::Sqrt, Expr::integer(radicand)));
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

impl RealRoot {
    /// The value, if it is rational or quadratic.
    pub(crate) fn closed_form(&self) -> Option<Number> {
        self.as_surd().map(Number::from)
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
        self.to_expr().without_tangents().fmt(out)
    }
}
