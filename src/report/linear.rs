//! Things given by a few coefficients: Möbius maps, planes and axes.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::{Digits, Style};
use crate::algebra::{Expr, Number, Precedence, Surd, common_denominator, gcd, ratio};

const AXES: [&str; 3] = ["x", "y", "z"];

impl Style {
    /// φ(t) = (at + b)/(ct + d).
    pub(crate) fn mobius(self, coefficients: &[Number; 4]) -> String {
        let [a, b, c, d] = self.without_denominators(coefficients);

        let leads_with_minus = self.shows_minus(if c.is_zero() { &d } else { &c });
        let turn = |number: Number| if leads_with_minus { negated(&number) } else { number };
        let [a, b, c, d] = [a, b, c, d].map(turn);
        let below = self.combination(&[(&c, "t"), (&d, "")]);
        if below.0 == "1" {
            return self.combination(&[(&a, "t"), (&b, "")]).0;
        }
        if [&a, &b].into_iter().all(|number| number.is_zero() || self.shows_minus(number)) {
            let above = self.combination(&[(&negated(&a), "t"), (&negated(&b), "")]);
            return self.minus().to_owned() + &self.quotient(above, below);
        }
        self.quotient(self.combination(&[(&a, "t"), (&b, "")]), below)
    }

    /// "t ↦ −1/t".
    pub(crate) fn mapping(self, coefficients: &[Number; 4]) -> String {
        format!("t {} {}", self.pick("↦", "->", "\\mapsto"), self.mobius(coefficients))
    }

    /// The Möbius-like polynomial F = (ct + d)s − (at + b), up to a factor.
    pub(crate) fn factor(self, coefficients: &[Number; 4]) -> String {
        let [a, b, c, d] = coefficients;
        let terms = [c.clone(), negated(a), d.clone(), negated(b)];
        let [ts, t, s, one] = self.without_denominators(&leading_plus(terms));
        self.combination(&[(&ts, self.pick("ts", "t*s", "ts")), (&t, "t"), (&s, "s"), (&one, "")]).0
    }

    /// The equation of the plane through a point.
    pub(crate) fn plane(self, point: &[Number; 3], normal: &[Number; 3]) -> String {
        let normal = leading_plus(normal.clone());
        if let [axis] = support(&normal)[..] {
            return format!("{} = {}", AXES[axis], self.number(&point[axis]));
        }
        let offset = dot(point, &normal);
        let shifted = [0, 1, 2].map(|axis| match offset {
            Some(_) => AXES[axis].to_owned(),
            None => self.shifted(AXES[axis], &point[axis]),
        });
        let [x, y, z] = normal;
        let (style, scaled) = self.simplest_multiple(&[x, y, z, offset.unwrap_or_default()]);
        let left = style.combination(&[0, 1, 2].map(|axis| (&scaled[axis], &*shifted[axis])));
        format!("{} = {}", left.0, style.number(&scaled[3]))
    }

    /// "the y-axis", or "the line through (1, 0, 0) along (1, 1, 1)".
    pub(crate) fn axis(self, point: &[Number; 3], direction: &[Number; 3]) -> String {
        let words = if let [along] = support(direction)[..] {
            let across = [0, 1, 2].into_iter().filter(|&axis| axis != along);
            let equations = across.map(|i| format!("${} = {}$", AXES[i], self.number(&point[i])));
            if support(point).iter().all(|&axis| axis == along) {
                format!("the ${}$-axis", AXES[along])
            } else {
                format!("the line {}", equations.collect::<Vec<_>>().join(", "))
            }
        } else {
            format!("the line through {} along ${}$", self.point(point), self.direction(direction))
        };
        self.prose(&words)
    }

    /// "the origin" or its coordinates, for [`prose`](Self::prose).
    pub(super) fn point(self, point: &[Number; 3]) -> String {
        if support(point).is_empty() {
            "the origin".into()
        } else {
            format!("${}$", self.vector(point))
        }
    }

    /// A positive multiple of the vector that is easy to read.
    pub(super) fn direction(self, vector: &[Number; 3]) -> String {
        let (style, scaled) = self.simplest_multiple(vector);
        style.vector(&scaled)
    }

    /// The positive multiple that is easiest to read, and the style to write it in. If it has to be
    /// rounded anyway, its first entry becomes ±1.
    fn simplest_multiple<const N: usize>(self, numbers: &[Number; N]) -> (Self, [Number; N]) {
        let whole = self.without_denominators(numbers);
        let first = numbers.iter().find(|number| !number.is_zero());
        match first.filter(|_| whole.iter().any(|number| self.rounds(number))) {
            Some(first) => {
                let size = first.approximation().abs();
                let scaled = numbers.each_ref().map(|number| {
                    let close = number.approximation();
                    ratio(close.numer() * size.denom(), close.denom() * size.numer()).into()
                });
                (self.decimal(), scaled)
            }
            None => (self, whole),
        }
    }

    /// `(x − offset)`, or `x` alone.
    fn shifted(self, variable: &str, offset: &Number) -> String {
        let (one, negative) = (Number::integer(1), negated(offset));
        let sum = self.combination(&[(&one, variable), (&negative, "")]).0;
        if offset.is_zero() { sum } else { self.bracketed(&sum) }
    }

