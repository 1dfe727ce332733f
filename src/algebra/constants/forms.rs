//! Real forms as formulas, and rounded to Z for pictures.

use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::{Constant, Dense};
use crate::algebra::{Expr, Surd, Symbol, ZPoly, common_denominator};

/// The bits that rounding keeps of every coefficient, enough for a root of multiplicity 6.
const ROUNDED_BITS: u64 = 200;

impl Constant {
    /// Whether it is written without any transcendental number or free name.
    pub(crate) fn is_algebraic(&self) -> bool {
        self.all_generators().iter().all(|generator| generator.is_algebraic())
    }

    /// The rational q and the integer w with `self = q·√w`, if a real constant is that.
    pub(crate) fn as_multiple_of_root(&self) -> Option<(num_rational::BigRational, BigInt)> {
        let size = Self::from((self * self).as_rational()?).root(2);
        let (factor, root) = size.terms().next()?;
        let weight = (&root * &root).as_plain_rational()?.to_integer();
        Some((if self.sign() == num_bigint::Sign::Minus { -factor } else { factor }, weight))
    }

    /// A real constant times the `factors`, with the sign in front and no factor 1.
    pub(crate) fn term(&self, factors: Vec<Expr>) -> Expr {
        let (sign, formula) = self.to_expr().split_sign();
        let (above, below) = match formula {
            Expr::Quotient(above, below) => (*above, *below),
            whole => (whole, Expr::one()),
        };
        let own = match above {
            Expr::Integer(one) if one.is_one() => Vec::new(),
            Expr::Product(own) => own,
            own => vec![own],
        };
        Expr::term(&sign, [own, factors].concat()).over(below)
    }
}

impl From<&Surd> for Constant {
    fn from(surd: &Surd) -> Self {
        let roots = surd
            .terms()
            .iter()
            .map(|(radicand, own)| &Self::integer(radicand.clone()).root(2) * &own.clone().into());
        roots.sum()
    }
}

impl Dense<Constant> {
    /// The formula of a real polynomial, from the highest power down.
    pub(crate) fn to_expr(&self, variable: Symbol) -> Expr {
        let terms = self.coeffs().iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
        Expr::sum(terms.flat_map(|(power, c)| c.term(Expr::power(variable, power)).into_terms()))
    }

    /// The formula of a quotient of real polynomials.
    pub(crate) fn quotient_expr(above: &Self, below: &Self, variable: Symbol) -> Expr {
        let lead = below.coeffs().iter().rfind(|own| !own.is_zero()).expect("the divisor is not 0");
        let sign = Constant::integer(if lead.sign() == num_bigint::Sign::Minus { -1 } else { 1 });
        above.scale(&sign).to_expr(variable).over(below.scale(&sign).to_expr(variable))
    }

    /// Polynomials over Z that are close to one multiple of the real `forms`. A form whose
    /// coefficients are rational keeps its roots.
    pub(crate) fn rounded<const COUNT: usize>(forms: [&Self; COUNT]) -> [ZPoly; COUNT] {
        let close = |own: &Constant| {
            own.as_plain_rational().unwrap_or_else(|| match own.is_zero() {
                true => Default::default(),
                false => crate::algebra::with_enough_bits(|bits| {
                    let ball = own.disc(bits)?.real;
                    (ball.centre.abs().bits() > ball.radius.bits() + ROUNDED_BITS)
                        .then(|| ball.midpoint())
                }),
            })
        };
        let values: Vec<_> = forms.iter().flat_map(|form| form.coeffs()).map(close).collect();
        let mut integers = common_denominator(&values).0.into_iter();
        forms.map(|form| ZPoly::new(integers.by_ref().take(form.degree() + 1).collect()))
    }
}
