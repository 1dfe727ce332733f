//! Evaluating one formula at all real roots of a polynomial, in closed form wherever there is one.

use std::iter::successors;
use std::sync::Arc;

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::ball::{Ball, with_enough_bits};
use super::enclosure::Enclosure;
use super::{Multiple, Number, RealRoot, Surd, closed_forms};
use crate::algebra::{Expr, Polynomial, Symbol, ZPoly, checkpoint, common_denominator, lcm, ratio};

/// A few rational functions of ξ, the first of them 1, from which other values are combined.
pub(crate) struct ValueBasis {
    pub(crate) numerators: Vec<ZPoly>,
    pub(crate) denominator: ZPoly,
    /// An integer that makes every element, at every root, an algebraic integer.
    pub(crate) multiplier: BigInt,
    /// The polynomial of ξ if the elements are its powers, in which case it may have complex roots.
    /// Other elements are evaluated at all the roots of theirs.
    pub(crate) powers_modulo: Option<ZPoly>,
}

/// Gives the formula of an element, from the index of the root and that of the element.
type WriteElement<'a> = dyn Fn(usize, usize) -> Multiple + 'a;

/// The value `√radicand · Σ coordinates[k]·element[k]`.
pub(crate) struct Combination {
    pub(crate) radicand: BigRational,
    pub(crate) coordinates: Vec<BigRational>,
}

impl ValueBasis {
    /// The powers of ξ below the degree of its polynomial.
    pub(crate) fn powers(polynomial: &ZPoly) -> Self {
        let count = polynomial.degree();
        Self {
            numerators: (0..count).map(ZPoly::variable_power).collect(),
            denominator: ZPoly::one(),
            multiplier: num_traits::pow(polynomial.lead().clone(), count - 1),
            powers_modulo: Some(polynomial.clone()),
        }
    }

    /// How [`powers`](Self::powers) are written.
    pub(crate) fn write_power(_root: usize, power: usize) -> Multiple {
        (Surd::integer(1), Expr::product(Expr::power(Symbol::Xi, power)))
    }

    /// For each root, the values of the `combinations`. `write(root, k)` spells element `k`.
    pub(crate) fn evaluate(
        self,
        roots: &[RealRoot],
        combinations: &[Combination],
        write: impl Fn(usize, usize) -> Multiple,
    ) -> Vec<Vec<Number>> {
        let closed = roots.iter().map(|root| self.closed_values(root)).collect();
        let mut table = Table { basis: Arc::new(self), roots, closed, balls: Vec::new() };
        let mut numbers = vec![Vec::new(); roots.len()];
        for combination in combinations {
            let column = table.column(combination, &write);
            numbers.iter_mut().zip(column).for_each(|(row, number)| row.push(number));
        }
        numbers
    }

    fn closed_values(&self, root: &RealRoot) -> Option<Vec<Surd>> {
        let xi = root.as_surd()?;
        let inverse = xi.image(&self.denominator).recip()?;
        Some(self.numerators.iter().map(|numerator| &xi.image(numerator) * &inverse).collect())
    }

    fn balls(&self, root: &RealRoot, bits: u64) -> Option<Vec<Ball>> {
        let xi = root.ball(bits);
        if self.powers_modulo.is_some() {
            let one = Ball::integer(&BigInt::one(), xi.bits);
            let powers = successors(Some(one), |power| Some(power.times(&xi)));
            return Some(powers.take(self.numerators.len()).inspect(|_| checkpoint()).collect());
        }
        let denominator = xi.image(&self.denominator);
        self.numerators.iter().map(|numerator| xi.image(numerator).over(&denominator)).collect()
    }
}

/// The elements at every root.
struct Table<'a> {
    basis: Arc<ValueBasis>,
    roots: &'a [RealRoot],
    /// The exact elements, at those roots that are rational or quadratic.
    closed: Vec<Option<Vec<Surd>>>,
    /// At the highest precision asked for so far.
    balls: Vec<Vec<Ball>>,
}

