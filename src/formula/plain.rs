//! A short cut for coordinates as programs print them: `(3*t^2 - 1)/(t^2 + 1)`.
//!
//! The grammar's stages would take longer than the analysis of a small curve. This reads bytes
//! straight into coefficients, and gives up on anything else, errors included. Tests hold it to
//! the grammar's results.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::{Body, Input, Reading, Recipe, digits};
use crate::algebra::{RatFun, ZPoly, checkpoint};
use crate::curve::{Curve, RationalCurve};
use crate::formula::limits::DEGREE;

/// Any sum of numbers this long is within the coefficient limit.
const SAFE_DIGITS: usize = 30_000;
/// Numbers longer than this take long enough to check for cancellation.
const SLOW_DIGITS: usize = 1_000;

pub(super) fn read(recipe: &Recipe, buffer: &str) -> Option<Reading> {
    let Recipe { definitions, body: Body::Axes(axes), range: None, free, values } = recipe else {
        return None;
    };
    let coordinate = |axis: usize| match axes.get(axis) {
        Some(Input::Formula(span)) => Cursor(&buffer.as_bytes()[span.start..span.end]).quotient(),
        Some(Input::List(..)) => None,
        None => Some((ZPoly::zero(), ZPoly::one())),
    };
    let parts = (definitions.is_empty() && free.is_empty() && values.is_empty())
        .then(|| Some([coordinate(0)?, coordinate(1)?, coordinate(2)?]))??;
    let curve = RationalCurve::new(parts.map(|(num, den)| RatFun::new(num, den)));
    Some(Curve::from(curve).into())
}

struct Cursor<'a>(&'a [u8]);

impl<'a> Cursor<'a> {
    fn eat(&mut self, prefix: &[u8]) -> bool {
        self.0.strip_prefix(prefix).map(|rest| self.0 = rest).is_some()
    }

    /// Takes a sign with the spaces beside it, and says whether it is a minus.
    fn sign(&mut self) -> Option<bool> {
        let ([b' ', sign @ (b'+' | b'-'), rest @ ..] | [sign @ (b'+' | b'-'), rest @ ..]) = self.0
        else {
            return None;
        };
        self.0 = rest;
        self.eat(b" ");
        Some(*sign == b'-')
    }

    fn digits(&mut self) -> &'a [u8] {
        let is_digit = |byte: &&u8| byte.is_ascii_digit();
        let all_digits =
            |block: &&[u8; 16]| block.iter().fold(true, |all, byte| all & is_digit(&byte));
        let blocks = 16 * self.0.as_chunks().0.iter().take_while(all_digits).count();
        let (digits, rest) =
            self.0.split_at(blocks + self.0[blocks..].iter().take_while(is_digit).count());
        self.0 = rest;
        digits
    }

    fn quotient(mut self) -> Option<(ZPoly, ZPoly)> {
        let (num, den) = if self.eat(b"(") {
            let num = self.polynomial()?;
            let den = if self.eat(b")/(") { self.polynomial()? } else { ZPoly::one() };
            self.eat(b")").then_some((num, den))?
        } else {
            (self.polynomial()?, ZPoly::one())
        };
        (self.0.is_empty() && !den.is_zero()).then_some((num, den))
    }

    fn polynomial(&mut self) -> Option<ZPoly> {
        let mut coeffs: Vec<BigInt> = Vec::new();
        let mut negates = self.sign().unwrap_or(false);
        loop {
            let (size, power) = self.monomial()?;
            if coeffs.len() <= power {
                coeffs.resize_with(power + 1, BigInt::zero);
            }
            match (&mut coeffs[power], if negates { -size } else { size }) {
                (sum, term) if sum.is_zero() => *sum = term,
                (sum, term) => *sum += term,
            }
            match self.sign() {
                Some(next) => negates = next,
                None => return Some(ZPoly::new(coeffs)),
            }
        }
    }

    fn monomial(&mut self) -> Option<(BigInt, usize)> {
        let digits = self.digits();
        if digits.len() > SLOW_DIGITS {
            checkpoint();
        }
        let size = match digits.len() {
            0 => self.eat(b"t").then(BigInt::one)?,
            1..=SAFE_DIGITS => digits::integer(digits),
            _ => return None,
        };
        if !digits.is_empty() && !self.eat(b"*t") {
            return Some((size, 0));
        }
        if !self.eat(b"^") {
            return Some((size, 1));
        }
        let mut power = 0;
        while let [digit @ b'0'..=b'9', rest @ ..] = self.0
            && power <= DEGREE
        {
            (power, self.0) = (power * 10 + usize::from(digit - b'0'), rest);
        }
        (1..=DEGREE).contains(&power).then_some((size, power))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::super::{evaluate, meaning};
    use super::*;
    use crate::diagnostic::Span;
    use crate::formula::tests::seeded;

    fn on_both_axes(formula: &str) -> Recipe {
        Recipe::of(Body::Axes(vec![Input::Formula(Span::new(0, formula.len())); 2]))
    }

    #[test]
    fn printed_quotients_take_the_short_cut() {
        let formula = "(-2*t^4 + t^3 - 12345678901234567890123*t - 2)/(t^2+1)";
        assert!(read(&on_both_axes(formula), formula).is_some());
    }

    proptest! {
        #![proptest_config(seeded(2000))]
        #[test]
        fn what_it_reads_the_grammar_reads_alike(
            formula in r"\(?(- ?)?(([0-9]{1,2}\*?)?(t(\^[0-9])?)?( [-+] |[-+]|\)/\()){0,4}[0-9t]\)?",
        ) {
            let recipe = on_both_axes(&formula);
            if let Some(quick) = read(&recipe, &formula) {
                let full = evaluate::curve(&meaning::of_recipe(&recipe, &formula).unwrap()).unwrap();
                prop_assert_eq!(quick.curve.rounded().coordinates(), full.curve.rounded().coordinates());
            }
        }
    }
}
