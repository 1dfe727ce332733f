//! Choosing the shortest form of a real constant, in the terms that it was given in.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::monomial::{Exponent, Generator};
use super::real_terms::{argument, fraction};
use super::sum::{Sum, Term};
use super::zero::simple_fraction_near;
use super::{BinaryForm, Constant};
use crate::algebra::sorted::distinct;
use crate::algebra::{Expr, FIRST_BITS, Number, Surd, Symbol};

/// Quotients are worked out in number fields up to this degree. In larger ones they only grow.
const MOST_DIVIDED_DEGREE: usize = 8;

impl Constant {
    /// The formula of a real constant.
    pub(crate) fn to_expr(&self) -> Expr {
        let value = self.simplified();
        if value.den.as_integer().is_some() {
            return fraction(&value.num, &value.den);
        }
        Self::real_quotient_expr(&[value.num, value.den].map(Self::from))
    }

    /// The formula of a real quotient whose two parts are real only up to a common factor.
    fn real_quotient_expr(parts: &[Self; 2]) -> Expr {
        let [above, below] = Self::shortest_multiple(parts);
        let factor = Self::realising(&below);
        let [above, below] = [above, below].map(|part| &part * &factor);
        fraction(&above.num.times(&below.den), &below.num.times(&above.den))
    }

    /// A real constant times the `factors`, with the sign in front and no factor 1.
    pub(crate) fn term(&self, factors: Vec<Expr>) -> Expr {
        let (sign, formula) = self.to_expr().split_sign();
        let (above, below) = match formula {
            Expr::Quotient(above, below) => (*above, *below),
            whole => (whole, Expr::one()),
        };
        let leading = match above {
            Expr::Integer(one) if one.is_one() => Vec::new(),
            Expr::Product(parts) => parts,
            single => vec![single],
        };
        Expr::term(&sign, [leading, factors].concat()).over(below)
    }

    /// The formula of a real angle times a `factor`. The multiple of π in the angle is brought into
    /// [0, 2π), and a rational term is written with a decimal point.
    pub(crate) fn to_angle_expr(&self, factor: &BigRational) -> Expr {
        let half_turns = self.coefficient_of(&Self::pi());
        let rest = self - &(&Self::pi() * &half_turns.clone().into());
        let whole_turns = (&half_turns / BigInt::from(2)).floor() * BigInt::from(2);
        argument(&(&rest * &factor.clone().into()), &((half_turns - whole_turns) * factor))
    }

    pub(super) fn coefficient_of(&self, term: &Self) -> BigRational {
        self.terms().find(|(_, rest)| rest == term).map(|(q, _)| q).unwrap_or_default()
    }

    /// A real constant as it is reported.
    pub(crate) fn to_number(&self) -> Number {
        let value = self.simplified();
        let root = |(coefficient, rest): (BigRational, Self)| {
            let is_root = rest.all_generators().iter().all(|g| matches!(g, Generator::Prime(_)));
            let square = is_root.then(|| &rest * &rest)?.as_plain_rational()?;
            Some(Surd::sqrt(&square).scale(&coefficient))
        };
        let surd =
            value.terms().map(root).try_fold(Surd::default(), |sum, next| Some(&sum + &next?));
        surd.map_or_else(
            || Number::enclosed(value.to_expr(), move |bits| Some(value.ball(bits)?.real)),
            Number::from,
        )
    }

    /// A real quotient as it is reported. It is not worked out where that would make it longer.
    pub(crate) fn number_over(&self, below: &Self) -> Number {
        if self.is_zero() {
            return Number::default();
        }
        let parts = [self.clone(), below.clone()];
        let enclose =
            move |bits| Some((&parts[0].ball(bits)? * &parts[1].ball(bits)?.recip()?).real);
        let is_value = |guess: &Self| self.equals(&(below * guess));
        if let Some(value) =
            enclose(FIRST_BITS).and_then(|ball| closed_form(&ball.midpoint(), is_value))
        {
            return value.to_number();
        }
        let has_radical = below.num.generators().iter().any(|g| matches!(g, Generator::Radical(_)));
        let is_short =
            below.is_algebraic() && below.field_degree() <= MOST_DIVIDED_DEGREE && !has_radical;
        if below.size() == 1 || is_short || below.num.last_algebraic().is_none() {
            return self.over(below).expect("the divisor is not 0").to_number();
        }
        Number::enclosed(Self::real_quotient_expr(&[self.clone(), below.clone()]), enclose)
    }