    /// The sum of multiples of the named variables, and how tightly it binds.
    fn combination(self, terms: &[(&Number, &str)]) -> (String, Precedence) {
        let nonzero = terms.iter().filter(|(coefficient, _)| !coefficient.is_zero());
        let mut terms: Vec<_> = nonzero.map(|(number, name)| self.term(number, name)).collect();
        if let [(true, ..), (false, ..)] = terms[..] {
            terms.reverse();
        }
        let binding = match terms[..] {
            [(false, _, binding)] => binding,
            _ => Precedence::Sum,
        };
        let mut sum = String::new();
        for (is_negative, text, _) in &terms {
            match (sum.is_empty(), is_negative) {
                (true, false) => {}
                (true, true) => sum += self.minus(),
                (false, false) => sum += " + ",
                (false, true) => sum.extend([" ", self.minus(), " "]),
            }
            sum += text;
        }
        (sum, binding)
    }

    /// Whether the number is written with a minus. A formula such as ξ/2 is not, whatever its value.
    fn shows_minus(self, number: &Number) -> bool {
        if number.as_surd().is_some() || self.rounds(number) {
            number.approximation().is_negative()
        } else {
            matches!(number.to_expr(), Expr::Neg(_))
        }
    }

    /// Whether a term is negative, its text without that sign, and how tightly the text binds.
    fn term(self, coefficient: &Number, variable: &str) -> (bool, String, Precedence) {
        let is_negative = self.shows_minus(coefficient);
        let size = if is_negative { negated(coefficient) } else { coefficient.clone() };
        let (formula, mut text) = (size.to_expr(), self.number(&size));
        let is_rounded = self.rounds(&size);
        let binding = match is_rounded {
            true if text.contains(['×', '\\']) => Precedence::Product,
            true => Precedence::Atom,
            false => formula.precedence(),
        };
        if variable.is_empty() && !(is_negative && binding == Precedence::Sum) {
            return (is_negative, text, binding);
        }
        if text == "1" {
            return (is_negative, variable.into(), Precedence::Atom);
        }
        let is_fraction = !is_rounded && matches!(formula, Expr::Quotient(..));
        let times = if binding == Precedence::Sum || is_fraction && !text.starts_with("\\frac") {
            text = self.bracketed(&text);
            self.pick("", "*", "")
        } else if is_rounded {
            self.pick("", "*", "")
        } else {
            self.times(&formula, variable)
        };
        let times = if variable.is_empty() { "" } else { times };
        (is_negative, format!("{text}{times}{variable}"), Precedence::Product)
    }

    /// The positive multiple with coprime whole coefficients, if it can be written exactly.
    fn without_denominators<const N: usize>(self, numbers: &[Number; N]) -> [Number; N] {
        let surds: Option<Vec<&Surd>> = numbers.iter().map(Number::as_surd).collect();
        let Some(surds) = surds.filter(|_| self.digits != Digits::Decimal) else {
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

fn negated(number: &Number) -> Number {
    number.times(&Surd::integer(-1))
}

/// The numbers or their negatives, whichever starts with a positive one.
fn leading_plus<const N: usize>(numbers: [Number; N]) -> [Number; N] {
    match numbers.iter().find(|number| !number.is_zero()) {
        Some(first) if first.approximation().is_negative() => numbers.each_ref().map(negated),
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
        let map = [Number::integer(1), negated(&sum), sum, Number::integer(1)];
        assert_eq!(Style::UNICODE.mobius(&map), "(t − (1 + √2))/((1 + √2)t + 1)");
        assert_eq!(Style::ASCII.decimal().mobius(&map), "(t - 2.41421)/(2.41421*t + 1)");
    }

    #[test]
    fn planes_and_axes_take_their_simplest_form() {
        let (style, origin, point) = (Style::UNICODE, numbers([0; 3]), numbers([1, 2, 3]));
        assert_eq!(style.plane(&origin, &numbers([-2, 0, 2])), "x − z = 0");
        assert_eq!(style.plane(&point, &numbers([0, -5, 0])), "y = 2");
        assert_eq!(style.plane(&point, &numbers([2, 4, 0])), "x + 2y = 5");
        assert_eq!(style.axis(&numbers([0, 7, 0]), &numbers([0, 1, 0])), "the y-axis");
        assert_eq!(style.axis(&point, &numbers([0, 0, 1])), "the line x = 1, y = 2");
        let slanted = style.axis(&origin, &numbers([2, 2, -2]));
        assert_eq!(slanted, "the line through the origin along (1, 1, −1)");
    }

    #[test]
    fn a_plane_without_closed_form_is_written_about_its_point() {
        let root = ZPoly::from_small(&[-2, 0, 0, 1]).real_roots().remove(0);
        let xi = Number::at_root(&RatFun::from(ZPoly::from_small(&[0, 1])), &root);
        let normal = [xi, Number::integer(-1), Number::integer(0)];
        assert_eq!(Style::ASCII.plane(&numbers([3, 0, 5]), &normal), "xi*(x - 3) - y = 0");
        let below_zero = ZPoly::from_small(&[2, 0, 0, 1]).real_roots().remove(0);
        let xi = Number::at_root(&RatFun::from(ZPoly::from_small(&[0, 1])), &below_zero);
        let [one, zero] = numbers([1, 0]);
        assert_eq!(Style::UNICODE.mobius(&[xi, zero.clone(), zero, one]), "ξt");
        assert_eq!(Style::UNICODE.brief().plane(&numbers([0; 3]), &normal), "x − 0.793701y = 0");
    }
}
