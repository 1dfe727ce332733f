//! The small change of a few unknowns that best removes some offsets, taken as linear in them.

use std::array::from_fn;

use glam::DVec3;

/// A shift, a rotation and a change of size.
const UNKNOWNS: usize = 7;
/// The lower triangle of the normal equations, and their right side.
const TERMS: usize = UNKNOWNS * (UNKNOWNS + 3) / 2;
const LAWSON_ROUNDS: usize = 28;
/// Lawson's rounds stop when their two bounds are within this factor.
const CLOSE_ENOUGH: f64 = 1.03;

type Vector = [f64; UNKNOWNS];

#[derive(Clone, Copy, Debug, Default)]
pub(in crate::measure) struct Change(Vector);

/// How far a point is off a curve, in two directions across the curve.
#[derive(Clone, Copy, Debug)]
pub(in crate::measure) struct Offset(pub(super) [Component; 2]);

/// One direction of an offset, and its derivatives by the unknowns.
#[derive(Clone, Copy, Debug)]
pub(super) struct Component {
    value: f64,
    slopes: Vector,
}

impl Change {
    pub(super) fn shift(&self) -> DVec3 {
        DVec3::from_slice(&self.0[..3])
    }

    pub(super) fn rotation(&self) -> DVec3 {
        DVec3::from_slice(&self.0[3..6])
    }

    pub(super) fn growth(&self) -> f64 {
        self.0[6]
    }
}

impl Component {
    pub(super) fn new(value: f64, by_shift: DVec3, by_rotation: DVec3, by_growth: f64) -> Self {
        let ([a, b, c], [d, e, f]) = (by_shift.to_array(), by_rotation.to_array());
        Self { value, slopes: [a, b, c, d, e, f, by_growth] }
    }
}

impl Offset {
    fn square_after(&self, Change(change): &Change) -> f64 {
        let after = |part: &Component| {
            part.slopes.iter().zip(change).fold(part.value, |sum, (slope, x)| sum + slope * x)
        };
        after(&self.0[0]).powi(2) + after(&self.0[1]).powi(2)
    }

    fn terms(&self) -> [f64; TERMS] {
        let ([a, b], mut terms, mut next) = (&self.0, [0.0; TERMS], 0);
        for i in 0..UNKNOWNS {
            for j in 0..=i {
                terms[next + j] = a.slopes[i] * a.slopes[j] + b.slopes[i] * b.slopes[j];
            }
            terms[next + i + 1] = -a.slopes[i] * a.value - b.slopes[i] * b.value;
            next += i + 2;
        }
        terms
    }
}

/// The root mean square of the offsets after a change.
pub(super) fn mean_after(offsets: &[Offset], change: &Change) -> f64 {
    let sum: f64 = offsets.iter().map(|offset| offset.square_after(change)).sum();
    (sum / offsets.len() as f64).sqrt()
}

pub(super) fn longest(offsets: &[Offset]) -> f64 {
    offsets.iter().map(|offset| offset.square_after(&Change::default())).fold(0.0, f64::max).sqrt()
}

pub(super) fn least_squares(offsets: &[Offset]) -> Change {
    let mut sums = [0.0; TERMS];
    offsets.iter().for_each(|offset| add(&mut sums, &offset.terms(), 1.0 / offsets.len() as f64));
    solve(&sums, mean_after(offsets, &Change::default()).powi(2))
}

/// Lawson's algorithm: least squares, with weights that gather on the longest offsets. Gives the
/// change that makes the longest offset least, and that length. It stops early once the length is
/// sure to exceed `ceiling`.
pub(super) fn minimax(offsets: &[Offset], ceiling: f64) -> (Change, f64) {
    let terms: Vec<_> = offsets.iter().map(Offset::terms).collect();
    let mut squares: Vec<_> = offsets.iter().map(|o| o.square_after(&Change::default())).collect();
    let (mut best, mut at_least, mut at_most) = (Change::default(), 0.0_f64, longest(offsets));
    let (mut weights, damping) = (vec![1.0; offsets.len()], at_most.powi(2));
    for round in 0..LAWSON_ROUNDS {
        // Bolder steps in every other round speed it up, and the plain ones keep it steady.
        for (weight, square) in weights.iter_mut().zip(&squares) {
            let share = square / damping;
            *weight =
                (*weight * share.sqrt() * if round % 2 == 0 { share } else { 1.0 }).max(1e-30);
        }
        let (total, mut sums): (f64, _) = (weights.iter().sum(), [0.0; TERMS]);
        for (weight, terms) in weights.iter_mut().zip(&terms) {
            *weight /= total;
            if *weight > 1e-7 {
                add(&mut sums, terms, *weight);
            }
        }
        let change = solve(&sums, damping);
        squares.iter_mut().zip(offsets).for_each(|(square, o)| *square = o.square_after(&change));
        let mean: f64 = weights.iter().zip(&squares).map(|(weight, square)| weight * square).sum();
        let longest = squares.iter().copied().fold(0.0, f64::max).sqrt();
        at_least = at_least.max(mean.sqrt());
        if longest < at_most {
            (best, at_most) = (change, longest);
        }
        if at_least > ceiling || at_most <= CLOSE_ENOUGH * at_least {
            break;
        }
    }
    (best, at_most)
}

fn add(sums: &mut [f64; TERMS], terms: &[f64; TERMS], weight: f64) {
    sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += weight * term);
}

/// Solves the normal equations by Cholesky's method. The damping holds still an unknown that
/// changes the offsets by less than their own size, such as the place of a centre along its axis.
fn solve(sums: &[f64; TERMS], damping: f64) -> Change {
    let row = |i: usize| &sums[i * (i + 3) / 2..];
    let (mut lower, mut x) = ([[0.0; UNKNOWNS]; UNKNOWNS], from_fn(|i| row(i)[i + 1]));
    let x: &mut Vector = &mut x;
    for i in 0..UNKNOWNS {
        for j in 0..=i {
            let rest = row(i)[j] - (0..j).map(|k| lower[i][k] * lower[j][k]).sum::<f64>();
            lower[i][j] = match j == i {
                true => (rest.max(0.0) + damping + 1e-12 * row(i)[i] + 1e-24).sqrt(),
                false => rest / lower[j][j],
            };
        }
        x[i] = (x[i] - (0..i).map(|k| lower[i][k] * x[k]).sum::<f64>()) / lower[i][i];
    }
    for i in (0..UNKNOWNS).rev() {
        x[i] = (x[i] - (i + 1..UNKNOWNS).map(|k| lower[k][i] * x[k]).sum::<f64>()) / lower[i][i];
    }
    Change(*x)
}
