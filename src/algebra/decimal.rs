//! Integers in decimal, in nearly linear time.
//!
//! A long integer is split as high·2ᵏ + low. Both parts are converted to limbs of eight digits, and
//! joined by one product in that base, so the time is that of a product times a logarithm.

use std::sync::OnceLock;

use num_bigint::BigUint;
use pulp::Arch;

use super::checkpoint;
use super::modular::convolution::Convolution;
use super::modular::kernels::{convolve_rows, kernel, wide};

/// The base of the limbs.
const BASE: u64 = 100_000_000;

/// An integer of so many words of 32 bits is divided by the base again and again.
const DIVISION_WORDS: usize = 8;
/// The limbs that hold such an integer.
const DIVISION_LIMBS: usize = 10;

/// An integer of so many words is converted by a table. Their products with limbs add up
/// in 64 bits.
const TABLE_WORDS: usize = 32;
/// The limbs that hold such an integer.
const TABLE_LIMBS: usize = 40;

/// The shortest factor that is multiplied by transforms. Shorter sums of products fit in 64 bits.
const TRANSFORM_FROM: usize = 1_200;

/// Appends the digits of `value`.
pub(crate) fn write(value: &BigUint, out: &mut String) {
    let words = value.iter_u32_digits();
    if words.len() <= DIVISION_WORDS {
        write_limbs(&by_division(value), out);
    } else if words.len() <= TABLE_WORDS {
        write_limbs(&by_table(words), out);
    } else {
        write_limbs(&limbs(&value.to_u32_digits()), out);
    }
}

fn by_division(value: &BigUint) -> [u32; DIVISION_LIMBS] {
    let (mut words, mut limbs) = ([0; DIVISION_WORDS], [0; DIVISION_LIMBS]);
    let mut count =
        words.iter_mut().zip(value.iter_u32_digits()).map(|(slot, word)| *slot = word).count();
    for limb in &mut limbs {
        if count == 0 {
            break;
        }
        for word in words[..count].iter_mut().rev() {
            let part = u64::from(*limb) << 32 | u64::from(*word);
            (*word, *limb) = ((part / BASE) as u32, (part % BASE) as u32);
        }
        count -= usize::from(words[count - 1] == 0);
    }
    limbs
}

fn write_limbs(limbs: &[u32], out: &mut String) {
    let count = limbs.iter().rposition(|&limb| limb != 0).unwrap_or(0) + 1;
    let mut zeros = 7 - limbs[count - 1].checked_ilog10().unwrap_or(0) as usize;
    let mut buffer = [[0; 8]; TABLE_LIMBS];
    for part in limbs[..count].rchunks(TABLE_LIMBS) {
        for (digits, &limb) in buffer.iter_mut().zip(part.iter().rev()) {
            *digits = eight_digits(limb);
        }
        let digits = &buffer[..part.len()].as_flattened()[std::mem::take(&mut zeros)..];
        out.push_str(str::from_utf8(digits).expect("digits are ASCII"));
    }
}

/// Splits the limb into fours, pairs and single digits, with all parts side by side in one word.
fn eight_digits(limb: u32) -> [u8; 8] {
    let fours = u64::from(limb / 10_000) | u64::from(limb % 10_000) << 32;
    let hundreds = ((fours * 10_486) >> 20) & 0x7f_0000_007f;
    let pairs = hundreds | (fours - 100 * hundreds) << 16;
    let tens = ((pairs * 103) >> 10) & 0x000f_000f_000f_000f;
    ((tens | (pairs - 10 * tens) << 8) + u64::from_le_bytes([b'0'; 8])).to_le_bytes()
}

/// The limbs, lowest first, of the integer with these words.
fn limbs(words: &[u32]) -> Vec<u32> {
    if words.len() <= TABLE_WORDS {
        return trimmed(by_table(words.iter().copied()).to_vec());
    }
    let level = ((words.len() - 1) / TABLE_WORDS).ilog2() as usize;
    let (low, high) = words.split_at(TABLE_WORDS << level);
    multiply_and_add(&limbs(high), power_of_two(level), &limbs(low))
}

fn trimmed(mut limbs: Vec<u32>) -> Vec<u32> {
    limbs.truncate(limbs.iter().rposition(|&limb| limb != 0).unwrap_or(0) + 1);
    limbs
}

