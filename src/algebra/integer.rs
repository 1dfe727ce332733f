//! What num-bigint lacks or does slowly.

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::checkpoint;

/// Trial division goes up to this. A larger factor that stays hidden costs time or makes a formula
/// longer, and changes no verdict.
pub(super) const TRIAL_DIVISORS: u32 = 1000;

/// The non-negative gcd, by Lehmer's algorithm: about 30 bits a pass where num-bigint's binary
/// gcd gains one.
pub(crate) fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    let (large, small) = match (a.magnitude(), b.magnitude()) {
        (a, b) if a < b => (b, a),
        ordered => ordered,
    };
    if let Some(result) = word_gcd(large, small) {
        return result.into();
    }
    let (mut large, mut small) = (small.clone(), large % small);
    loop {
        if let Some(result) = word_gcd(&large, &small) {
            return result.into();
        }
        let [first, second] = after_lehmer_steps(&large, &small);
        if second.is_zero() {
            return first.into();
        }
        (small, large) = (first % &second, second);
    }
}

/// The two numbers after all the Euclidean steps that their leading words decide.
fn after_lehmer_steps(large: &BigUint, small: &BigUint) -> [BigUint; 2] {
    let [mut large, mut small] = [large, small].map(BigUint::to_u64_digits);
    small.resize(large.len(), 0);
    checkpoint();
    while let Some([a, b, c, d]) = leading_quotients(&large, &small) {
        checkpoint();
        // The high half of each sum is the carry into the next word.
        let (mut first, mut second) = (0i128, 0i128);
        for (x, y) in large.iter_mut().zip(&mut small) {
            let combine = |u: i64, v: i64| u as i128 * *x as i128 + v as i128 * *y as i128;
            (first, second) = ((first >> 64) + combine(a, b), (second >> 64) + combine(c, d));
            (*x, *y) = (first as u64, second as u64);
        }
        while large.pop_if(|word| *word == 0).is_some() {
            small.pop();
        }
    }
    let halves = |word: &u64| [*word as u32, (word >> 32) as u32];
    [large, small].map(|words| BigUint::new(words.iter().flat_map(halves).collect()))
}

fn word_gcd(large: &BigUint, small: &BigUint) -> Option<BigUint> {
    match small.to_u64()? {
        0 => Some(large.clone()),
        1 => Some(BigUint::one()),
        word => Some(large.to_u64().or_else(|| (large % word).to_u64())?.gcd(&word).into()),
    }
}

/// The product of the Euclidean steps that the leading bits of two numbers decide. The
/// numbers have equally many words, lowest first.
fn leading_quotients(large: &[u64], small: &[u64]) -> Option<[i64; 4]> {
    let shift = large.last()?.leading_zeros();
    let leading_62_bits = |&[low, high]: &[u64; 2]| {
        ((u128::from(high) << 64 | u128::from(low)) << shift >> 66) as i64
    };
    let (mut x, mut y) =
        (leading_62_bits(large.last_chunk()?), leading_62_bits(small.last_chunk()?));
    let [mut a, mut b, mut c, mut d] = [1, 0, 0, 1];
    while y + c != 0 && y + d != 0 {
        let quotient = (x + a) / (y + c);
        if quotient != (x + b) / (y + d) {
            break;
        }
        (a, c) = (c, a - quotient * c);
        (b, d) = (d, b - quotient * d);
        (x, y) = (y, x - quotient * y);
    }
    (b != 0).then_some([a, b, c, d])
}

/// The least common multiple of two positive integers.
pub(crate) fn lcm(a: &BigInt, b: &BigInt) -> BigInt {
    a / gcd(a, b) * b
}

/// `numerator / denominator` in lowest terms. The denominator must not be 0.
pub(crate) fn ratio(numerator: BigInt, denominator: BigInt) -> BigRational {
    if denominator.is_one() {
        return numerator.into();
    }
    let common = gcd(&numerator, &denominator) * denominator.signum();
    if common.is_one() {
        return BigRational::new_raw(numerator, denominator);
    }
    BigRational::new_raw(numerator / &common, denominator / &common)
}

/// The numerators of `values` over their least common denominator, and that denominator.
pub(crate) fn common_denominator(values: &[BigRational]) -> (Vec<BigInt>, BigInt) {
    let denominator = values.iter().fold(BigInt::one(), |all, value| lcm(&all, value.denom()));
    let numerators = values.iter().map(|value| &denominator / value.denom() * value.numer());
    (numerators.collect(), denominator)
}

/// How often a sequence of signs changes, if its zeros are left out.
pub(super) fn sign_changes(signs: impl Iterator<Item = Sign>) -> usize {
    let signs: Vec<_> = signs.filter(|&sign| sign != Sign::NoSign).collect();
    signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
}

/// The square root of a perfect square.
pub(crate) fn exact_sqrt(value: &BigInt) -> Option<BigInt> {
    let root = (!value.is_negative()).then(|| value.sqrt())?;
    (&root * &root == *value).then_some(root)
}

