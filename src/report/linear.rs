//! Things given by a few coefficients: Möbius maps, planes and directions.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::number::digits;
use super::{Digits, Style};
use crate::algebra::{Expr, Number, Surd, Symbol, common_denominator, gcd, ratio};

pub(super) const AXES: [&str; 3] = ["x", "y", "z"];

impl Style {
    /// φ(t) = (at + b)/(ct + d).
    pub(crate) fn mobius(self, coefficients: &[Number; 4]) -> String {
        self.expr(&self.mobius_formula(coefficients))
    }

    pub(super) fn mobius_formula(self, coefficients: &[Number; 4]) -> Expr {
        let mut all = self.whole_coefficients(coefficients);
        let is_negative = |formula: &Expr| matches!(formula, Expr::Neg(_));
        if all[2..].iter().flatten().next().is_some_and(is_negative) {
            all = all.map(|formula| formula.map(Expr::negated));
        }
        let line = |[slope, offset]: [Option<Expr>; 2]| {
            linear_sum([(slope, Some(Expr::Symbol(Symbol::T))), (offset, None)])
        };
        let [a, b, c, d] = all;
        let (above, below) = ([a, b], line([c, d]));
        if is_one(&below) {
            return line(above);
        }
        if above.iter().flatten().all(is_negative) {
            return line(above.map(|formula| formula.map(Expr::negated))).over(below).negated();
        }
        line(above).over(below)
    }

    /// "t ↦ −1/t".
    pub(crate) fn mapping(self, coefficients: &[Number; 4]) -> String {
        self.arrow(&Expr::Symbol(Symbol::T), &self.mobius_formula(coefficients))
    }

    pub(super) fn arrow(self, from: &Expr, to: &Expr) -> String {
        format!("{} {} {}", self.expr(from), self.pick("↦", "->", "\\mapsto"), self.marked(to))
    }

    /// The Möbius-like polynomial F = (ct + d)s − (at + b), up to a constant factor.
    pub(super) fn factor(self, coefficients: &[Number; 4]) -> String {
        self.expr(&self.factor_formula(coefficients))
    }

    pub(super) fn factor_formula(self, [a, b, c, d]: &[Number; 4]) -> Expr {
        let terms = leading_plus([c.clone(), a.negated(), d.clone(), b.negated()]);
        let terms = self.whole_coefficients(&terms);
        let [t, s] = [Symbol::T, Symbol::S].map(Expr::Symbol);
        let variables = [Some(Expr::Product(vec![t.clone(), s.clone()])), Some(t), Some(s), None];
        linear_sum(terms.into_iter().zip(variables))
    }

    /// "y = 2": one coordinate of a point, as an equation.
    pub(super) fn coordinate(self, axis: usize, point: &[Number; 3]) -> String {
        self.related(&Expr::name(AXES[axis]), &self.value(&point[axis]))
    }

    /// The equation of the plane through a point.
    pub(crate) fn plane(self, point: &[Number; 3], normal: &[Number; 3]) -> String {
        if let [axis] = support(normal)[..] {
            return self.coordinate(axis, point);
        }
        let normal = leading_plus(normal.clone());
        // Without a closed form for its offset, the plane is written in x − x₀, y − y₀ and z − z₀.
        let (offset, [x, y, z]) = (dot(point, &normal), normal);
        let variable = |axis: usize| {
            let name = (Some(Expr::one()), Some(Expr::name(AXES[axis])));
            let shift = self.signed(&point[axis].negated()).filter(|_| offset.is_none());
            Some(linear_sum([name, (shift, None)]))
        };
        let [x, y, z, right] =
            cleared(self.simplest_multiple(&[x, y, z, offset.clone().unwrap_or_default()]));
        let left = linear_sum([x, y, z].into_iter().zip([0, 1, 2].map(variable)));
        self.related(&left, &right.unwrap_or(Expr::sum([])))
    }

    /// A positive multiple of the vector that is easy to read.
    pub(super) fn direction(self, vector: &[Number; 3]) -> String {
        self.tuple(&self.simplest_multiple(vector).map(|entry| entry.unwrap_or(Expr::sum([]))))
    }

    /// The coefficients of an equation, multiplied through so that no denominator is left.
    fn whole_coefficients(self, numbers: &[Number; 4]) -> [Option<Expr>; 4] {
        cleared(self.without_denominators(numbers).each_ref().map(|number| self.signed(number)))
    }

