//! The paper's condition ‖x′‖ = ‖(x∘φ)′‖: steps 6 and 9 of Symm±.

use num_bigint::BigInt;
use num_traits::Zero;

use crate::algebra::{Fraction, Number, Polynomial, RatFun, RealRoot, ZPoly, ratio};
use crate::symm::{Invariants, Jet};

/// What the speed check says about a candidate.
#[derive(Clone, Debug)]
pub(crate) enum Verdict {
    /// The map comes from a symmetry.
    Accepted,
    Rejected(Box<Witness>),
}

impl Verdict {
    pub(crate) fn is_accepted(&self) -> bool {
        matches!(self, Self::Accepted)
    }
}

/// A parameter at which the two speeds differ.
#[derive(Clone, Debug)]
pub(crate) struct Witness {
    pub(crate) t: i64,
    /// ‖x′(t)‖².
    pub(crate) speed_squared: Number,
    /// ‖(x∘φ)′(t)‖².
    pub(crate) image_speed_squared: Number,
}

/// Each verdict has its own proof. The roots of `symmetric` belong to proved isometries, which keep
/// the speed, and any other candidate gets a witness.
pub(super) fn verdict(
    xi: &RealRoot,
    symmetric: &ZPoly,
    jet: &Jet,
    invariants: &Invariants,
) -> Verdict {
    if xi.polynomial().divides(symmetric) || xi.is_root_of(symmetric) {
        return Verdict::Accepted;
    }
    let entries = jet.mobius();
    let formal = entries.iter().map(ZPoly::degree).max().unwrap_or(0);
    let entries = entries.map(|entry| entry.pseudo_remainder(xi.polynomial(), formal));
    let witness = (1..).find_map(|t| witness_at(t, xi, &entries, &invariants.speed));
    Verdict::Rejected(Box::new(
        witness.expect("by the paper's Theorem 5 the speeds differ somewhere"),
    ))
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
    Some(Witness { t, speed_squared: ratio(own_num, own_den).into(), image_speed_squared })
}
