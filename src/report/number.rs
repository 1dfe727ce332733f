//! Real numbers, exact or rounded.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::glyphs::raised;
use super::{Digits, Style};
use crate::algebra::{Expr, Number, Root};

/// The significant digits of a decimal.
const SIGNIFICANT: i64 = 6;

/// The least power of ten that is written out in zeros.
const LEAST_PLAIN_EXPONENT: i64 = -4;

/// The characters that a brief number may take. `−(√5 + 1)/4` and `cos(2π/7)` fit.
const LONGEST_BRIEF: usize = 16;

/// Whether a number is short and means something without the definition of ξ.
pub(super) fn is_brief(number: &Number) -> bool {
    !number.uses_xi() && Style::UNICODE.number(number).chars().count() <= LONGEST_BRIEF
}

impl Style {
    pub(crate) fn number(self, number: &Number) -> String {
        if self.rounds(number) {
            self.rounded(&number.approximation(), number.as_rational().is_some())
        } else {
            self.expr(&number.to_expr())
        }
    }

    /// Whether the number is written as a decimal.
    pub(super) fn rounds(self, number: &Number) -> bool {
        match self.digits {
            Digits::Exact => false,
            Digits::Decimal => true,
            Digits::Brief => !is_brief(number),
        }
    }

    pub(crate) fn float(self, value: f64) -> String {
        match BigRational::from_float(value) {
            Some(value) => self.rounded(&value, true),
            None if value.is_nan() => "?".into(),
            None => self.text(if value > 0.0 { "∞" } else { "−∞" }),
        }
    }

    /// The root in closed form if it has one, and else as a decimal.
    pub(crate) fn root(self, root: &Root) -> String {
        match root.closed_form() {
            Some(value) => self.number(&value),
            None => self.decimal().number(&root.value()),
        }
    }

    pub(super) fn interval(self, root: &Root) -> String {
        let (low, high) = root.interval();
        let [low, high] = [low, high].map(|end| self.expr(&Expr::rational(end)));
        format!("[{low}, {high}]")
    }

    pub(crate) fn vector(self, vector: &[Number; 3]) -> String {
        self.bracketed(&vector.each_ref().map(|entry| self.number(entry)).join(", "))
    }

    /// A decimal of any size. Trailing zeros are dropped only if nothing was rounded away, so
    /// that 1 + 10⁻³⁰ never passes for 1.
    fn rounded(self, value: &BigRational, is_exact: bool) -> String {
        if value.is_zero() {
            return "0".into();
        }
        let (mut digits, exponent, has_rest) = leading_digits(value);
        if is_exact && !has_rest {
            digits.truncate(digits.trim_end_matches('0').len());
        }
        let sign = if value.is_negative() { self.minus() } else { "" };
        if (LEAST_PLAIN_EXPONENT..SIGNIFICANT - 1).contains(&exponent) {
            return format!("{sign}{}", place_point(&digits, exponent));
        }
        let power = self.pick(
            format!("×10{}", raised(&exponent.to_string())),
            format!("e{exponent}"),
            format!(" \\times 10^{{{exponent}}}"),
        );
        format!("{sign}{}{power}", place_point(&digits, 0))
    }
}

/// The rounded leading digits, the power of ten of the first, and whether any were rounded away.
fn leading_digits(value: &BigRational) -> (String, i64, bool) {
    let bits = value.numer().bits() as i64 - value.denom().bits() as i64;
    // The estimate is never too high, and the loop corrects it.
    let mut exponent = ((bits - 1) as f64 * std::f64::consts::LOG10_2).floor() as i64 - 1;
    loop {
        let shift = SIGNIFICANT - 1 - exponent;
        let ten_to = |power: i64| BigInt::from(10).pow(power.max(0) as u32);
        let above = value.numer().abs() * ten_to(shift);
        let below = value.denom().abs() * ten_to(-shift);
        let nearest: BigInt = (2 * &above + &below) / (2 * &below);
        let digits = nearest.to_string();
        if digits.len() as i64 <= SIGNIFICANT {
            return (digits, exponent, nearest * below != above);
        }
        exponent += 1;
    }
}

/// The digits, the first of which counts `10^exponent`, with their decimal point.
fn place_point(digits: &str, exponent: i64) -> String {
    match usize::try_from(exponent + 1) {
        Ok(whole) if whole >= digits.len() => format!("{digits:0<whole$}"),
        Ok(whole @ 1..) => format!("{}.{}", &digits[..whole], &digits[whole..]),
        _ => format!("0.{}{digits}", "0".repeat(exponent.unsigned_abs() as usize - 1)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimals_show_whether_they_were_rounded() {
        let big = |power: u32| BigInt::from(10).pow(power);
        let cases = [
            (BigInt::from(1), BigInt::from(2), "0.5"),
            (BigInt::from(-2), BigInt::from(3), "-0.666667"),
            (BigInt::from(1200), BigInt::from(1), "1200"),
            (BigInt::from(1), BigInt::from(800), "0.00125"),
            (big(30) + 1, big(30), "1.00000"),
            (big(30) - 1, big(29), "10.0000"),
            (BigInt::from(1_234_567), BigInt::from(10), "1.23457e5"),
            (big(400), BigInt::from(3), "3.33333e399"),
            (BigInt::from(1), big(400), "1e-400"),
        ];
        for (above, below, expected) in cases {
            let number = Number::from(BigRational::new(above, below));
            assert_eq!(Style::ASCII.decimal().number(&number), expected);
        }
        assert_eq!(Style::UNICODE.float(-1.0 / 3e7), "−3.33333×10⁻⁸");
    }
}
