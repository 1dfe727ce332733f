//! A curve over one denominator, and the flat that it spans.

use std::array::from_fn;

use num_bigint::BigInt;
use num_traits::Zero;

use crate::algebra::linear::{Vector, cross, dot};
use crate::algebra::modular::{ModPoly, PrimeField};
use crate::algebra::{Polynomial, RatFun, ZPoly, checkpoint};

/// A curve as x = X/W, where X and W are binary forms of one degree with no common root.
#[derive(Clone, Debug)]
pub(crate) struct Homogeneous<P> {
    pub(crate) numerators: Vector<P>,
    pub(crate) denominator: P,
    /// The degree of the forms, which is that of the algebraic curve if x is proper.
    pub(crate) degree: usize,
}

/// Directions that span the curve's affine hull: none for a point, up to three.
#[derive(Clone, Debug)]
pub(crate) struct AffineHull {
    /// A power of t whose coefficient in W is not 0.
    pub(crate) origin: usize,
    /// The powers of t that the directions belong to.
    pub(crate) powers: Vec<usize>,
    pub(crate) directions: Vec<Vector<BigInt>>,
}

impl<P> Homogeneous<P> {
    /// The three forms of X, and W.
    pub(crate) fn all(&self) -> [&P; 4] {
        let [x, y, z] = &self.numerators;
        [x, y, z, &self.denominator]
    }
}

impl<P: Polynomial> Homogeneous<P> {
    /// N = X′W − XW′, so that x′ = N/W².
    pub(crate) fn velocity(&self) -> Vector<P> {
        from_fn(|axis| self.numerators[axis].wronskian(&self.denominator))
    }
}

impl Homogeneous<ZPoly> {
    /// The coefficient of `t^power` in `X·W[origin] − X[origin]·W`: a direction within the hull.
    pub(crate) fn direction(&self, origin: usize, power: usize) -> Vector<BigInt> {
        let w = &self.denominator;
        self.numerators
            .each_ref()
            .map(|x| x.coeff(power) * w.coeff(origin) - x.coeff(origin) * w.coeff(power))
    }

    pub(crate) fn span(&self) -> AffineHull {
        let origin = self.denominator.degree();
        let mut span = AffineHull { origin, powers: Vec::new(), directions: Vec::new() };
        let is_zero = |vector: &Vector<BigInt>| vector.iter().all(Zero::is_zero);
        // Coordinates that vanish bound the dimension, which spares a plane curve the full search.
        let most = self.numerators.iter().filter(|x| !x.is_zero()).count();
        for power in 0..=self.degree {
            if span.directions.len() == most {
                break;
            }
            checkpoint();
            let next = self.direction(origin, power);
            let is_new = match &span.directions[..] {
                [] => !is_zero(&next),
                [first] => !is_zero(&cross(first, &next)),
                [first, second, ..] => !dot(&cross(first, second), &next).is_zero(),
            };
            if is_new {
                span.powers.push(power);
                span.directions.push(next);
            }
        }
        span
    }
    /// The coordinates over their least common denominator.
    pub(super) fn of([first, second, third]: &[RatFun; 3]) -> Self {
        let (mut numerators, mut denominator) = (vec![first.num().clone()], first.den().clone());
        for next in [second, third] {
            let (cofactor, missing) = match denominator.common_factor(next.den()) {
                Some([_, cofactor, missing]) => (cofactor, missing),
                None => (denominator.clone(), next.den().clone()),
            };
            if !missing.is_one() {
                numerators.iter_mut().for_each(|numerator| *numerator = &*numerator * &missing);
                denominator = &denominator * &missing;
            }
            numerators.push(next.num() * &cofactor);
        }
        let degree = numerators.iter().map(ZPoly::degree).fold(denominator.degree(), usize::max);
        let numerators = numerators.try_into().expect("one numerator a coordinate");
        Self { numerators, denominator, degree }
    }

    pub(super) fn modulo(&self, field: PrimeField) -> Homogeneous<ModPoly> {
        let numerators = self.numerators.each_ref().map(|x| x.modulo(field));
        Homogeneous { numerators, denominator: self.denominator.modulo(field), degree: self.degree }
    }
}

impl Homogeneous<ModPoly> {
    /// The image of the `exact` coordinates over their least common denominator, if the
    /// denominators are coprime modulo p. It needs no product over Z.
    pub(super) fn of_coprime(exact: &[RatFun; 3], field: PrimeField) -> Option<Self> {
        let [a, b, c] = exact.each_ref().map(|x| x.den().modulo(field));
        let keeps_degrees =
            [&a, &b, &c].iter().zip(exact).all(|(d, x)| d.degree() == x.den().degree());
        if !keeps_degrees
            || [(&a, &b), (&a, &c), (&b, &c)].iter().any(|(p, q)| p.gcd(q).degree() > 0)
        {
            return None;
        }
        let others = [&b * &c, &a * &c, &a * &b];
        let at_infinity = exact.iter().map(|x| x.degree() - x.den().degree()).max()?;
        Some(Self {
            numerators: from_fn(|axis| &exact[axis].num().modulo(field) * &others[axis]),
            denominator: &others[0] * &a,
            degree: exact.iter().map(|x| x.den().degree()).sum::<usize>() + at_infinity,
        })
    }
}
