//! Lüroth's theorem, made effective: one generator h for the field of several rational functions.
//!
//! The s at which all the functions take the value that they have at t₀ are the roots of
//! P(s) − h(t₀)·Q(s), where h = P/Q. That fibre is a gcd in one variable, and two of them give h.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::lift::{Image, Rationals, lift};
use super::modular::{ModPoly, PrimeField, Primes};
use super::{Fraction, RatFun, ZPoly, common_denominator, ratio};

/// A rational function up to a Möbius map of its values, that is, the field that it generates.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Pencil {
    /// Primitive, with the numerator of higher degree and 0 at the denominator's leading power.
    function: RatFun,
}

impl Pencil {
    pub(crate) fn identity() -> Self {
        Self { function: ZPoly::variable_power(1).into() }
    }

    /// The pencil of `first/second`, if the two have no common root and are not proportional.
    pub(crate) fn spanned_by(first: &ZPoly, second: &ZPoly) -> Option<Self> {
        let are_coprime = first.common_factor(second).is_none();
        (are_coprime && first.degree().max(second.degree()) > 0)
            .then(|| Self::of_coprime(first, second))
    }

    /// The pencil of a function that is not constant.
    pub(crate) fn of(function: &RatFun) -> Self {
        Self::of_coprime(function.num(), function.den())
    }

    fn of_coprime(first: &ZPoly, second: &ZPoly) -> Self {
        let cancel = |keep: &ZPoly, with: &ZPoly| {
            let factor = ratio(keep.coeff(with.degree()).clone(), with.lead().clone());
            (&keep.scale(factor.denom()) - &with.scale(factor.numer())).primitive()
        };
        let (high, low) =
            if first.degree() >= second.degree() { (first, second) } else { (second, first) };
        let den = cancel(low, high);
        Self { function: RatFun::from_coprime(cancel(high, &den), den) }
    }

    pub(crate) fn function(&self) -> &RatFun {
        &self.function
    }

    pub(crate) fn degree(&self) -> usize {
        self.function.degree()
    }

    /// The r with `function = r∘h`, if there is one. This is the exact check of a proposed h.
    pub(crate) fn decompose(&self, function: &RatFun) -> Option<RatFun> {
        if !function.degree().is_multiple_of(self.degree()) {
            return None;
        }
        let mut powers = vec![ZPoly::one()];
        for exponent in 0..function.degree() / self.degree() {
            powers.push(&powers[exponent] * self.function.num());
        }
        let mut digits = self.digits(function.num(), &powers)?;
        digits.extend(self.digits(function.den(), &powers)?);
        let (mut num, _) = common_denominator(&digits);
        let den = num.split_off(powers.len());
        Some(RatFun::from_coprime(ZPoly::new(num), ZPoly::new(den)))
    }

    /// The aᵢ with `poly = Σ aᵢ·Pⁱ·Qᵉ⁻ⁱ`, given the powers of P up to the e-th.
    fn digits(&self, poly: &ZPoly, powers: &[ZPoly]) -> Option<Vec<BigRational>> {
        let (mut rest, mut scale, mut digits) = (poly.clone(), BigInt::one(), Vec::new());
        for power in powers.iter().rev() {
            let digit = ratio(rest.coeff(power.degree()).clone(), power.lead().clone());
            scale *= digit.denom();
            let lower = &rest.scale(digit.denom()) - &power.scale(digit.numer());
            rest = lower.div_exact(self.function.den())?;
            digits.push(ratio(digit.numer().clone(), scale.clone()));
        }
        digits.reverse();
        rest.is_zero().then_some(digits)
    }
}

/// The images of some rational functions modulo p.
#[derive(Clone, Debug)]
pub(crate) struct Images {
    pub(crate) functions: Vec<Fraction<ModPoly>>,
    /// The first function's degree over Z, as it was written there, or a bound on it.
    pub(crate) first_degree: usize,
}

impl Images {
    /// A multiple of the image of the true fibre: the s at which these functions take the values
    /// that those of `source` have at `point`. The search stops at the degree `enough`.
    ///
    /// It is `None` where the first function's fibre loses degree, since then the true one may.
    /// Otherwise its degree bounds the true degree from above, whatever the prime and the point.
    pub(crate) fn fibre(&self, source: &Self, point: i64, enough: usize) -> Option<ModPoly> {
        let mut fibres = self.functions.iter().zip(&source.functions).map(|(target, source)| {
            let point = target.num.field().small(point);
            &target.num.scale(source.den.eval(point)) - &target.den.scale(source.num.eval(point))
        });
        let mut common =
            fibres.next().filter(|f| !f.is_zero() && f.degree() == self.first_degree)?;
        while common.degree() > enough
            && let Some(next) = fibres.next()
        {
            common = common.gcd(&next);
        }
        Some(common)
    }
}

