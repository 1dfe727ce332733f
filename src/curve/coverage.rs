//! Whether real values of the input's parameter trace the whole real curve.

use num_bigint::{BigInt, Sign};
use num_rational::BigRational;
use num_traits::{One, Signed};

use super::{Proper, Substitution};
use crate::algebra::{Ball, Polynomial, RatFun, ZPoly, ratio, with_enough_bits};

impl Proper {
    /// Whether the input reaches every value of the proper parameter, at least as a limit.
    pub(crate) fn traces_whole_curve(&self) -> bool {
        let is_positive_only = matches!(self.curve.substitution(), Substitution::Exponential(_));
        match &self.inner {
            None => !is_positive_only || self.curve.degree() == 0,
            Some(inner) if is_positive_only => {
                is_onto(&inner.compose(&ZPoly::variable_power(2).into()))
            }
            Some(inner) => is_onto(inner),
        }
    }
}

/// Whether `h` maps the real projective line onto itself.
///
/// As a value rises, it gains two real preimages at each local minimum of h and loses two at each
/// maximum. So one count and the order of those extremes decide whether any value has none.
fn is_onto(h: &RatFun) -> bool {
    if h.degree() % 2 == 1 {
        return true;
    }
    let extremes = Extremes::of(h);
    with_enough_bits(|bits| {
        let mut values = extremes.values(bits)?;
        values.sort_by(|a, b| a.low.cmp(&b.low));
        let below_all = values.first().map_or(BigInt::ZERO, |first| (&first.low >> bits) - 1);
        let mut preimages = count_real_roots(&fibre(h, &below_all.into())) as i64;
        let (mut rest, mut is_certain) = (&values[..], true);
        while preimages > 0 && !rest.is_empty() {
            let (cluster, high) = first_cluster(rest);
            let losses: i64 = cluster.iter().map(|value| value.change.min(0)).sum();
            let gains: i64 = cluster.iter().map(|value| value.change.max(0)).sum();
            // A gap may hide among extremes that are not yet told apart, unless they are equal.
            if gains > 0 && preimages + losses <= 0 {
                is_certain &= extremes.are_equal(cluster, high, bits);
            }
            (preimages, rest) = (preimages + losses + gains, &rest[cluster.len()..]);
        }
        (preimages == 0 || is_certain).then_some(preimages > 0)
    })
}

/// Bounds on one extreme value, as multiples of a power of ½.
struct Extreme {
    low: BigInt,
    high: BigInt,
    /// +2 for a minimum and −2 for a maximum; 0 for a value at ∞ that is neither.
    change: i64,
}

/// The points at which a function turns back.
struct Extremes<'a> {
    function: &'a RatFun,
    /// Its roots are where the derivative changes sign, and it has the sign of the derivative.
    slope: ZPoly,
    /// The factor of `slope` whose roots are no poles.
    finite: ZPoly,
    at_infinity: Option<BigRational>,
}

impl<'a> Extremes<'a> {
    fn of(function: &'a RatFun) -> Self {
        let (num, den) = (function.num(), function.den());
        let branching = num.wronskian(den);
        let turning = odd_part(&branching);
        let at_infinity = (den.degree() == function.degree())
            .then(|| ratio(num.coeff(den.degree()).clone(), den.lead().clone()));
        let (finite, slope) =
            (turning.without(&turning.gcd(den)), turning.scale(&branching.lead().signum()));
        Self { function, slope, finite, at_infinity }
    }

    /// The finite extreme values, unless `bits` of precision are too few.
    fn values(&self, bits: u64) -> Option<Vec<Extreme>> {
        let extreme = |value: Ball, bend: Sign| {
            let [low, high] = value.ends();
            let change = match bend {
                Sign::Plus => 2,
                Sign::NoSign => 0,
                Sign::Minus => -2,
            };
            Extreme { low, high, change }
        };
        let bend = self.slope.derivative();
        let finite = self.finite.real_root_balls(bits).into_iter().map(|point| {
            let value = point.image(self.function.num()).over(&point.image(self.function.den()))?;
            Some(extreme(value, point.image(&bend).sign()?))
        });
        let limit = self.at_infinity.iter().map(|value| {
            let turns = self.slope.degree() % 2 == 1;
            let bend = if turns { -self.slope.lead().sign() } else { Sign::NoSign };
            Some(extreme(Ball::rational(value, bits), bend))
        });
        finite.chain(limit).collect()
    }

    /// Whether the values of a `cluster`, which reaches up to `high`, are proved equal: by being
    /// one simple fraction, or by lying closer than distinct ones can.
    fn are_equal(&self, cluster: &[Extreme], high: &BigInt, bits: u64) -> bool {
        let low = &cluster[0].low;
        let [from, to] = [low, high].map(|end| ratio(end.clone(), BigInt::one() << bits));
        let guess = simplest_between(from, to);
        let taken = count_real_roots(&self.finite.gcd(&fibre(self.function, &guess)))
            + usize::from(self.at_infinity == Some(guess));
        taken == cluster.len() || (high - low).bits() + separation_bits(self.function) < bits
    }
}