    /// The [`cleared`](Self::cleared) values, times any of their square roots that shortens them:
    /// x·√r : r becomes x : √r.
    pub(crate) fn shortest_multiple<const COUNT: usize>(values: &[Self; COUNT]) -> [Self; COUNT] {
        let generators = distinct(values.iter().flat_map(|x| x.num.generators()));
        let is_root =
            |g: &&Generator| matches!(g, Generator::Radical(radicand) if radicand.is_positive);
        let size = |all: &Vec<Self>| all.iter().map(Self::size).sum::<usize>();
        let shortest =
            generators.into_iter().filter(is_root).fold(Self::cleared(values), |known, root| {
                let root = Self::power_of(root, &Exponent::HALF.value());
                let other = Self::cleared(&Vec::from_iter(known.iter().map(|x| x * &root)));
                if size(&other) < size(&known) { other } else { known }
            });
        std::array::from_fn(|index| shortest[index].clone())
    }

    /// A short factor that makes a constant other than 0 real.
    pub(crate) fn realising(value: &Self) -> Self {
        let conjugate = value.conjugate();
        if conjugate.equals(value) {
            return Self::integer(1);
        }
        let term = |term: &Term| Self::from(Sum::from_iter([term.clone()]));
        let first = term(&value.num.terms()[0]);
        // If the conjugate is the value times a monomial, the root of that monomial serves. It
        // takes the first term to one whose coefficient has the same size.
        let size = first.num.terms()[0].1.abs();
        let images = conjugate.num.terms().iter().filter(|(_, c)| c.abs() == size);
        let mut ratios = images.take(8).filter_map(|image| term(image).over(&first));
        let ratio = ratios.find(|ratio| ratio.size() == 1 && conjugate.equals(&(value * ratio)));
        ratio.map_or(conjugate, |ratio| ratio.root(2))
    }

    /// The same real value as a rational number or the root of one, if it is that in disguise.
    pub(crate) fn simplified(&self) -> Self {
        let guess = || closed_form(&self.ball(FIRST_BITS)?.real.midpoint(), |x| self.equals(x));
        (!self.hides_no_relation()).then(guess).flatten().unwrap_or_else(|| self.clone())
    }
}

impl BinaryForm<Constant> {
    /// The formula of a real polynomial, from the highest power down.
    pub(crate) fn to_expr(&self, variable: Symbol) -> Expr {
        let terms = self.coeffs().iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
        Expr::sum(terms.flat_map(|(power, c)| c.term(Expr::power(variable, power)).into_terms()))
    }

    /// The formula of a quotient of real polynomials.
    pub(crate) fn quotient_expr(above: &Self, below: &Self, variable: Symbol) -> Expr {
        let lead = below.coeffs().iter().rfind(|c| !c.is_zero()).expect("the divisor is not 0");
        let sign = Constant::integer(if lead.sign() == Sign::Minus { -1 } else { 1 });
        above.scale(&sign).to_expr(variable).over(below.scale(&sign).to_expr(variable))
    }
}

/// The rational number, or signed root of one, that `value` suggests and `is_value` confirms.
fn closed_form(value: &BigRational, is_value: impl Fn(&Constant) -> bool) -> Option<Constant> {
    let square = BigRational::new_raw(value.numer().pow(2), value.denom().pow(2));
    let size = match simple_fraction_near(value) {
        Some(rational) => rational.abs().into(),
        None => Constant::from(simple_fraction_near(&square)?).root(2),
    };
    Some(if value.is_negative() { -&size } else { size }).filter(is_value)
}