    /// The positive multiple that is easiest to read, with `None` for each 0. If it has to be
    /// rounded anyway, its first entry becomes ±1.
    fn simplest_multiple<const N: usize>(self, numbers: &[Number; N]) -> [Option<Expr>; N] {
        let whole = self.without_denominators(numbers);
        let first = numbers.iter().position(|number| !number.is_zero());
        let Some(first) = first.filter(|_| whole.iter().any(|number| self.rounds(number))) else {
            return whole.each_ref().map(|number| self.signed(number));
        };
        let size = numbers[first].approximation().abs();
        std::array::from_fn(|index| {
            let close = numbers[index].approximation();
            let scaled = ratio(close.numer() * size.denom(), close.denom() * size.numer());
            let is_rational = [index, first].iter().all(|&at| numbers[at].as_rational().is_some());
            (!numbers[index].is_zero()).then(|| match self.digits {
                Digits::Measured => self.value(&scaled.into()),
                _ => digits(&scaled, is_rational || index == first),
            })
        })
    }

    /// Whether the number is written with a minus. A formula such as ξ/2 is not, whatever its
    /// value.
    fn shows_minus(self, number: &Number) -> bool {
        if number.as_surd().is_some() || self.rounds(number) {
            number.approximation().is_negative()
        } else {
            matches!(number.to_expr(), Expr::Neg(_))
        }
    }

    /// The number with any minus in front of it all, or `None` for 0.
    fn signed(self, number: &Number) -> Option<Expr> {
        (!number.is_zero()).then(|| match self.shows_minus(number) {
            true => self.value(&number.negated()).negated(),
            false => self.value(number),
        })
    }

    /// The positive multiple with coprime whole coefficients, if it can be written exactly.
    fn without_denominators<const N: usize>(self, numbers: &[Number; N]) -> [Number; N] {
        let surds: Option<Vec<&Surd>> = numbers.iter().map(Number::as_surd).collect();
        let Some(surds) = surds.filter(|_| matches!(self.digits, Digits::Exact | Digits::Brief))
        else {
            return numbers.clone();
        };
        let parts: Vec<BigRational> =
            surds.into_iter().flat_map(Surd::coefficients).cloned().collect();
        let (whole, denominator) = common_denominator(&parts);
        let content = whole.iter().fold(BigInt::zero(), |common, part| gcd(&common, part));
        let factor = Surd::from(ratio(denominator, content.max(BigInt::one())));
        let scaled = numbers.each_ref().map(|number| number.times(&factor));
        if scaled.iter().any(|number| self.rounds(number)) { numbers.clone() } else { scaled }
    }
}

/// The axes on which a vector is not 0.
pub(super) fn support(vector: &[Number; 3]) -> Vec<usize> {
    (0..3).filter(|&axis| !vector[axis].is_zero()).collect()
}

/// The numbers or their negatives, whichever starts with a positive one.
fn leading_plus<const N: usize>(numbers: [Number; N]) -> [Number; N] {
    match numbers.iter().find(|number| !number.is_zero()) {
        Some(first) if first.approximation().is_negative() => {
            numbers.each_ref().map(Number::negated)
        }
        _ => numbers,
    }
}

/// The dot product, where closed forms make it plain whether it is 0.
fn dot(left: &[Number; 3], right: &[Number; 3]) -> Option<Number> {
    let mut pairs = left.iter().zip(right).filter(|(a, b)| !a.is_zero() && !b.is_zero());
    let sum =
        pairs.try_fold(Surd::default(), |sum, (a, b)| Some(&sum + &(a.as_surd()? * b.as_surd()?)));
    sum.map(Number::from)
}

fn is_one(formula: &Expr) -> bool {
    match formula {
        Expr::Decimal(digits) | Expr::Rounded(digits) => &**digits == "1",
        _ => *formula == Expr::one(),
    }
}

/// The coefficients times their common denominator, if that is a formula without ξ and no integer.
fn cleared(coefficients: [Option<Expr>; 4]) -> [Option<Expr>; 4] {
    fn denominator(formula: &Expr) -> Option<&Expr> {
        match formula {
            Expr::Neg(size) => denominator(size),
            Expr::Quotient(_, below) => Some(below),
            _ => None,
        }
    }
    fn times(formula: Expr, factor: &Expr) -> Expr {
        match formula {
            Expr::Neg(size) => times(*size, factor).negated(),
            Expr::Quotient(above, _) => *above,
            _ if is_one(&formula) => factor.clone(),
            _ => Expr::Product(vec![formula, factor.clone()]),
        }
    }
    let mut denominators = coefficients.iter().flatten().filter_map(denominator);
    let first = denominators
        .next()
        .filter(|first| !matches!(first, Expr::Integer(_)) && !first.mentions(Symbol::Xi));
    match first.filter(|&first| denominators.all(|other| other == first)).cloned() {
        Some(common) => coefficients.map(|formula| Some(times(formula?, &common))),
        None => coefficients,
    }
}