/// The primes that trial division finds in a positive integer, with their exponents, and the rest.
fn trial_division(value: &BigInt) -> (Vec<(BigInt, u32)>, BigInt) {
    let (mut found, mut rest) = (Vec::new(), value.clone());
    for divisor in [2].into_iter().chain((3..TRIAL_DIVISORS).step_by(2)) {
        if rest.to_u32().is_some_and(|rest| rest < divisor * divisor) {
            break;
        }
        let mut count = 0;
        while (&rest % divisor).is_zero() {
            (rest, count) = (rest / divisor, count + 1);
        }
        if count > 0 {
            found.push((divisor.into(), count));
        }
    }
    (found, rest)
}

/// The prime factors of a positive integer. The last one may be a product of large primes.
pub(super) fn prime_powers(value: &BigInt) -> Vec<(BigInt, u32)> {
    let ((mut found, mut rest), mut count) = (trial_division(value), 1);
    for index in [2, 3, 5, 7] {
        while !rest.is_one() && rest.nth_root(index).pow(index) == rest {
            (rest, count) = (rest.nth_root(index), count * index);
        }
    }
    found.extend((!rest.is_one()).then_some((rest, count)));
    found
}

/// `(a, b)` with `value = a²·b`, where `b` is 1 or no square.
pub(super) fn split_square(value: &BigInt) -> (BigInt, BigInt) {
    if let Some(root) = exact_sqrt(value) {
        return (root, BigInt::one());
    }
    let (primes, rest) = trial_division(value);
    let start = exact_sqrt(&rest).map_or((BigInt::one(), rest), |root| (root, BigInt::one()));
    primes.iter().fold(start, |(outside, inside), (prime, count)| {
        (outside * prime.pow(count / 2), inside * prime.pow(count % 2))
    })
}

/// The nearest `f64` to a quotient whose terms may themselves overflow one.
pub(crate) fn quotient_f64(numerator: &BigInt, denominator: &BigInt) -> f64 {
    if numerator.is_zero() {
        return 0.0;
    }
    // Terms that an `f64` holds exactly have a correctly rounded quotient.
    let exact =
        |term: &BigInt| term.to_f64().filter(|_| term.bits() <= f64::MANTISSA_DIGITS.into());
    if let (Some(above), Some(below)) = (exact(numerator), exact(denominator)) {
        return above / below;
    }
    // So has a quotient by a power of two within the normal range, such as an interval's centre.
    let twos = denominator.bits().saturating_sub(1);
    if denominator.is_positive()
        && denominator.trailing_zeros() == Some(twos)
        && twos.max(numerator.bits()) < 1_000
    {
        return numerator.to_f64().unwrap_or(f64::NAN) / 2f64.powi(twos as i32);
    }
    BigRational::new_raw(numerator.clone(), denominator.clone()).to_f64().unwrap_or(f64::NAN)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::Random;

    #[test]
    fn lehmer_agrees_with_the_binary_gcd() {
        let mut random = Random::new(1);
        for bits in [1, 30, 63, 64, 65, 130, 700] {
            for other in [0, 5, 64, 200, 700] {
                let common = random.integer(bits / 2 + 1);
                let (a, b) = (random.integer(bits) * &common, random.integer(other) * &common);
                assert_eq!(gcd(&a, &b), a.gcd(&b));
                assert_eq!(gcd(&b, &a), a.gcd(&b));
            }
        }
    }

    /// Numbers next to powers of 2 have long carries, huge quotients and equal leading words.
    #[test]
    fn lehmer_agrees_where_words_are_full_or_empty() {
        let near = |bits: u32| [-3, -1, 0, 1].map(|step| (BigInt::one() << bits) + step);
        let numbers: Vec<BigInt> = [64, 65, 127, 128, 129, 192, 320, 639, 640].map(near).concat();
        let mut random = Random::new(2);
        for (a, b) in numbers.iter().flat_map(|a| numbers.iter().map(move |b| (a, b))) {
            for common in [BigInt::one(), a.clone(), random.integer(70)] {
                let (a, b) = (a * &common, b * &common);
                assert_eq!(gcd(&a, &b), a.gcd(&b), "{a} {b}");
            }
        }
    }

    #[test]
    fn the_quick_quotients_are_the_nearest_floats_too() {
        let mut random = Random::new(17);
        for bits in [1, 20, 53, 54, 64, 65, 130, 400, 990] {
            let tie: BigInt = (BigInt::from((1u64 << 53) + 1) << bits) >> 53;
            for above in [random.integer(bits), &tie - 1, &tie + 1, tie] {
                for below in [random.integer(50), BigInt::one() << 220, BigInt::one() << 999] {
                    let nearest = BigRational::new_raw(above.clone(), below.clone()).to_f64();
                    assert_eq!(Some(quotient_f64(&above, &below)), nearest);
                }
            }
        }
    }

    #[test]
    fn a_quotient_of_overflowing_terms_is_finite() {
        let huge = BigInt::from(10).pow(400);
        assert_eq!(quotient_f64(&(&huge * 3), &(&huge * -4)), -0.75);
    }
}