impl Table<'_> {
    /// The value of one combination at every root.
    fn column(&mut self, value: &Combination, write: &WriteElement) -> Vec<Number> {
        let (factor, coordinates) = (Surd::sqrt(&value.radicand), &value.coordinates);
        let constant = factor.scale(&coordinates[0]);
        if coordinates[1..].iter().all(Zero::is_zero) {
            return vec![constant.into(); self.roots.len()];
        }
        let combine = |elements: &Vec<Surd>| {
            let terms = elements.iter().zip(coordinates).map(|(element, c)| element.scale(c));
            &terms.fold(Surd::default(), |sum, term| &sum + &term) * &factor
        };
        let mut known: Vec<_> =
            self.closed.iter().map(|elements| elements.as_ref().map(combine)).collect();
        for (index, surd) in self.recognise(coordinates, &BigInt::one(), &known) {
            known[index] = Some(&surd * &factor);
        }
        // A value of degree 4 may turn quadratic under the square root.
        if let [(radicand, coefficient)] = factor.terms()
            && !radicand.is_one()
        {
            for (index, surd) in self.recognise(coordinates, radicand, &known) {
                known[index] = Some(surd.scale(coefficient));
            }
        }
        if known.iter().all(Option::is_some) {
            return known.into_iter().flatten().map(Number::from).collect();
        }
        let balls = with_enough_bits(|bits| {
            let balls = self.values(coordinates, &factor, bits)?;
            let are_good =
                balls.iter().zip(&known).all(|(b, known)| known.is_some() || b.is_good());
            are_good.then_some(balls)
        });
        let shared = Arc::new((coordinates.clone(), factor.clone()));
        let with_formula = |index: usize| {
            let used = coordinates.iter().enumerate().skip(1).filter(|(_, c)| !c.is_zero());
            let terms = used.map(|(element, c)| {
                let (multiple, formula) = write(index, element);
                ((&multiple * &factor).scale(c), formula)
            });
            let (basis, root, shared) =
                (self.basis.clone(), self.roots[index].clone(), shared.clone());
            let enclose = move |bits| {
                let (coordinates, factor) = &*shared;
                combine_balls(&basis.balls(&root, bits)?, coordinates, &factor.ball(bits))
            };
            let value = Enclosure::new(Some(balls[index].clone()), false, Box::new(enclose));
            Number::with_terms(constant.clone(), terms.collect(), value)
        };
        let numbers = known.into_iter().enumerate();
        numbers
            .map(|(index, known)| known.map_or_else(|| with_formula(index), Number::from))
            .collect()
    }

    /// `factor` times the combination at every root, to at least `bits` of working precision.
    fn values(
        &mut self,
        coordinates: &[BigRational],
        factor: &Surd,
        bits: u64,
    ) -> Option<Vec<Ball>> {
        if self.balls.first().is_none_or(|elements| elements[0].bits < bits) {
            let balls = self.roots.iter().map(|root| self.basis.balls(root, bits));
            self.balls = balls.collect::<Option<_>>()?;
        }
        let factor = factor.ball(self.balls[0][0].bits);
        self.balls.iter().map(|elements| combine_balls(elements, coordinates, &factor)).collect()
    }

    /// The roots, not yet `known`, at which `√radicand` times the combination has degree 1 or 2.
    fn recognise(
        &mut self,
        coordinates: &[BigRational],
        radicand: &BigInt,
        known: &[Option<Surd>],
    ) -> Vec<(usize, Surd)> {
        if known.iter().all(Option::is_some) {
            return Vec::new();
        }
        // Complex conjugates have no balls, so their polynomial must show the closed forms.
        let modulus = self.basis.powers_modulo.as_ref().filter(|m| m.degree() > self.roots.len());
        let factors = modulus.map(|modulus| {
            closed_forms::small_factors(&self.conjugates(coordinates, radicand, modulus))
        });
        let multiplier = match &factors {
            Some(factors) => factors.iter().fold(BigInt::one(), |all, f| lcm(&all, f.lead())),
            None => common_denominator(coordinates).1 * &self.basis.multiplier,
        };
        let root = Surd::sqrt(&radicand.clone().into());
        let mut balls = with_enough_bits(|bits| {
            self.values(coordinates, &root, bits)
                .filter(|v| closed_forms::are_precise(v, &multiplier))
        });
        if !radicand.is_one() {
            let negated: Vec<_> = balls.iter().map(|b| b.scale(&-BigRational::one())).collect();
            balls.extend(negated);
        }
        let mut found: Vec<(usize, Surd)> = Vec::new();
        let proposals = match &factors {
            Some(factors) => closed_forms::propose_among(&balls, factors),
            None => closed_forms::propose(&balls, &multiplier),
        };
        for (index, poly) in proposals {
            let is_new = known.get(index).is_some_and(Option::is_none)
                && found.iter().all(|(done, _)| *done != index);
            if is_new && self.roots[index].is_root_of(&self.equation(coordinates, radicand, &poly))
            {
                found.push((index, nearest_root(&poly, &balls[index])));
            }
        }
        found
    }

    /// A squarefree polynomial with `√radicand` times the combination of powers among its roots.
    fn conjugates(&self, coordinates: &[BigRational], radicand: &BigInt, modulus: &ZPoly) -> ZPoly {
        let (integers, common) = common_denominator(coordinates);
        let value = ZPoly::new(integers);
        if radicand.is_one() {
            return value.conjugates(&common, modulus);
        }
        let of_squares = value.squared().scale(radicand).conjugates(&(&common * &common), modulus);
        let square = ZPoly::variable_power(2);
        of_squares.compose_form(&square, &ZPoly::one(), of_squares.degree()).squarefree_part()
    }

    /// A polynomial in ξ that vanishes where `poly` does at `±√radicand` times the combination.
    fn equation(&self, coordinates: &[BigRational], radicand: &BigInt, poly: &ZPoly) -> ZPoly {
        let (integers, common) = common_denominator(coordinates);
        let terms =
            self.basis.numerators.iter().zip(&integers).map(|(element, c)| element.scale(c));
        let num = terms.fold(ZPoly::zero(), |sum, term| &sum + &term);
        let den = self.basis.denominator.scale(&common);
        if radicand.is_one() {
            return poly.compose_form(&num, &den, poly.degree());
        }
        let even =
            ZPoly::new(vec![poly.coeff(0).clone(), BigInt::zero(), poly.coeff(2) * radicand]);
        let odd = (&num * &den).scale(poly.coeff(1));
        &even.compose_form(&num, &den, 2).squared() - &odd.squared().scale(radicand)
    }
}

