//! Making a parametrization over the constants proper, by the fibres of `algebra::luroth`.

use super::{Chart, FieldCurve};
use crate::algebra::luroth::sample_points;
use crate::algebra::{Constant, ConstantFunction, ConstantPoly, Dense, FIRST_BITS, Polynomial};

impl FieldCurve {
    /// The proper curve y and the h with `self = y∘h` in t, unless this curve is proper.
    pub(crate) fn through_inner(&self) -> Option<(Self, ConstantFunction)> {
        let varying: Vec<_> = self.0.coordinates.iter().filter(|own| own.degree() > 0).collect();
        // The degree of h divides that of every coordinate.
        let most = varying.iter().map(|own| own.degree()).fold(0, num_integer::gcd);
        if most <= 1 || most == 2 && self.is_never_retraced() {
            return None;
        }
        let [general, ..] = sample_points(0);
        let fibres: Vec<_> = varying.iter().map(|own| fibre(&own.forms(), general)).collect();
        if Dense::common_roots_at_most(&fibres, 1) == 1 {
            return None;
        }
        let real = self.real_forms();
        let varying = || real.iter().filter(|parts| parts[0].degree() > 0);
        (0..).find_map(|attempt| {
            let [first, second, _] = sample_points(attempt).map(|point| {
                let all = varying().map(move |parts| fibre(parts, point));
                all.map(|form| (form.degree(), ConstantPoly::from(form)))
            });
            let [first, second] = [first, second].map(|mut all| {
                let keeps_degree =
                    |(degree, own): (usize, ConstantPoly)| (own.degree() == degree).then_some(own);
                all.try_fold(ConstantPoly::default(), |common, next| {
                    Some(common.gcd(&keeps_degree(next)?))
                })
            });
            let (first, second) = (first?, second?);
            if first.degree() == 1 {
                return Some(None);
            }
            let inner = Inner::spanned_by(&first, &second)?;
            let [x, y, z] = real.each_ref().map(|parts| inner.outer(parts));
            let curve = Self::new([x?, y?, z?], Chart::Line, self.substitution().clone());
            Some(Some((curve, ConstantFunction::from_coprime(inner.num, inner.den))))
        })?
    }

    /// Whether this is a trigonometric polynomial that no flip z ↦ γ/z keeps point by point. Such a
    /// flip makes the coefficients of each frequency real multiples of each other, and those of the
    /// frequencies j and k have cⱼᵏ/cₖʲ real.
    fn is_never_retraced(&self) -> bool {
        let Some(waves) = self.waves() else { return false };
        let Some(&(low, lowest)) = waves.iter().min_by_key(|(frequency, _)| *frequency) else {
            return false;
        };
        waves.iter().any(|&(frequency, own)| {
            let bits = FIRST_BITS + 2 * (low + frequency) as u64;
            let [a, b] = [own.disc(bits), lowest.conjugate().disc(bits)];
            a.zip(b)
                .is_some_and(|(a, b)| (&a.pow(low) * &b.pow(frequency)).imaginary.sign().is_some())
        })
    }

    /// The positive frequencies of a trigonometric polynomial, each with a coefficient.
    fn waves(&self) -> Option<Vec<(u32, &Constant)>> {
        let mut waves = Vec::new();
        for own in &self.0.coordinates {
            let (middle, den) = (own.den().degree(), own.den().coeffs());
            if self.chart() == Chart::Line || !den[..middle].iter().all(Constant::is_plain_zero) {
                return None;
            }
            let upper = own.num().coeffs().iter().skip(middle + 1);
            waves.extend((1..).zip(upper).filter(|(_, coefficient)| !coefficient.is_plain_zero()));
        }
        Some(waves)
    }
}

/// The form whose roots have the value that `parts[0]/parts[1]` has at `point`.
fn fibre(parts: &[Dense<Constant>], point: i64) -> Dense<Constant> {
    &parts[0].scale(&parts[1].at_ratio(point, 1)) - &parts[1].scale(&parts[0].at_ratio(point, 1))
}

/// A proposed h = P/Q, with P of the higher degree.
struct Inner {
    num: ConstantPoly,
    den: ConstantPoly,
}

impl Inner {
    /// The h with two given monic fibres, in the normal form of `luroth::Pencil`.
    fn spanned_by(first: &ConstantPoly, second: &ConstantPoly) -> Option<Self> {
        let den = (first - second).monic();
        let is_pencil = first.degree() == second.degree() && first.gcd(second).degree() == 0;
        is_pencil.then(|| Self { num: first - &den.scale(&first.coeffs()[den.degree()]), den })
    }

    /// The r with `parts[0]/parts[1] = r∘h`, if there is one. This is the exact check of h.
    fn outer(&self, parts: &[Dense<Constant>]) -> Option<ConstantFunction> {
        let degree = parts[0].degree() / self.num.degree();
        let digits = |form: &Dense<Constant>| {
            let (mut rest, mut digits) = (ConstantPoly::from(form.clone()), Vec::new());
            for exponent in (1..=degree).rev() {
                let power = self.num.power(exponent);
                let digit = rest.coeffs().get(power.degree()).cloned().unwrap_or_default();
                let (quotient, remainder) = (&rest - &power.scale(&digit)).div_rem(&self.den);
                rest = remainder.is_zero().then_some(quotient)?;
                digits.push(digit);
            }
            digits.push((rest.degree() == 0).then(|| rest.lead().clone())?);
            Some(ConstantPoly::new(digits.into_iter().rev().collect()))
        };
        parts[0].degree().is_multiple_of(self.num.degree()).then_some(())?;
        Some(ConstantFunction::from_coprime(digits(&parts[0])?, digits(&parts[1])?))
    }
}
