//! The values of G on a grid, with signs that can be trusted.

use std::cell::OnceCell;

use glam::DVec2;

use super::Window;
use super::mobius::Mobius;
use crate::algebra::{ZPoly, checkpoint};
use crate::figure::numeric::{Evaluator, Precise, Wide, refine};

/// The mantissas tried, in bits beyond the degree, where the terms of G cancel.
const PRECISIONS: [i64; 4] = [192, 1024, 8192, 65_536];
/// A sum of doubles is trusted if it keeps this many of their good bits.
const SPARE_BITS: i64 = 4;
/// The grid reaches this share of the window past each side, to serve while the user pans.
const MARGIN: f64 = 0.15;
/// Grid lines are offset by these shares of a cell, so that no node lies on s = ±t.
const OFFSETS: [f64; 2] = [0.381_966, 0.292_893];
/// G is watched along lines at these fractions of the window.
const PROBES: [f64; 4] = [0.137, 0.391, 0.643, 0.887];
/// Two branches closer together than the grid can see leave no change of sign across a cell, but
/// log₂ |G| on such a line then bends by more than this…
const BEND: f64 = 0.25;
/// …or rises by more than this. Such a cell is split…
const RISE: f64 = 4.0;
/// …down to this share of its width…
const FINEST: f64 = 1.0 / 256.0;
/// …while the grid has at most this many times the lines that it began with.
const GROWTH: usize = 3;
/// This many Möbius factors of size at most 1 can be multiplied without underflow.
const FACTOR_RUN: usize = 16;

/// G(t, s) as a sum of products uₖ(t)·vₖ(s). For G± there are two, so it is never expanded.
pub(super) struct Separated([Vec<Evaluator>; 2]);

/// The factors that depend on one variable, at one value of it.
struct GridLine {
    fraction: f64,
    value: f64,
    factors: Vec<Wide>,
    precise: [OnceCell<Vec<Precise>>; PRECISIONS.len()],
}

/// G divided by its real Möbius factors, on a grid over a window.
pub(super) struct Field {
    /// Where the vertical and the horizontal lines lie, as fractions of the window.
    pub(super) lines: [Vec<f64>; 2],
    /// Column by column.
    pub(super) values: Vec<Vec<Wide>>,
}

impl Separated {
    pub(super) fn new(terms: impl IntoIterator<Item = (ZPoly, ZPoly)>) -> Separated {
        let terms = terms.into_iter().filter(|(u, v)| !u.is_zero() && !v.is_zero());
        Separated(
            <(Vec<_>, Vec<_>)>::from_iter(
                terms.map(|(u, v)| (Evaluator::new(&u), Evaluator::new(&v))),
            )
            .into(),
        )
    }

    pub(super) fn field(&self, known: &[Mobius], window: &Window, resolution: usize) -> Field {
        let [columns, rows] = [0, 1].map(|axis| self.grid_lines(axis, window, resolution));
        let heights: Vec<_> =
            rows.iter().map(|row| DVec2::new(row.value, 1.0).normalize()).collect();
        let column = |column: &GridLine| {
            checkpoint();
            let factors: Vec<_> = known.iter().map(|map| map.factor_at(column.value)).collect();
            let divided = |(row, &height): (&GridLine, &DVec2)| {
                factors.chunks(FACTOR_RUN).fold(self.at(column, row), |value, run| {
                    value / Wide::from(run.iter().map(|factor| factor.dot(height)).product::<f64>())
                })
            };
            rows.iter().zip(&heights).map(divided).collect()
        };
        let values = columns.iter().map(column).collect();
        let lines = [columns, rows].map(|lines| lines.iter().map(|line| line.fraction).collect());
        Field { lines, values }
    }

    fn line(&self, axis: usize, window: &Window, fraction: f64) -> GridLine {
        let value = window.value(axis, fraction);
        let factors = self.0[axis].iter().map(|factor| factor.at(value)).collect();
        GridLine { fraction, value, factors, precise: Default::default() }
    }

    fn grid_lines(&self, axis: usize, window: &Window, resolution: usize) -> Vec<GridLine> {
        let line = |fraction: f64| self.line(axis, window, fraction);
        let probes = PROBES.map(|fraction| self.line(1 - axis, window, fraction));
        let is_rough = |a: &GridLine, middle: &GridLine, b: &GridLine| {
            let along = |probe| {
                [a, middle, b]
                    .map(|line| if axis == 0 { self.at(line, probe) } else { self.at(probe, line) })
            };
            probes.iter().map(along).any(hides_roots)
        };
        let cell = 1.0 / resolution.max(1) as f64;
        // In the projective view the grid ends just short of infinity.
        let low =
            (window.fraction(axis, f64::NEG_INFINITY) + OFFSETS[axis] * FINEST * cell).max(-MARGIN);
        let high = (window.fraction(axis, f64::INFINITY) - OFFSETS[axis] * FINEST * cell)
            .min(1.0 + MARGIN);
        // Refinement halves every cell at least once.
        let even = (0..).map(|i| low + 2.0 * cell * (f64::from(i) + OFFSETS[axis]));
        let fractions = [low].into_iter().chain(even.take_while(|&x| x < high)).chain([high]);
        let between = |a: &GridLine, b: &GridLine| {
            (b.fraction - a.fraction > FINEST * cell).then(|| line(a.fraction.midpoint(b.fraction)))
        };
        refine(fractions.map(line).collect(), GROWTH * resolution, between, is_rough)
    }

    fn at(&self, column: &GridLine, row: &GridLine) -> Wide {
        let (mut sum, mut largest) = (Wide::ZERO, i64::MIN);
        for (&u, &v) in column.factors.iter().zip(&row.factors) {
            let term = u * v;
            (sum, largest) = (sum + term, largest.max(term.exponent()));
        }
        let spare = SPARE_BITS + i64::from(column.factors.len().max(1).ilog2());
        if sum.exponent() + Evaluator::GOOD_BITS - spare > largest {
            return sum;
        }
        let precisely =
            |level| Precise::dot(self.precise(0, column, level), self.precise(1, row, level));
        (0..PRECISIONS.len()).find_map(precisely).unwrap_or(Wide::ZERO)
    }

    fn precise<'a>(&self, axis: usize, line: &'a GridLine, level: usize) -> &'a [Precise] {
        let evaluate = |factor: &Evaluator| {
            factor.precisely_at(line.value, PRECISIONS[level] + factor.degree() as i64)
        };
        line.precise[level].get_or_init(|| self.0[axis].iter().map(evaluate).collect())
    }
}

fn hides_roots(values: [Wide; 3]) -> bool {
    let [a, middle, b] = values.map(Wide::log2);
    match values.map(Wide::is_negative) {
        [first, _, last] if first != last => false,
        [first, second, _] if first != second => true,
        _ => (a.midpoint(b) - middle).abs() > BEND || (a - b).abs() > RISE,
    }
}
