//! Whether real values of the input's parameter trace the whole real curve.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::One;

use super::{Proper, Substitution};
use crate::algebra::{Polynomial, RatFun, ZPoly};

impl Proper {
    /// Whether the input reaches every value of the proper parameter, at least as a limit.
    pub(crate) fn traces_whole_curve(&self) -> bool {
        let is_positive_only = matches!(self.curve.substitution(), Substitution::Exponential(_));
        match &self.inner {
            None => !is_positive_only || self.curve.degree() == 0,
            Some(inner) if is_positive_only => {
                is_onto(&inner.compose(&ZPoly::monomial(BigInt::one(), 2).into()))
            }
            Some(inner) => is_onto(inner),
        }
    }
}

/// Whether `h` maps the real projective line onto itself.
fn is_onto(h: &RatFun) -> bool {
    let takes = |value: &BigRational| {
        let fibre = &h.num().scale(value.denom()) - &h.den().scale(value.numer());
        fibre.degree() < h.degree() || !fibre.squarefree_part().real_roots().is_empty()
    };
    if h.degree() % 2 == 1 {
        return true;
    }
    // The image is a closed arc, so it is not the whole line if it misses ∞. If it holds ∞, a gap
    // in it lies between two finite critical values, or beyond them all.
    if h.den().degree() == h.degree() && h.den().squarefree_part().real_roots().is_empty() {
        return false;
    }
    let critical = h.num().wronskian(h.den()).squarefree_part();
    let points = critical.without(&critical.gcd(h.den())).real_roots();
    let at_infinity = (h.den().degree() == h.degree())
        .then(|| BigRational::new(h.num().coeff(h.degree()).clone(), h.den().lead().clone()));
    let mut bits = 64;
    loop {
        let finite = points.iter().map(|point| point.enclose(h.num(), h.den(), bits));
        let limit = at_infinity.iter().map(|value| Some([value.clone(), value.clone()]));
        if let Some(mut values) = finite.chain(limit).collect::<Option<Vec<_>>>() {
            values.sort();
            let (samples, are_apart) = samples_between(&values);
            if !samples.iter().all(takes) {
                return false;
            }
            let widest = values.iter().map(|[low, high]| high - low).max().unwrap_or_default();
            if are_apart || widest * (BigInt::one() << separation_bits(h)) < BigRational::one() {
                return true;
            }
        }
        bits *= 2;
    }
}

/// A point in each gap of the sorted intervals, and whether they are disjoint.
fn samples_between(intervals: &[[BigRational; 2]]) -> (Vec<BigRational>, bool) {
    let one = BigRational::one();
    let Some([start, reached]) = intervals.first() else { return (vec![one], true) };
    let (mut samples, mut reached) = (vec![start.floor() - &one], reached);
    for [low, high] in &intervals[1..] {
        if low > reached {
            samples.push((low + reached) / BigInt::from(2));
        }
        reached = reached.max(high);
    }
    let are_apart = samples.len() == intervals.len();
    samples.push(reached.ceil() + one);
    (samples, are_apart)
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
}