/// The sum of coefficients, each perhaps times a variable. `3 − t` is preferred to `−t + 3`.
fn linear_sum(terms: impl IntoIterator<Item = (Option<Expr>, Option<Expr>)>) -> Expr {
    let term = |(coefficient, variable): (Option<Expr>, Option<Expr>)| {
        let times = |size: Expr| match variable {
            Some(variable) if is_one(&size) => variable,
            Some(variable) => Expr::Product(vec![size, variable]),
            None => size,
        };
        Some(match coefficient? {
            Expr::Neg(size) => times(*size).negated(),
            size => times(size),
        })
    };
    let mut terms: Vec<_> = terms.into_iter().filter_map(term).collect();
    if matches!(&terms[..], [Expr::Neg(_), second] if !matches!(second, Expr::Neg(_))) {
        terms.reverse();
    }
    let parts = Expr::into_terms;
    Expr::sum(terms.into_iter().flat_map(parts))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::{RatFun, ZPoly};

    fn numbers<const N: usize>(values: [i64; N]) -> [Number; N] {
        values.map(Number::integer)
    }

    fn root_of(value: i64) -> Surd {
        Surd::sqrt(&BigInt::from(value).into())
    }

    #[test]
    fn mobius_maps_read_as_people_write_them() {
        let cases = [
            ([1, 0, 0, 1], "t", "t − s"),
            ([-1, 3, 0, 1], "3 − t", "t + s − 3"),
            ([0, -1, 1, 0], "−1/t", "ts + 1"),
            ([0, 1, -1, 1], "−1/(t − 1)", "ts − s + 1"),
            ([0, 2, 6, 0], "1/(3t)", "3ts − 1"),
            ([-1, -1, 1, -1], "−(t + 1)/(t − 1)", "ts + t − s + 1"),
        ];
        for (coefficients, map, factor) in cases {
            assert_eq!(Style::UNICODE.mobius(&numbers(coefficients)), map);
            assert_eq!(Style::UNICODE.factor(&numbers(coefficients)), factor);
        }
    }

    #[test]
    fn sums_as_coefficients_keep_their_brackets() {
        let sum = Number::from(&root_of(2) + &Surd::integer(1));
        let map = [Number::integer(1), sum.negated(), sum, Number::integer(1)];
        assert_eq!(Style::UNICODE.mobius(&map), "(t − (1 + √2))/((1 + √2)t + 1)");
        assert_eq!(Style::ASCII.decimal().mobius(&map), "(t - 2.41421)/(2.41421*t + 1)");
    }

    #[test]
    fn planes_take_their_simplest_form() {
        let (style, origin, point) = (Style::UNICODE, numbers([0; 3]), numbers([1, 2, 3]));
        assert_eq!(style.plane(&origin, &numbers([-2, 0, 2])), "x − z = 0");
        assert_eq!(style.plane(&point, &numbers([0, -5, 0])), "y = 2");
        assert_eq!(style.plane(&point, &numbers([2, 4, 0])), "x + 2y = 5");
    }

    #[test]
    fn a_plane_without_closed_form_is_written_about_its_point() {
        let root = ZPoly::from_small(&[-2, 0, 0, 1]).real_roots().remove(0);
        let xi = Number::at_root(&RatFun::from(ZPoly::variable_power(1)), &root);
        let normal = [xi, Number::integer(-1), Number::integer(0)];
        assert_eq!(Style::ASCII.plane(&numbers([3, 0, 5]), &normal), "xi*(x - 3) - y = 0");
        let below_zero = ZPoly::from_small(&[2, 0, 0, 1]).real_roots().remove(0);
        let xi = Number::at_root(&RatFun::from(ZPoly::variable_power(1)), &below_zero);
        let [one, zero] = numbers([1, 0]);
        assert_eq!(Style::UNICODE.mobius(&[xi, zero.clone(), zero, one]), "ξt");
        assert_eq!(Style::UNICODE.brief().plane(&numbers([0; 3]), &normal), "x − 0.793701y ≈ 0");
    }
}
