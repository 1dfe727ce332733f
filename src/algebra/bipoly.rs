//! Polynomials in two variables, t and s.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::{Expr, Symbol, ZPoly, checkpoint};

/// A polynomial in Z[t, s], as the polynomials in s that multiply the powers of t.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct BiPoly {
    rows: Vec<ZPoly>,
}

impl BiPoly {
    pub(crate) fn from_rows(mut rows: Vec<ZPoly>) -> Self {
        while rows.last().is_some_and(ZPoly::is_zero) {
            rows.pop();
        }
        Self { rows }
    }

    /// The sum of the terms `(power of t, power of s, coefficient)`.
    pub(crate) fn from_terms(terms: impl IntoIterator<Item = (usize, usize, BigInt)>) -> Self {
        let mut rows: Vec<Vec<BigInt>> = Vec::new();
        for (i, j, coefficient) in terms {
            rows.resize(rows.len().max(i + 1), Vec::new());
            let row = &mut rows[i];
            row.resize(row.len().max(j + 1), BigInt::zero());
            row[j] += coefficient;
        }
        Self::from_rows(rows.into_iter().map(ZPoly::new).collect())
    }

    /// Row `i` multiplies `t^i`.
    pub(crate) fn rows(&self) -> &[ZPoly] {
        &self.rows
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.rows.is_empty()
    }

    /// The degrees in t and in s.
    pub(crate) fn bidegree(&self) -> (usize, usize) {
        (self.rows.len().saturating_sub(1), self.rows.iter().map(ZPoly::degree).max().unwrap_or(0))
    }

    /// The polynomial in s at one value of t.
    pub(crate) fn at(&self, t: &BigInt) -> ZPoly {
        self.rows.iter().rev().fold(ZPoly::zero(), |sum, row| &sum.scale(t) + row)
    }

    /// The partial derivative by t.
    pub(crate) fn derivative(&self) -> Self {
        let rows = self.rows.iter().enumerate().skip(1);
        Self::from_rows(rows.map(|(power, row)| row.scale(&power.into())).collect())
    }

    /// The multiple with coprime coefficients and a positive leading one.
    pub(crate) fn primitive(self) -> Self {
        let Some(lead) = self.rows.last().map(ZPoly::lead) else { return self };
        let content = self.rows.iter().fold(lead.clone(), |common, row| row.content_with(&common));
        let content = content * lead.signum();
        Self { rows: self.rows.into_iter().map(|row| row.unscale(&content)).collect() }
    }

    /// The polynomial with t and s exchanged.
    fn transposed(&self) -> Self {
        let column =
            |power| ZPoly::new(self.rows.iter().map(|row| row.coeff(power).clone()).collect());
        Self::from_rows((0..=self.bidegree().1).map(column).collect())
    }

    /// The quotient, if `divisor` divides this polynomial over Z.
    pub(crate) fn div_exact(&self, divisor: &Self) -> Option<Self> {
        let (lead, lower) = divisor.rows.split_last()?;
        let (mut rest, mut quotient) = (self.rows.clone(), Vec::new());
        while rest.len() > lower.len() {
            let digit = rest.pop()?.div_exact(lead)?;
            for (row, part) in rest.iter_mut().rev().zip(lower.iter().rev()) {
                checkpoint();
                *row = &*row - &(&digit * part);
            }
            quotient.push(digit);
        }
        quotient.reverse();
        rest.iter().all(ZPoly::is_zero).then(|| Self::from_rows(quotient))
    }

