//! Why a candidate fails the paper's condition (11), ‖x′‖ = ‖(x∘φ)′‖: steps 6 and 9 of Symm±.

use num_bigint::BigInt;
use num_traits::Zero;

use crate::algebra::{Fraction, Number, Polynomial, RatFun, RealRoot, ZPoly, ratio};
use crate::symm::mobius::{Mobius, determinant, image_of_integer};
use crate::symm::mobius_family::remainders;
use crate::symm::steps::formula::{Formula, Size};
use crate::symm::steps::lazy::Lazy;
use crate::symm::steps::values::Witness;
use crate::symm::{Invariants, Jet};

/// The least positive integer at which the speeds differ. The map at `xi` belongs to no symmetry.
pub(super) fn witness(xi: &RealRoot, jet: &Jet, invariants: &Invariants) -> Witness {
    let entries = remainders(&jet.mobius(), xi.polynomial());
    let witness = (1..).find_map(|t| witness_at(t, xi, &entries, &invariants.speed));
    let formulas = xi.as_rational().map(|_| formulas(&entries, &invariants.speed));
    Witness { formulas, ..witness.expect("by the paper's Theorem 5 the speeds differ somewhere") }
}

/// ‖(x∘φ)′‖² and W_ξ of the paper's (19), for a map whose entries are constants.
fn formulas(entries: &Mobius<ZPoly>, speed: &Fraction<ZPoly>) -> [Formula; 2] {
    let [a, b, c, d] = entries.each_ref().map(|entry| entry.coeff(0).clone());
    let map = RatFun::new(ZPoly::new(vec![b, a]), ZPoly::new(vec![d, c]));
    let degree = speed.den.degree().max(speed.num.degree() + 4);
    let bits = speed.num.bits() + degree as u64 * map.bits();
    let speed = speed.clone();
    let speeds = Lazy::new(move || {
        let original = RatFun::from(speed.clone());
        let image = &original.compose(&map) * &map.derivative().pow(2);
        (original, image)
    });
    let shared = speeds.clone();
    [
        Formula::deferred(Size::of_terms(degree, 2 * degree, bits), move || {
            Formula::in_t(shared.get().1.clone())
        }),
        Formula::deferred(Size::of_terms(2 * degree, 2 * degree, 2 * bits), move || {
            let (original, image) = speeds.get();
            Formula::in_t((original - image).num().primitive())
        }),
    ]
}

fn witness_at(
    t: i64,
    xi: &RealRoot,
    entries: &Mobius<ZPoly>,
    speed: &Fraction<ZPoly>,
) -> Option<Witness> {
    let point = BigInt::from(t);
    let (speed_num, speed_den) = (speed.num.eval(&point), speed.den.eval(&point));
    let [above, below] = image_of_integer(entries, &point);
    // φ′ = (ad − bc)/(ct + d)², so the numerator is a form of 4 degrees less.
    let degree = speed.den.degree().max(speed.num.degree() + 4);
    let num = &speed.num.compose_form(&above, &below, degree - 4) * &determinant(entries).squared();
    let den = speed.den.compose_form(&above, &below, degree);
    let [num, den] = remainders(&[num, den], xi.polynomial());
    let difference = &num.scale(&speed_den) - &den.scale(&speed_num);
    if speed_den.is_zero() || [&num, &den, &difference].iter().any(|poly| xi.is_root_of(poly)) {
        return None;
    }
    let image_speed_squared = Number::at_root(&RatFun::new(num, den), xi);
    Some(Witness {
        t,
        speed_squared: ratio(speed_num, speed_den).into(),
        image_speed_squared,
        formulas: None,
    })
}
