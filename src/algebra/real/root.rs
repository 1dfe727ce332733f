//! One real root of a polynomial over Z.

use std::cmp::Ordering;
use std::sync::Arc;

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::One;

use super::Surd;
use super::ball::{Ball, with_enough_bits};
use super::bracket::Bracket;
use crate::algebra::{ZPoly, common_denominator, quotient_f64, ratio};

/// The only root of a squarefree polynomial in a closed interval with rational ends.
///
/// A rational root has a linear polynomial and a quadratic one its minimal polynomial.
#[derive(Clone, Debug)]
pub(crate) struct RealRoot {
    polynomial: Arc<ZPoly>,
    low: BigRational,
    high: BigRational,
    /// The tightest enclosure known, for a root that is not rational.
    bracket: Option<Bracket>,
}

impl RealRoot {
    pub(crate) fn rational(value: BigRational) -> Self {
        let polynomial = Arc::new(ZPoly::new(vec![-value.numer(), value.denom().clone()]));
        Self { polynomial, low: value.clone(), high: value, bracket: None }
    }

    /// The root that `isolating` holds, of a polynomial with no rational root.
    pub(super) fn irrational(polynomial: Arc<ZPoly>, isolating: &Bracket, tight: Bracket) -> Self {
        let end = |point: &BigInt| ratio(point.clone(), BigInt::one() << isolating.bits);
        Self {
            polynomial,
            low: end(&isolating.low),
            high: end(&isolating.high),
            bracket: Some(tight),
        }
    }

    /// A rational or quadratic number.
    pub(crate) fn of_quadratic(value: &Surd) -> Self {
        if let Some(rational) = value.as_rational() {
            return Self::rational(rational);
        }
        let rational = value.terms().iter().find(|(radicand, _)| radicand.is_one());
        let mean = rational.map(|(_, coefficient)| coefficient.clone()).unwrap_or_default();
        let offset = value - &mean.clone().into();
        let square = (&offset * &offset).as_rational().expect("the value is quadratic");
        let coeffs = [&mean * &mean - square, mean * BigInt::from(-2), BigRational::one()];
        let mut roots = ZPoly::new(common_denominator(&coeffs).0).real_roots();
        roots.swap_remove(usize::from(offset.sign() == Sign::Plus))
    }

    pub(crate) fn polynomial(&self) -> &ZPoly {
        &self.polynomial
    }

    pub(crate) fn interval(&self) -> (&BigRational, &BigRational) {
        (&self.low, &self.high)
    }

    pub(crate) fn as_rational(&self) -> Option<&BigRational> {
        self.bracket.is_none().then_some(&self.low)
    }

    /// The value of a rational or quadratic root.
    pub(crate) fn as_surd(&self) -> Option<Surd> {
        match self.polynomial.degree() {
            1 => Some(self.low.clone().into()),
            2 => {
                let rises = self.polynomial.sign_at(&self.high) == Sign::Plus;
                Some(Surd::quadratic_root(&self.polynomial, rises))
            }
            _ => None,
        }
    }

    pub(crate) fn ball(&self, bits: u64) -> Ball {
        match &self.bracket {
            Some(bracket) => bracket.ball(&self.polynomial, bits),
            None => Ball::rational(&self.low, bits),
        }
    }

    pub(crate) fn approx(&self) -> f64 {
        match self.as_rational() {
            Some(value) => quotient_f64(value.numer(), value.denom()),
            None => Ball::good(&|bits| Some(self.ball(bits))).to_f64(),
        }
    }

    /// Whether `poly` vanishes here, decided exactly.
    pub(crate) fn is_root_of(&self, poly: &ZPoly) -> bool {
        if let Some(value) = self.as_rational() {
            return poly.sign_at(value) == Sign::NoSign;
        }
        let common = self.polynomial.gcd(poly);
        common.sign_at(&self.low) != common.sign_at(&self.high)
    }

    /// The order of two roots that are known to differ.
    pub(crate) fn cmp_distinct(&self, other: &Self) -> Ordering {
        if self.high < other.low || other.high < self.low {
            return self.low.cmp(&other.low);
        }
        with_enough_bits(|bits| self.ball(bits).minus(&other.ball(bits)).sign()).cmp(&Sign::NoSign)
    }
}