    /// The gcd H of this polynomial G, which is not 0, and ∂G/∂s, without its factors in t alone.
    /// It is `None` exactly if no repeated factor of G has an s in it.
    ///
    /// Along t = 2ᵏ, either G keeps its degree and has simple roots, which proves that there is no
    /// such factor, or the gcd in s proposes H by its digits in the base 2ᵏ, and exact division
    /// checks that. One of the two happens once k is large enough.
    pub(crate) fn repeated_part(&self) -> Option<Self> {
        let by_s = self.transposed();
        let mut bits = 16;
        loop {
            bits *= 2;
            let section = self.at(&(BigInt::one() << bits));
            if section.is_zero() || section.degree() < self.bidegree().1 {
                continue;
            }
            let [common, ..] = section
                .common_factor(&section.derivative())
                .filter(|[common, ..]| common.degree() > 0)?;
            // With the leading coefficient of G, the proposal is H times a polynomial in t.
            let scaled = common.scale(&(section.lead() / common.lead()));
            let rows: Vec<_> = scaled.coeffs().iter().map(|c| balanced_digits(c, bits)).collect();
            let in_t = rows.iter().fold(ZPoly::zero(), |all, row| all.gcd(row));
            let proposal =
                Self::from_rows(rows.iter().map(|row| row.without(&in_t)).collect()).primitive();
            if by_s.div_exact(&proposal).is_some()
                && by_s.derivative().div_exact(&proposal).is_some()
            {
                return Some(proposal.transposed().primitive());
            }
        }
    }

    /// The formula, by falling powers of t and then of s.
    pub(crate) fn to_expr(&self) -> Expr {
        Expr::sum(self.rows.iter().enumerate().rev().flat_map(|(i, row)| {
            checkpoint();
            let terms = row.coeffs().iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
            terms.map(move |(j, c)| {
                Expr::term(c, [Expr::power(Symbol::T, i), Expr::power(Symbol::S, j)].concat())
            })
        }))
    }
}

/// The polynomial with coefficients of at most 2^(bits − 1) that has this value at 2^bits.
fn balanced_digits(value: &BigInt, bits: usize) -> ZPoly {
    checkpoint();
    let (mut rest, half, mut digits) = (value.clone(), BigInt::one() << (bits - 1), Vec::new());
    while !rest.is_zero() {
        let higher = (&rest + &half) >> bits;
        digits.push(rest - (&higher << bits));
        rest = higher;
    }
    ZPoly::new(digits)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::testing::Random;

    fn product(factors: &[&BiPoly]) -> BiPoly {
        let terms = |poly: &BiPoly| -> Vec<(usize, usize, BigInt)> {
            let rows = poly.rows.iter().enumerate();
            rows.flat_map(|(i, row)| {
                row.coeffs().iter().enumerate().map(move |(j, c)| (i, j, c.clone()))
            })
            .collect()
        };
        factors.iter().fold(BiPoly::from_rows(vec![ZPoly::one()]), |all, factor| {
            let next = terms(factor);
            let pairs = terms(&all)
                .into_iter()
                .flat_map(|(i, j, c)| next.iter().map(move |(k, l, d)| (i + k, j + l, &c * d)));
            BiPoly::from_terms(pairs)
        })
    }

    #[test]
    fn a_planted_repeated_factor_is_found_and_no_other() {
        let mut random = Random::new(16);
        for (in_t, in_s, bits) in [(0, 1, 3), (1, 1, 3), (3, 2, 100), (2, 4, 40)] {
            let mut draw = |in_s: usize| {
                BiPoly::from_rows((0..=in_t).map(|_| random.polynomial(in_s, bits)).collect())
            };
            let (repeated, other, without_s) = (draw(in_s), draw(in_s + 1), draw(0));
            let squarefree = product(&[&repeated, &other, &without_s, &without_s]);
            assert_eq!(squarefree.repeated_part(), None);
            assert_eq!(
                squarefree.div_exact(&other),
                Some(product(&[&repeated, &without_s, &without_s]))
            );
            let found = product(&[&squarefree, &repeated, &repeated]).repeated_part();
            assert_eq!(found, Some(product(&[&repeated, &repeated]).primitive()));
        }
    }

    #[test]
    fn branches_that_meet_on_the_first_lines_are_no_repeated_factor() {
        let [first, second] =
            [32, 64].map(|bits: u8| ZPoly::new(vec![-(BigInt::one() << bits), 1.into()]));
        // s² − (t − 2³²)(t − 2⁶⁴).
        let terms =
            (&first * &second).into_coeffs().into_iter().enumerate().map(|(i, c)| (i, 0, -c));
        assert_eq!(BiPoly::from_terms(terms.chain([(0, 2, 1.into())])).repeated_part(), None);
    }
}
