//! Why a candidate fails the paper's condition (11), ‖x′‖ = ‖(x∘φ)′‖: steps 6 and 9 of Symm±.

use num_bigint::BigInt;
use num_traits::Zero;

use super::{Formula, Lazy, Size, Witness};
use crate::algebra::{Fraction, Number, Polynomial, RatFun, RealRoot, ZPoly, ratio};
use crate::symm::{Invariants, Jet};

/// The least positive integer at which the speeds differ, for the map at `xi`, which is no symmetry's.
pub(super) fn witness(xi: &RealRoot, jet: &Jet, invariants: &Invariants) -> Witness {
    let entries = jet.mobius();
    let formal = entries.iter().map(ZPoly::degree).max().unwrap_or(0);
    let entries = entries.map(|entry| entry.pseudo_remainder(xi.polynomial(), formal));
    let witness = (1..).find_map(|t| witness_at(t, xi, &entries, &invariants.speed));
    let formulas = xi.as_rational().map(|_| formulas(&entries, &invariants.speed));
    Witness { formulas, ..witness.expect("by the paper's Theorem 5 the speeds differ somewhere") }
}

/// ‖(x∘φ)′‖² and W_ξ, for a map whose entries are constants.
fn formulas(entries: &[ZPoly; 4], speed: &Fraction<ZPoly>) -> [Formula; 2] {
    let [a, b, c, d] = entries.each_ref().map(|entry| entry.coeff(0).clone());
    let map = RatFun::new(ZPoly::new(vec![b, a]), ZPoly::new(vec![d, c]));
    let degree = speed.den.degree().max(speed.num.degree() + 4);
    let bits = speed.num.bits() + degree as u64 * map.bits();
    let speed = speed.clone();
    let speeds = Lazy::new(move || {
        let own = RatFun::from(speed.clone());
        let image = &own.compose(&map) * &map.derivative().pow(2);
        (own, image)
    });
    let shared = speeds.clone();
    [
        Formula::deferred(Size::of_terms(degree, 2 * degree, bits), move || {
            Formula::in_t(shared.get().1.clone())
        }),
        Formula::deferred(Size::of_terms(2 * degree, 2 * degree, 2 * bits), move || {
            let (own, image) = speeds.get();
            Formula::in_t((own - image).num().primitive())
        }),
    ]
}

fn witness_at(
    t: i64,
    xi: &RealRoot,
    [a, b, c, d]: &[ZPoly; 4],
    speed: &Fraction<ZPoly>,
) -> Option<Witness> {
    let point = BigInt::from(t);
    let (own_num, own_den) = (speed.num.eval(&point), speed.den.eval(&point));
    let (above, below) = (&a.scale(&point) + b, &c.scale(&point) + d);
    // φ′ = (ad − bc)/(ct + d)², so the numerator is a form of 4 degrees less.
    let degree = speed.den.degree().max(speed.num.degree() + 4);
    let num =
        &speed.num.compose_form(&above, &below, degree - 4) * &(&(a * d) - &(b * c)).squared();
    let den = speed.den.compose_form(&above, &below, degree);
    let formal = num.degree().max(den.degree());
    let [num, den] = [num, den].map(|part| part.pseudo_remainder(xi.polynomial(), formal));
    let difference = &num.scale(&own_den) - &den.scale(&own_num);
    if own_den.is_zero() || [&num, &den, &difference].iter().any(|poly| xi.is_root_of(poly)) {
        return None;
    }
    let image_speed_squared = Number::at_root(&RatFun::new(num, den), xi);
    Some(Witness {
        t,
        speed_squared: ratio(own_num, own_den).into(),
        image_speed_squared,
        formulas: None,
    })
}
