//! Complex intervals, their elementary functions, and what they prove about common roots.

use std::ops::{Add, Mul, Sub};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{FromPrimitive, One, Signed, Zero};

use super::dense::{Dense, Scalar};
use crate::algebra::{Ball, Polynomial, checkpoint, ratio};

/// Bits by which the series of the exponential is made to converge faster.
const HALVINGS: u64 = 12;

/// The complex numbers whose parts lie in two intervals of one precision.
#[derive(Clone, Debug)]
pub(crate) struct Disc {
    pub(crate) real: Ball,
    pub(crate) imaginary: Ball,
}

impl Disc {
    pub(crate) fn on_real_axis(real: Ball) -> Self {
        Self { imaginary: Ball::integer(&BigInt::ZERO, real.bits), real }
    }

    pub(crate) fn integer(value: impl Into<BigInt>, bits: u64) -> Self {
        Self::on_real_axis(Ball::integer(&value.into(), bits))
    }

    pub(super) fn i(bits: u64) -> Self {
        let Self { real, imaginary } = Self::integer(1, bits);
        Self { real: imaginary, imaginary: real }
    }

    fn bits(&self) -> u64 {
        self.real.bits
    }

    fn map(&self, change: impl Fn(&Ball) -> Ball) -> Self {
        Self { real: change(&self.real), imaginary: change(&self.imaginary) }
    }

    pub(super) fn scale(&self, factor: &BigRational) -> Self {
        self.map(|part| if is_exact_zero(part) { part.clone() } else { part.scale(factor) })
    }

    pub(crate) fn excludes_zero(&self) -> bool {
        self.real.sign().is_some() || self.imaginary.sign().is_some()
    }

    /// The reciprocal, unless the number might be 0.
    pub(crate) fn recip(&self) -> Option<Self> {
        if is_exact_zero(&self.imaginary) {
            return Ball::integer(&BigInt::one(), self.bits())
                .over(&self.real)
                .map(Self::on_real_axis);
        }
        let norm = product(&self.real, &self.real).plus(&product(&self.imaginary, &self.imaginary));
        Some(Self {
            real: self.real.over(&norm)?,
            imaginary: negated(&self.imaginary).over(&norm)?,
        })
    }

    pub(crate) fn pow(&self, exponent: u32) -> Self {
        match exponent {
            0 => Self::integer(1, self.bits()),
            1 => self.clone(),
            _ if exponent.is_multiple_of(2) => (self * self).pow(exponent / 2),
            _ => &self.pow(exponent - 1) * self,
        }
    }

    fn with_bits(&self, bits: u64) -> Self {
        self.map(|part| match bits.checked_sub(part.bits) {
            Some(more) => Ball { centre: &part.centre << more, radius: &part.radius << more, bits },
            None if is_exact_zero(part) => Ball { bits, ..part.clone() },
            None => {
                let fewer = part.bits - bits;
                Ball { centre: &part.centre >> fewer, radius: (&part.radius >> fewer) + 2, bits }
            }
        })
    }

    /// A bound on the absolute value, in units of the last place.
    fn size(&self) -> BigInt {
        [&self.real, &self.imaginary].map(|part| part.centre.abs() + &part.radius).iter().sum()
    }

    /// Adds an `error` in units of the last place. A real number stays real.
    fn widened(&self, error: &BigInt) -> Self {
        let widen = |part: &Ball| Ball { radius: &part.radius + error, ..part.clone() };
        match is_exact_zero(&self.imaginary) {
            true => Self::on_real_axis(widen(&self.real)),
            false => self.map(widen),
        }
    }

    /// The exponential, unless the interval is wider than 1.
    pub(super) fn exp(&self) -> Option<Self> {
        if !self.real.is_within(0) || !self.imaginary.is_within(0) {
            return None;
        }
        let halvings =
            self.size().bits().saturating_sub(self.bits()) + HALVINGS + self.bits().isqrt() / 2;
        let bits = self.bits() + 2 * halvings;
        let small = self.with_bits(bits).scale(&ratio(BigInt::one(), BigInt::one() << halvings));
        let (mut sum, mut term) = (Self::integer(1, bits), Self::integer(1, bits));
        for index in 1u32.. {
            checkpoint();
            term = (&term * &small).scale(&BigRational::new_raw(1.into(), index.into()));
            sum = &sum + &term;
            if term.size().bits() < 6 {
                break;
            }
        }
        // Each later term is less than half the one before, so they add up to less than the last.
        let squares = (0..halvings).fold(sum.widened(&term.size()), |power, _| &power * &power);
        Some(squares.with_bits(self.bits()))
    }

