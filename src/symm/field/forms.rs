//! Binary forms over the constants, and their short real multiples.

use num_bigint::Sign;

use crate::algebra::{BinaryForm, Constant, ConstantPoly};
use crate::curve::Chart;

pub(in crate::symm) type FieldForm = BinaryForm<Constant>;

/// t to the `exponent`, as a form of the given `degree`.
pub(in crate::symm) fn power_of_t(exponent: usize, degree: usize) -> FieldForm {
    ConstantPoly::variable_power(exponent).form(degree)
}

/// The real multiple of a form that has no denominator. Clearing alone may leave a complex factor.
pub(super) fn real_and_cleared(form: &FieldForm) -> FieldForm {
    Chart::Line.in_t(&[form.cleared()]).remove(0)
}

/// Multiplies `forms` that are real up to a common factor by one number, which makes them real and
/// short to write.
pub(in crate::symm) fn tidy(forms: &[FieldForm]) -> Vec<FieldForm> {
    let mut all: Vec<Constant> = forms.iter().flat_map(|form| form.coeffs()).cloned().collect();
    let shortest = all.iter().filter(|entry| !entry.is_zero()).min_by_key(|entry| entry.size());
    if let Some(inverse) = shortest.filter(|entry| entry.is_algebraic()).and_then(Constant::recip) {
        all.iter_mut().for_each(|entry| *entry = &*entry * &inverse);
    }
    let real = real_and_cleared(&BinaryForm::new(all));
    let lead = real.coeffs().iter().rfind(|entry| !entry.is_zero());
    let sign = if lead.is_some_and(|entry| entry.sign() == Sign::Minus) { -1 } else { 1 };
    let mut rest = real.coeffs().iter().map(|entry| entry.scale(sign, 1));
    forms
        .iter()
        .map(|form| BinaryForm::new(rest.by_ref().take(form.degree() + 1).collect()))
        .collect()
}
