//! Decimal digits to exact numbers.

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::Zero;

use crate::algebra::ratio;
use crate::diagnostic::{Fault, Span};
use crate::formula::limits::{self, BITS};

/// The most digits that always fit a word.
const WORD_DIGITS: usize = 19;
const WORD_SCALE: u128 = 10u128.pow(WORD_DIGITS as u32);
/// Words held on the stack. A longer number is split in halves.
const STACK_WORDS: usize = 16;

/// The value of a run of ASCII digits.
pub(super) fn integer(digits: &[u8]) -> BigInt {
    if digits.len() <= WORD_DIGITS { word(digits).into() } else { long(digits).into() }
}

fn word(digits: &[u8]) -> u64 {
    let (blocks, rest) = digits.as_chunks::<8>();
    let high = blocks.iter().fold(0, |value, block| value * 100_000_000 + eight(*block));
    rest.iter().fold(high, |value, digit| value * 10 + u64::from(digit - b'0'))
}

/// Eight digits at once: neighbours join into pairs, then fours, then the whole.
fn eight(block: [u8; 8]) -> u64 {
    let digits = u64::from_le_bytes(block) & 0x0f0f_0f0f_0f0f_0f0f;
    let pairs = (digits * 10 + (digits >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
    (fours & 0xffff) * 10_000 + (fours >> 32)
}

fn long(digits: &[u8]) -> BigUint {
    if digits.len() > STACK_WORDS * WORD_DIGITS {
        let (high, low) = digits.split_at(digits.len() / 2);
        return long(high) * power_of_ten(low.len()) + long(low);
    }
    let (mut words, mut used) = ([0u64; STACK_WORDS], 0);
    for chunk in digits.rchunks(WORD_DIGITS).rev() {
        let mut carry = word(chunk);
        for word in &mut words[..used] {
            let wide = u128::from(*word) * WORD_SCALE + u128::from(carry);
            (*word, carry) = (wide as u64, (wide >> 64) as u64);
        }
        words[used] = carry;
        used += 1;
    }
    let mut halves = [[0; 2]; STACK_WORDS];
    for (pair, &word) in halves.iter_mut().zip(&words[..used]) {
        *pair = [word as u32, (word >> 32) as u32];
    }
    BigUint::from_slice(halves[..used].as_flattened())
}

fn power_of_ten(exponent: usize) -> BigUint {
    num_traits::pow(BigUint::from(10u8), exponent)
}

/// The value of a number token, such as `1.50e-3`.
pub(super) fn decimal(text: &str, span: Span) -> Result<BigRational, Fault> {
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = [whole, fraction].concat();
    let shortest = digits.trim_end_matches('0');
    let significant = shortest.trim_start_matches('0');
    if significant.is_empty() {
        return Ok(BigRational::zero());
    }
    let exponent = exponent.parse::<i32>().map_err(|_| limits::bits(span))?;
    let shift =
        i64::from(exponent) + (digits.len() - shortest.len()) as i64 - fraction.len() as i64;
    // Each digit and each place adds at least a bit, whatever cancels.
    limits::check_bits(shift.unsigned_abs().max(significant.len() as u64), span)?;
    let (value, scale) =
        (integer(significant.as_bytes()), power_of_ten(shift.unsigned_abs() as usize).into());
    let value = if shift < 0 { ratio(value, scale) } else { BigRational::from(value * scale) };
    if value.numer().bits().max(value.denom().bits()) > BITS {
        Err(limits::bits(span))
    } else {
        Ok(value)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::formula::tests::seeded;

    proptest! {
        #![proptest_config(seeded(300))]
        #[test]
        fn integers_agree_with_num_bigint(digits in "[0-9]{1,45}|[0-9]{290,700}|9{1,320}") {
            prop_assert_eq!(integer(digits.as_bytes()), digits.parse::<BigInt>().unwrap());
        }
    }

    #[test]
    fn decimals_are_exact() {
        for (text, value) in
            [("0.1", "1/10"), ("1.50e-3", "3/2000"), ("0020e1", "200"), ("0e99999999999", "0")]
        {
            assert_eq!(decimal(text, Span::default()).unwrap().to_string(), value);
        }
    }
}
