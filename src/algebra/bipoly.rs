//! Polynomials in two variables, t and s.

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::{Expr, Symbol, ZPoly};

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

    /// The formula, by falling powers of t and then of s.
    pub(crate) fn to_expr(&self) -> Expr {
        Expr::sum(self.rows.iter().enumerate().rev().flat_map(|(i, row)| {
            super::checkpoint();
            let terms = row.coeffs().iter().enumerate().rev().filter(|(_, c)| !c.is_zero());
            terms.map(move |(j, c)| {
                Expr::term(c, [Expr::power(Symbol::T, i), Expr::power(Symbol::S, j)].concat())
            })
        }))
    }
}