/// The first of the sorted `values` and all that overlap it, with their highest bound.
fn first_cluster(values: &[Extreme]) -> (&[Extreme], &BigInt) {
    let (mut length, mut high) = (1, &values[0].high);
    while let Some(next) = values.get(length).filter(|next| next.low <= *high) {
        (length, high) = (length + 1, high.max(&next.high));
    }
    (&values[..length], high)
}

fn fibre(h: &RatFun, value: &BigRational) -> ZPoly {
    &h.num().scale(value.denom()) - &h.den().scale(value.numer())
}

fn count_real_roots(poly: &ZPoly) -> usize {
    poly.squarefree_part().real_root_balls(0).len()
}

/// The primitive polynomial of the roots that have an odd multiplicity.
fn odd_part(poly: &ZPoly) -> ZPoly {
    let (mut rest, mut layers) = (poly.clone(), Vec::new());
    while let Some([repeated, distinct, _]) = rest.common_factor(&rest.derivative()) {
        layers.push(distinct.primitive());
        rest = repeated;
    }
    // Each layer has the roots of at least its multiplicity.
    layers.iter().rfold(rest.primitive(), |odd, layer| layer.without(&odd))
}

/// A fraction with a small denominator in a closed interval, by its continued fraction.
fn simplest_between(mut low: BigRational, mut high: BigRational) -> BigRational {
    /// Enough for the values that formulas produce. A longer guess would only be wrong.
    const MOST_QUOTIENTS: usize = 64;
    let mut quotients = Vec::new();
    while low.ceil() > high && quotients.len() < MOST_QUOTIENTS {
        let whole = low.floor();
        (low, high) = ((high - &whole).recip(), (low - &whole).recip());
        quotients.push(whole);
    }
    quotients.into_iter().rfold(low.ceil(), |rest, whole| whole + rest.recip())
}

/// Distinct critical values of `h` differ by more than four times 2 to minus this power.
///
/// They are roots of a discriminant of degree below 2n whose Mahler measure Hadamard's inequality
/// bounds; Mahler's bound on the separation of roots does the rest.
fn separation_bits(h: &RatFun) -> u64 {
    let degree = 2 * h.degree() as u64;
    let measure = degree * (h.bits() + 2 * u64::from(degree.ilog2()) + 4);
    degree * (measure + u64::from(degree.ilog2()) + 1) + 2
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::quotient_f64;
    use crate::algebra::testing::Random;

    #[test]
    fn surjectivity_is_decided_at_touching_ends_too() {
        let cases: [(&[i64], &[i64], bool); 7] = [
            (&[0, 0, 1], &[1], false),
            (&[0, 1, 0, 1], &[1], true),
            (&[0, 2], &[1, 0, -1], true),
            (&[0, 1], &[1, 0, 1], false),
            (&[1, 0, 1], &[0, 1], false),
            // Double poles of opposite signs: the image closes up only at ∞.
            (&[-1, 2], &[0, 0, 1, -2, 1], true),
            // The same function after u ↦ 1/u, where two finite critical values coincide.
            (&[0, 0, 1, -2, 1], &[-1, 2], true),
        ];
        for (num, den, expected) in cases {
            let h = RatFun::new(ZPoly::from_small(num), ZPoly::from_small(den));
            assert_eq!(is_onto(&h), expected, "{num:?}/{den:?}");
        }
    }

    #[test]
    fn a_function_is_onto_if_and_only_if_no_sampled_value_is_missed() {
        let mut random = Random::new(41);
        let mut outcomes = [0; 2];
        for degree in [2, 4].repeat(30) {
            let h = RatFun::new(random.polynomial(degree, 2), random.polynomial(degree, 2));
            // A gap lies between two critical values, or beyond them all.
            let critical = h.num().wronskian(h.den()).squarefree_part();
            let at = |poly: &ZPoly, t: f64| {
                poly.coeffs().iter().rfold(0.0, |sum, c| sum * t + quotient_f64(c, &1.into()))
            };
            let points = critical.approximate_real_roots().into_iter().chain([1e12]);
            let values = points.map(|t| at(h.num(), t) / at(h.den(), t)).filter(|v| v.abs() < 1e9);
            let samples =
                values.flat_map(|value| [value - 1e-6, value + 1e-6]).chain([1e10, -1e10]);
            let mut samples = samples.filter_map(BigRational::from_float);
            let expected = samples.all(|value| count_real_roots(&fibre(&h, &value)) > 0);
            assert_eq!(is_onto(&h), expected, "{h:?}");
            outcomes[usize::from(expected)] += 1;
        }
        assert!(outcomes.iter().all(|&count| count > 5));
    }
}
