//! The Möbius maps that the roots of a polynomial carry.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::mobius::{Mobius, determinant};
use super::{Jet, Phi};
use crate::algebra::{Combination, Number, RealRoot, ValueBasis, ZPoly, lcm, ratio};

/// One Möbius map for each root ξ of a polynomial, with entries that are polynomials in ξ.
#[derive(Debug)]
pub(super) struct MobiusFamily {
    /// The parameter that each map takes to its root.
    pub(super) t0: i64,
    pub(super) polynomial: ZPoly,
    pub(super) real_roots: Vec<RealRoot>,
    /// a, b, c and d. The last that is not 0 is a constant.
    pub(super) entries: Mobius<ZPoly>,
}

impl MobiusFamily {
    /// The osculating maps at the roots of `polynomial`, a primitive factor of g, with a family
    /// for each factor that its `real_roots` have found. It is `None` if a map is degenerate.
    pub(super) fn split(
        polynomial: &ZPoly,
        real_roots: &[RealRoot],
        jet: &Jet,
    ) -> Option<Vec<Self>> {
        let (mut factors, mut rest) = (Vec::new(), polynomial.clone());
        for factor in real_roots.iter().map(RealRoot::polynomial) {
            if !factors.contains(factor) {
                rest = rest.without(factor);
                factors.push(factor.clone());
            }
        }
        factors.push(rest);
        let entries = jet.mobius();
        let mut families = Vec::new();
        for factor in factors.iter().filter(|factor| factor.degree() > 0) {
            let entries = remainders(&entries, factor);
            let [.., c, d] = &entries;
            if factor.common_factor(&determinant(&entries)).is_some() {
                return None;
            }
            let without_d = factor.gcd(d);
            for (part, unit) in [(factor.without(&without_d), d), (without_d, c)] {
                if part.degree() > 0 {
                    let roots = real_roots.iter().filter(|root| {
                        root.polynomial() == factor && (part == *factor || root.is_root_of(&part))
                    });
                    let (real_roots, entries) =
                        (roots.cloned().collect(), normalise(&entries, unit, &part));
                    families.push(Self { t0: jet.t0, polynomial: part, real_roots, entries });
                }
            }
        }
        Some(families)
    }

    /// How many of the real maps reverse the direction of the parameter.
    pub(super) fn count_flips(&self) -> usize {
        let det = determinant(&self.entries).into();
        let is_flip = |root: &&RealRoot| Number::at_root(&det, root).sign() == Some(Sign::Minus);
        self.real_roots.iter().filter(is_flip).count()
    }

    /// The entries as integers, if the one root is rational.
    pub(super) fn as_integers(&self) -> Option<[BigInt; 4]> {
        (self.polynomial.degree() == 1).then(|| self.entries.each_ref().map(|e| e.coeff(0).clone()))
    }

    /// The entries times a factor that makes them linear in ξ, if there is one. There is for maps
    /// that share their two fixed points, as the many complex similarities of y = xⁿ do.
    pub(super) fn linear_entries(&self) -> Option<[ZPoly; 4]> {
        let reduce =
            |poly: &ZPoly| poly.pseudo_remainder(&self.polynomial, self.polynomial.degree());
        let entry = self.entries.iter().find(|entry| entry.degree() > 1)?;
        let top = |poly: &ZPoly| reduce(poly).coeff(entry.degree()).clone();
        let factor = ZPoly::new(vec![top(&entry.clone().shifted(1)), -top(entry)]).primitive();
        let entries = self.entries.each_ref().map(|entry| reduce(&(entry * &factor)));
        let is_linear = entries.iter().all(|entry| entry.degree() <= 1);
        (is_linear && self.polynomial.common_factor(&factor).is_none()).then(|| {
            let common = entries.iter().fold(BigInt::zero(), |all, entry| entry.content_with(&all));
            entries.map(|entry| entry.unscale(&common))
        })
    }

    /// The coordinates of `numerator/denominator` on the powers of ξ.
    pub(super) fn coordinates(&self, numerator: &ZPoly, denominator: &BigInt) -> Vec<BigRational> {
        let powers = 0..self.polynomial.degree();
        powers.map(|power| ratio(numerator.coeff(power).clone(), denominator.clone())).collect()
    }

    /// For each real root, the values of these `combinations` of its powers.
    pub(super) fn evaluate(&self, combinations: &[Combination]) -> Vec<Vec<Number>> {
        let basis = ValueBasis::powers(&self.polynomial);
        basis.evaluate(&self.real_roots, combinations, ValueBasis::write_power)
    }

    /// The map at each real root.
    pub(super) fn phis(&self) -> Vec<Phi> {
        let [.., c, d] = &self.entries;
        let unit = if d.is_zero() { c } else { d }.lead();
        let combinations = self.entries.each_ref().map(|entry| Combination {
            radicand: BigRational::one(),
            coordinates: self.coordinates(entry, unit),
        });
        let phi = |(xi, entries): (&RealRoot, Vec<Number>)| {
            Phi::new(self.t0, xi.clone(), entries.try_into().expect("four entries were asked for"))
        };
        self.real_roots.iter().zip(self.evaluate(&combinations)).map(phi).collect()
    }
}

/// The remainders of the `entries` by a `modulus`, up to one common factor.
pub(super) fn remainders<const COUNT: usize>(
    entries: &[ZPoly; COUNT],
    modulus: &ZPoly,
) -> [ZPoly; COUNT] {
    let degree = entries.iter().map(ZPoly::degree).fold(0, usize::max);
    entries.each_ref().map(|entry| entry.pseudo_remainder(modulus, degree))
}

/// Integer multiples of the entries divided by `unit`, modulo `polynomial`.
fn normalise(entries: &[ZPoly; 4], unit: &ZPoly, polynomial: &ZPoly) -> [ZPoly; 4] {
    if entries.iter().all(|entry| entry.degree() == 0) {
        let common =
            entries.iter().fold(unit.lead().clone(), |all, entry| entry.content_with(&all));
        return entries.clone().map(|entry| entry.unscale(&common));
    }
    let quotients = entries.each_ref().map(|entry| entry.divide_modulo(unit, polynomial));
    let common = quotients.iter().fold(BigInt::one(), |all, (_, below)| lcm(&all, below));
    quotients.map(|(above, below)| above.scale(&(&common / below)))
}
