//! Systems of equations `factor·c^exponent = wanted`, which come down to one.

use num_bigint::Sign;

use crate::algebra::{Constant, checkpoint};

/// Enough to refute almost every condition that fails.
const SCREENING_BITS: u64 = 220;

/// The condition `factor·c^exponent = wanted`.
pub(in crate::symm) struct Condition {
    pub(in crate::symm) factor: Constant,
    pub(in crate::symm) exponent: i64,
    pub(in crate::symm) wanted: Constant,
}

/// The equation c^exponent = value. With the exponent 0, every c solves it.
#[derive(Clone, Debug)]
pub(in crate::symm) struct FieldBinomial {
    pub(in crate::symm) exponent: usize,
    pub(in crate::symm) value: Constant,
    /// The value as the quotient that it came from, where that may have a shorter square root.
    quotient: Option<[Constant; 2]>,
}

impl FieldBinomial {
    pub(super) fn new(exponent: usize, value: Constant) -> Self {
        Self { exponent, value, quotient: None }
    }

    pub(in crate::symm) fn always() -> Self {
        Self::new(0, Constant::integer(1))
    }

    /// The equation c = 1.
    pub(in crate::symm) fn one() -> Self {
        Self::new(1, Constant::integer(1))
    }

    /// Adds a condition by Euclid's algorithm on the exponents. It is `None` if no c is left.
    pub(in crate::symm) fn require(
        &mut self,
        Condition { factor, exponent, wanted }: Condition,
    ) -> Option<()> {
        checkpoint();
        match [&factor, &wanted].map(Constant::is_zero) {
            [true, true] => return Some(()),
            [false, false] => {}
            _ => return None,
        }
        let (factor, wanted) = if exponent < 0 { (wanted, factor) } else { (factor, wanted) };
        let exponent = exponent.unsigned_abs() as usize;
        if exponent.is_multiple_of(self.exponent) {
            let power = exponent.checked_div(self.exponent).unwrap_or(0);
            // The exact power may be large, and is worth having only if the condition may hold.
            let gap = || {
                let [factor, value, wanted] =
                    [&factor, &self.value, &wanted].map(|part| part.ball(SCREENING_BITS));
                Some(&(&factor? * &value?.pow(power as u32)) - &wanted?)
            };
            let is_refuted =
                power > 1 && self.value.size() > 1 && gap().is_some_and(|gap| gap.excludes_zero());
            return (!is_refuted && (&factor * &self.value.pow(power as i64)).equals(&wanted))
                .then_some(());
        }
        let mut other = Self::new(exponent, wanted.over(&factor)?);
        if (self.exponent, exponent) == (0, 2) {
            other.quotient = Some([wanted, factor]);
        }
        while self.exponent > 0 {
            let value =
                other.value.over(&self.value.pow((other.exponent / self.exponent) as i64))?;
            other = Self::new(other.exponent % self.exponent, value);
            std::mem::swap(self, &mut other);
        }
        std::mem::swap(self, &mut other);
        other.value.equals(&Constant::integer(1)).then_some(())
    }

    /// How many solutions lie on the unit circle, or else on the real line. Infinitely many are
    /// counted as the one solution c = 1.
    pub(super) fn count(&self, on_circle: bool) -> usize {
        if self.exponent == 0 {
            return 1;
        }
        if on_circle {
            let is_turn = (&self.value * &self.value.conjugate()).equals(&Constant::integer(1));
            return if is_turn { self.exponent } else { 0 };
        }
        match (self.exponent % 2, self.value.sign()) {
            (1, _) => 1,
            (_, Sign::Plus) => 2,
            _ => 0,
        }
    }

    /// One solution, which is real or of absolute value 1 if any is.
    pub(super) fn first(&self) -> Constant {
        // √(a/b) = √(ab)/b, which is shorter if a and b are conjugates, since ab is then real.
        let by_norm = self
            .quotient
            .as_ref()
            .filter(|_| self.exponent == 2 && self.value.size() > 2)
            .and_then(|[above, below]| {
                Some(above * below).filter(Constant::is_real)?.root(2).over(below)
            });
        by_norm.unwrap_or_else(|| self.value.root(self.exponent.max(1) as u32))
    }
}
