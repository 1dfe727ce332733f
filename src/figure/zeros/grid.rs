//! The values of G on a grid, with signs that can be trusted.

use std::cell::OnceCell;

use glam::DVec2;

use super::Window;
use super::mobius::RoundedMobius;
use crate::algebra::{Ball, ZPoly, checkpoint};
use crate::figure::numeric::{FloatPoly, WideFloat, refine};

/// The binary places that are tried where the terms of G cancel.
const PRECISIONS: [u64; 4] = [192, 1024, 8192, 65_536];
/// A sum of doubles is trusted if cancellation leaves this many of its terms' correct bits.
const SPARE_BITS: i64 = 4;
/// The grid reaches this share of the window past each side, to serve while the user pans.
const MARGIN: f64 = 0.15;
/// Grid lines are offset by these shares of a cell, so that no node lies on s = ±t.
const OFFSETS: [f64; 2] = [0.381_966, 0.292_893];
/// To decide where the grid needs more lines, G is probed along lines at these fractions of it.
const PROBES: [f64; 4] = [0.137, 0.391, 0.643, 0.887];
/// Two branches in one cell leave no change of sign across it. So a cell is split where log₂ |G|
/// bends by more than this along a probed line.
const BEND: f64 = 0.25;
/// A cell is also split where log₂ |G| rises by more than this.
const RISE: f64 = 4.0;
/// No cell is split below this share of its first width.
const FINEST: f64 = 1.0 / 256.0;
/// Splitting stops when the grid has this many times the lines that it began with.
const GROWTH: usize = 3;
/// This many Möbius factors of size at most 1 can be multiplied without underflow.
const FACTOR_RUN: usize = 16;

/// G(t, s) as a sum of products uₖ(t)·vₖ(s). For G± there are two, so it is never expanded.
pub(super) struct SumOfProducts([Vec<FloatPoly>; 2]);

/// The factors that depend on one variable, at one value of it.
struct GridLine {
    fraction: f64,
    value: f64,
    factors: Vec<WideFloat>,
    balls: [OnceCell<Vec<Ball>>; PRECISIONS.len()],
}

/// G divided by its real Möbius factors, on a grid over a window.
pub(super) struct ValueGrid {
    /// Where the vertical and the horizontal lines lie, as fractions of the window.
    pub(super) lines: [Vec<f64>; 2],
    /// The values at the nodes, column by column.
    pub(super) values: Vec<Vec<WideFloat>>,
}

impl SumOfProducts {
    pub(super) fn new(terms: impl IntoIterator<Item = (ZPoly, ZPoly)>) -> SumOfProducts {
        let terms = terms.into_iter().filter(|(u, v)| !u.is_zero() && !v.is_zero());
        let (in_t, in_s) = terms.map(|(u, v)| (FloatPoly::new(&u), FloatPoly::new(&v))).unzip();
        SumOfProducts([in_t, in_s])
    }

    pub(super) fn on_grid(
        &self,
        known: &[RoundedMobius],
        window: &Window,
        resolution: usize,
    ) -> ValueGrid {
        let [columns, rows] = [0, 1].map(|axis| self.grid_lines(axis, window, resolution));
        let heights: Vec<_> =
            rows.iter().map(|row| DVec2::new(row.value, 1.0).normalize()).collect();
        let column = |column: &GridLine| {
            checkpoint();
            let factors: Vec<_> = known.iter().map(|map| map.factor_at(column.value)).collect();
            let divided = |(row, &height): (&GridLine, &DVec2)| {
                factors.chunks(FACTOR_RUN).fold(self.at(column, row), |value, run| {
                    value
                        / WideFloat::from(
                            run.iter().map(|factor| factor.dot(height)).product::<f64>(),
                        )
                })
            };
            rows.iter().zip(&heights).map(divided).collect()
        };
        let values = columns.iter().map(column).collect();
        let lines = [columns, rows].map(|lines| lines.iter().map(|line| line.fraction).collect());
        ValueGrid { lines, values }
    }

    fn line(&self, axis: usize, window: &Window, fraction: f64) -> GridLine {
        let value = window.value(axis, fraction);
        let factors = self.0[axis].iter().map(|factor| factor.at(value)).collect();
        GridLine { fraction, value, factors, balls: Default::default() }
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
        // In the view of ℙ¹×ℙ¹ the grid ends just short of infinity.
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

    fn at(&self, column: &GridLine, row: &GridLine) -> WideFloat {
        let (mut sum, mut largest) = (WideFloat::ZERO, i64::MIN);
        for (&u, &v) in column.factors.iter().zip(&row.factors) {
            let term = u * v;
            (sum, largest) = (sum + term, largest.max(term.exponent()));
        }
        let spare = SPARE_BITS + i64::from(column.factors.len().max(1).ilog2());
        if sum.exponent() + FloatPoly::GOOD_BITS - spare > largest {
            return sum;
        }
        let with_balls = |level| {
            let pairs = self.balls(0, column, level).iter().zip(self.balls(1, row, level));
            WideFloat::of_ball(&pairs.map(|(u, v)| u.times(v)).reduce(|a, b| a.plus(&b))?, 0)
        };
        (0..PRECISIONS.len()).find_map(with_balls).unwrap_or(WideFloat::ZERO)
    }

    fn balls<'a>(&self, axis: usize, line: &'a GridLine, level: usize) -> &'a [Ball] {
        let evaluate = |factor: &FloatPoly| factor.ball_at(line.value, PRECISIONS[level]);
        line.balls[level].get_or_init(|| self.0[axis].iter().map(evaluate).collect())
    }
}

/// Whether three neighbouring values of G suggest two roots between the outer ones.
fn hides_roots(values: [WideFloat; 3]) -> bool {
    let [a, middle, b] = values.map(WideFloat::log2);
    match values.map(WideFloat::is_negative) {
        [first, _, last] if first != last => false,
        [first, second, _] if first != second => true,
        _ => (a.midpoint(b) - middle).abs() > BEND || (a - b).abs() > RISE,
    }
}
