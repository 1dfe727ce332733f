//! Substituting a Möbius map over a number ring into the forms of a curve.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use crate::algebra::{ZPoly, checkpoint};
use crate::curve::Homogeneous;
use crate::symm::mobius_family::MobiusFamily;

/// A polynomial in t over Z[η], as the polynomials that multiply the powers of η.
type OverRing = Vec<ZPoly>;

/// X∘φ and W∘φ up to one factor, each as the polynomials in t that multiply the powers of ξ.
pub(super) fn substitute(forms: &Homogeneous<ZPoly>, family: &MobiusFamily) -> [OverRing; 4] {
    let all = forms.all();
    if let Some(map) = family.as_integers() {
        return all.map(|form| vec![form.compose_mobius(&map, forms.degree)]);
    }
    // η = lead·ξ is an algebraic integer, so its ring needs no denominators.
    let (count, lead) = (family.polynomial.degree(), family.polynomial.lead());
    let to_eta = [BigInt::one(), BigInt::zero(), BigInt::zero(), lead.clone()];
    let monic = family.polynomial.compose_mobius(&to_eta, count).unscale(lead);
    let entries = family.linear_entries().unwrap_or_else(|| family.entries.clone());
    let top = entries.iter().map(ZPoly::degree).fold(0, usize::max);
    let [a, b, c, d] = entries.map(|entry| entry.compose_mobius(&to_eta, top));
    let linear = |slope: &ZPoly, offset: &ZPoly| -> OverRing {
        (0..count)
            .map(|k| ZPoly::new(vec![offset.coeff(k).clone(), slope.coeff(k).clone()]))
            .collect()
    };
    let (num, den) = (linear(&a, &b), linear(&c, &d));

    let mut power = vec![ZPoly::zero(); count];
    let mut sums = [(); 4].map(|()| power.clone());
    power[0] = ZPoly::one();
    for index in (0..=forms.degree).rev() {
        for (sum, form) in sums.iter_mut().zip(all) {
            let terms = multiply(sum, &num, &monic).into_iter().zip(&power);
            *sum = terms.map(|(term, power)| &term + &power.scale(form.coeff(index))).collect();
        }
        power = multiply(&power, &den, &monic);
    }
    sums.map(|sum| sum.iter().zip(0..).map(|(form, k)| form.scale(&lead.pow(k))).collect())
}

fn multiply(first: &OverRing, second: &OverRing, monic: &ZPoly) -> OverRing {
    let count = monic.degree();
    let mut product = vec![ZPoly::zero(); 2 * count - 1];
    for (i, a) in first.iter().enumerate().filter(|(_, a)| !a.is_zero()) {
        checkpoint();
        for (j, b) in second.iter().enumerate().filter(|(_, b)| !b.is_zero()) {
            product[i + j] = &product[i + j] + &(a * b);
        }
    }
    for shift in (0..count - 1).rev() {
        let Some(top) = product.pop().filter(|top| !top.is_zero()) else { continue };
        checkpoint();
        for (slot, c) in
            product[shift..].iter_mut().zip(monic.coeffs()).filter(|(_, c)| !c.is_zero())
        {
            *slot = &*slot - &top.scale(c);
        }
    }
    product
}
