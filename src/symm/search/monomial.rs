//! The standard form of a curve whose affine or projective group is continuous.

use crate::algebra::{Polynomial, ZPoly};
use crate::group::{Geometry, MonomialCurve};
use crate::symm::PreparedCurve;
use crate::symm::marks::MarkedForm;

/// The standard form of a curve whose squarefree `marks` have at most two roots.
pub(super) fn monomial_form(
    curve: &PreparedCurve,
    marks: &MarkedForm<ZPoly>,
    geometry: Geometry,
) -> MonomialCurve {
    let (forms, degree) = (curve.forms(), curve.degree);
    let order = |poly: ZPoly, degree: usize| multiplicity(&MarkedForm { poly, degree }, marks);
    // The span has forms that vanish to the orders 0 < a < b < d at a marked point. The
    // Wronskians of two of them vanish to the order a − 1 or more, and that of all to the sum
    // of the orders less 0 + 1 + 2 + 3.
    let mut orders = vec![0];
    if curve.dimension > 1 {
        let basis = curve.independent_forms(forms);
        let all = curve.marks(forms, Geometry::Projective);
        let sum = order(all.poly, all.degree) + curve.dimension * (curve.dimension + 1) / 2;
        if curve.dimension == 3 {
            let pairs = (0..4).flat_map(|i| (0..i).map(move |j| (i, j)));
            let all = pairs.map(|(i, j)| order(basis[i].wronskian(basis[j]), 2 * degree - 2));
            orders.extend(all.min().map(|least| least + 1));
        }
        orders.push(sum - degree - orders.iter().sum::<usize>());
    }
    orders.push(degree);
    let pole = (geometry != Geometry::Projective).then(|| order(forms.denominator.clone(), degree));
    let is_complex = marks.poly.degree() == 2 && marks.poly.real_roots().is_empty();
    MonomialCurve::new(marks.degree, &orders, pole, is_complex)
}

/// The order to which `form` vanishes at one root of `marks`: ∞ if it is one, or else the first.
fn multiplicity(form: &MarkedForm<ZPoly>, marks: &MarkedForm<ZPoly>) -> usize {
    if marks.degree == 0 || marks.degree > marks.poly.degree() {
        return form.degree - form.poly.degree();
    }
    let roots = marks.poly.real_roots();
    let factor = roots.first().map_or(&marks.poly, |root| root.polynomial());
    std::iter::successors(form.poly.div_exact(factor), |rest| rest.div_exact(factor)).count()
}
