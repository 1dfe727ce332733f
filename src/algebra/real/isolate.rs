//! Real root isolation by Descartes' rule of signs.

use std::sync::Arc;

use num_bigint::{BigInt, Sign};
use num_traits::{One, Signed, Zero};

use super::ball::{Ball, FIRST_BITS};
use super::bracket::{Bracket, dyadic_value};
use super::closed_forms::{self, SLACK_BITS};
use super::root::RealRoot;
use crate::algebra::ZPoly;
use crate::algebra::integer::{exact_sqrt, ratio, sign_changes};

impl ZPoly {
    /// The real roots of a squarefree polynomial, rising.
    pub(crate) fn real_roots(&self) -> Vec<RealRoot> {
        let poly = self.primitive();
        if let Some(roots) = rational_roots_by_formula(&poly) {
            return roots;
        }
        match isolate(&poly) {
            Ok(brackets) => with_own_factors(poly, &brackets),
            Err(hit) => {
                let mut roots = poly.without(hit.polynomial()).real_roots();
                let place = roots.partition_point(|root| root.cmp_distinct(&hit).is_lt());
                roots.insert(place, *hit);
                roots
            }
        }
    }

    /// The real roots of a squarefree polynomial to the precision of an `f64`, rising. For
    /// pictures, this spares the search for closed forms.
    pub(crate) fn approximate_real_roots(&self) -> Vec<f64> {
        let poly = self.primitive();
        let Ok(brackets) = isolate(&poly) else {
            return self.real_roots().iter().map(RealRoot::approx).collect();
        };
        let value = |bracket: &Bracket| {
            if poly.coeff(0).is_zero() && bracket.low.is_negative() && bracket.high.is_positive() {
                return 0.0;
            }
            Ball::good(&|bits| Some(bracket.ball(&poly, bits))).to_f64()
        };
        brackets.iter().map(value).collect()
    }

    /// Intervals with `bits` after the point around the real roots of a squarefree polynomial, in
    /// no order. This too spares the search for closed forms.
    pub(crate) fn real_root_balls(&self, bits: u64) -> Vec<Ball> {
        let poly = self.primitive();
        match isolate(&poly) {
            Ok(brackets) => brackets.iter().map(|bracket| bracket.ball(&poly, bits)).collect(),
            Err(hit) => {
                [poly.without(hit.polynomial()).real_root_balls(bits), vec![hit.ball(bits)]]
                    .concat()
            }
        }
    }

    /// The same as [`real_roots`](Self::real_roots), and far quicker if all roots are real and
    /// the rising points `separators/2^bits` lie between them.
    pub(crate) fn real_roots_between(&self, separators: &[BigInt], bits: u64) -> Vec<RealRoot> {
        let poly = self.primitive();
        let bound = BigInt::one() << (root_bound_bits(&poly) + bits);
        let inside = separators.iter().filter(|point| point.abs() < bound).cloned();
        let points: Vec<_> = [-&bound].into_iter().chain(inside).chain([bound.clone()]).collect();
        let signs: Vec<_> = points.iter().map(|x| dyadic_value(&poly, x, bits).sign()).collect();
        let changes = (1..points.len()).filter(|&i| signs[i - 1] * signs[i] == Sign::Minus);
        let brackets: Vec<_> = changes
            .map(|i| Bracket { low: points[i - 1].clone(), high: points[i].clone(), bits })
            .collect();
        // As many sign changes as the degree leave exactly one root to each.
        if poly.degree() > 2 && points.is_sorted() && brackets.len() == poly.degree() {
            return with_own_factors(poly, &brackets);
        }
        self.real_roots()
    }
}

fn rational_roots_by_formula(poly: &ZPoly) -> Option<Vec<RealRoot>> {
    let [c, b, a] = [0, 1, 2].map(|power| poly.coeff(power));
    let roots = match poly.degree() {
        0 => Vec::new(),
        1 => vec![ratio(-c, b.clone())],
        2 => {
            let root = exact_sqrt(&(b * b - a * c * 4))?;
            vec![ratio(-b - &root, a * 2), ratio(-b + root, a * 2)]
        }
        _ => return None,
    };
    Some(roots.into_iter().map(RealRoot::rational).collect())
}

/// Every root is below 2 to this power in absolute value (Fujiwara's bound).
fn root_bound_bits(poly: &ZPoly) -> u64 {
    let lower = poly.coeffs().iter().rev().zip(0u64..).skip(1);
    let sizes =
        lower.map(|(c, gap)| (c.bits() + 1).saturating_sub(poly.lead().bits()).div_ceil(gap));
    sizes.max().unwrap_or(0) + 1
}

/// Rising brackets for all real roots, or a root that a bisection point hit.
fn isolate(poly: &ZPoly) -> Result<Vec<Bracket>, Box<RealRoot>> {
    let degree = poly.degree();
    let substitute =
        |poly: &ZPoly, map: [i8; 4]| poly.compose_mobius(&map.map(BigInt::from), degree);
    let bound = BigInt::one() << root_bound_bits(poly);
    // Each bracket comes with the polynomial that has its roots on (0, 1).
    let whole = poly.compose_mobius(&[&bound * 2, -&bound, 0.into(), 1.into()], degree);
    let mut pending = vec![(whole, Bracket { low: -&bound, high: bound, bits: 0 })];
    let mut found = Vec::new();
    while let Some((local, bracket)) = pending.pop() {
        match sign_changes(substitute(&local, [0, 1, 1, 1]).coeffs().iter().map(BigInt::sign)) {
            0 => continue,
            1 => {
                found.push(bracket);
                continue;
            }
            _ => {}
        }
        let (middle, bits) = (&bracket.low + &bracket.high, bracket.bits + 1);
        let left = substitute(&local, [1, 0, 0, 2]);
        let right = substitute(&left, [1, 1, 0, 1]);
        if right.coeff(0).is_zero() {
            return Err(Box::new(RealRoot::rational(ratio(middle, BigInt::one() << bits))));
        }
        pending.push((right, Bracket { low: middle.clone(), high: bracket.high << 1, bits }));
        pending.push((left, Bracket { low: bracket.low << 1, high: middle, bits }));
    }
    Ok(found)
}

