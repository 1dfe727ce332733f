//! Upper bounds on the number of common roots of binary forms, by Euclid's algorithm on intervals.

use super::{BinaryForm, ComplexBall, Constant};
use crate::algebra::{FIRST_BITS, Polynomial, checkpoint, ratio, with_enough_bits};

impl BinaryForm<Constant> {
    /// An upper bound on the degree of the gcd of the `forms`, sharpened until it is `hoped` for or
    /// more precision seems useless.
    pub(crate) fn common_roots_at_most(forms: &[Self], hoped: usize) -> usize {
        let at = |bits| forms.iter().map(|form| form.balls(bits)).collect::<Option<Vec<_>>>();
        let size = forms.iter().flat_map(|form| &form.0).map(Constant::bits).max().unwrap_or(0);
        BinaryForm::bound_common_roots(at, hoped, size)
    }
}

impl BinaryForm<ComplexBall> {
    /// An upper bound on the degree of the gcd of the `forms` at each precision, sharpened until it
    /// is `hoped` for or seems sharp. Their coefficients have about `size` bits.
    pub(crate) fn bound_common_roots(
        forms: impl Fn(u64) -> Option<Vec<Self>>,
        hoped: usize,
        size: u64,
    ) -> usize {
        let mut last = None;
        with_enough_bits(|bits| {
            let forms = forms(bits)?;
            let degree = forms.iter().map(Self::degree).max().unwrap_or(0) as u64;
            let bound = bound_by_euclid(&forms);
            let is_ample = bits >= FIRST_BITS + 4 * size + 8 * degree;
            (bound <= hoped || last.replace(bound) == Some(bound) && is_ample).then_some(bound)
        })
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
        let monic: Vec<_> = lower.iter().map(|c| c * &inverse).collect();
        while rest.len() > monic.len() {
            checkpoint();
            let top = rest.pop()?;
            for (slot, c) in rest.iter_mut().rev().zip(monic.iter().rev()) {
                *slot = &*slot - &(&top * c);
            }
        }
        Some(Self::new(rest))
    }
}

/// An upper bound on the degree of the gcd of binary forms, which is sharp at enough precision.
///
/// In general position each remainder of Euclid's algorithm is one degree lower, until the gcd.
/// The first that cannot be told from 0 bounds it.
fn bound_by_euclid(forms: &[BinaryForm<ComplexBall>]) -> usize {
    let mut forms: Vec<_> = forms.iter().map(BinaryForm::in_general_position).collect();
    forms.retain(|form| form.coeffs()[form.degree()].excludes_zero());
    forms.sort_by_key(BinaryForm::degree);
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
