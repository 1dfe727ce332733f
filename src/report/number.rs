//! Real numbers, exact or rounded.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::{Digits, Style};
use crate::algebra::expr::LONGEST_UNBREAKABLE;
use crate::algebra::{Expr, Number, Root};

/// The significant digits of a decimal.
const SIGNIFICANT: i64 = 6;

/// The least power of ten that is written out in zeros.
const LEAST_PLAIN_EXPONENT: i64 = -4;

/// The characters that a brief number may take. `−(√5 + 1)/4` and `cos(2π/7)` fit.
const LONGEST_BRIEF: usize = 16;

/// A number in free constants says far more than its value at the stated ones, so it may be longer.
const LONGEST_BRIEF_WITH_NAMES: usize = 48;

/// Whether a formula is short and means something without the definition of ξ.
pub(super) fn is_brief(number: &Number) -> bool {
    if number.uses_xi() {
        return false;
    }
    let formula = number.to_expr();
    let has_names = formula.any(&|part| matches!(part, Expr::Name(_)));
    let longest = if has_names { LONGEST_BRIEF_WITH_NAMES } else { LONGEST_BRIEF };
    Style::UNICODE.expr(&formula).chars().count() <= longest
}

impl Style {
    /// The number's formula, or its digits.
    pub(crate) fn value(self, number: &Number) -> Expr {
        if !self.rounds(number) {
            return number.to_expr();
        }
        match self.digits {
            Digits::Measured => measured(&number.approximation()),
            _ => digits(&number.approximation(), number.as_rational().is_some()),
        }
    }

    /// The number, after a ≈ if it is rounded.
    pub(super) fn marked_number(self, number: &Number) -> String {
        self.marked(&self.value(number))
    }

    pub(crate) fn number(self, number: &Number) -> String {
        self.expr(&self.value(number))
    }

    /// Whether the number is written as a decimal.
    pub(super) fn rounds(self, number: &Number) -> bool {
        match self.digits {
            Digits::Exact => false,
            Digits::Decimal | Digits::Measured => true,
            Digits::Brief => !is_brief(number),
        }
    }

    /// An upper bound, rounded up to two digits.
    pub(crate) fn bound(self, value: f64) -> String {
        let text = format!("{value:.1e}");
        let nearest: f64 = text.parse().unwrap_or(value);
        let exponent = text.split_once('e').and_then(|(_, power)| power.parse::<i32>().ok());
        let step = if nearest < value { 10f64.powi(exponent.unwrap_or(0) - 1) } else { 0.0 };
        self.estimate(nearest + step)
    }

    /// A measured value without zeros at its end, for a sentence that says that it is not exact.
    pub(crate) fn estimate(self, value: f64) -> String {
        match BigRational::from_float(value) {
            Some(value) => self.expr(&measured(&value)),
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

    /// The entries in brackets, after a ≈ if one is rounded.
    pub(crate) fn vector(self, vector: &[Number]) -> String {
        // Formulas beside decimals would be long, and the whole still not exact.
        let is_mixed = self.digits == Digits::Brief && !vector.iter().all(is_brief);
        let style = if is_mixed { self.decimal() } else { self };
        self.tuple(&Vec::from_iter(vector.iter().map(|entry| style.value(entry))))
    }

    pub(super) fn tuple(self, entries: &[Expr]) -> String {
        let mark = if entries.iter().any(Expr::is_rounded) { "≈" } else { "" };
        let texts: Vec<_> = entries.iter().map(|entry| self.expr(entry)).collect();
        self.text(mark) + &self.bracketed(&texts.join(", "))
    }

    pub(super) fn bracketed(self, formula: &str) -> String {
        let is_tall = formula.len() <= LONGEST_UNBREAKABLE && formula.contains("\\frac");
        if is_tall { format!("\\left({formula}\\right)") } else { format!("({formula})") }
    }
}

/// A decimal of any size. Trailing zeros are dropped only if nothing was rounded away, so that
/// 1 + 10⁻³⁰ never passes for 1.
pub(super) fn digits(value: &BigRational, is_exact: bool) -> Expr {
    if value.is_zero() {
        return Expr::sum([]);
    }
    let (digits, exponent, has_rest) = leading_digits(value);
    let size = match is_exact && !has_rest {
        true => Expr::Decimal(decimal_text(digits.trim_end_matches('0'), exponent).into()),
        false => Expr::Rounded(decimal_text(&digits, exponent).into()),
    };
    if value.is_negative() { size.negated() } else { size }
}

/// A measured value, without zeros at its end, which would claim digits that nobody measured.
fn measured(value: &BigRational) -> Expr {
    if value.is_zero() {
        return Expr::Rounded("0".into());
    }
    let (digits, exponent, _) = leading_digits(value);
    let size = Expr::Rounded(decimal_text(digits.trim_end_matches('0'), exponent).into());
    if value.is_negative() { size.negated() } else { size }
}

/// The digits, the first of which counts `10^exponent`, in plain or in scientific notation.
fn decimal_text(digits: &str, exponent: i64) -> String {
    match (LEAST_PLAIN_EXPONENT..SIGNIFICANT - 1).contains(&exponent) {
        true => place_point(digits, exponent),
        false => format!("{}e{exponent}", place_point(digits, 0)),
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
        assert_eq!(Style::UNICODE.estimate(-1.0 / 3e7), "−3.33333×10⁻⁸");
    }

    #[test]
    fn a_bound_is_never_rounded_down() {
        let bounds = [0.0, 0.03, 0.0301, 2.11e-16, 9.91e-5].map(|value| Style::ASCII.bound(value));
        assert_eq!(bounds, ["0", "0.03", "0.031", "2.2e-16", "0.0001"]);
    }
}