/// Splits off the factors of degree 1 and 2 that have real roots, and pairs each root with its own.
fn with_own_factors(poly: ZPoly, brackets: &[Bracket]) -> Vec<RealRoot> {
    // The leading coefficient times a root is an algebraic integer.
    let lead = poly.lead().clone();
    let bits = (2 * lead.bits() + root_bound_bits(&poly) + 2 * SLACK_BITS).max(FIRST_BITS);
    let mut tight = brackets.to_vec();
    tight.iter_mut().for_each(|bracket| bracket.refine(&poly, bits));
    let balls: Vec<_> = tight.iter().map(|bracket| bracket.ball(&poly, bits)).collect();

    let mut rest = poly.clone();
    let mut factors: Vec<Arc<ZPoly>> = Vec::new();
    for (_, factor) in closed_forms::propose(&balls, &lead) {
        if let Some(quotient) = rest.div_exact(&factor) {
            rest = quotient;
            factors.push(Arc::new(factor));
        }
    }
    let rest = Arc::new(rest);
    let root = |(bracket, tight): (&Bracket, Bracket)| {
        let sign = |factor: &ZPoly, end| dyadic_value(factor, end, bracket.bits).sign();
        let factor = factors.iter().find(|f| sign(f, &bracket.low) != sign(f, &bracket.high));
        match factor.unwrap_or(&rest) {
            linear if linear.degree() == 1 => {
                RealRoot::rational(ratio(-linear.coeff(0), linear.lead().clone()))
            }
            other => {
                RealRoot::irrational(Arc::clone(other), &simplest_bracket(bracket, &tight), tight)
            }
        }
    };
    brackets.iter().zip(tight).map(root).collect()
}

/// The widest interval between neighbouring multiples of 1, ½, ¼, … that isolates the root.
fn simplest_bracket(isolating: &Bracket, tight: &Bracket) -> Bracket {
    let coarse = |bits: u64| {
        let low: BigInt = &tight.low >> (tight.bits - bits);
        Bracket { high: &low + 1, low, bits }
    };
    let contains = |outer: &Bracket, inner: &Bracket| {
        &outer.low << inner.bits <= &inner.low << outer.bits
            && &inner.high << outer.bits <= &outer.high << inner.bits
    };
    let mut candidates = (0..tight.bits).map(coarse);
    candidates
        .find(|candidate| contains(isolating, candidate) && contains(candidate, tight))
        .unwrap_or_else(|| isolating.clone())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn product(factors: &[&[i64]]) -> ZPoly {
        factors.iter().fold(ZPoly::one(), |all, factor| &all * &ZPoly::from_small(factor))
    }

    #[test]
    fn roots_come_in_order_with_their_small_factors() {
        let factors: [&[i64]; 7] =
            [&[-2, 0, 1], &[0, 1], &[1, 3], &[-1, 2], &[1, 0, 1], &[-2, 0, 0, 1], &[-1, -1, 5]];
        let poly = product(&factors);
        let root21 = 21f64.sqrt();
        let expected = [
            (-2f64.sqrt(), 2),
            ((1.0 - root21) / 10.0, 2),
            (-1.0 / 3.0, 1),
            (0.0, 1),
            (0.5, 1),
            ((1.0 + root21) / 10.0, 2),
            (2f64.cbrt(), 5),
            (2f64.sqrt(), 2),
        ];
        let roots = poly.real_roots();
        assert_eq!(roots.len(), expected.len());
        for (root, (value, degree)) in roots.iter().zip(expected) {
            assert!((root.approx() - value).abs() < 1e-15);
            assert_eq!(root.polynomial().degree(), degree);
            assert!(root.is_root_of(&poly) && !root.is_root_of(&poly.derivative()));
        }
    }

    #[test]
    fn close_roots_are_told_apart() {
        // Mignotte's polynomial t⁹ − 2(10⁹·t − 1)² has two roots within 10⁻⁴⁹.
        let square = ZPoly::from_small(&[-1, 1_000_000_000]).pow(2).scale(&2.into());
        let poly = &ZPoly::monomial(1.into(), 9) - &square;
        let roots = poly.real_roots();
        assert_eq!(roots.len(), 3);
        assert_eq!(
            roots.iter().map(RealRoot::approx).collect::<Vec<_>>(),
            poly.approximate_real_roots()
        );
        assert!(roots.windows(2).all(|pair| pair[0].cmp_distinct(&pair[1]).is_lt()));
    }

    #[test]
    fn wrong_separators_only_cost_time() {
        let poly = product(&[&[1, -3, 0, 1], &[-7, 1]]);
        let expected: Vec<_> = poly.real_roots().iter().map(RealRoot::approx).collect();
        for separators in [[0, 1, 2], [-9, 8, 9], [2, 1, 0]] {
            let roots = poly.real_roots_between(&separators.map(BigInt::from), 0);
            assert_eq!(roots.iter().map(RealRoot::approx).collect::<Vec<_>>(), expected);
        }
    }
}
