//! Making a parametrization over the constants proper, by the fibres of `algebra::luroth`.

use super::{Chart, FieldCurve};
use crate::algebra::luroth::sample_points;
use crate::algebra::{
    BinaryForm, Constant, ConstantFunction, ConstantPoly, FIRST_BITS, Polynomial,
};

impl FieldCurve {
    /// The proper curve y and the h with `self = y∘h` in t, unless this curve is proper.
    pub(crate) fn through_inner(&self) -> Option<(Self, ConstantFunction)> {
        let varying: Vec<_> = self.0.coordinates.iter().filter(|x| x.degree() > 0).collect();
        // The degree of h divides that of every coordinate.
        let most = varying.iter().map(|x| x.degree()).fold(0, num_integer::gcd);
        if most <= 1 || most == 2 && self.is_never_retraced() {
            return None;
        }
        let [general, ..] = sample_points(0);
        let fibres: Vec<_> = varying.iter().map(|x| fibre(&x.forms(), general)).collect();
        if BinaryForm::common_roots_at_most(&fibres, 1) == 1 {
            return None;
        }
        let real = self.real_forms();
        for attempt in 0.. {
            let [first, second, _] = sample_points(attempt);
            let [Some(first), Some(second)] = [first, second].map(|t| common_fibre(&real, t))
            else {
                continue;
            };
            if first.degree() == 1 {
                return None;
            }
            if let Some(inner) = Inner::spanned_by(&first, &second)
                && let [Some(x), Some(y), Some(z)] = real.each_ref().map(|parts| inner.outer(parts))
            {
                let curve = Self::new([x, y, z], Chart::Line, self.substitution().clone());
                return Some((curve, ConstantFunction::from_coprime(inner.num, inner.den)));
            }
        }
        unreachable!("only finitely many points are unlucky")
    }

    /// Whether this is a trigonometric polynomial that no flip z ↦ γ/z keeps point by point. Such a
    /// flip makes the coefficients of each frequency real multiples of each other, and those of the
    /// frequencies j and k have cⱼᵏ/cₖʲ real.
    fn is_never_retraced(&self) -> bool {
        let terms = self.fourier_terms().unwrap_or_default();
        let Some(&(low, lowest)) = terms.iter().min_by_key(|(frequency, _)| *frequency) else {
            return false;
        };
        terms.iter().any(|&(frequency, c)| {
            let bits = FIRST_BITS + 2 * u64::from(low + frequency);
            let [Some(a), Some(b)] = [c.ball(bits), lowest.conjugate().ball(bits)] else {
                return false;
            };
            (&a.pow(low) * &b.pow(frequency)).imaginary.sign().is_some()
        })
    }

    /// The positive frequencies of a trigonometric polynomial, each with a coefficient.
    fn fourier_terms(&self) -> Option<Vec<(u32, &Constant)>> {
        let mut terms = Vec::new();
        for x in &self.0.coordinates {
            let (middle, den) = (x.den().degree(), x.den().coeffs());
            if self.chart() == Chart::Line || !den[..middle].iter().all(Constant::is_plain_zero) {
                return None;
            }
            let upper = x.num().coeffs().iter().skip(middle + 1);
            terms.extend((1..).zip(upper).filter(|(_, coefficient)| !coefficient.is_plain_zero()));
        }
        Some(terms)
    }
}

/// The form whose roots have the value that `parts[0]/parts[1]` has at `point`.
fn fibre(parts: &[BinaryForm<Constant>], point: i64) -> BinaryForm<Constant> {
    &parts[0].scale(&parts[1].at_integer(point)) - &parts[1].scale(&parts[0].at_integer(point))
}

/// The gcd of the fibres of all coordinates at `point`, unless one of them loses degree.
fn common_fibre(coordinates: &[Vec<BinaryForm<Constant>>], point: i64) -> Option<ConstantPoly> {
    let mut varying = coordinates.iter().filter(|parts| parts[0].degree() > 0);
    varying.try_fold(ConstantPoly::default(), |common, parts| {
        let next = ConstantPoly::from(fibre(parts, point));
        (next.degree() == parts[0].degree()).then(|| common.gcd(&next))
    })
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
    fn outer(&self, parts: &[BinaryForm<Constant>]) -> Option<ConstantFunction> {
        let degree = parts[0].degree() / self.num.degree();
        let digits = |form: &BinaryForm<Constant>| {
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