fn combine_balls(elements: &[Ball], coordinates: &[BigRational], factor: &Ball) -> Option<Ball> {
    let terms = elements.iter().zip(coordinates).map(|(element, c)| element.scale(c));
    terms.reduce(|sum, term| sum.plus(&term)).map(|sum| sum.times(factor))
}

fn nearest_root(poly: &ZPoly, value: &Ball) -> Surd {
    if poly.degree() == 1 {
        return ratio(-poly.coeff(0), poly.lead().clone()).into();
    }
    Surd::quadratic_root(poly, poly.derivative().sign_at(&value.midpoint()) == Sign::Plus)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The values of combinations of the powers of each root, with their coordinates over `below`.
    fn evaluate(polynomial: &[i64], wanted: &[(i64, [i64; 4])], below: i64) -> Vec<Vec<Number>> {
        let polynomial = ZPoly::from_small(polynomial);
        let combination = |&(radicand, coordinates): &(i64, [i64; 4])| Combination {
            radicand: BigInt::from(radicand).into(),
            coordinates: coordinates.map(|c| ratio(c.into(), below.into())).into(),
        };
        let (roots, wanted) =
            (polynomial.real_roots(), Vec::from_iter(wanted.iter().map(combination)));
        ValueBasis::powers(&polynomial).evaluate(&roots, &wanted, ValueBasis::write_power)
    }

    #[test]
    fn values_in_quadratic_subfields_get_closed_forms() {
        // The roots are ±√2 ± √3.
        let wanted = [(1, [0, -9, 0, 1]), (1, [0, 0, 2, 0]), (2, [0, 2, 0, 0]), (1, [1, 2, 0, 0])];
        let values = evaluate(&[1, 0, -10, 0, 1], &wanted, 2);
        let texts: Vec<_> = values[3].iter().map(Number::to_string).collect();
        assert_eq!(texts, ["sqrt(2)", "5 + 2*sqrt(6)", "2 + sqrt(6)", "(1 + 2*xi)/2"]);
        assert!((values[3][3].approx() - (0.5 + 2f64.sqrt() + 3f64.sqrt())).abs() < 1e-15);
    }

    #[test]
    fn closed_forms_are_found_where_conjugates_are_complex() {
        // The real roots are ±(2/9)^(1/4), and their square is √2/3.
        let wanted = [(1, [1, 0, -3, 0]), (2, [0, 0, -1, 0]), (1, [0, 0, 0, 1])];
        let values = evaluate(&[-2, 0, 0, 0, 9], &wanted, 1);
        let texts: Vec<_> = values[0].iter().map(Number::to_string).collect();
        assert_eq!(texts, ["1 - sqrt(2)", "-2/3", "xi^3"]);
        assert!((values[0][2].approx() + (2f64 / 9.0).powf(0.75)).abs() < 1e-15);
    }
}