/// Proposes the fibres over Z at the `points`, until `accept` takes them.
///
/// `fibres` gives their images, or `None` for an unlucky prime or point, which ends the attempt.
pub(crate) fn lift_fibres<T, const COUNT: usize>(
    primes: &mut Primes,
    mut fibres: impl FnMut(PrimeField) -> Option<[ModPoly; COUNT]>,
    mut accept: impl FnMut([ZPoly; COUNT]) -> Option<T>,
) -> Option<T> {
    let image = |field| {
        let alike = |all: &[ModPoly; COUNT]| all.iter().all(|f| f.degree() == all[0].degree());
        let Some(all) = fibres(field).filter(alike) else { return Image::GiveUp };
        Image::Residues(all.iter().flat_map(|fibre| fibre.monic().coeffs().to_vec()).collect())
    };
    lift(primes, image, |found: &Rationals| {
        let mut parts = found.numerators.chunks(found.numerators.len() / COUNT);
        let all =
            [(); COUNT].map(|()| ZPoly::new(parts.next().unwrap_or_default().to_vec()).primitive());
        if all.iter().any(|fibre| fibre.lead().is_zero()) { None } else { accept(all) }
    })
}

/// The points of one attempt. They avoid the small integers that formulas like to single out,
/// and no two attempts have the same sum, difference or quotient of points.
pub(crate) fn sample_points(attempt: i64) -> [i64; 3] {
    [5 + 2 * attempt, 8 + 5 * attempt + attempt * attempt, -7 - 3 * attempt]
}

/// Rational functions of which the first is not constant.
pub(crate) trait Functions {
    fn modulo(&self, field: PrimeField) -> Images;
    /// The functions over Z. This is called only when bounds alone do not settle the matter.
    fn exact(&self) -> Vec<RatFun>;
}

impl Functions for [RatFun; 3] {
    fn modulo(&self, field: PrimeField) -> Images {
        let mut varying: Vec<_> = self.iter().filter(|function| function.degree() > 0).collect();
        varying.sort_by_key(|function| function.degree());
        let functions = varying.iter().map(|function| function.modulo(field)).collect();
        Images { functions, first_degree: varying[0].degree() }
    }

    fn exact(&self) -> Vec<RatFun> {
        self.to_vec()
    }
}

/// The generator of the field of the `functions`, which are known to be functions of `known`.
pub(crate) fn generator(functions: &dyn Functions, known: &Pencil) -> Pencil {
    let (mut primes, mut exact) = (Primes::default(), None);
    for attempt in 0.. {
        let [first, second, _] = sample_points(attempt);
        let images = functions.modulo(primes.clone().next_field());
        if images
            .fibre(&images, first, known.degree())
            .is_some_and(|f| f.degree() == known.degree())
        {
            return known.clone();
        }
        let fibres = |field| {
            let images = functions.modulo(field);
            Some([images.fibre(&images, first, 0)?, images.fibre(&images, second, 0)?])
        };
        // The degree of a fibre is an upper bound, and the check makes it a lower one.
        let accept = |[first, second]: [ZPoly; 2]| {
            let pencil = Pencil::spanned_by(&first, &second)?;
            let exact = exact.get_or_insert_with(|| functions.exact());
            exact.iter().all(|function| pencil.decompose(function).is_some()).then_some(pencil)
        };
        if let Some(pencil) = lift_fibres(&mut primes, fibres, accept) {
            return pencil;
        }
    }
    unreachable!("only finitely many primes and points are unlucky")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::Random;

    #[test]
    fn a_planted_inner_function_is_found() {
        let mut random = Random::new(12);
        for (degree, bits) in [(1, 5), (2, 5), (3, 90), (6, 20)] {
            let mut draw = |d| RatFun::new(random.polynomial(d, bits), random.polynomial(d, bits));
            let inner = draw(degree);
            let functions = [2, 2, 4].map(|outer| draw(outer).compose(&inner));
            let pencil = generator(&functions, &Pencil::identity());
            assert_eq!(pencil, Pencil::of(&inner));
            let outer = pencil.decompose(&functions[2]).expect("a function of the generator");
            assert_eq!(outer.compose(pencil.function()), functions[2]);
        }
    }

    #[test]
    fn a_node_at_the_sample_point_is_no_second_tracing() {
        let roots = [sample_points(0)[0], sample_points(0)[1], sample_points(1)[0], 0];
        let node = roots.iter().fold(ZPoly::one(), |all, r| &all * &ZPoly::from_small(&[-r, 1]));
        let functions = [0, 1, 2].map(|power| RatFun::from(node.clone().shifted(power)));
        assert_eq!(generator(&functions, &Pencil::identity()), Pencil::identity());
    }
}
