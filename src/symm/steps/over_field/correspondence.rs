//! G± and its factors over the constants, as polynomials in t and s.

use super::functions::FieldFactored;
use crate::algebra::{BinaryForm, Coefficient, ConstantPoly, Expr, Polynomial, Symbol};
use crate::symm::abscissa::Flaw;
use crate::symm::field::forms::{FieldForm, power_of_t, tidy};
use crate::symm::field::linear::independent;
use crate::symm::field::turns::FieldTurns;
use crate::symm::mobius::inverse;
use crate::symm::{Correspondence, Sign};

/// A polynomial a(t)·b(s) − c(t)·d(s), of one degree in t and in s.
#[derive(Debug)]
pub(super) enum FieldCorrespondence {
    /// For each power of t, its coefficient.
    Rows(Vec<FieldForm>),
    /// The numerator of f(t) − f(s).
    Difference(FieldFactored),
}

impl FieldCorrespondence {
    pub(super) fn of_parts([a, b, c, d]: &[FieldForm; 4]) -> Self {
        Self::Rows(tidy(&rows([a, b, c, d])))
    }

    /// The product of the factors of all the maps in `sets`, real or not.
    pub(super) fn of_turns(sets: &[FieldTurns]) -> Self {
        let one = vec![power_of_t(0, 0)];
        let product = sets.iter().fold(one, |all: Vec<FieldForm>, turns| {
            let [[a, c], [d, b]] = [&turns.source, &turns.target].map(|expansion| {
                let [p, q, r, s] = inverse(&expansion.to_t);
                [vec![q, p], vec![s, r]]
                    .map(|linear| BinaryForm::new(linear).power(turns.equation.exponent))
            });
            // u(s)ᵏ = γ·u(t)ᵏ.
            let factor = tidy(&rows([&a.scale(&turns.equation.value), &b, &c, &d]));
            let row = |power: usize| {
                let pairs = all
                    .iter()
                    .enumerate()
                    .filter_map(|(k, first)| Some(first * factor.get(power.checked_sub(k)?)?));
                pairs.reduce(|sum, term| &sum + &term).expect("every power is reached")
            };
            (0..all.len() + factor.len() - 1).map(row).collect()
        });
        Self::Rows(tidy(&product))
    }

    pub(super) fn degree(&self) -> usize {
        match self {
            Self::Rows(rows) => rows.len() - 1,
            Self::Difference(function) => function.degree(),
        }
    }

    /// a, b, c and d, for a degree of at least 1.
    pub(super) fn parts(&self) -> [FieldForm; 4] {
        let rows = match self {
            Self::Difference(function) => return difference_parts(function.exact()),
            Self::Rows(rows) => rows,
        };
        let places = independent(rows.iter().map(|row| row.coeffs().to_vec()), 2);
        let [b, d] = [&rows[places[0]], &rows[places[1]]];
        let minors = independent(
            b.coeffs().iter().zip(d.coeffs()).map(|(x, y)| vec![x.clone(), y.clone()]),
            2,
        );
        let without = |row: &FieldForm| {
            &column(rows, minors[0]).scale(&row.coeffs()[minors[1]])
                - &column(rows, minors[1]).scale(&row.coeffs()[minors[0]])
        };
        [without(d), b.clone(), without(b), d.clone()]
    }

    /// The polynomial in s at t = `t0`.
    pub(super) fn at(&self, t0: i64) -> FieldForm {
        match self {
            Self::Rows(rows) => {
                BinaryForm::new((0..rows.len()).map(|k| column(rows, k).at_integer(t0)).collect())
            }
            Self::Difference(function) => fibre(&function.exact(), t0, 1),
        }
    }

    /// What is wrong with the line t = `t0`. Intervals show most lines to be usable.
    pub(super) fn flaw(&self, t0: i64) -> Option<Flaw> {
        let with_slope = |bits| {
            let g = match self {
                Self::Rows(_) => self.at(t0).balls(bits)?,
                Self::Difference(function) => fibre(&function.balls(bits)?, t0, 1),
            };
            let slope = g.coeffs()[g.degree()].excludes_zero().then(|| g.derivative());
            Some([g].into_iter().chain(slope).collect())
        };
        if BinaryForm::bound_common_roots(with_slope, 0, 0) == 0 {
            return None;
        }
        let g = ConstantPoly::from(self.at(t0));
        if g.is_zero() || g.degree() < self.degree() {
            return Some(Flaw::LosesDegree);
        }
        (g.gcd(&g.derivative()).degree() > 0).then_some(Flaw::RepeatedRoot)
    }

    pub(super) fn to_expr(&self) -> Expr {
        let rows = match self {
            Self::Rows(rows) => rows,
            Self::Difference(function) => return function.difference_expr(Sign::Plus),
        };
        let terms = rows.iter().enumerate().rev().flat_map(|(in_t, row)| {
            let used = row
                .coeffs()
                .iter()
                .enumerate()
                .rev()
                .filter(|(_, coefficient)| !coefficient.is_zero());
            used.map(move |(in_s, coefficient)| {
                coefficient
                    .term([Expr::power(Symbol::T, in_t), Expr::power(Symbol::S, in_s)].concat())
            })
        });
        Expr::sum(terms)
    }

    /// The formula of g(ξ) = G(`t0`, ξ).
    pub(super) fn section_expr(&self, t0: i64) -> Expr {
        match self {
            Self::Rows(_) => tidy(&[self.at(t0)])[0].to_expr(Symbol::Xi),
            Self::Difference(function) => function.section_expr(t0),
        }
    }

    /// The polynomial with its coefficients rounded, for pictures.
    pub(super) fn rounded(&self) -> Correspondence {
        let close = |form: &FieldForm| {
            Some(ConstantPoly::from(&BinaryForm::rounded([form])[0]).form(form.degree()))
        };
        let [a, b, c, d] = match self {
            _ if self.degree() == 0 => return Correspondence::one(),
            Self::Rows(_) => self.parts(),
            Self::Difference(function) => {
                difference_parts(function.expand(&close).expect("no form is lost"))
            }
        };
        let ([a, c], [b, d]) = (BinaryForm::rounded([&a, &c]), BinaryForm::rounded([&b, &d]));
        Correspondence::new([a, b, c, d])
    }
}

/// a, b, c and d of the numerator of f(t) − f(s), for f = `num/den`.
pub(super) fn difference_parts([num, den]: [FieldForm; 2]) -> [FieldForm; 4] {
    [num.clone(), den.clone(), den, num]
}

/// The polynomial in t that multiplies a power of s.
fn column(rows: &[FieldForm], power: usize) -> FieldForm {
    BinaryForm::new(rows.iter().map(|row| row.coeffs()[power].clone()).collect())
}

fn rows([a, b, c, d]: [&FieldForm; 4]) -> Vec<FieldForm> {
    a.coeffs().iter().zip(c.coeffs()).map(|(a, c)| &b.scale(a) - &d.scale(c)).collect()
}

/// The numerator of f(s) ∓ f(`t0`).
pub(super) fn fibre<S: Coefficient>(
    [num, den]: &[BinaryForm<S>; 2],
    t0: i64,
    sign: i8,
) -> BinaryForm<S> {
    num.scale(&den.at_integer(t0)).minus(&den.scale(&num.at_integer(t0).multiple(&sign.into())))
}
