//! The groups of affine and projective symmetries.

use std::fmt;

use crate::algebra::{Expr, Function, Symbol};

/// The real affine or projective maps of a curve's own span that take the curve to itself.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum ProjectiveGroup {
    /// Zn, of order n.
    Cyclic(usize),
    /// Dihn, of order 2n, for n ≥ 2.
    Dihedral(usize),
    Continuous(MonomialCurve),
}

/// A curve whose coordinates are powers of one real or complex parameter, up to a map of the
/// geometry. Scaling that parameter is then a symmetry.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct MonomialCurve {
    /// The dimension of the group: 1, 2 or 3.
    pub(crate) dimension: usize,
    /// The coordinates of the standard curve, as formulas in t.
    pub(crate) form: Vec<Expr>,
}

impl MonomialCurve {
    /// The standard form, which equivalent curves share, of a curve with so many marked points. The
    /// span of its forms vanishes to the rising `orders` at one of them. For affine maps, `pole` is
    /// the order of the denominator there.
    pub(crate) fn new(
        marks: usize,
        orders: &[usize],
        pole: Option<usize>,
        is_complex: bool,
    ) -> Self {
        let degree = orders.last().copied().unwrap_or(0);
        let form = match (is_complex, orders) {
            (true, [_, inner, _, _]) => waves(degree, degree - 2 * inner),
            (true, _) => [Function::Cos, Function::Sin].map(|function| wave(function, 1)).into(),
            (false, _) => {
                // Seen from the other marked point, the orders are counted down from the degree.
                let from = |unit: usize, sign: isize| {
                    let others = orders.iter().filter(|&&order| order != unit);
                    let mut all: Vec<_> =
                        others.map(|&order| sign * (order as isize - unit as isize)).collect();
                    all.sort_by_key(|exponent| (exponent.abs(), -exponent));
                    all
                };
                let both = [from(pole.unwrap_or(0), 1), from(pole.unwrap_or(degree), -1)];
                let plainest = both.into_iter().min_by_key(|all| {
                    let negative = all.iter().filter(|exponent| **exponent < 0).count();
                    (negative, Vec::from_iter(all.iter().map(|k| (*k < 0, k.abs()))))
                });
                plainest.into_iter().flatten().map(power).collect()
            }
        };
        Self { dimension: 3 - marks, form }
    }
}

/// The standard form, as in `(t, t^2, t^3)`.
impl fmt::Display for MonomialCurve {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "({})", Vec::from_iter(self.form.iter().map(Expr::to_string)).join(", "))
    }
}

fn power(exponent: isize) -> Expr {
    let power = Expr::product(Expr::power(Symbol::T, exponent.unsigned_abs()));
    if exponent < 0 { Expr::one().over(power) } else { power }
}

fn wave(function: Function, frequency: usize) -> Expr {
    Expr::call(function, Expr::term(&frequency.into(), vec![Expr::Symbol(Symbol::T)]))
}

/// The curve (sin qt : cos pt : sin pt : cos qt), with its frequencies in lowest terms.
fn waves(p: usize, q: usize) -> Vec<Expr> {
    let common = num_integer::gcd(p, q);
    let numerators = [(Function::Sin, q), (Function::Cos, p), (Function::Sin, p)];
    let below = wave(Function::Cos, q / common);
    numerators.map(|(function, k)| wave(function, k / common).over(below.clone())).into()
}

impl ProjectiveGroup {
    /// The group with so many maps that keep the curve's direction, and perhaps as many that
    /// reverse it.
    pub(crate) fn finite(turns: usize, has_flips: bool) -> Self {
        match (turns, has_flips) {
            (_, false) => Self::Cyclic(turns),
            (1, true) => Self::Cyclic(2),
            (_, true) => Self::Dihedral(turns),
        }
    }

    /// The number of maps, if it is finite.
    pub(crate) fn order(&self) -> Option<usize> {
        match self {
            Self::Cyclic(turns) => Some(*turns),
            Self::Dihedral(turns) => Some(2 * turns),
            Self::Continuous(_) => None,
        }
    }
}

impl fmt::Display for ProjectiveGroup {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&match self {
            Self::Cyclic(turns) => format!("Z{turns}"),
            Self::Dihedral(turns) => format!("Dih{turns}"),
            Self::Continuous(_) => "continuous".to_owned(),
        })
    }
}