/// The limbs of the least integer that has more than `TABLE_WORDS << level` words.
fn power_of_two(level: usize) -> &'static [u32] {
    static POWERS: [OnceLock<Vec<u32>>; 32] = [const { OnceLock::new() }; 32];
    POWERS[level].get_or_init(|| match level.checked_sub(1) {
        Some(lower) => multiply_and_add(power_of_two(lower), power_of_two(lower), &[]),
        None => trimmed(table()[TABLE_WORDS].map(|limb| limb as u32).to_vec()),
    })
}

/// The limbs of the powers of 2³².
fn table() -> &'static [[u64; TABLE_LIMBS]; TABLE_WORDS + 1] {
    static TABLE: OnceLock<[[u64; TABLE_LIMBS]; TABLE_WORDS + 1]> = OnceLock::new();
    TABLE.get_or_init(|| {
        let mut table = [[0; TABLE_LIMBS]; TABLE_WORDS + 1];
        table[0][0] = 1;
        for row in 1..table.len() {
            let mut carry = 0;
            table[row] = table[row - 1].map(|limb| carried(limb << 32, &mut carry).into());
        }
        table
    })
}

/// The lowest limb of `sum + carry`. The rest becomes the next carry.
#[inline(always)]
fn carried(sum: u64, carry: &mut u64) -> u32 {
    let total = sum + *carry;
    *carry = total / BASE;
    (total % BASE) as u32
}

fn by_table(from: impl Iterator<Item = u32>) -> [u32; TABLE_LIMBS] {
    let mut buffer = [0; TABLE_WORDS];
    let count = buffer.iter_mut().zip(from).map(|(slot, word)| *slot = word).count();
    let (words, table) = (&buffer[..count], &table()[..]);
    let sums = kernel!(
        Arch::new(),
        [u64; TABLE_LIMBS],
        |words: &'a [u32], table: &'a [[u64; TABLE_LIMBS]]| {
            let mut sums = [0; TABLE_LIMBS];
            for (&word, row) in words.iter().zip(table) {
                for i in 0..TABLE_LIMBS {
                    sums[i] += wide(word, row[i] as u32);
                }
            }
            sums
        }
    );
    // A word holds less than five quarters of a limb.
    let (mut limbs, mut carry) = ([0; TABLE_LIMBS], 0);
    for (limb, sum) in limbs.iter_mut().zip(sums).take(count * 5 / 4 + 1) {
        *limb = carried(sum, &mut carry);
    }
    limbs
}

/// `short·long + addend`, for an addend no longer than `long`.
fn multiply_and_add(short: &[u32], long: &[u32], addend: &[u32]) -> Vec<u32> {
    let length = short.len() + long.len();
    let addend = addend.iter().copied().chain(std::iter::repeat(0));
    if short.len() < TRANSFORM_FROM {
        let (sums, mut carry) = (schoolbook(short, long), 0);
        let sums = sums[..length].iter().zip(addend).map(|(sum, limb)| sum + u64::from(limb));
        return trimmed(sums.map(|sum| carried(sum, &mut carry)).collect());
    }
    checkpoint();
    let (product, mut carry) = (Convolution::of_words(short, long, length), 0);
    let with_carry = |(sum, limb): (i128, u32)| {
        let total = sum as u128 + u128::from(limb) + carry;
        carry = total / u128::from(BASE);
        (total - carry * u128::from(BASE)) as u32
    };
    trimmed(product.coefficients().zip(addend).map(with_carry).collect())
}

/// The sums of the products of limbs, with zeros after them.
fn schoolbook(short: &[u32], long: &[u32]) -> Vec<u64> {
    kernel!(Arch::new(), Vec<u64>, |short: &'a [u32], long: &'a [u32]| {
        convolve_rows(short, long, |sum| sum)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::Random;

    fn assert_written(value: &BigUint) {
        let mut text = String::from("x");
        write(value, &mut text);
        assert_eq!(text, format!("x{value}"));
    }

    #[test]
    fn digits_agree_with_long_division_across_every_threshold() {
        let (mut random, one) = (Random::new(14), BigUint::from(1u8));
        for words in (0..70).chain([127, 128, 129, 700, 2049, 3100]) {
            assert_written(&BigUint::new((0..words).map(|_| random.below(u32::MAX)).collect()));
            let powers = [&one << (32 * words), BigUint::from(10u8).pow(words as u32 * 9 + 1)];
            for power in powers {
                assert_written(&(&power - 1u8));
                assert_written(&power);
            }
        }
    }

    #[test]
    fn every_group_of_four_digits_is_spelt_right() {
        for part in 0..10_000 {
            let limb = part * 10_000 + (9_999 - part);
            assert_eq!(eight_digits(limb), format!("{limb:08}").as_bytes());
        }
    }
}