    /// The principal logarithm, unless the interval is near 0 or on the negative axis.
    pub(super) fn log(&self) -> Option<Self> {
        if self.real.sign() != Some(num_bigint::Sign::Plus) {
            self.imaginary.sign()?;
        }
        let dropped = self.size().bits().saturating_sub(60);
        let leading =
            |part: &Ball| Ball { centre: &part.centre >> dropped, bits: 0, ..part.clone() };
        let [x, y] = [&self.real, &self.imaginary].map(|part| leading(part).to_f64());
        let size = x.hypot(y).ln() + (dropped as f64 - self.bits() as f64) * std::f64::consts::LN_2;
        let exact = |value: f64| {
            let centre = BigInt::from_f64(value * 2f64.powi(40))?;
            Some(Ball { centre, radius: BigInt::zero(), bits: 40 })
        };
        let bits = self.bits() + 2 * size.abs() as u64;
        let mut guess = Self { real: exact(size)?, imaginary: exact(y.atan2(x))? }.with_bits(bits);
        // Newton's method. For |w| ≤ ½, log(1 + w) lies within |w|² of w.
        for _ in 0..=bits.ilog2() {
            let inverse = guess.scale(&-BigRational::one()).map(centre_only).exp()?;
            let w = &(&self.with_bits(bits) * &inverse) - &Self::integer(1, bits);
            let (error, next) = ((w.size().pow(2) >> bits) + 1, &guess + &w);
            if w.size().bits() >= bits {
                return None;
            }
            if error <= w.real.radius {
                return Some(next.widened(&error).with_bits(self.bits()));
            }
            guess = next.map(centre_only);
        }
        None
    }
}

fn is_exact_zero(ball: &Ball) -> bool {
    ball.centre.is_zero() && ball.radius.is_zero()
}

fn centre_only(ball: &Ball) -> Ball {
    Ball { radius: BigInt::zero(), ..ball.clone() }
}

fn negated(ball: &Ball) -> Ball {
    Ball { centre: -&ball.centre, ..ball.clone() }
}

/// An exact 0 stays exact, so that real numbers stay real and cost a quarter.
fn product(a: &Ball, b: &Ball) -> Ball {
    [a, b].into_iter().find(|ball| is_exact_zero(ball)).map_or_else(|| a.times(b), Ball::clone)
}

impl Add for &Disc {
    type Output = Disc;
    fn add(self, other: Self) -> Disc {
        Disc { real: self.real.plus(&other.real), imaginary: self.imaginary.plus(&other.imaginary) }
    }
}

impl Sub for &Disc {
    type Output = Disc;
    fn sub(self, other: Self) -> Disc {
        self.add(&other.map(negated))
    }
}

impl Mul for &Disc {
    type Output = Disc;
    fn mul(self, other: Self) -> Disc {
        let [a, b, c, d] = [&self.real, &self.imaginary, &other.real, &other.imaginary];
        Disc {
            real: product(a, c).plus(&negated(&product(b, d))),
            imaginary: product(a, d).plus(&product(b, c)),
        }
    }
}

impl Scalar for Disc {
    fn is_plain_zero(&self) -> bool {
        is_exact_zero(&self.real) && is_exact_zero(&self.imaginary)
    }

    fn multiple(&self, factor: &BigInt) -> Self {
        self.map(|part| Ball {
            centre: &part.centre * factor,
            radius: &part.radius * factor.abs(),
            bits: part.bits,
        })
    }
}

impl Dense<Disc> {
    /// Whether some coefficient is certainly not 0.
    pub(crate) fn excludes_zero(&self) -> bool {
        self.coeffs().iter().any(Disc::excludes_zero)
    }

    /// The same form in a coordinate that has a general point at ∞.
    fn in_general_position(&self) -> Self {
        let (mut coeffs, point) = (self.coeffs().to_vec(), ratio(23.into(), 67.into()));
        for start in 0..self.degree() {
            checkpoint();
            for index in (start..self.degree()).rev() {
                coeffs[index] = &coeffs[index] + &coeffs[index + 1].scale(&point);
            }
        }
        coeffs.reverse();
        Self::new(coeffs)
    }

    /// The remainder by a form of at least degree 1, unless its leading coefficient might be 0.
    fn remainder(&self, divisor: &Self) -> Option<Self> {
        let (lead, lower) = divisor.coeffs().split_last()?;
        let (inverse, mut rest) = (lead.recip()?, self.coeffs().to_vec());
        let monic: Vec<_> = lower.iter().map(|own| own * &inverse).collect();
        while rest.len() > monic.len() {
            checkpoint();
            let top = rest.pop()?;
            for (slot, own) in rest.iter_mut().rev().zip(monic.iter().rev()) {
                *slot = &*slot - &(&top * own);
            }
        }
        Some(Self::new(rest))
    }
}

/// An upper bound on the degree of the gcd of binary forms, which is sharp at enough precision.
///
/// In general position each remainder of Euclid's algorithm is one degree lower, until the gcd.
/// The first that cannot be told from 0 bounds it.
pub(super) fn common_roots_at_most(forms: &[Dense<Disc>]) -> usize {
    let mut forms: Vec<_> = forms.iter().map(Dense::in_general_position).collect();
    forms.retain(|form| form.coeffs()[form.degree()].excludes_zero());
    forms.sort_by_key(Dense::degree);
    let Some((first, others)) = forms.split_first() else { return usize::MAX };
    // Any combination of the others has their common roots, and a general one has no more.
    let weighted = others.iter().zip(1..).filter(|_| first.degree() > 0);
    let rests =
        weighted.filter_map(|(form, k)| Some(form.remainder(first)?.scaled(&(k * k + 6).into())));
    let (mut known, mut next) = (first.clone(), rests.reduce(|all, rest| all.plus(&rest)));
    while let Some(divisor) = next.filter(|form| form.coeffs()[form.degree()].excludes_zero()) {
        next = if divisor.degree() == 0 { None } else { known.remainder(&divisor) };
        known = divisor;
    }
    known.degree()
}
