//! Common factors of sums, as polynomials in their transcendental generators.
//!
//! Cancelling keeps formulas short, and no verdict depends on it. So a factor that would be costly
//! to find is left in.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

use super::monomial::{Generator, Monomial};
use super::multivariate::Multivariate;
use super::sum::Sum;
use crate::algebra::sorted::distinct;
use crate::algebra::{gcd, lcm};

/// The least power of each transcendental generator among all terms.
pub(super) fn common_monomial(sums: &[&Sum]) -> Monomial {
    let monomials: Vec<_> = sums.iter().copied().flat_map(Sum::terms).map(|term| &term.0).collect();
    let generators = distinct(monomials.iter().flat_map(|m| m.generators()));
    let least = |generator: &Generator| {
        let exponents = distinct(monomials.iter().map(|m| m.exponent(generator)));
        let least = exponents.iter().map(|exponent| exponent.value()).min()?;
        (!least.is_zero()).then(|| (generator.clone(), least.into()))
    };
    Monomial(generators.into_iter().filter(|g| !g.is_algebraic()).filter_map(least).collect())
}

/// A common factor of several terms, and the quotients by it, if one is found.
pub(super) fn cancel_common_factor(sums: &[&Sum]) -> Option<(Sum, Vec<Sum>)> {
    let shortest = sums.iter().filter(|sum| !sum.is_empty()).min_by_key(|sum| sum.terms().len())?;
    let variables: Vec<_> =
        shortest.generators().into_iter().filter(|g| !g.is_algebraic()).collect();
    if variables.is_empty() || shortest.terms().len() == 1 {
        return None;
    }
    // Each part is a monomial times a polynomial in the variables.
    let mut parts = Vec::new();
    for (index, sum) in sums.iter().enumerate() {
        for (outer, inner) in sum.components(&|generator| variables.contains(&generator)) {
            if inner.terms().len() == 1 {
                return None;
            }
            let least = common_monomial(&[&inner]);
            let polynomial = inner.times(&least.recip().into());
            parts.push((index, outer.times(&least, &mut BigInt::one()), polynomial));
        }
    }
    parts.sort_by_key(|part| part.2.terms().len());
    let variables = Variables::of(variables, parts.iter().map(|part| &part.2));
    let polynomials: Vec<_> =
        parts.iter().map(|part| variables.polynomial_of(&part.2)).collect::<Option<_>>()?;
    let common =
        polynomials[1..].iter().try_fold(polynomials[0].primitive(), |all, next| all.gcd(next))?;
    let mut quotients = vec![Sum::default(); sums.len()];
    for ((index, monomial, _), polynomial) in parts.into_iter().zip(&polynomials) {
        let quotient = variables.sum_of(&polynomial.div_exact(&common)?).times(&monomial.into());
        quotients[index] = quotients[index].plus(&quotient);
    }
    Some((variables.sum_of(&common), quotients))
}

/// The r and s with `sum = r²·s`, for as large a polynomial r as is found.
pub(super) fn split_square(mut sum: Sum) -> (Sum, Sum) {
    let mut root = Sum::from(BigInt::one());
    loop {
        let variables = sum.generators().into_iter().filter(|generator| !generator.is_algebraic());
        let derivatives: Vec<_> = variables.map(|variable| derivative(&sum, variable)).collect();
        let repeated =
            cancel_common_factor(&Vec::from_iter([&sum].into_iter().chain(&derivatives)));
        let twice = repeated.and_then(|(factor, rest)| cancel_common_factor(&[&factor, &rest[0]]));
        let Some((factor, quotients)) = twice else { return (root, sum) };
        (root, sum) = (root.times(&factor), quotients[0].times(&quotients[1]));
    }
}

/// A multiple of x·∂/∂x for the generator x.
fn derivative(sum: &Sum, variable: &Generator) -> Sum {
    let index = sum.index_of(variable);
    let weight = |monomial: &Monomial| (monomial.exponent(variable).value() * &index).to_integer();
    sum.terms().iter().map(|(monomial, c)| (monomial.clone(), c * weight(monomial))).collect()
}

/// Generators, each with the step of which its exponents are multiples. That power is a variable.
struct Variables<'a>(Vec<(&'a Generator, BigRational)>);

impl<'a> Variables<'a> {
    fn of<'b>(variables: Vec<&'a Generator>, sums: impl Iterator<Item = &'b Sum> + Clone) -> Self {
        let step = |variable: &'a Generator| {
            let terms = sums.clone().flat_map(Sum::terms);
            let exponents = distinct(terms.map(|term| term.0.exponent(variable)));
            let (above, below) =
                exponents.iter().fold((BigInt::zero(), BigInt::one()), |(above, below), next| {
                    (gcd(&above, next.value().numer()), lcm(&below, next.value().denom()))
                });
            (!above.is_zero()).then(|| (variable, BigRational::new_raw(above, below)))
        };
        Self(variables.into_iter().filter_map(step).collect())
    }

    fn polynomial_of(&self, sum: &Sum) -> Option<Multivariate> {
        let term = |(monomial, coefficient): &(Monomial, BigInt)| {
            let powers = self.0.iter().map(|(variable, step)| {
                let power = monomial.exponent(variable).value();
                (power.numer() * step.denom() / (power.denom() * step.numer())).to_u32()
            });
            Some((powers.collect::<Option<_>>()?, coefficient.clone()))
        };
        sum.terms().iter().map(term).collect()
    }

    fn sum_of(&self, polynomial: &Multivariate) -> Sum {
        let term = |(powers, coefficient): (&Vec<u32>, &BigInt)| {
            let used = self.0.iter().zip(powers).filter(|(_, power)| **power > 0);
            let powers = used.map(|((variable, step), &power)| {
                ((*variable).clone(), (step * BigInt::from(power)).into())
            });
            (Monomial(powers.collect()), coefficient.clone())
        };
        polynomial.0.iter().map(term).collect()
    }
}
