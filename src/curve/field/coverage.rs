//! Whether an inner function over the constants maps the real projective line onto itself.

use crate::algebra::{Constant, ConstantFunction, ConstantPoly, Polynomial};

/// Whether the real function `h` takes every real value, for all arguments or just `positive` ones.
pub(crate) fn is_onto(h: &ConstantFunction, positive: bool) -> bool {
    let substituted = |poly: &ConstantPoly| if positive { poly.of_square() } else { poly.clone() };
    let (num, den) = (substituted(h.num()), substituted(h.den()));
    let degree = num.degree().max(den.degree());
    if degree % 2 == 1 {
        return true;
    }
    let critical = num.wronskian(&den);
    // A gap in the image lies between two critical values. The finite points give the roots of
    // this resultant, a polynomial in the value y, and ∞ gives the root of its leading coefficient.
    // Newton's interpolation finds the resultant from its values at some nodes.
    let fibre = |value: &Constant| &num - &den.scale(value);
    let nodes = (0..).map(Constant::integer).filter(|value| fibre(value).degree() == degree);
    let linear = |node: &Constant| ConstantPoly::new(vec![-node, Constant::integer(1)]);
    let (mut values, mut basis) = (ConstantPoly::default(), ConstantPoly::one());
    for node in nodes.take(critical.degree() + 1) {
        let missing = &critical.resultant(&fibre(&node)) - &values.at(&node);
        values = &values + &basis.scale(&missing.over(&basis.at(&node)).expect("the nodes differ"));
        basis = &basis * &linear(&node);
    }
    let tops = [&num, &den].map(|poly| poly.form(degree).coeffs()[degree].clone());
    let values = &values * &ConstantPoly::new(vec![tops[0].clone(), -&tops[1]]);
    values.points_between_roots().into_iter().all(|value| fibre(&value.into()).has_real_root())
}
